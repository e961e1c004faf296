package org.stockline.planning.pipeline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.note.Remark;
import org.stockline.planning.policy.Place;
import org.stockline.planning.summary.Replayed;

/**
 * What the other rows of an item's network mean for one row.
 *
 * @param failure why the row has no plan, if it has none
 */
record NetworkRow(Place place, @Nullable Remark failure, List<Remark> notes, Replays replays, Transfers transfers) {
    static final NetworkRow ALONE = of(new Place.Alone(), List.of());

    /** The row's part in the replays of its network. */
    record Replays(@Nullable Replayed proposed, @Nullable Replayed today) {
        static final Replays NONE = new Replays(null, null);
    }

    /**
     * Today's transfers, in units.
     *
     * @param owed what a warehouse's sites order now
     * @param shipNow what a site is to get; NaN if that is not known
     */
    record Transfers(long owed, long owedUnderToday, double shipNow) {
        static final Transfers NONE = new Transfers(0, 0, Double.NaN);
    }

    static NetworkRow of(Place place, List<Remark> notes) {
        return new NetworkRow(place, null, notes, Replays.NONE, Transfers.NONE);
    }

    static NetworkRow failed(Remark why) {
        return new NetworkRow(new Place.Alone(), why, List.of(), Replays.NONE, Transfers.NONE);
    }
}
