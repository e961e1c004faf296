package org.stockline.engine.result;

import org.stockline.api.leadtime.LeadTime;

/**
 * The time that an order waits for stock, which is 0 for one that is served at once. It is one more stage of the lead time
 * of whoever placed the order. The engine implements it, and may add methods.
 *
 * @since 1.2
 */
public interface Delay extends LeadTime {
    /** Returns the lead time of this delay and then an independent stage, such as transport. */
    LeadTime plus(LeadTime stage);

    /** Returns whether the law is exact, approximate, or the one that a simulation observed. */
    Method method();

    /** Returns the half-width of the mean's 95% interval; 0 unless the law is simulated. */
    double meanHalfWidth();
}
