package org.stockline.app.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Columns of text, padded to line up. */
public final class TextTable {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final String alignment;
    private final List<List<String>> rows = new ArrayList<>();

    /** Starts a table whose columns are aligned as the letters say: l for left, r for right. */
    public TextTable(String alignment) {
        this.alignment = alignment;
    }

    /** Returns a user's text on one line, without characters that would command the terminal. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** Adds a row, which may leave out its last cells. */
    public TextTable row(String... cells) {
        rows.add(new ArrayList<>());
        List.of(cells).forEach(this::append);
        return this;
    }

    void append(String cell) {
        rows.get(rows.size() - 1).add(printable(cell));
    }

    /** Writes the rows, each behind {@code indent}. */
    public void write(Writer out, String indent) throws IOException {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(alignment.charAt(column) == 'l' ? cell + padding : padding + cell)
                        .append("  ");
            }
            out.write(line.toString().stripTrailing() + "\n");
        }
    }
}
