package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.LeadTimeFit;
import org.stockline.api.plugin.Observations;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** A lead time whose logarithm is normal. */
public final class Lognormal implements LeadTime {
    private final double mean;
    private final double median;

    /** The standard deviation of ln L. */
    private final double sigma;

    /** Creates the member with this mean and standard deviation of the time itself. */
    public Lognormal(double mean, double sd) {
        double variation = BuiltInLeadTimeProvider.spread("sd", sd) / Require.positive("mean", mean);
        if (!(variation > 1e-100 && variation < 1e100)) {
            throw Require.refusal("sd", sd, "be within a factor of 1e100 of the mean.");
        }
        this.mean = mean;
        this.median = mean / Math.sqrt(1 + variation * variation);
        this.sigma = Math.sqrt(Math.log1p(variation * variation));
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double survival(double time) {
        return Erfc.value(Math.log(time / median) / (sigma * Math.sqrt(2))) / 2;
    }

    @Override
    public double sample(RandomGenerator random) {
        return median * Math.exp(sigma * StandardVariates.normal(random));
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "lognormal",
                    "Skewed to the right, with rare long delays",
                    Parameter.number("mean", "the mean of the lead time itself, not of its logarithm"),
                    Parameter.number("sd", "its standard deviation"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new Lognormal(values.number("mean"), values.number("sd"));
        }

        @Override
        public Optional<Parameters> fromMoments(double mean, double sd) {
            return Optional.of(
                    Parameters.of("mean", Require.positive("mean", mean)).with("sd", spread("sd", sd)));
        }

        @Override
        public Optional<LeadTimeFit> fit(Observations observations) {
            return Optional.of(Likelihood.maximize(id(), observations, Provider::member));
        }

        private static Likelihood.Terms member(double median, double sigma) {
            double mean = median * Math.exp(sigma * sigma / 2);
            double width = sigma * Math.sqrt(2);
            return new Likelihood.Terms(
                    Parameters.of("mean", mean).with("sd", mean * Math.sqrt(Math.expm1(sigma * sigma))),
                    time -> -Math.pow(Math.log(time / median) / width, 2) - Math.log(time * width * Math.sqrt(Math.PI)),
                    time -> logHalfErfc(Math.log(time / median) / width));
        }

        /** ln(erfc(z)/2), by the scaled function where erfc would underflow. */
        private static double logHalfErfc(double z) {
            return z > 0 ? Math.log(Erfcx.value(z) / 2) - z * z : Math.log(Erfc.value(z) / 2);
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.of("mean", 2.5).with("sd", 1.1),
                    Parameters.of("mean", 3).with("sd", 14));
        }
    }
}
