package org.stockline.engine.montecarlo.cycle;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.montecarlo.BasketSampler;
import org.stockline.engine.montecarlo.RandomStreams;
import org.stockline.engine.scenario.Scenario;

/**
 * The shelf alone, simulated from order to order and not from customer to customer.
 *
 * <p>The position, stock plus open orders, falls from at most r + Q to r in each cycle. Orders come in lots of Q, so the
 * shelf can be empty at only one position on the way: the multiple of Q. A cycle is therefore at most two legs, down to that
 * position and on to r, and the time that a leg takes is one gamma draw. Where a sum has a known expectation given the
 * path so far, that is what is added, which removes much of the noise. A {@link BackorderControl} removes most of the rest.
 *
 * <p>With a review period a third leg follows, from r to the next review. It is bounded in time and not in units, so it
 * draws the demand between one delivery and the next.
 */
final class CycleRun {
    private final long reorderPoint;
    private final long quantity;
    private final long emptyPosition;
    private final long emptyLots;
    private final double basketEnds;
    private final @Nullable CustomerCounts customerCounts;
    private final ArrivalTimes times;
    private final UniformRandomProvider counts;
    private final BasketSampler baskets;
    private final LeadTime leadTime;
    private final RandomGenerator leadTimes;
    private final double arrivalRate;
    private final double extraUnits;

    /** In mean gaps between customers; 0 for continuous review. */
    private final double reviewPeriod;

    private final DueOrders pipeline = new DueOrders();
    private final @Nullable BackorderControl control;

    /** Lead times are drawn a block ahead, where the processor can overlap their arithmetic. */
    private final double[] delays = new double[128];

    private int delaysLeft;
    private long position;

    /** In mean gaps between customers. */
    private double now;

    private boolean basketWasCut;

    /** Whether the next unit to sell was wanted by a basket that was cut, so that it waits for a new customer. */
    private boolean resumesBasket;

    CycleRun(
            Scenario scenario,
            Policy policy,
            @Nullable CustomerCounts customerCounts,
            @Nullable BackorderControl control,
            RandomStreams streams) {
        this.control = control;
        this.reorderPoint = policy.reorderPoint();
        this.quantity = policy.orderQuantity();
        this.emptyPosition = emptyPosition(policy);
        this.emptyLots = emptyPosition / quantity;
        this.basketEnds = 1 / scenario.demand().meanBasket();
        this.customerCounts = customerCounts;
        this.times = new ArrivalTimes(streams.next());
        this.counts = streams.next();
        this.baskets = new BasketSampler(scenario.demand().meanBasket(), streams.next());
        this.leadTime = GuardedLeadTime.of(scenario.leadTime());
        this.leadTimes = streams.next()::nextLong;
        this.arrivalRate = scenario.demand().rate();
        this.extraUnits = scenario.demand().meanBasket() - 1;
        this.reviewPeriod = arrivalRate * scenario.reviewPeriod();
        this.position = policy.maxStock();
    }

    /** Returns the one position at which the shelf can be empty. */
    static long emptyPosition(Policy policy) {
        return (policy.reorderPoint() / policy.orderQuantity() + 1) * policy.orderQuantity();
    }

    /** Plays some more cycles, and adds them to the sums. */
    void play(long cycles, CycleSums sums) {
        Interruption.check();
        sums.cycles += cycles;
        for (long cycle = 0; cycle < cycles; cycle++) {
            playCycle(sums);
        }
    }

