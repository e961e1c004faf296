package org.stockline.planning.input.period;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stockline.planning.input.cell.DateParts;
import org.stockline.planning.input.cell.Dates;

/**
 * A cell of a column of years: 2024, 24, FY24 or 2024-25.
 *
 * @param year the first that it names
 */
public record YearLabel(int year, Kind kind) {
    /** Data frames write 2024.0, and spreadsheets 2,024. */
    private static final Pattern YEAR =
            Pattern.compile("(?i)(fy|cy)?[ _']?(\\d[.,]?\\d{3}|\\d\\d)(?:\\.0)?(?: ?[-/–] ?(\\d{4}|\\d\\d))?");

    /** What the label shows of the year's start. */
    public enum Kind {
        PLAIN,
        /** FY24 may start in 2023 or in 2024. */
        FISCAL,
        /** 2024-25 starts in 2024, in any month. */
        SPLIT
    }

    /** Reads a cell. */
    public static Optional<YearLabel> of(String text) {
        Matcher parts = YEAR.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int number = Integer.parseInt(parts.group(2).replace(",", "").replace(".", ""));
        int year = number < 100 ? DateParts.fullYear(number) : number;
        boolean split = parts.group(3) != null;
        if (!Dates.isPlausible(Dates.day(year, 1, 1))
                || (split && Integer.parseInt(parts.group(3)) % 100 != (year + 1) % 100)) {
            return Optional.empty();
        }
        return Optional.of(new YearLabel(
                year, split ? Kind.SPLIT : "fy".equalsIgnoreCase(parts.group(1)) ? Kind.FISCAL : Kind.PLAIN));
    }
}
