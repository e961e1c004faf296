package org.stockline.planning.plan;

import java.util.List;
import java.util.OptionalDouble;

/**
 * How a catalogue met its goal. Stockline implements it and the types inside it, and may add methods.
 *
 * @since 1.1
 */
public interface GoalOutcome {
    /** A fill rate that the goal is about, counted by its weighing and by each item's importance. */
    interface FillRate {
        /** Returns the group, or an empty text for the whole catalogue. */
        String group();

        /** Returns the least that was asked for; nothing under a budget. */
        OptionalDouble target();

        /** Returns what the plan promises. */
        double promised();

        /** Returns the price on a unit of weight that is short. It only steers the plan, and is in none of its costs. */
        double price();
    }

    /** The whole catalogue, planned at one price. */
    interface CurvePoint {
        /** Returns the price on a unit of weight that is short. Groups with a goal pay at least their own. */
        double price();

        /** Returns the value of the mean stock, over the items with a unit cost. */
        double stockValue();

        /** Returns the yearly cost, without the price. */
        double costPerYear();

        /** Returns the promised fill rate by units. */
        double fillRate();

        /** Returns the promised fill rate; nothing by value if no item has one. */
        OptionalDouble fillRate(Weighing weighing);
    }

    /** Returns what the goal's fill rates count. */
    Weighing weighing();

    /**
     * Returns the most stock value that was allowed, in money, if the goal is a budget. A share of today's includes {@link
     * PlanSummary#stockValueLeftAlone}.
     */
    OptionalDouble budget();

    /** Returns the catalogue's fill rate, unless only groups have goals, and then each group's. */
    List<FillRate> fillRates();

    /**
     * Returns the distance to the Lagrangian bound, in money a year: no plan with the same service is cheaper by more.
     * Under a budget, that service is the plan's own.
     */
    double gapPerYear();

    /** Returns that distance as a share of the plan's yearly cost. */
    double gapShare();

    /** Returns whether each item's optimum is proven. If not, the bound is as good as the search for them. */
    boolean isBoundProven();

    /** Returns the trade-off of stock against service, from the lowest price up. The plan is one of its points. */
    List<CurvePoint> curve();

    /** Returns whether the curve, but for the plan's point, is estimated from a sample of a large catalogue. */
    boolean isCurveSampled();
}
