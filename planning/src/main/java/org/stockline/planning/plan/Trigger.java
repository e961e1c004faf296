package org.stockline.planning.plan;

/** When the user's system orders, which decides what its {@code min} means. Either way {@code max} is r + Q. */
public enum Trigger {
    /** At or below {@code min}, as ERPNext does: {@code min} is r. */
    AT_OR_BELOW,
    /** Only below {@code min}, as Odoo and SAP do: {@code min} is r + 1. */
    BELOW
}
