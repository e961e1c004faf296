package org.stockline.engine.state;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.stockline.api.CountDistribution;

/** The law of a count that follows one of several laws, each with a weight in any scale. It keeps their closed forms. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record MixedDistribution(double[] weights, CountDistribution[] laws) implements CountDistribution {

    @Override
    public long min() {
        return Arrays.stream(laws).mapToLong(CountDistribution::min).min().orElseThrow();
    }

    @Override
    public long max() {
        return Arrays.stream(laws).mapToLong(CountDistribution::max).max().orElseThrow();
    }

    @Override
    public double probability(long value) {
        return mean(law -> law.probability(value));
    }

    @Override
    public double expectation(LongToDoubleFunction f) {
        return mean(law -> law.expectation(f));
    }

    @Override
    public double tail(long level) {
        return mean(law -> law.tail(level));
    }

    @Override
    public double expectedExcess(long level) {
        return mean(law -> law.expectedExcess(level));
    }

    private double mean(ToDoubleFunction<CountDistribution> figure) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < laws.length; i++) {
            sum += weights[i] * figure.applyAsDouble(laws[i]);
            total += weights[i];
        }
        return sum / total;
    }
}
