package org.stockline.engine.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.result.Result;

/**
 * What follows if one input is truly {@link #factor()} times what the scenario says. Every result here is one of that
 * changed scenario. Immutable.
 *
 * @since 1.1
 */
public final class Sensitivity {
    /** What was changed. */
    public enum Input {
        /** The rate of customers, in every case of demand. Their baskets stay. */
        DEMAND,
        /** Every lead time, so that their law keeps its shape. */
        LEAD_TIME,
        /** One {@linkplain Sensitivity#costPart() part} of the cost. */
        COST
    }

    private final InputErrors.Change change;
    private final Optional<Result> kept;
    private final Optional<Result> planned;
    private final Optional<Result> best;
    private final Optional<StocklineException> refusal;

    Sensitivity(
            InputErrors.Change change,
            Optional<Result> kept,
            Optional<Result> planned,
            Optional<Result> best,
            Optional<StocklineException> refusal) {
        this.change = change;
        this.kept = kept;
        this.planned = planned;
        this.best = best;
        this.refusal = refusal;
    }

    /** Returns what was changed. */
    public Input input() {
        return change.input();
    }

    /** Returns the name of the part of the cost that was changed, or an empty string for another input. */
    public String costPart() {
        return change.costPart();
    }

    /** Returns the true value over the stated one. */
    public double factor() {
        return change.factor();
    }

    /** Returns how the {@linkplain Analysis#result() analysed policy} then does, or nothing if that is refused. */
    public Optional<Result> kept() {
        return kept;
    }

    /** Returns why {@link #kept()} is empty: for one, the servers may not keep up with more demand. */
    public Optional<StocklineException> refusal() {
        return refusal;
    }

    /**
     * Returns how the {@linkplain Analysis#best() policy that is best for the stated input} then does. It is {@link
     * #kept()} unless the analysed policy was given.
     */
    public Optional<Result> planned() {
        return planned;
    }

    /** Returns the policy that is best for the true input, or nothing if there is none. */
    public Optional<Result> best() {
        return best;
    }

    /**
     * Returns what knowing the true input would save, in money per time: the cost of {@link #planned()} less that of
     * {@link #best()}. So it holds nothing of a given policy's own distance from the best. It is empty if either is
     * missing, or if the planned policy then breaks a constraint, since the scenario puts no price on that.
     */
    public OptionalDouble valueOfKnowing() {
        if (planned.isEmpty() || best.isEmpty() || !keepsConstraints(planned.get())) {
            return OptionalDouble.empty();
        }
        // Where a search without proof misses the planned policy, that one is still the best known.
        return OptionalDouble.of(
                Math.max(0, planned.get().cost().total() - best.get().cost().total()));
    }

    private static boolean keepsConstraints(Result result) {
        return result.scenario().constraints().given().stream().allMatch(result::keeps);
    }

    private List<Object> identity() {
        return List.of(change, kept, planned, best, refusal.map(StocklineException::toString));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sensitivity that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        return (input() == Input.COST ? costPart() : input()) + " × " + factor() + ": "
                + kept.map(Result::toString).orElse("refused");
    }
}
