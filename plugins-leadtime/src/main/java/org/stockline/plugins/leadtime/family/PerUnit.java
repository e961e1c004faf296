package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.demand.DelayedDemand;

/** Another lead time plus a fixed time for each unit of the order. */
public record PerUnit(LeadTime leadTime, double timePerUnit) implements LeadTime {
    public PerUnit {
        Require.nonNegative("timePerUnit", timePerUnit);
    }

    private Shifted ofOneUnit() {
        return new Shifted(timePerUnit, leadTime);
    }

    @Override
    public double mean() {
        return ofOneUnit().mean();
    }

    @Override
    public double survival(double time) {
        return ofOneUnit().survival(time);
    }

    @Override
    public double[] breakpoints() {
        return ofOneUnit().breakpoints();
    }

    @Override
    public double sample(RandomGenerator random) {
        return ofOneUnit().sample(random);
    }

    @Override
    public Optional<LeadTimeBySize> bySize() {
        Optional<LeadTimeBySize> nested = leadTime.bySize();
        if (nested.isEmpty()) {
            Map<Double, DelayedDemand.Base> shared = new ConcurrentHashMap<>();
            return Optional.of(LeadTimeBySize.growing(units -> delayed(leadTime, units, shared)));
        }
        LeadTimeBySize sizes = units -> delayed(nested.get().forOrder(units), units, new ConcurrentHashMap<>());
        return Optional.of(nested.get().growsWithSize() ? LeadTimeBySize.growing(sizes) : sizes);
    }

    private LeadTime delayed(LeadTime base, long units, Map<Double, DelayedDemand.Base> demandByRate) {
        return timePerUnit == 0 ? base : new Order(new Shifted(timePerUnit * units, base), demandByRate);
    }

    /** One size's lead time. A search asks for dozens, so they share the demand during the part that does not change. */
    private record Order(Shifted law, Map<Double, DelayedDemand.Base> demandByRate) implements LeadTime {
        /** A search has one rate for each case of demand, but a caller may keep the object for any number. */
        private static final int MOST_RATES = 256;

        @Override
        public double mean() {
            return law.mean();
        }

        @Override
        public double survival(double time) {
            return law.survival(time);
        }

        @Override
        public double[] breakpoints() {
            return law.breakpoints();
        }

        @Override
        public double sample(RandomGenerator random) {
            return law.sample(random);
        }

        @Override
        public Optional<LeadTimeDemand> demand(DemandRequest request) {
            double inDelay = request.arrivalRate() * law.by();
            if (inDelay > DelayedDemand.MAX_DELAY_DEMAND) {
                return Optional.empty();
            }
            if (demandByRate.size() > MOST_RATES) {
                demandByRate.clear();
            }
            DelayedDemand.Base base = demandByRate.computeIfAbsent(
                    request.arrivalRate(),
                    rate -> new DelayedDemand.Base(
                            request.demandDuring(law.leadTime()),
                            rate * law.leadTime().mean()));
            return Optional.of(new DelayedDemand(base, inDelay));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Order that && law.equals(that.law);
        }

        @Override
        public int hashCode() {
            return law.hashCode();
        }

        @Override
        public String toString() {
            return law.leadTime() + " plus " + law.by();
        }
    }

    /** Provides {@code per-unit}. */
    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "per-unit",
                    "Another lead time, plus a time for each unit of the order",
                    Parameter.leadTime("leadTime", "the part that every order takes, of any type"),
                    Parameter.number("timePerUnit", "the time that each unit adds"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new PerUnit(values.leadTime("leadTime"), values.number("timePerUnit"));
        }

        @Override
        public List<Parameters> examples() {
            LeadTime shipping =
                    new Gamma.Provider().create(Parameters.of("mean", 2.5).with("sd", 1));
            return List.of(Parameters.of("timePerUnit", 0.01).with("leadTime", shipping));
        }
    }
}
