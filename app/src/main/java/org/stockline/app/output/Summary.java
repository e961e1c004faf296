package org.stockline.app.output;

import java.util.List;
import java.util.Optional;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;

/** A result's figures without its distributions, whose tables would fill the heap in a long array of scenarios. */
record Summary(
        Scenario scenario,
        Policy policy,
        Measures measures,
        CostBreakdown cost,
        Method method,
        Optional<HalfWidths> halfWidths,
        Optional<Optimality> optimality,
        Optional<Result> baseline,
        List<Note> notes)
        implements Result {

    static Result of(Result result) {
        return new Summary(
                result.scenario(),
                result.policy(),
                result.measures(),
                result.cost(),
                result.method(),
                result.halfWidths(),
                result.optimality(),
                result.baseline().map(Summary::of),
                result.notes());
    }

    @Override
    public SteadyState steadyState() {
        throw new IllegalStateException("The distributions were not kept");
    }
}
