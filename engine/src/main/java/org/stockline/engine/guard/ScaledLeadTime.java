package org.stockline.engine.guard;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.leadtime.LeadTimeDemand;

/** Any lead time with every delivery {@code factor} times as long, which keeps its shape and its closed forms. */
public record ScaledLeadTime(LeadTime base, double factor) implements LeadTime {
    @Override
    public double mean() {
        return factor * base.mean();
    }

    @Override
    public double survival(double time) {
        return base.survival(Math.min(time / factor, Double.MAX_VALUE));
    }

    @Override
    public double[] breakpoints() {
        return Arrays.stream(base.breakpoints()).map(time -> factor * time).toArray();
    }

    /** As many customers come during cL at the rate λ as during L at the rate cλ. */
    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        return base.demand(new DemandRequest() {
            @Override
            public double arrivalRate() {
                return factor * request.arrivalRate();
            }

            @Override
            public LeadTimeDemand demandDuring(LeadTime part) {
                return request.demandDuring(new ScaledLeadTime(part, factor));
            }
        });
    }

    @Override
    public OptionalDouble memorylessRate() {
        return base.memorylessRate().stream().map(rate -> rate / factor).findFirst();
    }

    @Override
    public Optional<LeadTimeBySize> bySize() {
        return base.bySize().map(sizes -> {
            LeadTimeBySize scaled = units -> new ScaledLeadTime(sizes.forOrder(units), factor);
            return sizes.growsWithSize() ? LeadTimeBySize.growing(scaled) : scaled;
        });
    }

    @Override
    public double sample(RandomGenerator random) {
        return factor * base.sample(random);
    }
}
