package org.stockline.planning.input.cell;

import java.util.Locale;
import java.util.Set;

/** What databases and spreadsheets write where there is no value. */
public final class BlankMarks {
    private static final int LONGEST = 12;

    /** A failed lookup is among them, in several languages; other errors of a formula are not. */
    private static final Set<String> WORDS = Set.of(
            "na", "n/a", "n.a.", "<na>", "nan", "nat", "null", "(null)", "\\n", "none", "(blank)", "#n/a", "#nv",
            "#n/d", "#n/b");

    private BlankMarks() {}

    /** Returns whether a cell that should hold a number or a date is empty, a dash, NULL, #N/A or the like. */
    public static boolean isBlank(String cell) {
        if (cell.isEmpty()) {
            return true;
        }
        if (Numbers.isDigit(cell.charAt(0)) || cell.length() > LONGEST) {
            return false;
        }
        return isDash(cell) || WORDS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Accounting formats put the currency beside the dash: "$ -". */
    private static boolean isDash(String cell) {
        StringBuilder unit = new StringBuilder();
        boolean dashed = false;
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Character.getType(c) == Character.DASH_PUNCTUATION || c == '−') {
                dashed = true;
            } else if (!Character.isSpaceChar(c)) {
                unit.append(c);
            }
        }
        return dashed && Numbers.isUnit(unit.toString());
    }
}
