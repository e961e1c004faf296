package org.stockline.planning.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.table.TableFile.Condition;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.FilteredRows;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/**
 * The rows of a table that meet the user's conditions, completed where cells hold for the lines below, and without the
 * header where each page repeats it. The first pass that reaches the end reports what was left out and what it checked.
 */
final class RowFilter {
    private static final int VALUES_SHOWN = 8;
    private static final int VALUES_CHECKED = 100;

    /** The conditions on one column. A line passes with any value that is kept, and none that is left out. */
    private record ColumnFilter(int place, List<Condition> conditions, Set<Condition> met, Set<String> seen) {}

    private record Values(ValueCheck check, Set<String> seen) {}

    private final String file;
    private final Header header;
    private final Setting where;
    private final Predicate<Row> isAligned;
    private final Consumer<Message> warnings;
    private final Map<Integer, List<Condition>> conditions = new LinkedHashMap<>();
    private final List<FillDown> fills = new ArrayList<>();
    private final Set<ValueCheck> pending = Collections.synchronizedSet(new LinkedHashSet<>());
    private volatile long leftOut = -1;

    RowFilter(String file, Header header, Setting where, Predicate<Row> isAligned, Consumer<Message> warnings) {
        this.file = file;
        this.header = header;
        this.where = where;
        this.isAligned = isAligned;
        this.warnings = warnings;
    }

    void add(int place, Condition condition) {
        conditions
                .computeIfAbsent(place, any -> new ArrayList<>())
                .add(new Condition(condition.header(), Texts.clean(condition.value()), condition.keeps()));
    }

    boolean hasConditionOn(int place) {
        return conditions.containsKey(place);
    }

    void add(FillDown fill) {
        fills.add(fill);
    }

    void add(ValueCheck check) {
        pending.add(check);
    }

    long leftOut() {
        return Math.max(0, leftOut);
    }

    Rows start() throws IOException {
        return new Pass(header.rowsBelow());
    }

    private final class Pass extends FilteredRows {
        private final List<ColumnFilter> filters = new ArrayList<>();
        private final LineCount repeatedHeaders = new LineCount();
        private final LineCount joined = new LineCount();
        private final int last = header.row().width() - 1;
        private final String lastHeader = header.row().cell(last);
        private final List<Values> checked = List.copyOf(pending).stream()
                .map(check -> new Values(check, new LinkedHashSet<>()))
                .toList();
        private final @Nullable Row[] firstLines = new Row[fills.size()];
        private long kept;
        private long dropped;

        Pass(Rows rows) {
            super(rows);
            conditions.forEach((place, own) ->
                    filters.add(new ColumnFilter(place, own, new LinkedHashSet<>(), new LinkedHashSet<>())));
        }

        @Override
        public @Nullable Row next() throws IOException {
            for (Row line = rows.next(); line != null; line = rows.next()) {
                if (line.origin() == Row.Origin.JOINED_LINES) {
                    joined.add(line.line(), "");
                }
                if (repeatsHeader(line)) {
                    repeatedHeaders.add(line.line(), "");
                    continue;
                }
                Row row = completed(line);
                // A shifted line is kept, since its cell cannot be trusted and its fault must be seen.
                if (filters.isEmpty() || !isAligned.test(row) || passes(row)) {
                    kept++;
                    collectValues(row);
                    return row;
                }
                dropped++;
            }
            if (leftOut < 0) {
                report();
                leftOut = dropped;
            }
            for (Values values : checked) {
                if (pending.remove(values.check)) {
                    values.check.verdict().apply(List.copyOf(values.seen)).ifPresent(warnings);
                }
            }
            return null;
        }

        private Row completed(Row line) {
            Row row = line;
            for (int i = 0; i < firstLines.length; i++) {
                Row first = firstLines[i];
                if (fills.get(i).startsGroup(row)) {
                    firstLines[i] = row;
                } else if (first != null && isAligned.test(row)) {
                    row = fills.get(i).complete(row, first);
                }
            }
            return row;
        }

        private void collectValues(Row row) {
            for (Values values : checked) {
                String value = values.seen.size() < VALUES_CHECKED
                        ? values.check.reading().apply(row.cell(values.check.place()))
                        : "";
                if (!value.isEmpty()) {
                    values.seen.add(value);
                }
            }
        }

        private boolean repeatsHeader(Row row) {
            return last > 0
                    && row.cell(last).equals(lastHeader)
                    && IntStream.range(0, last)
                            .allMatch(i -> row.cell(i).equals(header.row().cell(i)));
        }

        private boolean passes(Row row) {
            boolean passes = true;
            for (ColumnFilter filter : filters) {
                passes &= passes(filter, row.cell(filter.place));
            }
            return passes;
        }

        private boolean passes(ColumnFilter filter, String cell) {
            if (filter.seen.size() <= VALUES_SHOWN) {
                filter.seen.add(cell);
            }
            boolean mustMatch = false;
            boolean matched = false;
            boolean excluded = false;
            for (Condition condition : filter.conditions) {
                mustMatch |= condition.keeps();
                if (condition.value().equalsIgnoreCase(cell)) {
                    filter.met.add(condition);
                    matched |= condition.keeps();
                    excluded |= !condition.keeps();
                }
            }
            return !excluded && (matched || !mustMatch);
        }

        private void report() {
            List<String> unmet = new ArrayList<>();
            for (ColumnFilter filter : filters) {
                for (Condition condition : filter.conditions) {
                    if (!filter.met.contains(condition) && !filter.seen.isEmpty()) {
                        unmet.add(" No line has " + Texts.quote(condition.value()) + " under "
                                + Texts.quote(condition.header()) + ", which holds " + values(filter) + ".");
                    }
                }
            }
            String hints = String.join("", unmet.subList(0, Math.min(3, unmet.size())));
            if (kept == 0 && dropped > 0) {
                throw new InvalidInputException(
                        file, Message.of("has no line left after ", where, ", of " + dropped + "." + hints));
            }
            if (!filters.isEmpty()) {
                warnings.accept(Message.of(
                        file + ": ",
                        where,
                        " left out " + dropped + " of " + Texts.count(kept + dropped, "line") + "." + hints));
            }

            joined.report(
                    warnings,
                    file + ": a quoted cell takes in the lines below it, on ",
                    ". If those are rows of their own, they were not read: remove the stray quotes (\").");
            repeatedHeaders.report(warnings, file + ": skipped the header, repeated on ", ".");
        }

        private String values(ColumnFilter filter) {
            List<String> values =
                    filter.seen.stream().limit(VALUES_SHOWN).map(Texts::quote).toList();
            return String.join(", ", values) + (filter.seen.size() > VALUES_SHOWN ? " and more" : "");
        }
    }
}
