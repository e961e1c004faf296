package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.demand.GeometricDemand;

/** The memoryless lead time, S(t) = exp(−rate·t). */
public record Exponential(double rate) implements LeadTime {
    public Exponential {
        Require.positive("rate", rate);
    }

    @Override
    public double mean() {
        return 1 / rate;
    }

    @Override
    public double survival(double time) {
        return Math.exp(-rate * time);
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        return Optional.of(new GeometricDemand(request.arrivalRate() / rate));
    }

    @Override
    public OptionalDouble memorylessRate() {
        return OptionalDouble.of(rate);
    }

    @Override
    public double sample(RandomGenerator random) {
        return StandardVariates.exponential(random) / rate;
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "exponential",
                    "Memoryless: an open order is as likely to arrive today as on any other day",
                    Parameter.number("rate", "1 / mean; give this or mean").optional(),
                    Parameter.number("mean", "the mean lead time").optional());
        }

        @Override
        LeadTime build(Parameters values) {
            return new Exponential(rateOrMean(values, 1));
        }

        @Override
        public Optional<Parameters> fromMoments(double mean, double sd) {
            if (sd != Require.positive("mean", mean)) {
                throw Require.refusal(
                        "sd", sd, "equal the mean for an exponential lead time. For any other, use type gamma.");
            }
            return Optional.of(Parameters.of("mean", mean));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(Parameters.of("rate", 0.4), Parameters.of("mean", 30));
        }
    }
}
