package org.stockline.planning.input.cell;

import java.util.Locale;
import java.util.Set;
import org.stockline.tables.cell.Texts;

/** What spreadsheets and reports call a row of sums, in the languages whose months are read. */
public final class TotalLabels {
    private static final int SHORTEST = 3;
    private static final int LONGEST_WORD = 20;

    /** Without spaces and punctuation. */
    private static final Set<String> CERTAIN = Set.of(
            "total",
            "totals",
            "grandtotal",
            "grandtotals",
            "subtotal",
            "subtotals",
            "overallresult",
            "summe",
            "gesamt",
            "gesamtsumme",
            "zwischensumme",
            "ergebnis",
            "gesamtergebnis",
            "teilergebnis",
            "totalgénéral",
            "totalgeneral",
            "soustotal",
            "totaux",
            "totale",
            "totalecomplessivo",
            "subtotale",
            "totaal",
            "eindtotaal",
            "subtotaal",
            "totalgeral");

    /** These may also be codes, and count only alone. */
    private static final Set<String> POSSIBLE = Set.of("all", "result", "somme", "suma", "somma", "soma");

    /** How surely a label is that of a total. */
    public enum Kind {
        /** It has no such word. */
        NONE,
        /** Such a word begins or ends it, as in "Bearings Total", but also in the oil "Total Quartz". */
        POSSIBLE,
        /** It is nothing else. */
        CERTAIN
    }

    private TotalLabels() {}

    /** Judges a cell that should hold a code. */
    public static Kind of(String cell) {
        if (cell.length() < SHORTEST || (hasDigit(cell) && cell.indexOf(' ') < 0)) {
            return Kind.NONE;
        }
        if (cell.length() <= LONGEST_WORD && CERTAIN.contains(Texts.key(cell))) {
            return Kind.CERTAIN;
        }
        String[] words = cell.toLowerCase(Locale.ROOT).split(" ", -1);
        int last = words.length - 1;
        boolean possible = (last == 0 && POSSIBLE.contains(words[0]))
                || isWord(words[0])
                || isWord(words[last])
                || (last > 0
                        && (isWord(words[0] + words[1])
                                || (isWord(words[1]) && words[0].chars().noneMatch(Character::isLetter))));
        return possible ? Kind.POSSIBLE : Kind.NONE;
    }

    private static boolean isWord(String word) {
        String key = word.length() <= LONGEST_WORD ? Texts.key(word) : "";
        return CERTAIN.contains(key) || key.equals("sum");
    }

    private static boolean hasDigit(String cell) {
        for (int i = cell.length() - 1; i >= 0; i--) {
            if (Numbers.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
