package org.stockline.tables.cell;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Cells and headers as text. */
public final class Texts {
    private static final int LONGEST_QUOTE = 60;

    private Texts() {}

    /** Returns a cell without padding, with plain spaces for no-break ones, and with accents joined to their letters. */
    public static String clean(char[] chars, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(chars[from])) {
            from++;
        }
        while (from < to && isPadding(chars[to - 1])) {
            to--;
        }
        if (from == to) {
            return "";
        }
        String text = new String(chars, from, to - from);
        for (int i = from; i < to; i++) {
            if (chars[i] >= 0xA0 && (chars[i] == 0xA0 || Character.getType(chars[i]) == Character.NON_SPACING_MARK)) {
                return Normalizer.normalize(text.replace('\u00A0', ' '), Normalizer.Form.NFC);
            }
        }
        return chars[from] == '=' ? unwrapCode(text) : text;
    }

    /** The same, for a string. */
    public static String clean(String text) {
        return clean(text.toCharArray(), 0, text.length());
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
    }

    /** Exports write ="007" so that a spreadsheet keeps the zeros. */
    private static String unwrapCode(String text) {
        if (text.length() > 3 && text.startsWith("=\"") && text.endsWith("\"")) {
            String code = text.substring(2, text.length() - 1);
            return allDigits(code) ? code : text;
        }
        return text;
    }

    /** Returns whether a text holds nothing but the digits 0 to 9. */
    public static boolean allDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** Returns the letters and digits of a header in lower case, which is what headers are matched by. */
    public static String key(String header) {
        StringBuilder key = new StringBuilder();
        header.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Returns a user's text for a message: quoted, short and on one line. */
    public static String quote(String text) {
        return '"' + abridge(text, LONGEST_QUOTE).replaceAll("\\p{Cc}", " ") + '"';
    }

    /** Returns a text that is cut after {@code most} characters, and then ends in "...". */
    public static String abridge(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most) + "...";
    }

    /** Returns the first {@code most} entries, and says how many more there are. */
    public static String list(List<String> entries, int most) {
        return entries.size() <= most
                ? String.join(", ", entries)
                : String.join(", ", entries.subList(0, most)) + " and " + (entries.size() - most) + " more";
    }

    /** Returns "1 line" or "2 lines". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
