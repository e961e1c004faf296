package org.stockline.planning.history;

import java.util.List;
import java.util.stream.IntStream;
import org.stockline.planning.history.PeriodHeaders.PeriodColumn;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.period.AxisReader;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.input.period.TimeAxis;
import org.stockline.tables.cell.Texts;

/** Refuses a run of periods of which only a part was understood, as happens to months in an unknown language. */
final class UnreadHeaders {
    /** Fewer headers like "Jan 25" may be "Min 25", "Max 25" and "Avg 25". */
    private static final int FEWEST_LOOKALIKES = 6;

    private UnreadHeaders() {}

    static void check(Table table, List<PeriodColumn> columns, TimeAxis axis, AxisReader reader) {
        List<String> unread = List.of();
        for (int i = 1; i < columns.size() && unread.isEmpty(); i++) {
            int from = columns.get(i - 1).place();
            int to = columns.get(i).place();
            boolean fillGap = axis.periodOf(i) >= 0
                    && axis.periodOf(i - 1) >= 0
                    && Math.abs(axis.periodOf(i) - axis.periodOf(i - 1)) == to - from;
            unread = fillGap ? unknown(table, from + 1, to) : unread;
        }
        if (unread.isEmpty() && columns.size() < FEWEST_LOOKALIKES) {
            String shape = shape(columns.get(0).own().text());
            List<String> alike = unknown(table, 0, table.header().size()).stream()
                    .filter(header -> shape(header).equals(shape))
                    .toList();
            unread = alike.size() >= FEWEST_LOOKALIKES && shape.contains("9") ? alike : unread;
        }
        if (!unread.isEmpty()) {
            throw reader.refusal("of which some were not understood: "
                    + Texts.list(unread.stream().map(Texts::quote).toList(), 12)
                    + ". Write them all in numbers, as in 2025-05.");
        }
    }

    private static List<String> unknown(Table table, int from, int to) {
        return IntStream.range(from, to)
                .filter(place -> !table.isUsed(place))
                .mapToObj(table.header()::cell)
                .filter(header -> !header.isEmpty() && PeriodLabel.of(header).isEmpty())
                .toList();
    }

    private static String shape(String header) {
        return header.replaceAll("\\p{L}+", "a").replaceAll("\\d", "9");
    }
}
