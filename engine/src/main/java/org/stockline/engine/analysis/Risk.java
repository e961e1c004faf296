package org.stockline.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.montecarlo.RemainingLeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.solve.Models;
import org.stockline.engine.text.Figures;

/**
 * The risk of running out from a scenario's {@linkplain Scenario#state() present state}. It is counted within a window
 * that ends when the first open order arrives, or at the horizon if that is sooner. Orders not yet placed do not count,
 * so the policy and the review period play no part. A queue starts from the state's customers, or
 * without them from its steady state. Exact to a relative 10⁻⁷ or an absolute 10⁻¹². Immutable, and equal by value.
 *
 * @since 1.1
 */
public final class Risk {
    /** An order is noted as late once fewer than this share of deliveries take longer. */
    private static final double LATE_SHARE = 1e-3;

    private final Scenario scenario;
    private final WindowShortage shortage;
    private final List<OpenOrder> overdueOrders;
    private final List<String> notes;

    private Risk(Scenario scenario, WindowShortage shortage, List<OpenOrder> overdueOrders, List<String> notes) {
        this.scenario = scenario;
        this.shortage = shortage;
        this.overdueOrders = List.copyOf(overdueOrders);
        this.notes = List.copyOf(notes);
    }

    /**
     * Returns the risk from the scenario's state. An {@linkplain #isOverdue overdue} order is named, and not counted on.
     *
     * @throws InvalidInputException if the scenario has no state, if neither an order nor a horizon ends the window, or
     *     if it has both backorders and a queue
     * @throws org.stockline.api.error.ConvergenceException if the lead time has too few digits at an order's age
     */
    public static Risk of(Scenario scenario) {
        PresentState state = scenario.state()
                .orElseThrow(() -> new InvalidInputException(
                        "state",
                        "is missing. Add, for example, \"state\": {\"stock\": 12, \"openOrders\": [{\"quantity\": 30,"
                                + " \"age\": 0.5}]}."));
        requireModel(scenario);
        GuardedLeadTime leadTime = GuardedLeadTime.of(scenario.leadTime());
        requireUsable(scenario.demand(), leadTime);
        List<AwaitedOrder> awaited = new ArrayList<>();
        List<OpenOrder> overdue = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int i = 0; i < state.openOrders().size(); i++) {
            OpenOrder order = state.openOrders().get(i);
            GuardedLeadTime own = leadTime.forOrder(order.quantity());
            if (leadTime.bySize().isPresent()) {
                requireUsable(scenario.demand(), own);
            }
            if (isOverdue(own, order.age())) {
                overdue.add(order);
                notes.add(name(i, order) + " is overdue: the lead time allows no such age. It is not counted on.");
                continue;
            }
            awaited.add(new AwaitedOrder(own, order.age()));
            double longer = own.survival(order.age());
            if (longer > RemainingLeadTime.OVERDUE_SHARE && longer < LATE_SHARE && order.age() > 0) {
                notes.add(name(i, order) + " may be overdue: only " + Figures.percent(longer)
                        + " of deliveries take longer. It is counted on, so ask the supplier.");
            }
        }
        if (awaited.isEmpty() && state.horizon().isEmpty()) {
            throw endlessWindow(overdue);
        }
        if (scenario.policyType() == PolicyType.EMERGENCY_SUPPLY) {
            notes.add("The figures leave out the emergency source, which would cover the shortfall.");
        }
        if (scenario.service().isPresent() && state.customers().isEmpty()) {
            notes.add(
                    "The queue is taken to be in its steady state. A short queue lowers the risk and a long one raises it: give its length as state.customers.");
        }
        if (!state.demandAhead().isEmpty()) {
            notes.add("The figures are for the usual demand: only an order reads state.demandAhead.");
        }
        return new Risk(scenario, WindowShortage.of(scenario, leadTime, state, awaited), overdue, notes);
    }

    /**
     * Returns whether an order of this age is older than the lead time allows: fewer than one delivery in 10¹² takes as
     * long. One that is exactly as old as the longest lead time is not overdue, and arrives at once.
     *
     * @throws InvalidInputException unless the age is finite and not negative, or if the lead time depends on the order's size
     */
    public static boolean isOverdue(LeadTime leadTime, double age) {
        if (GuardedLeadTime.of(leadTime).bySize().isPresent()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "leadTime",
                    "depends on the order's size. Give that of this order, from its bySize().");
        }
        return RemainingLeadTime.isOverdue(GuardedLeadTime.of(leadTime), Require.nonNegative("age", age));
    }

    private static void requireModel(Scenario scenario) {
        Models.requireServiceForQueue(scenario);
        if (scenario.shortage() == Shortage.BACKORDERS && scenario.service().isPresent()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "service",
                    "is given with backorders, for which a queue is not defined."
                            + " Remove the service, and take the units that those in the queue want off state.stock.");
        }
    }

    private static void requireUsable(Demand demand, LeadTime leadTime) {
        Limits.require(
                "The mean demand in a lead time",
                demand.unitRate() * leadTime.mean(),
                Limits.LEAD_TIME_DEMAND,
                "Check that all figures share one unit of time, or count in packs.");
        new Arrivals(demand.rate()).requireStatedMean(leadTime);
    }

    private static String name(int index, OpenOrder order) {
        return "The order state.openOrders[" + index + "] (" + order.quantity() + " units, age "
                + Require.show(order.age()) + ")";
    }

    private static InvalidInputException endlessWindow(List<OpenOrder> overdue) {
        if (overdue.isEmpty()) {
            return new InvalidInputException(
                    "state",
                    "has no open order and no horizon, so nothing ends the window. Give state.horizon, or an order of"
                            + " age 0 to see the risk of ordering now.");
        }
        return new InvalidInputException(
                "state.openOrders[0]",
                "is overdue" + (overdue.size() > 1 ? ", like all the others" : "") + ": the lead time allows no age of "
                        + Require.show(overdue.get(0).age()) + ", so nothing ends the window. Give the time until you"
                        + " expect it as state.horizon, or a longer lead time.");
    }

    /** Returns the scenario that was asked about. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns the probability that some unit is short within the window; 1 if units are owed already. */
    public double runOutProbability() {
        return shortage.probability();
    }

    /** Returns the mean units short by the end of the window: lost, or owed, with those that are owed already. */
    public double expectedShortfall() {
        return shortage.units();
    }

    /** Returns the mean length of the window, in the scenario's unit of time. */
    public double meanWindow() {
        return shortage.meanWindow();
    }

    /** Returns the open orders that are {@linkplain #isOverdue overdue}, in the order given. */
    public List<OpenOrder> overdueOrders() {
        return overdueOrders;
    }

    /** Returns what the user should know, as sentences. They name overdue and very late orders, and what is assumed. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Risk that && scenario.equals(that.scenario) && shortage.equals(that.shortage);
    }

    @Override
    public int hashCode() {
        return Objects.hash(scenario, shortage);
    }

    @Override
    public String toString() {
        return "Risk[runOutProbability=" + runOutProbability() + ", expectedShortfall=" + expectedShortfall()
                + ", meanWindow=" + meanWindow() + "]";
    }
}
