package org.stockline.planning.history;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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

/** The demand that the user expects of each item in coming periods. Thread-safe. */
public final class OwnForecastTable {
    private static final String COLUMN = Content.FORECAST.column;

    /** A history ends with the day of the export, but a forecast does not. */
    private static final LocalDate NO_END = LocalDate.of(2099, 12, 31);

    private final ItemEntries<DemandHistory> forecasts;
    private final String layout;

    /** Adds the table's columns to those that name an item. */
    public static Schema addColumns(Schema identity) {
        return FiguresByPeriod.schema(identity, COLUMN, "demand", "qty", "units", "forecast qty", "plan");
    }

    /** Reads the table, for a history with these periods that was read with these options. */
    public OwnForecastTable(Table table, Periods history, HistoryOptions options, Consumer<Message> warnings)
            throws IOException {
        String file = table.file().name();
        if (history.firstDay().isEmpty()) {
            throw new InvalidInputException(
                    file,
                    "cannot be placed after the history, which has no dates. Name its periods with their years, as in 2025-03.");
        }
        // What the file assumes of periods without dates is no news beside their refusal.
        List<Message> found = new ArrayList<>();
        FiguresByPeriod read = FiguresByPeriod.read(
                table,
                COLUMN,
                new HistoryOptions(
                        Blanks.MISSING, Returns.IGNORE, null, options.periods(), NO_END, null, Content.FORECAST),
                found::add);
        if (read.periods().firstDay().isEmpty()) {
            throw new InvalidInputException(
                    file, "has periods without dates. Name them with their years, as in 2026-03.");
        }
        found.forEach(warnings);
        forecasts = new ItemEntries<>(table);
        if (!read.isByDay()) {
            layout = read.description();
            read.items().forEach(forecasts::put);
            return;
        }
        List<LocalDate> dates = read.items().values().stream()
                .flatMap(item -> item.sales().stream())
                .map(DemandHistory.Sale::date)
                .distinct()
                .toList();
        // One or two dates show no rhythm, and a day's demand is thirty times less than a month's.
        if (dates.size() < 4 && options.periods() != SalesPeriod.DAY) {
            throw new InvalidInputException(
                    file,
                    Message.of(
                            "has too few dates to show whether a line is for a day, a week or a month. Write months as in 2026-03 and weeks as in 2026-W10, or say it with ",
                            Setting.of("periods", "day", "week", "month"),
                            "."));
        }
        layout = "a line for each day, with no demand on the days between an item's lines";
        read.items().forEach((key, lines) -> {
            if (!lines.sales().isEmpty()) {
                forecasts.put(key, byDay(lines.sales()));
            }
        });
    }

    private static DemandHistory byDay(List<DemandHistory.Sale> lines) {
        LocalDate first = lines.get(0).date();
        double[] units = new double[(int) (lines.get(lines.size() - 1).date().toEpochDay() - first.toEpochDay()) + 1];
        lines.forEach(line -> units[(int) (line.date().toEpochDay() - first.toEpochDay())] += line.units());
        return DemandHistory.of(Periods.ofLength(units.length, 1).startingOn(first), units);
    }

    /** Returns an item's forecast, and notes that the item list has it. */
    public Optional<DemandHistory> claim(ItemKey key) {
        return forecasts.claim(key.sku(), key.location());
    }

    /** Returns how the table was read, as a sentence. */
    public String describe() {
        return "Your own forecast gives the demand of the days that it covers. It was read as " + layout + ".";
    }

    /** Warns of the items that no row has claimed. */
    public void reportUnclaimed(Consumer<Message> warnings) {
        forecasts.reportUnclaimed(warnings);
    }
}
