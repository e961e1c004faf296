package org.stockline.planning.item;

import java.io.IOException;
import java.time.LocalDate;
import java.util.OptionalLong;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** A column of days on which something ends. A blank, or a date such as 9999-12-31, means that it does not. */
public record EndDates(Column column, DateOrder order, LocalDate asOf) {
    /** Reads the whole column, if there is one, for the order of day and month. */
    static EndDates of(Table table, Column column, LocalDate asOf) throws IOException {
        return new EndDates(column, column.exists() ? table.dateOrders(column).get(0) : DateOrder.YMD, asOf);
    }

    /** Returns the days on which the items' sales end. */
    public static EndDates ofSales(ItemColumns items, LocalDate asOf) throws IOException {
        return of(items.table, items.lastDay, asOf);
    }

    /** Returns the days from {@code asOf} to the row's day, which are negative once that has passed. */
    OptionalLong daysLeft(Row row) {
        String text = column.text(row);
        if (Dates.isBlank(text)) {
            return OptionalLong.empty();
        }
        int day = Dates.read(text, order);
        if (day == Dates.NONE) {
            throw new BadRow(column.name() + " is " + Texts.quote(text)
                    + ", which is no date. Write it as 2025-12-31, or leave it blank.");
        }
        return Dates.isPlausible(day) ? OptionalLong.of(day - asOf.toEpochDay()) : OptionalLong.empty();
    }
}
