package org.stockline.engine.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.Incumbent;
import org.stockline.engine.optimize.ExactOptimum;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.TotalCost;

/**
 * The best policy where the lead time depends on the order's size, and every order has Q units. Each Q is then a plain
 * scenario of its own. The search sweeps Q upwards, and solves each that no bound rules out.
 *
 * <p>If the lead time grows with the size, that of a range's smallest Q bounds the range: a longer one serves no better,
 * and with δ more units demanded in it, it lowers the stock by at most δ.
 */
final class OrderSizeSearch {
    /** Beyond this many plain searches, or this multiple of the first guess at Q, the search gives up its proof. */
    private static final int MOST_SEARCHES = 20_000;

    private static final long MAX_SEARCH_RATIO = 1024;

    /** A lead-time demand without a closed form is integrated for each Q, and so many of its units count as one more search. */
    private static final double INTEGRATED_UNITS_IN_A_SEARCH = 1000;

    /** The share of the expected reach of a bound to try for, so that most tries succeed. */
    private static final double CAUTION = 0.8;

    private static final int APPROACH_STEPS = 3;

    private static final TotalCost FREE = new TotalCost(List.of());

    private final Scenario scenario;
    private final LeadTimeBySize sizes;
    private final TotalCost cost;
    private final FeasibleRegion region;

    /** The region without the targets that a longer lead time can make easier to meet. */
    private final FeasibleRegion relaxed;

    private final QuantityFloor floor;
    private final double peakRate;
    private final long pack;
    private final long first;
    private final long last;
    private final Map<Long, Double> solved = new HashMap<>();
    private final Incumbent best = Incumbent.none();
    private Optional<ExactOptimum> optimum = Optional.empty();
    private boolean proven = true;
    private long searches;

    /** The model that was asked for last, and its quantity. */
    private @Nullable ExactFormulas formulas;

    private long modelled;

    /** Runs the search under these constraints, in a scenario with continuous review. */
    OrderSizeSearch(Scenario scenario, TotalCost cost, Constraints constraints) {
        this.scenario = scenario;
        this.sizes = GuardedLeadTime.of(scenario.leadTime()).bySize().orElseThrow();
        this.cost = cost;
        this.region = FeasibleRegion.of(scenario, constraints);
        // Cases of demand count in the cycle service level by their orders, and a longer lead time shifts those.
        this.relaxed = scenario.demand().isUncertain() && losesSales()
                ? FeasibleRegion.of(scenario, constraints.without(Constraint.MIN_CYCLE_SERVICE_LEVEL))
                : region;
        this.floor = new QuantityFloor(scenario, cost, region);
        this.peakRate = scenario.demand().cases().stream()
                .mapToDouble(each -> each.demand().unitRate())
                .max()
                .orElseThrow();
        this.pack = region.multiple();
        long lowestPoint = region.minReorderPoint();
        this.first = region.roundUp(Math.max(
                region.minQuantity(),
                scenario.shortage() == Shortage.LOST_SALES ? lowestPoint + 1 : -region.maxReorderPoint()));
        this.last = region.roundDown(Math.min(region.maxQuantity(), region.maxStock() - lowestPoint));
        if (first <= last) {
            search();
        }
    }

    private boolean losesSales() {
        return scenario.shortage() == Shortage.LOST_SALES && scenario.policyType() == PolicyType.REORDER_QUANTITY;
    }

    private void search() {
        Optional<Long> guess = bestWithLeadTimeOf(first);
        if (guess.isEmpty() && sizes.growsWithSize()) {
            return;
        }
        long start = guess.orElse(first);
        try {
            start = bestWithLeadTimeOf(start).orElse(start);
            solve(start);
            descend();
            sweep(MAX_SEARCH_RATIO * (start + 16));
        } catch (InvalidInputException refusal) {
            // A far quantity whose lead time is beyond a limit costs the proof, and not the policy.
            if (refusal.reason() != InvalidInputException.Reason.LIMIT_EXCEEDED || !best.exists()) {
                throw refusal;
            }
            proven = false;
        }
    }

