package org.stockline.planning.item;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.planning.history.HistorySource;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** Which items replace which, by the column {@code replaces}. An item replaces one at its own location. Thread-safe. */
public final class Successions {
    /** Each row reads the histories of all the items before it. */
    private static final int LONGEST_CHAIN = 100;

    /** An older item, with its row if the item list has one. */
    record Predecessor(ItemKey key, Optional<Row> row) {}

    private final Map<ItemKey, ItemKey> predecessors = new HashMap<>();
    private final Map<ItemKey, List<String>> successors = new HashMap<>();
    private final Map<ItemKey, Row> rows = new HashMap<>();

    /** Reads the item list, if it has the column. */
    public Successions(ItemColumns columns, @Nullable HistorySource history, Consumer<Message> warnings)
            throws IOException {
        Table table = columns.table;
        Column replaces = table.column("replaces");
        if (!replaces.exists()) {
            return;
        }
        if (history == null) {
            warnings.accept(
                    Message.of(table.file().name() + ": replaces has no effect, since the items have no history."));
            return;
        }
        MemoryBudget budget = new MemoryBudget(table.file().name(), "items that are replaced");
        history.items(table.rows()).read(Long.MAX_VALUE, row -> {
            ItemKey key = columns.key(row);
            if (!BlankMarks.isBlank(replaces.text(row))
                    && table.misalignment(row).isEmpty()) {
                budget.spend(500);
                ItemKey older = new ItemKey(replaces.text(row), key.location());
                predecessors.putIfAbsent(key, older);
                successors.computeIfAbsent(older, first -> new ArrayList<>()).add(key.sku());
            }
        });
        successors.replaceAll((older, codes) ->
                codes.stream().distinct().sorted().map(Texts::quote).toList());
        // An older item's row may stand anywhere, and may hold its history.
        history.items(table.rows()).read(successors.isEmpty() ? 0 : Long.MAX_VALUE, row -> {
            if (successors.containsKey(columns.key(row)) && rows.putIfAbsent(columns.key(row), row) == null) {
                budget.spend(row.weight());
            }
        });
    }

    /**
     * Returns the item that this one replaces, then the one which that replaced, and so on.
     *
     * @throws BadRow if they form a circle, or are too many
     */
    List<Predecessor> before(ItemKey key) {
        List<Predecessor> chain = new ArrayList<>();
        Set<ItemKey> seen = new HashSet<>(Set.of(key));
        for (ItemKey older = predecessors.get(key); older != null; older = predecessors.get(older)) {
            if (!seen.add(older)) {
                throw new BadRow("replaces leads back to " + older.show()
                        + ". Fill it in only on the newer item's row, with the older one's code.");
            }
            if (chain.size() == LONGEST_CHAIN) {
                throw new BadRow("replaces leads through more than the limit of " + LONGEST_CHAIN
                        + " items. Leave it blank where the older item sold nothing in the history.");
            }
            chain.add(new Predecessor(older, Optional.ofNullable(rows.get(older))));
        }
        return chain;
    }

    /** Returns the quoted codes of the items that replace this one. */
    List<String> after(ItemKey key) {
        return successors.getOrDefault(key, List.of());
    }
}
