package org.stockline.engine.optimize;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;

/**
 * A steady state that lets a search see what a cost reads of it, to count the work.
 *
 * @param view wraps each law that is read
 * @param onStock hears the policy whenever the law of the stock is asked for
 */
record MeteredState(SteadyState state, UnaryOperator<CountDistribution> view, Consumer<Policy> onStock)
        implements SteadyState {
    @Override
    public Policy policy() {
        return state.policy();
    }

    @Override
    public Measures measures() {
        return state.measures();
    }

    @Override
    public CountDistribution stock() {
        onStock.accept(policy());
        return view.apply(state.stock());
    }

    @Override
    public CountDistribution netStock() {
        onStock.accept(policy());
        return view.apply(state.netStock());
    }

    @Override
    public OptionalDouble serviceRate() {
        return state.serviceRate();
    }

    @Override
    public CountDistribution queue() {
        return view.apply(state.queue());
    }

    @Override
    public CountDistribution orderSize() {
        return view.apply(state.orderSize());
    }
}
