package org.stockline.planning.input;

import java.util.function.Consumer;
import org.stockline.api.error.Message;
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

    public long count() {
        return count;
    }

    /** Warns of these lines, between two texts, if there are any. */
    public void report(Consumer<Message> warnings, String before, String after) {
        if (count > 0) {
            warnings.accept(Message.of(before + this + after));
        }
    }

    /** Returns, for example, {@code 3 lines (first at line 7, "n/a")}. */
    @Override
    public String toString() {
        return Texts.count(count, "line") + example;
    }
}
