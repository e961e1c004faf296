package com.example.supplychain;

import java.util.function.DoubleUnaryOperator;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.cost.StandardCost;
import org.stockline.plugins.leadtime.LeadTimes;
import umontreal.ssj.randvar.GammaGen;
import umontreal.ssj.rng.RandomStream;

/**
 * A made-up site. Time is in days.
 *
 * @param shortage whether customers leave an empty shelf, or wait
 * @param demandRate customers per day, by day
 * @param peakRate at least the highest demand rate
 * @param leadTimeMean the mean of its supplier's gamma lead time
 * @param leadTimeSd that lead time's standard deviation; 0 if it never varies
 */
record SiteData(
        String name,
        Shortage shortage,
        DoubleUnaryOperator demandRate,
        double peakRate,
        double leadTimeMean,
        double leadTimeSd) {
    static final double HOLDING_PER_UNIT_AND_DAY = 0.05;
    static final double PER_ORDER = 60;
    static final double PER_LOST_SALE = 8;
    static final double BACKORDER_PER_UNIT_AND_DAY = 0.6;
    static final double PER_EXPRESS_DELIVERY = 40;

    /** Describes the site to Stockline, as if demand stayed at this rate. */
    Scenario scenario(double rate) {
        LeadTime leadTime =
                leadTimeSd == 0 ? LeadTimes.fixed(leadTimeMean) : LeadTimes.gammaWithMoments(leadTimeMean, leadTimeSd);
        StandardCost cost = Costs.standard().holding(HOLDING_PER_UNIT_AND_DAY).ordering(PER_ORDER);
        return Scenario.of(Demand.poisson(rate), leadTime)
                .withShortage(shortage)
                .withCost(hasBackorders() ? cost.backorder(BACKORDER_PER_UNIT_AND_DAY) : cost.lostSale(PER_LOST_SALE));
    }

    boolean hasBackorders() {
        return shortage == Shortage.BACKORDERS;
    }

    double drawLeadTime(RandomStream stream) {
        double rate = leadTimeMean / (leadTimeSd * leadTimeSd);
        return leadTimeSd == 0 ? leadTimeMean : GammaGen.nextDouble(stream, leadTimeMean * rate, rate);
    }
}
