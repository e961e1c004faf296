package org.stockline.planning.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A planned catalogue in brief. Its lists of items stop at a few hundred, so its size does not grow with the
 * catalogue's. Stockline implements it and the types inside it, and may add methods.
 */
public interface PlanSummary {

    /** Today's and the proposed policies of the same items: those whose policy of today could be scored. */
    interface Comparison {
        /** Returns today's figures. */
        Totals today();

        /** Returns the proposed figures. */
        Totals proposed();
    }

    /** The periods that were kept out of the estimates, and replayed. */
    interface Holdout {
        /** Returns how many there are. */
        int periods();

        /** Returns the units that planned items were asked for in them, which the replayed fill rate is a share of. */
        double unitsDemanded();

        /** Returns the units asked of items that had no demand before, and so have no policy. */
        double unitsWithoutPolicy();
    }

    /** Returns the number of rows read, and written. */
    long rows();

    /** Returns the number of rows with this status. */
    long rows(Status status);

    /** Returns the totals of all planned items, if there are any. */
    Optional<Totals> proposed();

    /** Returns today against the proposal, if any item has both. */
    Optional<Comparison> comparison();

    /** Returns the held-out periods, if a replay was asked for. */
    Optional<Holdout> holdout();

    /** Returns the items whose yearly cost changes most from today's, either way, from the largest change. */
    List<ItemPlan> largestChanges();

    /** Returns the items with the highest proposed yearly cost, from the highest. */
    List<ItemPlan> largestCosts();

    /** Returns rows that need attention, the first of each cause: errors and then others, in the file's order. */
    List<ItemPlan> attention();

    /** Returns how many rows need attention, listed or not. */
    long rowsNeedingAttention();

    /** Returns the number of rows for each cause that occurs. A row can have several. */
    Map<Cause, Long> causes();

    /** Returns what the plan rests on, each as a sentence. */
    List<String> assumptions();

    /** Returns what the user should check about the files, each as a sentence or two. */
    List<String> warnings();
}
