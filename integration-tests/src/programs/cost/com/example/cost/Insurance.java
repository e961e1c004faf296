package com.example.cost;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.Require;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** A premium on each unit in stock, per time. */
public record Insurance(double premium) implements CostFunction {
    public Insurance {
        Require.nonNegative("premium", premium);
    }

    @Override
    public Map<String, Double> parts(SteadyState state) {
        return Map.of("insurance", premium * state.measures().meanStock());
    }

    @Override
    public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
        return Optional.of(LinearCost.zero().with(CostDriver.STOCK, premium));
    }

    /** Provides {@code insurance}. */
    public static final class Provider implements CostProvider {
        @Override
        public String id() {
            return "insurance";
        }

        @Override
        public String description() {
            return "A premium on the stock";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.number("premium", "for one unit, per time"));
        }

        @Override
        public CostFunction create(Parameters values) {
            return new Insurance(values.number("premium"));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(Parameters.of("premium", 0.2));
        }
    }
}
