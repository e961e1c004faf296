package org.stockline.planning.input;

import java.util.regex.Pattern;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.input.cell.Numbers;
import org.stockline.planning.input.cell.YesNo;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** A column of numbers. A blank, a dash or the like gives NaN, and a cell that breaks the column's rule is a {@link BadRow}. */
public final class NumberColumn {
    private static final double LARGEST = 1e15;
    private static final double LARGEST_COUNT = 1e12;
    private static final double LARGEST_SAFETY_FACTOR = 5;
    private static final Pattern PERCENT_WORD = Pattern.compile("(?i)(?<!\\p{L})(pct|percent(age)?|prozent)(?!\\p{L})");

    /** What a column may hold. */
    public enum Kind {
        /** Any number. */
        SIGNED,
        /** Zero or more. */
        AMOUNT,
        /** A whole number, zero or more. */
        COUNT,
        /** A share or a percentage, zero or more. */
        RATE,
        /** True or false, or a share or a percentage from none to all. */
        SHARE,
        /** A service target: a share or a percentage, above zero and below all. */
        TARGET
    }

    private final Column column;
    private final Kind kind;
    private final boolean headedPercent;

    private final DecimalMarks marks;
    private final double fallback;

    NumberColumn(Column column, String header, Kind kind, DecimalMarks marks) {
        this.column = column;
        this.kind = kind;
        this.headedPercent =
                Numbers.isPercent(header) || PERCENT_WORD.matcher(header).find();

        this.marks = marks;
        marks.watch(column.index());
        this.fallback = column.fallback().isEmpty() ? Double.NaN : readFallback(column.fallback());
    }

    private double readFallback(String text) {
        try {
            return checked(text, marks.readDefault(column, text), false);
        } catch (BadRow bad) {
            throw InvalidInputException.ofSetting(InvalidInputException.Reason.BAD_VALUE, "default", bad.message());
        }
    }

    /** Returns the column's name. */
    public String name() {
        return column.name();
    }

    /** Returns its place, or −1 if the file lacks it. */
    public int index() {
        return column.index();
    }

    /** Returns whether the header makes every bare number a percentage. */
    boolean countsInPercent() {
        return headedPercent && kind == Kind.RATE;
    }

    /** Returns whether the file or a default gives it. */
    public boolean exists() {
        return column.exists();
    }

    /** Returns the row's cell as it is written. */
    public String cell(Row row) {
        return row.cell(column.index());
    }

    /** Returns the row's own number. */
    public double own(Row row) {
        String text = cell(row);
        if (row.isUncalculated(column.index())) {
            throw new BadRow(uncalculated(column, row));
        }
        if (kind == Kind.SHARE && !Double.isNaN(YesNo.read(text))) {
            return YesNo.read(text);
        }
        return BlankMarks.isBlank(text) ? Double.NaN : checked(text, marks.read(row, column), true);
    }

    /** Returns the row's own number, or NaN also where it breaks the column's rule. */
    public double ownOrNaN(Row row) {
        try {
            return own(row);
        } catch (BadRow bad) {
            return Double.NaN;
        }
    }

    /** Returns the default. */
    public double fallback() {
        return fallback;
    }

    /** Returns the row's own number, or else the default. */
    public double value(Row row) {
        double own = own(row);
        return Double.isNaN(own) ? fallback : own;
    }

    private double checked(String text, double value, boolean underHeader) {
        if (kind == Kind.SHARE) {
            double share = headedPercent && !Numbers.isPercent(text) ? value / 100 : value;
            if (!(share >= 0 && share <= 1)) {
                throw bad(text, "but must be true, false, or a share from 0 to 1 such as 0.8 or 80%.");
            }
            return share;
        }
        if (Double.isNaN(value)) {
            throw bad(text, "which is not a number. Write the number alone, without words or units.");
        }
        if (value < 0 && kind != Kind.SIGNED) {
            throw bad(text, "but cannot be negative.");
        }
        if (kind == Kind.RATE || kind == Kind.TARGET) {
            return share(text, value, underHeader);
        }
        if (Numbers.isPercent(text)) {
            throw bad(text, "but must be an amount, not a percentage.");
        }
        if (Math.abs(value) > (kind == Kind.COUNT ? LARGEST_COUNT : LARGEST)) {
            throw bad(text, "which is too large to be meant. Is it a code?");
        }
        if (kind == Kind.COUNT && value != Math.rint(value)) {
            throw bad(text, "but must be a whole number.");
        }
        return value;
    }

    private double share(String text, double value, boolean underHeader) {
        double share = value;
        if (!Numbers.isPercent(text)) {
            // Other systems often hold a safety factor here, which would else pass for a few percent.
            if (kind == Kind.TARGET && value > 1 && value <= LARGEST_SAFETY_FACTOR) {
                throw bad(
                        text,
                        "which looks like a safety factor z, not a target. Give the chance that it stands for as"
                                + " target_cycle_service_level: 90% for 1.28, 95% for 1.65, 99% for 2.33.");
            }
            if (value > 1 && !headedPercent) {
                throw bad(text, "but must be a share such as 0.2, or carry its sign: " + Require.show(value) + "%.");
            }
            // Nobody aims at under 1%, so a target of 0.95 is a share under any header.
            share = value > 1 || (underHeader && countsInPercent()) ? value / 100 : value;
        }
        if (kind == Kind.TARGET && !(share > 0 && share < 1)) {
            throw bad(text, "but must be above 0 and below 100%, which can never be promised. Try 99.9%.");
        }
        return share;
    }

    static String uncalculated(Column column, Row row) {
        return column.name() + " is " + Texts.quote(row.cell(column.index()))
                + ", a formula that was never calculated. Open the workbook in a spreadsheet, recalculate it and save it.";
    }

    private BadRow bad(String text, String problem) {
        return new BadRow(column.name() + " is " + Texts.quote(text) + ", " + problem);
    }
}
