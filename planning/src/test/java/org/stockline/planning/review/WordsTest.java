package org.stockline.planning.review;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void roundsAsTheExactExpansionDoesEvenNearATie() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double digits = i % 2 == 0 ? random.nextInt(-100, 2000) / 2.0 : random.nextDouble(1000);
            double figure = digits / Math.pow(10, random.nextInt(1, 13));
            BigDecimal exact = new BigDecimal(figure, new MathContext(3));
            assertEquals(exact.stripTrailingZeros().toPlainString(), Words.about(figure));
        }
    }

    @Test
    void setsThousandsApart() {
        for (long count : new long[] {0, 999, 1000, -999, -1000, 1_002_030, Long.MAX_VALUE, Long.MIN_VALUE}) {
            assertEquals(String.format(Locale.ROOT, "%,d", count), Words.whole(count));
        }
    }
}
