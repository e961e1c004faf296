/** One class for each command: its flags, and the calls that it makes. */
package org.stockline.app.command;
