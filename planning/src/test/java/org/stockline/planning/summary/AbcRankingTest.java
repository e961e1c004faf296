package org.stockline.planning.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.stockline.planning.plan.AbcClass;

class AbcRankingTest {
    private static final double[] USAGES =
            new Random(1).doubles(3000).map(share -> Math.exp(8 * share)).toArray();

    /** Returns the least usage among the largest items that together first reach this share. */
    private static double limit(double share) {
        double[] sorted = Arrays.stream(USAGES).sorted().toArray();
        double left = share * Arrays.stream(sorted).sum();
        int last = sorted.length;
        while (left > 0) {
            left -= sorted[--last];
        }
        return sorted[last];
    }

    private static AbcRanking.Limits ranked(int bins) {
        List<AbcRanking> parts = List.of(new AbcRanking(bins), new AbcRanking(bins));
        for (int i = 0; i < USAGES.length; i++) {
            parts.get(i < 100 ? 0 : 1).add(USAGES[i], 1);
        }
        parts.get(0).add(1e9, Double.NaN);
        parts.get(0).merge(parts.get(1));
        return parts.get(0).limits();
    }

    @Test
    void theClassesAreThoseOfASortedListWhileTheBinsLast() {
        AbcRanking.Limits exact = ranked(4000);
        AbcRanking.Limits rough = ranked(400);
        double leastOfA = limit(0.8);
        double leastOfB = limit(0.95);
        for (double usage : USAGES) {
            AbcClass expected = usage >= leastOfA ? AbcClass.A : usage >= leastOfB ? AbcClass.B : AbcClass.C;
            assertEquals(expected, exact.classOf(usage, 1));
            assertTrue(expected == rough.classOf(usage, 1)
                    || Math.min(Math.abs(usage / leastOfA - 1), Math.abs(usage / leastOfB - 1)) < 0.04);
        }
        assertEquals(AbcClass.C, exact.classOf(1e9, Double.NaN));
    }
}
