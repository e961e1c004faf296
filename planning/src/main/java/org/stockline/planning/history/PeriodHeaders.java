package org.stockline.planning.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.input.period.PeriodLabel.Kind;
import org.stockline.tables.source.Row;

/** Finds the columns of a table whose headers, of one row or several, name periods. */
final class PeriodHeaders {
    private static final Pattern YEAR = Pattern.compile("(?i)\\b(?:(?:fy|cy) ?'?(?:\\d\\d){1,2}|(?:19|20)\\d\\d)\\b");
    private static final String MEASURE = "(?:" + PeriodBlocks.QUANTITY_WORDS + "|sales)";
    private static final Pattern MEASURE_IN_HEADER =
            Pattern.compile("(?iu)(" + MEASURE + ")[ _:-]+(.+)|(.+?)[ _:(-]+(" + MEASURE + ")\\)?");

    /**
     * One such column.
     *
     * @param own the label as one cell has it
     * @param year from another row of the header, or 0
     * @param block what the rest of its header says, such as "Quantity"
     * @param plain whether it can hardly be anything but a period
     */
    record PeriodColumn(int place, PeriodLabel own, int year, String block, boolean plain) {
        PeriodLabel label() {
            return own.inYear(year);
        }

        PeriodColumn inYear(int other) {
            return new PeriodColumn(place, own, other, block, plain);
        }
    }

    private PeriodHeaders() {}

    /**
     * Returns the columns from left to right.
     *
     * @param mayGuess whether a run of headers that could be something else, such as W1, W2, W3, counts
     */
    static List<PeriodColumn> find(Table table, boolean mayGuess) {
        List<PeriodColumn> all = withoutTitles(candidates(table), table.header());
        List<PeriodColumn> plain =
                withoutLoneWords(all.stream().filter(PeriodColumn::plain).toList());
        if (!plain.isEmpty() || !mayGuess) {
            return plain;
        }
        Map<Kind, List<PeriodColumn>> byKind =
                all.stream().collect(groupingBy(column -> column.label().kind(), TreeMap::new, toList()));
        // Years may be the totals of the periods beside them.
        return byKind.values().stream()
                .map(PeriodHeaders::withoutOddHeaders)
                .filter(run -> run.size() >= (run.get(0).label().kind() == Kind.YEAR ? 2 : 3))
                .max(Comparator.comparingInt(run -> run.get(0).label().kind() == Kind.YEAR ? 0 : run.size()))
                .orElse(List.of());
    }

    /** A date above the header is part of a title, unless the headers below it repeat, as "Qty" does under each month. */
    private static List<PeriodColumn> withoutTitles(List<PeriodColumn> columns, Row header) {
        Map<String, Set<String>> periodsByHeader = columns.stream()
                .collect(groupingBy(
                        column -> header.cell(column.place()),
                        mapping(column -> column.own().text(), toSet())));
        return columns.stream()
                .filter(column -> {
                    String own = header.cell(column.place());
                    return own.contains(column.own().text())
                            || periodsByHeader.getOrDefault(own, Set.of()).size() > 1;
                })
                .toList();
    }

    /** Alone, "Out" or "Set" is a word and not a Portuguese month, and 2024-25 is a year and not a week. */
    private static List<PeriodColumn> withoutLoneWords(List<PeriodColumn> columns) {
        long monthNames = columns.stream()
                .filter(column -> column.label().kind() == Kind.MONTH_NAME)
                .count();
        List<PeriodColumn> kept = columns.stream()
                .filter(column -> monthNames > 1 || column.label().kind() != Kind.MONTH_NAME)
                .toList();
        boolean onlyYears = kept.stream()
                .map(PeriodColumn::label)
                .allMatch(label -> label.kind() == Kind.IN_YEAR
                        && label.length() == null
                        && label.second() > 12
                        && (kept.size() < 3 || label.mayBeFiscalYear()));
        return onlyYears ? List.of() : kept;
    }

