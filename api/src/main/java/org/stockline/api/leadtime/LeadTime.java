package org.stockline.api.leadtime;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.stockline.api.error.Require;
import org.stockline.api.plugin.Definition;

/**
 * The law of the time L from an order to its delivery, in the scenario's unit of time.
 *
 * <p>A lead time owes only its {@linkplain #mean() mean} and {@linkplain #survival survival function}; the other
 * methods make it faster. It must be immutable, since one instance serves many threads.
 */
public interface LeadTime {
    /**
     * Returns the lead time with this mean and survival function: {@code LeadTime.of(2.5, t -> Math.exp(-t / 2.5))}.
     * The engine refuses it if the two disagree.
     *
     * @throws org.stockline.api.error.InvalidInputException if the mean is negative or not finite
     * @since 1.1
     */
    static LeadTime of(double mean, DoubleUnaryOperator survival) {
        return new FunctionLeadTime(Require.nonNegative("mean", mean), Objects.requireNonNull(survival, "survival"));
    }

    /**
     * Returns the lead time that depends on the order's size in this way: {@code LeadTime.ofOrderSize(units ->
     * LeadTimes.gamma(units, 40))}.
     *
     * @since 1.2
     */
    static LeadTime ofOrderSize(LeadTimeBySize sizes) {
        return new SizedLeadTime(Objects.requireNonNull(sizes.forOrder(1), "the lead time of one unit"), sizes);
    }

    /** Returns E[L]: finite, not negative, and equal to the integral of {@link #survival}. */
    double mean();

    /**
     * Returns S(t) = P(L &gt; t) for a finite t ≥ 0. It lies in [0, 1] and never rises. Compute small values directly:
     * one minus the distribution function loses their digits.
     */
    double survival(double time);

    /**
     * Returns the times at which S jumps or has a kink, in any order. The engine finds undeclared ones too, at about
     * a thousand calls of {@link #survival} each.
     */
    default double[] breakpoints() {
        return new double[0];
    }

    /**
     * Returns the law of the number of customers in one lead time, if it has a closed form that is accurate for this
     * request. Otherwise the engine integrates {@link #survival}.
     */
    default Optional<LeadTimeDemand> demand(DemandRequest request) {
        return Optional.empty();
    }

    /**
     * Returns the lead time of each size of order, if it depends on the size. The engine then uses only those, and the
     * other methods here describe an order of one unit.
     *
     * @since 1.2
     */
    default Optional<LeadTimeBySize> bySize() {
        return Optional.empty();
    }

    /** Returns ν if S(t) = exp(−νt). Overlapping orders then have exact results. */
    default OptionalDouble memorylessRate() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the id and values from which a provider builds this lead time again, so that it can be written to JSON.
     * The engine supplies them for a lead time that it has built by id. Override this for one that callers construct.
     * The built-in lead times, and those built by id, equal any lead time with an equal definition.
     *
     * @since 1.1
     */
    default Optional<Definition> definition() {
        return Optional.empty();
    }

    /** Draws a lead time, using no randomness but {@code random}. The default is a {@link #quantile} at random. */
    default double sample(RandomGenerator random) {
        return quantile(random.nextDouble());
    }

    /**
     * Returns the least time t with P(L ≤ t) ≥ share, for a share from 0 to below 1. The default inverts S by bisection.
     */
    default double quantile(double share) {
        if (!(share >= 0 && share < 1)) {
            throw Require.refusal("share", share, "be from 0 to below 1.");
        }
        double late = 1 - share;
        if (survival(0) <= late) {
            return 0;
        }
        // Doubles of one sign are ordered like their bits, so 63 halvings reach the last digit at any scale. By
        // Markov's inequality the answer is below mean/late.
        long below = 0;
        long above = Double.doubleToLongBits(Math.min(Double.MAX_VALUE, 2 * mean() / late));
        while (above - below > 1) {
            long middle = (below + above) >>> 1;
            if (survival(Double.longBitsToDouble(middle)) <= late) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return Double.longBitsToDouble(above);
    }
}
