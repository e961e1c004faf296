package org.stockline.engine.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.cost.PolicyBox;
import org.stockline.engine.guard.GuardedCost;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Method;

/** The sum of a scenario's costs, and of what they declare. */
public final class TotalCost {
    private static final LinearCost UNDECLARED = LinearCost.zero().asLowerBound();

    private final GuardedCost[] costs;
    private final @Nullable LinearCost added;
    private final LinearCost linearForAnyOrder;

    private TotalCost(TotalCost base, LinearCost addition) {
        this.costs = base.costs;
        this.added = base.added == null ? addition : base.added.plus(addition);
        this.linearForAnyOrder = base.linearForAnyOrder.plus(addition);
    }

    /** Guards and adds the costs. */
    public TotalCost(List<CostFunction> costs) {
        this.added = null;
        this.costs = new GuardedCost[costs.size()];
        for (int i = 0; i < this.costs.length; i++) {
            this.costs[i] = GuardedCost.of(costs.get(i));
        }
        this.linearForAnyOrder = linear(1, Long.MAX_VALUE);
    }

    /** Returns this cost with a linear one added, for a search: its breakdown leaves the addition out. */
    public TotalCost plus(LinearCost rates) {
        return new TotalCost(this, rates);
    }

    /** Returns the rates of a form that may be only a bound, as a cost of their own. */
    public static LinearCost asExact(LinearCost bound) {
        if (bound.isExact()) {
            return bound;
        }
        LinearCost exact = LinearCost.zero().withConstant(bound.constant());
        for (CostDriver driver : CostDriver.values()) {
            exact = exact.with(driver, bound.rate(driver));
        }
        return exact;
    }

    /** Returns the cost per time. */
    public double at(SteadyState state) {
        return at(state, UnaryOperator.identity());
    }

    /** Returns the cost per time, showing each state to the costs through {@code view}. */
    public double at(SteadyState state, UnaryOperator<SteadyState> view) {
        double total = added == null ? 0 : added.valueAt(state.measures());
        for (GuardedCost cost : costs) {
            total += sum(parts(cost, state, view));
        }
        return total;
    }

    /** A linear cost is the same on the mixed state as on average over its cases, and is asked only once. */
    private Map<String, Double> parts(GuardedCost cost, SteadyState state, UnaryOperator<SteadyState> view) {
        if (linearForAnyOrder.isExact() || !(state instanceof MixedState mixed)) {
            return cost.parts(view.apply(state));
        }
        Map<String, Double> expected = new LinkedHashMap<>();
        for (int i = 0; i < mixed.cases().size(); i++) {
            double weight = mixed.cases().get(i).weight();
            cost.parts(view.apply(mixed.states().get(i)))
                    .forEach((name, part) -> expected.merge(name, weight * part, Double::sum));
        }
        return expected;
    }

    /** Returns the cost per time by its parts. In an exact state, each declared linear form is checked against them. */
    public CostBreakdown breakdown(Estimate estimate) {
        SteadyState state = estimate.state();
        Map<String, Double> merged = new LinkedHashMap<>();
        for (GuardedCost cost : costs) {
            Map<String, Double> parts = parts(cost, state, UnaryOperator.identity());
            if (estimate.method() == Method.EXACT) {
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
                throw cost.faults()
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
        @Nullable LinearCost sum = added;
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
    public double boundOnNonlinear(PolicyBox box, long smallestOrder, long largestOrder) {
        double bound = 0;
        for (GuardedCost cost : costs) {
            if (cost.linearCost(smallestOrder, largestOrder).isEmpty()) {
                bound += expectedBound(cost, box);
            }
        }
        return bound;
    }

    private static double expectedBound(GuardedCost cost, PolicyBox box) {
        SteadyState least = box.leastStocked();
        if (!(least instanceof MixedState mixed)) {
            return cost.lowerBound(new KnownBox(box, least));
        }
        double bound = 0;
        for (int i = 0; i < mixed.cases().size(); i++) {
            bound += mixed.cases().get(i).weight()
                    * cost.lowerBound(new KnownBox(box, mixed.states().get(i)));
        }
        return bound;
    }

    /** A box of policies under one known demand. */
    private record KnownBox(
            long minReorderPoint, long maxReorderPoint, long minQuantity, long maxQuantity, SteadyState leastStocked)
            implements PolicyBox {
        KnownBox(PolicyBox box, SteadyState leastStocked) {
            this(box.minReorderPoint(), box.maxReorderPoint(), box.minQuantity(), box.maxQuantity(), leastStocked);
        }
    }
}
