package org.stockline.planning.item;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Require;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.NumberColumn.Kind;
import org.stockline.planning.input.QualifierChecks;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;

/** A table of price breaks, held by item code. A bad line refuses the table. Once read, it may be asked from any thread. */
public final class PriceTable {
    private static final int BYTES_FOR_A_LINE = 240;

    private record Price(long line, double unitCost) {}

    private final Map<String, NavigableMap<Long, Price>> bySku = new LinkedHashMap<>();
    private final Set<String> claimed = ConcurrentHashMap.newKeySet();
    private final String name;
    private final Consumer<Message> warnings;

    private PriceTable(String name, Consumer<Message> warnings) {
        this.name = name;
        this.warnings = warnings;
    }

    /** Returns the columns that the table can have. */
    public static Schema schema() {
        return Schema.create("prices")
                .add("sku", "item", "item code", "item no", "part", "part no", "material", "article", "product", "code")
                .add("from", "quantity", "min qty", "minimum quantity", "from quantity", "break")
                .add("unit_cost", "price", "unit price", "cost", "purchase price");
    }

    public static PriceTable read(TableFile file, Consumer<Message> warnings) throws IOException {
        PriceTable prices = new PriceTable(file.name(), warnings);
        try (Table table = Table.of(file, schema(), warnings)) {
            prices.read(table);
        }
        return prices;
    }

    private void read(Table table) throws IOException {
        Column sku = table.column("sku");
        NumberColumn from = table.numbers("from", Kind.COUNT);
        NumberColumn unitCost = table.numbers("unit_cost", Kind.AMOUNT);
        table.needs()
                .unless(sku.exists(), "item code", "", "sku")
                .unless(from.exists(), "quantity from which a price holds", "", "from")
                .unless(unitCost.exists(), "price", "", "unit_cost")
                .check();
        new QualifierChecks(table).ofItems();
        table.reportUnused();
        MemoryBudget memory = new MemoryBudget(name, "price breaks");
        table.forEachRowOrRefuse(row -> {
            memory.spend(BYTES_FOR_A_LINE + (long) row.weight());
            if (sku.text(row).isEmpty() || Double.isNaN(from.value(row)) || !(unitCost.value(row) > 0)) {
                throw new BadRow(
                        "a price break needs sku, from, and a unit_cost above 0. Fill them in, or remove the line.");
            }
            add(table, sku.text(row), Math.max(1, (long) from.value(row)), new Price(row.line(), unitCost.value(row)));
        });
        if (bySku.isEmpty()) {
            throw new InvalidInputException(name, "has a header but no rows. Export the table again.");
        }
    }

    private void add(Table table, String sku, long from, Price price) {
        NavigableMap<Long, Price> breaks = bySku.computeIfAbsent(sku, first -> new TreeMap<>());
        Map.Entry<Long, Price> below = breaks.floorEntry(from);
        Map.Entry<Long, Price> above = breaks.ceilingEntry(from);
        Map.Entry<Long, Price> clash = below != null && below.getValue().unitCost < price.unitCost
                ? below
                : above != null && above.getValue().unitCost > price.unitCost ? above : null;
        if (clash != null) {
            throw new BadRow(
                    "with line " + clash.getValue().line + ", " + Texts.quote(sku)
                            + (clash.getKey() == from
                                    ? " has two prices for one quantity"
                                    : " costs more in a larger order")
                            + ". Correct one, or keep one price list with ",
                    table.setting("where", "HEADER=VALUE"),
                    ".");
        }
        breaks.put(from, price);
    }

    /** Gives an item its breaks, but none that would make a larger order dearer than one at its unit cost. */
    void addTo(ItemBuilder item, String sku, double unitCost) {
        NavigableMap<Long, Price> breaks = bySku.get(sku);
        if (breaks == null) {
            return;
        }
        double first = breaks.containsKey(1L) ? Double.POSITIVE_INFINITY : unitCost;
        breaks.forEach((from, price) -> {
            if (price.unitCost <= first) {
                item.addPriceBreak(from, price.unitCost);
            } else {
                item.addNote(
                        ItemNote.Kind.REMARK,
                        Cause.FIGURE_IGNORED,
                        "The price of " + Require.show(price.unitCost) + " from " + from
                                + " was left out, since unit_cost is " + (Double.isNaN(first) ? "blank" : "lower")
                                + ". Give a price from 1.");
            }
        });
    }

    /** Records that a row has this code. */
    void claim(String sku) {
        if (bySku.containsKey(sku)) {
            claimed.add(sku);
        }
    }

    /** Warns of the codes that no item has. */
    public void reportUnclaimed() {
        List<String> unclaimed = bySku.entrySet().stream()
                .filter(item -> !claimed.contains(item.getKey()))
                .map(item -> Texts.quote(item.getKey()) + " (line "
                        + item.getValue().firstEntry().getValue().line + ")")
                .toList();
        if (!unclaimed.isEmpty()) {
            warnings.accept(Message.of(name + ": no item that is bought from a supplier is " + Texts.list(unclaimed, 10)
                    + ". A price needs the item's exact code."));
        }
    }
}
