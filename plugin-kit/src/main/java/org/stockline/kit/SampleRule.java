package org.stockline.kit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.stockline.api.leadtime.LeadTime;

/** Rule L5: draws against the survival function. */
final class SampleRule {
    private static final long SEED = 20_240_229;
    private static final int DRAWS = 50_000;

    /** A slow sampler stops at a tenth of the rule's time, once it has made this many draws. */
    private static final int LEAST_DRAWS = 2000;

    /** The order statistics that are compared with the survival function. */
    private static final int ORDER_STATISTICS = 500;

    /** A draw may miss an atom by the rounding of a sum or a product. */
    private static final double ROUNDING = 1e-12;

    private SampleRule() {}

    /** Returns the same draws on every call, if the lead time keeps to the generator. */
    static double[] draw(LeadTime leadTime, int least, int most, Deadline deadline) {
        RandomGenerator random = new SplittableRandom(SEED);
        double[] draws = new double[most];
        int count = 0;
        while (count < least || (count < most && !deadline.hasUsed(0.1))) {
            deadline.check();
            draws[count++] = leadTime.sample(random);
        }
        return Arrays.copyOf(draws, count);
    }

    /** Returns whether the lead time leaves sampling to the interface, which inverts the survival function. */
    static boolean invertsSurvival(LeadTime unguarded) {
        try {
            Class<?> type = unguarded.getClass();
            return type.getMethod("sample", RandomGenerator.class).getDeclaringClass() == LeadTime.class
                    && type.getMethod("quantile", double.class).getDeclaringClass() == LeadTime.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("LeadTime lacks a method", e);
        }
    }

    static void check(LeadTime leadTime, Deadline deadline) {
        double[] draws = draw(leadTime, LEAST_DRAWS, DRAWS, deadline);
        if (!Arrays.equals(draw(leadTime, 100, 100, deadline), Arrays.copyOf(draws, 100))) {
            throw EarlyVerdict.fail(
                    "Two generators with one seed gave different draws, so it uses randomness of its own.");
        }
        Arrays.sort(draws);
        int count = draws.length;
        // By the Dvoretzky–Kiefer–Wolfowitz inequality, true draws stray further with a chance under 10⁻⁹.
        double band = 0.015 * Math.sqrt((double) DRAWS / count);
        for (int i = 0; i < count; i += count / ORDER_STATISTICS) {
            deadline.check();
            // The share of draws above a time is at most this from the i-th draw on, and more than this before it.
            double above = (count - i - 1.0) / count;
            double time = draws[i];
            double after = leadTime.survival(Math.min(Double.MAX_VALUE, time * (1 + ROUNDING)));
            double before = time == 0 ? 1 : leadTime.survival(Math.nextDown(time * (1 - ROUNDING)));
            if (after > above + band || before < above - band) {
                long longer = Arrays.stream(draws).filter(draw -> draw > time).count();
                throw EarlyVerdict.fail(longer + " of " + count + " draws exceed " + time + ", but survival is "
                        + before + " just before that time and " + after + " just after.");
            }
        }
    }
}
