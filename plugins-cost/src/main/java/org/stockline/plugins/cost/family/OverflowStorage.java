package org.stockline.plugins.cost.family;

import java.util.List;
import java.util.Map;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.PolicyBox;
import org.stockline.api.error.Require;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** Rent for the stock that the own store cannot hold: perUnit · E[(stock − capacity)⁺]. */
public record OverflowStorage(double capacity, double perUnit) implements CostFunction {
    private static final String ID = "overflow-storage";

    public OverflowStorage {
        if (Require.nonNegative("capacity", capacity) > (double) Policy.MAX_LEVEL) {
            throw Require.refusal("capacity", capacity, "be at most 1e12. For a store without limit, drop this cost.");
        }
        Require.nonNegative("perUnit", perUnit);
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        return Map.of(ID, rent(state.stock()));
    }

    @Override
    public double lowerBound(PolicyBox box) {
        return rent(box.leastStocked().stock());
    }

    private double rent(CountDistribution stock) {
        // Stock is whole, so the excess is linear in the capacity between two whole numbers.
        long whole = (long) capacity;
        double fraction = capacity - whole;
        double excess = stock.expectedExcess(whole);
        return perUnit
                * (fraction == 0 ? excess : (1 - fraction) * excess + fraction * stock.expectedExcess(whole + 1));
    }

    public static final class Provider extends BuiltInCostProvider {
        public Provider() {
            super(
                    ID,
                    "Rent for the stock that the own store cannot hold",
                    Parameter.number("capacity", "units that the own store holds"),
                    Parameter.number("perUnit", "for one unit beyond that, per time"));
        }

        @Override
        public CostFunction create(Parameters values) {
            return defined(values, new OverflowStorage(values.number("capacity"), values.number("perUnit")));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.of("capacity", 38).with("perUnit", 0.48),
                    Parameters.of("capacity", 7.5).with("perUnit", 2));
        }
    }
}
