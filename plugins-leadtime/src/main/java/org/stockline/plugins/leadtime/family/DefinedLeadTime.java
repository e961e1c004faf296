package org.stockline.plugins.leadtime.family;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Definition;

/** A built-in distribution together with the type and values that it was made from, by which it is compared. */
record DefinedLeadTime(Definition madeFrom, LeadTime distribution, BuiltInLeadTimeProvider provider)
        implements LeadTime {

    @Override
    public Optional<Definition> definition() {
        return Optional.of(madeFrom);
    }

    @Override
    public double mean() {
        return distribution.mean();
    }

    @Override
    public double survival(double time) {
        return distribution.survival(time);
    }

    @Override
    public double[] breakpoints() {
        return distribution.breakpoints();
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        return distribution.demand(request);
    }

    /** A sum, a mixture or a shift depends on the order's size if one of its parts does. */
    @Override
    public Optional<LeadTimeBySize> bySize() {
        Optional<LeadTimeBySize> own = distribution.bySize();
        return own.isPresent() ? own : madeFrom.parameters().bySize(provider::build);
    }

    @Override
    public OptionalDouble memorylessRate() {
        return distribution.memorylessRate();
    }

    @Override
    public double sample(RandomGenerator random) {
        return distribution.sample(random);
    }

    @Override
    public double quantile(double share) {
        return distribution.quantile(share);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LeadTime that && definition().equals(that.definition());
    }

    @Override
    public int hashCode() {
        return madeFrom.hashCode();
    }

    @Override
    public String toString() {
        return madeFrom.toString();
    }
}
