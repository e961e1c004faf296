package org.stockline.planning.item;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.NumberColumn.Kind;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.input.cell.YesNo;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/**
 * A table of overrides, held by item. A bad line refuses the table, since a plan without it would undo a planner's
 * decision. Once read, it may be asked from any thread.
 */
public final class OverrideLines {
    private static final int BYTES_FOR_A_LINE = 360;

    private record Line(long number, PolicyOverride override) {}

    private final Map<ItemKey, Line> byItem = new HashMap<>();
    private final Set<ItemKey> claimed = ConcurrentHashMap.newKeySet();
    private final String name;
    private final Consumer<Message> warnings;

    private OverrideLines(String name, Consumer<Message> warnings) {
        this.name = name;
        this.warnings = warnings;
    }

    /** Returns the columns that the table can have. */
    public static Schema schema() {
        return ItemColumns.addIdentity(Schema.create("overrides"))
                .add("keep_today", "lock", "locked", "keep")
                .add("min", "minimum", "reorder point")
                .add("max", "maximum")
                .add("order_quantity", "reorder quantity", "quantity")
                .add("min_at_least")
                .add("min_at_most")
                .add("reason", "comment", "why")
                .add("until", "valid until", "end date", "expires");
    }

    /** Reads the overrides that hold on {@code asOf}. */
    public static OverrideLines read(TableFile file, LocalDate asOf, Trigger trigger, Consumer<Message> warnings)
            throws IOException {
        OverrideLines lines = new OverrideLines(file.name(), warnings);
        try (Table table = Table.of(file, schema(), warnings)) {
            lines.read(table, asOf, trigger);
        }
        return lines;
    }

    private void read(Table table, LocalDate asOf, Trigger trigger) throws IOException {
        Column sku = table.column("sku");
        Column location = table.column("location");
        Cells cells = new Cells(table);
        table.needs()
                .unless(sku.exists(), "item code", "", "sku")
                .unless(
                        cells.decideAnything(),
                        "decision",
                        ", or give keep_today, order_quantity, min_at_least or min_at_most",
                        "min",
                        "keep_today")
                .check();
        EndDates until = EndDates.of(table, table.column("until"), asOf);
        table.reportUnused();
        MemoryBudget memory = new MemoryBudget(name, "overrides");
        LineCount ended = new LineCount();
        LineCount blank = new LineCount();
        table.forEachRowOrRefuse(row -> {
            ItemKey key = new ItemKey(sku.text(row), location.text(row));
            Optional<PolicyOverride> override = cells.read(row, trigger);
            if (override.isEmpty()) {
                blank.add(row.line(), key.sku());
            } else if (until.daysLeft(row).orElse(0) < 0) {
                ended.add(row.line(), key.sku());
            } else {
                memory.spend(BYTES_FOR_A_LINE + (long) row.weight());
                add(key, new Line(row.line(), override.get()));
            }
        });
        blank.report(warnings, name + ": left out ", " with no decision.");
        ended.report(warnings, name + ": left out ", " whose until is before " + asOf + ".");
    }

    private void add(ItemKey key, Line line) {
        Line earlier = byItem.putIfAbsent(key, line);
        if (earlier != null) {
            throw new BadRow("line " + earlier.number() + " overrides " + key.show()
                    + " too. Keep one, or give the older an until.");
        }
    }

    /** Gives an item its override: that for its location, or else that for all of them. */
    void addTo(ItemBuilder item, String sku, String location) {
        ItemKey own = new ItemKey(sku, location);
        ItemKey key = byItem.containsKey(own) ? own : new ItemKey(sku, "");
        Line line = byItem.get(key);
        if (line != null) {
            claimed.add(key);
            item.override(line.override());
        }
    }

