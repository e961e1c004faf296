package org.stockline.planning.replay;

import java.time.LocalDate;
import java.util.List;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.DemandHistory.Sale;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.plan.Returns;

/**
 * A stretch of an item's history, cleared of returns. Nothing outside the stretch has any effect on it, which is what
 * keeps held-out periods from a forecast. Periods keep the numbers that they have in the whole history.
 */
public final class RecordedDemand {
    /** So that rounding in a change of units does not turn single units into baskets. */
    private static final double ROUNDING = 1e-9;

    private final DemandHistory history;
    private final Periods periods;
    private final int first;
    private final double[] units;

    /** Empty if the item has no events. */
    private final double[] eventFactors;

    private final List<Sale> sales;
    private final double returned;
    private final int leftOut;
    private final int recorded;
    private final double total;
    private final double days;

    private RecordedDemand(DemandHistory history, int first, int end) {
        this.history = history;
        this.periods = history.periods();
        this.first = first;
        this.units = new double[end - first];
        this.sales = history.sales();
        this.eventFactors = history.events().isEmpty() ? new double[0] : EventFactors.byPeriod(history, first, end);
        boolean net = history.returns() == Returns.NET;
        double inLines = sales.isEmpty() ? copyTotals(history) : addUpSales(net);
        this.returned = Math.max(inLines, clearReturns(net));
        this.leftOut = leaveOut();
        int count = 0;
        double sum = 0;
        double span = 0;
        for (int i = 0; i < units.length; i++) {
            if (!Double.isNaN(units[i])) {
                count++;
                sum += units[i];
                span += days(first + i);
            }
        }
        this.recorded = count;
        this.total = sum;
        this.days = span;
    }

    /** Returns the periods from {@code first} to before {@code end}, less any before the item was offered. */
    public static RecordedDemand of(DemandHistory history, int first, int end) {
        int last = Math.max(0, end);
        return new RecordedDemand(history, Math.min(last, Math.max(first, history.firstPeriod())), last);
    }

    private double copyTotals(DemandHistory history) {
        for (int i = 0; i < units.length; i++) {
            units[i] = history.units(first + i);
        }
        return 0;
    }

    /** Returns the units that came back. */
    private double addUpSales(boolean net) {
        double back = 0;
        int period = first;
        for (Sale sale : sales) {
            double noon = dayOf(sale) + 0.5;
            while (period < end() && noon >= periods.daysBefore(period + 1)) {
                period++;
            }
            if (period < end() && noon >= periods.daysBefore(first)) {
                back += Math.max(0, -sale.units());
                units[period - first] += net ? sale.units() : Math.max(0, sale.units());
            }
        }
        return back;
    }

    /** Sets negative periods to 0, and returns their sum. If {@code net}, they cancel the latest earlier demand. */
    private double clearReturns(boolean net) {
        double negative = 0;
        double owed = 0;
        for (int i = units.length - 1; i >= 0; i--) {
            if (units[i] < 0) {
                negative -= units[i];
                owed -= net ? units[i] : 0;
                units[i] = 0;
            } else if (owed > 0 && units[i] > 0) {
                double cancelled = Math.min(owed, units[i]);
                units[i] -= cancelled;
                owed -= cancelled;
            }
        }
        return negative;
    }

    /** Takes the periods that say nothing of demand for unrecorded, and returns how many had a record. */
    private int leaveOut() {
        int count = 0;
        for (int i = 0; i < units.length; i++) {
            if (days(first + i) == 0 && !Double.isNaN(units[i])) {
                units[i] = Double.NaN;
                count++;
            }
        }
        return count;
    }

    /** Returns the whole history. */
    public DemandHistory history() {
        return history;
    }

    /** Returns the days of a period in which the item was in stock. */
    public double daysInStock(int period) {
        return periods.days(period) * history.inStock(period);
    }

    /** Returns the days of usual demand that a period's units stand for. */
    public double days(int period) {
        return daysInStock(period) * eventFactor(period);
    }

    /** Returns the mean factor of events on a period's demand; 0 if it is not known. */
    public double eventFactor(int period) {
        return eventFactors.length == 0 ? 1 : eventFactors[period - first];
    }

    /** Returns how many periods have a record that does not count. */
    public int leftOut() {
        return leftOut;
    }

    /** Returns the time axis of the whole history. */
    public Periods periods() {
        return periods;
    }

    public int first() {
        return first;
    }

    /** Returns the period after the last. */
    public int end() {
        return first + units.length;
    }

    /** Returns the units demanded in a period, or NaN if it was not recorded. */
    public double units(int period) {
        return units[period - first];
    }

    /** Returns how many periods were recorded. */
    public int recorded() {
        return recorded;
    }

    /** Returns the days of usual demand in the recorded periods. */
    public double days() {
        return days;
    }

    /** Returns the units demanded. */
    public double total() {
        return total;
    }

    /** Returns the units that came back. */
    public double returned() {
        return returned;
    }

    /** Returns the units demanded in a day; 0 if nothing was recorded. */
    public double mean() {
        return recorded == 0 ? 0 : total / days;
    }

    /**
     * Returns the variance v of a day's units, or NaN from under two periods. A period of d days has the mean m·d and
     * the variance v·d, so v is Σ (x − m·d)²/d over n − 1: the sample variance, if all are equally long.
     */
    public double variance() {
        double mean = mean();
        double squares = 0;
        for (int i = 0; i < units.length; i++) {
            if (!Double.isNaN(units[i])) {
                double length = days(first + i);
                double gap = units[i] - mean * length;
                squares += gap * gap / length;
            }
        }
        return recorded > 1 ? squares / (recorded - 1) : Double.NaN;
    }

    /** Returns the mean basket b from variance/mean = 2b − 1. No demand is steadier than single units, b = 1. */
    public static double meanBasket(double mean, double variance) {
        return variance > mean * (1 + ROUNDING) ? (variance / mean + 1) / 2 : 1;
    }

    /** Returns the sales lines within the stretch, oldest first, without returns; none for a history of totals. */
    public List<Sale> sales() {
        double from = periods.daysBefore(first);
        double until = periods.daysBefore(end());
        return sales.isEmpty()
                ? sales
                : sales.stream()
                        .filter(sale -> sale.units() > 0 && dayOf(sale) + 0.5 >= from && dayOf(sale) + 0.5 < until)
                        .filter(sale -> leftOut == 0 || !Double.isNaN(units(periods.periodAt(dayOf(sale) + 0.5))))
                        .toList();
    }

    /**
     * Returns the days of a period that passed before the stretch's first sales line; 0 for a history of totals. At
     * least a week is left to the end, since a rate from less is mostly chance.
     */
    public double daysBeforeFirstLine(int period) {
        List<Sale> lines = sales();
        double first = lines.isEmpty() ? 0 : Math.min(dayOf(lines.get(0)), periods.daysBefore(end()) - 7);
        double days = first - periods.daysBefore(period);
        return days > 0 && days < periods.days(period) ? days : 0;
    }

    /** Returns the days from the start of the whole history to the start of this line's day. */
    public double dayOf(Sale sale) {
        LocalDate firstDay = periods.firstDay().orElseThrow();
        return (double) (sale.date().toEpochDay() - firstDay.toEpochDay());
    }
}
