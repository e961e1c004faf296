package org.stockline.planning.run;

import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.history.EventTable;
import org.stockline.planning.history.HistorySource;
import org.stockline.planning.history.InStockTable;
import org.stockline.planning.history.ItemsAcross;
import org.stockline.planning.history.OwnForecastTable;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.item.DemandAdjustments;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.item.Successions;

/** Reads the tables that say what the history does not. */
final class DemandFiles {
    private DemandFiles() {}

    static DemandAdjustments read(
            FileSettings settings, ItemColumns columns, @Nullable HistorySource history, Consumer<Message> warnings)
            throws IOException {
        InStockTable inStock = null;
        if (settings.inStock != null) {
            Periods periods = periods(history, "inStock");
            try (Table table =
                    ItemsAcross.open(settings.inStock, InStockTable.addColumns(identity("inStock")), warnings)) {
                inStock = new InStockTable(table, periods, settings.historyOptions(), warnings);
            }
        }
        EventTable events = null;
        if (settings.events != null) {
            Periods periods = periods(history, "events");
            try (Table table = Table.of(settings.events, EventTable.addColumns(identity("events")), warnings)) {
                events = new EventTable(table, periods, warnings);
            }
        }
        OwnForecastTable ownForecast = null;
        if (settings.ownForecast != null) {
            Periods periods = periods(history, "ownForecast");
            try (Table table = ItemsAcross.open(
                    settings.ownForecast, OwnForecastTable.addColumns(identity("ownForecast")), warnings)) {
                ownForecast = new OwnForecastTable(table, periods, settings.historyOptions(), warnings);
                if (columns.location.index() >= 0 && !table.column("location").exists()) {
                    warnings.accept(Message.of(table.file().name()
                            + " has no location, so every location of an item gets its whole forecast."));
                }
            }
        }
        return new DemandAdjustments(inStock, events, ownForecast, new Successions(columns, history, warnings));
    }

    private static Schema identity(String setting) {
        return ItemColumns.addIdentity(Schema.create(setting));
    }

    private static Periods periods(@Nullable HistorySource history, String setting) {
        if (history == null) {
            throw InvalidInputException.ofSetting(
                    InvalidInputException.Reason.BAD_VALUE,
                    setting,
                    "needs a history, but the items have none. Give columns headed by months, or ",
                    Setting.of("sales", "FILE"),
                    "; or change the rows' own demand figures instead.");
        }
        return history.periods();
    }
}