    /** Keeps the columns that count in the commonest unit; of those counted back, the latest must adjoin the rest. */
    private static List<PeriodColumn> withoutOddHeaders(List<PeriodColumn> run) {
        if (run.get(0).label().kind() == Kind.COUNTED_BACK) {
            List<PeriodColumn> kept = run.stream()
                    .filter(column -> column.label().first() > 0
                            || run.stream()
                                    .anyMatch(next ->
                                            next.label().first() == 1 && Math.abs(next.place() - column.place()) == 1))
                    .toList();
            return kept.isEmpty() ? run.subList(0, 1) : kept;
        }
        Map<String, List<PeriodColumn>> byUnit = run.stream()
                .collect(groupingBy(column -> String.valueOf(column.label().length()), TreeMap::new, toList()));
        return Collections.max(byUnit.values(), Comparator.comparingInt(List::size));
    }

    private static List<PeriodColumn> candidates(Table table) {
        Row header = table.header();
        List<Row> above = table.rowsAboveHeader();
        List<PeriodColumn> columns = new ArrayList<>();
        String[] cells = new String[above.size() + 1];
        Arrays.fill(cells, "");
        for (int place = 0; place < header.size(); place++) {
            for (int level = 0; level < above.size(); level++) {
                // A label above holds for the periods to its right, as a merged cell does.
                String cell = above.get(level).cell(place);
                cells[level] = cell.isEmpty() ? cells[level] : cell;
            }
            cells[above.size()] = header.cell(place);
            PeriodColumn column = table.isUsed(place) || header.cell(place).isEmpty() ? null : read(place, cells);
            if (column == null) {
                Arrays.fill(cells, "");
            } else {
                columns.add(column);
            }
        }
        return columns;
    }

    /** The lowest cell that names a period is the column's; the others give its year and its block. */
    private static @Nullable PeriodColumn read(int place, String[] cells) {
        PeriodLabel label = null;
        int year = 0;
        List<String> words = new ArrayList<>();
        for (int level = cells.length - 1; level >= 0; level--) {
            Optional<PeriodLabel> period = PeriodLabel.of(cells[level]);
            if (label == null && period.isPresent()) {
                label = period.get();
            } else if (period.isEmpty() || period.get().kind() == Kind.YEAR) {
                Matcher named = YEAR.matcher(cells[level]);
                if (named.find()) {
                    year = PeriodLabel.of(named.group())
                            .filter(found -> found.kind() == Kind.YEAR)
                            .map(PeriodLabel::first)
                            .orElse(0);
                }
                words.add(0, period.isPresent() ? "" : named.replaceAll(""));
            }
        }
        String block = String.join(" ", words).strip();
        if (label != null) {
            return new PeriodColumn(
                    place, label, year, block, label.inYear(year).kind().isPlain());
        }
        String own = cells[cells.length - 1];
        Matcher parts = MEASURE_IN_HEADER.matcher(own.length() < 100 ? own : "");
        if (!parts.matches()) {
            return null;
        }
        boolean leads = parts.group(1) != null;
        return PeriodLabel.of(parts.group(leads ? 2 : 3))
                .map(rest -> new PeriodColumn(place, rest, 0, parts.group(leads ? 1 : 4), false))
                .orElse(null);
    }

    /** Returns the columns' labels; without their years if some lack one, or if one runs from July to June. */
    static List<PeriodLabel> labels(List<PeriodColumn> columns) {
        if (columns.stream().anyMatch(column -> column.year() == 0)) {
            return columns.stream().map(PeriodColumn::own).toList();
        }
        int direction = 0;
        for (int i = 1; i < columns.size(); i++) {
            PeriodColumn column = columns.get(i);
            if (column.year() == columns.get(i - 1).year()) {
                int turn = Integer.signum(
                        column.own().first() - columns.get(i - 1).own().first());
                if (turn * direction < 0) {
                    return columns.stream().map(PeriodColumn::own).toList();
                }
                direction = turn;
            }
        }
        return columns.stream().map(PeriodColumn::label).toList();
    }
}
