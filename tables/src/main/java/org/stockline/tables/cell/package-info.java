/** The text of cells and headers: cleaned, matched, and quoted in messages. */
package org.stockline.tables.cell;
