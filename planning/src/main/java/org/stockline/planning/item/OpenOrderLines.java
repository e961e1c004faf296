package org.stockline.planning.item;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.Message;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemCodes;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.Qualifier;
import org.stockline.planning.input.QualifierChecks;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** A table of open purchase orders, held by item. Once read, it may be asked from any thread. */
public final class OpenOrderLines {
    private static final int MAX_FOR_AN_ITEM = 1000;
    private static final int BYTES_FOR_AN_ITEM = 440;
    private static final int BYTES_FOR_A_LINE = 48;

    /** What is to come of a line, its age in days, and for a part delivery the units that were ordered, or else NaN. */
    private record Order(long quantity, int age, double orderedUnits) {}

    private static final class ItemOrders {
        final List<Order> orders = new ArrayList<>(1);
        final long firstLine;
        long lastLine;
        long lines;
        int undated;
        int rounded;

        /** The unit of measure that its lines name, or an empty string. */
        String unit = "";

        /** Why the item's position cannot be known. */
        @Nullable
        Message fault;

        boolean claimed;

        ItemOrders(long firstLine) {
            this.firstLine = firstLine;
        }
    }

    private final Map<ItemKey, ItemOrders> byItem = new HashMap<>();
    /** The keys of each code, whatever its case and its leading zeros. */
    private final Map<String, List<ItemKey>> bySimilarCode = new HashMap<>();

    private final String name;
    private final boolean byLocation;
    private final LocalDate asOf;
    private final Consumer<Message> warnings;

    private OpenOrderLines(String name, boolean byLocation, LocalDate asOf, Consumer<Message> warnings) {
        this.name = name;
        this.byLocation = byLocation;
        this.asOf = asOf;
        this.warnings = warnings;
    }

    /** Returns the columns that the table can have. */
    public static Schema schema() {
        return ItemColumns.addIdentity(Schema.create("openOrders"))
                .add("ordered", "order date", "date", "po date", "document date")
                .add("quantity", "qty", "order quantity", "ordered quantity")
                .add("open_quantity")
                .add("received")
                .add("received_quantity")
                .add("status");
    }

    /** Reads what was still to come on {@code asOf}, and ages it on that day. */
    public static OpenOrderLines read(TableFile file, boolean byLocation, LocalDate asOf, Consumer<Message> warnings)
            throws IOException {
        OpenOrderLines lines = new OpenOrderLines(file.name(), byLocation, asOf, warnings);
        try (Table table = Table.of(file, schema(), warnings)) {
            lines.read(table);
        }
        return lines;
    }

    private void read(Table table) throws IOException {
        Column sku = table.column("sku");
        Column location = table.column("location");
        Column ordered = table.column("ordered");
        Receipts receipts = new Receipts(table, asOf);
        table.needs()
                .unless(sku.exists(), "item code", "", "sku")
                .unless(ordered.exists(), "order date", "", "ordered")
                .unless(receipts.hasQuantities(), "quantity", "", "quantity")
                .unless(!byLocation || location.exists(), "location, which the items have", "", "location")
                .check();
        new QualifierChecks(table).ofLines();
        Optional<Column> unit = table.qualifiers(Qualifier.UNIT).stream().findFirst();
        table.reportUnused();
        receipts.survey(table);
        MemoryBudget memory = new MemoryBudget(name, "open orders");
        LineCount closed = new LineCount();
        table.forEachRow(row -> {
            if (table.isTotal(row, sku)) {
                return;
            }
            ItemKey key = new ItemKey(sku.text(row), byLocation ? location.text(row) : "");
            try {
                table.requireAligned(row);
                double toCome = receipts.toCome(row);
                if (toCome == 0) {
                    closed.add(row.line(), "");
                } else {
                    ItemOrders item = ordersOf(key, row, memory);
                    unit.ifPresent(column -> keepUnit(item, column.text(row), memory));
                    add(item, toCome, receipts.orderedUnits(row), receipts.orderDay(row));
                }
            } catch (BadRow bad) {
                ItemOrders item = ordersOf(key, row, memory);
                if (item.fault == null) {
                    item.fault = Message.of(name + ", line " + row.line() + ": ", bad.message());
                    memory.spend(2L * bad.getMessage().length());
                }
            }
        });
        receipts.reportUnknownStatus(name, table.setting("where", "HEADER!=VALUE"), warnings);
        if (closed.count() > 0) {
            warnings.accept(Message.of(
                    name + ": left out " + closed + " with nothing more to come: received, closed or cancelled."));
        }
    }

    private ItemOrders ordersOf(ItemKey key, Row row, MemoryBudget memory) {
        ItemOrders item = byItem.get(key);
        if (item == null) {
            memory.spend(BYTES_FOR_AN_ITEM
                    + 2L * (key.sku().length() + key.location().length()));
            item = new ItemOrders(row.line());
            byItem.put(key, item);
            bySimilarCode
                    .computeIfAbsent(ItemCodes.normalized(key.sku()), code -> new ArrayList<>(1))
                    .add(key);
        }
        memory.spend(BYTES_FOR_A_LINE);
        item.lines += item.lastLine == row.line() ? 0 : 1;
        item.lastLine = row.line();
        return item;
    }

