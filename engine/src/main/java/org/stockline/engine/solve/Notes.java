package org.stockline.engine.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;

/** Collects the notes on one result, and holds their wording. */
final class Notes {

    private final Scenario scenario;
    private final TotalCost cost;
    private final LinearCost rates;
    private final List<Note> notes = new ArrayList<>();

    /** Starts with the costs that cannot arise in the scenario. */
    Notes(Scenario scenario, TotalCost cost) {
        this.scenario = scenario;
        this.cost = cost;
        this.rates = cost.linearForAnyOrder();
        if (scenario.shortage() == Shortage.BACKORDERS) {
            cannotArise(CostDriver.LOST_SALES, "The lost-sale cost never arises: what is short is backordered.");
        } else if (rates.rate(CostDriver.BACKORDERS) + rates.rate(CostDriver.UNITS_BACKORDERED) > 0) {
            add(
                    Note.Kind.COST_CANNOT_ARISE,
                    "The backorder cost never arises: what is short is lost. For backorders, set shortage to backorders.");
        }
        if (scenario.service().isEmpty()) {
            cannotArise(CostDriver.SERVERS, "The cost of servers never arises: there is no service.");
            cannotArise(
                    CostDriver.TIME_IN_SYSTEM,
                    "The cost of time in the system never arises: without a service nobody queues.");
        }
        if (scenario.policyType() == PolicyType.EMERGENCY_SUPPLY) {
            cannotArise(CostDriver.LOST_SALES, "The lost-sale cost never arises: emergency supply loses no sale.");
            cannotArise(CostDriver.WAITING_FOR_STOCK, "The waiting cost never arises: the shelf is never empty.");
            return;
        }
        cannotArise(
                CostDriver.EMERGENCY_ORDERS, "The emergency cost never arises: the policy is not emergency-supply.");
        if (scenario.service().isEmpty()) {
            cannotArise(
                    CostDriver.WAITING_FOR_STOCK, "The waiting cost never arises: without a service nobody queues.");
        }
    }

    /** Continues the notes of another result. */
    Notes(Scenario scenario, TotalCost cost, List<Note> earlier) {
        this(scenario, cost);
        notes.clear();
        notes.addAll(earlier);
    }

    private void cannotArise(CostDriver driver, String wording) {
        if (rates.rate(driver) > 0) {
            add(Note.Kind.COST_CANNOT_ARISE, wording);
        }
    }

    private void add(Note.Kind kind, String wording) {
        notes.add(new WordedNote(kind, Optional.empty(), wording, 0));
    }

    private void add(Note.Kind kind, Constraint constraint, String wording) {
        notes.add(new WordedNote(
                kind,
                Optional.of(constraint),
                wording,
                scenario.constraints().get(constraint).orElseThrow()));
    }

    void oneOrderBinds() {
        add(
                Note.Kind.ONE_ORDER_BINDS,
                scenario.policyType() == PolicyType.REORDER_QUANTITY
                        ? "r < Q binds: overlapping orders may be cheaper. Set constraints.overlappingOrders to search them."
                        : "r < Q binds, which emergency supply needs.");
    }

    void oneOrderBindsWithSizes() {
        add(
                Note.Kind.ONE_ORDER_BINDS,
                "r < Q binds. With a lead time that depends on the order's size, other policies are not searched.");
    }

    /** Says why percentiles that were asked for are not exact, if they are not. */
    void aboutPercentiles(List<Percentile> percentiles) {
        if (percentiles.isEmpty()) {
            add(
                    Note.Kind.NO_EXACT_PERCENTILES,
                    "There are no percentiles of the time in the system: without a service nobody queues.");
        } else if (percentiles.get(0).method() == Method.SIMULATED) {
            add(
                    Note.Kind.NO_EXACT_PERCENTILES,
                    "The percentiles of the time in the system are simulated, and have 95% intervals.");
        }
    }

