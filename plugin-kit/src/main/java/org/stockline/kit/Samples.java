package org.stockline.kit;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.stockline.api.leadtime.LeadTime;

/** Rule L5: draws against the survival function. */
final class Samples {
    private static final long SEED = 20_240_229;
    private static final int DRAWS = 50_000;

    /** By the Dvoretzky–Kiefer–Wolfowitz inequality, true draws stray further with a chance under 10⁻⁹. */
    private static final double BAND = 0.015;

    /** A draw may miss an atom by the rounding of a sum or a product. */
    private static final double ROUNDING = 1e-12;

    private Samples() {}

    /** Returns the same draws on every call, if the lead time keeps to the generator. */
    static double[] draw(LeadTime leadTime, int count) {
        RandomGenerator random = new SplittableRandom(SEED);
        return DoubleStream.generate(() -> leadTime.sample(random)).limit(count).toArray();
    }

    static void check(LeadTime leadTime) {
        double[] draws = draw(leadTime, DRAWS);
        if (!Arrays.equals(draw(leadTime, 100), Arrays.copyOf(draws, 100))) {
            throw Stop.fail("Two generators with one seed gave different draws, so it uses randomness of its own.");
        }
        Arrays.sort(draws);
        for (int i = 0; i < DRAWS; i++) {
            // The share of draws above a time is at most this from the i-th draw on, and more than this before it.
            double above = (DRAWS - i - 1.0) / DRAWS;
            double after = leadTime.survival(Math.min(Double.MAX_VALUE, draws[i] * (1 + ROUNDING)));
            double before = draws[i] == 0 ? 1 : leadTime.survival(Math.nextDown(draws[i] * (1 - ROUNDING)));
            if (after > above + BAND || before < above - BAND) {
                double time = draws[i];
                long longer = Arrays.stream(draws).filter(draw -> draw > time).count();
                throw Stop.fail(longer + " of " + DRAWS + " draws exceed " + time + ", but survival is " + before
                        + " just before that time and " + after + " just after.");
            }
        }
    }
}
