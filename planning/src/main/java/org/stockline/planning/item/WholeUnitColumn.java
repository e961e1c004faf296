package org.stockline.planning.item;

import java.math.RoundingMode;
import org.stockline.api.Policy;
import org.stockline.api.error.Require;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Table;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.source.Row;

/** A quantity that systems keep with decimals, and that a policy needs in whole units. */
public record WholeUnitColumn(NumberColumn numbers) {
    /** How far from a whole number a spreadsheet's own arithmetic can leave one. */
    private static final double NOISE = 1e-9;

    static WholeUnitColumn of(Table table, String name, NumberColumn.Kind kind) {
        return new WholeUnitColumn(table.numbers(name, kind));
    }

    public boolean exists() {
        return numbers.exists();
    }

    /** Returns the row's whole number, or NaN. A fraction is rounded to its floor or ceiling, with a note. */
    double read(Row row, RoundingMode rounding, ItemBuilder item) {
        double value = numbers.value(row);
        if (Math.abs(value) > (double) Policy.MAX_LEVEL) {
            throw new BadRow(
                    numbers.name() + " is " + Require.show(value) + ", which is too large to be meant. Is it a code?");
        }
        if (!(Math.abs(value - Math.rint(value)) > NOISE)) {
            return Math.rint(value);
        }
        double whole = rounding == RoundingMode.CEILING ? Math.ceil(value) : Math.floor(value);
        item.addNote(
                ItemNote.Kind.REMARK_IF_DEMAND,
                Cause.FIGURE_REPLACED,
                numbers.name() + " " + Require.show(value) + " was rounded " + (whole > value ? "up" : "down") + " to "
                        + (long) whole + ".");
        return whole;
    }
}
