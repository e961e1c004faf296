package org.stockline.engine.network;

import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.scenario.Network;

/**
 * The policies that a search may give the warehouse, beside given order quantities of the sites.
 *
 * @param usualQuantity what the warehouse would order by itself
 */
record WarehousePolicies(Network network, FeasibleRegion region, long usualQuantity) {
    /** Returns the units in which the warehouse had best buy: a rest of less than the sites' common divisor could never be shipped. */
    long lot(List<Long> quantities) {
        long divisor = Places.step(network, 0, quantities);
        double lot = (double) divisor / ArithmeticUtils.gcd(divisor, region.multiple()) * region.multiple();
        boolean fits = Math.ceil(region.minQuantity() / lot) * lot <= mostQuantity()
                && lot <= Math.max((double) divisor, usualQuantity / 4.0);
        return fits ? (long) lot : region.multiple();
    }

    private long mostQuantity() {
        return Math.min(region.maxQuantity(), region.maxStock() - Math.max(-1, region.minReorderPoint()));
    }

    /** Returns the allowed policy that is nearest to these figures. */
    Policy nearest(double reorderPoint, double orderQuantity, List<Long> quantities) {
        long quantity = SiteQuantities.nearest(
                orderQuantity,
                lot(quantities),
                Math.max(region.minQuantity(), -region.maxReorderPoint()),
                mostQuantity());
        long step = Places.step(network, quantity, quantities);
        long lowest = Math.max(region.minReorderPoint(), Places.losesSales(network) ? -step : -quantity);
        return Policy.signedReorderQuantity(
                SiteQuantities.nearest(
                        reorderPoint, step, lowest, Math.min(region.maxReorderPoint(), region.maxStock() - quantity)),
                quantity);
    }

    /** Returns the allowed policy that is nearest to this one with a higher reorder point. */
    Policy raised(Policy policy, double units, List<Long> quantities) {
        return nearest((double) policy.reorderPoint() + units, (double) policy.orderQuantity(), quantities);
    }

    /** Returns by how much the warehouse misses its own targets. */
    double shortfall(Measures measures) {
        return Math.max(0, region.minFillRate() - measures.fillRate())
                + Math.max(0, region.minServiceLevel() - measures.cycleServiceLevel());
    }
}
