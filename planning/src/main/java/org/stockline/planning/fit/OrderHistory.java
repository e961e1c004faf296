package org.stockline.planning.fit;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** The distinct deliveries and open orders in a table of purchase-order lines. */
final class OrderHistory {
    private static final String ALL_SUPPLIERS = "All suppliers";

    /** What lines must agree in to be one delivery; {@code received} is {@link Dates#NONE} while it is open. */
    private record Delivery(SupplierOrders orders, String order, int ordered, int received) {}

    private final Table table;
    private final Column ordered;
    private final Column received;
    private final Column supplier;
    private final Column order;
    private final List<DateOrder> dateOrders;
    private final MemoryBudget budget;
    private final Set<Delivery> seen = new HashSet<>();
    private final Map<String, SupplierOrders> bySupplier = new TreeMap<>();
    private final SupplierOrders all = new SupplierOrders(ALL_SUPPLIERS);
    private final Map<SkipReason, LineCount> skipped = new EnumMap<>(SkipReason.class);
    private final LineCount veryLong = new LineCount();
    private final LineCount future = new LineCount();
    private final @Nullable LocalDate givenAsOf;
    private final SameDay sameDay;
    private final Consumer<Message> warnings;
    private final long today = LocalDate.now(ZoneOffset.UTC).toEpochDay() + 1;
    private int latest = Dates.NONE;
    private long lines;
    private boolean placeholderReceipt;

    static Schema schema() {
        return Schema.create()
                .add("ordered", "order date", "date ordered", "po date", "created", "po sent to vendor date")
                .add(
                        "received",
                        "receipt date",
                        "date received",
                        "delivered",
                        "delivery date",
                        "delivered to client date")
                .add("supplier", "vendor", "vendor name", "supplier name")
                .add("order", "po", "po number", "po no", "po so", "order number", "order no", "purchase order");
    }

    OrderHistory(Table table, @Nullable LocalDate asOf, SameDay sameDay, Consumer<Message> warnings)
            throws IOException {
        this.sameDay = sameDay;
        this.warnings = warnings;
        this.table = table;
        this.givenAsOf = asOf;
        this.ordered = table.column("ordered");
        this.received = table.column("received");
        this.supplier = table.column("supplier");
        this.order = table.column("order");
        table.needs()
                .unless(ordered.exists(), "order date", "", "ordered")
                .unless(received.exists(), "date of receipt", "", "received")
                .check();
        table.reportUnused();
        this.dateOrders = table.dateOrders(ordered, received);
        this.budget = new MemoryBudget(table.file().name(), "distinct deliveries");
        table.forEachRow(row -> {
            lines++;
            SkipReason reason = take(row);
            if (reason != null) {
                skip(reason, reason == SkipReason.MALFORMED_LINE ? "" : supplierOf(row))
                        .add(row.line(), evidence(reason, row));
            }
        });
        if (table.linesLeftOut() > 0) {
            lines += table.linesLeftOut();
            all.addSkipped(SkipReason.FILTERED_OUT, table.linesLeftOut());
        }
        seen.forEach(this::observe);
        all.sort();
        bySupplier().forEach(SupplierOrders::sort);
        if (all.delivered() == 0) {
            throw nothingDelivered();
        }
        warnOfLines();
        warnOfSuppliers();
    }

    private @Nullable SkipReason take(Row row) {
        if (!table.misalignment(row).isEmpty()) {
            return SkipReason.MALFORMED_LINE;
        }
        int from = Dates.read(ordered.text(row), dateOrders.get(0));
        boolean open = Dates.isBlank(received.text(row));
        int to = open ? Dates.NONE : Dates.read(received.text(row), dateOrders.get(1));
        String name = supplierOf(row);
        if (from == Dates.NONE) {
            return SkipReason.NO_ORDER_DATE;
        }
        if (!open && to == Dates.NONE) {
            return SkipReason.UNREADABLE_RECEIPT_DATE;
        }
        if (!Dates.isPlausible(from) || (!open && !Dates.isPlausible(to))) {
            placeholderReceipt |= Dates.isPlausible(from);
            return SkipReason.IMPLAUSIBLE_DATE;
        }
        if (name.isEmpty()) {
            return SkipReason.NO_SUPPLIER;
        }
        int last = Math.max(from, to);
        latest = Math.max(latest, last);
        if (isFuture(last)) {
            future.add(row.line(), Dates.show(last));
        }
        if (!open && (to < from || (to == from && sameDay == SameDay.SKIP))) {
            return to < from ? SkipReason.NEGATIVE_LEAD_TIME : SkipReason.ZERO_LEAD_TIME;
        }
        if (!open && SupplierOrders.isImplausiblyLong(to - from)) {
            veryLong.add(row.line(), (to - from) + " days");
        }
        String number = order.text(row);
        if (!seen.add(new Delivery(ordersOf(name), number, from, to))) {
            return SkipReason.SAME_DELIVERY;
        }
        budget.spend(140 + 2L * number.length());
        return null;
    }

    private SupplierOrders ordersOf(String name) {
        return bySupplier.computeIfAbsent(name, any -> {
            // Its fits are held too.
            budget.spend(2000 + 2L * name.length());
            return new SupplierOrders(name);
        });
    }

    private String supplierOf(Row row) {
        return supplier.exists() ? supplier.text(row) : ALL_SUPPLIERS;
    }

    private void observe(Delivery delivery) {
        boolean open = delivery.received() == Dates.NONE;
        int days = (open ? asOfDay() : delivery.received()) - delivery.ordered();
        if (open && days <= 0) {
            skip(SkipReason.OPEN_WITHOUT_AGE, delivery.orders().supplier()).add(0, "");
            return;
        }
        for (SupplierOrders orders : List.of(all, delivery.orders())) {
            if (open) {
                orders.addOpenOrder(days);
            } else {
                orders.addDelivery(days, isFuture(delivery.received()));
            }
        }
    }