    private void playCycle(CycleSums sums) {
        boolean hasLoss = basketWasCut;
        basketWasCut = false;
        // Until the next order the open ones only become fewer, so most cycles cannot empty the shelf above r.
        boolean mayEmpty = pipeline.hasOpen(emptyLots, now);
        if (position > emptyPosition && (mayEmpty || (control != null && control.mayBeShort()))) {
            sellDownTo(emptyPosition, sums);
            if (control != null && position > reorderPoint) {
                sums.surprise += control.surpriseAt(position);
            }
        }
        double lossChance = 0;
        if (position > reorderPoint) {
            hasLoss |= basketWasCut;
            basketWasCut = false;
            if (mayEmpty && position == emptyPosition && pipeline.hasOpen(emptyLots, now)) {
                lossChance = waitForDelivery(sums);
            }
            sellDownTo(reorderPoint, sums);
        }
        // Under continuous review, what the basket that triggers an order loses belongs to the next cycle.
        if (reviewPeriod > 0) {
            hasLoss |= sellUntilReview(sums) || basketWasCut;
            basketWasCut = false;
        }
        sums.cyclesWithLoss += hasLoss ? 1 : lossChance;
        sums.stockouts += hasLoss || lossChance > 0 ? 1 : 0;
        order(nextLeadTime(), sums);
    }

    private double nextLeadTime() {
        if (delaysLeft == 0) {
            for (; delaysLeft < delays.length; delaysLeft++) {
                delays[delaysLeft] = arrivalRate * leadTime.sample(leadTimes);
            }
        }
        return delays[--delaysLeft];
    }

    /** Moves on to the customer who takes the position to {@code target} or below. */
    private void sellDownTo(long target, CycleSums sums) {
        long units = position - target;
        // The position rests for one gap where it starts, and at each level below if a basket ends there.
        double below = (units - 1) * basketEnds;
        sums.stockedTime += 1 + below;
        sums.positionTime += position + below * (position + target) / 2;
        if (customerCounts == null) {
            sellTo(units);
            position = target;
            return;
        }
        int customers = customerCounts.draw(units, counts.nextFloat());
        if (resumesBasket) {
            resumesBasket = false;
            now += times.until(1);
            customers--;
        }
        if (customers > 0) {
            sellTo(customers);
        }
        position = target + 1 - baskets.next();
        if (position <= pipeline.lotsAtMost() * quantity) {
            long cut = pipeline.receive(now) * quantity - position;
            if (cut >= 0) {
                // The control counts the mean rest of a basket, and follows this sum closely only if it does too.
                sums.cutFromBaskets += control == null ? (double) cut : extraUnits;
                position += cut;
                basketWasCut = cut > 0;
                resumesBasket = cut > 0 && control != null;
            }
        }
    }

    private void sellTo(long customers) {
        double time = times.until(customers);
        now += time;
        if (control != null) {
            control.advance(time);
        }
    }

    /** Moves on to the next review, and returns whether a unit was lost on the way. */
    private boolean sellUntilReview(CycleSums sums) {
        // The second term caps the wait where the period is too short for the clock's digits.
        double review = Math.min((Math.floor(now / reviewPeriod) + 1) * reviewPeriod, now + reviewPeriod);
        boolean hasLoss = false;
        while (now < review) {
            long stock = position - pipeline.receive(now) * quantity;
            double end = Math.min(review, pipeline.firstDue());
            hasLoss |= sellFor(end - now, stock, sums);
            now = end;
        }
        return hasLoss;
    }

    /** Sells from a stock for a time without deliveries, and returns whether a unit was lost. */
    private boolean sellFor(double time, long stock, CycleSums sums) {
        long customers = PoissonCounts.draw(time, counts);
        long wanted = customers;
        if (customers > 0 && extraUnits > 0) {
            wanted += PoissonCounts.draw(extraUnits * times.until(customers), counts);
        }
        long sold = Math.min(stock, wanted);
        // Given both counts, the i-th unit is wanted on average at first + (i − 1)·spacing.
        double first = time / (double) (customers + 1);
        double spacing = wanted > 1 ? first * (double) (customers - 1) / (double) (wanted - 1) : 0;
        double stocked = sold < stock ? time : stock == 0 ? 0 : first + (sold - 1) * spacing;
        position -= sold;
        sums.stockedTime += stocked;
        sums.emptyTime += time - stocked;
        sums.positionTime += time * position + sold * (first + (sold - 1) * spacing / 2);
        sums.cutFromBaskets += sold == stock && stock > 0 ? extraUnits : 0;
        return wanted > sold;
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
        if (control != null) {
            control.add(delay, lots);
            sums.surprise += control.surpriseAt(position);
        }
    }
}
