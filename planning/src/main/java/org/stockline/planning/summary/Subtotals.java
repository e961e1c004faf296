package org.stockline.planning.summary;

import static org.stockline.planning.units.Days.YEAR;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.PlanSummary.Subtotal;
import org.stockline.planning.summary.AbcRanking.Bin;

/** Totals by group and by ABC class. The classes are known only at the end, so their totals are kept by bin of usage. */
final class Subtotals {
    static final int MAX_GROUPS = 1000;
    private static final int MAX_BINS = 1 << 13;
    private static final String OTHER_GROUPS = "(other groups)";

    /** The usage stands beside the totals, since a second look-up for each row would miss the processor's caches too. */
    private static final class BinTotals {
        final PartTotals totals = new PartTotals("");
        double usage;

        BinTotals merge(BinTotals other) {
            totals.merge(other.totals);
            usage += other.usage;
            return this;
        }
    }

    private final Map<String, PartTotals> groups = new HashMap<>();
    private Map<Bin, BinTotals> bins = new HashMap<>();
    private final Map<AbcClass, PartTotals> ranked = new EnumMap<>(AbcClass.class);
    private int sharedBits;
    private boolean tooManyGroups;

    void add(PlannedItem item) {
        addToGroup(item);
        AbcClass known = item.proposedScore() == null ? AbcClass.C : item.abc();
        if (known != null) {
            totalsOf(ranked, known).add(item);
            return;
        }
        double units = item.inputs().demandPerDay() * YEAR;
        double unitCost = item.inputs().unitCost();
        BinTotals bin =
                bins.computeIfAbsent(Bin.of(AbcRanking.rankOf(units, unitCost), sharedBits), empty -> new BinTotals());
        bin.usage += AbcRanking.usageOf(units, unitCost);
        bin.totals.add(item);
        while (bins.size() > MAX_BINS) {
            sharedBits++;
            Map<Bin, BinTotals> wider = new HashMap<>();
            bins.forEach((narrow, totals) -> wider.merge(Bin.of(narrow.rank(), sharedBits), totals, BinTotals::merge));
            bins = wider;
        }
    }

    private void addToGroup(PlannedItem item) {
        String group = PlannedItem.cut(item.group());
        if (groups.size() > MAX_GROUPS && !groups.containsKey(group)) {
            tooManyGroups = true;
            group = OTHER_GROUPS;
        }
        groups.computeIfAbsent(group, PartTotals::new).add(item);
    }

    private static PartTotals totalsOf(Map<AbcClass, PartTotals> classes, AbcClass rank) {
        return classes.computeIfAbsent(rank, empty -> new PartTotals(rank.name()));
    }

    boolean hasTooManyGroups() {
        return tooManyGroups;
    }

    List<Subtotal> groups() {
        return groups.values().stream()
                .filter(group -> group.isWorthListing() && !groups.keySet().equals(Set.of("")))
                .sorted(Comparator.comparing(PartTotals::name))
                .map(Subtotal.class::cast)
                .toList();
    }

    List<Subtotal> abcClasses() {
        Map<AbcClass, PartTotals> classes = new EnumMap<>(AbcClass.class);
        ranked.forEach((rank, totals) -> totalsOf(classes, rank).merge(totals));
        AbcRanking ranking = new AbcRanking(MAX_BINS);
        Map<Long, PartTotals> byRank = new TreeMap<>();
        bins.forEach((bin, sums) -> {
            ranking.add(bin.rank(), sums.usage, 0);
            byRank.put(bin.rank(), sums.totals);
        });
        AbcRanking.Limits limits = ranking.limits();
        byRank.forEach((rank, totals) -> totalsOf(classes, limits.classOf(rank)).merge(totals));
        return classes.values().stream()
                .filter(PartTotals::isWorthListing)
                .map(Subtotal.class::cast)
                .toList();
    }
}
