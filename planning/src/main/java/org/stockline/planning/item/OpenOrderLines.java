package org.stockline.planning.item;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.table.DateOrder;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** A table of open purchase orders, held by item. Once read, it may be asked from any thread. */
public final class OpenOrderLines {
    private static final int MAX_FOR_AN_ITEM = 1000;
    private static final int BYTES_FOR_AN_ITEM = 440;
    private static final int BYTES_FOR_A_LINE = 40;

    /** The age is in days. */
    private record Order(long quantity, int age) {}

    private static final class ItemOrders {
        final List<Order> orders = new ArrayList<>(1);
        final long firstLine;
        long lines;
        int undated;
        int rounded;

        /** Why the item's position cannot be known. */
        @Nullable
        String fault;

        volatile boolean claimed;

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

    /** Reads the table, and ages its orders on {@code asOf}. A line with a date of receipt is no longer open. */
    public static OpenOrderLines read(TableFile file, boolean byLocation, LocalDate asOf, Consumer<Message> warnings)
            throws IOException {
        Schema schema = ItemColumns.addIdentity(Schema.create("openOrders"))
                .add("ordered", "order date", "date", "po date", "document date")
                .add("quantity", "qty", "open quantity", "open qty", "outstanding quantity")
                .add("received");
        OpenOrderLines lines = new OpenOrderLines(file.name(), byLocation, asOf, warnings);
        try (Table table = Table.of(file, schema, warnings)) {
            lines.read(table);
        }
        return lines;
    }

    private void read(Table table) throws IOException {
        Column sku = table.column("sku");
        Column location = table.column("location");
        Column ordered = table.column("ordered");
        Column received = table.column("received");
        NumberColumn quantity = table.numbers("quantity", NumberColumn.Kind.AMOUNT);
        table.needs()
                .unless(sku.exists(), "item code", "", "sku")
                .unless(ordered.exists(), "order date", "", "ordered")
                .unless(quantity.exists(), "quantity", "", "quantity")
                .unless(!byLocation || location.exists(), "location, which the items have", "", "location")
                .check();
        table.reportUnused();
        DateOrder layout = table.dateOrders(ordered).get(0);
        MemoryBudget memory = new MemoryBudget(name, "open orders");
        LineCount closed = new LineCount();
        table.forEachRow(row -> {
            String misalignment = table.misalignment(row);
            if (misalignment.isEmpty() && !Dates.isBlank(received.text(row))) {
                closed.add(row.line(), "");
            } else if (!table.isTotal(row, sku)) {
                ItemOrders item =
                        ordersOf(new ItemKey(sku.text(row), byLocation ? location.text(row) : ""), row, memory);
                try {
                    if (!misalignment.isEmpty()) {
                        throw new BadRow(misalignment);
                    }
                    add(item, quantity.value(row), Dates.read(ordered.text(row), layout));
                } catch (BadRow bad) {
                    if (item.fault == null) {
                        item.fault = name + ", line " + row.line() + ": " + bad.getMessage();
                        memory.spend(2L * item.fault.length());
                    }
                }
            }
        });
        if (closed.count() > 0) {
            warnings.accept(Message.of(name + ": left out " + closed + " with a date of receipt."));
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
        item.lines++;
        return item;
    }

    private void add(ItemOrders item, double quantity, int day) {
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
        item.orders.add(new Order(units, Math.max(0, age)));
    }

    /** Notes that the item list has this item, even if its row fails. */
    void claim(String sku, String location) {
        ItemOrders found = find(sku, location);
        if (found != null) {
            found.claimed = true;
        }
    }

    private @Nullable ItemOrders find(String sku, String location) {
        return byItem.get(new ItemKey(sku, byLocation ? location : ""));
    }

    /** Gives an item its orders; throws a {@link BadRow} if one of its lines could not be read. */
    void addTo(ItemBuilder item, String sku, String location) {
        noteNearMiss(item, new ItemKey(sku, byLocation ? location : ""));
        ItemOrders found = find(sku, location);
        if (found == null) {
            return;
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
    }

    /** An order that is missed by a spelling would be placed a second time. */
    private void noteNearMiss(ItemBuilder item, ItemKey own) {
        for (ItemKey other : bySimilarCode.getOrDefault(ItemCodes.normalized(own.sku()), List.of())) {
            if (!other.equals(own)
                    && (other.location().isEmpty() || other.location().equalsIgnoreCase(own.location()))) {
                String where = !byLocation
                        ? ""
                        : other.location().isEmpty() ? " without a location" : " at " + Texts.quote(other.location());
                item.addNote(
                        ItemNote.Kind.REMARK,
                        Cause.DOUBTFUL_CODE,
                        "Open orders for " + Texts.quote(other.sku()) + where
                                + " were not counted. If they are this item's, mend their lines before you order.");
                return;
            }
        }
    }

    /** Returns the day on which the orders were aged. */
    LocalDate asOf() {
        return asOf;
    }

    /** Warns of the orders that no item asked for, once all items have been read. */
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
