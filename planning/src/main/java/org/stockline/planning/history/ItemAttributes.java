package org.stockline.planning.history;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/**
 * An item's price, supplier and so on, where only its sales lines give them: the median of its prices above zero, its
 * latest stock, and in each other column the latest cell that is filled. The order of the lines plays no part.
 */
final class ItemAttributes {
    /** A column that describes the item, and whether lines that differ in it leave the plan open to doubt. */
    private record Attribute(int place, String header, boolean shapesPlan) {}

    /** The columns of a table of sales that is also the item list. */
    static final class Columns {
        private static final Set<String> OF_THE_LINE =
                Set.of("sku", "location", "date", "year", "quantity", DaysOutOfStock.COLUMN);

        /** These differ as a matter of course. A column without a name is only copied, or sorts items into groups. */
        private static final Set<String> MAY_DIFFER = Set.of("", "description", "unit_cost", "lot", "stock_date");

        private final NumberColumn price;
        private final LatestStock.Columns today;
        private final List<Attribute> attributes;

        Columns(Table table) {
            this.price = table.numbers("unit_cost", NumberColumn.Kind.AMOUNT);
            this.today = LatestStock.Columns.of(table);
            this.attributes = table.namesByPlace().entrySet().stream()
                    .filter(column -> !OF_THE_LINE.contains(column.getValue()))
                    .map(column -> attribute(table, column))
                    .toList();
        }

        private Attribute attribute(Table table, Map.Entry<Integer, String> column) {
            int place = column.getKey();
            return new Attribute(
                    place, table.header().cell(place), !MAY_DIFFER.contains(column.getValue()) && !today.has(place));
        }
    }

    /** Of two cells of one day, the later in this order counts: the larger, if both are whole numbers. */
    static final Comparator<String> CELL_ORDER =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    /** The cell that counts so far, and the day or period of its line. */
    private static final class Latest {
        String cell = "";
        boolean typed;
        int slot = Integer.MIN_VALUE;
        boolean varies;
    }

    private final Columns columns;
    private final LatestStock stock;
    private final MedianPrice price = new MedianPrice();
    private final @Nullable Latest[] latest;

    ItemAttributes(Columns columns, MemoryBudget budget) {
        budget.spend(280 + 4L * columns.attributes.size());
        this.columns = columns;
        this.stock = new LatestStock(columns.today);
        this.latest = new Latest[columns.attributes.size()];
    }

    /** Takes a line of the day or period at {@code slot}, which is negative if the line has none that counts. */
    void add(Row row, int slot, String date, double units, MemoryBudget budget) {
        stock.add(row, slot, date, units, budget);
        for (int i = 0; i < latest.length; i++) {
            offer(i, row, Math.max(-1, slot), budget);
        }
        double own = columns.price.ownOrNaN(row);
        // A return may bear a price of its own, such as a refund in part.
        if (own > 0 && !(units < 0)) {
            price.add(own, budget);
        }
    }

    private void offer(int attribute, Row row, int slot, MemoryBudget budget) {
        int place = columns.attributes.get(attribute).place();
        String cell = row.cell(place);
        Latest held = latest[attribute];
        if (held != null && cell.equals(held.cell)) {
            held.slot = Math.max(held.slot, slot);
            return;
        }
        if (BlankMarks.isBlank(cell)) {
            return;
        }
        if (held == null) {
            budget.spend(72 + (long) cell.length());
            held = new Latest();
            latest[attribute] = held;
        } else {
            held.varies = true;
        }
        if (slot > held.slot || (slot == held.slot && CELL_ORDER.compare(cell, held.cell) > 0)) {
            held.cell = cell;
            held.typed = row.isTypedNumber(place);
            held.slot = slot;
        }
    }

    /** Returns any of the item's lines, with the cells that hold for the item. */
    Row applyTo(Row line) {
        Row row = line;
        for (int i = 0; i < latest.length; i++) {
            Latest held = latest[i];
            int place = columns.attributes.get(i).place();
            if (held != null && !held.cell.equals(row.cell(place))) {
                row = row.with(place, held.cell, held.typed);
            }
        }
        row = stock.applyTo(row);
        double median = price.value();
        return Double.isNaN(median)
                ? row
                : row.with(columns.price.index(), BigDecimal.valueOf(median).toPlainString(), true);
    }

    /** Notes each column that shapes the plan, and in which the lines differ. */
    void noteConflicts(BiConsumer<Cause, Message> notes) {
        for (int i = 0; i < latest.length; i++) {
            Latest held = latest[i];
            Attribute attribute = columns.attributes.get(i);
            if (held != null && held.varies && attribute.shapesPlan()) {
                notes.accept(
                        Cause.FIGURE_REPLACED,
                        Message.of("The item's lines differ in " + Texts.quote(attribute.header()) + ", and "
                                + Texts.quote(held.cell) + " was used. To choose, give a list of items."));
            }
        }
    }

    /** Returns which line gave the stock, as {@link HistorySource#remarkOnStock} does. */
    Optional<Message> remarkOnStock() {
        return stock.remark();
    }
}
