package org.stockline.planning.fit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One supplier's history and lead time. Stockline implements it, and may add methods. */
public interface SupplierFit {
    /** Returns the name as it was written, trimmed. */
    String supplier();

    /** Returns the lead time of each distinct delivery that took at least a day, in days, from the shortest. */
    List<Integer> deliveryDays();

    /** Returns the age of each open order, in days, from the youngest. */
    List<Integer> openOrderDays();

    /** Returns the lead time to plan with: a {@code mixture} with an atom at 0 if only some came on the same day. */
    FittedLeadTime leadTime();

    /** Returns the families fitted to the positive lead times, from the lowest AIC; none if the history is thin or never varies. */
    List<Candidate> candidates();

    /** Returns whether there are fewer than five whole deliveries, so that it borrows from all suppliers, or an item's from its own. */
    boolean isThin();

    /** Returns what a planner should know about the lead time, or an empty string. */
    String note();

    /**
     * Returns the number of distinct deliveries on the day of their order, which {@link #deliveryDays} leaves out.
     *
     * @since 1.1
     */
    default int sameDayDeliveries() {
        return 0;
    }

    /**
     * Returns the lead time of the orders that take at least a day, unless none does.
     *
     * @since 1.1
     */
    default Optional<FittedLeadTime> leadTimeUnlessSameDay() {
        return Optional.of(leadTime());
    }

    /**
     * Returns the mean of all deliveries by their weights, in days, if there are any. The mean of {@link #leadTime}
     * differs from it by what open orders add and a thin history borrows.
     *
     * @since 1.1
     */
    default OptionalDouble observedMeanDays() {
        int count = deliveryDays().size() + sameDayDeliveries();
        return count == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        deliveryDays().stream().mapToDouble(days -> days).sum() / count);
    }

    /**
     * Returns the number of this supplier's skipped lines for each reason that occurs. A line that is malformed, filtered
     * out or without a supplier belongs only to all suppliers.
     *
     * @since 1.1
     */
    default Map<SkipReason, Long> skipped() {
        return Map.of();
    }

    /**
     * Returns the reasons to doubt this lead time, such as an open order that looks cancelled, each as whole sentences.
     *
     * @since 1.1
     */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * Returns the weight of each of {@link #deliveryDays}: 1, or for a part delivery its share of the order's quantity.
     *
     * @since 1.2
     */
    default List<Double> deliveryWeights() {
        return Collections.nCopies(deliveryDays().size(), 1.0);
    }

    /**
     * Returns the same for each of {@link #openOrderDays}.
     *
     * @since 1.2
     */
    default List<Double> openOrderWeights() {
        return Collections.nCopies(openOrderDays().size(), 1.0);
    }

    /**
     * Returns the history and lead time of each item that this supplier has delivered, in order of its code.
     *
     * @since 1.2
     */
    default Map<String, SupplierFit> items() {
        return Map.of();
    }
}
