package org.stockline.planning.item;

import java.time.LocalDate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.Qualifier;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Finds the lots and bins that are listed as stock but may not be issued: those that are blocked or have expired. */
final class UnusableLots {
    static final String EXPIRY_HEADERS = "(expiry|expiration|bestbefore)(date)?";

    private static final UsualHeaders EXPIRY = new UsualHeaders("expiry", EXPIRY_HEADERS);
    private static final Pattern BLOCKED = Pattern.compile(
            "blocked.*|gesperrt|quarantine.*|(on|qc|qa)?hold|damaged?|defective|expired|rejected|scrap(ped)?|(in|quality)?inspection");

    private final int[] labels;
    private final int[] expiries;
    private final long asOf;

    /** Looks at the columns of lots, which stand at {@code lots}, and at any of a status or a type. */
    UnusableLots(Table table, int[] lots, LocalDate asOf) {
        this.labels = IntStream.concat(
                        IntStream.of(lots),
                        table.qualifiers(Qualifier.MOVEMENT).stream().mapToInt(Column::index))
                .toArray();
        this.expiries =
                IntStream.of(lots).filter(place -> EXPIRY.isAt(table, place)).toArray();
        this.asOf = asOf.toEpochDay();
    }

    boolean usesDates() {
        return expiries.length > 0;
    }

    /** Returns what is wrong with the line's lot, such as {@code is marked "Blocked"}; or an empty string. */
    String faultOf(Row row) {
        for (int place : labels) {
            if (BLOCKED.matcher(Texts.key(row.cell(place))).matches()) {
                return "is marked " + Texts.quote(row.cell(place));
            }
        }
        for (int place : expiries) {
            if (hasPassed(row.cell(place))) {
                return "expired on " + row.cell(place);
            }
        }
        return "";
    }

    /** A date has passed only if it has in each order of day and month in which it can be read. */
    private boolean hasPassed(String date) {
        return Stream.of(DateOrder.values())
                        .mapToInt(order -> Dates.read(date, order))
                        .filter(Dates::isPlausible)
                        .max()
                        .orElse(Integer.MAX_VALUE)
                < asOf;
    }
}
