package org.stockline.engine.optimize;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.model.Approximation;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.state.TimeAverages;
import org.stockline.engine.state.TotalCost;

/**
 * The best policy by a model's approximation, among those that no bound covers. It remembers the figures of every policy
 * that it has seen, so a search at another penalty is quick, but finds what a first search would. For one thread.
 */
public final class FormulaSearch {
    /** With fewer units in a lead time, branch and bound is quick whatever it finds. */
    private static final double MANY_UNITS = 1000;

    /** A policy's figures by formula. The cost is kept only if it is not linear. */
    private static final class Figures {
        final TimeAverages averages;

        double cost = Double.NaN;

        Figures(TimeAverages averages) {
            this.averages = averages;
        }
    }

    private final InventoryModel model;
    private final Approximation formula;
    private final TotalCost cost;
    private final FeasibleRegion region;
    private final boolean onlyOverlapping;
    private final PolicyGrid grid;
    private final Map<Long, Figures> seen = new HashMap<>(256);

    private final LinearCost rates;
    private final double unitRate;

    /** The further penalty on a lost unit in the search under way. */
    private double penalty;

    private double levelsRead;

    /** The part of the declared cost that is the same for every policy and is no time average. */
    private final double fixedCost;

    /** The last answer at this penalty. */
    private @Nullable ScoredPolicy answer;

    /** Prepares the search of a scenario whose model has an approximation. */
    public FormulaSearch(Scenario scenario, InventoryModel model, TotalCost cost, FeasibleRegion region) {
        this.unitRate = scenario.demand().unitRate();
        this.model = model;
        this.formula = model.approximation().orElseThrow();
        this.cost = cost;
        this.region = region;
        this.onlyOverlapping = model.exactFormulas().isPresent();
        this.grid = new PolicyGrid(region, onlyOverlapping);
        this.rates = cost.linearForAnyOrder();
        this.fixedCost = rates.constant()
                + rates.rate(CostDriver.SERVERS)
                        * scenario.service().map(Service::servers).orElse(0);
        grid.addPriceBreaks(cost);
    }

    /** Returns the best policy at this further penalty on a lost unit, if it keeps the constraints and beats a rival cost. */
    public Optional<Policy> cheaperThan(double rival, double penaltyPerLostUnit) {
        answer = penaltyPerLostUnit == penalty ? answer : null;
        penalty = penaltyPerLostUnit;
        return best(this::score, rival).filter(found -> found.cost() < rival).map(ScoredPolicy::policy);
    }

    /** Returns the best policy by some scores, if it meets the targets; above a rival cost, perhaps another. */
    Optional<ScoredPolicy> best(LocalSearch.Scorer scorer, double rival) {
        double holding = rates.rate(CostDriver.STOCK);
        boolean capped = region.maxStock() < FeasibleRegion.UNLIMITED
                || (region.capsQuantity() && (region.capsReorderPoint() || !region.overlappingOrders()))
                || (onlyOverlapping && region.capsReorderPoint());
        if (rates.isExact() && holding == 0 && !capped) {
            throw SearchProblem.noOptimum("has no holding cost and nothing caps the stock");
        }
        if (grid.isEmpty()) {
            long least = region.minReorderPoint() + region.roundUp(region.minQuantity());
            requireWithinLimit(onlyOverlapping || least > region.maxStock() ? 0 : least);
            return Optional.empty();
        }
        LocalSearch.Guess guess = answer == null
                ? firstGuess()
                : new LocalSearch.Guess(answer.reorderPoint(), (double) answer.quantity(), 1, 0);
        ScoredPolicy found = LocalSearch.from(guess, grid, rates, scorer, rival);
        answer = found;
        if (!found.meetsTargets()) {
            return Optional.empty();
        }
        // The grid ends at the limit, and a search that gets near it would have gone on.
        if (!capped && 2 * (found.reorderPoint() + found.quantity()) > Limits.APPROXIMATED_STOCK) {
            if (holding == 0) {
                throw SearchProblem.noOptimum("declares no holding cost and still falls at a stock of "
                        + found.policy().maxStock());
            }
            requireWithinLimit(2 * (found.reorderPoint() + found.quantity()));
        }
        return Optional.of(found);
    }

    private static void requireWithinLimit(long stock) {
        Limits.require(
                "The highest stock to search", (double) stock, (double) Limits.APPROXIMATED_STOCK, "Count in packs.");
    }

    /** Returns the economic order quantity, and a safety stock of the order of Poisson demand's spread. */
    private LocalSearch.Guess firstGuess() {
        double demand = formula.leadTimeDemand();
        double quantity = onlyOverlapping ? Math.min(economicQuantity(), demand) : economicQuantity();
        long spread = 2 + (long) Math.sqrt(demand);
        return new LocalSearch.Guess((long) demand + spread, quantity, spread, surveyed());
    }

    /** Returns whether a lead time holds many units and several economic orders, so that r &lt; Q is probably far off. */
    public boolean expectsOverlap() {
        return formula.leadTimeDemand() > Math.max(MANY_UNITS, 2 * economicQuantity());
    }

