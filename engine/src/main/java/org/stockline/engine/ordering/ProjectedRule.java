package org.stockline.engine.ordering;

import java.util.List;
import org.stockline.engine.guard.Bisection;

/**
 * Orders by the stock that is projected for the order's arrival. The next order can come one review later, so this one
 * answers for that review period: let G(q) be the stock held in it, plus a penalty on each unit lost. G is convex. The
 * rule orders if one lot lowers G, as is optimal for batches under backorders (Veinott 1965), and then the q with the least
 * G, but at least the lot. That is about a quantile of the period's demand less the projected stock. Thread-safe.
 */
public final class ProjectedRule {
    /** Costs this close are equal, so that rounding in an empty tail orders nothing. */
    private static final double TIE = 1e-12;

    private final StockProjection projection;
    private final double unitRate;
    private final double reviewPeriod;
    private final double penalty;
    private final OrderSizes sizes;

    /** The penalty is the stock, in units × time, that one lost unit is worth. */
    ProjectedRule(StockProjection projection, double unitRate, double reviewPeriod, double penalty, OrderSizes sizes) {
        this.projection = projection;
        this.unitRate = unitRate;
        this.reviewPeriod = reviewPeriod;
        this.penalty = penalty;
        this.sizes = sizes;
    }

    ProjectedRule withPenalty(double other) {
        return new ProjectedRule(projection, unitRate, reviewPeriod, other, sizes);
    }

    ProjectedRule withLot(long lot) {
        return new ProjectedRule(projection, unitRate, reviewPeriod, penalty, sizes.withLot(lot));
    }

    StockProjection projection() {
        return projection;
    }

    double penalty() {
        return penalty;
    }

    OrderSizes sizes() {
        return sizes;
    }

    /** Returns the usual time from one order to the next. */
    double spacing() {
        return Math.max(reviewPeriod, (double) sizes.smallest() / unitRate);
    }

    /** Frees what speeds up the next order, which may be a megabyte. */
    public void releaseTables() {
        projection.releaseTables();
    }

    /** Returns the units to order now. */
    public long order(ShelfState state) {
        return order(state, projection.atArrival(state, spacing()));
    }

    /** Returns the mean stock just before an order of now arrives, as the decision sees it. */
    public double stockAtArrival(ShelfState state) {
        return Math.max(
                0,
                projection.atArrival(state, spacing()).stream()
                        .mapToDouble(part -> part.weight() * part.stock().mean())
                        .sum());
    }

    long order(ShelfState state, List<StockProjection.AtArrival> parts) {
        double factor = state.profile().usualTime(projection.meanLeadTime(), spacing()) / spacing();
        long smallest = sizes.forDemandTimes(factor).smallest();
        if (!gains(parts, 0, smallest)) {
            return 0;
        }
        long pack = sizes.pack();
        long tooFew = smallest / pack - 1;
        long enough = Math.max(smallest, (long) (unitRate * reviewPeriod)) / pack;
        while (gains(parts, enough * pack, pack)) {
            tooFew = enough;
            enough *= 2;
        }
        return sizes.fitting(
                pack * Bisection.first(tooFew, enough, packs -> !gains(parts, packs * pack, pack)), state.position());
    }

    /** Returns whether so many more units make an order cheaper. */
    private boolean gains(List<StockProjection.AtArrival> parts, long order, long more) {
        return cost(parts, (double) (order + more)) < cost(parts, (double) order) * (1 - TIE);
    }

    private double cost(List<StockProjection.AtArrival> parts, double order) {
        double cost = 0;
        for (StockProjection.AtArrival part : parts) {
            cost += part.weight() * (part.held(order) + penalty * part.lost(order));
        }
        return cost;
    }
}
