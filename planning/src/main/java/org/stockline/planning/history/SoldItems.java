package org.stockline.planning.history;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.Qualifier;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.FilteredRows;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/** The items of a table of sales, by code and location, and how the rows of the item list find them. */
final class SoldItems {
    final MemoryBudget budget;
    final boolean byLocation;

    private final String file;
    private final Column sku;
    private final Column location;
    private final Optional<Column> unit;
    private final Optional<Column> listedUnit;
    private final boolean areTheList;

    /** What the lines say about their items, if they are also the item list. */
    private final ItemAttributes.@Nullable Columns attributes;

    private final Setting where;
    private final Consumer<Message> warnings;
    private final Map<ItemKey, ItemSales> items = new HashMap<>();
    private final SimilarCodes similar = new SimilarCodes(items.keySet());
    private final Set<String> locations = new HashSet<>();
    private final LineCount otherUnits = new LineCount();

    /** Prepares for the sales of the items in {@code list}, which may be the same table. */
    SoldItems(Table sales, Table list, Consumer<Message> warnings) throws IOException {
        this.file = sales.file().name();
        this.budget = new MemoryBudget(file, "sales by item and period");
        this.sku = sales.column("sku");
        this.location = sales.column("location");
        this.areTheList = sales.equals(list);
        this.attributes = areTheList ? new ItemAttributes.Columns(sales) : null;
        this.where = sales.setting("where", "HEADER=VALUE");
        this.warnings = warnings;
        int quantity = sales.column("quantity").index();
        this.unit = sales.qualifiers(Qualifier.UNIT).stream()
                .min(Comparator.comparingInt(column -> Math.abs(column.index() - quantity)));
        this.listedUnit = areTheList || unit.isEmpty()
                ? Optional.empty()
                : list.qualifiers(Qualifier.UNIT).stream().findFirst();
        // One location for all items, such as an upload needs, asks for none of the sales.
        boolean listHasLocations = areTheList
                ? location.exists()
                : fillsLocations(list) || (!list.column("location").fallback().isEmpty() && location.exists());
        this.byLocation = listHasLocations && location.exists();
        if (listHasLocations != location.exists()) {
            warnings.accept(Message.of(file + ": "
                    + (listHasLocations
                            ? "the sales have no location, so every location of an item gets all of its sales."
                            : "the items have no location, so the sales of all locations are added up.")));
        }
    }

    private static boolean fillsLocations(Table list) throws IOException {
        int place = list.column("location").index();
        if (place < 0) {
            return false;
        }
        try (Rows rows = list.rows()) {
            Row row = rows.next();
            while (row != null && row.cell(place).isEmpty()) {
                row = rows.next();
            }
            return row != null;
        }
    }

    ItemKey key(String code, String place) {
        return new ItemKey(code, byLocation ? place : "");
    }

    @Nullable
    ItemSales get(String code, String place) {
        return items.get(key(code, place));
    }

    /** Returns the item that a line of the sales is about, which is new on its first line. */
    ItemSales add(Row line) {
        ItemKey key = key(sku.text(line), location.text(line));
        ItemSales item = items.get(key);
        if (item == null) {
            budget.spend(200 + 2L * (key.sku().length() + key.location().length()));
            item = new ItemSales(line.line());
            items.put(key, item);
            locations.add(key.location());
        }
        String own = unit.isEmpty() ? "" : unit.get().text(line);
        if (!BlankMarks.isBlank(own) && item.unit.isEmpty()) {
            budget.spend(2 * (48 + 2L * own.length()));
            item.unit = own;
        } else if (Qualifier.areOtherUnits(own, item.unit)) {
            otherUnits.add(line.line(), own);
            item.otherUnit = own;
        }
        return item;
    }

    /** Takes what a line of the day or period at {@code slot} says about its item, if there is no other item list. */
    void describe(ItemSales item, Row line, int slot, String date, double units) {
        if (attributes != null) {
            if (item.attributes == null) {
                item.attributes = new ItemAttributes(attributes, budget);
            }
            item.attributes.add(line, slot, date, units, budget);
        }
    }

