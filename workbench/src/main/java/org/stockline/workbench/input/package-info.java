/** The settings and files that are offered, and how a workspace's become a call of the launcher. */
package org.stockline.workbench.input;
