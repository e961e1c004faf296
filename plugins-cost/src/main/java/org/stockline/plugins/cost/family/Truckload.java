package org.stockline.plugins.cost.family;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.CountDistribution;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.Require;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** Freight paid by the truck, full or not: order rate · E[⌈size/capacity⌉] · perTruck. */
public record Truckload(double capacity, double perTruck) implements CostFunction {
    private static final String ID = "truckload";
    private static final int FEW_TRUCKS = 64;

    public Truckload {
        Require.positive("capacity", capacity);
        Require.nonNegative("perTruck", perTruck);
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        return Map.of(ID, state.measures().orderRate() * meanTrucks(state.orderSize()) * perTruck);
    }

    /** Each further truck is needed as often as an order exceeds the ones before; with many, the sum over sizes is shorter. */
    private double meanTrucks(CountDistribution sizes) {
        double fewest = trucks(sizes.min());
        double most = trucks(sizes.max());
        if (most - fewest > FEW_TRUCKS || capacity < 1) {
            return sizes.expectation(this::trucks);
        }
        double mean = fewest;
        for (double full = fewest; full < most; full++) {
            long held = (long) (full * capacity);
            mean += sizes.tail(trucks(held + 1) <= full ? held + 1 : held);
        }
        return mean;
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        double fewest = trucks(smallestOrder);
        LinearCost byOrder = LinearCost.zero().with(CostDriver.ORDERS, fewest * perTruck);
        if (fewest == trucks(largestOrder)) {
            return Optional.of(byOrder);
        }
        // Both the fewest trucks and brim-full trucks are bounds; take the one that is tighter in mid-range.
        boolean mostlyFewest = smallestOrder / 2.0 + largestOrder / 2.0 < fewest * capacity;
        LinearCost byUnit = LinearCost.zero().with(CostDriver.SALES, perTruck / capacity);
        return Optional.of((mostlyFewest ? byOrder : byUnit).asLowerBound());
    }

    private double trucks(long size) {
        // Two ulps forgive a capacity such as 1.4, which no double holds: 21 units fill 15 trucks, not 16.
        double loads = size / capacity;
        return Math.ceil(loads - 2 * Math.ulp(loads));
    }

    public static final class Provider extends BuiltInCostProvider {
        public Provider() {
            super(
                    ID,
                    "Freight paid by the truck, full or not",
                    Parameter.number("capacity", "units in a full truck"),
                    Parameter.number("perTruck", "the price of one trip"));
        }

        @Override
        public CostFunction create(Parameters values) {
            return defined(values, new Truckload(values.number("capacity"), values.number("perTruck")));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(Parameters.of("capacity", 20).with("perTruck", 18.5));
        }
    }
}
