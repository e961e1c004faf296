package org.stockline.engine.ordering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.montecarlo.RemainingLeadTime;
import org.stockline.engine.ordering.ProjectedRules.LaterDemand;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.OrderResult;
import org.stockline.engine.result.OrderingRule;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.solve.Models;
import org.stockline.engine.solve.Solver;
import org.stockline.engine.state.TotalCost;

/** A scenario's way of ordering: by projection under lost sales with a review period, and otherwise by its levels. */
public final class ScenarioOrdering implements OrderingRule {
    /** Open orders times cases of demand. Each takes a convolution, for every outcome of a random lead time. */
    private static final int MOST_STRETCHES = 1_000;

    private static final int MOST_RANDOM_STRETCHES = 300;

    /** From this factor on the usual demand, the usual levels say too little of what a lost sale is worth. */
    private static final double PEAK = 4;

    private record Answer(
            long orderQuantity, double projectedStock, Method method, Optional<Policy> levels, List<String> notes)
            implements OrderResult {}

    private final Scenario scenario;
    private final LeadTime leadTime;
    private final Policy levels;
    private final @Nullable ProjectedRule projected;
    private final StockProjection projection;
    private final List<String> notes = new ArrayList<>();
    private final Map<Integer, Double> penaltyByDoublings = new ConcurrentHashMap<>();

    /** Finds the rule. Where {@code approximates}, it simulates nothing. */
    public ScenarioOrdering(Scenario scenario, boolean approximates) {
        this.scenario = scenario;
        Models.requireDefined(scenario);
        if (scenario.policyType() != PolicyType.REORDER_QUANTITY) {
            throw Models.unsupported(
                    "policy.type",
                    "is " + scenario.policyType().id()
                            + ", whose orders have no quantity to decide. Use reorder-quantity.");
        }
        if (scenario.shortage() == Shortage.LOST_SALES && scenario.reviewPeriod() > 0) {
            if (GuardedLeadTime.of(scenario.leadTime()).bySize().isPresent()) {
                throw Models.unsupported(
                        "leadTime",
                        "depends on the order's size, which the projection cannot take into account. Give the lead time of the usual order.");
            }
            this.levels = levelsForProjection();
            this.projected = projectedRule(approximates);
        } else {
            this.levels = scenario.policy().orElseGet(() -> optimum(scenario, approximates));
            this.projected = null;
        }
        this.leadTime =
                GuardedLeadTime.of(Models.withLeadTimeOf(levels, scenario).leadTime());
        for (DemandCase each : scenario.demand().cases()) {
            Limits.require(
                    "The demand in a lead time and a review period, with one basket,",
                    each.demand().unitRate() * (leadTime.mean() + scenario.reviewPeriod())
                            + each.demand().meanBasket(),
                    Limits.LEAD_TIME_DEMAND,
                    "Check that all figures use one unit of time, or count in packs.");
        }
        this.projection = projected != null
                ? projected.projection()
                : new StockProjection(
                        scenario.demand(), leadTime.mean(), new DeliveryTimes(leadTime), scenario.reviewPeriod());
        if (scenario.service().isPresent()) {
            notes.add(
                    "The queue is taken to be in its steady state, where units leave the shelf as they would without it.");
        }
    }

    /** Returns the state that an order needs. */
    public static PresentState stateOf(Scenario scenario) {
        return scenario.state()
                .orElseThrow(
                        () -> new InvalidInputException(
                                "state",
                                "is missing. Add, for example, \"state\": {\"stock\": 12, \"openOrders\": [{\"quantity\": 30, \"age\": 1}]}."));
    }

    /** Returns what orders for one scenario after another. Those in a row that differ only in state share their rule. */
    public static Function<Scenario, OrderResult> ofEach(Function<Scenario, OrderingRule> rules) {
        Map<Scenario, OrderingRule> latest = new HashMap<>();
        return scenario -> {
            PresentState state = stateOf(scenario);
            Scenario shelf = scenario.withName("").withState(PresentState.of(0));
            latest.keySet().retainAll(List.of(shelf));
            return latest.computeIfAbsent(shelf, rules).at(state);
        };
    }

    private Policy optimum(Scenario searched, boolean approximates) {
        Result best = new Solver(searched.withPolicyType(searched.policyType()), approximates, List.of()).optimize();
        best.notes().stream()
                .filter(note ->
                        note.kind() == Note.Kind.SHORTAGE_IS_FREE || note.kind() == Note.Kind.NOT_STOCKING_IS_CHEAPER)
                .forEach(note -> notes.add(note.text()));
        return best.policy();
    }

    /** The levels only say what a lost sale is worth, so their formula serves. */
    private Policy levelsForProjection() {
        if (followsGivenPolicy()) {
            notes.add("No cost or target says how much service to buy, so the projection aims at that of the policy.");
            return scenario.policy().orElseThrow();
        }
        scenario.policy()
                .ifPresent(given -> notes.add("The policy plays no part: the costs and targets decide the order."));
        return optimum(scenario.withConstraints(scenario.constraints().overlappingOrders(true)), true);
    }

    private boolean followsGivenPolicy() {
        LinearCost rates = new TotalCost(scenario.costs()).linearForAnyOrder();
        return scenario.policy().isPresent()
                && rates.isExact()
                && rates.rate(CostDriver.LOST_SALES) == 0
                && !hasAny(Constraint.MIN_FILL_RATE, Constraint.MIN_CYCLE_SERVICE_LEVEL);
    }

    private boolean hasAny(Constraint... limits) {
        return !Collections.disjoint(scenario.constraints().given(), List.of(limits));
    }

