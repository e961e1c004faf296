package org.stockline.engine.network;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Scenario;

/**
 * Draws the lead times of one place's orders. Under lost sales they are independent. With backorders, deliveries keep their
 * order, as in every model of those: a new draw replaces the last one only if the two differ by no more than the time
 * between their orders. That rule is symmetric, so each order's lead time still has the stated law.
 */
final class SuccessiveLeadTimes {
    /** Lead times beyond this quantile are reached so rarely, and stay so long, that they decide how far a run can be trusted. */
    private static final double LONG = 0.995;

    private final LeadTimeBySize bySize;
    private final boolean dependsOnSize;
    private final long usualSize;
    private final LeadTime usual;
    private final boolean keepsOrder;
    private final double longTime;
    private final RandomGenerator random;
    private double last;
    private double lastOrderedAt;

    private long longOnes;

    SuccessiveLeadTimes(Scenario place, UniformRandomProvider random) {
        GuardedLeadTime leadTime = GuardedLeadTime.of(place.leadTime());
        this.bySize = leadTime.bySize().orElse(units -> leadTime);
        this.dependsOnSize = leadTime.bySize().isPresent();
        this.usualSize = place.policy().orElseThrow().orderQuantity();
        this.usual = leadTime.forOrder(usualSize);
        this.keepsOrder = !Places.losesSales(place);
        this.random = random::nextLong;
        this.longTime = usual.quantile(LONG);
        this.last = usual.sample(this.random);
    }

    /** Returns the lead time of an order of Q units. */
    LeadTime usual() {
        return usual;
    }

    /** Returns the last draw, which may stay for long. */
    double last() {
        return last;
    }

    /** Returns the lead time of an order that goes out now. */
    double next(double now, long units) {
        if (dependsOnSize && units != usualSize) {
            return bySize.forOrder(units).sample(random);
        }
        double drawn = usual.sample(random);
        if (!keepsOrder || Math.abs(drawn - last) <= now - lastOrderedAt) {
            longOnes += drawn >= longTime && last < longTime ? 1 : 0;
            last = drawn;
        }
        lastOrderedAt = now;
        return last;
    }

    /** Returns how often the lead time has become one of its longest. */
    long longOnes() {
        return longOnes;
    }
}
