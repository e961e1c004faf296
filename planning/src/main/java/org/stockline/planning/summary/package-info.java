/** From planned rows, as they pass, to totals and short lists. */
package org.stockline.planning.summary;
