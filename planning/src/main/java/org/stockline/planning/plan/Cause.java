package org.stockline.planning.plan;

/** What a row's note is about. More may be added. */
public enum Cause {
    /** A cell is missing or cannot be used. */
    BAD_CELL("badCell", "A cell is missing or unusable", true),
    /** The cells were read, but no policy answers them. */
    NO_POLICY("noPolicy", "No policy meets the row's demands", true),
    /** The line has fewer cells than the header. */
    SHORT_LINE("shortLine", "Fewer cells than the header", true),
    /** An earlier row has the same code and location. */
    DUPLICATE("duplicate", "Listed more than once", true),
    /** Some of the item's sales lines could not be read. */
    UNREADABLE_SALES("unreadableSales", "Sales lines could not be read", true),
    /** There is no demand. */
    NO_DEMAND("noDemand", "No demand", true),
    /** Fewer than six periods were recorded. */
    SHORT_HISTORY("shortHistory", "Under six periods of history", true),
    /** The lead time is zero. */
    ZERO_LEAD_TIME("zeroLeadTime", "Lead time of zero", true),
    /** The supplier has a thin history or none. */
    BORROWED_LEAD_TIME("borrowedLeadTime", "Lead time borrowed from all suppliers", true),
    /** Losing every sale would cost less. */
    NOT_WORTH_STOCKING("notWorthStocking", "Cheaper not to stock", true),
    /** Today's figures describe no policy that can be scored. */
    TODAY_NOT_SCORED("todayNotScored", "Today's policy could not be scored", true),
    /** The search or the simulation is less sure than usual. */
    UNCERTAIN("uncertain", "Result less certain than usual", true),
    /** The history holds returns. */
    RETURNS("returns", "Returns in the history", false),
    /** Some periods were not recorded. */
    MISSING_PERIODS("missingPeriods", "Periods not recorded", false),
    /** The row's own demand or lead time was used, although a history or a fit was at hand. */
    OWN_FIGURE("ownFigure", "Own figure used instead of history", false),
    /** A cell has no effect, such as a waiting cost without a service rate. */
    FIGURE_IGNORED("figureIgnored", "A figure has no effect", false),
    /** A minimum order, a pack size or a cap on stock makes the policy dearer. */
    LIMIT_BINDS("limitBinds", "A limit makes the policy dearer", false),
    /** Overlapping orders might be cheaper, but were not searched. */
    ONE_ORDER_BINDS("oneOrderBinds", "Overlapping orders may be cheaper", false),
    /** Several orders can be open at once. */
    OVERLAPPING_ORDERS("overlappingOrders", "Several orders open at once", false),
    /**
     * The first sale came late in the history.
     *
     * @since 1.1
     */
    NEW_ITEM("newItem", "First sold late in the history", true),
    /**
     * There has been no demand for unusually long.
     *
     * @since 1.1
     */
    DORMANT("dormant", "Demand has stopped", true),
    /**
     * One period carries most of the demand.
     *
     * @since 1.1
     */
    SPIKE("spike", "One period carries most of the demand", true),
    /**
     * Demand comes in fractions of a unit.
     *
     * @since 1.1
     */
    FRACTIONAL_UNITS("fractionalUnits", "Demand in fractions of a unit", true),
    /**
     * The history has a long run without demand.
     *
     * @since 1.1
     */
    DEMAND_GAP("demandGap", "A long run without demand", false),
    /**
     * The fit of the supplier's lead time drew a warning.
     *
     * @since 1.1
     */
    FIT_WARNING("fitWarning", "The supplier's lead time has a warning", true),
    /**
     * A figure was rounded, or another was used in its place.
     *
     * @since 1.1
     */
    FIGURE_REPLACED("figureReplaced", "A figure was rounded or replaced", false),
    /**
     * One order holds more than two years of demand.
     *
     * @since 1.1
     */
    LONG_COVER("longCover", "One order lasts for years", false),
    /**
     * The proposal is to hold no stock.
     *
     * @since 1.1
     */
    NOT_STOCKED("notStocked", "Not to be stocked", true),
    /**
     * A change would be worth too little, so today's policy is kept.
     *
     * @since 1.1
     */
    KEPT_TODAY("keptToday", "Today's policy is kept", false),
    /**
     * An open order is older than its lead time allows.
     *
     * @since 1.1
     */
    OVERDUE_ORDER("overdueOrder", "An open order is overdue", true),
    /**
     * Some of the item's sales lines were left out, for their date or location.
     *
     * @since 1.1
     */
    SALES_LEFT_OUT("salesLeftOut", "Sales lines left out", true),
    /**
     * The code looks damaged, or like the label of a total.
     *
     * @since 1.1
     */
    DOUBTFUL_CODE("doubtfulCode", "The code may be wrong", true),
    /**
     * Demand has doubled or halved, and stayed so.
     *
     * @since 1.1
     */
    LEVEL_SHIFT("levelShift", "Demand has changed its level", true),
    /**
     * The item's sales count in several units of measure, or in another than the item does.
     *
     * @since 1.2
     */
    MIXED_UNITS("mixedUnits", "Sales in another unit of measure", true),
    /**
     * The lead time comes from a few of the item's own orders, or from those at another supplier.
     *
     * @since 1.2
     */
    ITEM_LEAD_TIME("itemLeadTime", "Lead time from few or other orders of the item", false),
    /**
     * Today's stock or open orders can be read in more than one way, so nothing is ordered.
     *
     * @since 1.2
     */
    POSITION_IN_DOUBT("positionInDoubt", "Stock or open orders in doubt", true),
    /**
     * The stock is the sum of several lots, or the latest of several figures.
     *
     * @since 1.2
     */
    SEVERAL_STOCK_FIGURES("severalStockFigures", "Stock from several lines", false),
    /**
     * Demand leaves out the time in which the item was out of stock.
     *
     * @since 1.2
     */
    OUT_OF_STOCK("outOfStock", "Time out of stock left out", false),
    /**
     * The item has past or coming events, such as promotions.
     *
     * @since 1.2
     */
    EVENT("event", "Past or coming events", false),
    /**
     * Demand includes that of an item which this one replaces.
     *
     * @since 1.2
     */
    INHERITED_HISTORY("inheritedHistory", "History of an older item included", false),
    /**
     * The demand of a replaced item counts in more than one row.
     *
     * @since 1.2
     */
    DEMAND_COUNTED_TWICE("demandCountedTwice", "Demand of a replaced item counts twice", true),
    /**
     * Demand is the user's own forecast.
     *
     * @since 1.2
     */
    OWN_FORECAST("ownForecast", "Own forecast used", false),
    /**
     * The user's own forecast lacks some of the days that the plan is for.
     *
     * @since 1.2
     */
    FORECAST_GAP("forecastGap", "Own forecast does not cover the plan", true),
    /**
     * Demand has risen or fallen steadily, and the forecast follows that.
     *
     * @since 1.2
     */
    TREND("trend", "Demand follows a trend", false),
    /**
     * Today's policy keeps no stock, and the proposal does.
     *
     * @since 1.2
     */
    FIRST_STOCKING("firstStocking", "Stocked for the first time", true),
    /**
     * An override decides the policy.
     *
     * @since 1.2
     */
    OVERRIDDEN("overridden", "Decided by an override", false),
    /**
     * An override, a limit on change, a shelf life or a last day conflicts with the item's other figures.
     *
     * @since 1.2
     */
    LIMITS_CONFLICT("limitsConflict", "An override or a limit conflicts with another", true),
    /**
     * The proposal is to be reviewed, so today's policy is kept.
     *
     * @since 1.2
     */
    HELD_FOR_REVIEW("heldForReview", "Held for review", false),
    /**
     * The item is planned in sets.
     *
     * @since 1.2
     */
    SETS("sets", "Planned in sets", false),
    /**
     * Another row of the item's network has failed.
     *
     * @since 1.2
     */
    NETWORK_FAILED("networkFailed", "Another row of the network failed", true),
    /**
     * The warehouse is about to buy what one of its sites holds too much of.
     *
     * @since 1.2
     */
    EXCESS_AT_SITE("excessAtSite", "Buys while a site holds excess", true),
    /**
     * The warehouse cannot ship all that the site orders now.
     *
     * @since 1.2
     */
    WAREHOUSE_SHORT("warehouseShort", "The warehouse cannot ship the whole order", true),
    /**
     * All orders in the warehouse's network are multiples of one lot, so its odd units are never shipped.
     *
     * @since 1.2
     */
    COMMON_LOT("commonLot", "A network's orders are multiples of one lot", false),
    /**
     * The item orders more than is due, for its supplier's minimum, the cost of the order or a lower price.
     *
     * @since 1.2
     */
    ORDER_TOPPED_UP("orderToppedUp", "Ordered early, with the supplier's order", false),
    /**
     * The item is due, but its supplier's order waits.
     *
     * @since 1.2
     */
    ORDER_WAITS("orderWaits", "Due, but the supplier's order waits", true),
    /**
     * The item orders less than is due, since its supplier's order is full.
     *
     * @since 1.2
     */
    ORDER_CUT("orderCut", "Cut to fit the supplier's capacity", true);

    private final String key;
    private final String description;
    private final boolean needsAttention;

    Cause(String key, String description, boolean needsAttention) {
        this.key = key;
        this.description = description;
        this.needsAttention = needsAttention;
    }

    /** Returns the name in JSON, such as {@code zeroLeadTime}. */
    public String key() {
        return key;
    }

    /** Returns a heading for the rows that have it. */
    public String description() {
        return description;
    }

    /** Returns whether a planner should look at such a row before the upload. */
    public boolean needsAttention() {
        return needsAttention;
    }
}
