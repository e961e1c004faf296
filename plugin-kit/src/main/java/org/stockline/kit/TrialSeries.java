package org.stockline.kit;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.stockline.api.forecast.DemandSeries;

/** The seeded catalogues that forecasts are tried on. */
final class TrialSeries {
    static final double STEADY_UNITS = 20;

    private static final int ITEMS = 60;
    private static final int HORIZON = 6;

    private TrialSeries() {}

    /** Returns slow and fast items in two groups, with dates and a season. */
    static List<DemandSeries> mixed(double periodDays, int periods) {
        SplittableRandom random = new SplittableRandom(1);
        double[] season = new double[periods + HORIZON];
        Arrays.setAll(season, period -> 1 + 0.5 * Math.sin(2 * Math.PI * period * periodDays / 365));
        return IntStream.range(0, ITEMS)
                .mapToObj(item -> {
                    double mean = 0.1 * Math.pow(1.1, item);
                    double[] units = new double[periods];
                    Arrays.setAll(units, period -> poisson(mean * season[period], random));
                    units[item % periods]++;
                    return DemandSeries.of(periodDays, HORIZON, units)
                            .withSeason(season)
                            .withGroup(item % 2 == 0 ? "" : "odd")
                            .withNextDay(LocalDate.of(2026, 1, 1));
                })
                .toList();
    }

    /** Returns items with one Poisson rate, which could be sold in this share of each week. */
    static List<DemandSeries> steady(double exposure) {
        SplittableRandom random = new SplittableRandom(2);
        double[] shares = new double[60];
        Arrays.fill(shares, exposure);
        return IntStream.range(0, ITEMS)
                .mapToObj(item -> Arrays.stream(shares).map(share -> poisson(STEADY_UNITS * share, random)))
                .map(units -> DemandSeries.of(7, HORIZON, units.toArray()).withExposure(shares))
                .toList();
    }

    static List<DemandSeries> awkward() {
        double[] silent = new double[800];
        silent[0] = 1;
        return List.of(
                DemandSeries.of(7, 1, 3),
                DemandSeries.of(1, 400, silent),
                DemandSeries.of(7, 60, 0, 0, 0, 0, 0, 0, 0, 500),
                DemandSeries.of(7, 4, Double.NaN, 2, Double.NaN, Double.NaN, Double.NaN, Double.NaN),
                DemandSeries.of(30, 4, 1e9, 3e9, 0, 2e9, 1e9, 4e9).withGroup("unseen"),
                DemandSeries.of(365, 2, 0.001, 0.25, 0.5).withExposure(1, 3, 0.01));
    }

    private static double poisson(double mean, SplittableRandom random) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }
}
