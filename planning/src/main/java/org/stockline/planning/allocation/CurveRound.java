package org.stockline.planning.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.planning.policy.Frontier;

/** Follows the items, or a sample of them, coarsely over all penalties. That gives the curve, and the penalty roughly. */
public final class CurveRound implements Round {
    private static final long serialVersionUID = 1L;
    /** The share of the weight that is short where the curve ends, unless the goal lies near or beyond it. */
    private static final double USUAL_END = 5e-3;

    private static final double FARTHEST_END = 1e-6;

    /** The curve keeps points that are this share apart in cost or stock value. */
    private static final double POINT_SPACING = 0.03;

    private final CountRound counts;
    private final PenaltyScale scale;
    private final ArrayList<StepTotals> totals = new ArrayList<>();

    /** The curve ends where this share of the weight is short. */
    private final double leastShortage;

    CurveRound(CountRound counts) {
        this(counts, Math.min(USUAL_END, (1 - counts.segments().highestTarget()) / 4));
    }

    private CurveRound(CountRound counts, double leastShortage) {
        this.counts = counts;
        this.scale = counts.scale(true);
        this.leastShortage = leastShortage;
        for (int segment = 0; segment < counts.segments().count(); segment++) {
            totals.add(new StepTotals());
        }
    }

    @Override
    public Round empty() {
        return new CurveRound(counts, leastShortage);
    }

    @Override
    public void add(GoalItem item) {
        GoalSegments segments = counts.segments();
        double chance = counts.chanceOf(item);
        if (item.random(1) < chance) {
            // At k times its typical penalty, about 1/k of an item's demand is short, and likewise for a whole segment.
            double highest = Math.min(8 * item.typicalPenalty(), 2 * counts.typicalPenalty()) / leastShortage;
            int segment = segments.of(item);
            Frontier frontier = item.frontier(new PenaltyRange(0, highest, counts.tolerance(segment, true)));
            totals.get(segment).add(item, frontier, scale, segments.todaysStockValue(item), 1 / chance);
        }
    }

    @Override
    public Optional<Object> inputs() {
        return Optional.of(List.of(counts.segments().withoutLevels(), leastShortage));
    }

    @Override
    public void addLeftAlone(double value) {
        totals.get(GoalSegments.REST).leftAloneValue += value;
    }

    @Override
    public void merge(Round other) {
        for (int segment = 0; segment < totals.size(); segment++) {
            totals.get(segment).merge(((CurveRound) other).totals.get(segment));
        }
    }

    @Override
    public SearchState next() {
        Thresholds thresholds = new Thresholds(counts, totals, scale);
        if (counts.segments().hasBudget() && leastShortage > FARTHEST_END) {
            PlanSums plan = thresholds.sums();
            if (Double.isInfinite(thresholds.overall.penalty()) || plan.shortage < 2 * leastShortage * plan.weight) {
                return new CurveRound(counts, leastShortage / 100);
            }
        }
        return PenaltyRound.around(counts, curve(thresholds), thresholds, 0);
    }

    /** Where only groups have goals, the curve is theirs at one penalty, as if they had none. */
    private List<TradeOff> curve(Thresholds thresholds) {
        boolean groupGoals = counts.segments().hasOverallGoal();
        PlanSums sums = thresholds.start(groupGoals);
        List<TradeOff> points = new ArrayList<>(List.of(new TradeOff(0, sums.copy())));
        for (Map.Entry<Long, PlanSums> step : thresholds.steps(groupGoals).entrySet()) {
            PlanSums last = points.get(points.size() - 1).sums();
            sums.add(step.getValue());
            boolean ends = sums.shortage <= leastShortage * sums.weight;
            if (ends
                    || sums.stockValue > (1 + POINT_SPACING) * last.stockValue
                    || sums.cost > (1 + POINT_SPACING) * last.cost
                    || sums.goalFillRate() > last.goalFillRate() + POINT_SPACING) {
                points.add(new TradeOff(scale.penalty(step.getKey()), sums.copy()));
            }
            if (ends) {
                break;
            }
        }
        return points;
    }
}
