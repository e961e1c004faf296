package org.stockline.planning.forecast;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.forecast.LikeItems.Member;

/**
 * Turns a history into an estimate.
 *
 * @param halfLifeDays the age at which a period weighs half; infinite if all weigh the same
 * @param catalogue the like items of an item whose group has none of its own; null if there are too few
 */
record LevelModel(
        Seasons seasons,
        double halfLifeDays,
        Borrowing borrowing,
        @Nullable PriceBands catalogue,
        Map<String, PriceBands> ofGroup)
        implements Serializable {

    /** Finds the like items in a sample. */
    static LevelModel of(List<KnownHistory> sample, Seasons seasons, double halfLifeDays, Borrowing borrowing) {
        LevelModel alone = new LevelModel(seasons, halfLifeDays, borrowing, null, Map.of());
        if (sample.size() < LikeItems.FEWEST) {
            return alone;
        }
        List<Member> all = new ArrayList<>();
        Map<String, List<Member>> groups = new TreeMap<>();
        for (KnownHistory known : sample) {
            Member member = new Member(
                    alone.moments(known, known.start(0)), known.item().unitCost());
            all.add(member);
            groups.computeIfAbsent(known.item().group(), name -> new ArrayList<>())
                    .add(member);
        }
        Map<String, PriceBands> ofGroup = new TreeMap<>();
        groups.forEach((name, members) -> {
            if (members.size() >= LikeItems.FEWEST && members.size() < all.size()) {
                ofGroup.put(name, PriceBands.of(members));
            }
        });
        return new LevelModel(seasons, halfLifeDays, borrowing, PriceBands.of(all), ofGroup);
    }

    LevelModel withBorrowing(Borrowing other) {
        return new LevelModel(seasons, halfLifeDays, other, catalogue, ofGroup);
    }

    private HistoryMoments moments(KnownHistory known, int start) {
        return HistoryMoments.of(known.demand(), start, seasons.of(known.item().group()), halfLifeDays);
    }

    private @Nullable LikeItems likeItems(ForecastItem item) {
        PriceBands bands = ofGroup.getOrDefault(item.group(), catalogue);
        return bands == null ? null : bands.at(item.unitCost());
    }

    /** Returns the first period that an estimate counts. */
    int start(KnownHistory known) {
        LikeItems like = likeItems(known.item());
        return known.start(like == null ? Double.NaN : like.frequency());
    }

    DemandEstimate estimate(KnownHistory known) {
        LikeItems like = likeItems(known.item());
        HistoryMoments own = moments(known, start(known));
        return like == null
                ? DemandEstimate.of(own)
                : like.estimate(own, known.item().unitCost(), borrowing);
    }

    Optional<Trend> trend(KnownHistory known) {
        return Trend.find(known.demand(), start(known), seasons.of(known.item().group()));
    }

    /**
     * Returns the season for a plan that starts {@code delay} days after the known periods, and is kept for days. A plugin's
     * forecast takes its place, as an index on the estimate's level.
     */
    SeasonalIndex.SeasonAhead season(
            KnownHistory known, DemandEstimate estimate, NearFuture near, double delay, double days) {
        if (near.plugin() != null) {
            return near.ahead(known, start(known), estimate.level(), delay, days);
        }
        double today =
                SeasonalIndex.dayOfYear(known.demand().periods(), known.demand().end());
        return seasons.of(known.item().group())
                .ahead(today + delay, days, known.item().coverDays());
    }
}
