package org.stockline.engine.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;

/**
 * A policy with its long-run measures and cost. Immutable. The engine implements it, and may add methods.
 *
 * <p>Two of the engine's results are equal if their scenarios, policies, figures and notes are. A result that was stored
 * with its scenario and read back equals the original.
 */
public interface Result {
    /** Returns the scenario that was asked about. */
    Scenario scenario();

    /** Returns the steady state, which also has the distributions of stock, queue and order size. */
    SteadyState steadyState();

    /** Returns the cost per unit of time. */
    CostBreakdown cost();

    /** Returns the 95% half-widths if the figures are simulated, and otherwise nothing. */
    Optional<HalfWidths> halfWidths();

    /** Returns how sure the optimiser is, or nothing if the policy was given. See also {@link #optimalityScope()}. */
    Optional<Optimality> optimality();

    /** Returns the result of the scenario's own policy, if this one was optimised and the scenario has one. */
    Optional<Result> baseline();

    /** Returns what the user should know. */
    List<Note> notes();

    /** Returns the policy: the best one, or the given one. */
    default Policy policy() {
        return steadyState().policy();
    }

    /** Returns its service levels, rates and means. */
    default Measures measures() {
        return steadyState().measures();
    }

    /** Returns whether the figures are exact, approximate or simulated. */
    default Method method() {
        return halfWidths().isPresent() ? Method.SIMULATED : Method.EXACT;
    }

    /**
     * Returns the number of servers, if the optimiser chose it. The figures are then those with this many.
     *
     * @since 1.1
     */
    default OptionalInt servers() {
        return OptionalInt.empty();
    }

    /**
     * Returns percentiles of a customer's time in the system, by rising share: those that {@link
     * org.stockline.engine.Engine#withPercentiles} asks for or a simulation observes, and the one that a constraint
     * limits. Without a service the list is empty.
     *
     * @since 1.1
     */
    default List<Percentile> timeInSystemPercentiles() {
        return List.of();
    }

    /**
     * Returns the policies that the optimum was sought among, or nothing if the policy was given.
     *
     * @since 1.2
     */
    default Optional<OptimalityScope> optimalityScope() {
        return optimality()
                .map(any -> excludesOverlap() ? OptimalityScope.ONE_ORDER_OPEN : OptimalityScope.ALL_POLICIES);
    }

    /** Where every order arrives before the next review, no two are ever open, and every r is searched. */
    private boolean excludesOverlap() {
        Scenario asked = scenario();
        return asked.shortage() == Shortage.LOST_SALES
                && asked.policyType() == PolicyType.REORDER_QUANTITY
                && !asked.constraints().allowsOverlappingOrders()
                && (asked.reviewPeriod() == 0 || leadTime().survival(asked.reviewPeriod()) > 0);
    }

    /**
     * Returns the scenario's lead time; if that depends on the order's size, the one for the policy's Q.
     *
     * @since 1.2
     */
    default LeadTime leadTime() {
        LeadTime stated = scenario().leadTime();
        return stated.bySize()
                .map(sizes -> sizes.forOrder(policy().orderQuantity()))
                .orElse(stated);
    }

    /**
     * Returns whether the policy keeps one of the scenario's constraints, by the figures here; true if that is not set.
     *
     * @since 1.2
     */
    default boolean keeps(Constraint constraint) {
        Constraints limits = scenario().constraints();
        if (constraint != Constraint.MAX_TIME_IN_SYSTEM
                || limits.get(constraint).isEmpty()) {
            return limits.holds(constraint, policy(), measures());
        }
        return timeInSystemPercentiles().stream()
                .anyMatch(each -> each.share() == limits.timeInSystemShare().orElseThrow()
                        && each.value() <= limits.get(constraint).orElseThrow());
    }
}
