package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.demand.UniformDemand;

/** A lead time equally likely anywhere from min to max. */
public record Uniform(double min, double max) implements LeadTime {
    /** The closed form loses max/(max − min) of its precision, so narrower ranges go to quadrature. */
    private static final double LEAST_RELATIVE_WIDTH = 0.02;

    public Uniform {
        BuiltInLeadTimeProvider.range(min, max);
    }

    @Override
    public double mean() {
        return (min + max) / 2;
    }

    @Override
    public double survival(double time) {
        return time <= min ? 1 : time >= max ? 0 : (max - time) / (max - min);
    }

    @Override
    public double[] breakpoints() {
        return new double[] {min, max};
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        double rate = request.arrivalRate();
        return max - min < LEAST_RELATIVE_WIDTH * max
                ? Optional.empty()
                : Optional.of(new UniformDemand(rate * min, rate * max));
    }

    @Override
    public double sample(RandomGenerator random) {
        return min + (max - min) * random.nextDouble();
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "uniform",
                    "Equally likely anywhere in a range",
                    Parameter.number("min", "the shortest lead time"),
                    Parameter.number("max", "the longest"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new Uniform(values.number("min"), values.number("max"));
        }

        @Override
        public Optional<Parameters> fromMoments(double mean, double sd) {
            double reach = Math.sqrt(3) * spread("sd", sd);
            if (reach > Require.positive("mean", mean)) {
                throw Require.refusal("sd", sd, "be under 0.577 of the mean for a uniform lead time. Use type gamma.");
            }
            return Optional.of(Parameters.of("min", mean - reach).with("max", mean + reach));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.of("min", 0).with("max", 5),
                    Parameters.of("min", 2).with("max", 2.0001));
        }
    }
}
