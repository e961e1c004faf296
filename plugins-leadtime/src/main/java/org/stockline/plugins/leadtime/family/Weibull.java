package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** The lead time with S(t) = exp(−(t/scale)^shape). */
public record Weibull(double shape, double scale) implements LeadTime {
    /** Below this, Γ(1 + 1/shape) and so the mean overflow. */
    private static final double LEAST_SHAPE = 0.01;

    public Weibull {
        if (Require.positive("shape", shape) < LEAST_SHAPE) {
            throw Require.refusal("shape", shape, "be at least 0.01, or the mean overflows. Is it the scale?");
        }
        Require.positive("scale", scale);
    }

    @Override
    public double mean() {
        return scale * Math.exp(LogGamma.value(1 + 1 / shape));
    }

    @Override
    public double survival(double time) {
        return Math.exp(-Math.pow(time / scale, shape));
    }

    @Override
    public double sample(RandomGenerator random) {
        return scale * Math.pow(Draws.exponential(random), 1 / shape);
    }

    /** Provides {@code weibull}. */
    public static final class Provider extends Family {
        public Provider() {
            super(
                    "weibull",
                    "An open order grows ever more likely to arrive (shape above 1), or ever less",
                    Parameter.number("shape", "1 is exponential; larger is steadier"),
                    Parameter.number("scale", "the time within which 63% of orders arrive"));
        }

        @Override
        public LeadTime create(Parameters values) {
            return new Weibull(values.number("shape"), values.number("scale"));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.of("shape", 2.4).with("scale", 2.8),
                    Parameters.of("shape", 0.5).with("scale", 2));
        }
    }
}
