package org.stockline.planning.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Figures as they stand in a sentence. */
public final class Words {
    private Words() {}

    /** Returns a figure to three digits, or whole if it has more. */
    public static String about(double figure) {
        return Math.abs(figure) >= 100
                ? whole(Math.round(figure))
                : new BigDecimal(figure, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Returns a count with its thousands set apart. */
    static String whole(long count) {
        return Math.abs(count) < 1000 ? Long.toString(count) : String.format(Locale.ROOT, "%,d", count);
    }

    /** Returns "1 unit" or "2.5 units". */
    public static String units(double units) {
        String figure = about(units);
        return figure + (figure.equals("1") ? " unit" : " units");
    }

    /** Returns a share as a percentage with one decimal, which is never 100. */
    public static String percent(double share) {
        long tenths = Math.min(999, Math.round(1000 * share));
        return tenths / 10 + "." + tenths % 10 + "%";
    }
}
