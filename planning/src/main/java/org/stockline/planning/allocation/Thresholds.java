package org.stockline.planning.allocation;

import static org.stockline.planning.allocation.GoalSegments.REST;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** How far up its steps each segment must go to meet the goal. A group goes as far as its own goal or the overall one asks. */
final class Thresholds {
    /** Keeps a goal met when the same figures are added up in another order. */
    private static final double ROUNDING = 1e-11;

    /**
     * The last bin whose steps are taken.
     *
     * @param penalty of the marginal step: 0 if no step is wanted, and infinite if there are too few
     * @param step what the marginal step changes: the last that a fill rate needs, or the first that a budget cannot pay for
     */
    record Cut(long bin, double penalty, PlanSums step) {
        static final Cut NO_STEP = new Cut(Long.MIN_VALUE, 0, new PlanSums());
        static final Cut EVERY_STEP = new Cut(Long.MAX_VALUE, Double.POSITIVE_INFINITY, new PlanSums());
    }

    private final GoalSegments segments;
    private final List<StepTotals> totals;
    private final PenaltyScale scale;
    private final List<Cut> own = new ArrayList<>();

    /** For the planned items, in money; or NaN. */
    final double budget;

    final Cut overall;

    Thresholds(CountRound counts, List<StepTotals> totals, PenaltyScale scale) {
        this.segments = counts.segments();
        this.scale = scale;
        this.totals = totals;
        own.add(Cut.NO_STEP);
        for (int segment = REST + 1; segment < segments.count(); segment++) {
            StepTotals group = totals.get(segment);
            own.add(forFillRate(group.upTo(Long.MIN_VALUE), group.steps(), segments.target(segment)));
        }
        PlanSums start = start(true);
        OptionalDouble share = segments.goal().shareOfToday();
        // A share is of all today's stock, and what is left alone uses up its own part of the budget.
        this.budget = share.isPresent()
                ? share.getAsDouble() * start.todaysStockValue + (share.getAsDouble() - 1) * leftAloneValue()
                : segments.goal().budget().orElse(Double.NaN);
        this.overall = segments.hasBudget()
                ? forBudget(start, steps(true))
                : forFillRate(start, steps(true), segments.goal().fillRate().orElse(0));
    }

    /** Returns the sums at the lowest overall penalty, with or without the steps that the groups' own goals ask for. */
    PlanSums start(boolean groupGoals) {
        PlanSums sums = new PlanSums();
        for (int segment = 0; segment < segments.count(); segment++) {
            sums.add(totals.get(segment).upTo(groupGoals ? own.get(segment).bin() : Long.MIN_VALUE));
        }
        return sums;
    }

    /** Returns the steps from there. */
    NavigableMap<Long, PlanSums> steps(boolean groupGoals) {
        NavigableMap<Long, PlanSums> steps = new TreeMap<>();
        for (int segment = 0; segment < segments.count(); segment++) {
            totals.get(segment)
                    .steps()
                    .tailMap(groupGoals ? own.get(segment).bin() : Long.MIN_VALUE, false)
                    .forEach((bin, change) ->
                            steps.computeIfAbsent(bin, empty -> new PlanSums()).add(change));
        }
        return steps;
    }

    /** Returns the shortage that the target still allows; it is negative where the target is missed. */
    static double spareShortage(PlanSums sums, double target) {
        return (1 - target) * (1 - ROUNDING) * sums.weight - sums.shortage;
    }

    /** Returns the stock value that a budget still allows. */
    static double spareStockValue(PlanSums sums, double budget) {
        return budget * (1 - ROUNDING) - sums.stockValue;
    }

    private Cut forFillRate(PlanSums start, NavigableMap<Long, PlanSums> steps, double target) {
        double spare = spareShortage(start, target);
        if (spare >= 0 || target == 0) {
            return Cut.NO_STEP;
        }
        for (Map.Entry<Long, PlanSums> step : steps.entrySet()) {
            spare -= step.getValue().shortage;
            if (spare >= 0) {
                return new Cut(step.getKey(), scale.penalty(step.getKey()), step.getValue());
            }
        }
        return Cut.EVERY_STEP;
    }

    /** A step can also lower the stock, by smaller orders, so the last bin that fits need not be before the first misfit. */
    private Cut forBudget(PlanSums start, NavigableMap<Long, PlanSums> steps) {
        double spare = spareStockValue(start, budget);
        Cut cut = Cut.NO_STEP;
        long previous = Long.MIN_VALUE;
        for (Map.Entry<Long, PlanSums> step : steps.entrySet()) {
            PlanSums change = step.getValue();
            if (spare >= 0 && spare < change.stockValue) {
                cut = new Cut(previous, scale.penalty(step.getKey()), change);
            }
            spare -= change.stockValue;
            previous = step.getKey();
        }
        return spare >= 0 ? Cut.EVERY_STEP : cut;
    }

    /** Returns the stock value that is left alone, if the budget counts it; or else 0. */
    double leftAloneValue() {
        return segments.goal().shareOfToday().isPresent() ? totals.get(REST).leftAloneValue : 0;
    }

    /** Returns how far a group's own goal takes it. */
    Cut own(int segment) {
        return own.get(segment);
    }

    long bin(int segment) {
        return Math.max(overall.bin(), own.get(segment).bin());
    }

    double penalty(int segment) {
        return Math.max(overall.penalty(), own.get(segment).penalty());
    }

    /** Returns the penalty of a segment's last step, or {@code otherwise} if it has none. */
    double lastPenalty(int segment, double otherwise) {
        NavigableMap<Long, PlanSums> steps = totals.get(segment).steps();
        return steps.isEmpty() ? otherwise : scale.penalty(steps.lastKey());
    }

    PlanSums sums() {
        PlanSums sums = new PlanSums();
        for (int segment = 0; segment < segments.count(); segment++) {
            sums.add(sums(segment));
        }
        return sums;
    }

    PlanSums sums(int segment) {
        return totals.get(segment).upTo(bin(segment));
    }
}
