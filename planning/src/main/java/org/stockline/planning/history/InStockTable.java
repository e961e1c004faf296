package org.stockline.planning.history;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.planning.replay.PeriodDates;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;

/** The share of each period of the history in which each item was in stock. What the table leaves out had stock. */
public final class InStockTable {
    private static final String COLUMN = Content.IN_STOCK.column;
    private static final double ROUNDING = 1e-9;

    private final String file;
    private final Periods periods;
    private final ItemEntries<double[]> shares;
    private final String layout;

    /** The history's periods in the calendar; empty if they have no dates. */
    private final long[] starts;

    private final Set<ItemKey> outsideHistory = new LinkedHashSet<>();

    /** Adds the table's columns to those that name an item. */
    public static Schema addColumns(Schema identity) {
        return FiguresByPeriod.schema(identity, COLUMN, "available", "availability", "in stock share", "instock rate");
    }

    /** Reads the table, and fits it to the {@code periods} of a history that was read with these options. */
    public InStockTable(Table table, Periods periods, HistoryOptions options, Consumer<Message> warnings)
            throws IOException {
        this.file = table.file().name();
        this.periods = periods;
        this.shares = new ItemEntries<>(table);
        this.starts = periods.firstDay().isPresent() ? PeriodDates.starts(periods) : new long[0];
        FiguresByPeriod read = FiguresByPeriod.read(
                table,
                COLUMN,
                new HistoryOptions(
                        Blanks.MISSING,
                        Returns.IGNORE,
                        null,
                        options.periods(),
                        options.asOf(),
                        null,
                        Content.IN_STOCK),
                warnings);
        requireSameCalendar(read);
        boolean byDay = read.isByDay();
        // A few dates show no rhythm of their own, but may be the labels of the history's periods.
        boolean datesArePeriods =
                byDay && options.periods() != SalesPeriod.DAY && (allOnBoundaries(read, 0) || allOnBoundaries(read, 1));
        this.layout = !byDay ? read.description() : datesArePeriods ? "a line for each period" : "a line for each day";
        // The history may have far more periods than the table.
        new MemoryBudget(file, "shares for each period of the history")
                .spend((long) Double.BYTES * periods.count() * read.items().size());
        boolean anyOut = false;
        for (Map.Entry<ItemKey, DemandHistory> item : read.items().entrySet()) {
            double[] daysOut = byDay
                    ? fromDays(item.getKey(), item.getValue(), datesArePeriods)
                    : fromPeriods(item.getKey(), item.getValue());
            anyOut |= Arrays.stream(daysOut).anyMatch(days -> days > 0);
            shares.put(
                    item.getKey(),
                    IntStream.range(0, daysOut.length)
                            .mapToDouble(period -> shareInStock(daysOut[period], length(period)))
                            .toArray());
        }
        if (!outsideHistory.isEmpty()) {
            warnings.accept(Message.of(file
                    + ": times without stock lie outside the history, and so have no effect, for "
                    + Texts.list(outsideHistory.stream().map(ItemKey::show).toList(), 5) + "."));
        } else if (!anyOut) {
            warnings.accept(
                    Message.of(
                            file
                                    + " has no effect, since no period in it lacks stock. A blank counts as in stock: write false or 0 for none."));
        }
    }

    static double shareInStock(double daysOut, double days) {
        double share = 1 - daysOut / days;
        return share < ROUNDING ? 0 : share;
    }

    private void requireSameCalendar(FiguresByPeriod read) {
        boolean dated = read.periods().firstDay().isPresent();
        if (dated != (starts.length > 0)) {
            throw new InvalidInputException(
                    file,
                    (dated ? "has dates but the history has none" : "has no dates but the history has")
                            + ", so their periods cannot be matched. Name the periods alike in both, as in 2025-03.");
        }
        if (!dated && read.periods().count() != periods.count()) {
            throw new InvalidInputException(
                    file,
                    "has " + Texts.count(read.periods().count(), "period") + " but the history has " + periods.count()
                            + ". Without dates they are matched by their order, so give the same ones.");
        }
    }

    /** Returns whether each line's date, moved by so many days, is the start of a period of several days. */
    private boolean allOnBoundaries(FiguresByPeriod read, int shift) {
        return periods.days(periods.count() / 2) > 1
                && read.items().values().stream()
                        .flatMap(item -> item.sales().stream())
                        .allMatch(
                                line -> Arrays.binarySearch(starts, line.date().toEpochDay() + shift) >= 0);
    }

    private double length(int period) {
        return starts.length == 0 ? 1 : (double) (starts[period + 1] - starts[period]);
    }

    private double[] fromDays(ItemKey key, DemandHistory lines, boolean datesArePeriods) {
        double[] daysOut = new double[periods.count()];
        Set<LocalDate> seen = new HashSet<>();
        for (DemandHistory.Sale line : lines.sales()) {
            if (!seen.add(line.date())) {
                throw new InvalidInputException(
                        file,
                        Message.of(
                                "has two lines for " + key.show() + " on " + line.date()
                                        + ". Keep one, or choose lines with ",
                                Setting.of("inStock.where", "HEADER=VALUE"),
                                "."));
            }
            long day = line.date().toEpochDay();
            int period = PeriodDates.periodOf(starts, day);
            boolean whole = datesArePeriods && period >= 0 && period < periods.count();
            add(key, whole ? starts[period] : day, whole ? starts[period + 1] : day + 1, line.units(), daysOut);
        }
        return daysOut;
    }

    private double[] fromPeriods(ItemKey key, DemandHistory figures) {
        double[] daysOut = new double[periods.count()];
        Periods own = figures.periods();
        for (int period = 0; period < own.count(); period++) {
            double share = figures.units(period);
            if (share < 1 && starts.length == 0) {
                daysOut[period] = 1 - share;
            } else if (share < 1) {
                add(key, PeriodDates.start(own, period), PeriodDates.start(own, period + 1), share, daysOut);
            }
        }
        return daysOut;
    }

    /** Spreads the time without stock evenly over the days from {@code from} to before {@code until}. */
    private void add(ItemKey key, long from, long until, double share, double[] daysOut) {
        if (share < 1 && (until <= starts[0] || from >= starts[periods.count()])) {
            outsideHistory.add(key);
            return;
        }
        for (int period = Math.max(0, PeriodDates.periodOf(starts, from));
                period < periods.count() && starts[period] < until;
                period++) {
            daysOut[period] +=
                    (1 - share) * (double) (Math.min(until, starts[period + 1]) - Math.max(from, starts[period]));
        }
    }

    /** Notes that the item list has this item. */
    public void claim(String sku, String location) {
        shares.claim(sku, location);
    }

    /** Returns the item's history with its shares in stock. Where the history has its own, the lower one counts. */
    public DemandHistory addTo(DemandHistory history, String sku, String location) {
        return shares.claim(sku, location)
                .map(own -> history.withInStock(IntStream.range(0, own.length)
                        .mapToDouble(period -> Math.min(own[period], history.inStock(period)))
                        .toArray()))
                .orElse(history);
    }

    /** Returns how the table was read, as a sentence. */
    public String describe() {
        return "Time out of stock does not count towards demand. It was read as " + layout + ".";
    }

    /** Warns of the items that no row has claimed. */
    public void reportUnclaimed(Consumer<Message> warnings) {
        shares.reportUnclaimed(warnings);
    }
}
