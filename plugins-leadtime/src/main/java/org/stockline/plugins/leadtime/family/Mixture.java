package org.stockline.plugins.leadtime.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.demand.MixedDemand;

/** A lead time drawn from one of several others. */
public final class Mixture implements LeadTime {
    private final Shares shares;
    private final List<LeadTime> components;
    private final double mean;

    Mixture(Shares shares, List<LeadTime> components) {
        this.shares = shares;
        this.components = List.copyOf(components);
        double sum = 0;
        for (int i = 0; i < components.size(); i++) {
            sum += shares.of(i) * components.get(i).mean();
        }
        this.mean = sum;
    }

    /** Returns the mixture of the components in proportion to their weights. */
    public static LeadTime of(double[] weights, List<LeadTime> components) {
        Shares.requireOneEach("weights", weights.length, "components", components.size());
        return new Mixture(new Shares(weights, "components", i -> "components[" + i + "].weight"), components);
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double survival(double time) {
        double sum = 0;
        for (int i = 0; i < components.size(); i++) {
            sum += shares.of(i) * components.get(i).survival(time);
        }
        // The shares may sum to one rounding error above 1.
        return Math.min(1, sum);
    }

    @Override
    public double[] breakpoints() {
        return components.stream()
                .flatMapToDouble(component -> Arrays.stream(component.breakpoints()))
                .toArray();
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        return Optional.of(new MixedDemand(
                shares.toArray(), components.stream().map(request::demandDuring).toList()));
    }

    @Override
    public double sample(RandomGenerator random) {
        return components.get(shares.draw(random)).sample(random);
    }

    /** Provides {@code mixture}. */
    public static final class Provider extends Family {
        public Provider() {
            super(
                    "mixture",
                    "One of several lead times, drawn anew for each order",
                    Parameter.groups(
                            "components",
                            "the alternatives",
                            Parameter.number("weight", "how often, relative to the others"),
                            Parameter.leadTime("leadTime", "a lead time of any type")));
        }

        @Override
        public LeadTime create(Parameters values) {
            List<Parameters> groups = values.groups("components");
            return of(
                    groups.stream().mapToDouble(group -> group.number("weight")).toArray(),
                    groups.stream().map(group -> group.leadTime("leadTime")).toList());
        }

        @Override
        public List<Parameters> examples() {
            Parameters onTime = Parameters.of("weight", 4).with("leadTime", new Fixed(2));
            Parameters late = Parameters.of("weight", 1).with("leadTime", new Lognormal(9, 4));
            return List.of(Parameters.none().with("components", List.of(onTime, late)));
        }
    }
}
