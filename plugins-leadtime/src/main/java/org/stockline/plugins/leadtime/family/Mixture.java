package org.stockline.plugins.leadtime.family;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.demand.MixedDemand;

/** A lead time drawn from one of several others. */
public final class Mixture implements LeadTime {
    private final MixtureWeights shares;
    private final List<LeadTime> components;
    private final double mean;

    Mixture(MixtureWeights shares, List<LeadTime> components) {
        this.shares = shares;
        this.components = List.copyOf(components);
        double sum = 0;
        for (int i = 0; i < components.size(); i++) {
            sum += shares.of(i) * components.get(i).mean();
        }
        this.mean = sum;
    }

    /** Returns the provider's values for these components and their weights. */
    public static Parameters values(double[] weights, List<LeadTime> components) {
        MixtureWeights.requireOneEach("weights", weights.length, "components", components.size());
        List<Parameters> groups = IntStream.range(0, weights.length)
                .mapToObj(i -> Parameters.of("weight", weights[i]).with("leadTime", components.get(i)))
                .toList();
        return Parameters.none().with("components", groups);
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

    public static final class Provider extends BuiltInLeadTimeProvider {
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
        LeadTime build(Parameters values) {
            List<Parameters> groups = values.groups("components");
            double[] weights =
                    groups.stream().mapToDouble(group -> group.number("weight")).toArray();
            return new Mixture(
                    new MixtureWeights(weights, "components", i -> "components[" + i + "].weight"),
                    groups.stream().map(group -> group.leadTime("leadTime")).toList());
        }

        @Override
        public List<Parameters> examples() {
            Parameters onTime =
                    Parameters.of("weight", 4).with("leadTime", new Fixed.Provider().create(Parameters.of("value", 2)));
            Parameters late = Parameters.of("weight", 1)
                    .with(
                            "leadTime",
                            new Lognormal.Provider()
                                    .create(Parameters.of("mean", 9).with("sd", 4)));
            return List.of(Parameters.none().with("components", List.of(onTime, late)));
        }
    }
}
