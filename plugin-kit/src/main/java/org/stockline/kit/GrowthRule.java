package org.stockline.kit;

import java.util.stream.LongStream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;

/** Rule L10: the survival function of each size of order against that of the size before. */
final class GrowthRule {
    /** Every size up to 200, then steps of a tenth up to a million. */
    private static final long[] SIZES = LongStream.iterate(
                    1, units -> units <= 1_000_000, units -> units < 200 ? units + 1 : units + units / 10)
            .toArray();

    /** The times to compare at, as multiples of the smaller order's mean. */
    private static final double[] MULTIPLES = {
        0, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 1.01, 1.1, 1.25, 1.5, 2, 3, 5, 10, 100
    };

    /** The accuracy of a survival function that is computed numerically. */
    private static final double ROUNDING = 1e-9;

    private GrowthRule() {}

    static void check(LeadTimeBySize sizes, Deadline deadline) {
        if (!sizes.growsWithSize()) {
            throw EarlyVerdict.skip("It does not declare that it grows with the size.");
        }
        LeadTime smaller = sizes.forOrder(SIZES[0]);
        for (int i = 1; i < SIZES.length; i++) {
            deadline.check();
            LeadTime larger = sizes.forOrder(SIZES[i]);
            for (double multiple : MULTIPLES) {
                double time = multiple * smaller.mean();
                if (larger.survival(time) < smaller.survival(time) - ROUNDING) {
                    throw EarlyVerdict.fail("survival(" + time + ") is " + smaller.survival(time) + " for an order of "
                            + SIZES[i - 1] + ", but only " + larger.survival(time) + " for one of " + SIZES[i] + ".");
                }
            }
            smaller = larger;
        }
    }
}
