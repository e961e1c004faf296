package org.stockline.planning.plan;

/** The periods that sales lines are added up in. */
public enum SalesPeriod {
    /** Days. */
    DAY,
    /** Weeks from Monday. */
    WEEK,
    /** Calendar months. */
    MONTH
}
