package org.stockline.engine;

import java.util.List;
import java.util.Optional;
import org.stockline.api.Measure;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.text.Figures;

/** A result from its parts. */
record Answer(
        Scenario scenario,
        SteadyState steadyState,
        CostBreakdown cost,
        Optional<HalfWidths> halfWidths,
        Optional<Optimality> optimality,
        Optional<Result> baseline,
        List<Note> notes)
        implements Result {

    private static final Measure[] MEASURES = Measure.values();

    Answer {
        double sum = cost.total();
        for (Measure measure : MEASURES) {
            sum += steadyState.measures().get(measure);
        }
        if (!Double.isFinite(sum)) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "",
                    "A figure of the result is beyond the limit of 1e308. Choose units of time and money nearer to 1.");
        }
    }

    @Override
    public String toString() {
        return policy() + ", cost " + Figures.amount(cost.total()) + ", fill rate "
                + Figures.percent(measures().fillRate()) + " (" + method().id() + ")";
    }
}
