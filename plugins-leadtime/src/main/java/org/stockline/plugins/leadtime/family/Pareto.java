package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.random.RandomGenerator;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** The lead time with S(t) = (min/t)^shape for t ≥ min. */
public record Pareto(double shape, double min) implements LeadTime {
    public Pareto {
        if (!(Require.finite("shape", shape) > 1)) {
            throw Require.refusal(
                    "shape", shape, "be above 1, or the lead time has no mean. For long delays, try 1.5 or lognormal.");
        }
        Require.positive("min", min);
    }

    @Override
    public double mean() {
        return min * shape / (shape - 1);
    }

    @Override
    public double survival(double time) {
        return time <= min ? 1 : Math.pow(min / time, shape);
    }

    @Override
    public double[] breakpoints() {
        return new double[] {min};
    }

    @Override
    public double sample(RandomGenerator random) {
        return min * Math.exp(StandardVariates.exponential(random) / shape);
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "pareto",
                    "A shortest time, then a power-law tail",
                    Parameter.number("shape", "above 1; up to 2 the variance is infinite"),
                    Parameter.number("min", "the shortest lead time"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new Pareto(values.number("shape"), values.number("min"));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.of("shape", 3).with("min", 2),
                    Parameters.of("shape", 1.3).with("min", 1));
        }
    }
}
