/** What the text of one cell means. Nothing here throws: text without a meaning gives a marked value. */
package org.stockline.planning.input.cell;
