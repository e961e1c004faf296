/** Starts and stops the server. */
package org.stockline.workbench;
