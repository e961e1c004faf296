package org.stockline.planning.allocation;

import java.io.Serializable;
import java.util.List;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;

/** Divides a catalogue into the parts that can have different penalties: each group with a goal, and the rest. */
public record GoalSegments(Goal goal, List<String> groups) implements Serializable {
    /** The segment of the items whose group has no goal. */
    static final int REST = 0;

    GoalSegments(Goal goal) {
        this(goal, List.copyOf(goal.groupFillRates().keySet()));
    }

    int count() {
        return groups.size() + 1;
    }

    int of(GoalItem item) {
        return groups.indexOf(item.group()) + 1;
    }

    String group(int segment) {
        return groups.get(segment - 1);
    }

    double target(int segment) {
        return goal.groupFillRates().getOrDefault(group(segment), Double.NaN);
    }

    /** Returns all that tells this goal from another, but for its fill rates and amounts. */
    List<Object> withoutLevels() {
        return List.of(
                groups,
                goal.weighing(),
                goal.fillRate().isPresent(),
                goal.budget().isPresent(),
                goal.shareOfToday().isPresent());
    }

    double highestTarget() {
        return goal.groupFillRates().values().stream().reduce(goal.fillRate().orElse(0), Math::max);
    }

    /** Returns whether the goal is a budget, in money or as a share of today's stock. */
    public static boolean isBudget(Goal goal) {
        return goal.budget().isPresent() || goal.shareOfToday().isPresent();
    }

    /** Returns whether the goal sets the service of this group's items. */
    public static boolean covers(Goal goal, String group) {
        return goal.fillRate().isPresent()
                || isBudget(goal)
                || goal.groupFillRates().containsKey(group);
    }

    boolean hasBudget() {
        return isBudget(goal);
    }

    /** Returns whether there is a goal for the whole catalogue, and not only for groups. */
    boolean hasOverallGoal() {
        return hasBudget() || goal.fillRate().isPresent();
    }

    /** Returns the value of today's mean stock, where the goal needs it. */
    double todaysStockValue(GoalItem item) {
        return goal.shareOfToday().isEmpty()
                ? 0
                : item.unitCost()
                        * item.menu()
                                .asToday()
                                .flatMap(PolicyMenu::todayIfScored)
                                .map(PolicyOption::meanStock)
                                .orElse(0.0);
    }
}
