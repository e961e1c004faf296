package org.stockline.engine.network;

import java.util.List;
import java.util.Optional;
import org.stockline.api.SteadyState;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;

/** A warehouse's result. Its figures are not those of its scenario, whose demand only stands for the sites' orders. */
record WarehouseResult(Result figures) implements Result {
    @Override
    public Scenario scenario() {
        return figures.scenario();
    }

    @Override
    public SteadyState steadyState() {
        return figures.steadyState();
    }

    @Override
    public CostBreakdown cost() {
        return figures.cost();
    }

    @Override
    public Optional<HalfWidths> halfWidths() {
        return figures.halfWidths();
    }

    @Override
    public Optional<Optimality> optimality() {
        return figures.optimality();
    }

    @Override
    public Optional<Result> baseline() {
        return figures.baseline();
    }

    @Override
    public List<Note> notes() {
        return figures.notes();
    }

    @Override
    public Method method() {
        return figures.method();
    }

    @Override
    public String toString() {
        return figures.toString();
    }
}
