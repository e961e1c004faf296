package org.stockline.tables.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Pattern;
import org.stockline.tables.cell.Texts;

/**
 * What a cell's number format says about its number.
 *
 * @param template for a code, its fixed text with a 0 for each digit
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

    /** 00000, 000\-000 or "SKU-"0000. */
    private static final Pattern CODE = Pattern.compile("(\"[\\p{L}-]+\")?00(0|\\\\?-|\"-\")*(?<=0)");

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
        String bare =
                DECORATION.matcher(code).replaceAll("").toLowerCase(Locale.ROOT).replace("standard", "");
        boolean isDate = code.isEmpty()
                ? (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)
                : bare.contains("d") || bare.contains("y") || bare.contains("mmm");
        if (isDate) {
            return new NumberStyle(Meaning.DATE, "");
        }
        if (bare.contains("%") || (code.isEmpty() && (id == 9 || id == 10))) {
            return PERCENT;
        }
        return CODE.matcher(code).matches()
                ? new NumberStyle(Meaning.CODE, code.replace("\"", "").replace("\\", ""))
                : PLAIN;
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
        for (int at = template.length() - 1; at >= 0 && left > 0; at--) {
            if (template.charAt(at) == '0') {
                code.setCharAt(at, digits.charAt(--left));
            }
        }
        return code.insert(template.indexOf('0'), digits, 0, left).toString();
    }
}
