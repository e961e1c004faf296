package org.stockline.planning.history;

import java.io.IOException;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.Qualifier;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.input.period.PeriodLabel.Kind;
import org.stockline.planning.input.period.PeriodLength;
import org.stockline.planning.input.period.YearLabel;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** The date or period of a sales line, joined with its year and its month where those stand in columns of their own. */
final class SalesDates {
    private static final Pattern FISCAL_HEADER =
            Pattern.compile("fy|(fiscal|financial|geschäfts).*|ejercicio|exercice");
    private static final Pattern NUMBER_WORD = Pattern.compile("(no|nr|num|number)$");
    static final Column ABSENT = new Column("", -1, "");

    private final Column date;

    /** What the header says that bare numbers count. */
    private final @Nullable PeriodLength unit;

    private final Column month;
    private final Column year;
    private final Consumer<Message> warnings;
    private final FiscalYears fiscalYears = new FiscalYears();
    private final Set<YearLabel.Kind> kinds = EnumSet.noneOf(YearLabel.Kind.class);

    /** Whether the number in each "Jan 25" is the year's, or in each "01-Jan" the month's, and so no day. */
    private boolean numbersAreYears = true;

    private boolean numbersAreMonths = true;
    private boolean countsMonths = true;
    private int firstMonth = 1;

    SalesDates(Table table, Column date, Consumer<Message> warnings) throws IOException {
        this.date = date;
        this.warnings = warnings;
        String header = NUMBER_WORD
                .matcher(Texts.key(table.header().cell(date.index())))
                .replaceFirst("");
        this.unit = PeriodLabel.of(header).map(PeriodLabel::length).orElse(null);
        List<PeriodLabel> sample = table.sample(date.index()).stream()
                .flatMap(text -> lackingYear(text).stream())
                .toList();
        boolean lacksYears = !sample.isEmpty();
        // "Jan 25" may have its year already, so it takes none from a column that is known only by its values.
        boolean mayGuess = sample.stream().noneMatch(SalesDates::hasTwoParts);
        this.month = lacksYears && unit == PeriodLength.DAY
                ? table.qualifiers(Qualifier.MONTH).stream()
                        .findFirst()
                        .map(table::use)
                        .orElse(ABSENT)
                : ABSENT;
        this.year = lacksYears || table.column("year").exists() ? yearColumn(table, mayGuess, warnings) : ABSENT;
        if (lacksYears && year.exists()) {
            table.forEachRow(this::survey);
            if (numbersAreYears && !month.exists()) {
                // The dates need no year from elsewhere.
                kinds.clear();
            }
            settleFirstMonth(table);
        }
    }

    /**
     * Returns the column of years, which may be absent. A pivot table prints each year only once.
     *
     * @param mayGuess whether its values alone may show it
     */
    static Column yearColumn(Table table, boolean mayGuess, Consumer<Message> warnings) {
        Column year = table.column("year");
        if (!year.exists()) {
            year = table.qualifiers(Qualifier.YEAR).stream()
                    .filter(column -> mayGuess || Qualifier.YEAR.isNamedBy(column.name()))
                    .filter(column -> table.sample(column.index()).stream()
                            .anyMatch(cell -> YearLabel.of(cell).isPresent()))
                    .findFirst()
                    .map(table::use)
                    .orElse(ABSENT);
            if (year.exists() && !Qualifier.YEAR.isNamedBy(year.name())) {
                warnings.accept(Message.of(
                        table.file().name() + ": the years were read from " + Texts.quote(year.name())
                                + ". If that is wrong, give ",
                        table.setting("column", "year=HEADER"),
                        "."));
            }
        }
        if (year.index() >= 0 && year.fallback().isEmpty()) {
            table.fillDown(year);
        }
        return year;
    }

    private static Optional<PeriodLabel> lackingYear(String text) {
        return PeriodLabel.of(text).filter(label -> switch (label.kind()) {
            case NUMBERED, MONTH_NAME, MONTH_AND_NUMBER, PAIR -> true;
            default -> false;
        });
    }

