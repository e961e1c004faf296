package org.stockline.plugins.leadtime.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.demand.MixedDemand;
import org.stockline.plugins.leadtime.demand.PoissonDemand;

/** A lead time that takes one of finitely many values. */
public final class Empirical implements LeadTime {
    /** Distinct and ascending. */
    private final double[] values;

    private final MixtureWeights shares;
    private final double mean;

    private Empirical(SortedMap<Double, Double> weightByValue) {
        values =
                weightByValue.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] weights =
                weightByValue.values().stream().mapToDouble(Double::doubleValue).toArray();
        shares = new MixtureWeights(weights, "weights", i -> "weights");
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += shares.of(i) * values[i];
        }
        mean = sum;
    }

    /** Returns the lead time that takes the values in proportion to their weights. */
    private static LeadTime of(double[] values, double[] weights) {
        if (values.length == 0) {
            throw new InvalidInputException("values", "is empty but needs at least one lead time.");
        }
        MixtureWeights.requireOneEach("weights", weights.length, "values", values.length);
        SortedMap<Double, Double> weightByValue = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            // The absolute value makes one key of 0.0 and −0.0.
            double value = Math.abs(Require.nonNegative("values[" + i + "]", values[i]));
            weightByValue.merge(value, Require.nonNegative("weights[" + i + "]", weights[i]), Double::sum);
        }
        return new Empirical(weightByValue);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double survival(double time) {
        int found = Arrays.binarySearch(values, time);
        return shares.from(found >= 0 ? found + 1 : -found - 1);
    }

    @Override
    public double[] breakpoints() {
        return values.clone();
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        List<LeadTimeDemand> parts = Arrays.stream(values)
                .mapToObj(value -> PoissonDemand.of(request.arrivalRate() * value))
                .toList();
        return Optional.of(new MixedDemand(shares.toArray(), parts));
    }

    @Override
    public double sample(RandomGenerator random) {
        return values[shares.draw(random)];
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "empirical",
                    "The lead times seen so far, as they are",
                    Parameter.numbers("values", "the lead times"),
                    Parameter.numbers("weights", "how often each occurs, in any scale; equal if left out")
                            .optional());
        }

        @Override
        LeadTime build(Parameters given) {
            double[] values = given.numbers("values");
            return given.has("weights")
                    ? of(values, given.numbers("weights"))
                    : of(values, Arrays.stream(values).map(value -> 1).toArray());
        }

        @Override
        public List<Parameters> examples() {
            Parameters seen = Parameters.none().with("values", new double[] {3, 0, 7, 3});
            return List.of(seen, seen.with("weights", new double[] {5, 1, 0.5, 2}));
        }
    }
}
