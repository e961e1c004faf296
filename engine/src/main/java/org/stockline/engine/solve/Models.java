package org.stockline.engine.solve;

import java.util.List;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.model.backorder.BackorderModel;
import org.stockline.engine.model.lostsales.LostSalesModel;
import org.stockline.engine.model.uncertain.UncertainModel;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Policies;

/** The one place that knows which model answers a scenario, and which combinations of features have none. */
public final class Models {
    private static final List<Constraint> ON_QUEUE =
            List.of(Constraint.MAX_SERVERS, Constraint.MAX_MEAN_TIME_IN_SYSTEM, Constraint.MAX_TIME_IN_SYSTEM);

    private Models() {}

    /**
     * Returns a new model of the scenario.
     *
     * @throws InvalidInputException with the reason {@code UNSUPPORTED}, naming the feature that has no model
     */
    public static InventoryModel select(Scenario scenario) {
        requireDefined(scenario);
        scenario.requireStableQueue();
        if (dependsOnSize(scenario)) {
            throw unsupported(
                    "leadTime",
                    "depends on the order's size, which this computation cannot take into account. Give the lead time of the usual order.");
        }
        if (scenario.shortage() == Shortage.BACKORDERS) {
            return new BackorderModel(scenario);
        }
        return scenario.demand().isUncertain() ? new UncertainModel(scenario) : new LostSalesModel(scenario);
    }

    /** Returns whether the lead time depends on the order's size. */
    static boolean dependsOnSize(Scenario scenario) {
        return GuardedLeadTime.of(scenario.leadTime()).bySize().isPresent();
    }

    /** Returns whether every order has Q units. Several lots go out at once only if the position can fall Q below r. */
    static boolean ordersOneLot(Scenario scenario, Policy policy) {
        return fallsByUnits(scenario) || (scenario.shortage() == Shortage.LOST_SALES && !policy.ordersOverlap());
    }

    private static boolean fallsByUnits(Scenario scenario) {
        return scenario.demand().meanBasket() == 1 && scenario.reviewPeriod() == 0;
    }

    /** Returns the scenario with the lead time of an order of the policy's Q, which is its own unless that depends on the size. */
    public static Scenario withLeadTimeOf(Policy policy, Scenario scenario) {
        return dependsOnSize(scenario)
                ? scenario.withLeadTime(GuardedLeadTime.of(scenario.leadTime()).forOrder(Policies.size(policy)))
                : scenario;
    }

    /** Refuses to optimise a lead time that depends on the order's size among policies that have no bounds. */
    static void requireSearchableBySize(Scenario scenario) {
        boolean overlaps = scenario.shortage() == Shortage.LOST_SALES
                && scenario.constraints().allowsOverlappingOrders();
        if (overlaps || scenario.reviewPeriod() > 0) {
            throw unsupported(
                    overlaps ? "constraints.overlappingOrders" : "reviewPeriod",
                    "is set, but such policies are not searched with a lead time that depends on the order's size. Remove it, or evaluate the policies that you have in mind.");
        }
    }

    /** Refuses the combinations whose behaviour is not defined, so that they cannot even be simulated. */
    public static void requireDefined(Scenario scenario) {
        PolicyType type = scenario.policyType();
        if (scenario.shortage() == Shortage.BACKORDERS) {
            if (type != PolicyType.REORDER_QUANTITY) {
                throw unsupported(
                        "shortage",
                        "is backorders, but " + type.id() + " is defined only for lost sales. Use reorder-quantity.");
            }
            if (scenario.service().isPresent()) {
                throw unsupported(
                        "service",
                        "is set, but a queue is not defined with backorders: its length and the stock then depend on each"
                                + " other. Remove service, or use lost sales.");
            }
        }
        requireServiceForQueue(scenario);
        if (scenario.reviewPeriod() > 0 && type != PolicyType.REORDER_QUANTITY) {
            throw unsupported(
                    "reviewPeriod",
                    "is set, but " + type.id() + " is defined only for continuous review. Use reorder-quantity.");
        }
        if (scenario.service().isEmpty()) {
            for (Constraint onQueue : ON_QUEUE) {
                if (scenario.constraints().get(onQueue).isPresent()) {
                    throw unsupported(
                            "constraints." + onQueue.key(),
                            "is set, but without a service nobody queues. Give service.rate, or remove it.");
                }
            }
        }
        if (type == PolicyType.FILL_ON_DELIVERY && dependsOnSize(scenario)) {
            throw unsupported(
                    "leadTime",
                    "depends on the order's size, but under fill-on-delivery an order has no size until it arrives. Use reorder-quantity.");
        }
        if (scenario.shortage() == Shortage.BACKORDERS && !fallsByUnits(scenario) && dependsOnSize(scenario)) {
            throw unsupported(
                    "leadTime",
                    "depends on the order's size, but with backorders and "
                            + (scenario.reviewPeriod() > 0 ? "a reviewPeriod" : "baskets")
                            + " orders differ in size and would overtake each other. Give the lead time of the usual order, or use lost sales.");
        }
        if (type == PolicyType.EMERGENCY_SUPPLY && scenario.demand().meanBasket() > 1) {
            throw unsupported(
                    "demand.meanBasket",
                    "is above 1, but emergency-supply is defined only for customers who take one unit."
                            + " Use reorder-quantity or fill-on-delivery with baskets.");
        }
    }

    /** Refuses a state with customers where nobody queues. */
    public static void requireServiceForQueue(Scenario scenario) {
        if (scenario.service().isEmpty()
                && scenario.state().isPresent()
                && scenario.state().get().customers().orElse(0) > 0) {
            throw unsupported(
                    "state.customers",
                    "is above 0, but without a service nobody queues. Give service.rate, or remove it.");
        }
    }

    /** Returns the refusal of a part of a scenario that cannot be taken into account. */
    public static InvalidInputException unsupported(String path, String problem) {
        return new InvalidInputException(InvalidInputException.Reason.UNSUPPORTED, path, problem);
    }

    /** Returns the demand with so many times the customers, in every case. */
    public static Demand scaled(Demand demand, double factor) {
        return Demand.uncertain(demand.cases().stream()
                .map(each -> DemandCase.of(
                        each.weight(),
                        Demand.baskets(
                                factor * each.demand().rate(), each.demand().meanBasket())))
                .toList());
    }
}
