package org.stockline.planning.history;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.input.period.TimeAxis;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.tables.cell.Texts;

/** Cuts the days from the first sale to the last into days, weeks or calendar months. The ends may be partial. */
record SalesCalendar(int first, int last, SalesPeriod unit) {
    private static final int ENOUGH_PERIODS = 12;

    /** Takes the unit that was chosen, or else the longest that gives twelve periods. */
    static SalesCalendar of(int first, int last, @Nullable SalesPeriod chosen) {
        if (chosen != null) {
            return new SalesCalendar(first, last, chosen);
        }
        SalesCalendar months = new SalesCalendar(first, last, SalesPeriod.MONTH);
        SalesCalendar weeks = new SalesCalendar(first, last, SalesPeriod.WEEK);
        return months.periods() >= ENOUGH_PERIODS
                ? months
                : weeks.periods() >= ENOUGH_PERIODS ? weeks : new SalesCalendar(first, last, SalesPeriod.DAY);
    }

    int periods() {
        return periodOf(last) + 1;
    }

    int periodOf(int day) {
        return switch (unit) {
            case MONTH -> TimeAxis.monthOf(day) - TimeAxis.monthOf(first);
            case WEEK -> (Dates.monday(day) - Dates.monday(first)) / 7;
            case DAY -> day - first;
        };
    }

    double[] periodDays() {
        double[] days = new double[periods()];
        for (int day = first; day <= last; day++) {
            days[periodOf(day)]++;
        }
        return days;
    }

    String describe() {
        return Texts.count(periods(), unit.name().toLowerCase(Locale.ROOT)) + " of sales lines, " + Dates.show(first)
                + " to " + Dates.show(last);
    }
}
