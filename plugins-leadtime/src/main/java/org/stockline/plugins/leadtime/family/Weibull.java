package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.LogGamma;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.LeadTimeFit;
import org.stockline.api.plugin.Observations;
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
        return scale * Math.pow(StandardVariates.exponential(random), 1 / shape);
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "weibull",
                    "An open order grows ever more likely to arrive (shape above 1), or ever less",
                    Parameter.number("shape", "1 is exponential; larger is steadier"),
                    Parameter.number("scale", "the time within which 63% of orders arrive"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new Weibull(values.number("shape"), values.number("scale"));
        }

        @Override
        public Optional<Parameters> fromMoments(double mean, double sd) {
            double variation = spread("sd", sd) / Require.positive("mean", mean);
            if (!(variation >= 1e-3 && variation <= 1e3)) {
                throw Require.refusal("sd", sd, "be within a factor of 1000 of the mean for a Weibull lead time.");
            }
            // With x = 1/shape, 1 + (sd/mean)² = Γ(1 + 2x)/Γ(1 + x)², which rises with x.
            UnivariateFunction gap =
                    x -> LogGamma.value(1 + 2 * x) - 2 * LogGamma.value(1 + x) - Math.log1p(variation * variation);
            double x = new BrentSolver(1e-14, 0, 0).solve(500, gap, 1e-4, 20);
            return Optional.of(Parameters.of("shape", 1 / x).with("scale", mean / Math.exp(LogGamma.value(1 + x))));
        }

        @Override
        public Optional<LeadTimeFit> fit(Observations observations) {
            return Optional.of(Likelihood.maximize(id(), observations, Provider::member));
        }

        private static Likelihood.Terms member(double scale, double spread) {
            double shape = 1 / spread;
            return new Likelihood.Terms(
                    Parameters.of("shape", shape).with("scale", scale),
                    time -> Math.log(shape / time) + shape * Math.log(time / scale) - Math.pow(time / scale, shape),
                    time -> -Math.pow(time / scale, shape));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.of("shape", 2.4).with("scale", 2.8),
                    Parameters.of("shape", 0.5).with("scale", 2));
        }
    }
}
