package org.stockline.engine.overlap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.estimate.Estimate;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.overlap.Trials.Trial;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.search.Region;
import org.stockline.engine.state.TotalCost;

/**
 * The search for the best policy with r ≥ Q. Short runs survey the quantities, longer ones refine the best of them, and
 * a fresh run gives the figures to report. No bound closes this search.
 */
public final class OverlapSearch {
    private static final double SURVEY_RATIO = 1.6;

    /** A short run is taken to be wrong by less than this factor. */
    private static final double SURVEY_MARGIN = 1.06;

    private static final int MOST_PRICE_BREAKS = 12;

    private final Overlap overlap;
    private final TotalCost cost;
    private final Region region;
    private final double unitRate;
    private final double meanBasket;
    private final double demand;
    private final double steadiness;
    private final long leastQuantity;
    private final long mostQuantity;

    /** Prepares the search of a region that admits overlapping orders. */
    public OverlapSearch(Scenario scenario, Region region, Overlap overlap, TotalCost cost) {
        this.overlap = overlap;
        this.cost = cost;
        this.region = region;
        this.unitRate = scenario.demand().unitRate();
        this.meanBasket = scenario.demand().meanBasket();
        this.demand = unitRate * GuardedLeadTime.of(scenario.leadTime()).mean();
        Limits.require(
                "The mean lead-time demand with overlapping orders",
                demand,
                Limits.SEARCHED_OVERLAP_DEMAND,
                "Count in packs, or keep to one order at a time.");
        this.steadiness = overlap.steadiness();
        this.leastQuantity = region.roundUp(region.minQuantity());
        this.mostQuantity = region.mostOverlappingQuantity();
    }

