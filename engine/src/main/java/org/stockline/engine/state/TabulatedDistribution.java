package org.stockline.engine.state;

import java.util.Arrays;
import java.util.function.LongToDoubleFunction;
import org.stockline.api.CountDistribution;

/**
 * A law from a table of weights on the multiples of {@code unit}. It keeps the array, which must not change.
 *
 * @param total what the weights are divided by
 * @param zero the index of the value 0, which may lie outside the table
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TabulatedDistribution(double[] weights, double total, long unit, long min, long max, long zero)
        implements CountDistribution {
    /** Returns the law with probabilities in proportion to the weights, of which the first is that of the value 0. */
    public static CountDistribution of(double[] weights, long unit) {
        return of(weights, unit, 0);
    }

    /** The same where the value 0 has the index {@code zero}. */
    public static CountDistribution of(double[] weights, long unit, int zero) {
        int first = 0;
        int last = weights.length - 1;
        while (last > 0 && weights[last] == 0) {
            last--;
        }
        while (first < last && weights[first] == 0) {
            first++;
        }
        double total = Arrays.stream(weights).sum();
        return new TabulatedDistribution(weights, total, unit, (first - zero) * unit, (last - zero) * unit, zero);
    }

    @Override
    public double probability(long value) {
        return value < min || value > max || value % unit != 0 ? 0 : weights[(int) (zero + value / unit)] / total;
    }

    @Override
    public double expectation(LongToDoubleFunction f) {
        double sum = 0;
        for (long value = min; value <= max; value += unit) {
            sum += weights[(int) (zero + value / unit)] * f.applyAsDouble(value);
        }
        return sum / total;
    }
}
