/** What the workbench needs of the launcher. */
package org.stockline.workbench.host;
