package org.stockline.planning.replay;

import java.util.Optional;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Item;

/**
 * The evidence in an item's history, without the periods that are held out.
 *
 * @param periods those that were recorded
 * @param issues the periods with demand
 * @param largest the units of the period that was busiest apart from its events
 * @param others the units of all other periods, as they would have been under that period's events
 * @param silentDays since the last period with demand ended
 * @param divisor the greatest that the units of all periods and sales lines share; 1 if some are fractions, and 0 without demand
 * @param adjustedDays the history's length if stock-outs, events or an own forecast make its units understate demand; else 0
 */
public record RecordedUse(
        double units,
        int periods,
        int issues,
        double largest,
        double others,
        double silentDays,
        long divisor,
        double adjustedDays) {
    /** Below this many units, a level beyond the evidence is the usual safety stock of a slow item. */
    public static final int MANY_UNITS = 10;

    private static final double LONG_SILENCE_DAYS = 730;
    private static final int SHORT_HISTORY = 6;

    /** Returns the use of an item, which is empty without a history. */
    public static Optional<RecordedUse> of(Item item, int holdout) {
        return item.history()
                .map(history ->
                        of(RecordedDemand.of(history, 0, history.periods().count() - holdout)));
    }

    /** Returns the use in a stretch of a history. */
    public static RecordedUse of(RecordedDemand demand) {
        int issues = 0;
        double largest = 0;
        double largestFactor = 1;
        double usual = 0;
        double silentDays = 0;
        long divisor = 0;
        boolean isAdjusted = demand.history().ownForecast().isPresent()
                || !demand.history().events().isEmpty();
        for (int period = demand.first(); period < demand.end(); period++) {
            double units = demand.units(period);
            isAdjusted |= demand.history().inStock(period) < 1;
            if (units > 0) {
                issues++;
                double factor = Math.max(1, demand.eventFactor(period));
                usual += units / factor;
                if (units / factor > largest / largestFactor) {
                    largest = units;
                    largestFactor = factor;
                }
                silentDays = 0;
                divisor = shared(divisor, units);
            } else if (units == 0) {
                silentDays += demand.periods().days(period);
            }
        }
        if (divisor > 1) {
            for (DemandHistory.Sale line : demand.sales()) {
                divisor = shared(divisor, line.units());
            }
        }
        double others = usual * largestFactor - largest;
        double days =
                demand.periods().daysBefore(demand.end()) - demand.periods().daysBefore(demand.first());
        return new RecordedUse(
                demand.total(), demand.recorded(), issues, largest, others, silentDays, divisor, isAdjusted ? days : 0);
    }

    private static long shared(long divisor, double units) {
        return divisor != 1 && units == Math.rint(units) ? ArithmeticUtils.gcd(divisor, (long) units) : 1;
    }

    /** Returns whether one period holds many units, and over so many times those of all the others. */
    public boolean restsOnOneIssue(double times) {
        return largest >= MANY_UNITS && largest > times * others;
    }

    public boolean isSilent() {
        return silentDays >= LONG_SILENCE_DAYS;
    }

    public boolean isShort() {
        return periods < SHORT_HISTORY;
    }
}
