package org.stockline.engine.model.lostsales.approximate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeficitTest {
    /** The saddlepoint formulas divide by the distance from the mean. With many customers the law is nearly normal. */
    @ParameterizedTest
    @CsvSource({"1, 90000, 0", "312.3, 1905.282, 0", "5000, 20000, 0", "312.3, 1905.282, 400"})
    void theLossIsRightAtEveryLevelNearTheMean(double basket, double customers, double variance) {
        Deficit deficit = new Deficit(basket, customers, variance, 0, 0);
        double deviation = Math.sqrt(deficit.totalVariance());
        NormalDistribution normal = new NormalDistribution();
        for (long level = (long) deficit.mean() - 30; level < deficit.mean() + 30; level++) {
            double z = (level - deficit.mean()) / deviation;
            double loss = deviation * (normal.density(z) - z * normal.cumulativeProbability(-z));
            assertEquals(loss, deficit.beyond(level).loss(), 2e-3 * loss, "at " + level);
        }
    }
}
