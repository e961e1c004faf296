package org.stockline.plugins.forecast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import ml.dmlc.xgboost4j.java.Booster;
import ml.dmlc.xgboost4j.java.DMatrix;
import ml.dmlc.xgboost4j.java.XGBoostError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastModel;

class BoostedTest {
    /** Items that sell about 30 and 10 in alternate weeks, which no smoothed level follows. Even ones end on 30. */
    private static List<DemandSeries> alternating(int items, int weeks, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, items)
                .mapToObj(item -> IntStream.range(0, weeks)
                        .mapToDouble(week -> ((weeks - week + item) % 2 == 1 ? 30 : 10) + random.nextInt(-3, 4)))
                .map(units -> DemandSeries.of(7, 2, units.toArray()))
                .toList();
    }

    @Test
    void learnsFromOtherItemsWhatLevelsMiss() {
        ForecastModel model = BoostedModel.learn(alternating(100, 60, 1));
        List<DemandSeries> unseen = alternating(2, 45, 2);
        assertArrayEquals(new double[] {10, 30}, model.forecast(unseen.get(0)), 3);
        assertArrayEquals(new double[] {30, 10}, model.forecast(unseen.get(1)), 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2e5, 4e12})
    void oneAbsurdCellLeavesTheOtherItemsAlone(double cell) {
        SplittableRandom random = new SplittableRandom(6);
        List<DemandSeries> sample = new ArrayList<>();
        for (int item = 0; item < 60; item++) {
            double[] units = random.ints(50, 10, 31).asDoubleStream().toArray();
            units[30] = item == 0 ? cell : units[30];
            sample.add(DemandSeries.of(7, 2, units));
        }
        ForecastModel model = BoostedModel.learn(sample);
        for (DemandSeries other : sample.subList(1, 60)) {
            assertArrayEquals(new double[] {20, 20}, model.forecast(other), 5);
        }
    }

    @Test
    void theTreesInJavaGiveWhatXgboostGives() throws XGBoostError {
        Examples examples = Examples.draw(alternating(20, 70, 3));
        Booster booster = Training.train(examples);
        float[][] expected =
                booster.predict(new DMatrix(examples.features(), examples.count(), Features.COUNT, Float.NaN));
        List<Tree> trees = Training.grow(examples);
        for (int i = 0; i < examples.count(); i++) {
            float[] row = Arrays.copyOfRange(examples.features(), i * Features.COUNT, (i + 1) * Features.COUNT);
            assertEquals(
                    expected[i][0],
                    Math.exp(trees.stream()
                            .mapToDouble(tree -> tree.valueAt(row))
                            .sum()),
                    1e-5);
        }
    }

    @Test
    void featuresKnowNothingFromTheirOriginOn() {
        double[] units =
                new SplittableRandom(4).ints(170, 0, 9).asDoubleStream().toArray();
        Features whole = new Features(DemandSeries.of(7, 60, units));
        for (int origin : new int[] {3, 30, 53, 110}) {
            Features cut = new Features(DemandSeries.of(7, 60, Arrays.copyOf(units, origin)));
            for (int ahead : new int[] {0, 5, 51, 59}) {
                float[] row = new float[Features.COUNT];
                float[] other = new float[Features.COUNT];
                assertEquals(cut.describe(origin, ahead, row), whole.describe(origin, ahead, other));
                assertArrayEquals(row, other);
            }
        }
    }

    @Test
    void aLargeSampleIsThinned() {
        int examples = Examples.draw(
                        Collections.nCopies(2000, alternating(1, 500, 5).get(0)))
                .count();
        assertTrue(examples > 90_000 && examples <= 100_000, examples + " examples");
    }
}
