package org.stockline.planning.forecast;

import static org.stockline.planning.forecast.SeasonalIndex.YEAR;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.replay.RecordedDemand;

/**
 * A seasonal index for each group and day, from the same day of the other years. A past day's index thus knows as little of that
 * day as a coming one's, so what is learned from the past holds for the future. A group's index is drawn towards the catalogue's,
 * and that towards 1, each as far as predicts best. Immutable.
 */
final class YearToYear implements Serializable {
    private static final long serialVersionUID = 1L;

    static final YearToYear FLAT = new YearToYear(0, new double[0], Map.of());

    private static final int MOST_YEARS = 6;

    /** The priors that are tried, in lumps of demand a day, are this one times the powers of three. */
    private static final double LEAST_PRIOR = 0.1;

    private static final int PRIORS = 11;

    /** The time of the indexes' first day. They have a year to spare at each end, which repeats beyond them. */
    private final double origin;

    /** The sum of the index before each day, and after the last; empty if it is flat. */
    private final double[] catalogue;

    private final TreeMap<String, double[]> ofGroup;

    private YearToYear(double origin, double[] catalogue, Map<String, double[]> ofGroup) {
        this.origin = origin;
        this.catalogue = catalogue;
        this.ofGroup = new TreeMap<>(ofGroup);
    }

    /** The lumps of demand on each day: as they came, and as each item's mean for the surrounding year would give. */
    private static final class Pool {
        final double[] actual;
        final double[] expected;
        final double[] actualOfAllYears = new double[YEAR];
        final double[] expectedOfAllYears = new double[YEAR];

        Pool(List<RecordedDemand> histories, double origin, int span) {
            actual = new double[span];
            expected = new double[span];
            for (RecordedDemand history : histories) {
                double shift = yearsBefore(history.periods()) - origin;
                SeasonalIndex.forEachPeriod(history, (start, days, came, usual) -> {
                    int until = (int) Math.min(span - YEAR, Math.round(shift + start + days));
                    for (int day = (int) Math.max(YEAR, Math.round(shift + start)); day < until; day++) {
                        actual[day] += came;
                        expected[day] += usual;
                    }
                });
            }
            for (int day = 0; day < span; day++) {
                actualOfAllYears[day % YEAR] += actual[day];
                expectedOfAllYears[day % YEAR] += expected[day];
            }
        }

        double[] index(double[] parent, double prior) {
            double[] index = new double[parent.length];
            Arrays.setAll(
                    index,
                    day -> parent[day]
                            * (actualOfAllYears[day % YEAR] - actual[day] + prior)
                            / ((expectedOfAllYears[day % YEAR] - expected[day]) * parent[day] + prior));
            return index;
        }

        /** Returns the Poisson deviance, up to a constant. */
        double deviance(double[] index) {
            double sum = 0;
            for (int day = 0; day < index.length; day++) {
                sum += expected[day] * index[day] - (actual[day] > 0 ? actual[day] * Math.log(index[day]) : 0);
            }
            return 2 * sum;
        }
    }

    static YearToYear of(List<? extends SplitHistory<?>> sample) {
        List<RecordedDemand> all = new ArrayList<>();
        Map<String, List<RecordedDemand>> groups = new TreeMap<>();
        double first = Double.POSITIVE_INFINITY;
        double end = Double.NEGATIVE_INFINITY;
        for (SplitHistory<?> item : sample) {
            RecordedDemand history = item.sinceOffered(item.training());
            all.add(history);
            groups.computeIfAbsent(item.item().group(), name -> new ArrayList<>())
                    .add(history);
            first = Math.min(first, timeOf(history.periods(), history.first()));
            end = Math.max(end, timeOf(history.periods(), history.end()));
        }
        if (!(end - first > YEAR)) {
            return FLAT;
        }
        groups.values().removeIf(members -> members.size() < Seasons.SMALLEST_GROUP || members.size() == all.size());
        double origin = Math.floor(Math.max(first, end - MOST_YEARS * YEAR)) - YEAR;
        int span = (int) Math.ceil(end - origin) + YEAR;
        double[] flat = new double[span];
        Arrays.fill(flat, 1);
        Pool whole = new Pool(all, origin, span);
        double prior = bestPrior(List.of(whole), flat);
        double[] catalogue = Double.isNaN(prior) ? flat : whole.index(flat, prior);
        Map<String, Pool> pools = new TreeMap<>();
        groups.forEach((name, members) -> pools.put(name, new Pool(members, origin, span)));
        double groupPrior = bestPrior(pools.values(), catalogue);
        Map<String, double[]> ofGroup = new TreeMap<>();
        if (!Double.isNaN(groupPrior)) {
            pools.forEach((name, pool) -> ofGroup.put(name, sums(pool.index(catalogue, groupPrior))));
        }
        return new YearToYear(origin, Double.isNaN(prior) ? new double[0] : sums(catalogue), ofGroup);
    }

    /** Returns the prior under which the other years predict each day best, or NaN if the parent's index does as well. */
    private static double bestPrior(Collection<Pool> pools, double[] parent) {
        double least = pools.stream().mapToDouble(pool -> pool.deviance(parent)).sum() - Seasons.BEYOND_CHANCE;
        double best = Double.NaN;
        for (int power = 0; power < PRIORS; power++) {
            double prior = LEAST_PRIOR * Math.pow(3, power);
            double deviance = pools.stream()
                    .mapToDouble(pool -> pool.deviance(pool.index(parent, prior)))
                    .sum();
            if (deviance < least) {
                least = deviance;
                best = prior;
            }
        }
        return best;
    }

    private static double[] sums(double[] index) {
        double[] before = new double[index.length + 1];
        for (int day = 0; day < index.length; day++) {
            before[day + 1] = before[day] + index[day];
        }
        return before;
    }

    /** Returns the start of a period, in days from the year 0. */
    static double timeOf(Periods periods, int period) {
        return yearsBefore(periods) + SeasonalIndex.dayOfYear(periods, period);
    }

    private static double yearsBefore(Periods periods) {
        return periods.firstDay().map(day -> (double) YEAR * day.getYear()).orElse(0.0);
    }

    boolean isFlat() {
        return catalogue.length == 0 && ofGroup.isEmpty();
    }

    /** Returns a group's mean index over a positive number of days from a {@linkplain #timeOf time}. */
    double mean(String group, double start, double days) {
        double[] before = ofGroup.getOrDefault(group, catalogue);
        return before.length == 0
                ? 1
                : (sumBefore(before, start + days - origin) - sumBefore(before, start - origin)) / days;
    }

    private static double sumBefore(double[] before, double time) {
        int span = before.length - 1;
        double years = time < 0 ? Math.floor(time / YEAR) : Math.max(0, Math.ceil((time - span) / YEAR));
        double within = time - years * YEAR;
        int day = Math.min(span - 1, (int) within);
        return years * before[YEAR] + before[day] + (within - day) * (before[day + 1] - before[day]);
    }
}
