package org.stockline.engine.network.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.MathArrays;
import org.stockline.api.Policy;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.quadrature.DistributionCurves;
import org.stockline.engine.result.Method;
import org.stockline.engine.scenario.Scenario;

/**
 * How long the orders of each flow wait at a warehouse with one policy, where deliveries keep their order.
 *
 * <p>The position is uniform in steps of the lots' common divisor. An order is covered by what the warehouse had ordered a
 * time s before it, unless the flows have since ordered more than the position of then. With V the longest such s, the
 * order waits (L − V)⁺. V is negative if the purchase that covers it is still to be made, which takes r below minus a step.
 */
public final class WarehouseDelays {
    /** The halvings that find where a distribution function leaves 0. */
    private static final int TRIMS = 4;

    /** A random lead time's demand is averaged over this many of its quantiles. */
    private static final int QUANTILES = 16;

    /** Pairs those with the quantiles of the time since a review, as the points of a lattice. */
    private static final int SHUFFLE = 7;

    private final List<OrderFlow> flows;
    private final GuardedLeadTime supplier;
    private final double reviewPeriod;

    /** The supplier's lead time, plus the time since the last review. */
    private final GuardedLeadTime leadTime;

    private final Accuracy accuracy;
    private final long step;
    private final long[] steps;

    /** The reorder point and the order quantity, in steps. */
    private final long level;

    private final long positions;

    /** Prepares the delays at a warehouse whose lead time and review period are the scenario's. */
    public WarehouseDelays(Scenario warehouse, Policy policy, List<OrderFlow> flows, Accuracy accuracy) {
        this.reviewPeriod = warehouse.reviewPeriod();
        this.supplier = GuardedLeadTime.of(warehouse.leadTime()).forOrder(policy.orderQuantity());
        this.leadTime = reviewPeriod == 0
                ? supplier
                : GuardedLeadTime.of(DelayLaw.uniform(reviewPeriod).plus(supplier));
        this.flows = flows;
        this.accuracy = accuracy;
        this.step = flows.stream().mapToLong(OrderFlow::lot).reduce(policy.orderQuantity(), ArithmeticUtils::gcd);
        this.steps = flows.stream().mapToLong(flow -> flow.lot() / step).toArray();
        this.level = Math.floorDiv(policy.reorderPoint(), step);
        this.positions = policy.orderQuantity() / step;
    }

    /** Returns the units in a step: the greatest common divisor of all order quantities. */
    public long step() {
        return step;
    }

    /** Returns the mean of the supplier's lead time plus the time since the last review. */
    public double meanLeadTime() {
        return leadTime.mean();
    }

    /** Returns whether no order ever waits, to the tolerance of an exact result. */
    public boolean isAmple() {
        // A site's reviews let its orders in a span cover up to one more period of demand.
        double longestReview =
                flows.stream().mapToDouble(OrderFlow::reviewPeriod).max().orElseThrow();
        return Stream.of(leadTime.mean(), leadTime.quantile(1 - Accuracy.FULL.tolerance() / 10))
                .allMatch(span -> isNegligible(uncovered(span + longestReview)));
    }

