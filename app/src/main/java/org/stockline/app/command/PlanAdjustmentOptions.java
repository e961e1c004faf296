package org.stockline.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.run.FileSettings;
import picocli.CommandLine.Option;

/** The flags of {@code plan} that say what the history does not. */
final class PlanAdjustmentOptions {
    @Option(
            names = "--in-stock",
            paramLabel = "FILE",
            description = "Laid out like the history: true or false, or the share of each period with stock.")
    @Nullable
    Path inStock;

    @Option(names = "--in-stock-column", paramLabel = "NAME=HEADER", description = "Like --column, for --in-stock.")
    Map<String, String> inStockColumns = new LinkedHashMap<>();

    @Option(names = "--in-stock-sheet", paramLabel = "NAME", description = "Like --sheet, for --in-stock.")
    @Nullable
    String inStockSheet;

    @Option(names = "--in-stock-where", paramLabel = "CONDITION", description = "Like --where, for --in-stock.")
    List<String> inStockConditions = new ArrayList<>();

    @Option(
            names = "--events",
            paramLabel = "FILE",
            description = "Past and coming promotions, as lines of sku or group, from, to and factor.")
    @Nullable
    Path events;

    @Option(names = "--events-column", paramLabel = "NAME=HEADER", description = "Like --column, for the events.")
    Map<String, String> eventsColumns = new LinkedHashMap<>();

    @Option(names = "--events-sheet", paramLabel = "NAME", description = "Like --sheet, for the events.")
    @Nullable
    String eventsSheet;

    @Option(names = "--events-where", paramLabel = "CONDITION", description = "Like --where, for the events.")
    List<String> eventsConditions = new ArrayList<>();

    @Option(
            names = "--own-forecast",
            paramLabel = "FILE",
            description = "Your demand for coming periods, laid out like the history.")
    @Nullable
    Path ownForecast;

    @Option(
            names = "--own-forecast-column",
            paramLabel = "NAME=HEADER",
            description = "Like --column, for your forecast.")
    Map<String, String> ownForecastColumns = new LinkedHashMap<>();

    @Option(names = "--own-forecast-sheet", paramLabel = "NAME", description = "Like --sheet, for your forecast.")
    @Nullable
    String ownForecastSheet;

    @Option(names = "--own-forecast-where", paramLabel = "CONDITION", description = "Like --where, for your forecast.")
    List<String> ownForecastConditions = new ArrayList<>();

    void applyTo(FileSettings settings, TableOptions table, Terminal terminal) {
        settings.inStock =
                table.optional("--in-stock", inStock, terminal, inStockSheet, inStockColumns, inStockConditions);
        settings.events = table.optional("--events", events, terminal, eventsSheet, eventsColumns, eventsConditions);
        settings.ownForecast = table.optional(
                "--own-forecast", ownForecast, terminal, ownForecastSheet, ownForecastColumns, ownForecastConditions);
    }

    List<Path> files() {
        return Stream.of(inStock, events, ownForecast).filter(Objects::nonNull).toList();
    }
}
