package org.stockline.tables.write;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds numbers to the ten significant digits that tables are written with. */
final class Decimals {
    private static final int DIGITS = 10;
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Decimals() {}

    /** Returns a finite number without trailing zeros. Whole numbers below 10¹⁵ keep all their digits. */
    static BigDecimal of(double value) {
        double size = Math.abs(value);
        boolean whole = size >= TENS[DIGITS - 1] || value == Math.rint(value);
        if (size >= 1e15 || (size < 1e-6 && !whole)) {
            return new BigDecimal(value).round(new MathContext(DIGITS)).stripTrailingZeros();
        }
        if (whole) {
            return BigDecimal.valueOf(Math.round(value));
        }
        // Scaling to a long is many times quicker than rounding the exact decimal expansion.
        int decimals = size >= 1 ? DIGITS - 1 : TENS.length - 1;
        while (decimals > 1 && size * TENS[decimals - 1] >= TENS[DIGITS - 1]) {
            decimals--;
        }
        long digits = Math.round(size * TENS[decimals]);
        while (decimals > 0 && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        return BigDecimal.valueOf(value < 0 ? -digits : digits, decimals);
    }
}
