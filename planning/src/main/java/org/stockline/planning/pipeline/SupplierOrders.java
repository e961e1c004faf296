package org.stockline.planning.pipeline;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.SupplierOrder;
import org.stockline.planning.policy.PriceList;
import org.stockline.planning.purchase.JointOrder;
import org.stockline.planning.purchase.JointOrderNotes;
import org.stockline.planning.purchase.OrderCycle;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.summary.Replayed;

/**
 * What the suppliers' terms mean for a catalogue. The cycles are known before the policies, and the orders after them.
 *
 * @param cycles by supplier
 * @param rows those whose order or replay is not their own
 */
public record SupplierOrders(Map<String, OrderCycle> cycles, List<Order> orders, Map<RowKey, Row> rows)
        implements Serializable {
    static final SupplierOrders NONE = new SupplierOrders(Map.of(), List.of(), Map.of());

    /** Names a row, of which an item may have several. */
    public record RowKey(String sku, String location, long line) {
        static RowKey of(Item item) {
            return new RowKey(item.sku(), item.location(), item.line());
        }
    }

    /**
     * One row's part.
     *
     * @param why it orders {@code orderNow}; null if it orders what is due
     * @param byLevels the replay of its levels, where its proposal orders by projected stock
     */
    record Row(
            long orderNow,
            @Nullable Remark why,
            NetworkRow.Replays replays,
            @Nullable Replayed byLevels) {
        static final Row NONE = new Row(0, null, NetworkRow.Replays.NONE, null);

        Row ordering(long units, Remark reason) {
            return new Row(units, reason, replays, byLevels);
        }
    }

    /**
     * One supplier's order, with its terms and with all lines whose stock is known.
     *
     * @param items for each of the decision's lines
     */
    public record Order(JointOrder decision, List<RowKey> items, OptionalLong replayedOrders) implements SupplierOrder {
        @Override
        public String supplier() {
            return decision.terms().supplier();
        }

        @Override
        public boolean sendNow() {
            return decision.verdict() == JointOrder.Verdict.SEND;
        }

        @Override
        public String reason() {
            return items.isEmpty() ? "No item's stock is known." : new JointOrderNotes(decision).onOrder();
        }

        @Override
        public long lines() {
            return IntStream.range(0, items.size())
                    .filter(line -> decision.orderNow(line) > 0)
                    .count();
        }

        @Override
        public double value() {
            return sendNow() ? decision.value() : 0;
        }

        @Override
        public double valueDue() {
            return decision.valueDue();
        }

        @Override
        public OptionalDouble minOrderValue() {
            double least = decision.terms().minOrderValue();
            return least > 0 ? OptionalDouble.of(least) : OptionalDouble.empty();
        }

        @Override
        public OptionalDouble size() {
            return capacity().stream()
                    .map(most -> sendNow() ? decision.size() : 0)
                    .findAny();
        }

        @Override
        public OptionalDouble capacity() {
            double most = decision.terms().capacity();
            return Double.isFinite(most) ? OptionalDouble.of(most) : OptionalDouble.empty();
        }

        @Override
        public double cycleDays() {
            return decision.cycle().days();
        }
    }

    /** Returns whether the cost of some supplier's order makes it skip reviews. */
    boolean lengthensReviews() {
        return cycles.values().stream().anyMatch(cycle -> cycle.plannedDays() > cycle.reviewDays());
    }

    /** Returns the item with the review period that its levels are planned for. */
    Item asPlanned(Item item) {
        OrderCycle cycle = item.source().isEmpty() ? cycles.get(item.supplier()) : null;
        return cycle == null || cycle.plannedDays() <= item.reviewDays()
                ? item
                : item.toBuilder().reviewDays(cycle.plannedDays()).build();
    }

    /** Returns the days until the next chance to order from an item's supplier, who must have terms. */
    double daysToNextOrder(Item item) {
        return Objects.requireNonNull(cycles.get(item.supplier())).reviewDays();
    }

    Row rowOf(Item item) {
        return rows.isEmpty() ? Row.NONE : rows.getOrDefault(RowKey.of(item), Row.NONE);
    }

    /** Returns a position with the item's part in its supplier's order, at the price of that quantity, and notes a change. */
    @Nullable
    StockPosition bought(Item item, @Nullable StockPosition own, List<Remark> notes) {
        if (own == null) {
            return null;
        }
        Row row = rowOf(item);
        long units = own.orderNow();
        if (row.why() != null) {
            notes.add(row.why());
            units = row.orderNow();
        }
        return own.ordering(units, PriceList.of(item).at((double) units));
    }
}
