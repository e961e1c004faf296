package org.stockline.planning.summary;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stockline.planning.plan.PlanSummary.SupplierSaving;
import org.stockline.planning.policy.LeadTimeSaving;

/** Adds up, for each supplier, what its items would save with a better lead time. */
final class SupplierTotals {
    private static final int MAX_SUPPLIERS = 10_000;
    private static final String OTHER_SUPPLIERS = "(other suppliers)";

    private record Saving(
            String supplier, long items, double costPerYear, double savingIfNeverVaried, double savingIfFifthShorter)
            implements SupplierSaving {
        /** A unit that comes back sooner is held for longer. Where that outweighs the gain, nobody asks for the change. */
        Saving ifWorthIt() {
            return new Saving(
                    supplier, items, costPerYear, Math.max(0, savingIfNeverVaried), Math.max(0, savingIfFifthShorter));
        }

        Saving plus(Saving other) {
            return new Saving(
                    supplier,
                    items + other.items,
                    costPerYear + other.costPerYear,
                    savingIfNeverVaried + other.savingIfNeverVaried,
                    savingIfFifthShorter + other.savingIfFifthShorter);
        }
    }

    private final Map<String, Saving> suppliers = new HashMap<>();

    void add(String supplier, double costPerYear, LeadTimeSaving saving) {
        String name = PlannedItem.cut(supplier);
        name = suppliers.size() < MAX_SUPPLIERS || suppliers.containsKey(name) ? name : OTHER_SUPPLIERS;
        suppliers.merge(
                name,
                new Saving(name, 1, costPerYear, saving.savingIfNeverVaried(), saving.savingIfFifthShorter()),
                Saving::plus);
    }

    List<SupplierSaving> toList() {
        return suppliers.values().stream()
                .map(Saving::ifWorthIt)
                .sorted(Comparator.comparingDouble((Saving saving) ->
                                -Math.max(saving.savingIfNeverVaried(), saving.savingIfFifthShorter()))
                        .thenComparing(Saving::supplier))
                .map(SupplierSaving.class::cast)
                .toList();
    }
}
