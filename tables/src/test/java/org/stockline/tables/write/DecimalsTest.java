package org.stockline.tables.write;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
    @Test
    void keepsTenDigitsAtEveryScale() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 20));
            assertEquals(value, Double.parseDouble(Decimals.of(value).toString()), 5.1e-10 * Math.abs(value));
        }
    }

    @Test
    void writesNoNeedlessDigits() {
        assertEquals("0.3", Decimals.of(0.1 + 0.2).toString());
        assertEquals("1", Decimals.of(0.99999999999).toString());
        assertEquals("100", Decimals.of(100.00000000001).toString());
        assertEquals("10.05", Decimals.of(10.05).toString());
        assertEquals("0.000001234567891", Decimals.of(1.2345678912e-6).toString());
        assertEquals("0", Decimals.of(-0.0).toString());
        assertEquals("-0.00125", Decimals.of(-0.00125).toString());
        assertEquals("999999999999", Decimals.of(999_999_999_999.0).toString());
    }
}