    Optional<Message> remarkOnStock(String code, String place) {
        ItemSales item = get(code, place);
        return item == null || item.attributes == null ? Optional.empty() : item.attributes.remarkOnStock();
    }

    /** Warns of what only all the lines together show. */
    void report() {
        if (otherUnits.count() > 0) {
            warnings.accept(Message.of(
                    file + ": an item's unit of measure changes on " + otherUnits
                            + ", but its quantities were added up as they stand. Convert them to one unit, or choose lines with ",
                    where,
                    "."));
        }
    }

    /**
     * Returns the sales of a row of the item list, which may be none, and gives {@code notes} any doubt about them.
     *
     * @throws org.stockline.planning.input.BadRow if one of the item's lines could not be read
     */
    ItemSales of(Row row, String code, String place, BiConsumer<Cause, Message> notes) {
        ItemSales item = get(code, place);
        if (item == null) {
            noteNearMiss(key(code, place), notes);
            return new ItemSales(0);
        }
        if (item.attributes != null) {
            item.attributes.noteConflicts(notes);
        }
        String listed = listedUnit.isEmpty() ? "" : listedUnit.get().text(row);
        if (!item.otherUnit.isEmpty()) {
            notes.accept(
                    Cause.MIXED_UNITS,
                    Message.of("Demand adds up sales in " + Texts.quote(item.unit) + " and in "
                            + Texts.quote(item.otherUnit)
                            + " as if they were one unit. Convert them before you use this plan."));
        } else if (Qualifier.areOtherUnits(listed, item.unit)) {
            notes.accept(
                    Cause.MIXED_UNITS,
                    Message.of(
                            "The sales count in " + Texts.quote(item.unit) + " but the item in " + Texts.quote(listed)
                                    + ", and they were taken for one unit. Convert them before you use this plan."));
        }
        if (item.fault != null) {
            throw item.fault;
        }
        return item;
    }

    private void noteNearMiss(ItemKey key, BiConsumer<Cause, Message> notes) {
        Optional<ItemKey> like = similar.to(key);
        if (like.isPresent()) {
            notes.accept(
                    Cause.DOUBTFUL_CODE,
                    Message.of(
                            "No sales line has this code, but some have "
                                    + like.get().show()
                                    + ". Codes must match exactly: check their case, and whether a spreadsheet has changed them."));
        } else if (!locations.contains(key.location())) {
            // At a location that has other sales, an item may well have none.
            String own = key.location().isEmpty()
                    ? "The row's location is blank"
                    : "No sales line has the location " + Texts.quote(key.location());
            similar.atAnotherLocation(key.sku())
                    .ifPresent(other -> notes.accept(
                            Cause.SALES_LEFT_OUT,
                            Message.of(own + ", so it gets none of this code's sales at " + Texts.quote(other)
                                    + ". Locations must match exactly.")));
        }
    }

    /** Returns a pass with one row for each item, which stands where its first line does if the sales are the list. */
    Rows asList(Rows lines) {
        if (!areTheList) {
            return lines;
        }
        return new FilteredRows(lines) {
            @Override
            public @Nullable Row next() throws IOException {
                for (Row row = rows.next(); row != null; row = rows.next()) {
                    ItemSales item = get(sku.text(row), location.text(row));
                    if (item != null && item.firstLine == row.line()) {
                        return item.attributes == null ? row : item.attributes.applyTo(row);
                    }
                }
                return null;
            }
        };
    }

    void claim(String code, String place) {
        ItemSales item = get(code, place);
        if (item != null) {
            item.claimed = true;
        }
    }

    void reportUnclaimed() {
        List<String> codes = items.entrySet().stream()
                .filter(item -> !areTheList && !item.getValue().claimed)
                .map(item -> item.getKey().show())
                .sorted()
                .toList();
        if (!codes.isEmpty()) {
            warnings.accept(Message.of(file + ": sold, but not in the item list: " + Texts.list(codes, 5)
                    + ". Codes must match exactly, in case and leading zeros too."));
        }
    }
}
