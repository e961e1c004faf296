package org.stockline.planning.fit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The orders of one supplier or of one of its items, and the lead time that was chosen for them. */
record ChosenFit(
        SupplierOrders orders,
        FittedLeadTime leadTime,
        Optional<FittedLeadTime> leadTimeUnlessSameDay,
        List<Candidate> candidates,
        boolean isThin,
        String note,
        List<String> warnings,
        Map<String, SupplierFit> items)
        implements SupplierFit {
    @Override
    public String supplier() {
        return orders.supplier();
    }

    @Override
    public List<Integer> deliveryDays() {
        return orders.deliveries.days();
    }

    @Override
    public List<Integer> openOrderDays() {
        return orders.open.days();
    }

    @Override
    public int sameDayDeliveries() {
        return orders.sameDay.count();
    }

    @Override
    public Map<SkipReason, Long> skipped() {
        return orders.skipped();
    }

    @Override
    public List<Double> deliveryWeights() {
        return orders.deliveries.weights();
    }

    @Override
    public List<Double> openOrderWeights() {
        return orders.open.weights();
    }

    @Override
    public OptionalDouble observedMeanDays() {
        return orders.delivered() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(orders.deliveries.totalDays() / orders.deliveredWeight());
    }

    ChosenFit withItems(Map<String, SupplierFit> fits) {
        return new ChosenFit(
                orders,
                leadTime,
                leadTimeUnlessSameDay,
                candidates,
                isThin,
                note,
                warnings,
                Collections.unmodifiableMap(fits));
    }
}
