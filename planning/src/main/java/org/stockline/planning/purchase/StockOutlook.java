package org.stockline.planning.purchase;

import java.util.stream.IntStream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.ordering.DemandProfile;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;

/**
 * An item's expected stock and shortage in the days after an order of today would arrive, if no later order does. It knows
 * demand and lead time by their means and variances, and takes open orders to come in time.
 *
 * @param variancePerDay of a day's demand at a known rate
 * @param rateVariance of an uncertain {@code perDay}
 * @param profile how demand differs from {@code perDay} in the coming days
 */
record StockOutlook(
        double perDay,
        double variancePerDay,
        double rateVariance,
        double leadTimeDays,
        double leadTimeVariance,
        boolean backorders,
        DemandProfile profile) {
    private static final int QUANTILES = 64;
    private static final double NEGLIGIBLE = 1e-6;

    /** Gauss and Legendre's rule on the unit interval. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    /**
     * What some days bring.
     *
     * @param shortage in units lost, or in days that units are owed
     */
    record Exposure(double stockDays, double shortage) {}

    static StockOutlook of(Scenario scenario) {
        double perDay = scenario.demand().unitRate();
        double variance = 0;
        double rateVariance = 0;
        for (DemandCase one : scenario.demand().cases()) {
            Demand demand = one.demand();
            variance += one.weight() * demand.unitRate() * (2 * demand.meanBasket() - 1);
            rateVariance += one.weight() * Math.pow(demand.unitRate() - perDay, 2);
        }
        LeadTime leadTime = scenario.leadTime();
        double spread = IntStream.range(0, QUANTILES)
                .mapToDouble(i -> Math.pow(leadTime.quantile((i + 0.5) / QUANTILES) - leadTime.mean(), 2))
                .sum();
        return new StockOutlook(
                perDay,
                variance,
                rateVariance,
                leadTime.mean(),
                spread / QUANTILES,
                scenario.shortage() == Shortage.BACKORDERS,
                DemandProfile.FLAT);
    }

    StockOutlook with(DemandProfile ahead) {
        return new StockOutlook(
                perDay, variancePerDay, rateVariance, leadTimeDays, leadTimeVariance, backorders, ahead);
    }

    /** Returns the mean units demanded from today until so many days after the arrival. */
    double meanUntil(double days) {
        return perDay * profile.usualTime(0, leadTimeDays + days);
    }

    /** Returns the demand from today until so many days after the arrival. */
    private UnitCount until(double days) {
        double time = profile.usualTime(0, leadTimeDays + days);
        return new UnitCount(
                perDay * time, within(time).variance() + (perDay * perDay + rateVariance) * leadTimeVariance);
    }

    private UnitCount within(double days) {
        return new UnitCount(perDay * days, (variancePerDay + rateVariance * days) * days);
    }

    /** Returns the outlook from a position: stock and open orders, less what is promised. */
    From from(double position) {
        return new From(position);
    }

    /** The outlook from one position. */
    final class From {
        private final double position;

        /** The chance that sales are lost before the arrival, and their mean and variance if they are. */
        private final double earlyChance;

        private final double earlyMean;
        private final double earlyVariance;

        private From(double position) {
            this.position = position;
            UnitCount early = until(0);
            double free = Math.max(0, position);
            double chance = backorders ? 0 : early.tail(free);
            earlyChance = chance < NEGLIGIBLE ? 0 : chance;
            earlyMean = earlyChance == 0 ? 0 : early.excess(free) / chance;
            earlyVariance =
                    earlyChance == 0 ? 0 : Math.max(0, early.squaredExcess(free) / chance - earlyMean * earlyMean);
        }

        /** Returns what so many days after the arrival bring, with an order of so many units. */
        Exposure after(double units, double days) {
            double level = backorders ? position + units : Math.max(0, position + units);
            double shortDays = 0;
            double meanNetStock = level + earlyChance * earlyMean;
            for (int i = 0; i < NODES.length; i++) {
                shortDays += WEIGHTS[i] * days * unitsShort(level, NODES[i] * days);
                meanNetStock -= WEIGHTS[i] * meanUntil(NODES[i] * days);
            }
            return new Exposure(
                    Math.max(0, days * meanNetStock + shortDays),
                    // Promised units that the order leaves missing are short too.
                    backorders ? shortDays : unitsShort(level, days) + level - position - units);
        }

        /** Sales that are lost before the arrival take nothing from the order, so their effect is taken out. */
        private double unitsShort(double level, double days) {
            UnitCount all = until(days);
            if (earlyChance == 0) {
                return all.excess(level);
            }
            double arriving = level - Math.max(0, position);
            UnitCount later = within(profile.usualTime(leadTimeDays, days));
            UnitCount withEarly =
                    new UnitCount(earlyMean + later.mean(), earlyVariance + all.variance() - until(0).variance());
            return Math.max(0, all.excess(level) - earlyChance * (withEarly.excess(arriving) - later.excess(arriving)));
        }
    }
}
