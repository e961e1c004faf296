package org.stockline.engine.solve;

import java.util.List;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.model.backorder.BackorderModel;
import org.stockline.engine.model.lostsales.LostSalesModel;
import org.stockline.engine.model.uncertain.UncertainModel;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;

/** The one place that knows which model answers a scenario, and which combinations of features have none. */
public final class Models {
    private static final List<Constraint> ON_QUEUE =
            List.of(Constraint.MAX_SERVERS, Constraint.MAX_MEAN_TIME_IN_SYSTEM);

    private Models() {}

    /**
     * Returns a new model of the scenario.
     *
     * @throws InvalidInputException with the reason {@code UNSUPPORTED}, naming the feature that has no model
     */
    public static InventoryModel select(Scenario scenario) {
        requireDefined(scenario);
        scenario.requireStableQueue();
        if (scenario.shortage() == Shortage.BACKORDERS) {
            return new BackorderModel(scenario);
        }
        return scenario.demand().isUncertain() ? new UncertainModel(scenario) : new LostSalesModel(scenario);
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

    private static InvalidInputException unsupported(String path, String problem) {
        return new InvalidInputException(InvalidInputException.Reason.UNSUPPORTED, path, problem);
    }
}
