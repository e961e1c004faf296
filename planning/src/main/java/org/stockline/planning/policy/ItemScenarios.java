package org.stockline.planning.policy;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.GuardedCost;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.plan.Cause;

/** Turns an item into a scenario in days. Notes name an item's fields as the columns of a table do. */
public final class ItemScenarios {
    private ItemScenarios() {}

    /**
     * Returns the scenario of an item with this demand.
     *
     * @throws ItemFailure if the item lacks something that a plan needs
     */
    public static Scenario of(Item item, Demand demand, boolean overlappingOrders) {
        ItemFailure.requireNo(ItemNote.Kind.ERROR_IF_DEMAND, item);
        LeadTime leadTime = item.leadTime()
                .orElseThrow(() -> new ItemFailure(Cause.BAD_CELL, "The item has no lead time. Give it one."));
        if (GuardedLeadTime.of(leadTime).bySize().isPresent()) {
            throw new ItemFailure(
                    Cause.BAD_CELL,
                    "The lead time depends on the order's size, which a catalogue's plan and its replay do not take into account. Give that of the usual order, or optimise the item as a scenario.");
        }
        requireTerms(item);
        Scenario scenario = Scenario.of(demand, leadTime);
        scenario = item.shortage() == Shortage.LOST_SALES ? scenario : scenario.withShortage(item.shortage());
        scenario = item.reviewDays() == 0 ? scenario : scenario.withReviewPeriod(item.reviewDays());
        scenario = scenario.withConstraints(limits(item, demand).overlappingOrders(overlappingOrders))
                .withCosts(costs(item));
        try {
            return item.service().isPresent()
                    ? scenario.withService(item.service().get())
                    : scenario;
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != InvalidInputException.Reason.UNSTABLE_QUEUE) {
                throw refusal;
            }
            throw new ItemFailure(
                    Cause.NO_POLICY,
                    "Customers arrive at least as fast as they can be served, so the queue grows without end."
                            + " Raise servers or the service rate.");
        }
    }

    private static void requireTerms(Item item) {
        Constraints limits = item.constraints();
        if (limits.get(Constraint.MAX_SERVERS).isPresent()) {
            throw new ItemFailure(
                    Cause.BAD_CELL,
                    "maxServers is set, but a catalogue's plan does not choose servers. Optimise the item as a"
                            + " scenario, and give its service that many.");
        }

        if (limits.get(Constraint.MAX_TIME_IN_SYSTEM).isPresent()) {
            throw new ItemFailure(
                    Cause.BAD_CELL,
                    "maxTimeInSystem is set, but a catalogue's plan computes no percentiles. Use maxMeanTimeInSystem, or optimise the item as a scenario.");
        }
        if (!PriceList.of(item).neverRises()) {
            throw new ItemFailure(
                    Cause.BAD_CELL,
                    "The price breaks must fall as the order grows, from unit_cost or from a price for one unit. Correct them.");
        }
        if (item.yearlyCosts().isEmpty()
                && item.holdingCostPerYear() == 0
                && limits.get(Constraint.MAX_STOCK).isEmpty()) {
            throw new ItemFailure(
                    Cause.BAD_CELL,
                    (item.unitCost().orElse(1) == 0 ? "unit_cost is 0, so stock" : "Stock")
                            + " costs nothing to hold and no order size is best. Give a cost, or a max_stock.");
        }
    }

    /**
     * Checks an item whose service no goal sets.
     *
     * @param othersHaveGoals whether some groups have goals
     * @throws ItemFailure unless a target or a cost says how much service to buy
     */
    public static void requireOwnService(Item item, boolean othersHaveGoals) {
        boolean waits = item.shortage() == Shortage.BACKORDERS;
        if (!hasOwnService(item)) {
            throw new ItemFailure(
                    Cause.BAD_CELL,
                    "The row has no target_fill_rate, target_cycle_service_level or "
                            + (waits ? "backorder_cost_per_day" : "lost_sale_cost")
                            + (othersHaveGoals ? ", and its group has no goal" : "")
                            + ", so nothing says how much service to buy. Fill one in.");
        }
    }

    /** Returns whether a target or a cost of the item's own says how much service to buy. */
    static boolean hasOwnService(Item item) {
        Constraints limits = item.constraints();
        boolean waits = item.shortage() == Shortage.BACKORDERS;
        return (waits ? item.backorderCostPerDay() : item.lostSaleCost()) > 0
                || limits.get(Constraint.MIN_FILL_RATE).isPresent()
                || limits.get(Constraint.MIN_CYCLE_SERVICE_LEVEL).isPresent()
                || item.yearlyCosts().stream().anyMatch(cost -> mayPriceShortage(cost, waits));
    }

    /** A cost that declares no linear form may charge for anything. */
    private static boolean mayPriceShortage(CostFunction cost, boolean waits) {
        return GuardedCost.of(cost)
                .linearCost(1, Long.MAX_VALUE)
                .map(form -> waits
                        ? form.rate(CostDriver.BACKORDERS) + form.rate(CostDriver.UNITS_BACKORDERED) > 0
                        : form.rate(CostDriver.LOST_SALES) > 0)
                .orElse(true);
    }

    private static List<CostFunction> costs(Item item) {

        List<CostFunction> costs = new ArrayList<>(List.of(ItemCost.of(item, 1)));
        for (CostFunction cost : item.yearlyCosts()) {
            costs.add(new YearlyCost(GuardedCost.of(cost)));
        }
        PriceList.of(item).premium(1).ifPresent(costs::add);
        return costs;
    }

    private static Constraints limits(Item item, Demand demand) {
        Constraints limits = item.constraints();
        if (item.maxCoverDays().isEmpty()) {
            return limits;
        }
        double covered = Math.floor(item.maxCoverDays().getAsDouble() * demand.unitRate() * (1 + 1e-9));
        double cap = Math.min((double) Policy.MAX_LEVEL, Math.max(covered, (double) orderFor(1, limits)));
        return cap < limits.get(Constraint.MAX_ORDER_QUANTITY).orElse(Double.POSITIVE_INFINITY)
                ? limits.maxOrderQuantity((long) cap)
                : limits;
    }

    /** Returns the order that a system places for a need: at least the minimum order, in whole packs. */
    public static long orderFor(long need, Constraints limits) {
        long pack = pack(limits);
        return (Math.max(need, minimumOrder(limits)) + pack - 1) / pack * pack;
    }

    public static long pack(Constraints limits) {
        return (long) limits.get(Constraint.ORDER_MULTIPLE).orElse(1);
    }

    static long minimumOrder(Constraints limits) {
        return (long) limits.get(Constraint.MIN_ORDER_QUANTITY).orElse(1);
    }
}
