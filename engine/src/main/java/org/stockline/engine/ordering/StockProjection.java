package org.stockline.engine.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;

/**
 * Carries the law of a shelf's stock forward through demand and deliveries, under lost sales: after each stretch of
 * demand it is cut at zero. The idea is van Jaarsveld and Arts's projected inventory level. Thread-safe.
 */
final class StockProjection {
    /** Lattice steps to a standard deviation of demand in a decision; finer ones changed no cost by 0.1%. */
    private static final int STEPS = 10;

    /** The same for the stock that is reported. */
    private static final int FINE_STEPS = 200;

    private static final int MOST_CACHED = 512;

    /** The stock just before a new order arrives, in one case of demand and one outcome of the deliveries. */
    record AtArrival(int demandCase, double weight, LatticeLaw stock, ReviewInterval interval, double cover) {

        /** Returns the units lost in the time for which an order of this size answers. */
        double lost(double order) {
            double lost = 0;
            for (int i = 0; i < stock.mass.length; i++) {
                lost += stock.mass[i] * interval.lost(stock.origin + i * stock.step + order);
            }
            return lost;
        }

        /** Returns the stock held in that time, in units × time. */
        double held(double order) {
            double held = 0;
            for (int i = 0; i < stock.mass.length; i++) {
                held += stock.mass[i] * interval.held(stock.origin + i * stock.step + order);
            }
            return held * cover;
        }
    }

    private record Stretch(double customers, double meanBasket, double step) {}

    private final List<DemandCase> cases;
    private final double meanLeadTime;
    private final double reviewPeriod;
    private final DeliveryTimes times;
    private final Map<Stretch, LatticeLaw> demands = new ConcurrentHashMap<>();
    private final Map<Stretch, ReviewInterval> intervals = new ConcurrentHashMap<>();

    StockProjection(Demand demand, double meanLeadTime, DeliveryTimes times, double reviewPeriod) {
        this.cases = demand.cases();
        this.meanLeadTime = meanLeadTime;
        this.times = times;
        this.reviewPeriod = reviewPeriod;
    }

    double meanLeadTime() {
        return meanLeadTime;
    }

    DeliveryTimes times() {
        return times;
    }

    /** Frees the laws of demand that were kept for the next review. */
    void releaseTables() {
        demands.clear();
        intervals.clear();
    }

    List<DemandCase> cases() {
        return cases;
    }

    /**
     * Returns all that may be on the shelf when an order of now arrives. The weights sum to 1.
     *
     * @param spacing the usual time from one order to the next
     */
    List<AtArrival> atArrival(ShelfState state, double spacing) {
        List<AtArrival> parts = new ArrayList<>();
        for (DeliveryTimes.Outcome outcome : times.inTurn(state.ages(), reviewPeriod, spacing)) {
            Interruption.check();
            double afterArrival = state.profile().usualTime(outcome.arrival(), outcome.cover());
            for (int each = 0; each < cases.size(); each++) {
                Demand demand = cases.get(each).demand();
                ReviewInterval interval = cached(intervals, stretch(demand, afterArrival), this::interval);
                LatticeLaw stock = left(state, outcome, demand, step(demand, state, outcome, STEPS));
                parts.add(new AtArrival(
                        each, outcome.weight() * cases.get(each).weight(), stock, interval, outcome.cover()));
            }
        }
        return parts;
    }

    /** Returns the mean stock just before an order of now arrives. Orders that are placed later do not count. */
    double meanStock(ShelfState state) {
        double mean = 0;
        for (DeliveryTimes.Outcome outcome : times.independent(state.ages())) {
            Interruption.check();
            for (DemandCase each : cases) {
                double step = step(each.demand(), state, outcome, times.isFixed() ? FINE_STEPS : STEPS);
                mean += outcome.weight()
                        * each.weight()
                        * left(state, outcome, each.demand(), step).mean();
            }
        }
        return Math.max(0, mean);
    }

    /** Returns whether {@link #meanStock} follows every unit, at known times. */
    boolean isExact(ShelfState state) {
        double time = state.profile().usualTime(0, meanLeadTime);
        return times.isFixed() && cases.stream().allMatch(each -> step(each.demand(), time, FINE_STEPS) == 1);
    }

    /** Returns the mean units demanded until an order of now arrives. */
    double meanDemand(DemandProfile profile) {
        double time = profile.isFlat()
                ? meanLeadTime
                : times.independent(new double[0]).stream()
                        .mapToDouble(outcome -> outcome.weight() * profile.usualTime(0, outcome.arrival()))
                        .sum();
        return time
                * cases.stream()
                        .mapToDouble(each -> each.weight() * each.demand().unitRate())
                        .sum();
    }

    private LatticeLaw left(ShelfState state, DeliveryTimes.Outcome outcome, Demand demand, double step) {
        double[] due = outcome.open();
        Integer[] byTime = new Integer[due.length];
        Arrays.setAll(byTime, order -> order);
        Arrays.sort(byTime, Comparator.comparingDouble(order -> due[order]));
        LatticeLaw stock = LatticeLaw.certain(state.stock(), step);
        double now = 0;
        for (int order : byTime) {
            if (due[order] <= outcome.arrival()) {
                stock = afterDemand(stock, demand, state.profile().usualTime(now, due[order] - now))
                        .plus(state.quantities()[order]);
                now = due[order];
            }
        }
        return afterDemand(stock, demand, state.profile().usualTime(now, outcome.arrival() - now));
    }

    private LatticeLaw afterDemand(LatticeLaw stock, Demand demand, double time) {
        return time == 0 ? stock : stock.less(law(new Stretch(demand.rate() * time, demand.meanBasket(), stock.step)));
    }

    /** Returns the law of the units that are demanded in a time. */
    LatticeLaw demandIn(Demand demand, double time) {
        return law(stretch(demand, time));
    }

    private LatticeLaw law(Stretch stretch) {
        return cached(demands, stretch, key -> LatticeLaw.demand(key.customers, key.meanBasket, key.step));
    }

    private ReviewInterval interval(Stretch stretch) {
        return new ReviewInterval(law(stretch), stretch.meanBasket);
    }

    private static Stretch stretch(Demand demand, double time) {
        return new Stretch(demand.rate() * time, demand.meanBasket(), step(demand, time, STEPS));
    }

    private static double step(Demand demand, ShelfState state, DeliveryTimes.Outcome outcome, int steps) {
        return step(demand, state.profile().usualTime(0, outcome.arrival()), steps);
    }

    /** A rare basket has a small standard deviation and yet a long tail, so the step is not far below a basket. */
    private static double step(Demand demand, double time, int steps) {
        double basket = demand.meanBasket();
        return Math.ceil((Math.sqrt(demand.unitRate() * time * (2 * basket - 1)) + basket) / steps);
    }

    private static <V> V cached(Map<Stretch, V> cache, Stretch stretch, Function<Stretch, V> compute) {
        V known = cache.get(stretch);
        if (known == null) {
            known = compute.apply(stretch);
            if (cache.size() >= MOST_CACHED) {
                cache.clear();
            }
            cache.put(stretch, known);
        }
        return known;
    }
}
