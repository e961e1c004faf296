package org.stockline.planning.fit;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.fit.PartDeliveries.Delivery;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** The distinct deliveries and open orders in a table of purchase-order lines. */
final class OrderHistory {
    private static final String ALL_SUPPLIERS = "All suppliers";

    private final Table table;
    private final Column ordered;
    private final Column received;
    private final Column supplier;
    private final Column order;
    private final Column sku;
    private final NumberColumn quantity;
    private final NumberColumn receivedQuantity;
    private final PartDeliveries parts;
    private final List<DateOrder> dateOrders;
    private final MemoryBudget budget;

    /** The weight of each delivery: the largest share that it brings of any item. */
    private final Map<Delivery, Double> weights = new HashMap<>();

    private final Map<String, SupplierOrders> bySupplier = new TreeMap<>();
    private final SupplierOrders all = new SupplierOrders(ALL_SUPPLIERS);
    private final Map<SkipReason, LineCount> skipped = new EnumMap<>(SkipReason.class);
    private final LineCount veryLong = new LineCount();
    private final LineCount withoutQuantity = new LineCount();
    private final LineCount future = new LineCount();
    private final @Nullable LocalDate givenAsOf;
    private final SameDay sameDay;
    private final Consumer<Message> warnings;
    private final long today = LocalDate.now(ZoneOffset.UTC).toEpochDay() + 1;
    private int latest = Dates.NONE;
    private long lines;
    private boolean placeholderReceipt;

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
        this.sku = table.column("sku");
        this.quantity = table.numbers("quantity", NumberColumn.Kind.AMOUNT);
        this.receivedQuantity = table.numbers("received_quantity", NumberColumn.Kind.AMOUNT);
        table.needs()
                .unless(ordered.exists(), "order date", "", "ordered")
                .unless(received.exists(), "date of receipt", "", "received")
                .check();
        table.reportUnused();
        this.dateOrders = table.dateOrders(ordered, received);
        this.budget = new MemoryBudget(table.file().name(), "distinct deliveries");
        this.parts = new PartDeliveries(budget);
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
        parts.forEach(this::weigh);
        weights.forEach(this::observe);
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
        if (!open && to < from) {
            return SkipReason.NEGATIVE_LEAD_TIME;
        }
        Delivery delivery = new Delivery(ordersOf(name), order.text(row), from, to);
        boolean observed = to != from || sameDay == SameDay.COUNT;
        boolean inParts = sku.exists() || hasQuantities();
        if (inParts) {
            parts.add(delivery, sku.text(row), quantityOf(row), observed);
        }
        if (!observed) {
            return SkipReason.ZERO_LEAD_TIME;
        }
        if (!open && SupplierOrders.isImplausiblyLong(to - from)) {
            veryLong.add(row.line(), (to - from) + " days");
        }
        if (weights.putIfAbsent(delivery, inParts ? 0.0 : 1.0) != null) {
            return SkipReason.SAME_DELIVERY;
        }
        budget.spend(140 + 2L * delivery.order().length());
        return null;
    }

    private boolean hasQuantities() {
        return quantity.exists() || receivedQuantity.exists();
    }

    /** Returns what the line delivered or has yet to deliver, or NaN. */
    private double quantityOf(Row row) {
        double delivered = receivedQuantity.ownOrNaN(row);
        double units = delivered > 0 ? delivered : quantity.ownOrNaN(row);
        if (hasQuantities() && !(units > 0)) {
            withoutQuantity.add(row.line(), quantity.cell(row));
        }
        return units > 0 ? units : Double.NaN;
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

    private void weigh(Delivery delivery, String code, double share) {
        weights.merge(delivery, share, Math::max);
        if (!code.isEmpty() && hasAge(delivery)) {
            SupplierOrders item = delivery.orders().items.computeIfAbsent(code, any -> {
                budget.spend(1500 + 2L * code.length());
                return new SupplierOrders(delivery.orders().supplier());
            });
            addTo(item, delivery, share);
        }
    }

    private void observe(Delivery delivery, double weight) {
        if (hasAge(delivery)) {
            addTo(all, delivery, weight);
            addTo(delivery.orders(), delivery, weight);
        } else {
            skip(SkipReason.OPEN_WITHOUT_AGE, delivery.orders().supplier()).add(0, "");
        }
    }

    private boolean hasAge(Delivery delivery) {
        return delivery.received() != Dates.NONE || delivery.ordered() < asOfDay();
    }

    private void addTo(SupplierOrders orders, Delivery delivery, double weight) {
        if (delivery.received() == Dates.NONE) {
            orders.open.add(asOfDay() - delivery.ordered(), weight);
        } else {
            orders.addDelivery(delivery.received() - delivery.ordered(), weight, isFuture(delivery.received()));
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
        if (withoutQuantity.count() > 0) {
            warn("no quantity above 0 on " + withoutQuantity
                    + ", so each delivery of those orders counts as a whole one.");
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
        if (all.sameDay.count() > 0) {
            warn(
                    Texts.count(all.sameDay.count(), "order") + " came on the order date, and took 0 days."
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
        boolean anyOpen = all.open.count() > 0 || skipped.containsKey(SkipReason.OPEN_WITHOUT_AGE);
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
