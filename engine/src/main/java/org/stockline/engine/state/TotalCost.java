package org.stockline.engine.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.cost.PolicyBox;
import org.stockline.engine.guard.GuardedCost;
import org.stockline.engine.result.CostBreakdown;

/** The sum of a scenario's costs, and of what they declare. */
public final class TotalCost {
    private static final LinearCost UNDECLARED = LinearCost.zero().asLowerBound();

    private final GuardedCost[] costs;
    private final LinearCost linearForAnyOrder;

    /** Guards and adds the costs. */
    public TotalCost(List<CostFunction> costs) {
        this.costs = new GuardedCost[costs.size()];
        for (int i = 0; i < this.costs.length; i++) {
            this.costs[i] = GuardedCost.of(costs.get(i));
        }
        this.linearForAnyOrder = linear(1, Long.MAX_VALUE);
    }

    /** Returns the cost per time. */
    public double at(SteadyState state) {
        double total = 0;
        for (GuardedCost cost : costs) {
            total += sum(cost.parts(state));
        }
        return total;
    }

    /** Returns the cost per time by its parts. In an exact state, each declared linear form is checked against them. */
    public CostBreakdown breakdown(SteadyState state, boolean exact) {
        Map<String, Double> merged = new LinkedHashMap<>();
        for (GuardedCost cost : costs) {
            Map<String, Double> parts = cost.parts(state);
            if (exact) {
                requireDeclaredForm(cost, state, sum(parts));
            }
            if (costs.length == 1) {
                return CostBreakdown.of(parts);
            }
            parts.forEach((name, part) -> merged.merge(name, part, Double::sum));
        }
        return CostBreakdown.of(merged);
    }

    private static void requireDeclaredForm(GuardedCost cost, SteadyState state, double actual) {
        Optional<LinearCost> form =
                cost.linearCost(state.orderSize().min(), state.orderSize().max());
        if (form.isPresent()) {
            double declared = form.get().valueAt(state.measures());
            double excess = form.get().isExact() ? Math.abs(declared - actual) : declared - actual;
            if (excess > 1e-6 * Math.max(declared, actual) + 1e-12) {
                throw cost.culprit()
                        .blame("declared a linear cost of " + declared + " at " + state.policy()
                                + ", but its parts sum to " + actual + ".");
            }
        }
    }

    private static double sum(Map<String, Double> parts) {
        double sum = 0;
        for (double part : parts.values()) {
            sum += part;
        }
        return sum;
    }

    /** Returns the sum of the linear forms for a range of order sizes; a lower bound unless all are exact. */
    public LinearCost linear(long smallestOrder, long largestOrder) {
        @Nullable LinearCost sum = null;
        for (GuardedCost cost : costs) {
            LinearCost form = cost.linearCost(smallestOrder, largestOrder).orElse(UNDECLARED);
            sum = sum == null ? form : sum.plus(form);
        }
        return sum == null ? LinearCost.zero() : sum;
    }

    /** Returns the sum of the linear forms that hold whatever the size of an order. */
    public LinearCost linearForAnyOrder() {
        return linearForAnyOrder;
    }

    /** Returns whether every cost has a linear form, exact or not, for a range of order sizes. */
    public boolean isAllLinear(long smallestOrder, long largestOrder) {
        for (GuardedCost cost : costs) {
            if (cost.linearCost(smallestOrder, largestOrder).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Returns a lower bound on the costs that {@link #linear} leaves out, over a box with these order sizes. */
    public double boundOnRest(PolicyBox box, long smallestOrder, long largestOrder) {
        double bound = 0;
        for (GuardedCost cost : costs) {
            if (cost.linearCost(smallestOrder, largestOrder).isEmpty()) {
                bound += cost.lowerBound(box);
            }
        }
        return bound;
    }
}
