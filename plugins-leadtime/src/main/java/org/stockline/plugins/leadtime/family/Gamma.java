package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.LeadTimeFit;
import org.stockline.api.plugin.Observations;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.demand.NegativeBinomialDemand;

/** The gamma lead time, with mean shape/rate and variance shape/rate². */
public record Gamma(double shape, double rate) implements LeadTime {
    /** Beyond this the incomplete beta function loses digits, and quadrature is the more accurate. */
    private static final double MAX_CLOSED_FORM_SHAPE = 1e5;

    /** Beyond this the incomplete gamma function's series no longer converge in reasonable time. */
    private static final double MAX_SHAPE = 1e10;

    /** Below this the whole mean lies in a tail as small as rounding error. */
    private static final double MIN_SHAPE = 1e-10;

    /** Up to these, a whole shape's survival is a short sum, and its exponential does not underflow. */
    private static final double MAX_SUMMED_SHAPE = 20;

    private static final double MAX_SUMMED_PHASES = 700;

    public Gamma {
        if (Require.positive("shape", shape) > MAX_SHAPE) {
            throw Require.refusal("shape", shape, "be at most 1e10. For so steady a lead time, use type fixed.");
        }
        if (shape < MIN_SHAPE) {
            throw Require.refusal("shape", shape, "be at least 1e-10.");
        }
        Require.positive("rate", rate);
    }

    /** Returns the member with this mean and standard deviation. */
    private static Gamma withMoments(double mean, double sd) {
        double steadiness = Require.positive("mean", mean) / BuiltInLeadTimeProvider.spread("sd", sd);
        if (steadiness * steadiness > MAX_SHAPE) {
            throw Require.refusal("sd", sd, "be at least 1e-5 of the mean. For so steady a lead time, use type fixed.");
        }
        if (steadiness * steadiness < MIN_SHAPE) {
            throw Require.refusal("sd", sd, "be at most 1e5 times the mean. Check that both use one unit of time.");
        }
        return new Gamma(steadiness * steadiness, steadiness / sd);
    }

    @Override
    public double mean() {
        return shape / rate;
    }

    @Override
    public double survival(double time) {
        double phases = rate * time;
        if (shape <= MAX_SUMMED_SHAPE && shape == Math.rint(shape) && phases >= 0 && phases < MAX_SUMMED_PHASES) {
            return erlangSurvival(phases);
        }
        return Double.isInfinite(phases) ? 0 : RegularizedGamma.Q.value(shape, phases);
    }

    /** P(Poisson &lt; shape). All terms are positive, so it is as accurate as the incomplete gamma function, and far faster. */
    private double erlangSurvival(double phases) {
        double term = 1;
        double sum = 1;
        for (int k = 1; k < shape; k++) {
            term *= phases / k;
            sum += term;
        }
        return Math.min(1, sum * Math.exp(-phases));
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        return shape > MAX_CLOSED_FORM_SHAPE
                ? Optional.empty()
                : Optional.of(new NegativeBinomialDemand(shape, request.arrivalRate() / rate));
    }

    @Override
    public OptionalDouble memorylessRate() {
        return shape == 1 ? OptionalDouble.of(rate) : OptionalDouble.empty();
    }

    @Override
    public double sample(RandomGenerator random) {
        return StandardVariates.gamma(random, shape) / rate;
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "gamma",
                    "Skewed to the right; the usual choice when only a mean and a spread are known",
                    Parameter.number("shape", "(mean / sd) squared; give shape and rate, or mean and sd")
                            .optional(),
                    Parameter.number("rate", "shape / mean").optional(),
                    Parameter.number("mean", "the mean lead time").optional(),
                    Parameter.number("sd", "its standard deviation").optional());
        }

        @Override
        LeadTime build(Parameters values) {
            boolean byShape = values.has("shape") || values.has("rate");
            if (byShape && (values.has("mean") || values.has("sd"))) {
                throw new InvalidInputException(
                        values.has("mean") ? "mean" : "sd",
                        "is given beside shape or rate. Give either shape and rate, or mean and sd.");
            }
            return byShape
                    ? new Gamma(values.number("shape"), values.number("rate"))
                    : withMoments(values.number("mean"), values.number("sd"));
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

        private static Likelihood.Terms member(double mean, double variation) {
            double shape = 1 / (variation * variation);
            double rate = shape / mean;
            double logGamma = LogGamma.value(shape);
            return new Likelihood.Terms(
                    Parameters.of("mean", mean).with("sd", mean * variation),
                    time -> shape * Math.log(rate * time) - rate * time - logGamma - Math.log(time),
                    time -> logTail(shape, rate * time, logGamma));
        }

        /** ln Q(a, x). Where Q underflows, x is far above a, and two terms of Legendre's continued fraction do. */
        private static double logTail(double a, double x, double logGamma) {
            double tail = RegularizedGamma.Q.value(a, x);
            return tail > 1e-290
                    ? Math.log(tail)
                    : a * Math.log(x) - x - logGamma - Math.log(x + 1 - a + (a - 1) / (x + 3 - a));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.of("mean", 14).with("sd", 5),
                    Parameters.of("shape", 0.4).with("rate", 0.1));
        }
    }
}
