/** The workspace on disk: its files, its log of changes and its kept plans. */
package org.stockline.workbench.store;