    /** Warns of the overrides that no item asked for. */
    public void reportUnclaimed() {
        List<String> unclaimed = byItem.entrySet().stream()
                .filter(entry -> !claimed.contains(entry.getKey()))
                .sorted(Comparator.comparingLong(entry -> entry.getValue().number()))
                .map(entry ->
                        entry.getKey().show() + " (line " + entry.getValue().number() + ")")
                .toList();
        if (!unclaimed.isEmpty()) {
            warnings.accept(Message.of(name + ": no item is " + Texts.list(unclaimed, 10)
                    + ". An override needs the item's exact code, and its location or none."));
        }
    }

    /** The columns that hold a decision. */
    private record Cells(
            Column keepToday,
            NumberColumn min,
            NumberColumn max,
            NumberColumn quantity,
            NumberColumn atLeast,
            NumberColumn atMost,
            Column reason) {
        Cells(Table table) {
            this(
                    table.column("keep_today"),
                    table.numbers("min", Kind.COUNT),
                    table.numbers("max", Kind.COUNT),
                    table.numbers("order_quantity", Kind.COUNT),
                    table.numbers("min_at_least", Kind.COUNT),
                    table.numbers("min_at_most", Kind.COUNT),
                    table.column("reason"));
        }

        boolean decideAnything() {
            return keepToday.exists()
                    || Stream.of(min, quantity, atLeast, atMost).anyMatch(NumberColumn::exists);
        }

        Optional<PolicyOverride> read(Row row, Trigger trigger) {
            OptionalLong exact = units(min, row);
            OptionalLong least = units(atLeast, row);
            OptionalLong most = units(atMost, row);
            OptionalLong order = order(row, exact, trigger);
            boolean keeps = keeps(keepToday.text(row));
            if (exact.isPresent() && (least.isPresent() || most.isPresent())) {
                throw new BadRow(
                        "min leaves nothing for min_at_least or min_at_most to decide. Give one or the other.");
            }
            if (!keeps && Stream.of(exact, least, most, order).allMatch(OptionalLong::isEmpty)) {
                return Optional.empty();
            }
            try {
                PolicyOverride.Builder override = PolicyOverride.builder().reason(reason.text(row));
                exact.ifPresent(override::min);
                least.ifPresent(override::minAtLeast);
                most.ifPresent(override::minAtMost);
                order.ifPresent(override::orderQuantity);
                return Optional.of((keeps ? override.keepToday() : override).build());
            } catch (InvalidInputException refusal) {
                throw new BadRow(refusal.message());
            }
        }

        /** A maximum is r + Q, so beside a minimum it fixes the order quantity. */
        private OptionalLong order(Row row, OptionalLong exact, Trigger trigger) {
            OptionalLong given = units(quantity, row);
            OptionalLong top = units(max, row);
            if (top.isEmpty()) {
                return given;
            }
            long level = exact.orElseThrow(() -> new BadRow("max needs a min. Give one, or use the item's max_stock."));
            long point = trigger == Trigger.BELOW ? level - 1 : level;
            // Systems write 0 and 0 for an item that is not stocked.
            boolean unstocked = level == 0 && top.getAsLong() == 0;
            long gap = unstocked ? 0 : top.getAsLong() - point;
            if (!unstocked && gap <= 0) {
                throw new BadRow("max leaves nothing to order at this min. Raise it.");
            }
            if (given.orElse(gap) != gap) {
                throw new BadRow("min and max make orders of " + gap + ", but order_quantity is " + given.getAsLong()
                        + ". Give max or order_quantity.");
            }
            return OptionalLong.of(gap);
        }

        private static OptionalLong units(NumberColumn column, Row row) {
            double units = column.value(row);
            return Double.isNaN(units) ? OptionalLong.empty() : OptionalLong.of((long) units);
        }

        private static boolean keeps(String text) {
            double answer = text.equals("1") ? 1 : text.equals("0") || BlankMarks.isBlank(text) ? 0 : YesNo.read(text);
            if (Double.isNaN(answer)) {
                throw new BadRow("keep_today is " + Texts.quote(text) + " but must be yes, no or blank.");
            }
            return answer == 1;
        }
    }
}