    private double economicQuantity() {
        double holding = rates.rate(CostDriver.STOCK);
        return holding == 0
                ? formula.leadTimeDemand()
                : Math.sqrt(2 * rates.rate(CostDriver.ORDERS) * unitRate / holding);
    }

    /** Where bounds cover r &lt; Q, they find the other valleys. */
    private double surveyed() {
        return onlyOverlapping ? 0 : 1 + 2.5 * Math.max(economicQuantity(), formula.leadTimeDemand());
    }

    /** Returns whether a policy next to this one is allowed in a wider region, not in this one, and cheaper by formula. */
    public boolean isBeatenNearby(Policy policy, FeasibleRegion wider) {
        PolicyGrid allowed = new PolicyGrid(wider, false);
        PolicyGrid allowedHere = new PolicyGrid(region, false);
        long r = policy.reorderPoint();
        long quantity = policy.orderQuantity();
        double toBeat = clearlyBelowCostOf(policy);
        for (long change : new long[] {0, -wider.multiple(), wider.multiple()}) {
            for (long point = r - 1; point <= r + 1; point++) {
                if (allowed.contains(point, quantity + change)) {
                    ScoredPolicy neighbour = score(point, quantity + change);
                    TimeAverages averages = averages(point, quantity + change);
                    boolean isNew = !neighbour.meetsTargets() || !allowedHere.contains(point, quantity + change);
                    if (isNew && neighbour.cost() < toBeat && ServiceShortfall.of(averages, wider) <= 1) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Returns a cost that is below the policy's by formula, and by more than rounding. */
    public double clearlyBelowCostOf(Policy policy) {
        return score(policy.reorderPoint(), policy.orderQuantity()).cost() * (1 - 1e-9) - 1e-12;
    }

    ScoredPolicy score(long r, long quantity) {
        Figures figures = figures(r, quantity);
        TimeAverages averages = figures.averages;
        double declared = declaredCost(averages);
        if (rates.isExact()) {
            return candidate(r, quantity, averages, declared, declared);
        }
        if (Double.isNaN(figures.cost)) {
            figures.cost = cost.at(
                    model.state(Policy.reorderQuantity(r, quantity)),
                    state -> new MeteredState(state, law -> law, this::countLevels));
        }
        return candidate(r, quantity, averages, figures.cost + penalty * averages.lostSalesRate(), declared);
    }

    /** Scores a policy as if it had other averages than the formula's. */
    ScoredPolicy score(long r, long quantity, TimeAverages corrected) {
        double declared = declaredCost(corrected);
        double total = declared;
        if (!rates.isExact()) {
            SteadyState state = model.state(Policy.reorderQuantity(r, quantity));
            total = score(r, quantity).cost()
                    + cost.at(CorrectedState.of(state, corrected))
                    - cost.at(CorrectedState.of(state, averages(r, quantity)));
        }
        return candidate(r, quantity, corrected, total, declared);
    }

    /** A cost that reads the stock has its law built level by level. */
    private void countLevels(Policy policy) {
        levelsRead += (double) policy.maxStock();
        Limits.require(
                "The number of stock levels that the costs read in this search",
                levelsRead,
                Limits.SEARCHED_LEVELS,
                "Set constraints.maxStock, or count in packs.");
    }

    private ScoredPolicy candidate(long r, long quantity, TimeAverages averages, double total, double declared) {
        double lostShare = averages.lostSalesRate() / unitRate;
        return new ScoredPolicy(r, quantity, total, declared, ServiceShortfall.of(averages, region), lostShare);
    }

    private double declaredCost(TimeAverages averages) {
        return fixedCost
                + rates.rate(CostDriver.STOCK) * averages.meanStock()
                + rates.rate(CostDriver.ORDERS) * averages.orderRate()
                + rates.rate(CostDriver.SALES) * averages.salesRate()
                + (rates.rate(CostDriver.LOST_SALES) + penalty) * averages.lostSalesRate()
                + rates.rate(CostDriver.WAITING_FOR_STOCK) * averages.meanWaitingForStock()
                + rates.rate(CostDriver.TIME_IN_SYSTEM) * averages.meanCustomers();
    }

    TimeAverages averages(long r, long quantity) {
        return figures(r, quantity).averages;
    }

    private Figures figures(long r, long quantity) {
        // An odd factor keeps keys distinct, and this one spreads neighbours over the table.
        Long key = (r << 32 | quantity) * 0x9E37_79B9_7F4A_7C15L;
        Figures figures = seen.get(key);
        if (figures == null) {
            // The quick figures only estimate the cycle service level, even of a policy that has an exact one.
            boolean needsState = region.minServiceLevel() > 0 && model.isExact(Policy.reorderQuantity(r, quantity));
            figures = new Figures(
                    needsState
                            ? TimeAverages.of(model.state(Policy.reorderQuantity(r, quantity))
                                    .measures())
                            : formula.averages(r, quantity));
            seen.put(key, figures);
        }
        return figures;
    }
}
