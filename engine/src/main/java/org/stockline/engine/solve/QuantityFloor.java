package org.stockline.engine.solve;

import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.TotalCost;

/** A floor under the cost of all policies with a range of order quantities, which needs no law of the lead time. */
record QuantityFloor(Scenario scenario, TotalCost cost, FeasibleRegion region) {
    /**
     * Returns the floor, in money per time.
     *
     * @param longestLeadTime no mean lead time in the range is longer; may be infinite
     */
    double of(long least, long most, double longestLeadTime) {
        LinearCost rates = cost.linear(least, most);
        boolean owes = scenario.shortage() == Shortage.BACKORDERS;
        double floor = 0;
        double peakRate = 0;
        for (DemandCase each : scenario.demand().cases()) {
            Demand demand = each.demand();
            peakRate = Math.max(peakRate, demand.unitRate());
            floor += each.weight()
                    * (owes
                            ? withBackorders(rates, demand.unitRate(), (double) least, (double) most)
                            : withLostSales(rates, demand, (double) least, (double) most, longestLeadTime));
        }
        // A target holds for the cases by their units, so their plain mean of the fill rate may be lower by this ratio.
        double served = Math.max(region.minFillRate(), owes ? region.minServiceLevel() : 0)
                * scenario.demand().unitRate()
                / peakRate;
        double stock = (owes ? served * served : served) * least / 2;
        return rates.constant() + Math.max(floor, rates.rate(CostDriver.STOCK) * stock);
    }

    /** With the fill rate f, the cost is at least f times that of an instant supplier, and 1 − f times losing all. */
    private double withLostSales(LinearCost rates, Demand demand, double least, double most, double longestLeadTime) {
        double units = demand.unitRate();
        double holding = rates.rate(CostDriver.STOCK);
        double ordering = rates.rate(CostDriver.ORDERS) * units;
        double quantity = holding == 0 ? most : Math.max(least, Math.min(most, Math.sqrt(2 * ordering / holding)));
        double selling = holding * (quantity + 1) / 2 + ordering / quantity + rates.rate(CostDriver.SALES) * units;
        double mostLost = scenario.policyType() == PolicyType.EMERGENCY_SUPPLY
                ? 0
                : units * longestLeadTime + demand.meanBasket() - 1;
        double fillRate = least / (least + mostLost);
        return Math.min(selling, fillRate * selling + (1 - fillRate) * rates.rate(CostDriver.LOST_SALES) * units);
    }

    /**
     * No net stock is likelier than 1/Q. So with the fill rate x, the stock is at least Q·x²/2, and the backorders at
     * least (Q·(1 − x) − 1)²/(2Q). This takes the best x against each of the two costs of shortage.
     */
    private static double withBackorders(LinearCost rates, double units, double least, double most) {
        double holding = rates.rate(CostDriver.STOCK);
        double orders = units * (rates.rate(CostDriver.ORDERS) / most + rates.rate(CostDriver.SALES));
        if (holding == 0) {
            return orders;
        }
        double owing = rates.rate(CostDriver.BACKORDERS);
        double allShort = rates.rate(CostDriver.UNITS_BACKORDERED) * units;
        double fillRate = Math.min(1, allShort / (holding * least));
        return orders
                + Math.max(
                        holding * owing / (holding + owing) * (least - 1) * (least - 1) / (2 * least),
                        holding * least * fillRate * fillRate / 2 + allShort * (1 - fillRate));
    }
}
