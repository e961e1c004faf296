package org.stockline.planning.item;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.history.EventTable;
import org.stockline.planning.history.InStockTable;
import org.stockline.planning.history.OwnForecastTable;
import org.stockline.planning.input.ItemKey;

/** What a planner knows of demand beyond the history. Thread-safe. */
public record DemandAdjustments(
        @Nullable InStockTable inStock,
        @Nullable EventTable events,
        @Nullable OwnForecastTable ownForecast,
        Successions successions) {
    /** Returns an item's history with all that is known of it. */
    DemandHistory applyTo(DemandHistory recorded, ItemKey key, String group) {
        DemandHistory history = inStock == null ? recorded : inStock.addTo(recorded, key.sku(), key.location());
        return events == null ? history : history.withEvents(events.claim(key.sku(), key.location(), group));
    }

    /** Adds the item's own forecast, which no successor inherits. */
    DemandHistory withOwnForecast(DemandHistory history, ItemKey key) {
        return ownForecast == null
                ? history
                : ownForecast.claim(key).map(history::withOwnForecast).orElse(history);
    }

    /** Notes that the item list has this item, and returns the settings that speak of its demand ahead. */
    List<Setting> claim(ItemKey key, String group) {
        List<Setting> settings = new ArrayList<>();
        if (events != null && !events.claim(key.sku(), key.location(), group).isEmpty()) {
            settings.add(Setting.of("events"));
        }
        if (inStock != null) {
            inStock.claim(key.sku(), key.location());
        }
        if (ownForecast != null && ownForecast.claim(key).isPresent()) {
            settings.add(Setting.of("ownForecast"));
        }
        return settings;
    }

    /** Returns whether anything speaks of coming days, so that the day of the plan matters. */
    public boolean looksAhead() {
        return events != null || ownForecast != null;
    }

    /** Returns a sentence for each table. */
    List<String> describe() {
        List<String> sentences = new ArrayList<>();
        if (inStock != null) {
            sentences.add(inStock.describe());
        }
        if (events != null) {
            sentences.add(events.describe());
        }
        if (ownForecast != null) {
            sentences.add(ownForecast.describe());
        }
        return sentences;
    }

    /** Warns of the lines that are about no item. */
    public void reportUnclaimed(Consumer<Message> warnings) {
        if (inStock != null) {
            inStock.reportUnclaimed(warnings);
        }
        if (events != null) {
            events.reportUnclaimed(warnings);
        }
        if (ownForecast != null) {
            ownForecast.reportUnclaimed(warnings);
        }
    }
}
