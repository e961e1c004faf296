package org.stockline.planning.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.Table;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;
import org.stockline.tables.write.ColumnFormat;
import org.stockline.tables.write.TableWriter;

/**
 * The user's own columns that go along into what is written. A cell becomes a number only where it still shows the same
 * digits, since 1.10 may be a price or a bin.
 */
public final class KeptColumns {
    private static final int ROWS_SAMPLED = 1000;
    private static final int UNSEEN = -1;

    /** A cell as it is written, and its number, or NaN if it stays text. */
    record Cell(String text, double number) {
        /** A text file keeps the user's digits, unless its reader would take them for something else. */
        void writeTo(TableWriter.Block out, boolean workbook) {
            if (Double.isNaN(number) || (!workbook && number >= 0 && readsAlike())) {
                out.text(text);
            } else {
                out.number(number);
            }
        }

        private boolean readsAlike() {
            return text.indexOf(',') < 0
                    && text.indexOf('.') == text.lastIndexOf('.')
                    && Double.parseDouble(text) == number;
        }
    }

    private final Table table;
    private final List<Column> columns;

    /** For each column, the decimals that all of its first numbers have, or else 0. */
    private final int[] fixedDecimals;

    /** Finds the columns under these headers, or refuses one that is missing. */
    public KeptColumns(Table table, List<String> headers) throws IOException {
        this.table = table;
        this.columns = headers.stream()
                .map(header -> table.columnHeaded("keep", header))
                .distinct()
                .toList();
        this.fixedDecimals = new int[columns.size()];
        if (!columns.isEmpty()) {
            sample();
        }
    }

    private void sample() throws IOException {
        Arrays.fill(fixedDecimals, UNSEEN);
        try (Rows rows = table.rows()) {
            Row row = rows.next();
            for (int seen = 0; row != null && seen < ROWS_SAMPLED; seen++, row = rows.next()) {
                for (int i = 0; i < columns.size(); i++) {
                    double number = table.plainNumber(row, columns.get(i));
                    if (!Double.isNaN(number)) {
                        int decimals = decimals(columns.get(i).text(row), number);
                        fixedDecimals[i] = row.origin() != Row.Origin.SHEET
                                        && (fixedDecimals[i] == UNSEEN || fixedDecimals[i] == decimals)
                                ? decimals
                                : 0;
                    }
                }
            }
        }
        Arrays.setAll(fixedDecimals, i -> Math.max(0, fixedDecimals[i]));
    }

    /** The digits behind the last mark are decimals, unless the number is large enough for that mark to group thousands. */
    private static int decimals(String text, double number) {
        int mark = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        if (mark < 0) {
            return 0;
        }
        double before = Double.parseDouble(text.substring(0, mark).replaceAll("\\D", ""));
        return Math.abs(number) <= before + 1 ? text.length() - mark - 1 : 0;
    }

    /** Returns {@code own} and then the kept columns. A header that a reader would confuse with another is marked. */
    List<ColumnFormat> after(List<ColumnFormat> own) {
        List<ColumnFormat> all = new ArrayList<>(own);
        Set<String> taken = new HashSet<>();
        own.forEach(format -> taken.add(Texts.key(format.header())));
        for (int i = 0; i < columns.size(); i++) {
            int place = columns.get(i).index();
            String header = table.header().cell(place).isEmpty()
                    ? "#" + (place + 1)
                    : table.header().cell(place);
            while (!taken.add(Texts.key(header))) {
                header += " (kept)";
            }
            String digits = fixedDecimals[i] == 0 ? "" : "0." + "0".repeat(fixedDecimals[i]);
            all.add(new ColumnFormat(header, CellStyle.CODE.under(header).width(), digits, false));
        }
        return all;
    }

    List<Cell> cells(Row row) {
        if (columns.isEmpty()) {
            return List.of();
        }
        List<Cell> cells = new ArrayList<>(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            String text = columns.get(i).text(row);
            double number = table.plainNumber(row, columns.get(i));
            cells.add(new Cell(
                    text, Double.isNaN(number) || showsAlike(text, number, fixedDecimals[i]) ? number : Double.NaN));
        }
        return cells;
    }

    /** No code starts with a minus sign. */
    private static boolean showsAlike(String text, double number, int fixedDecimals) {
        int decimals = decimals(text, number);
        return number < 0 || decimals == fixedDecimals || (fixedDecimals == 0 && !text.endsWith("0"));
    }
}
