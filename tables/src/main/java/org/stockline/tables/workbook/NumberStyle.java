package org.stockline.tables.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockline.tables.cell.Texts;

/**
 * What a cell's number format says about its number.
 *
 * @param template for a code, its fixed text, with a mark for each digit
 */
record NumberStyle(Meaning meaning, String template) {
    static final NumberStyle PLAIN = new NumberStyle(Meaning.PLAIN, "");
    static final NumberStyle PERCENT = new NumberStyle(Meaning.PERCENT, "");

    /** A spreadsheet shows no more; further digits are only what binary fractions leave behind. */
    private static final MathContext DIGITS_SHOWN = new MathContext(15);

    private static final LocalDate DAY_0 = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_0_FROM_1904 = LocalDate.of(1904, 1, 1);
    private static final int LAST_SERIAL = 2_958_465;
    private static final int LONGEST = 400;

    /** Quoted text, colours, locales and escapes. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    /** Quoted or escaped text; a colour, a locale or padding; or any other character. */
    private static final Pattern TOKEN = Pattern.compile("(?is)\"([^\"]*)\"|\\\\(.)|(\\[[^]]*]|[_*].)|General|.");

    /** What makes a format one of amounts: decimals, grouping, fractions or an exponent. */
    private static final Pattern AMOUNT = Pattern.compile("[.,/?@]|e[+-]");

    /** In a template, a digit that is always shown, and one that is shown where the number has it. */
    private static final char PADDED = '\uFFFE';

    private static final char OPTIONAL = '\uFFFF';

    /** A code has leading zeros, letters in front, or a hyphen between its digits. */
    private static final Pattern CODE =
            Pattern.compile("\uFFFE.*\uFFFE|\\p{L}.*[\uFFFE\uFFFF]|[\uFFFE\uFFFF]-+[\uFFFE\uFFFF]");

    enum Meaning {
        PLAIN,
        DATE,
        PERCENT,
        CODE
    }

    /** Reads a format, whose code is empty if it is one of those that the standard only numbers. */
    static NumberStyle of(int id, String code) {
        if (code.length() > LONGEST) {
            return PLAIN;
        }
        String bare = DECORATION
                .matcher(code)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("standard", "")
                .replace("general", "");
        boolean isDate = code.isEmpty()
                ? (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
                : bare.contains("d") || bare.contains("y") || bare.contains("mmm");
        if (isDate) {
            return new NumberStyle(Meaning.DATE, "");
        }
        if (bare.contains("%") || (code.isEmpty() && (id == 9 || id == 10))) {
            return PERCENT;
        }
        // Only the first section is for numbers above zero, unless conditions choose among them.
        boolean isAmount = AMOUNT.matcher(bare.split(";", 2)[0]).find() || code.matches("(?s).*\\[[<>=].*");
        String template = template(code);
        return !isAmount && CODE.matcher(template).find() ? new NumberStyle(Meaning.CODE, template) : PLAIN;
    }

    private static String template(String code) {
        StringBuilder template = new StringBuilder();
        for (Matcher token = TOKEN.matcher(code); token.find() && !token.group().equals(";"); ) {
            if (token.group(1) != null || token.group(2) != null) {
                template.append(token.group(token.group(1) != null ? 1 : 2));
            } else if (token.group(3) == null) {
                template.append(
                        switch (token.group().toLowerCase(Locale.ROOT)) {
                            case "0", "general" -> String.valueOf(PADDED);
                            case "#" -> String.valueOf(OPTIONAL);
                            default -> token.group();
                        });
            }
        }
        return Texts.clean(template.toString());
    }

    /** Returns the text of a number that the file spells so; anything that is no number stays as it is. */
    String show(String number, boolean countsFrom1904) {
        if (meaning == Meaning.PLAIN && Texts.allDigits(number)) {
            return number;
        }
        BigDecimal value;
        try {
            value = new BigDecimal(number.length() > LONGEST ? "" : number);
        } catch (NumberFormatException none) {
            return number;
        }
        if (Math.abs((long) value.scale()) > LONGEST) {
            return number;
        }
        value = (Texts.allDigits(number) ? value : value.round(DIGITS_SHOWN)).stripTrailingZeros();
        return switch (meaning) {
            case DATE ->
                value.signum() > 0 && value.doubleValue() <= LAST_SERIAL
                        ? (countsFrom1904 ? DAY_0_FROM_1904 : DAY_0)
                                .plusDays(value.intValue())
                                .toString()
                        : value.toPlainString();
            case PERCENT -> value.movePointRight(2).toPlainString() + "%";
            case CODE -> filled(value.toPlainString());
            case PLAIN -> value.toPlainString();
        };
    }

    private String filled(String digits) {
        if (!Texts.allDigits(digits)) {
            return digits;
        }
        StringBuilder code = new StringBuilder(template);
        int left = digits.length();
        int first = 0;
        for (int at = template.length() - 1; at >= 0; at--) {
            char mark = template.charAt(at);
            if (mark == PADDED || mark == OPTIONAL) {
                first = at;
                code.replace(at, at + 1, left > 0 ? String.valueOf(digits.charAt(--left)) : mark == PADDED ? "0" : "");
            }
        }
        return Texts.clean(code.insert(first, digits, 0, left).toString());
    }
}
