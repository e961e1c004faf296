package org.stockline.planning.allocation;

import static org.stockline.planning.allocation.GoalSegments.REST;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Follows every item over a narrow range of penalties, and takes the steps in their order until the goal is met. If it is
 * not met inside the range, the round is repeated with a wider one.
 */
final class PenaltyRound implements Round {
    private static final long serialVersionUID = 1L;

    /** How far a rough penalty is trusted, as a ratio either way. */
    static final double MARGIN = 1.12;

    /** By how much the range grows each time that it misses. */
    private static final double[] WIDENING = {1.5, 4, 64, 65_536, Double.POSITIVE_INFINITY};

    /** A range whose ends are further apart than this ratio is searched roughly, so that no round takes very long. */
    private static final double WIDE = 4;

    private static final int MAX_NARROWINGS = 2;

    private final CountRound counts;
    private final ArrayList<TradeOff> curve;
    private final ArrayList<PenaltyRange> ranges;
    private final boolean rough;
    private final PenaltyScale scale;
    private final int widenings;
    private final int narrowings;
    private final ArrayList<StepTotals> totals = new ArrayList<>();

    private PenaltyRound(
            CountRound counts, List<TradeOff> curve, List<PenaltyRange> ranges, int widenings, int narrowings) {
        this.counts = counts;
        this.curve = new ArrayList<>(curve);
        this.ranges = new ArrayList<>(ranges);
        this.widenings = widenings;
        this.narrowings = narrowings;
        this.rough = ranges.stream().anyMatch(range -> range.high() > WIDE * range.low());
        this.scale = counts.scale(rough);
        ranges.forEach(range -> totals.add(new StepTotals()));
    }

    /** Returns the round that looks near these thresholds. */
    static PenaltyRound around(CountRound counts, List<TradeOff> curve, Thresholds thresholds, int narrowings) {
        List<PenaltyRange> ranges = new ArrayList<>();
        for (int segment = 0; segment < counts.segments().count(); segment++) {
            double penalty = thresholds.penalty(segment);
            double low = Double.isInfinite(penalty) ? thresholds.lastPenalty(segment, 0) : penalty;
            ranges.add(range(counts, segment, low / MARGIN, penalty * MARGIN));
        }
        return new PenaltyRound(counts, curve, ranges, 0, narrowings);
    }

    private static PenaltyRange range(CountRound counts, int segment, double low, double high) {
        return new PenaltyRange(low, high, counts.tolerance(segment, high > WIDE * low));
    }

    @Override
    public Round empty() {
        return new PenaltyRound(counts, curve, ranges, widenings, narrowings);
    }

    @Override
    public void add(GoalItem item) {
        GoalSegments segments = counts.segments();
        int segment = segments.of(item);
        totals.get(segment).add(item, item.frontier(ranges.get(segment)), scale, segments.todaysStockValue(item), 1);
    }

    @Override
    public void addLeftAlone(double value) {
        totals.get(REST).leftAloneValue += value;
    }

    @Override
    public void merge(Round other) {
        for (int segment = 0; segment < totals.size(); segment++) {
            totals.get(segment).merge(((PenaltyRound) other).totals.get(segment));
        }
    }

    @Override
    public SearchState next() {
        Thresholds thresholds = new Thresholds(counts, totals, scale);
        GoalRefusals.requireTodaysStock(counts, thresholds);
        List<PenaltyRange> wider = new ArrayList<>();
        for (int segment = 0; segment < ranges.size(); segment++) {
            PenaltyRange range = ranges.get(segment);
            if (segment != REST && Double.isInfinite(range.high())) {
                GoalRefusals.requireGroup(counts.segments(), thresholds, segment);
            }
            wider.add(counts.isEmpty(segment) ? range : widened(segment, thresholds.penalty(segment)));
        }
        if (!wider.equals(ranges)) {
            return new PenaltyRound(counts, curve, wider, widenings + 1, narrowings);
        }
        GoalRefusals.requireOverall(counts, thresholds);
        return rough && Double.isFinite(thresholds.overall.penalty()) && narrowings < MAX_NARROWINGS
                ? around(counts, curve, thresholds, narrowings + 1)
                : GapRound.after(settle(thresholds));
    }

    private PenaltyRange widened(int segment, double penalty) {
        PenaltyRange range = ranges.get(segment);
        double factor = WIDENING[Math.min(widenings, WIDENING.length - 1)];
        if (penalty * scale.width() < range.low()) {
            double low = Math.min(range.low() / factor, penalty > 0 ? penalty / MARGIN : range.low());
            return range(counts, segment, low, range.high());
        }
        if (penalty > range.high() * scale.width()) {
            double high = range.high() > 0 ? range.high() * factor : Double.POSITIVE_INFINITY;
            return range(counts, segment, range.low(), Math.max(high, Double.isFinite(penalty) ? penalty * MARGIN : 0));
        }
        return range;
    }

    private Allocation settle(Thresholds thresholds) {
        double overall = thresholds.overall.penalty();
        boolean budgetIsAmple = Double.isInfinite(overall);
        List<Allocation.Part> parts = new ArrayList<>();
        double slack = 0;
        boolean proven = true;
        for (int segment = 0; segment < ranges.size(); segment++) {
            StepTotals steps = totals.get(segment);
            PenaltyRange range = ranges.get(segment);
            double penalty = budgetIsAmple ? thresholds.lastPenalty(segment, range.low()) : thresholds.penalty(segment);
            parts.add(new Allocation.Part(
                    range,
                    thresholds.bin(segment),
                    penalty,
                    thresholds.own(segment).step(),
                    thresholds.sums(segment)));
            slack += steps.slackAt(penalty, scale);
            proven &= steps.isProven();
        }
        if (budgetIsAmple) {
            overall = parts.stream().mapToDouble(Allocation.Part::penalty).max().orElse(0);
        }
        return new Allocation(
                counts,
                curve,
                scale,
                parts,
                new Allocation.Overall(
                        overall,
                        thresholds.overall.step(),
                        thresholds.budget,
                        thresholds.leftAloneValue(),
                        budgetIsAmple,
                        proven),
                slack,
                Map.of());
    }
}
