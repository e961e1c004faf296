package org.stockline.engine.ordering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.montecarlo.RemainingLeadTime;
import org.stockline.engine.scenario.OpenOrder;

/**
 * What an order is decided from. Units may have fractions, as a replayed history's do.
 *
 * @param quantities of the open orders, from the oldest to the youngest
 * @param ages of the same orders
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ShelfState(double stock, double[] quantities, double[] ages, DemandProfile profile) {

    /**
     * Returns the state with these open orders. One that is overdue counts as placed anew, since it is still owed but the
     * lead time says nothing of it.
     */
    public static ShelfState of(double stock, List<OpenOrder> orders, LeadTime leadTime, DemandProfile profile) {
        List<OpenOrder> oldestFirst = orders.stream()
                .map(order ->
                        RemainingLeadTime.isOverdue(leadTime, order.age()) ? OpenOrder.of(order.quantity(), 0) : order)
                .sorted(Comparator.comparingDouble(OpenOrder::age).reversed())
                .toList();
        return new ShelfState(
                stock,
                oldestFirst.stream().mapToDouble(OpenOrder::quantity).toArray(),
                oldestFirst.stream().mapToDouble(OpenOrder::age).toArray(),
                profile);
    }

    /** Returns the same, counted in sets of so many units, of which only whole ones can be sold. */
    public ShelfState inSets(long size) {
        return size == 1
                ? this
                : new ShelfState(
                        Math.floor(stock / (double) size),
                        Arrays.stream(quantities)
                                .map(units -> units / (double) size)
                                .toArray(),
                        ages,
                        profile);
    }

    /** Returns the stock plus the open orders. */
    double position() {
        double position = stock;
        for (double units : quantities) {
            position += units;
        }
        return position;
    }
}
