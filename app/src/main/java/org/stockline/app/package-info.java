/** The process: its streams, its exit status and the choice of command. */
package org.stockline.app;
