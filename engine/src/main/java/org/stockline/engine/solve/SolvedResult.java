package org.stockline.engine.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.stockline.api.Measure;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.text.Figures;

/** A result from its parts. */
record SolvedResult(
        Scenario scenario,
        Estimate estimate,
        CostBreakdown cost,
        OptionalInt servers,
        Optional<Optimality> optimality,
        Optional<Result> baseline,
        List<Note> notes)
        implements Result {

    private static final Measure[] MEASURES = Measure.values();

    SolvedResult {
        double sum = cost.total() + estimate.halfWidths().map(HalfWidths::cost).orElse(0.0);
        for (Measure measure : MEASURES) {
            sum += estimate.state().measures().get(measure);
        }
        if (!Double.isFinite(sum)) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "",
                    "A figure of the result is beyond the limit of 1e308. Choose units of time and money nearer to 1.");
        }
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

    @Override
    public String toString() {
        return policy() + ", cost " + Figures.amount(cost.total()) + ", fill rate "
                + Figures.percent(measures().fillRate()) + " (" + method().id() + ")";
    }
}
