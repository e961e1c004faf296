package org.stockline.engine.network.delay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.quadrature.ChebyshevCurves;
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
    /** The search for where a distribution function leaves 0 takes no stride below the longest time over this. */
    private static final int FINEST_TRIM = 20;

    private static final int FEW_JUMPS = 3;

    /** The law of a random lead time's orders is averaged over this many of its quantiles. */
    private static final int QUANTILES = 89;

    /** Pairs those with the quantiles of the time since a review, as the points of a lattice. */
    private static final int SHUFFLE = 55;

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

    /** Whether the position is a multiple of the step. A rest stays on the shelf until an order waits. */
    private final boolean hasNoRest;

    private final Work ofDelays;

    // The end of a search asks for these several times, on its one thread.
    private double emptyChance = Double.NaN;
    private double @Nullable [] shortAtDelivery;

    /** The law of the orders in a span up to one of each flow's own; in a negative span, of those after it. */
    private final BiFunction<Double, Work, WarehouseDemand> demand;

    /** Prepares the delays at a warehouse whose lead time and review period are the scenario's. */
    public WarehouseDelays(
            Scenario warehouse, Policy policy, List<OrderFlow> flows, Accuracy accuracy, DemandMemo memo) {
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
        this.hasNoRest = policy.reorderPoint() % step == 0;
        this.ofDelays = new Work(accuracy.mostTerms());
        this.demand = memo.laws(flows, step, accuracy, this::newDemand);
    }

    /** Returns the terms that {@link #delays} has taken. */
    public double work() {
        return ofDelays.spent();
    }

    public Accuracy accuracy() {
        return accuracy;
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
        Work work = new Work(Work.MOST_TERMS);
        // A site's reviews let its orders in a span cover up to one more period of demand.
        double longestReview =
                flows.stream().mapToDouble(OrderFlow::reviewPeriod).max().orElseThrow();
        return Stream.of(leadTime.mean(), supplier.quantile(1 - Accuracy.FULL.tolerance() / 10) + reviewPeriod)
                .allMatch(span -> stepRate() * span < level + 1 && isNegligible(uncovered(span + longestReview, work)));
    }

    /** Returns the delay of each flow, marked as exact. */
    public List<DelayLaw> delays() {
        DistributionCurves curves = DelayLaw.isFixed(leadTime)
                ? coverTimes(leadTime.mean(), leadTime.mean(), ofDelays)
                : afterRandomLeadTime(ofDelays);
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
    private DistributionCurves coverTimes(double longest, double origin, Work work) {
        double first = 0;
        if (level < -1) {
            first = -1 / stepRate();
            while (!isNegligible(uncovered(first, work))) {
                first *= 2;
            }
        }
        // A rough start is enough, and lets near policies share their spans.
        for (double stride = longest / 2;
                level >= -1 && stride > Math.max((longest - first) / 5, longest / FINEST_TRIM);
                stride /= 2) {
            double later = first + stride;
            first = isNegligible(uncovered(later, work)) ? later : first;
        }
        double[] edges = DoubleStream.of(first, Math.max(first, 0), longest)
                .map(time -> time - origin)
                .distinct()
                .toArray();
        return fitted(x -> uncovered(x + origin, work), edges);
    }

    private DistributionCurves fitted(DoubleFunction<double[]> chances, double[] edges) {
        return DistributionCurves.fit(
                new ChebyshevCurves(chances, edges, accuracy.tolerance(), accuracy.halvings(), accuracy.points()),
                edges,
                width -> accuracy.tolerance(),
                accuracy.halvings());
    }

    private double stepRate() {
        return flows.stream().mapToDouble(OrderFlow::unitRate).sum() / step;
    }

    private boolean isNegligible(double[] chances) {
        return StatUtils.max(chances) < accuracy.tolerance() / 10;
    }

    /** P(W &gt; t) = P(L &gt; t + V). The edges double in width, so that a heavy tail takes few. */
    private DistributionCurves afterRandomLeadTime(Work work) {
        double mean = leadTime.mean();
        // The lead time's own integrals are good to no more than this.
        double tolerance = Math.max(1e-10, accuracy.tolerance());
        double longest = longestThatMatters(leadTime, span -> uncovered(span, work));
        // Nested integrals over the review and the supplier would be slow, so the review goes into V first.
        boolean inTwoSteps = reviewPeriod > 0 && !DelayLaw.isFixed(supplier);
        DistributionCurves cover = inTwoSteps
                ? lessReview(coverTimes(longest + reviewPeriod, 0, work), longest, tolerance)
                : coverTimes(longest, 0, work);
        GuardedLeadTime rest = inTwoSteps ? supplier : leadTime;
        DoubleStream.Builder ends = DoubleStream.builder().add(0);
        double end = mean;
        for (;
                end < Double.MAX_VALUE / 4
                        && end * StatUtils.max(cover.chancesOfOutlasting(rest, end)) > tolerance * mean / 10;
                end *= 2) {
            ends.add(end);
        }
        double last = end;
        // A search passes over many small jumps, as it does over whole lots.
        double[] breakpoints = rest.breakpoints();
        double[] edges = DoubleStream.concat(
                        ends.add(last).build(),
                        Arrays.stream(
                                        breakpoints.length > FEW_JUMPS && Double.isFinite(accuracy.bandwidth())
                                                ? new double[0]
                                                : breakpoints)
                                .filter(time -> time < last))
                .map(time -> 0 - time)
                .sorted()
                .distinct()
                .toArray();
        return DistributionCurves.fit(
                x -> cover.chancesOfOutlasting(rest, -x),
                edges,
                width -> tolerance * Math.min(1, mean / width),
                accuracy.halvings());
    }

    /** Returns the distribution functions of V less the time since the last review, up to a longest time. */
    private DistributionCurves lessReview(DistributionCurves cover, double longest, double tolerance) {
        GuardedLeadTime sinceReview = GuardedLeadTime.of(DelayLaw.uniform(reviewPeriod));
        double first = cover.edges().findFirst().orElseThrow();
        double[] edges = DoubleStream.of(first, Math.max(first, 0))
                .flatMap(edge -> DoubleStream.of(edge - reviewPeriod, edge))
                .filter(edge -> edge < longest)
                .toArray();
        return DistributionCurves.fit(
                x -> cover.chancesOfOutlasting(sinceReview, -x),
                DoubleStream.concat(Arrays.stream(edges), DoubleStream.of(longest))
                        .sorted()
                        .distinct()
                        .toArray(),
                width -> tolerance,
                accuracy.halvings());
    }

    /** Returns P(V &lt; span) for each flow. */
    private double[] uncovered(double span, Work work) {
        if (span >= 0) {
            return demand.apply(span, work).chancesAbove(level, alike(positions), work);
        }
        // An order that leaves the position below 0 waits until later orders have brought it down to r.
        long below = -1 - level;
        double[] bought = demand.apply(span, work).chancesAbove(-1, alike(below), work);
        return Arrays.stream(bought)
                .map(chance -> (1 - chance) * below / positions)
                .toArray();
    }

    private long[] alike(long value) {
        long[] all = new long[steps.length];
        Arrays.fill(all, value);
        return all;
    }

    private WarehouseDemand newDemand(double span, Work work) {
        CountLaw[] lots = new CountLaw[steps.length];
        CountLaw[] ownLots = new CountLaw[steps.length];
        for (int i = 0; i < steps.length; i++) {
            work.spend(flows.get(i).terms(Math.abs(span)));
            FlowLots flow = new FlowLots(flows.get(i), accuracy.negligible(steps.length));
            lots[i] = flow.inAnySpan(Math.abs(span));
            ownLots[i] = span < 0 ? flow.afterLot(-span) : flow.upToOrder(span);
        }
        return new WarehouseDemand(steps, lots, ownLots, accuracy);
    }

    /** Returns the chance that an order of each flow waits at all. */
    public double[] chancesOfWaiting() {
        return meanOver(leadTime, this::uncovered);
    }

    /** Returns the chance that no unit is free. */
    public double emptyChance() {
        if (Double.isNaN(emptyChance)) {
            long empty = hasNoRest ? level - 1 : level;
            double[] chance = meanOver(leadTime, (span, work) ->
                    new double[] {demand.apply(span, work).chanceAbove(empty, positions, work)});
            emptyChance = chance[0];
        }
        return emptyChance;
    }

    /** Returns, for each flow, the chance that a purchase which it sets off arrives to find an order waiting. */
    public double[] shortAtDelivery() {
        if (shortAtDelivery == null) {
            // Only the lowest positions lead to a purchase, at the next order or the next review.
            long inReview = Math.round(stepRate() * reviewPeriod);
            long[] lowest = Arrays.stream(steps)
                    .map(lot -> Math.min(lot + inReview, positions))
                    .toArray();
            shortAtDelivery = meanOver(
                    supplier,
                    (span, work) -> demand.apply(span + reviewPeriod, work).chancesAbove(level, lowest, work));
        }
        return shortAtDelivery.clone();
    }

    /** Returns the means over a lead time of chances that rise with its length, to 1. */
    private double[] meanOver(GuardedLeadTime length, BiFunction<Double, Work, double[]> counted) {
        Work work = new Work(Work.MOST_TERMS);
        DoubleFunction<double[]> chances = span -> counted.apply(span, work);
        return DelayLaw.isFixed(length)
                ? chances.apply(length.mean())
                : fitted(chances, new double[] {0, longestThatMatters(length, chances)})
                        .chancesOfOutlasting(length, 0);
    }

    private double longestThatMatters(GuardedLeadTime length, DoubleFunction<double[]> chances) {
        double longest = length.mean();
        while (length.survival(longest) * (1 - StatUtils.min(chances.apply(longest))) > accuracy.tolerance() / 10) {
            longest *= 1.5;
        }
        return longest;
    }

    /** Returns the law of the steps ordered during a lead time: exact if that is fixed, and otherwise averaged over its quantiles. */
    public CountLaw leadTimeOrders() {
        int count = DelayLaw.isFixed(leadTime) ? 1 : QUANTILES;
        Work work = new Work(Work.MOST_TERMS);
        CountLaw law = CountLaw.ZERO;
        for (int i = 0; i < count; i++) {
            double span = count == 1 ? supplier.mean() : supplier.quantile((i + 0.5) / count);
            double sinceReview = reviewPeriod * (i * SHUFFLE % count + 0.5) / count;
            law = law.mixedWith(newDemand(span + sinceReview, work).law(work), 1.0 / (i + 1));
        }
        return law;
    }
}
