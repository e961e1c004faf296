package org.stockline.engine.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/**
 * The best policy where figures must be simulated. The formula proposes a policy, a run confirms or refutes it, and the
 * run corrects the formula. That repeats until the corrected formula sees no saving worth another run.
 */
public final class GuidedSearch {
    private static final int MOST_STEPS = 32;

    /** Orders to simulate in all, once a policy is confirmed; until then, twice as many. */
    private static final double MOST_ORDERS = 12e6;

    /** A half-width above this share of the allowed shortfall means that stockouts are too rare to place the target. */
    private static final double MAX_SHORTFALL_HALF_WIDTH = 0.06;

    /** A smaller share of the cost is not worth a run; under a service target, whose runs are long, the second. */
    private static final double MIN_SAVING = 0.004;

    private static final double MIN_SAVING_UNDER_TARGET = 0.007;

    /** A run that leaves a target undecided may take this many orders for each such share of the cost at stake. */
    private static final double ORDERS_PER_SAVING_STEP = 750_000;

    /** With n such shares at stake, it also ends once its half-width is this share of the allowed shortfall, divided by √n. */
    private static final double WIDTH_FOR_SAVING_STEP = 0.012;

    private static final double SAVING_STEP = 0.005;

    private static final double MAX_SAVING_STEPS = 12;

    /** A policy that cannot be simulated may be passed over unless it saves this share. */
    private static final double CLEARLY_CHEAPER = 0.01;

    /** The share of the cost to give for a margin under a target, without which a run would take long to confirm it. */
    private static final double MAX_COST_OF_MARGIN = 0.004;

    /** The margins to try for, as shares of the allowed shortfall. */
    private static final double[] SERVICE_MARGINS = {0.12, 0.08, 0.05, 0.03, 0.02, 0.01};

    /** A policy is worth a run if it would pay with losses this many standard errors below their estimate. */
    private static final double OPTIMISTIC_STANDARD_ERRORS = 2;

    private final InventoryModel model;
    private final PolicySimulator simulator;
    private final FormulaSearch formula;
    private final TotalCost cost;
    private final FeasibleRegion region;
    private final Corrections corrections = new Corrections();

    /** The policies that are settled, and whether they keep the targets. */
    private final Map<Policy, Boolean> keepsTargets = new HashMap<>();

    private final Map<Policy, SimulatedEvaluation> undecided = new HashMap<>();
    private final List<Estimate> confirmed = new ArrayList<>();

    private double toBeat;
    private double orders;

    /** The margin under the target that a new policy needs, once runs have shown that they cannot confirm less. */
    private double leastMargin;

    private boolean skippedTooManyOrders;

    /** Prepares to correct and confirm a search by formula. */
    public GuidedSearch(
            Scenario scenario, InventoryModel model, FormulaSearch formula, TotalCost cost, FeasibleRegion region) {
        this.model = model;
        this.simulator = new PolicySimulator(scenario, model, true);
        this.formula = formula;
        this.cost = cost;
        this.region = region;
    }

