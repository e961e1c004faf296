package org.stockline.planning.allocation;

import static org.stockline.planning.allocation.GoalSegments.REST;

import java.util.Arrays;
import java.util.Optional;
import java.util.TreeSet;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.Frontier;
import org.stockline.tables.cell.Texts;

/** The first round, which optimises nothing. It counts the items and their weights, which set the scale of the others. */
public final class CountRound implements Round {
    private static final long serialVersionUID = 1L;

    /** A larger catalogue is sampled for its curve. */
    private static final int SAMPLE = 10_000;

    /** The share of an item's cost that the plan may lose to policies that were not looked for. */
    private static final double TOLERANCE = 3e-4;

    /** A rough search's tolerance grows with the items, between these limits, since their errors then cancel. */
    private static final double ROUGH_TOLERANCE_PER_ITEM = 1e-5;

    private static final double LEAST_ROUGH_TOLERANCE = 2e-3;
    private static final double MOST_ROUGH_TOLERANCE = 5e-2;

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

    private boolean keepsToday;

    /** Starts the search for this goal. */
    public CountRound(Goal goal) {
        this(new GoalSegments(goal));
    }

    private CountRound(GoalSegments segments) {
        this.segments = segments;
        this.items = new long[segments.count()];
        this.weights = new double[segments.count()];
        this.costs = new double[segments.count()];
    }

    @Override
    public Round empty() {
        return new CountRound(segments);
    }

    @Override
    public void add(GoalItem item) {
        int segment = segments.of(item);
        items[segment]++;
        weights[segment] += item.weight();
        costs[segment] += item.menu().typicalCost();
        keepsToday |= item.menu().rules().keepToday() > 0
                && item.menu().todaysPolicy().policy() != null;
    }

    @Override
    public Optional<Object> inputs() {
        return Optional.of(segments.withoutLevels());
    }

    @Override
    public void addGroup(String group) {
        if (!group.isEmpty() && groups.add(Texts.abridge(group, LONGEST_NAME)) && groups.size() > GROUPS_NAMED) {
            groups.pollLast();
        }
    }

    @Override
    public void merge(Round round) {
        CountRound other = (CountRound) round;
        for (int segment = 0; segment < items.length; segment++) {
            items[segment] += other.items[segment];
            weights[segment] += other.weights[segment];
            costs[segment] += other.costs[segment];
        }
        other.groups.forEach(this::addGroup);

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
        return new CurveRound(this);
    }

    private InvalidInputException weightless(String where) {
        return new InvalidInputException(
                "",
                "No item " + where + "counts in the goal: each has an importance"
                        + (segments.goal().weighing() == Weighing.VALUE ? " or a unit_cost" : "")
                        + " of 0. Raise it for some.");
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

    /** Returns the highest of the segments' typical penalties, at which losing all their demand costs as much as serving it. */
    double typicalPenalty() {
        double highest = 0;
        for (int segment = 0; segment < items.length; segment++) {
            highest = Math.max(highest, weights[segment] > 0 ? costs[segment] / weights[segment] : 0);
        }
        return highest;
    }

    /** Returns how closely a segment's items are followed: finely for the plan, or roughly to find where to look. */
    Frontier.Tolerance tolerance(int segment, boolean rough) {
        double roughShare = Math.min(
                MOST_ROUGH_TOLERANCE, Math.max(LEAST_ROUGH_TOLERANCE, ROUGH_TOLERANCE_PER_ITEM * (double) items()));
        return new Frontier.Tolerance(
                rough ? roughShare : TOLERANCE, costs[segment] / (double) Math.max(1, items[segment]));
    }

    /** Returns the bins of a round. Fine ones are shared among the segments, which bounds a round's totals. */
    PenaltyScale scale(boolean rough) {
        return new PenaltyScale(items() == 0 ? 1 : typicalPenalty(), rough ? 64 : (1 << 15) / items.length);
    }

    boolean isSampled() {
        return items() > SAMPLE;
    }

    /** Returns whether some item may keep today's policy, although another is cheaper. */
    boolean keepsToday() {
        return keepsToday;
    }

    /** Returns the chance that an item is in the sample. It grows with the item's share of the weight and of the cost. */
    double chanceOf(GoalItem item) {
        int segment = segments.of(item);
        double wanted = SAMPLE * (segment == REST ? 1 : Math.max(LEAST_GROUP_SAMPLE, 1.0 / (items.length - 1)));
        if (!isSampled() || (double) items[segment] <= wanted) {
            return 1;
        }
        double ofWeight = weights[segment] > 0 ? item.weight() / weights[segment] : 0;
        return Math.min(1, wanted * (ofWeight + item.menu().typicalCost() / costs[segment]) / 2);
    }
}
