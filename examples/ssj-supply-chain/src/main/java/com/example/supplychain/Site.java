package com.example.supplychain;

import java.util.function.DoubleUnaryOperator;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/**
 * A made-up site. Time is in days.
 *
 * @param demandRate customers per day, by day
 * @param peakRate at least the highest demand rate
 * @param leadTimeShape the shape of its supplier's gamma lead time
 * @param leadTimeRate that lead time's rate, per day: its mean is shape / rate
 */
record Site(String name, DoubleUnaryOperator demandRate, double peakRate, double leadTimeShape, double leadTimeRate) {
    static final double HOLDING_PER_UNIT_AND_DAY = 0.05;
    static final double PER_ORDER = 60;
    static final double PER_LOST_SALE = 8;

    /** Describes the site to Stockline, as if demand stayed at this rate. */
    Scenario scenario(double rate) {
        return Scenario.of(Demand.poisson(rate), LeadTimes.gamma(leadTimeShape, leadTimeRate))
                .withCost(Costs.standard()
                        .holding(HOLDING_PER_UNIT_AND_DAY)
                        .ordering(PER_ORDER)
                        .lostSale(PER_LOST_SALE));
    }
}
