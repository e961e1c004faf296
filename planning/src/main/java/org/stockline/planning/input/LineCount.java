package org.stockline.planning.input;

import org.stockline.tables.cell.Texts;

/** Counts the lines that have one fault, and keeps the first as an example. */
public final class LineCount {
    private long count;
    private String example = "";

    /** Counts a line; {@code line} is 0 if it is not known, and {@code text} may be empty. */
    public void add(long line, String text) {
        if (count++ == 0 && line > 0) {
            example = " (first at line " + line + (text.isEmpty() ? "" : ", " + Texts.quote(text)) + ")";
        }
    }

    /** Returns how many there were. */
    public long count() {
        return count;
    }

    /** Returns, for example, {@code 3 lines (first at line 7, "n/a")}. */
    @Override
    public String toString() {
        return Texts.count(count, "line") + example;
    }
}
