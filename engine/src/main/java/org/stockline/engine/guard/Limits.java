package org.stockline.engine.guard;

import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;

/** The sizes beyond which the engine refuses a problem, so that none takes long or fills the heap. */
public final class Limits {
    /** Mean units demanded in a lead time. */
    public static final double LEAD_TIME_DEMAND = 1e8;

    /** The same, for models that sum over stock levels: baskets and fill on delivery. */
    public static final double SUMMED_LEAD_TIME_DEMAND = 1e7;

    /** The highest level that such a sum reaches. */
    public static final long SUMMED_LEVELS = 100_000_000;

    /** Entries in a distribution that is walked or printed. */
    public static final long DISTRIBUTION_ENTRIES = 5_000_000;

    /** Levels up to the reorder point that are walked or printed with baskets, where each is a sum of its own. */
    private static final long BASKET_LEVELS = 100_000;

    /** The highest stock, and the mean lead-time demand, in a simulation or with exact overlapping orders. */
    public static final double SIMULATED_STOCK = 2_500_000;

    /** The mean lead-time demand in a simulated search, which needs room for safety stock above it. */
    public static final double SEARCHED_OVERLAP_DEMAND = 500_000;

    /** The highest stock of a policy whose figures are approximate. */
    public static final long APPROXIMATED_STOCK = 100_000_000;

    /** Stock levels, over all the approximate laws that costs read in one search. */
    public static final double SEARCHED_LEVELS = 20_000_000;

    /** Customers in a present state, or waiting at a stepped site. */
    public static final int CUSTOMERS = 1_000_000;

    /** Orders open at once in a simulated shelf. */
    public static final double OPEN_ORDERS = 20_000;

    /** The same with a review period, where each order looks through them all. */
    public static final double REVIEWED_OPEN_ORDERS = 1_000;

    /** The mean basket in a simulation from order to order. */
    public static final double CYCLE_SIMULATED_BASKET = 100_000;

    /** The least share of customers on either side of a percentile. */
    private static final double PERCENTILE_SHARE = 1e-6;

    private Limits() {}

    /** Refuses the share of a percentile unless it is from 0.000001 to 0.999999. */
    public static void requirePercentileShare(String name, double share) {
        if (!(share >= PERCENTILE_SHARE && share <= 1 - PERCENTILE_SHARE)) {
            String advice = share > 1 && share < 100
                    ? " For " + Require.show(share) + "%, write " + Require.show(Math.rint(share * 1e10) / 1e12) + "."
                    : "";
            throw Require.refusal(name, share, "be a share from 0.000001 to 0.999999." + advice);
        }
    }

    /** Refuses a sum over more than {@link #DISTRIBUTION_ENTRIES} terms; {@code what} names them, in the plural. */
    public static void requireSummable(String what, long terms, String advice) {
        if (terms > DISTRIBUTION_ENTRIES) {
            require("The number of " + what + " to sum over", (double) terms, (double) DISTRIBUTION_ENTRIES, advice);
        }
    }

    /** Refuses to go through this many levels one by one with baskets. */
    public static void requireBasketLevels(long levels) {
        require(
                "The reorder point of a distribution with baskets",
                (double) levels,
                (double) BASKET_LEVELS,
                "Count in packs.");
    }

    /** Refuses {@code value} if it is above {@code limit}; {@code what} names it and {@code advice} is a sentence. */
    public static void require(String what, double value, double limit, String advice) {
        if (!(value <= limit)) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "",
                    what + " is " + Require.show(Math.ceil(value)) + ", above the limit of " + Require.show(limit)
                            + ". " + advice);
        }
    }
}
