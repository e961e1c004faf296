package org.stockline.planning.catalogue;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.api.error.Require;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.units.OptionalFigure;

/**
 * What a catalogue is to achieve as a whole: one fill rate at least cost, or the best service for one budget. Groups can
 * have fill rates of their own beside either. Immutable: each {@code with} method returns a changed copy.
 *
 * @since 1.1
 */
public final class Goal implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int MAX_GROUPS = 100;
    private static final double NONE = Double.NaN;

    /** The catalogue's fill rate, or NaN. */
    private final double fillRate;

    /** The budget in money, or NaN. */
    private final double budget;

    /** The budget as a share of today's stock value, or NaN. */
    private final double shareOfToday;

    /** The groups' own fill rates. */
    private final TreeMap<String, Double> groups;

    /** What the fill rates count. */
    private final Weighing weighing;

    private Goal(double fillRate, double budget, double shareOfToday, Map<String, Double> groups, Weighing weighing) {
        this.fillRate = fillRate;
        this.budget = budget;
        this.shareOfToday = shareOfToday;
        this.groups = new TreeMap<>(groups);
        this.weighing = Objects.requireNonNull(weighing, "weighing");
    }

    /**
     * Returns the goal of this fill rate over all items, at least cost.
     *
     * @throws InvalidInputException unless the share is above 0 and below 1
     */
    public static Goal ofFillRate(double share) {
        return new Goal(requireShare(share), NONE, NONE, Map.of(), Weighing.UNITS);
    }

    /**
     * Returns the goal of this fill rate for one group. Other items then need targets or shortage costs of their own.
     *
     * @throws InvalidInputException as {@link #withGroupFillRate} does
     */
    public static Goal ofGroupFillRate(String group, double share) {
        return new Goal(NONE, NONE, NONE, Map.of(), Weighing.UNITS).withGroupFillRate(group, share);
    }

    /**
     * Returns the goal of the best service for at most this mean stock value.
     *
     * @throws InvalidInputException unless the value is positive and finite
     */
    public static Goal ofBudget(double stockValue) {
        return new Goal(NONE, requireBudget(stockValue), NONE, Map.of(), Weighing.UNITS);
    }

    /**
     * Returns the goal of the best service for at most this share of the mean stock value of today's policies.
     *
     * @param share 1 for as much as today
     * @throws InvalidInputException unless the share is positive and finite
     */
    public static Goal ofShareOfToday(double share) {
        return new Goal(NONE, NONE, requireBudget(share), Map.of(), Weighing.UNITS);
    }

    /**
     * Also requires this fill rate of a group. Under a budget the groups are served first.
     *
     * @throws InvalidInputException unless the share is above 0 and below 1; if the name is empty, or has a goal
     *     already; or beyond 100 groups
     */
    public Goal withGroupFillRate(String group, double share) {
        if (group.isEmpty() || groups.containsKey(group)) {
            throw InvalidInputException.ofSetting(
                    Reason.BAD_VALUE,
                    "overallFillRate",
                    group.isEmpty() ? "names no group." : "is given twice for the group \"" + group + "\".");
        }
        if (groups.size() == MAX_GROUPS) {
            throw InvalidInputException.ofSetting(
                    Reason.LIMIT_EXCEEDED, "overallFillRate", "is given for more than " + MAX_GROUPS + " groups.");
        }
        TreeMap<String, Double> more = new TreeMap<>(groups);
        more.put(group, requireShare(share));
        return new Goal(fillRate, budget, shareOfToday, more, weighing);
    }

    /** Says what the fill rates count; by default units. Each item's weight is also multiplied by its importance. */
    public Goal withWeighing(Weighing weighing) {
        return new Goal(fillRate, budget, shareOfToday, groups, weighing);
    }

    private static double requireShare(double share) {
        if (!(share > 0 && share < 1)) {
            throw InvalidInputException.ofSetting(
                    Reason.BAD_VALUE,
                    "overallFillRate",
                    "is " + Require.show(share) + " but must be a share above 0 and below 1, such as 0.95."
                            + (share == 1 ? " Random demand can always outrun the stock: try 0.999." : ""));
        }
        return share;
    }

    private static double requireBudget(double amount) {
        if (!(amount > 0 && Double.isFinite(amount))) {
            throw InvalidInputException.ofSetting(
                    Reason.BAD_VALUE, "budget", "is " + Require.show(amount) + " but must be positive and finite.");
        }
        return amount;
    }

    /** Returns the fill rate over all items, if that is the goal. */
    public OptionalDouble fillRate() {
        return OptionalFigure.of(fillRate);
    }

    /** Returns the budget, if it is given in money. */
    public OptionalDouble budget() {
        return OptionalFigure.of(budget);
    }

    /** Returns the budget, if it is given as a share of today's stock value. */
    public OptionalDouble shareOfToday() {
        return OptionalFigure.of(shareOfToday);
    }

    /** Returns the groups' own fill rates, in the order of their names. */
    public Map<String, Double> groupFillRates() {
        return Collections.unmodifiableMap(groups);
    }

    /** Returns what the fill rates count. */
    public Weighing weighing() {
        return weighing;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Goal that
                && fillRate().equals(that.fillRate())
                && budget().equals(that.budget())
                && shareOfToday().equals(that.shareOfToday())
                && groups.equals(that.groups)
                && weighing == that.weighing;
    }

    @Override
    public int hashCode() {
        return Objects.hash(fillRate, budget, shareOfToday, groups, weighing.id());
    }

    @Override
    public String toString() {
        return "Goal[" + (Double.isNaN(fillRate) ? "" : "fillRate=" + fillRate + ", ")
                + (Double.isNaN(budget) ? "" : "budget=" + budget + ", ")
                + (Double.isNaN(shareOfToday) ? "" : "shareOfToday=" + shareOfToday + ", ")
                + (groups.isEmpty() ? "" : "groups=" + groups + ", ") + "weighing=" + weighing.id() + "]";
    }
}
