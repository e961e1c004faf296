package org.stockline.planning.plan;

import java.time.temporal.ChronoUnit;

/** The periods that sales lines are added up in. */
public enum SalesPeriod {
    /** Days. */
    DAY(ChronoUnit.DAYS),
    /** Weeks from Monday. */
    WEEK(ChronoUnit.WEEKS),
    /** Calendar months. */
    MONTH(ChronoUnit.MONTHS);

    private final ChronoUnit unit;

    SalesPeriod(ChronoUnit unit) {
        this.unit = unit;
    }

    ChronoUnit unit() {
        return unit;
    }
}
