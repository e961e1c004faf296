package org.stockline.planning.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.stockline.planning.catalogue.ForecastSummary;

/**
 * A planned catalogue in brief. Its lists of items stop at a few hundred, so its size does not grow with the
 * catalogue's. Stockline implements it and the types inside it, and may add methods.
 */
public interface PlanSummary {

    /**
     * Today's and the proposed policies of the same items: those whose policy of today could be scored. Both stock values
     * and costs also count the items that are {@linkplain #stockValueLeftAlone left alone}.
     */
    interface Comparison {
        /** Returns today's figures. */
        Totals today();

        /** Returns the proposed figures. */
        Totals proposed();
    }

    /** The periods that were kept out of the estimates, and replayed. */
    interface Holdout {
        /** Returns how many there are. */
        int periods();

        /** Returns the units that planned items were asked for in them, which the replayed fill rate is a share of. */
        double unitsDemanded();

        /** Returns the units asked of items that had no demand before, and so have no policy. */
        double unitsWithoutPolicy();
    }

    /**
     * A part of the catalogue: a group, or an ABC class.
     *
     * @since 1.1
     */
    interface Subtotal {
        /** Returns its name, which is empty for the items without a group. */
        String name();

        /** Returns the totals of its planned items. */
        Totals proposed();

        /** Returns today against the proposal, if any of its items has both, or has stock that is left alone. */
        Optional<Comparison> comparison();
    }

    /**
     * What the proposed policies would order as soon as they are in force, over the items with a unit cost.
     *
     * @since 1.1
     */
    interface Purchases {
        /** Returns the value of those orders. */
        double value();

        /** Returns the value that today's policies would order now, from the same stock. */
        double valueUnderToday();

        /** Returns how many items' stock is known. */
        long itemsWithPosition();

        /** Returns how many of those are to be ordered now. */
        long itemsToOrder();

        /** Returns how many items' stock is not known, and was taken to be anywhere that today's policy keeps it. */
        long itemsEstimated();
    }

    /**
     * What one supplier's lead times cost, with each item's policy chosen anew. The items keep their targets, and the
     * catalogue its service under a goal.
     *
     * @since 1.1
     */
    interface SupplierSaving {
        /** Returns the supplier. */
        String supplier();

        /** Returns the number of its items that the figures cover. */
        long items();

        /** Returns their proposed yearly cost. */
        double costPerYear();

        /** Returns the yearly saving if every delivery took the mean time. */
        double savingIfNeverVaried();

        /** Returns the yearly saving if every delivery took a fifth less. */
        double savingIfFifthShorter();
    }

    /** Returns the number of rows read, and written. */
    long rows();

    /** Returns the number of rows with this status. */
    long rows(Status status);

    /** Returns the totals of all planned items, if there are any. */
    Optional<Totals> proposed();

    /** Returns today against the proposal, if any item has both. */
    Optional<Comparison> comparison();

    /** Returns the held-out periods, if a replay was asked for. */
    Optional<Holdout> holdout();

    /** Returns the items whose yearly cost changes most from today's, either way, from the largest change. */
    List<ItemPlan> largestChanges();

    /** Returns the items with the highest proposed yearly cost, from the highest. */
    List<ItemPlan> largestCosts();

    /** Returns rows that need attention, the first of each cause: errors and then others, in the file's order. */
    List<ItemPlan> attention();

    /** Returns how many rows need attention, listed or not. */
    long rowsNeedingAttention();

    /** Returns the number of rows for each cause that occurs. A row can have several. */
    Map<Cause, Long> causes();

    /** Returns what the plan rests on, each as a sentence. */
    List<String> assumptions();

    /** Returns what the user should check about the files, each as a sentence or two. */
    List<String> warnings();

    /**
     * Returns how the goal was met, with the trade-off curve, if there was one.
     *
     * @since 1.1
     */
    default Optional<GoalOutcome> goal() {
        return Optional.empty();
    }

    /**
     * Returns the groups in the order of their names; none if no item has one.
     *
     * @since 1.1
     */
    default List<Subtotal> groups() {
        return List.of();
    }

    /**
     * Returns the ABC classes that have items, from A.
     *
     * @since 1.1
     */
    default List<Subtotal> abcClasses() {
        return List.of();
    }

    /**
     * Returns the items with the lowest promised fill rate, from the lowest.
     *
     * @since 1.1
     */
    default List<ItemPlan> worstServed() {
        return List.of();
    }

    /**
     * Returns how many rows' proposals differ from today's policies.
     *
     * @since 1.1
     */
    default long changedRows() {
        return 0;
    }

    /**
     * Returns the value that today's policies keep of items without demand. It is part of {@link #stockValueLeftAlone}.
     *
     * @since 1.1
     */
    default double stockValueWithoutDemand() {
        return 0;
    }

    /**
     * Returns what the plan would buy at once, if any item has a unit cost, and its stock or today's policy.
     *
     * @since 1.1
     */
    default Optional<Purchases> purchasesNow() {
        return Optional.empty();
    }

    /**
     * Returns the value of all excess stock, if any item has its stock and a unit cost.
     *
     * @since 1.1
     */
    default OptionalDouble excessValue() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the suppliers, from the largest saving, if their lead times were costed.
     *
     * @since 1.1
     */
    default List<SupplierSaving> supplierSavings() {
        return List.of();
    }

    /**
     * Returns today's order from each supplier that has terms, from the largest.
     *
     * @since 1.2
     */
    default List<SupplierOrder> supplierOrders() {
        return List.of();
    }

    /**
     * Returns in one line how the history was read from a table, if it was.
     *
     * @since 1.1
     */
    default Optional<String> historyDescription() {
        return Optional.empty();
    }

    /**
     * Returns how demand was forecast, if any item was planned from its history.
     *
     * @since 1.1
     */
    default Optional<ForecastSummary> forecast() {
        return Optional.empty();
    }

    /**
     * Returns the value that today's policies keep of the items without a proposal, which have no demand or have failed.
     * Both sides of a {@link Comparison} include it.
     *
     * @since 1.2
     */
    default double stockValueLeftAlone() {
        return 0;
    }

    /**
     * Returns the cost of holding that stock, which both sides include too.
     *
     * @since 1.2
     */
    default double costPerYearLeftAlone() {
        return 0;
    }

    /**
     * Returns how many rows have a {@linkplain ItemPlan#review review}, listed or not.
     *
     * @since 1.2
     */
    default long rowsToReview() {
        return 0;
    }

    /**
     * Returns the rows that have a review, from the largest value of stock at stake.
     *
     * @since 1.2
     */
    default List<ItemPlan> toReview() {
        return List.of();
    }

    /**
     * Returns how many rows follow an override.
     *
     * @since 1.2
     */
    default long overriddenRows() {
        return 0;
    }

    /**
     * Returns what the overrides add to the yearly cost. It is negative where they give up a target. Under a goal it
     * counts what the other items must make up at the goal's price, which is right only for small changes.
     *
     * @since 1.2
     */
    default double overridesCostPerYear() {
        return 0;
    }

    /**
     * Returns the items that order by their projected stock, if any do.
     *
     * @since 1.2
     */
    default Optional<ProjectedOrders> projectedOrders() {
        return Optional.empty();
    }
}
