package org.stockline.engine.solve;

import java.util.OptionalDouble;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.PluginException;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.PointMass;
import org.stockline.engine.state.Policies;
import org.stockline.engine.state.PolicyState;
import org.stockline.engine.state.TotalCost;

/**
 * What it costs to hold no stock and lose all demand.
 *
 * @param cost in money per time; NaN with backorders, where no sale is lost, or if a plugin cannot price it
 * @param lossIsPriced whether any of that cost comes from the lost demand
 */
record NotStocking(double cost, boolean lossIsPriced) {
    private static final NotStocking UNKNOWN = new NotStocking(Double.NaN, false);

    /** Stands for a cycle that never ends, and keeps a plugin's arithmetic finite. */
    private static final double ENDLESS = 1e100;

    static NotStocking of(Scenario scenario, TotalCost cost) {
        if (scenario.shortage() == Shortage.BACKORDERS) {
            return UNKNOWN;
        }
        LinearCost rates = cost.linearForAnyOrder();
        if (rates.isExact()) {
            double losses =
                    rates.rate(CostDriver.LOST_SALES) * scenario.demand().unitRate();
            return new NotStocking(
                    losses + rates.constant() + rates.rate(CostDriver.SERVERS) * servers(scenario), losses > 0);
        }
        try {
            double losingAll = cost.at(emptyShelf(scenario, 1));
            return new NotStocking(losingAll, losingAll > cost.at(emptyShelf(scenario, 0)));
        } catch (PluginException undefined) {
            // A plugin owes a cost only for real policies, and this is none.
            return UNKNOWN;
        }
    }

    private static int servers(Scenario scenario) {
        return scenario.service().map(Service::servers).orElse(0);
    }

    /** Returns a state without stock, orders or customers, in which this share of the demand counts as lost. */
    private static SteadyState emptyShelf(Scenario scenario, double lostShare) {
        Measures measures = Measures.ofAll(measure -> switch (measure) {
            case STOCKOUT_PROBABILITY -> lostShare;
            case FILL_RATE, CYCLE_SERVICE_LEVEL -> 1 - lostShare;
            case LOST_SALES_RATE -> lostShare * scenario.demand().unitRate();
            case CYCLE_LENGTH -> ENDLESS;
            case STOCKOUT_TIME_PER_CYCLE -> lostShare * ENDLESS;
            case SERVERS -> servers(scenario);
            default -> 0;
        });
        Policy smallest = Policies.of(scenario.policyType(), 0, 1);
        OptionalDouble serviceRate =
                scenario.service().stream().mapToDouble(Service::rate).findAny();
        PointMass none = new PointMass(0);
        return new PolicyState(smallest, measures, none, none, none, new PointMass(1), serviceRate);
    }
}
