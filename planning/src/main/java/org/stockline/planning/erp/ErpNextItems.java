package org.stockline.planning.erp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.item.ItemColumns;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** ERPNext replaces an item's whole table of rules, so all of them go together or not at all. */
final class ErpNextItems {
    private static final int BYTES_FOR_A_RULE = 300;

    private static final class Rules {
        final List<ReorderRule> rules = new ArrayList<>(1);
        boolean changed;

        /** A line whose rule cannot be written, or 0. */
        long lineWithoutRule;
    }

    private final ItemColumns input;
    private final boolean itemsAreSales;
    private final MemoryBudget memory;
    private final Map<String, Rules> byItem = new LinkedHashMap<>();

    /** For each code, the locations that the user's conditions leave out, each with a line. */
    private final Map<String, Map<String, Long>> filteredOut = new HashMap<>();

    private final LineCount heldBack = new LineCount();
    private final LineCount partlyFiltered = new LineCount();

    /** Reads the lines that the user's conditions leave out, unless they are only sales at the one location. */
    ErpNextItems(ItemColumns input, boolean itemsAreSales) throws IOException {
        this.input = input;
        this.itemsAreSales = itemsAreSales;
        this.memory = new MemoryBudget(input.table.file().name(), "rules for ERPNext");
        if (hasLocations() || !itemsAreSales) {
            input.table.forEachRowLeftOut(row -> {
                ItemKey key = input.key(row);
                if (filteredOut
                                .computeIfAbsent(key.sku(), sku -> new HashMap<>(2))
                                .putIfAbsent(key.location(), row.line())
                        == null) {
                    spend(key);
                }
            });
        }
    }

    private boolean hasLocations() {
        return input.location.index() >= 0;
    }

    private void spend(ItemKey key) {
        memory.spend(
                BYTES_FOR_A_RULE + 2L * (key.sku().length() + key.location().length()));
    }

    /** Takes a row's rule, or null if it may have one that cannot be written. Returns what can be written at once. */
    List<ReorderRule> add(Row row, @Nullable ReorderRule rule, boolean changed) {
        ItemKey key = input.key(row);
        Rules item = hasLocations() ? byItem.computeIfAbsent(key.sku(), sku -> new Rules()) : new Rules();
        if (rule == null) {
            item.lineWithoutRule = row.line();
        } else {
            item.rules.add(rule);
            item.changed |= changed;
        }
        if (!hasLocations()) {
            return toWrite(key.sku(), item);
        }
        spend(key);
        return List.of();
    }

    /** Returns the rules that were held, item by item. */
    List<List<ReorderRule>> finish() {
        return byItem.entrySet().stream()
                .map(item -> toWrite(item.getKey(), item.getValue()))
                .toList();
    }

    private List<ReorderRule> toWrite(String sku, Rules item) {
        if (!item.changed) {
            return List.of();
        }
        Map<String, Long> unseen = new HashMap<>(filteredOut.getOrDefault(sku, Map.of()));
        if (itemsAreSales) {
            // A condition on sales leaves out lines, and seldom a whole warehouse.
            item.rules.forEach(rule -> unseen.remove(rule.location()));
        }
        if (!unseen.isEmpty()) {
            partlyFiltered.add(Collections.min(unseen.values()), sku);
        } else if (item.lineWithoutRule > 0) {
            heldBack.add(item.lineWithoutRule, sku);
        } else {
            return item.rules;
        }
        return List.of();
    }

    void review(String file, boolean hasRows, Consumer<Message> warnings) {
        heldBack.report(
                warnings,
                file
                        + " leaves out each item with a rule that it cannot write, since ERPNext would delete that rule. Mend ",
                ", or give its rule of today as current_min and current_order_quantity.");
        if (partlyFiltered.count() > 0) {
            warnings.accept(Message.of(
                    file + " leaves out each item of which ",
                    Setting.of("where"),
                    " drops a warehouse, since ERPNext would delete that warehouse's rule: " + partlyFiltered
                            + ". Plan all warehouses in one run."));
        }
        if (hasRows && (!hasLocations() || itemsAreSales)) {
            warnings.accept(
                    Message.of(
                            "ERPNext will delete the rules that the items of " + file
                                    + " have for any other warehouse. To keep them, give a list of items with a row for each rule, and a location column."));
        }
        if (hasRows && !(input.requestType.exists() && input.warehouseGroup.exists())) {
            warnings.accept(
                    Message.of(
                            "Importing " + file + " will "
                                    + (input.requestType.exists()
                                            ? ""
                                            : "turn Transfer and Manufacture rules into Purchase"
                                                    + (input.warehouseGroup.exists() ? "" : ", and "))
                                    + (input.warehouseGroup.exists() ? "" : "reset \"Check in (group)\"")
                                    + ". To keep what you have, export the columns material_request_type and warehouse_group with the items."));
        }
    }
}
