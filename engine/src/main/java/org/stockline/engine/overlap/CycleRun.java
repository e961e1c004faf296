package org.stockline.engine.overlap;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.estimate.Baskets;
import org.stockline.engine.estimate.RandomStreams;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.scenario.Scenario;

/**
 * The shelf alone, simulated from order to order and not from customer to customer.
 *
 * <p>The position, stock plus open orders, falls from at most r + Q to r in each cycle. Orders come in lots of Q, so the
 * shelf can be empty at only one position on the way: the multiple of Q. A cycle is therefore two legs, down to that
 * position and on to r, and the time that a leg takes is one gamma draw. Where a sum has a known expectation given the
 * path so far, that is what is added, which removes most of the noise.
 */
final class CycleRun {
    private final long reorderPoint;
    private final long quantity;
    private final long emptyPosition;
    private final double basketEnds;
    private final @Nullable Crowds crowds;
    private final ArrivalTimes times;
    private final UniformRandomProvider crowdDraws;
    private final Baskets baskets;
    private final LeadTime leadTime;
    private final RandomGenerator leadTimes;
    private final double arrivalRate;
    private final Pipeline pipeline = new Pipeline();
    private long position;

    /** In mean gaps between customers. */
    private double now;

    private boolean basketWasCut;

    CycleRun(Scenario scenario, Policy policy, @Nullable Crowds crowds, RandomStreams streams) {
        this.reorderPoint = policy.reorderPoint();
        this.quantity = policy.orderQuantity();
        this.emptyPosition = emptyPosition(policy);
        this.basketEnds = 1 / scenario.demand().meanBasket();
        this.crowds = crowds;
        this.times = new ArrivalTimes(streams.next());
        this.crowdDraws = streams.next();
        this.baskets = new Baskets(scenario.demand().meanBasket(), streams.next());
        this.leadTime = GuardedLeadTime.of(scenario.leadTime());
        this.leadTimes = streams.next()::nextLong;
        this.arrivalRate = scenario.demand().rate();
        this.position = policy.maxStock();
    }

    /** Returns the one position at which the shelf can be empty. */
    static long emptyPosition(Policy policy) {
        return (policy.reorderPoint() / policy.orderQuantity() + 1) * policy.orderQuantity();
    }

    CycleSums play(long cycles) {
        Interruption.check();
        CycleSums sums = new CycleSums();
        sums.cycles = cycles;
        for (long cycle = 0; cycle < cycles; cycle++) {
            playCycle(sums);
        }
        return sums;
    }

    private void playCycle(CycleSums sums) {
        boolean hasLoss = basketWasCut;
        basketWasCut = false;
        if (position > emptyPosition) {
            sellDownTo(emptyPosition, sums);
        }
        double lossChance = 0;
        if (position > reorderPoint) {
            hasLoss |= basketWasCut;
            basketWasCut = false;
            if (isEmpty()) {
                lossChance = waitForDelivery(sums);
            }
            sellDownTo(reorderPoint, sums);
        }
        // What the basket that triggers an order loses belongs to the cycle that the order begins.
        sums.cyclesWithLoss += hasLoss ? 1 : lossChance;
        sums.stockouts += hasLoss || lossChance > 0 ? 1 : 0;
        order(arrivalRate * leadTime.sample(leadTimes), sums);
    }

    /** Moves on to the customer who takes the position to {@code target} or below. */
    private void sellDownTo(long target, CycleSums sums) {
        long units = position - target;
        // The position rests for one gap where it starts, and at each level below if a basket ends there.
        double below = (units - 1) * basketEnds;
        sums.stockedTime += 1 + below;
        sums.positionTime += position + below * (position + target) / 2;
        if (crowds == null) {
            now += times.until(units);
            position = target;
            return;
        }
        now += times.until(crowds.draw(units, crowdDraws.nextFloat()));
        position = target + 1 - baskets.next();
        if (position < pipeline.lotsAtMost() * quantity) {
            long cut = pipeline.receive(now) * quantity - position;
            if (cut > 0) {
                sums.cutFromBaskets += (double) cut;
                position += cut;
                basketWasCut = true;
            }
        }
    }

    private boolean isEmpty() {
        return position == emptyPosition
                && pipeline.lotsAtMost() * quantity >= position
                && pipeline.receive(now) * quantity == position;
    }

    /** Returns the probability that a customer came meanwhile. */
    private double waitForDelivery(CycleSums sums) {
        double due = pipeline.firstDue();
        double wait = due - now;
        now = due;
        sums.emptyTime += wait;
        sums.positionTime += wait * emptyPosition;
        return 1 - Math.exp(-wait);
    }

    private void order(double delay, CycleSums sums) {
        long shortfall = reorderPoint - position;
        int lots = shortfall < quantity ? 1 : (int) shortfall / (int) quantity + 1;
        pipeline.add(now + delay, lots);
        position += lots * quantity;
        sums.ordersByLots.add(lots, 1);
    }
}
