package org.stockline.planning.allocation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;

/** Refuses a goal that cannot be met, and names the nearest that can. */
final class GoalRefusals {
    private static final String LIMITS =
            " Limits on stock, on orders or on minimums hold the items back: ask for that, or lift some of them.";

    private GoalRefusals() {}

    static void requireTodaysStock(CountRound counts, Thresholds thresholds) {
        if (counts.items() > 0 && thresholds.budget == 0) {
            throw InvalidInputException.ofSetting(
                    Reason.BAD_VALUE,
                    "budget",
                    "is a share of today's stock, but no planned item has a policy of today that holds any. Give current_min"
                            + " and current_max, or the budget as an amount.");
        }
    }

    /** The thresholds must be from a range without an upper end. */
    static void requireGroup(GoalSegments segments, Thresholds thresholds, int segment) {
        if (Double.isInfinite(thresholds.own(segment).penalty())) {
            throw outOfReach(
                    segments.target(segment),
                    " for the group \"" + segments.group(segment) + "\"",
                    thresholds.sums(segment));
        }
    }

    /** The thresholds must be from ranges that cannot usefully grow. */
    static void requireOverall(CountRound counts, Thresholds thresholds) {
        GoalSegments segments = counts.segments();
        PlanSums sums = thresholds.sums();
        if (segments.hasBudget() && sums.stockValue > thresholds.budget) {
            throw InvalidInputException.ofSetting(
                    Reason.INFEASIBLE,
                    "budget",
                    "is " + money(thresholds.budget, RoundingMode.HALF_EVEN)
                            + (thresholds.leftAloneValue() > 0
                                    ? " after the " + money(thresholds.leftAloneValue(), RoundingMode.HALF_EVEN)
                                            + " of items that have no demand or have failed"
                                    : "")
                            + ", but the least that can be planned is "
                            + money(sums.stockValue * (1 + 1e-9), RoundingMode.CEILING) + ": the stock of the cheapest"
                            + " policies that keep the items' own targets and limits"
                            + (segments.count() > 1 ? ", and the groups' goals. " : ". "),
                    counts.keepsToday()
                            ? Message.of(
                                    "That includes the policies of today that ",
                                    Setting.of("keepToday"),
                                    " keeps. Ask for that, or keep fewer.")
                            : Message.of(
                                    "Ask for that, make orders smaller with max_cover_days or a lower order_cost, lower the targets, or give ",
                                    Setting.of("notStocking"),
                                    "."));
        }
        if (!segments.hasBudget() && Double.isInfinite(thresholds.overall.penalty())) {
            throw outOfReach(segments.goal().fillRate().orElseThrow(), "", sums);
        }
    }

    private static InvalidInputException outOfReach(double target, String whose, PlanSums best) {
        BigDecimal reachable =
                BigDecimal.valueOf(100 * best.goalFillRate() - 1e-8).setScale(3, RoundingMode.DOWN);
        return InvalidInputException.ofSetting(
                Reason.INFEASIBLE,
                "overallFillRate",
                "is " + plain(BigDecimal.valueOf(target).movePointRight(2)) + "%" + whose
                        + ", but the most that can be reached is " + plain(reachable) + "%." + LIMITS);
    }

    /** Whole units of money, or four digits where those would be too coarse. */
    private static String money(double amount, RoundingMode rounding) {
        BigDecimal exact = BigDecimal.valueOf(amount);
        return plain(amount >= 1000 ? exact.setScale(0, rounding) : exact.round(new MathContext(4, rounding)));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
