package org.stockline.planning.input.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.stockline.planning.table.DateOrder;

/** Dates as people write them, as days since 1970. A time of day is dropped. */
public final class Dates {
    /** What text that is no date gives. */
    public static final int NONE = Integer.MIN_VALUE;

    /** Day 0 of the serial numbers that spreadsheets count dates in. */
    private static final int SERIAL_ORIGIN = day(1899, 12, 30);

    private static final int FIRST_PLAUSIBLE = day(1971, 1, 1);
    private static final int LAST_PLAUSIBLE = day(2098, 12, 31);

    private Dates() {}

    /** Reads a date. The order matters only where the text itself does not show it. */
    public static int read(String text, DateOrder order) {
        return read(new DateParts(text), order);
    }

    /** The same, for a text that is split already. */
    public static int read(DateParts parts, DateOrder order) {
        int[] n = parts.numbers;
        if (!parts.valid || parts.marker != 0) {
            return NONE;
        }
        if (parts.month > 0) {
            if (parts.count != 2) {
                return NONE;
            }
            boolean yearFirst = parts.widths[0] == 4 || (order == DateOrder.YMD && parts.widths[1] != 4);
            return yearFirst ? day(parts.year(0), parts.month, n[1]) : day(parts.year(1), parts.month, n[0]);
        }
        if (parts.count == 1 && parts.widths[0] == 8) {
            return day(n[0] / 10_000, n[0] / 100 % 100, n[0] % 100);
        }
        if (parts.widths[0] == 5 && (parts.count == 1 || (parts.count == 2 && ".,".indexOf(parts.separator) >= 0))) {
            return SERIAL_ORIGIN + n[0];
        }
        if (parts.count != 3) {
            return NONE;
        }
        return switch (parts.widths[0] == 4 ? DateOrder.YMD : order) {
            case DMY -> day(parts.year(2), n[1], n[0]);
            case MDY -> day(parts.year(2), n[0], n[1]);
            case YMD -> parts.widths[2] > 2 ? NONE : day(parts.year(0), n[1], n[2]);
        };
    }

    /** Returns a day of the calendar, or {@link #NONE} if there is no such day. */
    public static int day(int year, int month, int day) {
        boolean exists = year > 0
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? (int) LocalDate.of(year, month, day).toEpochDay() : NONE;
    }

    /** Returns whether a cell says that there is no date: it is blank, NULL or the like, or zeros as in 0000-00-00. */
    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("0 -/.:".indexOf(text.charAt(i)) < 0) {
                return BlankMarks.isBlank(text);
            }
        }
        return true;
    }

    /** Returns false for dates such as 1900-01-01, 1970-01-01 and 9999-12-31, which systems write for "unknown". */
    public static boolean isPlausible(int day) {
        return day >= FIRST_PLAUSIBLE && day <= LAST_PLAUSIBLE;
    }

    /** Returns the Monday on or before a day. Day 0 was a Thursday. */
    public static int monday(int day) {
        return day - Math.floorMod(day + 3, 7);
    }

    /** Returns a day as 2024-01-31. */
    public static String show(int day) {
        return LocalDate.ofEpochDay(day).toString();
    }
}