    private ProjectedRule projectedRule(boolean approximates) {
        long most =
                (long) scenario.constraints().get(Constraint.MAX_ORDER_QUANTITY).orElse((double) Policy.MAX_LEVEL);
        ProjectedRule rule = ProjectedRules.of(scenario, levels, 0, most, LaterDemand.FIXED);
        LinearCost rates = new TotalCost(scenario.costs()).linearForAnyOrder();
        // The simulation knows neither a queue, nor a reorder point, nor a cost that is not linear.
        boolean canTune = !approximates
                && rates.isExact()
                && !followsGivenPolicy()
                && scenario.service().isEmpty()
                && !hasAny(Constraint.REORDER_POINT, Constraint.MIN_REORDER_POINT, Constraint.MAX_REORDER_POINT);
        RuleTuning tuning = canTune ? RuleTuning.of(scenario, rates, rule).orElse(null) : null;
        if (tuning == null) {
            notes.add("The rule values a lost sale as the levels " + levels
                    + " do. That is approximate, so it can miss a target or the least cost a little.");
        } else {
            rule = tuning.tune(rule);
            if (!tuning.keepsTargets(rule)) {
                notes.add(
                        "In a simulation the rule missed the target, since the limits on orders and stock hold it back.");
            }
        }
        return rule;
    }

    @Override
    public OrderResult at(PresentState state) {
        // Refuses a state that does not fit the scenario.
        Models.requireDefined(scenario.withState(state));
        requireProjectable(state);
        ShelfState shelf = ShelfState.of((double) state.stock(), state.openOrders(), leadTime, profile(state));
        List<String> all = new ArrayList<>(notes);
        long overdue = state.openOrders().stream()
                .filter(order -> RemainingLeadTime.isOverdue(leadTime, order.age()))
                .count();
        if (overdue > 0) {
            all.add((overdue == 1 ? "An open order is" : overdue + " open orders are")
                    + " older than the lead time allows, and taken to be placed anew now. Ask the supplier.");
        }
        if (projected == null && !state.demandAhead().isEmpty()) {
            all.add("The levels are those for the usual demand: state.demandAhead changes only the projected stock.");
        }
        if (state.horizon().isPresent()) {
            all.add("state.horizon plays no part: only the risk reads it.");
        }
        boolean waits = scenario.shortage() == Shortage.BACKORDERS;
        boolean isExact = waits ? shelf.profile().isFlat() || projection.times().isFixed() : projection.isExact(shelf);
        return new Answer(
                projected != null
                        ? forDemandAhead(projected, shelf.profile(), all).order(shelf)
                        : lotsFor(shelf.position()),
                waits ? shelf.position() - projection.meanDemand(shelf.profile()) : projection.meanStock(shelf),
                isExact
                                && leadTime.mean() == scenario.leadTime().mean()
                                && scenario.service().isEmpty()
                        ? Method.EXACT
                        : Method.APPROXIMATE,
                projected != null ? Optional.empty() : Optional.of(levels),
                List.copyOf(all));
    }

    /** An item that hardly pays to stock out of season must still order for its season, and a slow item's target would overstock it. */
    private ProjectedRule forDemandAhead(ProjectedRule usual, DemandProfile profile, List<String> remarks) {
        double factor = profile.usualTime(leadTime.mean(), scenario.reviewPeriod()) / scenario.reviewPeriod();
        if (factor < PEAK || followsGivenPolicy()) {
            return usual;
        }
        try {
            double penalty = penaltyByDoublings.computeIfAbsent(Math.getExponent(factor), doublings -> {
                Scenario peak = scenario.withDemand(Models.scaled(scenario.demand(), Math.scalb(1.0, doublings)))
                        .withConstraints(scenario.constraints().overlappingOrders(true))
                        .withPolicyType(scenario.policyType());
                Policy best = new Solver(peak, true, List.of()).optimize().policy();
                return ProjectedRules.of(peak, best, 0, Policy.MAX_LEVEL, LaterDemand.FIXED)
                        .penalty();
            });
            remarks.add(
                    "The order arrives in a peak, so a lost sale is valued by a formula for that demand. Notes on levels and on stocking are about the usual demand.");
            return usual.withPenalty(penalty);
        } catch (InvalidInputException noLevels) {
            remarks.add(
                    "No levels were found for the peak in state.demandAhead, so a lost sale is valued as at the usual demand. At the peak, "
                            + noLevels.getMessage());
            return usual;
        }
    }

    private void requireProjectable(PresentState state) {
        if (state.customers().orElse(0) > 0) {
            throw Models.unsupported(
                    "state.customers",
                    "is set, but the projection does not follow a queue. Remove it, and take the units that they want off state.stock.");
        }
        if (scenario.reviewPeriod() == 0 && !state.demandAhead().isEmpty()) {
            throw Models.unsupported(
                    "state.demandAhead",
                    "counts review periods, but the scenario has none. Give reviewPeriod, or remove it.");
        }
        Limits.require(
                "The number of open orders times that of the cases of demand",
                (double) state.openOrders().size() * scenario.demand().cases().size(),
                projection.times().isFixed() ? MOST_STRETCHES : MOST_RANDOM_STRETCHES,
                "Merge the orders that travel together.");
    }

    private DemandProfile profile(PresentState state) {
        double usual = scenario.demand().unitRate() * scenario.reviewPeriod();
        return DemandProfile.of(
                scenario.reviewPeriod(),
                state.demandAhead().stream().mapToDouble(units -> units / usual).toArray());
    }

    /** Returns the fewest lots that lift the position above the reorder point. */
    private long lotsFor(double position) {
        double lots = Math.ceil(((double) levels.reorderPoint() + 1 - position) / (double) levels.orderQuantity());
        return Math.max(0, Math.round(lots)) * levels.orderQuantity();
    }
}
