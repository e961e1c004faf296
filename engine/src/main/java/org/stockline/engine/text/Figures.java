package org.stockline.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Finite numbers rounded for reading, the same in every locale. */
public final class Figures {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Figures() {}

    /** Returns two decimals, or three significant digits below 1: {@code 138.15}, {@code 0.00431}, {@code 2.10e-9}. */
    public static String amount(double value) {
        double size = Math.abs(value);
        if (size == 0 || size >= 0.9995) {
            return BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(THREE_DIGITS);
        rounded = rounded.setScale(rounded.scale() + 3 - rounded.precision(), RoundingMode.UNNECESSARY);
        return rounded.toString().replace('E', 'e');
    }

    /** Returns a share as a percentage, with enough decimals that only certainty reads as 100%. */
    public static String percent(double share) {
        double gap = 100 * (1 - share);
        if (gap > 0 && gap < 0.01) {
            int decimals = (int) Math.ceil(-Math.log10(gap));
            return decimals > 6
                    ? ">99.999999%"
                    : BigDecimal.valueOf(100 * share).setScale(decimals, RoundingMode.DOWN) + "%";
        }
        return amount(100 * share) + "%";
    }
}
