package org.stockline.planning.item;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Table;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** One figure that may stand in several columns, each for another unit of time, converted to days. */
public final class TimeUnitColumns {
    private static final List<String> UNITS = List.of("day", "week", "month", "year");
    private static final double[] DAYS = {1, 7, 365.0 / 12, 365};

    /** The words in a header for each of the units, and for two that no column counts in. */
    private static final List<Pattern> WORDS = Stream.of(
                    "days?|daily|tage?n?|jours?|d[ií]as?|giorni|dagen",
                    "weeks?|weekly|wks?|wochen?|semaines?|semanas?|settimane|weken",
                    "months?|monthly|mths?|monate?n?|mois|mes(es)?|mesi|maanden",
                    "years?|yearly|annual|yrs?|jahre?n?|années?|años?",
                    "hours?|hourly|hrs?|stunden?|heures?|horas?",
                    "quarters?|quarterly|qtrs?|quartal")
            .map(TimeUnitColumns::words)
            .toList();

    private static final List<String> NAMES_OF_WORDS = List.of("day", "week", "month", "year", "hour", "quarter");

    private static final Pattern WORKING_DAYS =
            words("(work(ing)?|business|bus\\.?)[ _-]?days?|wd|(arbeits|werk)tage?n?|werkdagen"
                    + "|jours? ouvr[ée]s?|d[ií]as? (h[áa]biles?|laborables?|[úu]teis)|giorni lavorativi");

    /** Five working days are a week. */
    private static final double WORKING_DAY = 7.0 / 5;

    /** How far two columns of one row may differ, as rounded conversions do. */
    private static final double AGREEMENT = 0.02;

    private static Pattern words(String choices) {
        return Pattern.compile("(?iu)(?<!\\p{L})(" + choices + ")(?!\\p{L})");
    }

    /** How a figure depends on its unit. */
    enum Scale {
        /** An amount per period. */
        RATE,
        /** The standard deviation of an amount per period: variances add over days. */
        RATE_SD,
        /** A length of time. */
        DURATION;

        /** Returns what converts a figure whose unit is so many days long. */
        double factor(double days) {
            return switch (this) {
                case RATE -> 1 / days;
                case RATE_SD -> 1 / Math.sqrt(days);
                case DURATION -> days;
            };
        }
    }

    /** The columns that are named {@code prefix} and a unit. */
    record Family(String prefix, Scale scale) {
        List<String> names() {
            return scale == Scale.DURATION
                    ? UNITS.subList(0, 3).stream()
                            .map(unit -> prefix + unit + "s")
                            .toList()
                    : UNITS.stream().map(unit -> prefix + unit).toList();
        }
    }

    private record Unit(NumberColumn column, double factor, int place, boolean inWorkingDays) {}

    private final Unit[] units;
    private final double fallback;
    private final List<String> names;

    TimeUnitColumns(Table table, Family family) {
        List<Unit> present = new ArrayList<>();
        this.names = family.names();
        double given = Double.NaN;
        String givenName = "";
        for (int i = 0; i < names.size(); i++) {
            NumberColumn column = table.numbers(names.get(i), NumberColumn.Kind.AMOUNT);
            boolean working = i == 0
                    && WORKING_DAYS.matcher(table.header().cell(column.index())).find();
            if (column.exists()) {
                present.add(new Unit(column, family.scale().factor(working ? WORKING_DAY : DAYS[i]), i, working));
            }
            if (!Double.isNaN(column.fallback())) {
                if (!givenName.isEmpty()) {
                    throw InvalidInputException.ofSetting(
                            InvalidInputException.Reason.BAD_VALUE,
                            "default",
                            "gives both " + givenName + " and " + column.name() + ". Keep one.");
                }
                given = column.fallback() * family.scale().factor(DAYS[i]);
                givenName = column.name();
            }
        }
        this.units = present.toArray(Unit[]::new);
        this.fallback = given;
    }

    /** Warns of a column that was mapped from a header which names working days, or another unit and not its own. */
    void checkHeaders(Table table, Consumer<Message> warnings) {
        for (Unit unit : units) {
            String header = table.header().cell(unit.column().index());
            if (unit.inWorkingDays()) {
                warnings.accept(
                        Message.of(
                                table.file().name() + ": " + Texts.quote(header)
                                        + " counts working days, so five of them were taken for seven days. If your week has more, convert the column and rename it."));
                continue;
            }
            for (int other = 0; other < WORDS.size(); other++) {
                if (WORDS.get(other).matcher(header).find()
                        && !WORDS.get(unit.place()).matcher(header).find()) {
                    warnings.accept(Message.of(
                            table.file().name() + ": " + Texts.quote(header) + " speaks of " + NAMES_OF_WORDS.get(other)
                                    + "s, but was read as " + unit.column().name() + ".",
                            other < names.size()
                                    ? Message.of(
                                            " If that is wrong, give ",
                                            Setting.of("column", names.get(other) + "=" + Texts.quote(header)),
                                            ".")
                                    : ""));
                    break;
                }
            }
        }
    }

    public boolean exists() {
        return units.length > 0;
    }

    /** Returns the row's own figure, or NaN. */
    double own(Row row) {
        double figure = Double.NaN;
        String source = "";
        for (Unit unit : units) {
            double value = unit.column().own(row) * unit.factor();
            if (Double.isNaN(figure)) {
                figure = value;
                source = unit.column().name();
            } else if (Math.abs(value - figure) > AGREEMENT * figure) {
                throw new BadRow(source + " and " + unit.column().name() + " disagree. Keep one.");
            }
        }
        return figure;
    }

    /** Returns the default, or NaN. */
    double fallback() {
        return fallback;
    }

    /** Returns the row's own figure, or else the default, or else NaN. */
    double value(Row row) {
        double own = own(row);
        return Double.isNaN(own) ? fallback : own;
    }
}
