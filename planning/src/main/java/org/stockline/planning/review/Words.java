package org.stockline.planning.review;

import java.math.BigDecimal;
import java.math.MathContext;
import org.stockline.tables.write.Decimals;

/** Figures as they stand in a sentence. */
public final class Words {
    private static final int MOST_SCALED_DECIMALS = 9;

    private Words() {}

    /** Returns a figure to three digits, or whole if it has more. */
    public static String about(double figure) {
        if (Math.abs(figure) >= 100) {
            return whole(Math.round(figure));
        }
        int decimals = 1;
        double digits = 10 * figure;
        for (; digits < 100 && decimals < MOST_SCALED_DECIMALS; decimals++) {
            digits *= 10;
        }
        // Every row's reason has two figures, and only a near tie needs the slow, exact expansion.
        return digits >= 100 && Math.abs(digits - Math.rint(digits)) < 0.5 - 1e-9
                ? Decimals.append(Math.round(digits), decimals, new StringBuilder())
                        .toString()
                : new BigDecimal(figure, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Returns a count with its thousands set apart. */
    public static String whole(long count) {
        return count > -1000 && count < 1000
                ? Long.toString(count)
                : whole(count / 1000) + ","
                        + Long.toString(1000 + Math.abs(count % 1000)).substring(1);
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
