package org.stockline.tables.write;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds numbers to the ten significant digits that tables are written with. */
public final class Decimals {
    private static final int DIGITS = 10;
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Decimals() {}

    /** Returns a finite number as it is written. */
    static BigDecimal of(double value) {
        return new BigDecimal(append(value, new StringBuilder()).toString());
    }

    /** Appends a finite number without trailing zeros. Whole numbers below 10¹⁵ keep all their digits. */
    static StringBuilder append(double value, StringBuilder text) {
        double size = Math.abs(value);
        boolean whole = size >= TENS[DIGITS - 1] || value == Math.rint(value);
        if (size >= 1e15 || (size < 1e-6 && !whole)) {
            return text.append(
                    new BigDecimal(value).round(new MathContext(DIGITS)).stripTrailingZeros());
        }
        if (whole) {
            return text.append(Math.round(value));
        }
        // Scaling to a long is many times quicker than rounding the exact decimal expansion.
        int decimals = size >= 1 ? DIGITS - 1 : TENS.length - 1;
        while (decimals > 1 && size * TENS[decimals - 1] >= TENS[DIGITS - 1]) {
            decimals--;
        }
        return append(Math.round(size * TENS[decimals]), decimals, value < 0 ? text.append('-') : text);
    }

    /** Appends {@code digits} ≥ 0 with the point before their last 0 to 15 {@code decimals}, and no trailing zeros. */
    public static StringBuilder append(long digits, int decimals, StringBuilder text) {
        long one = (long) TENS[decimals];
        int point = text.append(digits / one).length();
        // The leading 1 keeps the zeros after the point, and then gives it its place.
        int end = text.append(one + digits % one).length();
        text.setCharAt(point, '.');
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        text.setLength(end - 1 == point ? point : end);
        return text;
    }
}
