package org.stockline.planning.input;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.input.cell.TotalLabels;
import org.stockline.tables.source.Row;

/**
 * Cells that a report prints only on the first of several lines, such as the date and the customer of a voucher. A line
 * that is blank at the {@code key} takes them from the last line that was not.
 *
 * @param own the places that a line must fill to take part, so that remarks and totals do not
 */
record FillDown(int key, BitSet places, List<Integer> own) {
    private static final int ROWS_SAMPLED = 5000;

    /** Returns the line, completed from the first line of its group. */
    Row complete(Row row, Row first) {
        Row filled = row;
        if (continues(row)) {
            for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
                if (row.cell(place).isEmpty()) {
                    filled = filled.with(
                            place, first.cell(place), first.cell(place).equals(first.storedNumber(place)));
                }
            }
        }
        return filled;
    }

    boolean startsGroup(Row row) {
        return !row.cell(key).isEmpty();
    }

    boolean continues(Row row) {
        return !startsGroup(row)
                && own.stream()
                        .noneMatch(place ->
                                row.cell(place).isEmpty() || TotalLabels.of(row.cell(place)) != TotalLabels.Kind.NONE);
    }

    /**
     * Returns what to fill down, if the first rows show groups and not dates that are merely missing. They do if
     * another column, such as a voucher's number, changes only on lines with a date, or if most dates head several lines.
     */
    static Optional<FillDown> find(Header header, int date, List<Integer> own) throws IOException {
        Survey survey =
                new Survey(new FillDown(date, new BitSet(), own), header.row().size());
        header.rowsBelow().read(ROWS_SAMPLED, survey::add);
        return survey.result();
    }

    private static final class Survey {
        private final FillDown fill;
        private final BitSet varyInGroup = new BitSet();
        private final int[] changes;
        private @Nullable Row first;
        private boolean isContinued;
        private int groups;
        private int continuedGroups;

        Survey(FillDown fill, int width) {
            this.fill = fill;
            this.changes = new int[width];
            fill.places.set(0, width);
        }

        void add(Row row) {
            if (fill.startsGroup(row)) {
                for (int i = 0; i < changes.length; i++) {
                    changes[i] += !row.cell(i).isEmpty()
                                    && (first == null || !row.cell(i).equals(first.cell(i)))
                            ? 1
                            : 0;
                }
                first = row;
                groups++;
                isContinued = false;
            } else if (first != null && fill.continues(row)) {
                continuedGroups += isContinued ? 0 : 1;
                isContinued = true;
                for (int i = 0; i < changes.length; i++) {
                    if (!row.cell(i).isEmpty()) {
                        fill.places.clear(i);
                        varyInGroup.set(i, varyInGroup.get(i) || !row.cell(i).equals(first.cell(i)));
                    }
                }
            }
        }

        Optional<FillDown> result() {
            boolean hasVoucher = IntStream.range(0, changes.length)
                    .anyMatch(i ->
                            i != fill.key && !fill.own.contains(i) && !varyInGroup.get(i) && 2 * changes[i] > groups);
            // One run of blanks may be the undated lines that sorting has put last.
            return Optional.of(fill)
                    .filter(any -> continuedGroups > 1 && (hasVoucher || 2 * continuedGroups >= groups));
        }
    }
}
