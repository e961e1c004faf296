package org.stockline.planning.allocation;

import java.io.Serializable;
import java.util.HashMap;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.stockline.planning.policy.Frontier;
import org.stockline.planning.policy.PolicyOption;

/** The frontiers of many items, added up: their sums at the lowest penalty, and the changes in each bin of penalties. */
final class StepTotals implements Serializable {
    private static final long serialVersionUID = 1L;

    private final PlanSums first = new PlanSums();
    private final HashMap<Long, PlanSums> bins = new HashMap<>();
    private double slack;
    private boolean proven = true;

    /** The stock value of the items without a frontier, which keep today's policy. */
    double leftAloneValue;

    /** Adds an item that stands for {@code times} like it. */
    void add(GoalItem item, Frontier frontier, PenaltyScale scale, double todaysStockValue, double times) {
        PlanSums sums = PlanSums.of(item, frontier.first());
        sums.todaysStockValue = todaysStockValue;
        first.add(sums, times);
        for (Frontier.Step step : frontier.steps()) {
            bin(scale.bin(item.penaltyOf(step))).add(PlanSums.change(item, step.from(), step.to()), times);
        }
        slack += times * frontier.slack();
        proven &= frontier.options().stream().allMatch(PolicyOption::proven);
    }

    private PlanSums bin(long bin) {
        return bins.computeIfAbsent(bin, empty -> new PlanSums());
    }

    void merge(StepTotals other) {
        first.add(other.first);
        other.bins.forEach((bin, change) -> bin(bin).add(change));
        slack += other.slack;
        leftAloneValue += other.leftAloneValue;
        proven &= other.proven;
    }

    /** Returns the bins by rising penalty. The caller must not change their sums. */
    NavigableMap<Long, PlanSums> steps() {
        return new TreeMap<>(bins);
    }

    /** Returns the sums after the steps up to this bin. */
    PlanSums upTo(long lastBin) {
        PlanSums sums = first.copy();
        if (lastBin != Long.MIN_VALUE) {
            steps().headMap(lastBin, true).values().forEach(sums::add);
        }
        return sums;
    }

    /**
     * Returns the most by which the items, after the steps up to this penalty's bin, can exceed their least penalized cost:
     * for the policies that were not found, and for the steps that fell into a bin on the wrong side.
     */
    double slackAt(double penalty, PenaltyScale scale) {
        double tolerance = scale.width() - 1 + 2 * GoalItem.JITTER;
        double nearby = 0;
        for (PlanSums change : steps().subMap(
                        scale.bin(penalty / (1 + tolerance)), true, scale.bin(penalty * (1 + tolerance)), true)
                .values()) {
            nearby += Math.abs(change.shortage);
        }
        return slack + tolerance * penalty * nearby;
    }

    boolean isProven() {
        return proven;
    }
}
