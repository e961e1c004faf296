package org.stockline.planning.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.stockline.planning.input.cell.Numbers;
import org.stockline.planning.table.DecimalMark;

/** Any text as a number. The quick reader must agree with the full one, and with the JDK. */
public final class NumberFuzzer {
    private NumberFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        double point = Numbers.read(text, DecimalMark.POINT);
        double comma = Numbers.read(text, DecimalMark.COMMA);
        double plain = Numbers.plain(text, true);
        if (!Double.isNaN(plain) && (plain != point || plain != Double.parseDouble(text))) {
            throw new AssertionError(text + " is " + plain + " when read quickly, and otherwise " + point);
        }
        if (text.chars().noneMatch(Character::isDigit) && !(Double.isNaN(point) && Double.isNaN(comma))) {
            throw new AssertionError(text + " has no digit, but is read as a number");
        }
    }
}
