package org.stockline.engine.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.stockline.engine.montecarlo.RandomStreams;
import org.stockline.engine.scenario.DemandCase;

/**
 * Measures projected rules on one shelf with a fixed lead time, and the same demand for each. A run only supplies the states:
 * the stock held and the sales lost are the projection's own means, which vary far less than what happens to happen.
 */
final class RuleSimulation {
    private static final long SEED = 1;

    /** A run's figures, per time. */
    record Figures(double stock, double lost, double orders, double cyclesWithLoss) {}

    /** The demand of each review period, before and after the time at which its delivery is due. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Path(double[] before, double[] after) {}

    private record Decision(long order, double held, double lost) {}

    private final double reviewPeriod;
    private final int warmUp;
    private final int reviews;
    private final int wholeReviews;
    private final List<Path> pathByCase = new ArrayList<>();

    RuleSimulation(StockProjection projection, double reviewPeriod, int warmUp, int reviews) {
        this.reviewPeriod = reviewPeriod;
        this.warmUp = warmUp;
        this.reviews = reviews;
        // A delivery at the very time of a review comes before it.
        this.wholeReviews = (int) Math.max(0, Math.ceil(projection.meanLeadTime() / reviewPeriod - 1e-9) - 1);
        double due = Math.min(reviewPeriod, projection.meanLeadTime() - wholeReviews * reviewPeriod);
        UniformRandomProvider random = new RandomStreams(SEED, 0).next();
        for (DemandCase each : projection.cases()) {
            pathByCase.add(new Path(
                    draws(projection.demandIn(each.demand(), due), random),
                    draws(projection.demandIn(each.demand(), reviewPeriod - due), random)));
        }
    }

    private double[] draws(LatticeLaw demand, UniformRandomProvider random) {
        return random.doubles(warmUp + reviews).map(demand::quantile).toArray();
    }

    Figures run(ProjectedRule rule) {
        double stock = 0;
        double lost = 0;
        double orders = 0;
        double cyclesWithLoss = 0;
        for (int each = 0; each < pathByCase.size(); each++) {
            double weight = rule.projection().cases().get(each).weight();
            Figures figures = run(rule, each);
            stock += weight * figures.stock;
            lost += weight * figures.lost;
            orders += weight * figures.orders;
            cyclesWithLoss += weight * figures.cyclesWithLoss;
        }
        return new Figures(stock, lost, orders, cyclesWithLoss);
    }

    private Figures run(ProjectedRule rule, int demandCase) {
        Map<List<Double>, Decision> known = new HashMap<>();
        Map<Integer, Long> open = new LinkedHashMap<>();
        double stock = 0;
        boolean hasLost = false;
        double held = 0;
        double lost = 0;
        int orders = 0;
        int cyclesWithLoss = 0;
        Path path = pathByCase.get(demandCase);
        for (int review = 0; review < warmUp + reviews; review++) {
            int counts = review >= warmUp ? 1 : 0;
            Decision decision = known.computeIfAbsent(key(stock, open, review), key -> decide(rule, key, demandCase));
            if (decision.order > 0) {
                open.put(review, decision.order);
            }
            held += counts * decision.held;
            lost += counts * decision.lost;
            hasLost |= path.before[review] > stock;
            stock = Math.max(0, stock - path.before[review]);
            Long delivered = open.remove(review - wholeReviews);
            if (delivered != null) {
                stock += (double) delivered;
                orders += counts;
                cyclesWithLoss += hasLost ? counts : 0;
                hasLost = false;
            }
            hasLost |= path.after[review] > stock;
            stock = Math.max(0, stock - path.after[review]);
        }
        double time = reviews * reviewPeriod;
        return new Figures(held / time, lost / time, orders / time, cyclesWithLoss / time);
    }

    /** Returns the stock, and then each open order's quantity and age. Slow items meet the same few states again and again. */
    private List<Double> key(double stock, Map<Integer, Long> open, int review) {
        List<Double> key = new ArrayList<>(1 + 2 * open.size());
        key.add(stock);
        open.forEach((placed, units) -> {
            key.add((double) units);
            key.add((review - placed) * reviewPeriod);
        });
        return key;
    }

    private static Decision decide(ProjectedRule rule, List<Double> key, int demandCase) {
        double[] quantities = new double[key.size() / 2];
        double[] ages = new double[quantities.length];
        Arrays.setAll(quantities, order -> key.get(1 + 2 * order));
        Arrays.setAll(ages, order -> key.get(2 + 2 * order));
        ShelfState state = new ShelfState(key.get(0), quantities, ages, DemandProfile.FLAT);
        List<StockProjection.AtArrival> parts = rule.projection().atArrival(state, rule.spacing());
        long order = rule.order(state, parts);
        double weight = rule.projection().cases().get(demandCase).weight();
        double held = 0;
        double lost = 0;
        for (StockProjection.AtArrival part : parts) {
            if (part.demandCase() == demandCase) {
                held += part.weight() / weight * part.held((double) order);
                lost += part.weight() / weight * part.lost((double) order);
            }
        }
        return new Decision(order, held, lost);
    }
}
