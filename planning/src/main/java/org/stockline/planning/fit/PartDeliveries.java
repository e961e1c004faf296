package org.stockline.planning.fit;

import java.util.HashMap;
import java.util.Map;
import org.stockline.tables.source.MemoryBudget;

/** Finds each delivery's share of its order, item by item, since the quantities of two items do not compare. */
final class PartDeliveries {
    /** What lines must agree in to be one delivery; {@code received} is {@code Dates.NONE} while it is open. */
    record Delivery(SupplierOrders orders, String order, int ordered, int received) {}

    /** Takes one item's part in a delivery. */
    interface Visitor {
        void visit(Delivery delivery, String sku, double share);
    }

    private record Part(Delivery delivery, String sku) {}

    private record OrderedItem(SupplierOrders orders, String order, int ordered, String sku) {
        OrderedItem(Delivery delivery, String sku) {
            this(delivery.orders(), delivery.order(), delivery.ordered(), sku);
        }
    }

    private final Map<Part, Double> parts = new HashMap<>();
    private final Map<OrderedItem, Double> totals = new HashMap<>();
    private final MemoryBudget budget;

    PartDeliveries(MemoryBudget budget) {
        this.budget = budget;
    }

    /**
     * Adds a line, whose quantity is NaN if it is not known.
     *
     * @param observed false for a line that is left out of the fit, but is still a part of its order
     */
    void add(Delivery delivery, String sku, double quantity, boolean observed) {
        Part part = new Part(delivery, sku);
        if (!parts.containsKey(part)) {
            budget.spend(300 + 2L * (sku.length() + delivery.order().length()));
        }
        totals.merge(new OrderedItem(delivery, sku), quantity, Double::sum);
        if (observed) {
            parts.merge(part, quantity, Double::sum);
        }
    }

    /** Visits every part. Where one of an order's lines has no quantity, each of its deliveries counts as a whole. */
    void forEach(Visitor visitor) {
        parts.forEach((part, quantity) -> {
            double total = totals.getOrDefault(new OrderedItem(part.delivery(), part.sku()), Double.NaN);
            visitor.visit(part.delivery(), part.sku(), total > 0 ? quantity / total : 1);
        });
    }
}
