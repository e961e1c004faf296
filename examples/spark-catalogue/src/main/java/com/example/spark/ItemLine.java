package com.example.spark;

import java.io.Serializable;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.plugins.leadtime.LeadTimes;

/** A line of the input. Lines travel between machines, and each becomes an item where it is planned. */
record ItemLine(long number, String text) implements Serializable {
    static final String HEADER = "sku,location,source,demand_per_day,lead_time_days,lead_time_sd_days,unit_cost,"
            + "target_fill_rate,override_min,override_quantity";
    private static final double HOLDING_RATE = 0.2;
    private static final double ORDER_COST = 40;

    String sku() {
        return text.split(",", 2)[0];
    }

    Item toItem() {
        String[] cells = text.split(",", -1);
        if (cells.length != 10) {
            throw new IllegalArgumentException("Line " + number + " must have the cells " + HEADER);
        }
        double unitCost = Double.parseDouble(cells[6]);
        ItemBuilder item = Item.builder(cells[0])
                .line(number)
                .location(cells[1])
                .source(cells[2])
                .leadTime(leadTime(Double.parseDouble(cells[4]), Double.parseDouble(cells[5])))
                .unitCost(unitCost)
                .holdingCostPerYear(HOLDING_RATE * unitCost)
                .orderCost(ORDER_COST)
                .addYearlyCost(new PalletHandling(40, 25));
        // A warehouse may have no customers of its own, and then has no target.
        if (cells[3].isEmpty()) {
            item.demandPerDay(0, Double.NaN);
        } else {
            item.demand(Demand.poisson(Double.parseDouble(cells[3])));
        }
        if (!cells[7].isEmpty()) {
            item.constraints(Constraints.none().minFillRate(Double.parseDouble(cells[7])));
        }
        if (!cells[8].isEmpty() || !cells[9].isEmpty()) {
            item.override(override(cells[8], cells[9]));
        }
        return item.build();
    }

    private static LeadTime leadTime(double mean, double standardDeviation) {
        return standardDeviation == 0 ? LeadTimes.fixed(mean) : LeadTimes.gammaWithMoments(mean, standardDeviation);
    }

    private static PolicyOverride override(String min, String orderQuantity) {
        PolicyOverride.Builder override = PolicyOverride.builder();
        if (!min.isEmpty()) {
            override.min(Long.parseLong(min));
        }
        if (!orderQuantity.isEmpty()) {
            override.orderQuantity(Long.parseLong(orderQuantity));
        }
        return override.build();
    }
}
