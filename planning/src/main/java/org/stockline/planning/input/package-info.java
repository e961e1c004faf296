/** From rows of cells to named columns of texts, numbers and dates. */
package org.stockline.planning.input;
