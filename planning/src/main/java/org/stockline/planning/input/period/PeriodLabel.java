package org.stockline.planning.input.period;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.input.cell.DateParts;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.table.DateOrder;

/**
 * A text that may name a period. Many leave something open, which only the whole run of labels settles.
 *
 * @param first the year, or the number that each kind names first
 * @param second the other number, if there is one
 * @param length the unit, where the text names it
 */
public record PeriodLabel(
        String text,
        Kind kind,
        int first,
        int second,
        @Nullable PeriodLength length) {
    private static final int LONGEST = 64;
    private static final int MOST_WEEKS = 53;

    private static final String UNIT =
            "(?<unit>d|day|tag|w|wk|week|cw|kw|woche|semaine|semana|m|mo|mth|month|monat|mois"
                    + "|mes|q|qtr|quarter|y|yr|year|p|per|period|periode|t|n)";
    private static final String LATEST = "(?:latest|last|current|this)";
    private static final Pattern NUMBERED = Pattern.compile("(?:" + UNIT + "(?<joint>[ ._#]*|-))?(?<number>\\d{1,4})");
    private static final Pattern COUNTED_BACK =
            Pattern.compile("(?:" + LATEST + "[ _]?)?" + UNIT + "?[ _]*(?:(?:[-−–]|minus)[ _]*(?<number>\\d{1,4}))?");
    private static final Pattern WEEK_OF =
            Pattern.compile("(?i)(w/?[ce]|(week|wk|month) (commencing|beginning|starting|ending|ended|of))[ .:]+");
    private static final Pattern RANGE = Pattern.compile("(?i) (?:-|–|to|bis) |–|\\.\\.");
    private static final Pattern AGO = Pattern.compile("(?<number>\\d{1,4}) " + UNIT + "s? ago");
    private static final Pattern YEAR = Pattern.compile("(?:fy|cy|year|jahr)?[ _]?(\\d{4})|(?:fy|cy)[ _']?(\\d\\d)");
    private static final Pattern ACCOUNTING_PERIOD = Pattern.compile(
            "(?:fy ?)?(\\d{4})[ ._/-]*p(?:eriod)?[ _]?(\\d\\d?)|p(?:eriod)?[ _]?(\\d\\d?)[ ._/-]+(?:fy ?)?(\\d{4})");

    /** How the period is named. */
    public enum Kind {
        /** A whole date, which may need an order of day and month. */
        DATE,
        /** A year, and the number of a week, month or quarter in it: 2025-W05, January 2025, or just 202505. */
        IN_YEAR,
        /** A month, and a number that is a year or a day: Jan 25. */
        MONTH_AND_NUMBER,
        /** A month alone. */
        MONTH_NAME,
        /** Two short numbers: 01/25. */
        PAIR,
        /** W1, Period 7, or just 7. */
        NUMBERED,
        /** So many periods before the latest: "last -1". */
        COUNTED_BACK,
        /** 2024 or FY24. */
        YEAR;

        /** Returns whether such a header can hardly be anything else, as W1 can be a warehouse. */
        public boolean isPlain() {
            return this == DATE || this == IN_YEAR || this == MONTH_AND_NUMBER || this == MONTH_NAME;
        }
    }

    /** Reads a header or a cell. */
    public static Optional<PeriodLabel> of(String text) {
        if (text.isEmpty() || text.length() > LONGEST) {
            return Optional.empty();
        }
        Matcher week = WEEK_OF.matcher(text);
        if (week.lookingAt()) {
            Optional<PeriodLabel> date = of(text.substring(week.end())).filter(rest -> rest.length == null);
            if (date.isPresent()) {
                return date;
            }
        }
        Matcher range = RANGE.matcher(text);
        if (range.find() && isDate(text.substring(0, range.start())) && isDate(text.substring(range.end()))) {
            return Optional.of(new PeriodLabel(text.substring(0, range.start()), Kind.DATE, 0, 0, null));
        }
        DateParts parts = new DateParts(text);
        PeriodLabel label = parts.valid ? ofCalendar(text, parts) : null;
        return Optional.ofNullable(label != null ? label : ofCount(text, text.toLowerCase(Locale.ROOT)));
    }

    private static boolean isDate(String text) {
        DateParts parts = new DateParts(text);
        return Stream.of(DateOrder.values()).anyMatch(order -> Dates.isPlausible(Dates.read(parts, order)));
    }

    private static @Nullable PeriodLabel ofCalendar(String text, DateParts parts) {
        int[] n = parts.numbers;
        if (parts.marker != 0) {
            return parts.count == 2 && parts.month == 0 && parts.markerAt < 2
                    ? inYear(text, parts.year(1 - parts.markerAt), n[parts.markerAt], unit("" + parts.marker))
                    : null;
        }
        if (isDate(text)) {
            return new PeriodLabel(text, Kind.DATE, 0, 0, null);
        }
        if (parts.month > 0) {
            if (parts.count == 0) {
                return new PeriodLabel(text, Kind.MONTH_NAME, parts.month, 0, PeriodLength.MONTH);
            }
            if (parts.count == 1 && parts.widths[0] <= 2) {
                return new PeriodLabel(text, Kind.MONTH_AND_NUMBER, parts.month, n[0], null);
            }
            return parts.count == 1 ? inYear(text, parts.year(0), parts.month, PeriodLength.MONTH) : null;
        }
        if (parts.count == 1 && parts.widths[0] == 6) {
            PeriodLabel yearFirst = inYear(text, n[0] / 100, n[0] % 100, null);
            return yearFirst != null ? yearFirst : inYear(text, n[0] % 10_000, n[0] / 10_000, null);
        }
        if (parts.count == 2 && (parts.widths[0] == 4 || parts.widths[1] == 4)) {
            return parts.widths[0] == 4 ? inYear(text, n[0], n[1], null) : inYear(text, n[1], n[0], null);
        }
        boolean isPair = parts.count == 2 && parts.widths[0] <= 2 && parts.widths[1] <= 2;
        return isPair ? new PeriodLabel(text, Kind.PAIR, n[0], n[1], null) : null;
    }

    private static @Nullable PeriodLabel ofCount(String text, String lower) {
        Matcher match = YEAR.matcher(lower);
        if (match.matches()) {
            int year = match.group(1) != null
                    ? Integer.parseInt(match.group(1))
                    : DateParts.fullYear(Integer.parseInt(match.group(2)));
            if (Dates.isPlausible(Dates.day(year, 1, 1))) {
                return new PeriodLabel(text, Kind.YEAR, year, 0, PeriodLength.YEAR);
            }
        }
        match = ACCOUNTING_PERIOD.matcher(lower);
        if (match.matches()) {
            boolean yearFirst = match.group(1) != null;
            int year = Integer.parseInt(match.group(yearFirst ? 1 : 4));
            return inYear(text, year, Integer.parseInt(match.group(yearFirst ? 2 : 3)), null);
        }
        match = NUMBERED.matcher(lower);
        // M-1 is a month ago, but Week-1 is the first week.
        if (match.matches()
                && !("-".equals(match.group("joint")) && match.group("unit").length() == 1)) {
            return counted(text, Kind.NUMBERED, match);
        }
        match = COUNTED_BACK.matcher(lower);
        if (!match.matches()) {
            match = AGO.matcher(lower);
        }
        return match.matches() && lower.chars().anyMatch(Character::isLetterOrDigit)
                ? counted(text, Kind.COUNTED_BACK, match)
                : null;
    }

    private static PeriodLabel counted(String text, Kind kind, Matcher match) {
        String number = match.group("number");
        return new PeriodLabel(text, kind, number == null ? 0 : Integer.parseInt(number), 0, unit(match.group("unit")));
    }

    private static @Nullable PeriodLength unit(@Nullable String word) {
        return switch (word == null ? "" : word) {
            case "d", "day", "tag" -> PeriodLength.DAY;
            case "w", "wk", "week", "cw", "kw", "woche", "semaine", "semana" -> PeriodLength.WEEK;
            case "m", "mo", "mth", "month", "monat", "mois", "mes" -> PeriodLength.MONTH;
            case "q", "qtr", "quarter" -> PeriodLength.QUARTER;
            case "y", "yr", "year" -> PeriodLength.YEAR;
            default -> null;
        };
    }

    private static @Nullable PeriodLabel inYear(String text, int year, int number, @Nullable PeriodLength length) {
        boolean mayBeWeek = length == null || length == PeriodLength.WEEK;
        int most = mayBeWeek ? MOST_WEEKS : length == PeriodLength.MONTH ? 12 : length == PeriodLength.QUARTER ? 4 : 0;
        return Dates.isPlausible(Dates.day(year, 1, 1)) && number >= (mayBeWeek ? 0 : 1) && number <= most
                ? new PeriodLabel(text, Kind.IN_YEAR, year, number, length)
                : null;
    }

    /** Returns whether the second number may be the next year, as in 2024-25. */
    public boolean mayBeFiscalYear() {
        return kind == Kind.IN_YEAR && length == null && second == (first + 1) % 100;
    }

    /** Returns whether this is a ledger's period, such as 2025 P03. */
    boolean isAccountingPeriod() {
        return kind == Kind.IN_YEAR
                && length == null
                && text.toLowerCase(Locale.ROOT).contains("p");
    }

    /** Returns a month's name or a numbered period as one of this year, and any other label, or all for year 0, as it is. */
    public PeriodLabel inYear(int year) {
        PeriodLabel dated = kind == Kind.MONTH_NAME || kind == Kind.NUMBERED
                ? inYear(text + " " + year, year, first, length)
                : null;
        return dated == null ? this : dated;
    }

    /**
     * Returns whether two cells, one above the other, are the header of a period, and not a header and its first value.
     *
     * @param spans whether the upper cell stands over earlier columns too
     */
    public static boolean formsHeader(String upper, String lower, boolean spans) {
        Optional<PeriodLabel> above = of(upper);
        Optional<PeriodLabel> below = of(lower);
        if (lower.chars().allMatch(c -> Character.isDigit(c) || c == '.' || c == ',')) {
            return spans && below.isPresent();
        }
        boolean isWord = Character.isLetter(lower.charAt(0)) && !BlankMarks.isBlank(lower);
        return (spans && below.isPresent()) || (above.isPresent() && isWord);
    }
}