    void endlessBacklogIsCheaper() {
        add(
                Note.Kind.SHORTAGE_IS_FREE,
                "Nothing puts a price on the time that a backorder waits, so ever rarer orders cost less and no policy is"
                        + " the best. This is the best one that orders at the first shortage. Give cost.backorder or a"
                        + " service target.");
    }

    /** Says so if backorders cost nothing, as they do with a cost plugin that knows only lost sales. */
    private void checkShortageIsPriced() {
        if (scenario.shortage() == Shortage.BACKORDERS
                && rates.isExact()
                && rates.rate(CostDriver.BACKORDERS) + rates.rate(CostDriver.UNITS_BACKORDERED) == 0
                && !hasServiceTarget()
                && notes.stream().noneMatch(note -> note.kind() == Note.Kind.SHORTAGE_IS_FREE)) {
            add(
                    Note.Kind.SHORTAGE_IS_FREE,
                    "No cost puts a price on a backorder, so shortage is free. Give cost.backorder or cost.perBackorder.");
        }
    }

    void binds(Constraint constraint) {
        add(Note.Kind.CONSTRAINT_BINDS, constraint, "The constraint {} binds: without it a cheaper policy exists.");
    }

    void probablyBinds(Constraint constraint) {
        add(Note.Kind.CONSTRAINT_BINDS, constraint, "The constraint {} probably binds: the policy is at its edge.");
    }

    void notProven(String why) {
        add(Note.Kind.NOT_PROVEN, why);
    }

    void baselineNotScored(StocklineException refusal) {
        add(Note.Kind.BASELINE_NOT_SCORED, "The given policy was not evaluated: " + refusal.getMessage());
    }

    /** Adds what is to be said of any given policy. */
    void aboutGiven(SolvedResult given) {
        brokenConstraints(given);
        if (given.measures().meanBackorders() > 0 && !scenario.costs().isEmpty()) {
            checkShortageIsPriced();
        }
        aboutDoubt(given.estimate());
    }

    /** Adds what is to be said of any optimum, however it was found. */
    void aboutOptimum(Estimate best, double policyCost) {
        checkShortageIsPriced();
        compareWithNotStocking(policyCost);
        aboutDoubt(best);
    }

    /** Adds why an estimate's intervals may be too narrow, unless a note says so already. */
    void aboutDoubt(Estimate estimate) {
        if (estimate.doubt().isPresent()
                && notes.stream().noneMatch(note -> note.kind() == Note.Kind.FEW_OBSERVATIONS)) {
            add(Note.Kind.FEW_OBSERVATIONS, estimate.doubt().get());
        }
    }

    private void brokenConstraints(Result given) {
        for (Constraint constraint : scenario.constraints().given()) {
            if (!given.keeps(constraint)) {
                add(Note.Kind.CONSTRAINT_BROKEN, constraint, "The given policy breaks the constraint {}.");
            }
        }
    }

    /** Compares a cost with losing all demand, unless a service target stands in for the cost of a lost sale. */
    private void compareWithNotStocking(double policyCost) {
        NotStocking notStocking = NotStocking.of(scenario, cost);
        boolean lossIsFree =
                rates.isExact() && scenario.policyType() != PolicyType.EMERGENCY_SUPPLY && !hasServiceTarget();
        if ((notStocking.lossIsPriced() || lossIsFree) && notStocking.cost() < policyCost) {
            notes.add(new WordedNote(
                    Note.Kind.NOT_STOCKING_IS_CHEAPER,
                    Optional.empty(),
                    "Not stocking the item is cheaper: losing every sale costs {} per unit of time.",
                    notStocking.cost()));
        }
    }

    private boolean hasServiceTarget() {
        Constraints constraints = scenario.constraints();
        return constraints.get(Constraint.MIN_FILL_RATE).isPresent()
                || constraints.get(Constraint.MIN_CYCLE_SERVICE_LEVEL).isPresent()
                || constraints.get(Constraint.MAX_MEAN_TIME_IN_SYSTEM).isPresent()
                || constraints.get(Constraint.MAX_TIME_IN_SYSTEM).isPresent();
    }

    List<Note> toList() {
        return List.copyOf(notes);
    }
}
