package org.stockline.engine.overlap;

import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockline.api.CountDistribution;

/** A law of the stock that is simulated only if somebody reads it, since stepping by cycles skips the levels. */
final class LazyStock implements CountDistribution {
    private final Supplier<CountDistribution> simulation;
    private @Nullable CountDistribution law;

    LazyStock(Supplier<CountDistribution> simulation) {
        this.simulation = simulation;
    }

    private synchronized CountDistribution law() {
        if (law == null) {
            law = simulation.get();
        }
        return law;
    }

    @Override
    public long min() {
        return law().min();
    }

    @Override
    public long max() {
        return law().max();
    }

    @Override
    public double probability(long level) {
        return law().probability(level);
    }

    @Override
    public double expectation(LongToDoubleFunction f) {
        return law().expectation(f);
    }
}
