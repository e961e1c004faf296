package org.stockline.planning.item;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.NumberColumn.Kind;
import org.stockline.planning.input.QualifierChecks;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/**
 * A table of suppliers' terms, found by name whatever its case. A bad line refuses the table, since orders without it could
 * not be sent. Once read, it may be asked from any thread.
 */
public final class SupplierTable {
    private static final int BYTES_FOR_A_LINE = 400;

    private record Line(long number, SupplierTerms terms) {}

    private final Map<String, Line> byName = new HashMap<>();
    private final Set<String> claimed = ConcurrentHashMap.newKeySet();
    private final String name;
    private final Consumer<Message> warnings;

    private SupplierTable(String name, Consumer<Message> warnings) {
        this.name = name;
        this.warnings = warnings;
    }

    /** Returns the columns that the table can have. */
    public static Schema schema() {
        Schema schema = Schema.create("suppliers")
                .add("supplier", "vendor", "vendor name", "supplier name", "name")
                .add("min_order_value", "minimum order value", "minimum order", "minimum", "mov")
                .add("order_cost", "freight", "shipping cost", "delivery charge")
                .add("capacity", "container", "truck");
        ItemColumns.REVIEW.names().forEach(schema::add);
        return schema.add("review_days", "review period", "order cycle");
    }

    public static SupplierTable read(TableFile file, Consumer<Message> warnings) throws IOException {
        SupplierTable suppliers = new SupplierTable(file.name(), warnings);
        try (Table table = Table.of(file, schema(), warnings)) {
            suppliers.read(table);
        }
        return suppliers;
    }

    private void read(Table table) throws IOException {
        Column supplier = table.column("supplier");
        NumberColumn minimum = table.numbers("min_order_value", Kind.AMOUNT);
        NumberColumn orderCost = table.numbers("order_cost", Kind.AMOUNT);
        NumberColumn capacity = table.numbers("capacity", Kind.AMOUNT);
        TimeUnitColumns review = new TimeUnitColumns(table, ItemColumns.REVIEW);
        table.needs()
                .unless(supplier.exists(), "supplier", "", "supplier")
                .unless(
                        minimum.exists() || orderCost.exists() || review.exists() || capacity.exists(),
                        "terms",
                        ", or give order_cost, review_days or capacity",
                        "min_order_value",
                        "order_cost",
                        "review_days",
                        "capacity")
                .check();
        review.checkHeaders(table, warnings);
        new QualifierChecks(table).ofItems();
        table.reportUnused();
        MemoryBudget memory = new MemoryBudget(name, "suppliers");
        table.forEachRowOrRefuse(row -> {
            memory.spend(BYTES_FOR_A_LINE + (long) row.weight());
            // Systems write 0 for "no limit".
            double most = capacity.value(row) > 0 ? capacity.value(row) : Double.POSITIVE_INFINITY;
            add(
                    row,
                    new SupplierTerms(
                            supplier.text(row),
                            orZero(minimum.value(row)),
                            orZero(orderCost.value(row)),
                            orZero(review.value(row)),
                            most));
        });
        if (byName.isEmpty()) {
            throw new InvalidInputException(name, "has a header but no rows. Export the table again.");
        }
    }

    private static double orZero(double figure) {
        return Double.isNaN(figure) ? 0 : figure;
    }

    private void add(Row row, SupplierTerms terms) {
        if (terms.supplier().isEmpty()) {
            throw new BadRow("supplier is blank. Give its name, or remove the line.");
        }
        Line earlier = byName.putIfAbsent(keyOf(terms.supplier()), new Line(row.line(), terms));
        if (earlier != null) {
            throw new BadRow("line " + earlier.number() + " has the terms of " + Texts.quote(terms.supplier())
                    + " too. Keep one.");
        }
    }

    private static String keyOf(String supplier) {
        return supplier.toLowerCase(Locale.ROOT);
    }

    /** Returns the terms by each supplier's name as the table spells it, without the suppliers that have none. */
    public Map<String, SupplierTerms> terms() {
        return byName.values().stream()
                .map(Line::terms)
                .filter(terms -> terms.joinsLines() || terms.reviewDays() > 0)
                .collect(Collectors.toUnmodifiableMap(SupplierTerms::supplier, terms -> terms));
    }

    boolean hasMinimums() {
        return byName.values().stream().anyMatch(line -> line.terms.minOrderValue() > 0);
    }

    boolean hasCapacities() {
        return byName.values().stream().anyMatch(line -> Double.isFinite(line.terms.capacity()));
    }

    boolean hasOrderCosts() {
        return byName.values().stream().anyMatch(line -> line.terms.orderCost() > 0);
    }

    /** Returns the terms for a row that names this supplier. */
    @Nullable
    SupplierTerms claim(String supplier) {
        Line line = byName.get(keyOf(supplier));
        if (line == null) {
            return null;
        }
        claimed.add(line.terms.supplier());
        return line.terms;
    }

    /** Warns of the suppliers that no item is bought from. */
    public void reportUnclaimed() {
        List<String> unclaimed = byName.values().stream()
                .filter(line -> !claimed.contains(line.terms.supplier()))
                .sorted(Comparator.comparingLong(Line::number))
                .map(line -> Texts.quote(line.terms.supplier()) + " (line " + line.number + ")")
                .toList();
        if (!unclaimed.isEmpty()) {
            warnings.accept(Message.of(name + ": no item is bought from " + Texts.list(unclaimed, 10)
                    + ". A supplier must be spelled as in the item list, apart from its case."));
        }
    }
}
