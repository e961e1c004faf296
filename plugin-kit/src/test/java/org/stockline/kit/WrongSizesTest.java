package org.stockline.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.plugins.leadtime.LeadTimes;

/** Lead times that depend on the order's size, with one fault at a time. */
class WrongSizesTest {
    private static List<Rule> failures(LeadTimeBySize sizes) {
        return Conformance.checkLeadTime(LeadTime.ofOrderSize(sizes)).findings(Finding.Verdict.FAILED).stream()
                .map(Finding::rule)
                .toList();
    }

    @Test
    void aMeanThatForgetsTheSizeFails() {
        assertEquals(List.of(Rule.L9), failures(units -> LeadTime.of(1, time -> Math.exp(-time / units))));
    }

    @Test
    void aRisingMeanIsNotEnoughToGrow() {
        LeadTimeBySize steadier = units -> LeadTimes.gammaWithMoments(5 + 0.001 * units, 1 + 3.0 / units);
        assertEquals(List.of(), failures(steadier));
        assertEquals(List.of(Rule.L10), failures(LeadTimeBySize.growing(steadier)));
    }
}