    /** Returns the best policy found that keeps the constraints, if it costs less than {@code rival}. */
    public Optional<Estimate> cheaperThan(double rival) {

        LinearCost rates = cost.linear(1, Long.MAX_VALUE);
        if (rates.isExact() && rates.rate(CostDriver.STOCK) == 0 && !region.capsReorderPoint()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.NO_OPTIMUM,
                    "cost",
                    "has no holding cost and nothing caps the reorder point of overlapping orders, so no policy is the"
                            + " best. Give a holding cost, or set constraints.maxStock.");
        }
        Trial rough = survey(firstGuess(rates));
        if (rough.meetsTargets() && rough.cost() > SURVEY_MARGIN * rival) {
            return Optional.empty();
        }
        Trial refined = refine(rough);
        return refined.cost() > (1 + (SURVEY_MARGIN - 1) / 3) * rival
                ? Optional.empty()
                : confirm(refined.policy()).filter(found -> cost.at(found.state()) < rival);
    }

    /** The economic order quantity, at the safety stock of a usual backorder optimum. */
    private Policy firstGuess(LinearCost rates) {
        double perOrder = cost.linear(leastQuantity, leastQuantity).rate(CostDriver.ORDERS);
        double economic = Math.sqrt(2 * perOrder * unitRate / (rates.rate(CostDriver.STOCK) + Double.MIN_NORMAL));
        long quantity = allowed(Math.min(Math.max(economic, demand / 1000), demand + spread(1)));
        return Policy.reorderQuantity(Math.max(quantity, (long) (demand + 1.3 * spread(quantity))), quantity);
    }

    /** The standard deviation of the units on order, from demand and from whole orders that come early or late. */
    private double spread(long quantity) {
        double lot = quantity + 2 * (meanBasket - 1);
        return Math.sqrt(demand * ((2 * meanBasket - 1) * steadiness + lot * (1 - steadiness))) + meanBasket;
    }

    private long allowed(double quantity) {
        long nearest = region.roundDown((long) (quantity + region.multiple() / 2.0));
        return Math.max(leastQuantity, Math.min(nearest, mostQuantity));
    }

    /** Returns an allowed quantity about {@code ratio} times another, and not the same unless it is the last. */
    private long beside(long quantity, double ratio) {
        long next = allowed(quantity * ratio);
        return next != quantity ? next : allowed((double) (quantity + (ratio > 1 ? 1 : -1) * region.multiple()));
    }

    /** Finds the best reorder point for a quantity, starting from the safety factor of a nearby policy. */
    private Trial bestFor(Trials trials, long quantity, Policy nearby, double strideInSpreads) {
        double safetyFactor = (nearby.reorderPoint() - demand) / spread(nearby.orderQuantity());
        double spread = spread(quantity);
        long guess = Math.round(demand + safetyFactor * spread);
        if (overlap.isExact(quantity)) {
            return trials.bestFor(quantity, guess, 1, 1);
        }
        double stride = strideInSpreads * spread;
        return trials.bestFor(quantity, guess, Math.max(1, Math.round(stride)), Math.max(1, Math.round(stride / 4)));
    }

    private Trial survey(Policy guess) {
        int tapes = (int) Math.max(6, Math.min(200 * overlap.openOrders(guess) / Tape.CYCLES, 256));
        Trials trials = new Trials(overlap, cost, region, tapes);
        Trial first = bestFor(trials, guess.orderQuantity(), guess, 0.25);
        Trial best = first;
        for (double ratio : new double[] {1 / SURVEY_RATIO, SURVEY_RATIO}) {
            for (Trial last = first; ; ) {
                long quantity = beside(last.policy().orderQuantity(), ratio);
                if (quantity == last.policy().orderQuantity() || !isWithinReach(quantity)) {
                    break;
                }
                last = bestFor(trials, quantity, last.policy(), 0.25);
                boolean isBest = last.beats(best);
                best = isBest ? last : best;
                if (!isBest && (!last.meetsTargets() || last.cost() > 1.02 * best.cost() || ratio < 1)) {
                    break;
                }
            }
        }
        for (long quantity : priceBreaks(best.policy().orderQuantity())) {
            Trial atBreak = bestFor(trials, quantity, best.policy(), 0.25);
            best = atBreak.beats(best) ? atBreak : best;
        }
        return best;
    }

    /** Beyond this a second order is hardly ever open; under it, too many are to simulate. */
    private boolean isWithinReach(long quantity) {
        return quantity <= Math.max(2 * demand + 8 * spread(1), (double) region.minReorderPoint())
                && (overlap.isExact(quantity) || demand / quantity < Limits.OPEN_ORDERS / 2);
    }

    /** Returns the quantities on either side of the costs' jumps, nearest first. */
    private List<Long> priceBreaks(long near) {
        List<Long> breaks = new ArrayList<>();
        long most = allowed(2 * demand + 8 * spread(1));
        if (cost.isAllLinear(leastQuantity, most)) {
            addBreaks(allowed(near / 4.0), most, breaks);
        }
        breaks.sort(Comparator.comparingDouble(quantity -> Math.abs(Math.log((double) quantity / near))));
        return breaks.stream()
                .distinct()
                .filter(this::isWithinReach)
                .limit(MOST_PRICE_BREAKS)
                .toList();
    }

    private void addBreaks(long least, long most, List<Long> breaks) {
        if (least >= most
                || breaks.size() > 64 * MOST_PRICE_BREAKS
                || cost.linear(least, most).isExact()) {
            return;
        }
        if (most - least == region.multiple()) {
            breaks.addAll(List.of(least, most));
            return;
        }
        long middle = region.roundDown((least + most) / 2);
        addBreaks(least, middle, breaks);
        addBreaks(middle, most, breaks);
    }

    private Trial refine(Trial rough) {
        Policy start = rough.policy();
        boolean exact = overlap.isExact(start.orderQuantity() + 1);
        // Differences on common tapes need a fraction of the cycles that a level does.
        int tapes = exact ? 0 : Math.max(32, Math.min(overlap.tapesNeeded(start) / 6, 1024));
        Trials trials = new Trials(overlap, cost, region, tapes);
        Trial best = bestFor(trials, start.orderQuantity(), start, 0.1);
        for (double step = 0.24; step > (exact ? 0.001 : 0.1); step /= 2) {
            for (double ratio : new double[] {1 + step, 1 / (1 + step)}) {
                for (boolean moved = true; moved; ) {
                    long quantity = beside(best.policy().orderQuantity(), ratio);
                    Trial next = isWithinReach(quantity) ? bestFor(trials, quantity, best.policy(), 0.1) : best;
                    moved = next.beats(best);
                    best = moved ? next : best;
                }
            }
        }
        return best;
    }

    /** Raises the reorder point until the targets hold at the lower ends of the reported intervals. */
    private Optional<Estimate> confirm(Policy chosen) {
        long quantity = chosen.orderQuantity();
        long most = Math.min(region.maxReorderPoint(), region.maxStock() - quantity);
        long r = chosen.reorderPoint();
        for (int attempt = 0; attempt < 16; attempt++) {
            Estimate estimate = overlap.evaluate(Policy.reorderQuantity(r, quantity));
            double shortfall = assuredShortfall(estimate);
            if (shortfall <= 1) {
                return Optional.of(estimate);
            }
            if (r == most) {
                break;
            }
            // The shortfall falls by a factor of about e² for each spread of safety stock.
            r = Math.min(most, r + (long) Math.ceil(spread(quantity) * (Math.log(shortfall) + 0.01 * attempt) / 2));
        }
        return Optional.empty();
    }

    private double assuredShortfall(Estimate estimate) {
        Measures levels = estimate.state().measures();
        Measures widths = estimate.halfWidths().map(HalfWidths::measures).orElse(Measures.of(measure -> 0));
        double fill = (1 - levels.fillRate() + widths.fillRate()) / (1 - region.minFillRate());
        double cycles = (1 - levels.cycleServiceLevel() + widths.cycleServiceLevel()) / (1 - region.minServiceLevel());
        return Math.max(region.minFillRate() > 0 ? fill : 0, region.minServiceLevel() > 0 ? cycles : 0);
    }
}
