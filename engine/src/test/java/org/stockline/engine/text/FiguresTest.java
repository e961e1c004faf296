package org.stockline.engine.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({"138.149, 138.15", "0, 0.00", "0.5, 0.500", "-0.004312, -0.00431", "0.99961, 1.00", "2.1e-9, 2.10e-9"})
    void amountsHaveTwoDecimalsOrThreeDigits(double value, String text) {
        assertEquals(text, Figures.amount(value));
    }

    @ParameterizedTest
    @CsvSource({"0.95, 95.00%", "1, 100.00%", "0.999962, 99.996%", "0.999999999999, >99.999999%", "0.00061, 0.0610%"})
    void onlyCertaintyReadsAsAHundredPercent(double share, String text) {
        assertEquals(text, Figures.percent(share));
    }
}