    private static void keepUnit(ItemOrders item, String unit, MemoryBudget memory) {
        if (Qualifier.areOtherUnits(unit, item.unit)) {
            throw new BadRow("the order counts in " + Texts.quote(unit) + " and an earlier one in "
                    + Texts.quote(item.unit) + ". Convert them to the item's unit.");
        }
        if (item.unit.isEmpty() && !BlankMarks.isBlank(unit)) {
            memory.spend(48 + 2L * unit.length());
            item.unit = unit;
        }
    }

    private void add(ItemOrders item, double quantity, double orderedUnits, int day) {
        if (!(quantity <= (double) Policy.MAX_LEVEL)) {
            throw new BadRow(
                    Double.isNaN(quantity) ? "quantity is blank." : "quantity is too large to be meant. Is it a code?");
        }
        long units = Math.round(quantity);
        item.rounded += quantity == Math.rint(quantity) ? 0 : 1;
        if (units == 0) {
            return;
        }
        if (item.orders.size() == MAX_FOR_AN_ITEM) {
            throw new BadRow("the item has more than the limit of " + MAX_FOR_AN_ITEM + " open orders.");
        }
        int age = day != Dates.NONE && Dates.isPlausible(day) ? (int) asOf.toEpochDay() - day : -1;
        item.undated += age < 0 ? 1 : 0;
        Order order = new Order(units, Math.max(0, age), orderedUnits > quantity ? orderedUnits : Double.NaN);
        if (item.orders.stream()
                .anyMatch(other -> other.age() == order.age() && other.orderedUnits() == order.orderedUnits())) {
            throw new BadRow(
                    "an earlier line has a part delivery of the same quantity and order date, so these may be receipts of one order. Give one line for each order.");
        }
        item.orders.add(order);
    }

    /** Notes which orders belong to an item of the list, before any item is given its orders. */
    public void claimFor(ItemColumns items) throws IOException {
        Optional<Column> listedUnit =
                items.table.qualifiers(Qualifier.UNIT).stream().findFirst();
        items.table.forEachRow(row -> {
            ItemOrders found = find(items.sku.text(row), items.location.text(row));
            if (found != null) {
                found.claimed = true;
                String unit = listedUnit.map(column -> column.text(row)).orElse("");
                if (found.fault == null && Qualifier.areOtherUnits(unit, found.unit)) {
                    found.fault = Message.of("the open orders count in " + Texts.quote(found.unit) + " but the item in "
                            + Texts.quote(unit) + ". Convert them, or spell the unit alike.");
                }
            }
        });
    }

    private @Nullable ItemOrders find(String sku, String location) {
        return byItem.get(new ItemKey(sku, byLocation ? location : ""));
    }

    /** Gives an item its orders, and returns whether it has any; throws a {@link BadRow} if they are in doubt. */
    boolean addTo(ItemBuilder item, String sku, String location) {
        refuseNearMiss(new ItemKey(sku, byLocation ? location : ""));
        ItemOrders found = find(sku, location);
        if (found == null) {
            return false;
        }
        if (found.fault != null) {
            throw new BadRow(found.fault);
        }
        for (Order order : found.orders) {
            item.addOpenOrder(order.quantity(), order.age());
        }
        if (found.undated > 0) {
            item.addNote(
                    ItemNote.Kind.REMARK,
                    Cause.FIGURE_REPLACED,
                    "For " + Texts.count(found.undated, "open order") + " the date is missing, unreadable or after "
                            + asOf + ", so that day was used.");
        }
        if (found.rounded > 0) {
            item.addNote(ItemNote.Kind.REMARK, Cause.FIGURE_REPLACED, "Open orders were rounded to whole units.");
        }
        return !found.orders.isEmpty();
    }

    /** An order that is missed by a spelling would be placed a second time. */
    private void refuseNearMiss(ItemKey own) {
        for (ItemKey other : bySimilarCode.getOrDefault(ItemCodes.normalized(own.sku()), List.of())) {
            if (!Objects.requireNonNull(byItem.get(other)).claimed
                    && (other.location().isEmpty()
                            || own.location().isEmpty()
                            || other.location().equalsIgnoreCase(own.location()))) {
                String where = !byLocation
                        ? ""
                        : other.location().isEmpty() ? " without a location" : " at " + Texts.quote(other.location());
                throw new BadRow("open orders for " + Texts.quote(other.sku()) + where
                        + " may be this item's. Mend their lines.");
            }
        }
    }

    /** Returns the day on which the orders were aged. */
    LocalDate asOf() {
        return asOf;
    }

    /** Warns of the orders that no item asked for. */
    public void reportUnclaimed() {
        long lines = 0;
        Map.Entry<ItemKey, ItemOrders> first = null;
        for (Map.Entry<ItemKey, ItemOrders> entry : byItem.entrySet()) {
            if (!entry.getValue().claimed) {
                lines += entry.getValue().lines;
                first = first == null || entry.getValue().firstLine < first.getValue().firstLine ? entry : first;
            }
        }
        if (first != null) {
            warnings.accept(
                    Message.of(name + ": no item has the " + (byLocation ? "code and location" : "code") + " of "
                            + Texts.count(lines, "line") + " (first at line " + first.getValue().firstLine + ", "
                            + Texts.quote(first.getKey().sku())
                            + "). They must match exactly, or the same goods are ordered twice."));
        }
    }
}
