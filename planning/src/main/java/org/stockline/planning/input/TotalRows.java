package org.stockline.planning.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.input.cell.TotalLabels;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/**
 * Tells rows of sums from others. Where the label leaves a doubt, the figures decide: most of them must add up a run of
 * rows that ends just above, or starts just below, on most of the rows with that label. The table is read again for that only if such a label occurs.
 */
final class TotalRows {
    /** How many earlier totals a run may reach across, as that of a group does over its subgroups'. */
    private static final int GROUPS_REMEMBERED = 32;

    /** Reports round what they show, but add up what they hold. */
    private static final double TOLERANCE = 0.005;

    /** A labelled row, with the sums of all the ordinary rows above it, and last their number. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Boundary(long line, Votes votes, double[] figures, double[] sumsAbove) {}

    /** The rows with one label. Of an item's many sales lines, a few add up by chance. */
    private static final class Votes {
        long rows;
        long longestRun;
        final Set<Long> addingUp = new HashSet<>();

        void count(long line, double[] figures, double[] before, double[] after) {
            if (addsUp(figures, before, after)) {
                addingUp.add(line);
                longestRun = Math.max(longestRun, Math.round(after[figures.length] - before[figures.length]));
            }
        }
    }

    private final String file;
    private final Header header;
    private final DecimalMarks numbers;
    private @Nullable Set<String> labels;

    TotalRows(String file, Header header, DecimalMarks numbers) {
        this.file = file;
        this.header = header;
        this.numbers = numbers;
    }

    boolean isTotal(Row row, Column code) {
        TotalLabels.Kind kind = TotalLabels.of(label(row, code));
        return kind == TotalLabels.Kind.CERTAIN
                || (kind == TotalLabels.Kind.POSSIBLE && addingUp(code).contains(label(row, code)));
    }

    /** Without a code, the label may stand in any cell before it. */
    private static String label(Row row, Column code) {
        String text = code.text(row);
        for (int i = 0; text.isEmpty() && i < row.size(); i++) {
            text = row.cell(i);
        }
        return text;
    }

    private synchronized Set<String> addingUp(Column code) {
        if (labels == null) {
            try (Rows rows = header.rowsBelow()) {
                labels = search(rows, code);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            } catch (InvalidInputException refusal) {
                throw new AmbiguousTable(refusal);
            }
        }
        return labels;
    }

    private Set<String> search(Rows rows, Column code) throws IOException {
        int[] places = numbers.watched();
        Map<String, Votes> byLabel = new HashMap<>();
        MemoryBudget budget = new MemoryBudget(file, "rows of totals");
        double[] sums = new double[places.length + 1];
        Deque<Boundary> recent = new ArrayDeque<>();
        for (Row row = rows.next(); row != null; row = rows.next()) {
            double[] figures = new double[places.length];
            for (int i = 0; i < places.length; i++) {
                double figure = numbers.readLoosely(row, places[i]);
                figures[i] = Double.isNaN(figure) ? 0 : figure;
            }
            String label = label(row, code);
            if (TotalLabels.of(label) == TotalLabels.Kind.NONE) {
                for (int i = 0; i < figures.length; i++) {
                    sums[i] += figures[i];
                }
                sums[figures.length]++;
                continue;
            }
            budget.spend(byLabel.containsKey(label) ? 64 : 200 + 2L * label.length());
            Votes votes = byLabel.computeIfAbsent(label, any -> new Votes());
            votes.rows++;
            long line = row.line();
            votes.count(line, figures, new double[sums.length], sums);
            recent.forEach(earlier -> votes.count(line, figures, earlier.sumsAbove, sums));
            closeRuns(recent, sums);
            recent.addFirst(new Boundary(row.line(), votes, figures, sums.clone()));
            if (recent.size() > GROUPS_REMEMBERED) {
                recent.removeLast();
            }
        }
        closeRuns(recent, sums);
        byLabel.values().removeIf(votes -> 2L * votes.addingUp.size() <= votes.rows);
        // An item coded SUM may well have the same figures as its neighbour.
        byLabel.entrySet()
                .removeIf(label -> !label.getKey().contains(" ")
                        && label.getValue().rows == 1
                        && label.getValue().longestRun == 1
                        && sums[places.length] > 1);
        return byLabel.keySet();
    }

    /** Finds the totals that stand above their rows. */
    private static void closeRuns(Deque<Boundary> recent, double[] sums) {
        for (Boundary earlier : recent) {
            earlier.votes.count(earlier.line, earlier.figures, earlier.sumsAbove, sums);
        }
    }

    /** A mean, as of prices, counts neither for nor against. */
    private static boolean addsUp(double[] figures, double[] before, double[] after) {
        double rows = after[figures.length] - before[figures.length];
        int lead = 0;
        for (int i = 0; i < figures.length; i++) {
            double sum = after[i] - before[i];
            if (figures[i] != 0) {
                lead += isClose(sum, figures[i]) ? 1 : isClose(sum / rows, figures[i]) ? 0 : -1;
            }
        }
        return lead > 0;
    }

    private static boolean isClose(double exact, double shown) {
        return Math.abs(exact - shown) <= TOLERANCE * Math.abs(shown);
    }
}
