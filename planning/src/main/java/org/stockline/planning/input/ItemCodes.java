package org.stockline.planning.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stockline.api.error.Message;
import org.stockline.planning.input.cell.TotalLabels;

/** What spreadsheets do to item codes. */
public final class ItemCodes {
    /** A spreadsheet shows twelve digits or more so, and saves to CSV what it shows. */
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d([.,]\\d{1,14})?[Ee]\\+\\d\\d");

    private static final Pattern FAILED_LOOKUP = Pattern.compile("#N/[ADB]|#NV|#[\\p{Lu}/0]+[!?]|NULL|\\(blank\\)");
    private static final Pattern LONG_NUMBER = Pattern.compile("[1-9]\\d{11,39}");
    private static final MathContext DIGITS_SHOWN = new MathContext(6);

    private ItemCodes() {}

    /** Returns why a code may not be that of one item, for a row that is not known to be a total. */
    public static Optional<Message> doubt(String code) {
        if (isRounded(code)) {
            return Optional.of(Message.of("A spreadsheet has destroyed this code by rounding it, so several items may"
                    + " have become one. Export the table again, with the codes as text."));
        }
        if (!code.isEmpty()
                && "#N(".indexOf(code.charAt(0)) >= 0
                && FAILED_LOOKUP.matcher(code).matches()) {
            return Optional.of(
                    Message.of(
                            "The code is what a failed formula or query leaves, so several items may have become one. Fill in the item's own."));
        }
        return TotalLabels.of(code) == TotalLabels.Kind.NONE
                ? Optional.empty()
                : Optional.of(Message.of("The code reads like that of a total, but its figures are not the sums of the"
                        + " rows beside it. Remove the row if it is no item."));
    }

    /** Returns whether a code is a long number that was rounded to the form 4.00638E+12. */
    public static boolean isRounded(String code) {
        return code.length() > 4
                && code.charAt(code.length() - 3) == '+'
                && SCIENTIFIC.matcher(code).matches();
    }

    /** Returns what a code has in common with itself in another case, or without its leading zeros. */
    public static String normalized(String code) {
        if (isRounded(code)) {
            return rounded(code.replace(',', '.'));
        }
        int start = 0;
        while (start < code.length() - 1 && code.charAt(start) == '0') {
            start++;
        }
        return code.substring(start).toLowerCase(Locale.ROOT);
    }

    /** Returns the normalized form of what a spreadsheet would make of a code. */
    public static String normalizedIfRounded(String code) {
        String digits = normalized(code);
        return LONG_NUMBER.matcher(digits).matches() ? rounded(digits) : digits;
    }

    private static String rounded(String number) {
        return new BigDecimal(number).round(DIGITS_SHOWN).stripTrailingZeros().toString();
    }
}
