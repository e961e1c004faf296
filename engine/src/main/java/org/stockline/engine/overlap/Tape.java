package org.stockline.engine.overlap;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.estimate.Baskets;
import org.stockline.engine.estimate.RandomStreams;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Scenario;

/**
 * The random numbers of a stretch of cycles. Policies that are run on the same tapes meet the same luck, so their
 * difference is known far better than either's cost. A cycle has two legs, and each array has an entry for each leg.
 */
final class Tape {
    static final int CYCLES = 256;

    /** For each cycle, in mean gaps between customers. */
    final double[] leadTimes = new double[CYCLES];

    /** Standard normals, for the time that a leg takes. */
    final float[] paces = new float[2 * CYCLES];

    /** Uniforms, for the number of customers in a leg; empty without baskets. */
    final float[] crowds;

    /** The units by which a leg's last basket goes past its end; empty without baskets. */
    final int[] overshoots;

    private Tape(int basketEntries) {
        this.crowds = new float[basketEntries];
        this.overshoots = new int[basketEntries];
    }

    /** Records one tape after another. */
    static final class Recorder {
        private final LeadTime leadTime;
        private final double arrivalRate;
        private final int basketEntries;
        private final RandomGenerator leadTimes;
        private final ZigguratSampler.NormalizedGaussian paces;
        private final UniformRandomProvider crowds;
        private final Baskets baskets;

        Recorder(Scenario scenario, RandomStreams streams) {
            this.leadTime = GuardedLeadTime.of(scenario.leadTime());
            this.arrivalRate = scenario.demand().rate();
            this.basketEntries = scenario.demand().meanBasket() > 1 ? 2 * CYCLES : 0;
            this.leadTimes = streams.next()::nextLong;
            this.paces = ZigguratSampler.NormalizedGaussian.of(streams.next());
            this.crowds = streams.next();
            this.baskets = new Baskets(scenario.demand().meanBasket(), streams.next());
        }

        Tape next() {
            Tape tape = new Tape(basketEntries);
            for (int cycle = 0; cycle < CYCLES; cycle++) {
                tape.leadTimes[cycle] = arrivalRate * leadTime.sample(leadTimes);
            }
            for (int leg = 0; leg < 2 * CYCLES; leg++) {
                tape.paces[leg] = (float) paces.sample();
            }
            for (int leg = 0; leg < basketEntries; leg++) {
                tape.crowds[leg] = crowds.nextFloat();
                tape.overshoots[leg] = (int) (baskets.next() - 1);
            }
            return tape;
        }
    }
}