    private boolean isFuture(int day) {
        return day > (givenAsOf == null ? today : givenAsOf.toEpochDay());
    }

    private int asOfDay() {
        return givenAsOf == null ? latest : Math.toIntExact(givenAsOf.toEpochDay());
    }

    /** Counts a skipped line, also for its supplier unless the name is empty, and returns where to put the evidence. */
    private LineCount skip(SkipReason reason, String name) {
        all.addSkipped(reason, 1);
        if (!name.isEmpty()) {
            ordersOf(name).addSkipped(reason, 1);
        }
        return skipped.computeIfAbsent(reason, any -> new LineCount());
    }

    private String evidence(SkipReason reason, Row row) {
        return switch (reason) {
            case NO_ORDER_DATE -> ordered.text(row);
            case UNREADABLE_RECEIPT_DATE -> received.text(row);
            case IMPLAUSIBLE_DATE, NEGATIVE_LEAD_TIME -> ordered.text(row) + " to " + received.text(row);
            default -> "";
        };
    }

    private InvalidInputException nothingDelivered() {
        StringJoiner why = new StringJoiner("; ", " Skipped: ", ".").setEmptyValue("");
        skipped.forEach((reason, count) -> why.add(reason.description() + " on " + count));
        long filtered = table.linesLeftOut();
        return new InvalidInputException(
                table.file().name(),
                Message.of(
                        "holds no delivery with a lead time, in " + Texts.count(lines, "line") + "." + why
                                + " Check which columns are ordered and received",
                        filtered == 0
                                ? "."
                                : Message.of(", and ", Setting.of("where"), ", which left out " + filtered + ".")));
    }

    private void warnOfLines() {
        skipped.forEach((reason, count) -> {
            if (reason.isFault()) {
                warn("skipped " + count + ": " + reason.description() + ".");
            }
        });
        if (veryLong.count() > 0) {
            warn("implausible lead times of over three years were kept, on " + veryLong
                    + ". Check the years of those dates.");
        }
        if (future.count() > 0) {
            warn("implausible dates " + (givenAsOf == null ? "in the future" : "after the as-of date")
                    + " were kept, on " + future + ". Are they promised dates, not real ones?");
        }
        if (givenAsOf == null && asOf().isPresent()) {
            warn(
                    "orders without a receipt count as open on " + Dates.show(latest)
                            + ", the latest date in the file. Give the date of the export with ",
                    Setting.of("asOf"),
                    ".");
        }
        if (all.sameDay() > 0) {
            warn(
                    Texts.count(all.sameDay(), "order") + " came on the order date, and took 0 days."
                            + " If orders are entered only when the goods arrive, use ",
                    Setting.of("sameDay", "skip"),
                    ".");
        }
        if (skipped.containsKey(SkipReason.UNREADABLE_RECEIPT_DATE) || placeholderReceipt) {
            warn("if a receipt that is no real date means an open order, blank that cell so that it counts.");
        }
        if (!order.exists() && skipped.containsKey(SkipReason.SAME_DELIVERY)) {
            warn(
                    "without an order column, a supplier's lines with the same dates are one delivery."
                            + " Name it with ",
                    Setting.of("column", "order=HEADER"),
                    ".");
        }
    }

    private void warnOfSuppliers() {
        if (!supplier.exists()) {
            warn(
                    "without a supplier column, all orders were fitted together. Name it with ",
                    Setting.of("column", "supplier=HEADER"),
                    ".");
        }
        long stale = bySupplier().stream()
                .mapToLong(orders -> orders.staleOrders(all))
                .sum();
        if (stale > 0) {
            warn(
                    "open for more than twice the longest delivery of the same supplier: " + Texts.count(stale, "order")
                            + ", of " + names(orders -> orders.staleOrders(all) > 0)
                            + ". They lengthen the fit, so leave out any that were cancelled, for example with ",
                    Setting.of("where", "Status!=Cancelled"),
                    ".");
        }
        if (bySupplier().stream().anyMatch(orders -> orders.observations() == 0)) {
            warn("no line of " + names(orders -> orders.observations() == 0)
                    + " could be used, so a plan would take the lead time of all suppliers.");
        }
        Map<String, String> spellings = new HashMap<>();
        for (SupplierOrders orders : bySupplier()) {
            String name = orders.supplier();
            String other = orders.observations() == 0 ? null : spellings.putIfAbsent(Texts.key(name), name);
            if (other != null) {
                warn(Texts.quote(other) + " and " + Texts.quote(name)
                        + " were fitted apart. If they are one supplier, spell them alike.");
            }
        }
    }

    private String names(Predicate<SupplierOrders> which) {
        return Texts.list(
                bySupplier().stream()
                        .filter(which)
                        .map(orders -> Texts.quote(orders.supplier()))
                        .toList(),
                3);
    }

    private void warn(Object... parts) {
        warnings.accept(Message.of(table.file().name() + ": ", Message.of(parts)));
    }

    long lines() {
        return lines;
    }

    Optional<LocalDate> asOf() {
        boolean anyOpen = !all.open().isEmpty() || skipped.containsKey(SkipReason.OPEN_WITHOUT_AGE);
        return anyOpen ? Optional.of(LocalDate.ofEpochDay(asOfDay())) : Optional.empty();
    }

    SupplierOrders all() {
        return all;
    }

    /** Returns every supplier that a line names, in order of name, even if none of its lines is usable. */
    Collection<SupplierOrders> bySupplier() {
        return bySupplier.values();
    }
}
