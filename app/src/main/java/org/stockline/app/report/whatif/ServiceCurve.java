package org.stockline.app.report.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;

/**
 * What more or less service would cost. Above the fill rate that is cheapest of all, each point is the cheapest policy
 * that reaches a target. Below it no target binds, so each point is a lower reorder point with its best order size.
 */
public final class ServiceCurve {
    /** The lost share of demand at each target, as a multiple of the best policy's. */
    private static final double[] LOSS_FACTORS = {10, 7, 5, 3.5, 2.5, 1.8, 1.35, 0.8, 0.6, 0.45, 0.3, 0.2, 0.12, 0.07};

    private static final int LOWER_POINTS = 8;

    private ServiceCurve() {}

    /** Returns the points by rising reorder point and fill rate. Limits on orders and stock hold; targets do not. */
    public static List<Result> of(Study study, Result best) {
        Constraints free = study.search()
                .constraints()
                .without(Constraint.MIN_FILL_RATE)
                .without(Constraint.MIN_CYCLE_SERVICE_LEVEL)
                .without(Constraint.REORDER_POINT);
        Optional<Result> cheapest = optimize(study, free);
        if (cheapest.isEmpty()) {
            return List.of();
        }
        List<Constraints> questions = new ArrayList<>();
        boolean losesSales = best.policy().type() != PolicyType.EMERGENCY_SUPPLY;
        long r = cheapest.get().policy().reorderPoint();
        long reach =
                Neighbourhood.reorderPointReach(study.search(), cheapest.get().policy());
        LongStream.rangeClosed(-LOWER_POINTS, losesSales ? -1 : LOWER_POINTS)
                .map(i -> Math.max(0, r + i * reach * 2 / 3 / LOWER_POINTS))
                .distinct()
                .forEach(point -> questions.add(free.reorderPoint(point)));
        double leastTarget = cheapest.get().measures().fillRate();
        double loss = 1 - best.measures().fillRate();
        for (double factor : LOSS_FACTORS) {
            double target = 1 - factor * loss;
            if (losesSales && target > leastTarget && target < 1) {
                questions.add(free.minFillRate(target));
            }
        }
        List<Result> points = new ArrayList<>(questions.parallelStream()
                .flatMap(constraints -> optimize(study, constraints).stream())
                .toList());
        points.add(cheapest.get());
        if (study.search().constraints().without(Constraint.MIN_FILL_RATE).equals(free)) {
            points.add(best);
        }
        Set<Policy> seen = new HashSet<>();
        // Where a target binds, the cheapest policy may lie so far left that it would squeeze the rest into a corner.
        points.removeIf(point -> !seen.add(point.policy())
                || (leastTarget < best.measures().fillRate()
                        && 1 - point.measures().fillRate() > 1.01 * LOSS_FACTORS[0] * loss));
        points.sort(Comparator.<Result>comparingDouble(point -> point.measures().fillRate())
                .thenComparingLong(point -> point.policy().reorderPoint()));
        return losesSales ? withoutDetours(points, leastTarget) : points;
    }

    /** Where costs jump with Q, a lower reorder point can be dearer than one that serves less still. Drops those. */
    private static List<Result> withoutDetours(List<Result> points, double cheapestFillRate) {
        List<Result> kept = new ArrayList<>();
        for (Result point : points) {
            if (kept.isEmpty()
                    || point.measures().fillRate() >= cheapestFillRate
                    || point.cost().total() < kept.get(kept.size() - 1).cost().total()) {
                kept.add(point);
            }
        }
        return kept;
    }

    private static Optional<Result> optimize(Study study, Constraints constraints) {
        return Study.attempt(() -> study.engine().optimize(study.search().withConstraints(constraints)));
    }
}
