package org.stockline.planning.catalogue;

import java.io.Serializable;
import java.util.Optional;
import org.stockline.planning.pipeline.SearchProgress;
import org.stockline.planning.plan.GoalOutcome;

/**
 * The search for a goal's prices, for a catalogue that is spread over several machines. Each round adds up every part,
 * merges the totals, and moves on; there are usually three or four. Immutable.
 *
 * <pre>{@code
 * GoalSearch search = planner.startSearch(catalogue);
 * while (!search.isSettled()) {
 *     search = search.next(planner.total(search, east).merge(planner.total(search, west)));
 * }
 * planner.plan(search, east, plans::add);
 * planner.plan(search, west, plans::add);
 * }</pre>
 *
 * <p>Its serial form is for sending it between machines with the same version of Stockline, not for storing it.
 *
 * @serial exclude
 * @since 1.1
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc allows the tag here, and without it fails on the hidden field.
public final class GoalSearch implements Serializable {
    private static final long serialVersionUID = 2L;

    /** What is known so far. */
    final SearchProgress progress;

    GoalSearch(SearchProgress progress) {
        this.progress = progress;
    }

    /** Returns whether the items can be planned. */
    public boolean isSettled() {
        return progress.isSettled();
    }

    /**
     * Returns the search after this round.
     *
     * @param catalogue the totals of all items, each counted once
     * @throws org.stockline.api.error.InvalidInputException if the goal cannot be met; it names the nearest that can
     * @throws IllegalArgumentException if the totals are from another round
     */
    public GoalSearch next(GoalTotals catalogue) {
        return new GoalSearch(progress.next(catalogue.totals));
    }

    /** Returns how the whole catalogue meets the goal, once the search is settled. */
    public Optional<GoalOutcome> outcome() {
        return Optional.ofNullable(progress.allocation());
    }

    @Override
    public String toString() {
        return "GoalSearch[" + progress.goal() + ", rounds=" + progress.rounds() + ", settled=" + isSettled() + "]";
    }
}
