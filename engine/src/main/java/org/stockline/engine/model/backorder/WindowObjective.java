package org.stockline.engine.model.backorder;

import java.util.Optional;
import org.stockline.api.Policy;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.LinearObjective;

/**
 * A linear cost with backorders, in money per time: (K(Q) + Σ g(y))/Q over the window y = r + 1 … r + Q, plus a constant.
 * Here g(y) is the cost of holding, owing and running short at the position y, and K(Q)/Q that of ordering.
 *
 * <p>With a cost for each unit backordered, g can have several valleys, so the bounds assume no shape of it. They use
 * only that stock and backorders are convex in y, that shortages fall, and that K is concave.
 */
final class WindowObjective implements LinearObjective.WithOptimum {
    /** A box that ends this many times higher than it begins is bounded without reading its far end. */
    private static final int FAR_END_RATIO = 4;

    private final BackorderModel model;
    private final FeasibleRegion region;
    private final ServiceTargets targets;
    private final PositionRates rates;
    private final boolean endless;
    private boolean proven = true;

    WindowObjective(BackorderModel model, LinearCost cost, FeasibleRegion region) {
        this.model = model;
        this.region = region;
        this.targets = new ServiceTargets(model, region);
        this.rates = PositionRates.of(cost, model.unitRate());
        this.endless = BackorderModel.allowsEndlessBacklog(cost, region);
    }

    /**
     * Where waiting is free, positions up to 0 all cost the same as never ordering does. A policy that is cheaper than
     * that gains by dropping them, so its r is at least minus the least quantity; and no other can be the best.
     */
    @Override
    public Optional<Policy> optimum() {
        long lowest = (endless ? region.withShortBacklog() : region).minReorderPoint();
        Optional<Policy> grown = byGrowingWindow(lowest);
        if (grown.isPresent()) {
            return grown;
        }
        BestFirstSearch search = new BestFirstSearch(model, this, region);
        Optional<Policy> best = search.run(lowest);
        proven = search.isProven();
        return best;
    }

    @Override
    public boolean wasProven() {
        return proven;
    }

    /** A small item's optimum takes a fraction of the time this way, unless a constraint that it ignores binds. */
    private Optional<Policy> byGrowingWindow(long lowestPoint) {
        double quantity = Math.max((double) region.minQuantity(), Math.sqrt(2 * rates.allOrders() / rates.holding()));
        double size = 2.0 * model.scale() + quantity;
        if (!(size < PositionTable.MOST_POSITIONS) || region.maxReorderPoint() < FeasibleRegion.UNLIMITED) {
            return Optional.empty();
        }
        return new GrowingWindow(model.table((int) size), rates, region)
                .run(lowestPoint)
                .filter(policy -> policy.maxStock() <= region.maxStock()
                        && targets.mayBeMet(policy.reorderPoint(), policy.orderQuantity(), policy.orderQuantity()));
    }

    @Override
    public double cost(long reorderPoint, long quantity) {
        return rates.constant() + (ordering(quantity) + windowCost(reorderPoint, reorderPoint + quantity)) / quantity;
    }

    /** It is infinite where no policy in the box meets the targets. */
    @Override
    public double bound(long lowestPoint, long highestPoint, long least, long most) {
        long lowTop = lowestPoint + least;
        long near = FAR_END_RATIO * Math.max(model.scale(), lowTop);
        boolean endsFar = highestPoint + most > near;
        if (endsFar
                ? !mayMeetTargetsFarUp(highestPoint, least, most, near)
                : !targets.mayBeMet(highestPoint, least, most)) {
            return Double.POSITIVE_INFINITY;
        }
        double bound = endsFar || lowestPoint < 0 ? steadyDemandBound(highestPoint, least, most) : 0;
        if (endsFar && lowTop > FAR_END_RATIO * model.scale()) {
            double meanNetStock = lowestPoint + (least + 1) / 2.0 - model.leadTimeDemand();
            return rates.constant() + Math.max(bound, rates.holding() * meanNetStock + ordering(most) / most);
        }
        return rates.constant()
                + Math.max(
                        bound,
                        highestPoint <= lowTop
                                ? sharedWindowBound(lowestPoint, highestPoint, least, most, endsFar)
                                : cornerBound(lowestPoint, highestPoint, least, most, endsFar));
    }

    /** The longest window is short of at least the units in its part below {@code near}. */
    private boolean mayMeetTargetsFarUp(long highestPoint, long least, long most, long near) {
        if (!region.hasServiceTarget() || highestPoint >= near) {
            return true;
        }
        return 1 - model.shortSum(highestPoint, near) / most >= region.minFillRate()
                && targets.mayMeetServiceLevel(highestPoint, least, most);
    }

    /** Takes the stock at the box's lowest corner, and all else at its highest; or else the cheapest position. */
    private double cornerBound(long lowestPoint, long highestPoint, long least, long most, boolean endsFar) {
        double ordering = ordering(most) / most;
        double bound = ordering;
        for (BackorderModel.WeightedCase each : model.cases()) {
            PositionSums sums = each.sums();
            bound += each.weight() * rates.holding() * sums.heldSum(lowestPoint, lowestPoint + least) / least;
            if (!endsFar) {
                bound += shortageCost(each, highestPoint, highestPoint + most) / most;
            }
        }
        return endsFar ? bound : Math.max(bound, ordering + leastCost(lowestPoint, highestPoint + most));
    }