    private static boolean hasTwoParts(PeriodLabel label) {
        return label.kind() == Kind.MONTH_AND_NUMBER || label.kind() == Kind.PAIR;
    }

    private void survey(Row row) {
        PeriodLabel label = lackingYear(withinYear(row)).orElse(null);
        YearLabel own = YearLabel.of(year.text(row)).orElse(null);
        if (label == null || own == null) {
            return;
        }
        kinds.add(own.kind());
        int offset = Math.floorMod(label.second() - own.year(), 100);
        if (hasTwoParts(label)) {
            // A fiscal year reaches into the calendar year before or after its own.
            numbersAreYears &=
                    offset <= 1 || offset == 99 || (label.kind() == Kind.PAIR && label.first() == own.year() % 100);
            numbersAreMonths &= label.first() == label.second();
        } else {
            numbersAreYears = false;
        }
        countsMonths &= label.kind() != Kind.PAIR
                && label.first() >= 1
                && label.first() <= 12
                && (label.length() == null || label.length() == PeriodLength.MONTH);
        if (countsMonths) {
            fiscalYears.add(own.year(), label.first());
        }
    }

    private void settleFirstMonth(Table table) {
        if (!countsMonths || kinds.isEmpty()) {
            return;
        }
        String header = table.header().cell(year.index());
        OptionalInt found = fiscalYears.firstMonth();
        boolean isFiscal = !kinds.equals(Set.of(YearLabel.Kind.PLAIN))
                || FISCAL_HEADER.matcher(Texts.key(header)).matches();
        String place = table.file().name() + ": the years under " + Texts.quote(header);
        String fix = " Write each month with its calendar year, as in 2025-01.";
        if (isFiscal) {
            firstMonth = found.orElse(1);
        }
        if (isFiscal && found.isEmpty()) {
            warnings.accept(Message.of(
                    place + " do not show in which month they start, so the months may be out of order." + fix));
        } else if (!isFiscal && fiscalYears.closesGaps(found.orElse(1))) {
            warnings.accept(Message.of(place
                    + " leave months without lines, as fiscal years would. If they are fiscal, every rate is too low."
                    + fix));
        }
    }

    /** Returns whether the joined periods are those of the calendar, and not only in the right order. */
    boolean areInCalendar() {
        return kinds.isEmpty() || kinds.equals(Set.of(firstMonth == 1 ? YearLabel.Kind.PLAIN : YearLabel.Kind.SPLIT));
    }

    boolean hasYears() {
        return year.exists();
    }

    private String withinYear(Row row) {
        String text = date.text(row);
        if (text.isEmpty() || text.length() > 2 || !Texts.allDigits(text)) {
            return text;
        }
        if (month.exists()) {
            String name = month.text(row);
            boolean isNumber = name.matches("0?[1-9]|1[012]");
            return text + " " + (isNumber ? Month.of(Integer.parseInt(name)).name() : name);
        }
        return unit == PeriodLength.WEEK ? "W" + text : unit == PeriodLength.QUARTER ? "Q" + text : text;
    }

    /** Returns the line's date or period as one text. */
    String of(Row row) {
        String text = withinYear(row);
        PeriodLabel label = kinds.isEmpty() ? null : lackingYear(text).orElse(null);
        if (label == null) {
            return text;
        }
        YearLabel own = YearLabel.of(year.text(row)).orElse(null);
        if (own == null) {
            return text + " (year: " + year.text(row) + ")";
        }
        int calendarYear = own.year() + (firstMonth > 1 && label.first() < firstMonth ? 1 : 0);
        if (label.kind() == Kind.PAIR) {
            return text + (text.endsWith(".") ? "" : text.contains(".") ? "." : "/") + calendarYear;
        }
        if (label.kind() == Kind.MONTH_AND_NUMBER) {
            return calendarYear + "-" + label.first() + (numbersAreMonths ? "" : "-" + label.second());
        }
        return calendarYear + "-" + text;
    }
}
