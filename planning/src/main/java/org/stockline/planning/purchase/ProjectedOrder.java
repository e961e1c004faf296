package org.stockline.planning.purchase;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.policy.ItemScenarios;
import org.stockline.planning.policy.ProjectedOrdering;

/** What an item orders today by its projected stock, and the mean stock just before that arrives. */
public record ProjectedOrder(long units, double stockAtArrival) {

    /** Returns the order of an item whose stock is known. Units that are promised beyond the stock go to the first deliveries. */
    public static ProjectedOrder of(Item item, ProjectedOrdering ordering) {
        long owed = Math.max(0, item.reserved() - Math.max(0, item.onHand().orElseThrow()));
        List<OpenOrder> free = new ArrayList<>();
        for (OpenOrder order : item.openOrders().stream()
                .sorted(Comparator.comparingDouble(OpenOrder::age).reversed())
                .toList()) {
            if (order.quantity() > owed) {
                free.add(OpenOrder.of(order.quantity() - owed, order.age()));
            }
            owed = Math.max(0, owed - order.quantity());
        }
        double stock = (double) Positions.freeStock(item);
        long units = ordering.order(0, stock, free);
        return new ProjectedOrder(
                owed == 0 ? units : ItemScenarios.orderFor(units + owed, item.constraints()),
                ordering.stockAtArrival(stock, free));
    }
}
