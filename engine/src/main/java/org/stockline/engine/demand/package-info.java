/** Lead-time demand as the shelf models read it: tabulated, and counted in units. */
package org.stockline.engine.demand;
