package org.stockline.planning.input.cell;

import static org.stockline.tables.cell.Texts.allDigits;

import java.util.Currency;
import java.util.HashSet;
import java.util.Set;
import org.stockline.planning.table.DecimalMark;

/** Numbers as people write them. Text that is no finite number gives NaN. */
public final class Numbers {
    private static final int LONGEST = 400;
    private static final int EXACT_DIGITS = 15;
    private static final double[] TENS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    /** Loaded only when a number has letters beside it. */
    private static final class Currencies {
        static final Set<String> NAMES =
                new HashSet<>(Set.of("kr", "kr.", "Kr", "Fr", "Fr.", "zł", "Kč", "Ft", "lei", "Rs", "Rs.", "円", "元"));

        static {
            Currency.getAvailableCurrencies().forEach(currency -> NAMES.add(currency.getCurrencyCode()));
        }

        private Currencies() {}
    }

    private Numbers() {}

    /**
     * Reads the usual cell quickly: digits, with or without a decimal point. Anything else gives NaN, and so does the
     * form 1.234 unless {@code pointIsDecimal}.
     */
    public static double plain(String text, boolean pointIsDecimal) {
        int length = text.length();
        if (length == 0 || length > EXACT_DIGITS) {
            return Double.NaN;
        }
        long digits = 0;
        int point = -1;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                digits = 10 * digits + (c - '0');
            } else if (c == '.' && point < 0 && i > 0) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        if (point < 0) {
            return (double) digits;
        }
        int decimals = length - point - 1;
        boolean mayGroup = decimals == 3 && point <= 3 && text.charAt(0) != '0';
        // Both operands are exact, so the quotient is rounded correctly.
        return mayGroup && !pointIsDecimal ? Double.NaN : (double) digits / TENS[decimals];
    }

    /** Returns whether the text carries a percent sign, which {@link #read} divides by 100 for. */
    public static boolean isPercent(String text) {
        return text.indexOf('%') >= 0 || text.indexOf('％') >= 0;
    }

    /** Returns the currency that stands beside a number, as it is written; or an empty string. */
    public static String currency(String cell) {
        if (cell.isEmpty() || (isDigit(cell.charAt(0)) && isDigit(cell.charAt(cell.length() - 1)))) {
            return "";
        }
        StringBuilder unit = new StringBuilder();
        cell.chars()
                .filter(c -> Character.isLetter(c) || Character.getType(c) == Character.CURRENCY_SYMBOL)
                .forEach(unit::appendCodePoint);
        return isUnit(unit.toString()) ? unit.toString() : "";
    }

    /** Reads a number with this decimal mark, and any sign, grouping, exponent, currency or percent sign. */
    public static double read(String cell, DecimalMark mark) {
        if (cell.length() > LONGEST) {
            return Double.NaN;
        }
        String text = narrow(cell);
        char decimal = mark == DecimalMark.POINT ? '.' : ',';
        int from = 0;
        int to = text.length();
        while (from < to && !isDigit(text.charAt(from))) {
            from++;
        }
        while (from < to && !isDigit(text.charAt(to - 1))) {
            to--;
        }
        if (from == to) {
            return Double.NaN;
        }
        if (from > 0 && text.charAt(from - 1) == decimal && (from == 1 || !Character.isLetter(text.charAt(from - 2)))) {
            from--;
        }
        String before = text.substring(0, from);
        String after = text.substring(to < text.length() && text.charAt(to) == decimal ? to + 1 : to);
        if (to < text.length() && text.charAt(to) == decimal && after.startsWith("-")) {
            // "12,-" is a round price, not a negative one.
            after = after.substring(1);
        }
        boolean percent = isPercent(text);
        double value = sign(before, after) * magnitude(text.substring(from, to), decimal, percent ? -2 : 0);
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    /** Replaces full-width forms, typographic minus signs and apostrophes, and every kind of space, by ASCII. */
    private static String narrow(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c >= '！' && c <= '～') {
                chars[i] = (char) (c - '！' + '!');
            } else if (c == '−' || c == '–') {
                chars[i] = '-';
            } else if (c == '’') {
                chars[i] = '\'';
            } else if (Character.isSpaceChar(c)) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    /** Returns 1 or −1 from what surrounds the digits, or NaN if that is more than a sign and one unit. */
    private static double sign(String before, String after) {
        if (before.isEmpty() && after.isEmpty()) {
            return 1;
        }
        boolean bracketed = before.contains("(") && after.contains(")");
        int signs = bracketed ? 1 : 0;
        boolean negative = bracketed;
        StringBuilder unit = new StringBuilder();
        String around = (before.startsWith("'") ? before.substring(1) : before) + after;
        for (int i = 0; i < around.length(); i++) {
            char c = around.charAt(i);
            if (c == '-' || (c == '+' && !after.contains("+"))) {
                signs++;
                negative = c == '-';
            } else if (c != ' ' && !(bracketed && (c == '(' || c == ')'))) {
                unit.append(c);
            }
        }
        return signs > 1 || !isUnit(unit.toString()) ? Double.NaN : negative ? -1 : 1;
    }

    static boolean isUnit(String unit) {
        if (unit.isEmpty() || unit.equals("%")) {
            return true;
        }
        String country = unit.substring(0, unit.length() - 1);
        char symbol = unit.charAt(unit.length() - 1);
        if (Character.getType(symbol) == Character.CURRENCY_SYMBOL) {
            // US$ and R$ are money, but k$ and M$ scale it.
            return country.isEmpty()
                    || (symbol == '$'
                            && Set.of("US", "R", "A", "AU", "C", "CA", "NZ", "HK", "S", "MX")
                                    .contains(country));
        }
        return Currencies.NAMES.contains(unit);
    }

    private static double magnitude(String text, char decimal, int shift) {
        int e = Math.max(text.indexOf('e'), text.indexOf('E'));
        int exponent = 0;
        if (e >= 0) {
            int start = e + 1 < text.length() && "+-".indexOf(text.charAt(e + 1)) >= 0 ? e + 2 : e + 1;
            if (start == text.length() || text.length() - start > 3 || !allDigits(text.substring(start))) {
                return Double.NaN;
            }
            exponent = Integer.parseInt(text, e + 1, text.length(), 10);
        }
        String mantissa = e < 0 ? text : text.substring(0, e);
        int mark = mantissa.indexOf(decimal);
        String whole = mark < 0 ? mantissa : mantissa.substring(0, mark);
        String fraction = mark < 0 ? "" : mantissa.substring(mark + 1);
        if (e < 0 && !allDigits(whole)) {
            whole = ungroup(whole);
        }
        if (!allDigits(whole) || !allDigits(fraction) || whole.length() + fraction.length() == 0) {
            return Double.NaN;
        }
        return Double.parseDouble(whole + "." + fraction + "e" + (exponent + shift));
    }

    /** Removes the marks of 1,234,567 or the Indian 12,34,567; leaves them where they group nothing. */
    private static String ungroup(String whole) {
        int first = 0;
        while (isDigit(whole.charAt(first))) {
            first++;
        }
        char mark = whole.charAt(first);
        if (first == 0 || first > 3 || whole.charAt(0) == '0' || ".,' ".indexOf(mark) < 0) {
            return whole;
        }
        int at = first;
        for (int next = whole.indexOf(mark, at + 1); next >= 0; next = whole.indexOf(mark, at + 1)) {
            if (next - at != 4 && !(next - at == 3 && mark == ',')) {
                return whole;
            }
            at = next;
        }
        return whole.length() - at == 4 ? whole.replace(String.valueOf(mark), "") : whole;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
