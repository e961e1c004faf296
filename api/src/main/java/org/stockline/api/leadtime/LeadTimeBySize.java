package org.stockline.api.leadtime;

/**
 * The lead times of a supplier whose speed depends on the size of the order. It must be thread-safe.
 *
 * @since 1.2
 */
@FunctionalInterface
public interface LeadTimeBySize {
    /** Returns these lead times, with the promise of {@link #growsWithSize()}. */
    static LeadTimeBySize growing(LeadTimeBySize leadTimes) {
        return new LeadTimeBySize() {
            @Override
            public LeadTime forOrder(long units) {
                return leadTimes.forOrder(units);
            }

            @Override
            public boolean growsWithSize() {
                return true;
            }
        };
    }

    /** Returns the lead time of an order of 1 to 10¹² units. The engine does not ask that one for its sizes again. */
    LeadTime forOrder(long units);

    /**
     * Returns whether a larger order is never faster: at every time, its survival is at least that of a smaller one.
     * The optimiser then rules out ranges of Q at once, and does not try each. A false promise gives a false proof, so
     * check it with the plugin kit.
     */
    default boolean growsWithSize() {
        return false;
    }
}
