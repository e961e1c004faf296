package org.stockline.planning.history;

import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.input.period.PeriodLength;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.SalesPeriod;

/**
 * What the user has said about a history.
 *
 * @param salesPeriod what sales lines are added up in
 * @param periods what one column, or one sales line, covers
 * @param asOf the day of the export, which is a day of the history
 * @param block the label above the period columns to read
 */
public record HistoryOptions(
        @Nullable Blanks blanks,
        Returns returns,
        @Nullable SalesPeriod salesPeriod,
        @Nullable SalesPeriod periods,
        @Nullable LocalDate asOf,
        @Nullable String block,
        Content content) {
    /** Stays far inside the range of days since 1970 that an int holds. */
    private static final int FURTHEST_DAY = 1_000_000;

    @Nullable
    PeriodLength length() {
        return periods == null ? null : PeriodLength.valueOf(periods.name());
    }

    boolean readsSales() {
        return content == Content.SALES;
    }

    /** Returns the last day that can have had demand, as days since 1970. */
    int lastDay() {
        long day = (asOf == null ? LocalDate.now(ZoneId.systemDefault()) : asOf).toEpochDay();
        return (int) Math.max(-FURTHEST_DAY, Math.min(FURTHEST_DAY, day));
    }

    /** Returns "today" or "the as-of date, 2025-06-30". Today has no date, so that a plan's bytes do not change daily. */
    String lastDayInWords() {
        return asOf == null ? "today" : "the as-of date, " + asOf;
    }
}
