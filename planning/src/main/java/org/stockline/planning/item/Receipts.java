package org.stockline.planning.item;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.NumberColumn.Kind;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Finds how much of a purchase-order line is still to come. Systems write a date, a yes or no, or a quantity as received. */
final class Receipts {
    private static final String UNITS = "(qty|quantity|units)";
    private static final String OPEN = "(open|outstanding|remaining|pending|balance|due|toreceive|todeliver)";
    private static final String ARRIVED = "(received|recd|rcvd|delivered)";
    private static final UsualHeaders OPEN_QUANTITY = new UsualHeaders(
            "open_quantity",
            OPEN + UNITS + "|" + UNITS + OPEN + "|outstanding|remaining|stilltobedelivered" + UNITS + "?");
    private static final UsualHeaders RECEIVED_QUANTITY =
            new UsualHeaders("received_quantity", ARRIVED + UNITS + "|" + UNITS + ARRIVED);
    private static final UsualHeaders RECEIVED =
            new UsualHeaders("received", "(date|is|fully|completely)?" + ARRIVED + "(date|on)?");
    private static final UsualHeaders STATUS = new UsualHeaders("status", "(po|order|line)?(status|state)");

    private static final Setting RECEIVED_COLUMN = Setting.of("openOrders.column", "received_quantity=HEADER");

    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "x", "ja", "j", "wahr", "oui", "vrai", "si", "sí", "verdadero");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "f", "nein", "falsch", "non", "faux", "falso", "open", "pending", "notreceived");

    /** Odoo's "done" is not among them: it means that an order is locked. ERPNext's "To Bill" has arrived in full. */
    private static final Pattern CLOSED = Pattern.compile(
            "(finally|short)?closed(forreceiving)?|cancel(l?ed)?|void(ed)?|rejected|deleted|(fully)?(received|delivered)|completed?|tobill");

    /** A line with a status of neither kind counts as open, with a warning. */
    private static final Pattern STILL_OPEN = Pattern.compile(
            "|open|new|active|ordered|onorder|placed|sent|issued|released|approved|confirmed|acknowledged|purchase(order)?"
                    + "|pending.*|part.*|toreceive.*|notreceived|backorder(ed)?|shipped|intransit|late|overdue");

    /** What a cell under {@code received} says: the day of the receipt or {@link Dates#NONE}, and the units or NaN. */
    private record Receipt(boolean isClosed, int day, double units) {
        static final Receipt NONE = new Receipt(false, Dates.NONE, Double.NaN);
    }

    private final NumberColumn quantity;
    private final NumberColumn openQuantity;
    private final NumberColumn receivedQuantity;
    private final NumberColumn receivedAsNumber;
    private final Column received;
    private final Column status;
    private final Column ordered;
    private final long asOf;
    private final LineCount unknownStatus = new LineCount();
    private List<DateOrder> dateOrders = List.of();

    /** Whether {@code received} holds a quantity other than 0 and 1, which could both be flags. */
    private boolean countsUnits;

    Receipts(Table table, LocalDate asOf) {
        this.asOf = asOf.toEpochDay();
        this.ordered = table.column("ordered");
        this.quantity = table.numbers("quantity", Kind.AMOUNT);
        this.openQuantity =
                OPEN_QUANTITY.isAt(table, quantity.index()) ? quantity : OPEN_QUANTITY.numbers(table, Kind.AMOUNT);
        this.receivedQuantity = RECEIVED_QUANTITY.numbers(table, Kind.AMOUNT);
        this.received = RECEIVED.column(table);
        this.receivedAsNumber = table.numbers("received", Kind.AMOUNT);
        this.status = STATUS.column(table);
        this.countsUnits = RECEIVED_QUANTITY.isAt(table, received.index());
    }

    boolean hasQuantities() {
        return quantity.exists() || openQuantity.exists();
    }

    /** Reads the whole table for what single cells do not show. */
    void survey(Table table) throws IOException {
        dateOrders = table.dateOrders(ordered, received);
        if (received.exists()) {
            table.forEachRow(row -> {
                double units = receivedAsNumber.ownOrNaN(row);
                countsUnits |= units > 0 && units != 1 && !Dates.isPlausible(receiptDay(row));
            });
        }
    }

    int orderDay(Row row) {
        return Dates.read(ordered.text(row), dateOrders.get(0));
    }

    private int receiptDay(Row row) {
        return Dates.read(received.text(row), dateOrders.get(1));
    }

    /** Returns the quantity that was ordered, if the line has one beside what is open; or else NaN. */
    double orderedUnits(Row row) {
        return openQuantity.exists() ? Double.NaN : quantity.value(row);
    }

    /** Returns the units that were still to come on the as-of day, or NaN if the quantity is blank. */
    double toCome(Row row) {
        double units = unitsToCome(row);
        String word = Texts.key(status.text(row));
        if (units > 0
                && !STILL_OPEN.matcher(word).matches()
                && !CLOSED.matcher(word).matches()) {
            unknownStatus.add(row.line(), status.text(row));
        }
        return units;
    }

    /** Warns of the lines that {@link #toCome} has counted although their status does not say that they are open. */
    void reportUnknownStatus(String file, Setting where, Consumer<Message> warnings) {
        unknownStatus.report(
                warning -> warnings.accept(Message.of(warning, where, ".")),
                file + ": the status does not show whether goods are still to come on ",
                ". They were counted as on order. Leave out any that are not with ");
    }

    private double unitsToCome(Row row) {
        Receipt receipt = CLOSED.matcher(Texts.key(status.text(row))).matches()
                ? new Receipt(true, receiptDay(row), Double.NaN)
                : receipt(row);
        double arrived = receivedQuantity.own(row);
        arrived = Double.isNaN(arrived) ? receipt.units() : arrived;
        boolean isDated = Dates.isPlausible(receipt.day());
        double open = openQuantity.own(row);
        if (isDated && receipt.day() > asOf) {
            return Double.isNaN(open + arrived) ? quantity.value(row) : open + arrived;
        }
        if (receipt.isClosed()) {
            return 0;
        }
        if (!Double.isNaN(open)) {
            return open;
        }
        if (Double.isNaN(arrived)) {
            if (Texts.key(status.text(row)).startsWith("part")) {
                throw new BadRow(
                        "status is " + Texts.quote(status.text(row))
                                + ", but no column says how much has come. Name it with ",
                        RECEIVED_COLUMN,
                        ".");
            }
            return isDated ? 0 : quantity.value(row);
        }
        return Math.max(0, quantity.value(row) - arrived);
    }

    private Receipt receipt(Row row) {
        String text = received.text(row);
        String word = Texts.key(text);
        if (Dates.isBlank(text) || NO.contains(word)) {
            return Receipt.NONE;
        }
        if (YES.contains(word) || CLOSED.matcher(word).matches()) {
            return new Receipt(true, Dates.NONE, Double.NaN);
        }
        int day = receiptDay(row);
        double units = receivedAsNumber.ownOrNaN(row);
        if (Double.isNaN(units)) {
            if (day == Dates.NONE) {
                throw doubt(text, "which is no date, quantity, yes or no. Correct it.");
            }
            // An implausible date, such as 1900-01-01, stands for "not yet".
            return new Receipt(false, day, Double.NaN);
        }
        // 45981 may be a spreadsheet's date. Nothing arrives before its order, or far above its quantity.
        boolean mayBeDate = Dates.isPlausible(day) && day >= orderDay(row);
        if (mayBeDate && !(units <= 1.1 * quantity.value(row))) {
            return new Receipt(false, day, Double.NaN);
        }
        boolean mayBeYes =
                units == 1 && quantity.value(row) > 1 && !receivedQuantity.exists() && !openQuantity.exists();
        if (!countsUnits && (mayBeDate || mayBeYes)) {
            throw doubt(
                    text,
                    "which may be a quantity or " + (mayBeDate ? "a date" : "mean yes")
                            + ". Write it out; or, for a quantity, give ",
                    RECEIVED_COLUMN,
                    ".");
        }
        return new Receipt(false, Dates.NONE, units);
    }

    private static BadRow doubt(String text, Object... problem) {
        return new BadRow("received is " + Texts.quote(text) + ", ", Message.of(problem));
    }
}
