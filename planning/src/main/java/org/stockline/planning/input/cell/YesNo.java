package org.stockline.planning.input.cell;

import java.util.Locale;
import java.util.Set;

/** The words for true and false. A cross is none of them, since it may mark either. */
public final class YesNo {
    private static final Set<String> YES =
            Set.of("true", "t", "yes", "y", "wahr", "ja", "vrai", "oui", "verdadero", "sí", "si");
    private static final Set<String> NO = Set.of("false", "f", "no", "n", "falsch", "nein", "faux", "non", "falso");

    private YesNo() {}

    /** Returns 1 for true, 0 for false, and NaN for any other text. */
    public static double read(String cell) {
        String word = cell.toLowerCase(Locale.ROOT);
        return YES.contains(word) ? 1 : NO.contains(word) ? 0 : Double.NaN;
    }
}
