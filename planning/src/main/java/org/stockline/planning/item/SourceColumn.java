package org.stockline.planning.item;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.stockline.api.error.Message;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.Table;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/**
 * The location that supplies each row. Many exports have a column of that name for a supplier or a sourcing code, so one
 * that the user has not named counts only if it plainly links the rows of items.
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
    public void survey(Table table, Consumer<Message> warnings) throws IOException {
        MemoryBudget memory = new MemoryBudget(table.file().name(), "locations");
        if (source.exists() && location.index() >= 0) {
            table.forEachRow(row -> addLocation(row, locations, memory));
            Set<String> leftOut = new HashSet<>();
            Set<ItemKey> withSitesLeftOut = new HashSet<>();
            table.forEachRowLeftOut(row -> {
                addLocation(row, leftOut, memory);
                addWarehouse(row, withSitesLeftOut, memory);
            });
            leftOut.removeAll(locations);
            LineCount cut = new LineCount();
            table.forEachRow(row -> {
                addWarehouse(row, warehouses, memory);
                if (leftOut.contains(Texts.key(source.text(row)))
                        || withSitesLeftOut.contains(new ItemKey(sku.text(row), location.text(row)))) {
                    cut.add(row.line(), sku.text(row));
                }
            });
            if (cut.count() > 0) {
                warnings.accept(Message.of(
                        table.file().name() + ": ",
                        table.setting("where"),
                        " leaves out the source or some branches of " + cut
                                + ". Their levels and orders will be too low: plan whole networks."));
            }
        }
        if (source.exists() && !table.isGiven(NAME) && (warehouses.isEmpty() || !linksRows(table, warnings))) {
            table.forget(NAME);
            source = table.column(NAME);
            warehouses.clear();
        }
    }

    /**
     * Returns whether at least half of the filled cells name a row of the same item, whose own source is blank or another location.
     * A supplier may well bear the name of a town in which there is a branch.
     */
    private boolean linksRows(Table table, Consumer<Message> warnings) throws IOException {
        Set<ItemKey> listed = new HashSet<>();
        table.forEachRow(row -> {
            ItemKey key = new ItemKey(sku.text(row), location.text(row));
            String own = of(row);
            if (warehouses.contains(key)
                    && (own.isEmpty() || (isLocation(own) && !own.equalsIgnoreCase(location.text(row))))) {
                listed.add(key);
            }
        });
        LineCount links = new LineCount();
        LineCount others = new LineCount();
        table.forEachRow(row -> {
            if (!of(row).isEmpty()) {
                (listed.contains(new ItemKey(sku.text(row), of(row))) ? links : others).add(row.line(), of(row));
            }
        });
        if (links.count() < others.count()) {
            warnings.accept(Message.of(
                    table.file().name()
                            + ": the column source holds some locations, but names no warehouse of the item on "
                            + others + ", so every row was planned by itself. To plan networks, give ",
                    table.setting("column", "source=HEADER"),
                    "."));
        }
        return links.count() >= others.count();
    }

    private void addLocation(Row row, Set<String> known, MemoryBudget memory) {
        String key = Texts.key(location.text(row));
        if (!key.isEmpty() && known.add(key)) {
            memory.spend(80 + 2L * location.text(row).length());
        }
    }

    private void addWarehouse(Row row, Set<ItemKey> known, MemoryBudget memory) {
        String named = source.text(row);
        // A location in another case counts here, so that its row fails by name and is not planned alone.
        if (isLocation(named)
                && !named.equalsIgnoreCase(location.text(row))
                && known.add(new ItemKey(sku.text(row), named))) {
            memory.spend(160 + 2L * (sku.text(row).length() + named.length()));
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
