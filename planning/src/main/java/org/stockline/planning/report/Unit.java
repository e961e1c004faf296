package org.stockline.planning.report;

import org.stockline.engine.text.Figures;

/** What a figure counts, which decides how it is rounded. */
public enum Unit {
    /** A number of rows or items. */
    COUNT,
    /** Whole units of stock. */
    UNITS,
    /** A share from 0 to 1, shown as a percentage. */
    SHARE,
    /** A probability, shown as a percentage with one decimal. */
    CHANCE,
    /** Money or orders. */
    AMOUNT,
    /** A difference of costs. It is shown in cents, because more digits would show rounding noise. */
    SAVING,
    /** A change in money, shown with its sign. */
    CHANGE,
    /** A change in whole units, shown with its sign. */
    UNITS_CHANGE;

    /** Returns a value for reading, without the decimals of a large amount. */
    public String show(double value) {
        return switch (this) {
            case COUNT, UNITS -> NumberText.whole(Math.round(value));
            case SHARE -> Figures.percent(value);
            case CHANCE -> NumberText.share(value);
            case AMOUNT -> NumberText.total(value);
            case SAVING -> NumberText.amount(Math.rint(100 * value) / 100);
            case CHANGE -> NumberText.signedTotal(value);
            case UNITS_CHANGE -> (value > 0 ? "+" : "") + UNITS.show(value);
        };
    }
}
