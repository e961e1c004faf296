package org.stockline.planning.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.cell.Numbers;
import org.stockline.planning.table.DecimalMark;
import org.stockline.tables.cell.Texts;

/** Warns where a currency, a unit or a type of movement shows that a table's numbers are not all what they were read as. */
public record QualifierChecks(Table table) {
    private static final List<String> MONEY =
            List.of("unit_cost", "holding_cost_per_year", "order_cost", "lost_sale_cost", "min_order_value");
    private static final Map<String, String> CURRENCY_CODES =
            Map.of("€", "EUR", "£", "GBP", "$", "USD", "US$", "USD", "¥", "JPY");

    /** Checks the columns that qualify prices and lead times. The named columns must have been taken. */
    public void ofItems() {
        if (MONEY.stream().anyMatch(this::has)) {
            for (Column column : table.qualifiers(Qualifier.CURRENCY)) {
                currencies(column, cell -> Numbers.currency(cell.toUpperCase(Locale.ROOT)));
            }
        }
        if (has("unit_cost")) {
            for (Column column : table.qualifiers(Qualifier.PRICE_UNIT)) {
                check(
                        column,
                        QualifierChecks::factor,
                        values -> true,
                        "but every unit_cost was taken for the price of one unit. Divide the prices first.");
            }
        }
        if (Stream.of("days", "weeks", "months").anyMatch(unit -> has("lead_time_" + unit))) {
            for (Column column : table.qualifiers(Qualifier.TIME_UNIT)) {
                check(
                        column,
                        cell -> cell.toLowerCase(Locale.ROOT),
                        values -> !values.stream().allMatch(this::isUnitOfLeadTime),
                        "but every lead time was read in the unit of its column. If it counts in these, convert it first.");
            }
        }
    }

    private boolean isUnitOfLeadTime(String word) {
        String unit = word.replaceFirst("^calendar ", "")
                .replaceFirst("^tage?$", "day")
                .replaceFirst("s$", "");
        return has("lead_time_" + unit + "s");
    }

    /** Checks the columns that qualify the quantities of lines. */
    public void ofLines() {
        for (Column column : table.qualifiers(Qualifier.PACK)) {
            check(
                    column,
                    QualifierChecks::factor,
                    values -> true,
                    "but every quantity was taken for single units. If they count packs, multiply them first.");
        }
        for (Column column : table.qualifiers(Qualifier.MOVEMENT)) {
            boolean isNamed = Qualifier.MOVEMENT.isNamedBy(column.name());
            // Whoever has chosen lines by this column knows what it holds.
            if (!table.hasConditionOn(column)) {
                check(
                        column,
                        cell -> cell,
                        values ->
                                values.size() > 1 && (isNamed || values.stream().anyMatch(Qualifier.MOVEMENT::isValue)),
                        "but all lines were read alike. Leave out those that do not count with ",
                        table.setting("where", Texts.quote(column.name() + "!=VALUE")),
                        ".");
            }
        }
    }

    /** Checks that the rows of a table, whose periods have no years, are not those of several years. */
    public void ofUndatedPeriods() {
        for (Column column : table.qualifiers(Qualifier.YEAR)) {
            if (Qualifier.YEAR.isNamedBy(column.name())) {
                check(
                        column,
                        cell -> cell,
                        values -> values.size() > 1,
                        "but each row was planned by itself. If an item has a row for each year, give the file as ",
                        Setting.of("sales", "FILE"),
                        ".");
            }
        }
    }

    /** The signs of currencies are dropped as amounts are read. */
    void currencies(Column column, UnaryOperator<String> currency) {
        table.check(new ValueCheck(column.index(), currency, signs -> {
            List<String> codes = signs.stream()
                    .map(sign -> CURRENCY_CODES.getOrDefault(sign, sign))
                    .distinct()
                    .sorted()
                    .toList();
            return codes.size() < 2
                    ? Optional.empty()
                    : Optional.of(Message.of(table.file().name() + ": " + column.name() + " mixes the currencies "
                            + Texts.list(codes, 6) + ", which were all taken for one. Convert them first."));
        }));
    }

    private boolean has(String name) {
        return table.column(name).index() >= 0;
    }

    /** Returns a cell that may hold a number above 1, or else an empty string. */
    private static String factor(String cell) {
        return Numbers.read(cell, DecimalMark.POINT) > 1 || Numbers.read(cell, DecimalMark.COMMA) > 1 ? cell : "";
    }

    private void check(Column column, UnaryOperator<String> reading, Predicate<List<String>> matter, Object... advice) {
        table.check(new ValueCheck(
                column.index(),
                reading,
                values -> values.isEmpty() || !matter.test(values)
                        ? Optional.empty()
                        : Optional.of(Message.of(
                                table.file().name() + ": the column " + Texts.quote(column.name()) + " holds "
                                        + Texts.list(
                                                values.stream()
                                                        .map(Texts::quote)
                                                        .toList(),
                                                6) + ", ",
                                Message.of(advice)))));
    }
}
