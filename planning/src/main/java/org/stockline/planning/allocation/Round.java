package org.stockline.planning.allocation;

import java.util.Optional;

/**
 * One pass over the catalogue, with the totals of the items that it has seen. The rounds are a {@link CountRound}, a {@link
 * CurveRound}, one or more {@link PenaltyRound}s, and a {@link GapRound} where that is worth it. Not thread-safe.
 */
public sealed interface Round extends SearchState permits CountRound, CurveRound, PenaltyRound, GapRound {
    /** Returns the same round, without any items. */
    Round empty();

    /**
     * Adds an item that the goal is about.
     *
     * @throws org.stockline.api.error.StocklineException if it has no policy; then nothing was added
     */
    void add(GoalItem item);

    /** Notes that some item is in this group, whether or not it can be planned. */
    default void addGroup(String group) {}

    /** Adds the stock value that today's policy keeps of an item that has no demand or has failed. */
    default void addLeftAlone(double value) {}

    /** Returns what its totals depend on besides the items, if they are the same for a goal at another level. */
    default Optional<Object> inputs() {
        return Optional.empty();
    }

    /** Adds the items of another copy of this round, and leaves that as it is. */
    void merge(Round other);

    /**
     * Returns what follows, once all items are in.
     *
     * @throws org.stockline.api.error.InvalidInputException if the goal cannot be met
     */
    SearchState next();
}
