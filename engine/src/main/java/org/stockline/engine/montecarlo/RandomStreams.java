package org.stockline.engine.montecarlo;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Hands out independent generators, in an order fixed by a seed and the number of a run. */
public final class RandomStreams {
    private final SplitMix64 seeds;

    public RandomStreams(long seed, long run) {
        this.seeds = new SplitMix64(new SplitMix64(seed).nextLong() + run);
    }

    /** Returns the generator for the next source of randomness. */
    public UniformRandomProvider next() {
        return new XoShiRo256PlusPlus(seeds.nextLong(), seeds.nextLong(), seeds.nextLong(), seeds.nextLong());
    }
}
