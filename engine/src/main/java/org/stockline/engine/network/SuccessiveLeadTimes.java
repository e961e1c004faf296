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
    /** A lead time has a long tail if it exceeds so many times its mean with more than such a chance. An exponential one does not. */
    private static final double FAR = 10;

    private static final double RARE = 1e-4;

    private final LeadTimeBySize bySize;
    private final boolean dependsOnSize;
    private final long usualSize;
    private final LeadTime usual;
    private final boolean keepsOrder;
    private final RandomGenerator random;
    private double last;
    private double lastOrderedAt;
    private long orders;

    /** The sums of the squared changes that were drawn, and of those that were made. */
    private double drawnSquares;

    private double madeSquares;

    SuccessiveLeadTimes(Scenario place, UniformRandomProvider random) {
        GuardedLeadTime leadTime = GuardedLeadTime.of(place.leadTime());
        this.bySize = leadTime.bySize().orElse(units -> leadTime);
        this.dependsOnSize = leadTime.bySize().isPresent();
        this.usualSize = place.policy().orElseThrow().orderQuantity();
        this.usual = leadTime.forOrder(usualSize);
        this.keepsOrder = !Places.losesSales(place);
        this.random = random::nextLong;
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
        orders++;
        drawnSquares += (drawn - last) * (drawn - last);
        if (!keepsOrder || Math.abs(drawn - last) <= now - lastOrderedAt) {
            madeSquares += (drawn - last) * (drawn - last);
            last = drawn;
        }
        lastOrderedAt = now;
        return last;
    }

    /** Returns about how many independent lead times the draws are worth. */
    double independentDraws() {
        // A long tail is visited so rarely, and for so long, that no run has seen enough of it.
        return keepsOrder && usual.survival(FAR * usual.mean()) > RARE
                ? 0
                : orders * (drawnSquares == 0 ? 1 : madeSquares / drawnSquares);
    }
}