    /** Returns the best policy found whose targets hold at the bad end of their intervals, if it beats a rival cost. */
    public Optional<Estimate> cheaperThan(double rival) {
        for (int step = 0; step < MOST_STEPS && orders < MOST_ORDERS * (confirmed.isEmpty() ? 2 : 1); step++) {
            toBeat = Math.min(rival, cheapest().map(this::correctedCost).orElse(rival));
            Optional<ScoredPolicy> next = proposal();
            if (next.isEmpty()) {
                break;
            }
            evaluate(next.get().policy());
        }
        Optional<Estimate> best = cheapest().filter(found -> cost.at(found.state()) < rival);
        if (skippedTooManyOrders) {
            requireNoBetterBeyondLimit(best.map(this::correctedCost).orElse(rival));
        }
        if (best.isEmpty()
                && leastMargin > 0
                && formula.cheaperThan(rival * (1 - MAX_SHORTFALL_HALF_WIDTH), 0)
                        .isPresent()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "constraints",
                    "allow too few stockouts for a simulation to confirm them. Lower the service target, or allow the approximation.");
        }
        return best;
    }

    /** Refuses the search if a clearly cheaper policy has too many orders open to simulate. */
    private void requireNoBetterBeyondLimit(double found) {
        formula.cheaperThan(found * (1 - CLEARLY_CHEAPER), 0)
                .filter(policy -> !model.isExact(policy))
                .ifPresent(policy -> Limits.require(
                        "The number of orders open at once under the best policy",
                        simulator.openOrders(policy),
                        Limits.OPEN_ORDERS,
                        "Count in packs, order more at a time, or allow the approximation."));
    }

    /** Corrected costs share their noise, so they rank policies better than the runs' own do. */
    private Optional<Estimate> cheapest() {
        return confirmed.stream().min(Comparator.comparingDouble(this::correctedCost));
    }

    private double correctedCost(Estimate estimate) {
        Policy policy = estimate.state().policy();
        return score(policy.reorderPoint(), policy.orderQuantity(), 0, 0).cost();
    }

    private void evaluate(Policy policy) {
        if (model.isExact(policy)) {
            Estimate exact = model.estimate(policy);
            settle(exact, ServiceShortfall.of(exact, 0, region) <= 1);
            return;
        }
        Limits.require(
                "The mean lead-time demand in a simulated search",
                model.approximation().orElseThrow().leadTimeDemand(),
                Limits.SEARCHED_OVERLAP_DEMAND,
                "Count in packs, or allow the approximation.");
        SimulatedEvaluation run = undecided.remove(policy);
        if (run == null) {
            run = SimulatedEvaluation.ofProposal(simulator, policy, cost, region);
            if (run.isUndecided() && run.shortfallWidth() > MAX_SHORTFALL_HALF_WIDTH) {
                leastMargin = Math.max(1.5 * leastMargin, run.shortfallWidth() * (confirmed.isEmpty() ? 1.3 : 0.7));
            }
        } else {
            orders -= run.orders();
            run.lengthen(1.6);
        }
        orders += run.orders();
        corrections.add(formula.averages(policy.reorderPoint(), policy.orderQuantity()), run.estimate());
        if (run.isUndecided()) {
            undecided.put(policy, run);
        } else {
            settle(run.estimate(), run.keepsTargets());
        }
    }

    private void settle(Estimate estimate, boolean keeps) {
        keepsTargets.put(estimate.state().policy(), keeps);
        if (keeps) {
            confirmed.add(estimate);
        }
    }

    /** Returns the policy to run next: the likeliest saving, or failing that a possible one. */
    private Optional<ScoredPolicy> proposal() {
        Optional<ScoredPolicy> likeliest = best(0, 0).filter(this::isWorthARun);
        if (likeliest.isEmpty()) {
            return best(0, OPTIMISTIC_STANDARD_ERRORS).filter(this::isWorthARun);
        }
        if (region.hasServiceTarget() && !model.isExact(likeliest.get().policy())) {
            double affordable = likeliest.get().cost() * (1 + MAX_COST_OF_MARGIN);
            for (double margin : SERVICE_MARGINS) {
                Optional<ScoredPolicy> safer = best(margin, 0)
                        .filter(found -> found.cost() <= affordable && !keepsTargets.containsKey(found.policy()));
                if (safer.isPresent()) {
                    return safer;
                }
            }
        }
        return likeliest;
    }

    private boolean isWorthARun(ScoredPolicy found) {
        double saving =
                model.isExact(found.policy()) ? 0 : region.hasServiceTarget() ? MIN_SAVING_UNDER_TARGET : MIN_SAVING;
        return found.cost() < toBeat * (1 - saving) && !keepsTargets.containsKey(found.policy());
    }

    /** Returns whether an undecided run is unlikely to confirm its policy before it must end. While no policy is confirmed, one step counts as at stake. */
    private boolean hasRunLongEnough(Policy policy, double policyCost) {
        SimulatedEvaluation run = undecided.get(policy);
        if (run == null) {
            return false;
        }
        double savingSteps =
                confirmed.isEmpty() ? 1 : Math.min((toBeat / policyCost - 1) / SAVING_STEP, MAX_SAVING_STEPS);
        double widthForStep = Math.max(
                WIDTH_FOR_SAVING_STEP, run.shortfallWidth() * Math.sqrt(run.orders() / ORDERS_PER_SAVING_STEP));
        return savingSteps <= 0 || !run.mayKeepTargetsAt(widthForStep / Math.sqrt(savingSteps));
    }

    private Optional<ScoredPolicy> best(double margin, double standardErrors) {
        return formula.best((r, quantity) -> score(r, quantity, margin, standardErrors), toBeat);
    }

    private ScoredPolicy score(long r, long quantity, double margin, double standardErrors) {
        Policy policy = Policy.reorderQuantity(r, quantity);
        if (model.isExact(policy)) {
            return formula.score(r, quantity);
        }
        Corrections.Corrected corrected = corrections.apply(quantity, formula.averages(r, quantity));
        ScoredPolicy scored = formula.score(r, quantity, corrected.averages());
        if (standardErrors > 0) {
            ScoredPolicy optimistic =
                    formula.score(r, quantity, corrected.averages().withLosses(1 - standardErrors * corrected.error()));
            // A confirmed policy's cost has the same error, so only an exact rival can be beaten by luck.
            scored = confirmed.isEmpty() ? optimistic : scored.withShortfall(optimistic.shortfall());
        }
        Boolean keeps = keepsTargets.get(policy);
        boolean tooManyOrders = simulator.openOrders(policy) > Limits.OPEN_ORDERS;
        skippedTooManyOrders |= tooManyOrders;
        if (tooManyOrders || Boolean.FALSE.equals(keeps) || hasRunLongEnough(policy, scored.cost())) {
            return scored.withShortfall(Math.max(scored.shortfall(), Math.nextUp(1.0)));
        }
        return scored.withShortfall(
                keeps == null
                        ? scored.shortfall() * (1 + Math.max(margin, undecided.containsKey(policy) ? 0 : leastMargin))
                        : 0);
    }
}
