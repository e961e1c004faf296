package org.stockline.planning.purchase;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** What to order now from one supplier, with the most urgent line first. */
public record PurchaseOrder(String supplier, List<OrderLine> lines) {
    /** Chances that show alike count as equal, and the larger order then comes first. */
    private static final Comparator<OrderLine> MOST_URGENT_FIRST = Comparator.comparingLong((OrderLine line) ->
                    -Math.round(1e4 * line.position().runOutProbability().orElse(0)))
            .thenComparingDouble(line -> -line.position().orderValue().orElse(Double.NaN));

    /** Returns an order for each supplier, starting with the one that has the most urgent line. */
    public static List<PurchaseOrder> bySupplier(List<OrderLine> lines) {
        return lines.stream()
                .sorted(MOST_URGENT_FIRST)
                .collect(
                        Collectors.groupingBy(OrderLine::supplier, LinkedHashMap::new, Collectors.toUnmodifiableList()))
                .entrySet()
                .stream()
                .map(order -> new PurchaseOrder(order.getKey(), order.getValue()))
                .toList();
    }

    /** Returns the value of the lines that have a unit cost, if any has. */
    public OptionalDouble total() {
        return lines.stream()
                .flatMapToDouble(line -> line.position().orderValue().stream())
                .reduce(Double::sum);
    }
}
