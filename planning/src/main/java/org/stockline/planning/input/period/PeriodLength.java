package org.stockline.planning.input.period;

import java.util.Locale;

/** The unit that a label counts in. A year is 365 days and 12 equal months. */
public enum PeriodLength {
    DAY(1, false),
    WEEK(7, false),
    MONTH(1, true),
    QUARTER(3, true),
    YEAR(12, true);

    /** The length in months if {@link #inMonths}, and else in days. */
    final int step;

    final boolean inMonths;

    PeriodLength(int step, boolean inMonths) {
        this.step = step;
        this.inMonths = inMonths;
    }

    /** Returns "day", "week" and so on. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
