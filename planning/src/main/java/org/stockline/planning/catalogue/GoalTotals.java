package org.stockline.planning.catalogue;

import java.io.Serializable;
import org.stockline.planning.pipeline.SearchProgress;

/**
 * What a part of a catalogue adds to one round of a {@link GoalSearch}. Its size is bounded, whatever the number of
 * items. Immutable, and serialisable as the search is.
 *
 * @serial exclude
 * @since 1.1
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc allows the tag here, and without it fails on the hidden field.
public final class GoalTotals implements Serializable {
    private static final long serialVersionUID = 2L;

    /** Never changed once they are here. */
    final SearchProgress.Totals totals;

    GoalTotals(SearchProgress.Totals totals) {
        this.totals = totals;
    }

    /**
     * Returns the totals of both parts. The order of merging changes only the rounding.
     *
     * @throws IllegalArgumentException if they are from different rounds
     */
    public GoalTotals merge(GoalTotals other) {
        return new GoalTotals(totals.plus(other.totals));
    }

    @Override
    public String toString() {
        return "GoalTotals[round=" + totals.round() + "]";
    }
}
