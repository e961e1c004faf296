package org.stockline.planning.history;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stockline.api.error.Message;
import org.stockline.api.error.Require;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Table;
import org.stockline.planning.replay.PeriodDates;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** Reads the days without stock from sales lines that are the totals of periods. */
final class DaysOutOfStock {
    static final String COLUMN = "days_out_of_stock";

    /** One item's days in each period, over its lines. Several lines, as of channels or locations, count by their mean. */
    static final class Sums {
        private final double[] days;
        private final int[] lines;

        private Sums(int periods) {
            days = new double[periods];
            lines = new int[periods];
        }
    }

    private final String file;
    private final NumberColumn column;
    private final SalesAxis axis;
    private final Periods periods;

    private DaysOutOfStock(Table sales, SalesAxis axis) {
        this.file = sales.file().name();
        this.column = sales.numbers(COLUMN, NumberColumn.Kind.AMOUNT);
        this.axis = axis;
        this.periods = axis.periodsOfTotals();
    }

    /** Returns the reader, if the table has the column and its lines are totals. */
    static Optional<DaysOutOfStock> of(Table sales, SalesAxis axis, Consumer<Message> warnings) {
        if (axis.holdsSingleSales()) {
            warnIfGiven(sales, "its lines are single sales", warnings);
            return Optional.empty();
        }
        return sales.column(COLUMN).exists() ? Optional.of(new DaysOutOfStock(sales, axis)) : Optional.empty();
    }

    static void warnIfGiven(Table sales, String why, Consumer<Message> warnings) {
        if (sales.column(COLUMN).exists()) {
            warnings.accept(Message.of(
                    sales.file().name() + ": " + COLUMN + " has no effect, since " + why
                            + ". Give the periods without stock with ",
                    Setting.of("inStock", "FILE"),
                    "."));
        }
    }

    /** Takes the days of a line for a period. A cell that cannot be used fails its item. */
    void add(Row row, ItemSales item, int period, MemoryBudget budget) {
        try {
            double days = column.value(row);
            if (Double.isNaN(days)) {
                return;
            }
            if (days > Math.ceil(calendarDays(period))) {
                throw new BadRow(COLUMN + " is " + Require.show(days) + " but the line's period has only "
                        + Require.show(Math.ceil(calendarDays(period)))
                        + " days. Count the days of that period alone.");
            }
            if (item.daysOut == null) {
                budget.spend(64 + (long) (Double.BYTES + Integer.BYTES) * periods.count());
                item.daysOut = new Sums(periods.count());
            }
            // A month counts as 365/12 days, yet 28 are all of February.
            item.daysOut.days[period] +=
                    days >= calendarDays(period) ? periods.days(period) : Math.min(days, periods.days(period));
            item.daysOut.lines[period]++;
        } catch (BadRow bad) {
            if (item.fault == null) {
                budget.spend(500);
                item.fault = new BadRow(file + ", line " + row.line() + ": ", bad.message());
            }
        }
    }

    private double calendarDays(int period) {
        return periods.firstDay().isEmpty()
                ? periods.days(period)
                : (double) (PeriodDates.start(periods, period + 1) - PeriodDates.start(periods, period));
    }

    /** Returns the history with the item's shares in stock. */
    DemandHistory addTo(DemandHistory history, ItemSales item) {
        Sums sums = item.daysOut;
        if (sums == null) {
            return history;
        }
        double[] out = new double[history.periods().count()];
        for (int total = 0; total < periods.count(); total++) {
            out[axis.periodOfTotal(total)] += sums.days[total] / Math.max(1, sums.lines[total]);
        }
        return history.withInStock(IntStream.range(0, out.length)
                .mapToDouble(period ->
                        InStockTable.shareInStock(out[period], history.periods().days(period)))
                .toArray());
    }
}
