package org.stockline.planning.history;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.BadRow;
import org.stockline.tables.source.MemoryBudget;

/** The sales of one item at one location: either line by line, or added up by period. */
final class ItemSales {
    private static final int[] NO_DAYS = {};
    private static final double[] NO_UNITS = {};

    final long firstLine;

    /** Lines that were left out. */
    int unreadable;

    int future;
    int stray;

    /** The units of returns that totals leave out. */
    double returned;

    /** What the item's lines say about it, where there is no item list. */
    @Nullable
    ItemAttributes attributes;

    /** The unit of measure of its first line that names one, and any other; or empty strings. */
    String unit = "";

    String otherUnit = "";

    /** Why one of its rows could not be read. */
    @Nullable
    BadRow fault;

    /** Null unless one of its lines has days out of stock. */
    DaysOutOfStock.@Nullable Sums daysOut;

    volatile boolean claimed;

    private int[] days = NO_DAYS;
    private double[] units = NO_UNITS;
    private int lines;

    ItemSales(long firstLine) {
        this.firstLine = firstLine;
    }

    /** Returns how many lines were counted. */
    int lines() {
        return lines;
    }

    /** Keeps a line, with its day from 0. */
    void addLine(int day, double quantity, MemoryBudget budget) {
        if (lines == days.length) {
            int more = 2 + lines / 2;
            budget.spend((long) (Integer.BYTES + Double.BYTES) * more);
            days = Arrays.copyOf(days, lines + more);
            units = Arrays.copyOf(units, lines + more);
        }
        days[lines] = day;
        units[lines++] = quantity;
    }

    /** Adds to a period's total, which is NaN until then; for one item, this excludes {@link #addLine}. */
    void addToTotal(int period, int periods, double quantity, MemoryBudget budget) {
        if (lines++ == 0) {
            budget.spend((long) Double.BYTES * periods);
            units = totals(periods);
        }
        units[period] = Double.isNaN(units[period]) ? quantity : units[period] + quantity;
    }

    /** Returns a new array of the totals, with NaN for a period that has no line. */
    double[] totals(int periods) {
        double[] totals = Arrays.copyOf(units, periods);
        Arrays.fill(totals, units.length, periods, Double.NaN);
        return totals;
    }

    boolean hasTotal(int period) {
        return period < units.length && !Double.isNaN(units[period]);
    }

    /** Returns the lines that were kept. */
    DemandHistory toHistory(Periods periods) {
        LocalDate first = periods.firstDay().orElseThrow();
        List<DemandHistory.Sale> sales = new ArrayList<>(lines);
        for (int line = 0; line < lines; line++) {
            sales.add(new DemandHistory.Sale(first.plusDays(days[line]), units[line]));
        }
        return DemandHistory.ofSales(periods, sales);
    }
}
