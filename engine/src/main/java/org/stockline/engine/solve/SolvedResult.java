package org.stockline.engine.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.text.Figures;

/**
 * A result from its parts.
 *
 * @param measures those of the estimate's state, except in a stored result, which keeps the figures that were written
 */
public record SolvedResult(
        Scenario scenario,
        Estimate estimate,
        Measures measures,
        CostBreakdown cost,
        OptionalInt servers,
        Optional<Optimality> optimality,
        Optional<Result> baseline,
        List<Note> notes)
        implements Result {

    private static final Measure[] MEASURES = Measure.values();

    public SolvedResult {
        double sum = cost.total() + estimate.halfWidths().map(HalfWidths::cost).orElse(0.0);
        for (Measure measure : MEASURES) {
            sum += measures.get(measure);
        }
        if (estimate.halfWidths().isPresent()) {
            // A spread squares its figures, and so overflows long before they do.
            for (Measure measure : scenario.reportedMeasures()) {
                sum += estimate.halfWidths().get().measures().get(measure);
            }
        }
        if (!Double.isFinite(sum)) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "",
                    "A figure of the result is beyond the limit of 1e308. Choose units of time and money nearer to 1.");
        }
    }

    /** Returns a result with the measures of its estimate. */
    SolvedResult(
            Scenario scenario,
            Estimate estimate,
            CostBreakdown cost,
            OptionalInt servers,
            Optional<Optimality> optimality,
            Optional<Result> baseline,
            List<Note> notes) {
        this(scenario, estimate, estimate.state().measures(), cost, servers, optimality, baseline, notes);
    }

    /** Returns the same result with other notes. */
    public SolvedResult withNotes(List<Note> others) {
        return new SolvedResult(scenario, estimate, measures, cost, servers, optimality, baseline, others);
    }

    /** Returns the same result, which says that its servers were chosen if the scenario leaves them to the optimiser. */
    public SolvedResult withChosenServers() {
        return scenario.constraints().get(Constraint.MAX_SERVERS).isEmpty()
                ? this
                : new SolvedResult(
                        scenario,
                        estimate,
                        measures,
                        cost,
                        OptionalInt.of(estimate.state().servers()),
                        optimality,
                        baseline,
                        notes);
    }

    @Override
    public SteadyState steadyState() {
        return estimate.state();
    }

    @Override
    public Method method() {
        return estimate.method();
    }

    @Override
    public Optional<HalfWidths> halfWidths() {
        return estimate.halfWidths();
    }

    @Override
    public List<Percentile> timeInSystemPercentiles() {
        return estimate.timeInSystem();
    }

    /** Leaves out the distributions, which are computed as they are read and follow from the rest. */
    private List<Object> identity() {
        return List.of(
                scenario,
                policy(),
                measures,
                cost,
                method(),
                halfWidths(),
                timeInSystemPercentiles(),
                servers,
                optimality,
                baseline,
                notes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SolvedResult that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        return policy() + ", cost " + Figures.amount(cost.total()) + ", fill rate "
                + Figures.percent(measures().fillRate()) + " (" + method().id() + ")";
    }
}