    /** Returns the delay of each flow, marked as exact. */
    public List<DelayLaw> delays() {
        DistributionCurves curves =
                DelayLaw.isFixed(leadTime) ? coverTimes(leadTime.mean(), leadTime.mean()) : afterRandomLeadTime();
        List<DelayLaw> delays = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            delays.add(
                    curves.at(i, 0) <= Accuracy.FULL.tolerance()
                            ? DelayLaw.none(Method.EXACT)
                            : new DelayLaw(curves.only(i), accuracy.tolerance(), Method.EXACT, 0));
        }
        return delays;
    }

    /** Returns the distribution functions of V − origin, for V up to a longest time. */
    private DistributionCurves coverTimes(double longest, double origin) {

        double first = 0;
        if (level < -1) {
            first = -1 / stepRate();
            while (!isNegligible(uncovered(first))) {
                first *= 2;
            }
        }
        for (int i = 1; i <= TRIMS && level >= -1; i++) {
            double later = first + Math.scalb(longest, -i);
            first = isNegligible(uncovered(later)) ? later : first;
        }
        double[] edges = DoubleStream.of(first, Math.max(first, 0), longest)
                .map(time -> time - origin)
                .distinct()
                .toArray();
        return DistributionCurves.fit(
                x -> uncovered(x + origin), edges, width -> accuracy.tolerance(), accuracy.halvings());
    }

    private double stepRate() {
        return flows.stream().mapToDouble(OrderFlow::unitRate).sum() / step;
    }

    private boolean isNegligible(double[] chances) {
        return StatUtils.max(chances) < accuracy.tolerance() / 10;
    }

    /** P(W &gt; t) = P(L &gt; t + V). The edges double in width, so that a heavy tail takes few. */
    private DistributionCurves afterRandomLeadTime() {
        double mean = leadTime.mean();
        // The lead time's own integrals are good to no more than this.
        double tolerance = Math.max(1e-10, accuracy.tolerance());
        double longest = mean;
        while (leadTime.survival(longest) > accuracy.tolerance() / 10
                && 1 - StatUtils.min(uncovered(longest)) > accuracy.tolerance()) {
            longest *= 2;
        }
        DistributionCurves cover = coverTimes(longest, 0);
        DoubleStream.Builder ends = DoubleStream.builder().add(0);
        double end = mean;
        for (;
                end < Double.MAX_VALUE / 4
                        && end * StatUtils.max(cover.chancesOfOutlasting(leadTime, end)) > tolerance * mean / 10;
                end *= 2) {
            ends.add(end);
        }
        double last = end;
        double[] edges = DoubleStream.concat(
                        ends.add(last).build(),
                        Arrays.stream(leadTime.breakpoints()).filter(time -> time < last))
                .map(time -> 0 - time)
                .sorted()
                .distinct()
                .toArray();
        return DistributionCurves.fit(
                x -> cover.chancesOfOutlasting(leadTime, -x),
                edges,
                width -> tolerance * Math.min(1, mean / width),
                accuracy.halvings());
    }

    /** Returns P(V &lt; span) for each flow. */
    private double[] uncovered(double span) {
        if (span >= 0) {
            return demand(span, OrderFlow::upToOrder).chancesAbove(level, alike(positions));
        }
        // An order that leaves the position below 0 waits until later orders have brought it down to r.
        long below = -1 - level;
        double[] bought = demand(-span, OrderFlow::afterLot).chancesAbove(-1, alike(below));
        return Arrays.stream(bought)
                .map(chance -> (1 - chance) * below / positions)
                .toArray();
    }

    private long[] alike(long value) {
        long[] all = new long[steps.length];
        Arrays.fill(all, value);
        return all;
    }

    private interface OwnView {
        CountLaw lots(OrderFlow flow, double span, double negligible);
    }

    private WarehouseDemand demand(double span, OwnView view) {
        double negligible = accuracy.negligible(steps.length);
        CountLaw[] lots = new CountLaw[steps.length];
        CountLaw[] ownLots = new CountLaw[steps.length];
        for (int i = 0; i < steps.length; i++) {
            lots[i] = flows.get(i).inAnySpan(span, negligible);
            ownLots[i] = view.lots(flows.get(i), span, negligible);
        }
        return new WarehouseDemand(steps, lots, ownLots, accuracy);
    }

    /**
     * What the flows order during the warehouse's lead time.
     *
     * @param steps the law of all their orders, in steps
     * @param shortAtDelivery for each flow, the chance that a purchase which it sets off arrives to find an order waiting
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record LeadTimeOrders(CountLaw steps, double[] shortAtDelivery) {}

    /** Returns the orders during a lead time: exact if that is fixed, and otherwise averaged over its quantiles. */
    public LeadTimeOrders leadTimeOrders() {
        int count = DelayLaw.isFixed(leadTime) ? 1 : QUANTILES;
        // Only the lowest positions lead to a purchase, at the next order or the next review.
        long inReview = Math.round(stepRate() * reviewPeriod);
        long[] lowest = Arrays.stream(steps)
                .map(lot -> Math.min(lot + inReview, positions))
                .toArray();
        CountLaw law = CountLaw.ZERO;
        double[] shortAtDelivery = new double[steps.length];
        for (int i = 0; i < count; i++) {
            double span = count == 1 ? supplier.mean() : supplier.quantile((i + 0.5) / count);
            WarehouseDemand demand = demand(span + reviewPeriod, OrderFlow::upToOrder);
            double sinceReview = reviewPeriod * (i * SHUFFLE % count + 0.5) / count;
            law = law.mixedWith(
                    (reviewPeriod == 0 ? demand : demand(span + sinceReview, OrderFlow::upToOrder)).law(),
                    1.0 / (i + 1));
            shortAtDelivery = MathArrays.ebeAdd(
                    shortAtDelivery, MathArrays.scale(1.0 / count, demand.chancesAbove(level, lowest)));
        }
        return new LeadTimeOrders(law, shortAtDelivery);
    }
}
