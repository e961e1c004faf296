package org.stockline.planning.history;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the month in which a column's years start, from the months that each year holds. With 2024-25 from April to
 * March and 2025-26 from April to September, only April leaves no gap.
 */
final class FiscalYears {
    /** Each as 12 × its year's label + its month from 0, in the order of the lines. */
    private final Set<Integer> months = new LinkedHashSet<>();

    /** Notes a month, from 1. */
    void add(int year, int month) {
        months.add(12 * year + month - 1);
    }

    /** Returns the first month, from 1, if the gaps or else the order of the lines show it. */
    OptionalInt firstMonth() {
        int shortest = IntStream.rangeClosed(1, 12).map(this::span).min().orElseThrow();
        int[] best = IntStream.rangeClosed(1, 12)
                .filter(start -> span(start) == shortest)
                .toArray();
        return best.length == 1
                ? OptionalInt.of(best[0])
                : IntStream.of(best)
                        .filter(start ->
                                months.stream().anyMatch(month -> month % 12 + 1 == start) && areInOrder(start))
                        .findFirst();
    }

    /** Returns whether over a year of months has gaps in the calendar that years from this month do not have. */
    boolean closesGaps(int start) {
        return months.size() > 12 && span(start) == months.size() && span(1) > months.size();
    }

    private int[] inCalendar(int start) {
        return months.stream()
                .mapToInt(month -> month % 12 + 1 < start ? month + 12 : month)
                .toArray();
    }

    private int span(int start) {
        IntSummaryStatistics ends = IntStream.of(inCalendar(start)).summaryStatistics();
        return ends.getCount() == 0 ? 0 : ends.getMax() - ends.getMin() + 1;
    }

    private boolean areInOrder(int start) {
        int[] at = inCalendar(start);
        return IntStream.range(1, at.length)
                        .map(i -> Integer.signum(at[i] - at[i - 1]))
                        .distinct()
                        .count()
                <= 1;
    }
}
