package org.stockline.planning.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.stockline.engine.text.Figures;

class NumberTextTest {
    @Test
    void showsAnIntervalOnlyIfItReachesTheLastDigit() {
        assertEquals(" ± 3.20", NumberText.interval(12_345, 3.2, NumberText::total));
        assertEquals("", NumberText.interval(12_345, 0.4, NumberText::total));
        assertEquals(" ± 3.20", NumberText.interval(-12_345, 3.2, NumberText::signedTotal));
        assertEquals(" ± 1.25%", NumberText.interval(0.95, 0.0125, Figures::percent));
        assertEquals("", NumberText.interval(0.95, 0.00001, Figures::percent));
        assertEquals("", NumberText.interval(0, 0, NumberText::amount));
    }
}
