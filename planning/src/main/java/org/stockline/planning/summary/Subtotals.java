package org.stockline.planning.summary;

import static org.stockline.planning.units.Days.YEAR;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.PlanSummary.Subtotal;
import org.stockline.planning.summary.AbcRanking.Bin;

/** Totals by group and by ABC class. The classes are known only at the end, so their totals are kept by bin of usage. */
final class Subtotals {
    static final int MAX_GROUPS = 1000;
    private static final int MAX_BINS = 1 << 13;
    private static final String OTHER_GROUPS = "(other groups)";

    private final Map<String, PartTotals> groups = new HashMap<>();
    private final AbcRanking ranking = new AbcRanking(MAX_BINS);
    private Map<Bin, PartTotals> bins = new HashMap<>();
    private final Map<AbcClass, PartTotals> ranked = new EnumMap<>(AbcClass.class);
    private boolean tooManyGroups;

    void add(PlannedItem item) {
        addToGroup(item);
        AbcClass known = item.proposedScore() == null ? AbcClass.C : item.abc();
        if (known != null) {
            totalsOf(ranked, known).add(item);
            return;
        }
        long rank =
                ranking.add(item.inputs().demandPerDay() * YEAR, item.inputs().unitCost());
        bins.computeIfAbsent(ranking.binOf(rank), empty -> new PartTotals("")).add(item);
        if (bins.size() > MAX_BINS) {
            Map<Bin, PartTotals> wider = new HashMap<>();
            bins.forEach((narrow, totals) -> wider.merge(ranking.binOf(narrow.rank()), totals, PartTotals::merge));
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
        AbcRanking.Limits limits = ranking.limits();
        bins.keySet().stream()
                .sorted(Comparator.comparingLong(Bin::rank))
                .forEach(bin ->
                        totalsOf(classes, limits.classOf(bin.rank())).merge(Objects.requireNonNull(bins.get(bin))));
        return classes.values().stream()
                .filter(PartTotals::isWorthListing)
                .map(Subtotal.class::cast)
                .toList();
    }
}
