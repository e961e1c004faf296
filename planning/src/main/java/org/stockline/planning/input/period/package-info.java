/** From the labels of periods, as headers or as cells, to a time axis. */
package org.stockline.planning.input.period;
