/** Closed forms for the number of customers who arrive during a lead time. */
package org.stockline.plugins.leadtime.demand;
