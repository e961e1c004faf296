package org.stockline.planning.plan;

/** What a negative quantity in a demand history does. */
public enum Returns {
    /** Nothing: the sale before it needed stock all the same. */
    IGNORE,
    /** It cancels demand of its own period, and then of the latest earlier ones. */
    NET
}