    /** Returns the best Q if every order took as long as one of this size. */
    private Optional<Long> bestWithLeadTimeOf(long quantity) {
        ExactOptimum plain = optimumAt(quantity, cost, relaxed);
        if (plain.endlessBacklogIsCheaper()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.NO_OPTIMUM,
                    "cost",
                    "puts no price on the time that a backorder waits, so ever larger orders cost less and no policy is the best. Give cost.backorder, a service target or constraints.maxOrderQuantity.");
        }
        return plain.state().map(state -> state.policy().orderQuantity());
    }

    /** Moves to a cheaper Q in strides that halve. The sweep visits the nearest few in any case. */
    private void descend() {
        for (long stride = best.quantity() / 8; stride * (double) stride > best.quantity() && stride >= pack; ) {
            long centre = best.quantity();
            solve(Math.max(first, centre - region.roundDown(stride)));
            if (best.quantity() == centre) {
                solve(Math.min(last, centre + region.roundDown(stride)));
            }
            stride = best.quantity() == centre || searches > MOST_SEARCHES ? stride / 2 : stride;
        }
    }

    /** Rules out or solves every quantity, in ranges of {@code packs} more than one that widen while the bounds hold. */
    private void sweep(long farthest) {
        long packs = 0;
        for (long low = first; low <= last && !rulesOut(floor.of(low, last, Double.POSITIVE_INFINITY)); ) {
            // Towards the best Q the cost falls, so a range covers only a part of the way there.
            long widest = low < best.quantity() ? (best.quantity() - low) / APPROACH_STEPS : low;
            long high = Math.min(last, low + Math.min(packs, widest / pack) * pack);
            long tried = (high - low) / pack;
            if (floorRulesOut(low, high)) {
                low = high + pack;
                packs = 2 * tried + 1;
            } else if (searches > MOST_SEARCHES || low > farthest) {
                proven = false;
                return;
            } else if (low == high) {
                packs = reach(solve(low), low, tried);
                low += pack;
            } else {
                double least = sizes.growsWithSize() ? leastWithShortestLeadTime(low, high) : 0;
                boolean isRuledOut = sizes.growsWithSize() && rulesOut(bound(least, low, high));
                packs = isRuledOut ? reach(least, low, tried) : tried / 2;
                low = isRuledOut ? high + pack : low;
            }
        }
    }

    private boolean floorRulesOut(long low, long high) {
        boolean knowsLongest = sizes.growsWithSize() || low == high;
        return rulesOut(floor.of(low, high, knowsLongest ? sizes.forOrder(high).mean() : Double.POSITIVE_INFINITY));
    }

    private boolean rulesOut(double bound) {
        return bound == Double.POSITIVE_INFINITY || bound > best.cost() * (1 + 1e-12);
    }

    /** Returns over how many packs a cost like this one would probably still be ruled out. */
    private long reach(double least, long low, long tried) {
        if (!sizes.growsWithSize() || low == last || !rulesOut(least)) {
            return 0;
        }
        double lossPerPack = least - bound(least, low, low + pack);
        return lossPerPack > 0
                ? (long) Math.min((double) low, CAUTION * (least - best.cost()) / lossPerPack)
                : 2 * tried + 1;
    }

    /** Returns the least declared cost in a range, had every order the lead time of its smallest. */
    private double leastWithShortestLeadTime(long low, long high) {
        LinearCost rates = cost.linear(low, high);
        if (rates.rate(CostDriver.STOCK) == 0 && scenario.shortage() == Shortage.BACKORDERS) {
            return 0;
        }
        ExactOptimum least = optimumAt(low, FREE.plus(TotalCost.asExact(rates)), relaxed.withQuantities(low, high));
        return least.isProven() ? least.cost() : 0;
    }

    /**
     * Returns a cost that no policy in the range undercuts, given that least one. Under lost sales the δ units can also
     * lengthen a cycle, from Q units to at most Q + δ, which thins out its costs. That cannot make it cheaper than the
     * lost units themselves are, each with the stock of one order.
     */
    private double bound(double least, long low, long high) {
        double shortest = sizes.forOrder(low).mean();
        double longest = sizes.forOrder(high).mean();
        if (longest < shortest * (1 - 1e-9)) {
            throw GuardedLeadTime.of(scenario.leadTime())
                    .faults()
                    .blame("declared that it grows with the order's size, but gave a mean of " + shortest + " for "
                            + low + " units and of " + longest + " for " + high + ".");
        }
        LinearCost rates = cost.linear(low, high);
        double holding = rates.rate(CostDriver.STOCK);
        double more = peakRate * Math.max(0, longest - shortest);
        double lessStock = least - holding * more;
        if (!losesSales()) {
            return lessStock;
        }
        double losingAll =
                scenario.demand().isUncertain() ? 0 : holding * low + rates.rate(CostDriver.LOST_SALES) * peakRate;
        return Math.max(lessStock * (low / (low + more)), Math.min(lessStock, losingAll));
    }

    /** Offers the best policy with this Q, and returns its cost; infinite if none is allowed. */
    private double solve(long quantity) {
        return solved.computeIfAbsent(quantity, any -> {
            ExactOptimum found = optimumAt(quantity, cost, region.withQuantities(quantity, quantity));
            proven &= found.isProven();
            if (found.cost() < Double.POSITIVE_INFINITY && !rulesOut(found.cost())) {
                best.offer(found.state().orElseThrow().policy().reorderPoint(), quantity, found.cost());
                optimum = best.quantity() == quantity ? Optional.of(found) : optimum;
            }
            return found.cost();
        });
    }

    /** Runs a plain search with the lead time of this quantity. */
    private ExactOptimum optimumAt(long quantity, TotalCost priced, FeasibleRegion allowed) {
        searches++;
        if (formulas == null || modelled != quantity) {
            GuardedLeadTime leadTime = GuardedLeadTime.of(sizes.forOrder(quantity));
            if (leadTime.demand(new Arrivals(peakRate)).isEmpty()) {
                searches += (long) (peakRate * leadTime.mean() / INTEGRATED_UNITS_IN_A_SEARCH);
            }
            formulas = Models.select(scenario.withLeadTime(sizes.forOrder(quantity)))
                    .exactFormulas()
                    .orElseThrow();
            modelled = quantity;
        }
        return new ExactOptimum(formulas, priced, allowed, Double.POSITIVE_INFINITY, best.reorderPoint());
    }

    /** Returns the state of the best policy, or nothing if the search found none that is allowed. */
    Optional<SteadyState> state() {
        return optimum.flatMap(ExactOptimum::state);
    }

    /** Returns whether bounds ruled out every other policy. */
    boolean isProven() {
        return proven;
    }

    /** Returns whether the best policy stands at the edge of r &lt; Q, and no constraint holds it there. */
    boolean oneOrderBinds() {
        return scenario.shortage() == Shortage.LOST_SALES
                && best.quantity() - pack <= best.reorderPoint()
                && best.quantity() - pack >= region.minQuantity();
    }

    /** Returns the constraints without which a clearly cheaper policy exists; if none is allowed, any policy. */
    List<Constraint> bindingConstraints() {
        return scenario.constraints().given().stream()
                .filter(constraint -> {
                    try {
                        return new OrderSizeSearch(
                                                scenario,
                                                cost,
                                                scenario.constraints().without(constraint))
                                        .best.cost()
                                < best.cost() * (1 - 1e-10);
                    } catch (InvalidInputException unfinished) {
                        return unfinished.reason() == InvalidInputException.Reason.NO_OPTIMUM;
                    }
                })
                .toList();
    }
}
