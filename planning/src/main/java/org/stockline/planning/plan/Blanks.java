package org.stockline.planning.plan;

/** What a blank in a period column means. */
public enum Blanks {
    /** Nothing was demanded. */
    ZERO,
    /** Nothing was recorded, so the period is left out of the estimate. */
    MISSING
}
