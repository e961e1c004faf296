package org.stockline.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stockline.planning.run.FileSettings;
import picocli.CommandLine.Model.CommandSpec;

/** The flags of {@code plan} that name its tables besides the items. */
final class PlanTableOptions {
    final TableFlags sales =
            TableFlags.of("--sales", "FILE", "the sales", "Demand as lines of sku, date and quantity.");
    private final TableFlags inStock = TableFlags.of(
            "--in-stock",
            "FILE",
            "--in-stock",
            "Laid out like the history: true or false, or the share of each period with stock.");
    private final TableFlags events = TableFlags.of(
            "--events",
            "FILE",
            "the events",
            "Past and coming promotions, as lines of sku or group, from, to and factor.");
    private final TableFlags ownForecast = TableFlags.of(
            "--own-forecast", "FILE", "your forecast", "Your demand for coming periods, laid out like the history.");
    private final TableFlags openOrders = TableFlags.of(
            "--open-orders",
            "FILE",
            "the open orders",
            "Lines of sku, ordered and quantity, in place of the column on_order.");
    private final TableFlags suppliers = TableFlags.of(
            "--suppliers",
            "FILE",
            "the suppliers",
            "Terms for a whole order: supplier, with min_order_value, order_cost, review_days, or a capacity of the column size.");
    private final TableFlags prices =
            TableFlags.of("--prices", "FILE", "the price breaks", "Price breaks: sku, from and unit_cost.");
    private final TableFlags overrides = TableFlags.of(
            "--overrides",
            "FILE",
            "the overrides",
            "Your own decisions: sku, with keep_today, min, max, order_quantity, min_at_least or min_at_most; reason, until.");
    private final TableFlags previous = TableFlags.of(
            "--previous", "PLAN", "the earlier plan", "Compare with an earlier plan, and say what moved each policy.");

    private final List<TableFlags> tables =
            List.of(sales, openOrders, suppliers, prices, overrides, previous, inStock, events, ownForecast);

    void addTo(CommandSpec command) {
        tables.stream().flatMap(TableFlags::all).forEach(command::addOption);
    }

    Stream<Path> files() {
        return tables.stream().map(TableFlags::path).filter(Objects::nonNull);
    }

    /** Leaves the sales to the caller, since they may stand for the items. */
    void applyTo(FileSettings settings, TableOptions main, Terminal terminal) {
        settings.inStock = inStock.table(main, terminal);
        settings.events = events.table(main, terminal);
        settings.ownForecast = ownForecast.table(main, terminal);
        settings.openOrders = openOrders.table(main, terminal);
        settings.suppliers = suppliers.table(main, terminal);
        settings.prices = prices.table(main, terminal);
        settings.overrides = overrides.table(main, terminal);
        // A plan is written in one way, however the user's own tables are spelled.
        settings.previous = previous.table(new TableOptions(), terminal);
    }
}
