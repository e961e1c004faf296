/** Demand by period: where it comes from, what it says about the future, and how a policy would have met it. */
package org.stockline.planning.demand;
