package org.stockline.planning.allocation;

import static org.stockline.planning.allocation.GoalSegments.REST;

import java.util.Arrays;
import java.util.TreeSet;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.plan.Weighing;
import org.stockline.tables.cell.Texts;

/** The first round, which optimises nothing. It counts the items, so that the next can draw a sample of them. */
public final class Census implements Round {
    private static final long serialVersionUID = 1L;

    /** A catalogue up to this size is searched whole and finely; a larger one is sampled for its curve. */
    private static final int SAMPLE = 10_000;

    private static final int FEW_ITEMS = 500;

    /** A sample that gives the price to about a tenth. */
    private static final int ROUGH_SAMPLE = 500;

    /** A group's sample is at least this share of the whole one's size. */
    private static final double LEAST_GROUP_SAMPLE = 0.05;

    private static final int GROUPS_NAMED = 8;
    private static final int LONGEST_NAME = 40;

    private final GoalSegments segments;
    private final long[] items;
    private final double[] weights;
    private final double[] costs;

    /** The first few, for a refusal to name. */
    private final TreeSet<String> groups = new TreeSet<>();

    private double idleStockValue;
    private boolean keepsToday;

    /** Starts the search for this goal. */
    public Census(Goal goal) {
        this(new GoalSegments(goal));
    }

    private Census(GoalSegments segments) {
        this.segments = segments;
        this.items = new long[segments.count()];
        this.weights = new double[segments.count()];
        this.costs = new double[segments.count()];
    }

    @Override
    public Round empty() {
        return new Census(segments);
    }

    @Override
    public void add(GoalItem item) {
        if (segments.cover(item)) {
            int segment = segments.of(item);
            items[segment]++;
            weights[segment] += item.weight();
            costs[segment] += item.typicalCost();
            keepsToday |= item.menu().rules().keepToday() > 0
                    && item.menu().todaysPolicy().policy() != null;
        }
    }

    @Override
    public void addGroup(String group) {
        if (!group.isEmpty() && groups.add(Texts.abridge(group, LONGEST_NAME)) && groups.size() > GROUPS_NAMED) {
            groups.pollLast();
        }
    }

    @Override
    public void addIdleStock(double value) {
        idleStockValue += value;
    }

    @Override
    public void merge(Round round) {
        Census other = (Census) round;
        for (int segment = 0; segment < items.length; segment++) {
            items[segment] += other.items[segment];
            weights[segment] += other.weights[segment];
            costs[segment] += other.costs[segment];
        }
        other.groups.forEach(this::addGroup);
        idleStockValue += other.idleStockValue;
        keepsToday |= other.keepsToday;
    }

    @Override
    public SearchState next() {
        for (int segment = REST + 1; segment < items.length; segment++) {
            if (items[segment] == 0) {
                throw InvalidInputException.ofSetting(
                        Reason.BAD_VALUE,
                        "overallFillRate",
                        "names the group \"" + segments.group(segment) + "\", which has no item that can be planned. "
                                + (groups.isEmpty()
                                        ? "Give the items a group."
                                        : "Among the groups are " + String.join(", ", groups) + "."));
            }
            if (weights[segment] == 0) {
                throw weightless("in the group \"" + segments.group(segment) + "\" ");
            }
        }
        if (items() > 0 && Arrays.stream(weights).sum() == 0) {
            throw weightless("");
        }
        return new CurveRound(this, SAMPLE);
    }

    private InvalidInputException weightless(String where) {
        return new InvalidInputException(
                "",
                "No item " + where + "counts in the goal: each has an importance"
                        + (segments.goal().weighing() == Weighing.VALUE ? " or a unit_cost" : "")
                        + " of 0. Raise it for some.");
    }

    /** Returns a round that finds the prices roughly, from few items, and without asking whether every group is there. */
    public CurveRound roughRound() {
        return new CurveRound(this, ROUGH_SAMPLE);
    }

    GoalSegments segments() {
        return segments;
    }

    long items() {
        return Arrays.stream(items).sum();
    }

    boolean isEmpty(int segment) {
        return items[segment] == 0;
    }

    /** Returns the highest of the segments' typical prices, at which losing all their demand costs as much as serving it. */
    double typicalPrice() {
        double highest = 0;
        for (int segment = 0; segment < items.length; segment++) {
            highest = Math.max(highest, weights[segment] > 0 ? costs[segment] / weights[segment] : 0);
        }
        return highest;
    }

    double meanCost(int segment) {
        return costs[segment] / (double) Math.max(1, items[segment]);
    }

    /** Returns whether the items are so few that each can afford many more optimisations. */
    boolean isSmall() {
        return items() <= FEW_ITEMS;
    }

    boolean isLarge() {
        return items() > SAMPLE;
    }

    /** Returns whether some item may keep today's policy, although another is cheaper. */
    boolean keepsToday() {
        return keepsToday;
    }

    double idleStockValue() {
        return idleStockValue;
    }

    /** Returns the chance that an item is in the sample. It grows with the item's share of the weight and of the cost. */
    double chanceOf(GoalItem item, int sample) {
        int segment = segments.of(item);
        double wanted = sample * (segment == REST ? 1 : Math.max(LEAST_GROUP_SAMPLE, 1.0 / (items.length - 1)));
        if (items() <= sample || (double) items[segment] <= wanted) {
            return 1;
        }
        double ofWeight = weights[segment] > 0 ? item.weight() / weights[segment] : 0;
        return Math.min(1, wanted * (ofWeight + item.typicalCost() / costs[segment]) / 2);
    }
}
