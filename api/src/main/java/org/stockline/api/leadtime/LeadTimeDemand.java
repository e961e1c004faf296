package org.stockline.api.leadtime;

/**
 * The law of N, the number of customers who arrive during one lead time: Poisson with mean λL, mixed over L. It is
 * all that the exact models need to know of a lead time.
 *
 * <p>Values must be good to a relative 10⁻⁹ or an absolute 10⁻¹⁵. Instances must be thread-safe.
 */
public interface LeadTimeDemand {
    /** Returns T(level) = P(N &gt; level), for level ≥ 0. */
    double tail(long level);

    /** Returns the loss function B(level) = E[(N − level)⁺] = Σ T(j) over j ≥ level, for level ≥ 0. B(0) = λ·E[L]. */
    double loss(long level);

    /**
     * Fills {@code tails[i]} with T(from + i) and {@code losses[i]} with B(from + i). The arrays have one length, of
     * at least 1. The engine reads mostly through this method, so override it where a recurrence is cheaper.
     */
    default void tabulate(long from, double[] tails, double[] losses) {
        double loss = loss(from + tails.length);
        for (int i = tails.length - 1; i >= 0; i--) {
            tails[i] = tail(from + i);
            loss += tails[i];
            losses[i] = loss;
        }
    }

    /**
     * Returns whether a long run costs far less than its levels would one by one, as it does with a recurrence. If not, a
     * search that needs few levels asks for no others.
     *
     * @since 1.2
     */
    default boolean isCheaperInRuns() {
        return true;
    }
}
