/**
 * Lead-time distributions from a purchase-order history. Start at {@link org.stockline.planning.fit.Fitter}. All times
 * are in days.
 */
package org.stockline.planning.fit;
