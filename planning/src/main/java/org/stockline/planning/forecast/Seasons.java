package org.stockline.planning.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.stockline.planning.replay.RecordedDemand;

/**
 * The seasonal index of each group: its own, the whole catalogue's, or a flat one.
 *
 * @param others for a group that the sample did not show
 */
record Seasons(SeasonalIndex others, Map<String, SeasonalIndex> ofGroup) implements Serializable {
    static final Seasons NONE = new Seasons(SeasonalIndex.FLAT, Map.of());

    /** A smaller group shares the catalogue's choice. */
    static final int SMALLEST_GROUP = 5;

    /** An index must leave at most this share of the deviance that there is without it. */
    private static final double BETTER = 0.75;

    /** And it must save this much deviance, of which chance leaves about 1 in each period. */
    static final double BEYOND_CHANCE = 12;

    private enum Source {
        FLAT,
        CATALOGUE,
        GROUP
    }

    /** The same choices, with indexes from the periods before the inner split, and from all training periods. */
    record Choice(Seasons beforeSplit, Seasons whole) {}

    SeasonalIndex of(String group) {
        return ofGroup.getOrDefault(group, others);
    }

    boolean isFlat() {
        return others.isFlat() && ofGroup.values().stream().allMatch(SeasonalIndex::isFlat);
    }

    /** Gives each group the index that best predicts the periods after the inner split from those before it. */
    static Choice choose(List<? extends SplitHistory<?>> sample) {
        Map<String, List<SplitHistory<?>>> groups = new TreeMap<>();
        sample.forEach(item -> groups.computeIfAbsent(item.item().group(), name -> new ArrayList<>())
                .add(item));
        groups.values().removeIf(members -> members.size() < SMALLEST_GROUP || members.size() == sample.size());
        SeasonalIndex early = index(sample, SplitHistory::beforeSplit);
        boolean overall = best(sample, early, early) != Source.FLAT;
        Map<String, Source> sources = new TreeMap<>();
        groups.forEach((name, members) ->
                sources.put(name, best(members, early, index(members, SplitHistory::beforeSplit))));
        if (!overall && sources.values().stream().allMatch(source -> source == Source.FLAT)) {
            return new Choice(NONE, NONE);
        }
        Function<Function<SplitHistory<?>, RecordedDemand>, Seasons> build = part -> {
            SeasonalIndex catalogue = index(sample, part);
            Map<String, SeasonalIndex> ofGroup = new TreeMap<>();
            groups.forEach((name, members) -> ofGroup.put(
                    name,
                    switch (sources.getOrDefault(name, Source.FLAT)) {
                        case FLAT -> SeasonalIndex.FLAT;
                        case CATALOGUE -> catalogue;
                        case GROUP -> index(members, part);
                    }));
            return new Seasons(overall ? catalogue : SeasonalIndex.FLAT, ofGroup);
        };
        return new Choice(build.apply(SplitHistory::beforeSplit), build.apply(SplitHistory::training));
    }

    private static SeasonalIndex index(
            List<? extends SplitHistory<?>> items, Function<SplitHistory<?>, RecordedDemand> part) {
        return SeasonalIndex.of(
                items.stream().map(item -> item.sinceOffered(part.apply(item))).toList());
    }

    private static Source best(List<? extends SplitHistory<?>> items, SeasonalIndex catalogue, SeasonalIndex own) {
        double flat = deviance(items, SeasonalIndex.FLAT);
        double shared = deviance(items, catalogue);
        double alone = own.equals(catalogue) ? shared : deviance(items, own);
        double least = Math.min(shared, alone);
        if (!(least < BETTER * flat && least < flat - BEYOND_CHANCE)) {
            return Source.FLAT;
        }
        return alone < shared ? Source.GROUP : Source.CATALOGUE;
    }

    /**
     * Returns the Poisson deviance of the items' summed lumps in the periods after the split, each being predicted
     * from the mean of all before it. Periods are matched by their distance from the end.
     */
    private static double deviance(List<? extends SplitHistory<?>> items, SeasonalIndex index) {
        int longest = items.stream().mapToInt(SplitHistory::periodsTried).max().orElse(0);
        double[] actual = new double[longest];
        double[] predicted = new double[longest];
        for (SplitHistory<?> item : items) {
            RecordedDemand known = item.sinceOffered(item.beforeSplit());
            double lump = Math.max(1, known.variance() / known.mean());
            if (known.days() < SeasonalIndex.YEAR / 2.0 || !(lump >= 1)) {
                continue;
            }
            RecordedDemand all = item.training();
            double units = 0;
            double exposure = 0;
            for (int period = known.first(); period < all.end(); period++) {
                if (!Double.isNaN(all.units(period))) {
                    double days = index.exposure(all, period);
                    if (period >= item.split()) {
                        actual[all.end() - 1 - period] += all.units(period) / lump;
                        predicted[all.end() - 1 - period] += units / exposure * days / lump;
                    }
                    units += all.units(period);
                    exposure += days;
                }
            }
        }
        double sum = 0;
        for (int i = 0; i < longest; i++) {
            sum += predicted[i] - actual[i] + (actual[i] > 0 ? actual[i] * Math.log(actual[i] / predicted[i]) : 0);
        }
        return 2 * sum;
    }
}
