package org.stockline.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Shortage;

/** Finds the points of {@link Analysis#serviceCurve()}, around the best policy's fill rate. */
record ServiceCurve(Analysis analysis, Result best) {
    /** The share of demand that is short at each target, as a multiple of the best policy's. */
    private static final double[] SHORTAGE_FACTORS = {
        10, 7, 5, 3.5, 2.5, 1.8, 1.35, 0.8, 0.6, 0.45, 0.3, 0.2, 0.12, 0.07
    };

    private static final int LOWER_POINTS = 8;

    List<Result> points() {
        Constraints stated = analysis.searchScenario().constraints();
        Constraints free = stated.without(Constraint.MIN_FILL_RATE)
                .without(Constraint.MIN_CYCLE_SERVICE_LEVEL)
                .without(Constraint.REORDER_POINT);
        // Where only a target puts a price on backorders, less service always costs less, and no policy is cheapest.
        Optional<Result> cheapest = (free.equals(stated) ? Optional.of(best) : optimize(free))
                .filter(result -> result.notes().stream().noneMatch(note -> note.kind() == Note.Kind.SHORTAGE_IS_FREE));
        double cheapestFillRate = cheapest.map(ServiceCurve::fillRate).orElse(0.0);
        List<Constraints> questions = new ArrayList<>();
        cheapest.ifPresent(result -> questions.addAll(fixedReorderPoints(result, free)));
        double shortShare = 1 - fillRate(best);
        for (double factor : SHORTAGE_FACTORS) {
            double target = 1 - factor * shortShare;
            if (canRunShort() && target > cheapestFillRate && target < 1) {
                questions.add(free.minFillRate(target));
            }
        }
        List<Result> points = new ArrayList<>();
        if (stated.get(Constraint.MIN_FILL_RATE).isPresent()
                && stated.without(Constraint.MIN_FILL_RATE).equals(free)) {
            points.add(best);
        }
        cheapest.ifPresent(points::add);
        analysis.answerAll(questions, this::optimize).forEach(point -> point.ifPresent(points::add));

        // Where a target binds, the cheapest policy may serve so little that it says nothing about the choice at hand.
        double leastOfInterest = cheapestFillRate < fillRate(best) ? 1 - 1.01 * SHORTAGE_FACTORS[0] * shortShare : 0;
        Set<Policy> seen = new HashSet<>();
        points.removeIf(point -> !seen.add(point.policy()) || fillRate(point) < leastOfInterest);
        points.sort(Comparator.comparingDouble(ServiceCurve::fillRate)
                .thenComparingLong(point -> point.policy().reorderPoint()));
        return List.copyOf(canRunShort() ? withoutDominated(points, cheapestFillRate) : points);
    }

    private List<Constraints> fixedReorderPoints(Result cheapest, Constraints free) {
        Policy policy = cheapest.policy();
        long reach = NeighbourhoodGrid.reorderPointReach(cheapest);
        long lowest = analysis.searchScenario().shortage() == Shortage.BACKORDERS ? -policy.orderQuantity() : 0;
        return LongStream.rangeClosed(-LOWER_POINTS, canRunShort() ? -1 : LOWER_POINTS)
                .map(i -> policy.reorderPoint() + i * reach * 2 / 3 / LOWER_POINTS)
                .map(r -> Math.max(lowest, Math.min(r, Policy.MAX_LEVEL)))
                .distinct()
                .mapToObj(free::signedReorderPoint)
                .toList();
    }

    /** Where costs jump with Q, a lower reorder point can be dearer than one that serves less still. Drops those. */
    private static List<Result> withoutDominated(List<Result> points, double cheapestFillRate) {
        List<Result> kept = new ArrayList<>();
        for (Result point : points) {
            if (kept.isEmpty()
                    || fillRate(point) >= cheapestFillRate
                    || point.cost().total() < kept.get(kept.size() - 1).cost().total()) {
                kept.add(point);
            }
        }
        return kept;
    }

    private boolean canRunShort() {
        return best.policy().type() != PolicyType.EMERGENCY_SUPPLY;
    }

    private Optional<Result> optimize(Constraints constraints) {
        return analysis.optimize(analysis.searchScenario().withConstraints(constraints));
    }

    private static double fillRate(Result result) {
        return result.measures().fillRate();
    }
}
