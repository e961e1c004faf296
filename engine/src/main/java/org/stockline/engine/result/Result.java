package org.stockline.engine.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.scenario.Scenario;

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

    /** Returns how sure the optimiser is, or nothing if the policy was given. */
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
     * Returns percentiles of a customer's time in the system, by rising share. Only {@link
     * org.stockline.engine.Engine#simulate} observes them; otherwise the list is empty.
     *
     * @since 1.1
     */
    default List<Percentile> timeInSystemPercentiles() {
        return List.of();
    }
}
