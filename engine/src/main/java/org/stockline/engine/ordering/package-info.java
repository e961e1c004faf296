/** Today's order, from the stock that is projected for its arrival. */
package org.stockline.engine.ordering;
