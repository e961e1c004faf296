package org.stockline.planning.item;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.Table;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/**
 * The location that supplies each row. Many exports have a column of that name for a supplier or a sourcing code, so one
 * that the user has not named counts only if it holds some other row's location.
 */
public final class SourceColumn {
    private static final String NAME = "source";

    private final Column sku;
    private final Column location;
    private final Column supplier;
    private final Set<ItemKey> warehouses = new HashSet<>();
    private final Set<String> locations = new HashSet<>();
    private Column source;

    SourceColumn(Table table) {
        this.sku = table.column("sku");
        this.location = table.column("location");
        this.supplier = table.column("supplier");
        this.source = table.column(NAME);
    }

    /** Decides whether the column is about networks, and finds the warehouses. It reads the table only if it has the column. */
    public void survey(Table table) throws IOException {
        MemoryBudget memory = new MemoryBudget(table.file().name(), "locations");
        if (source.exists() && location.index() >= 0) {
            table.forEachRow(row -> {
                if (!location.text(row).isEmpty() && locations.add(Texts.key(location.text(row)))) {
                    memory.spend(80 + 2L * location.text(row).length());
                }
            });
            table.forEachRow(row -> {
                String named = source.text(row);
                // A location in another case counts here, so that its row fails by name and is not planned alone.
                if (isLocation(named)
                        && !named.equalsIgnoreCase(location.text(row))
                        && warehouses.add(new ItemKey(sku.text(row), named))) {
                    memory.spend(160 + 2L * (sku.text(row).length() + named.length()));
                }
            });
        }
        if (source.exists() && warehouses.isEmpty() && !table.isGiven(NAME)) {
            table.forget(NAME);
            source = table.column(NAME);
        }
    }

    private boolean isLocation(String text) {
        return locations.contains(Texts.key(text));
    }

    public boolean exists() {
        return source.exists();
    }

    /** Returns the location that supplies the row; empty if its supplier does. */
    public String of(Row row) {
        String text = source.text(row);
        if (text.isEmpty()) {
            return text;
        }
        // A default cannot leave out the warehouse's own rows.
        boolean isOwnDefault = row.cell(source.index()).isEmpty() && text.equals(location.text(row));
        return isOwnDefault || (text.equals(supplier.text(row)) && !isLocation(text)) ? "" : text;
    }

    /** Returns whether some row names this one as its source. */
    boolean isWarehouse(String code, String place) {
        return !warehouses.isEmpty() && warehouses.contains(new ItemKey(code, place));
    }
}