    /**
     * Prices the positions that all windows in the box share exactly, and the others at their least. What is left is a
     * concave function over Q, which is least at an end. The error shrinks as the square of the box.
     */
    private double sharedWindowBound(long lowestPoint, long highestPoint, long least, long most, boolean endsFar) {
        long lowTop = lowestPoint + least;
        double sum = windowCost(highestPoint, lowTop);
        if (highestPoint == lowestPoint && most == least) {
            return (ordering(least) + sum) / least;
        }
        double above = endsFar ? leastHolding(lowTop) : leastCost(lowTop, highestPoint + most);
        if (highestPoint > lowestPoint) {
            sum += (highestPoint - lowestPoint) * Math.min(above, leastCost(lowestPoint, highestPoint));
        }
        double atLeast = (ordering(least) + sum) / least;
        return most == least ? atLeast : Math.min(atLeast, (ordering(most) + sum + (most - least) * above) / most);
    }

    /**
     * Bounds the cost by that of a demand that never varies (Jensen's inequality), which rules out long windows however
     * low they begin. With x the share of positions above 0, it is convex in x and rises with Q.
     */
    private double steadyDemandBound(long highestPoint, long least, long most) {
        double q = (double) least;
        double fewest = region.minServiceLevel() > 0 ? 1 : region.minFillRate();
        double highest = Math.min(1, Math.min(region.maxStock() / q, 1 + (double) highestPoint / most));
        double unstocked = model.leadTimeDemand() / q;
        // The valley lies where holding balances either both costs of shortage, or the one for each unit alone.
        double withBoth = (rates.holding() * unstocked + rates.owing() * (1 - 1 / q) + rates.allShort() / q)
                / (rates.holding() + rates.owing());
        double withOne = unstocked + rates.allShort() / (rates.holding() * q);
        double first = rates.holding() == 0 ? highest : Math.min(highest, Math.max(fewest, withBoth));
        double second = rates.holding() == 0 ? highest : Math.min(highest, Math.max(fewest, withOne));
        return ordering(most) / most + Math.min(steadyDemandCost(first, q), steadyDemandCost(second, q));
    }

    private double steadyDemandCost(double shareAboveZero, double quantity) {
        double held = Math.max(0, shareAboveZero - model.leadTimeDemand() / quantity);
        double owed = Math.max(0, 1 - 1 / quantity - shareAboveZero);
        return quantity / 2 * (rates.holding() * held * held + rates.owing() * owed * owed)
                + rates.allShort() * (1 - shareAboveZero);
    }

    /** Returns K(Q). */
    private double ordering(long quantity) {
        double share = 0;
        for (BackorderModel.WeightedCase each : model.cases()) {
            share += each.unitShare() * each.sums().reviews().shareWithin(quantity);
        }
        return rates.allOrders() * share;
    }

    /** Returns Σ g(y) over the positions from + 1 … to. */
    private double windowCost(long from, long to) {
        double sum = 0;
        for (BackorderModel.WeightedCase each : model.cases()) {
            sum += each.weight() * rates.holding() * each.sums().heldSum(from, to) + shortageCost(each, from, to);
        }
        return sum;
    }

    private double shortageCost(BackorderModel.WeightedCase each, long from, long to) {
        return (rates.owing() == 0
                        ? 0
                        : each.weight() * rates.owing() * each.sums().owedSum(from, to))
                + (rates.allShort() == 0
                        ? 0
                        : each.unitShare() * rates.allShort() * each.sums().shortSum(from, to));
    }

    /** Returns the least cost of holding at any position above this one. */
    private double leastHolding(long position) {
        double stock = 0;
        if (position >= 0) {
            for (BackorderModel.WeightedCase each : model.cases()) {
                UnitDemand units = each.sums().units();
                stock += each.weight() * (position + 1 - units.mean() + units.loss(position) - units.tail(position));
            }
        }
        return rates.holding() * Math.max(0, stock);
    }

    /**
     * Returns a floor under g on the positions from + 1 … to. The cost of holding and owing is convex, so it lies above
     * its tangents at both ends; that of running short is least at the top.
     */
    private double leastCost(long from, long to) {
        double first = leastHolding(from);
        double last = 0;
        double tailAtFirst = 0;
        double tailAtLast = 0;
        double runningShort = 0;
        for (BackorderModel.WeightedCase each : model.cases()) {
            UnitDemand units = each.sums().units();
            first += each.weight() * rates.owing() * (units.loss(from) - units.tail(from));
            double held = to <= 0 ? 0 : Math.max(0, to - each.sums().mean() + units.loss(to));
            last += each.weight() * (rates.holding() * held + rates.owing() * units.loss(to));
            tailAtFirst += each.weight() * units.tail(from);
            tailAtLast += each.weight() * units.tail(to);
            runningShort += each.unitShare() * rates.allShort() * units.shortChance(to);
        }
        double firstSlope = rates.holding() - (rates.holding() + rates.owing()) * tailAtFirst;
        double lastSlope = rates.holding() - (rates.holding() + rates.owing()) * tailAtLast;
        if (firstSlope >= 0 || lastSlope <= 0) {
            return (firstSlope >= 0 ? first : last) + runningShort;
        }
        double crossing =
                (first * lastSlope - firstSlope * (last - lastSlope * (to - from - 1))) / (lastSlope - firstSlope);
        return Math.max(0, crossing) + runningShort;
    }
}
