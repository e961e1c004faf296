package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;

/**
 * The rows of a catalogue that supply each other, in whatever order they stand. Only these are kept in memory.
 *
 * @param members of each network: the warehouse, and then its sites by location
 * @param refused the rows whose sources make no network
 */
record Networks(List<List<StoredItem<?>>> members, Map<ItemKey, NetworkRow> refused) {
    /** A row's item, demand and menu, and its delays under today's and the proposed policies. */
    private static final int BYTES_FOR_A_ROW = 12_000;

    private static final int BYTES_FOR_A_PERIOD = 16;

    /** Makes a pass over the catalogue, and hands the rows that pass a test to a consumer, in order. */
    interface Passes {
        void select(Predicate<StoredItem<?>> test, Consumer<StoredItem<?>> selected);
    }

    static ItemKey keyOf(Item item) {
        return new ItemKey(item.sku(), item.location());
    }

    /** Returns about what it takes to keep a row, with all that the stages make of it. */
    static long bytesOf(StoredItem<?> row) {
        long periods = row.item().history().map(past -> past.periods().count()).orElse(0);
        return BYTES_FOR_A_ROW + row.bytes() + BYTES_FOR_A_PERIOD * periods;
    }

    /** Finds the networks, in two passes. */
    static Networks find(Passes catalogue) {
        MemoryBudget memory = new MemoryBudget("The catalogue", "rows in networks");
        Map<String, List<StoredItem<?>>> bySku = new TreeMap<>();
        Set<ItemKey> named = new HashSet<>();
        Consumer<StoredItem<?>> keep = row -> {
            memory.spend(bytesOf(row));
            bySku.computeIfAbsent(row.item().sku(), first -> new ArrayList<>()).add(row);
        };
        catalogue.select(row -> !row.item().source().isEmpty(), keep.andThen(row -> {
            named.add(keyOf(row.item()));
            named.add(new ItemKey(row.item().sku(), row.item().source()));
        }));
        catalogue.select(row -> row.item().source().isEmpty() && named.contains(keyOf(row.item())), keep);
        Networks found = new Networks(new ArrayList<>(), new HashMap<>());
        bySku.values().forEach(found::add);
        return found;
    }

    /** A row with a wrong source might belong to any of the item's warehouses, so none of them is planned without it. */
    private void add(List<StoredItem<?>> rows) {
        rows.sort(Comparator.comparing(row -> row.item().location()));
        Map<String, List<StoredItem<?>>> atLocation =
                rows.stream().collect(Collectors.groupingBy(row -> row.item().location()));
        for (StoredItem<?> row : rows) {
            String flaw = flawOf(row.item(), atLocation);
            if (flaw != null) {
                rows.forEach(other -> refused.put(keyOf(other.item()), NetworkRow.failed(onAccountOf(row.item()))));
                refused.put(keyOf(row.item()), NetworkRow.failed(Remark.of(Cause.BAD_CELL, flaw)));
                return;
            }
        }
        Map<String, List<StoredItem<?>>> byWarehouse = new TreeMap<>();
        for (StoredItem<?> row : rows) {
            if (!row.item().source().isEmpty()) {
                byWarehouse
                        .computeIfAbsent(
                                row.item().source(), name -> new ArrayList<>(atLocation.getOrDefault(name, List.of())))
                        .add(row);
            }
        }
        members.addAll(byWarehouse.values());
    }

    private static @Nullable String flawOf(Item item, Map<String, List<StoredItem<?>>> atLocation) {
        if (atLocation.getOrDefault(item.location(), List.of()).size() > 1) {
            return "The item is listed more than once at this location, which a network cannot be planned with. Give it one row.";
        }
        if (item.source().isEmpty()) {
            return null;
        }
        if (item.source().equals(item.location())) {
            return "source is the row's own location. Leave it blank where a supplier delivers.";
        }
        List<StoredItem<?>> warehouse = atLocation.get(item.source());
        if (warehouse == null) {
            return "source is " + Texts.quote(item.source())
                    + ", but the item has no row with exactly that location. Add the row, or leave source blank where a supplier delivers.";
        }
        Item supplying = warehouse.get(0).item();
        // A warehouse whose own source is wrong is named for that instead.
        return supplying.source().equals(supplying.location())
                        || !atLocation.containsKey(supplying.source())
                        || supplying.source().isEmpty()
                ? null
                : "source is " + Texts.quote(item.source()) + ", which has the source "
                        + Texts.quote(supplying.source())
                        + " itself. A network is one warehouse and its sites: deeper trees and cycles are not planned. Leave one source blank.";
    }

    /** Returns why a row has no plan, when another of its network has failed. */
    static Remark onAccountOf(Item failed) {
        return Remark.of(
                Cause.NETWORK_FAILED,
                "The item's network is not planned, because its row for " + Texts.quote(failed.location())
                        + (failed.line() > 0 ? " on line " + failed.line() : "") + " failed. See that row's note.");
    }
}
