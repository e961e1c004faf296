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
import org.stockline.plugins.leadtime.demand.PoissonDemand;

/** A lead time that never varies. */
public record Fixed(double value) implements LeadTime {
    public Fixed {
        Require.nonNegative("value", value);
    }

    @Override
    public double mean() {
        return value;
    }

    @Override
    public double survival(double time) {
        return time < value ? 1 : 0;
    }

    @Override
    public double[] breakpoints() {
        return new double[] {value};
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        return Optional.of(PoissonDemand.of(request.arrivalRate() * value));
    }

    @Override
    public double sample(RandomGenerator random) {
        return value;
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super("fixed", "Always the same time", Parameter.number("value", "the lead time; 0 for instant delivery"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new Fixed(values.number("value"));
        }

        @Override
        public Optional<Parameters> fromMoments(double mean, double sd) {
            if (sd != 0) {
                throw Require.refusal("sd", sd, "be 0 for a fixed lead time. For one that varies, use type gamma.");
            }
            return Optional.of(Parameters.of("value", Require.nonNegative("mean", mean)));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(Parameters.of("value", 2.5), Parameters.of("value", 0));
        }
    }
}
