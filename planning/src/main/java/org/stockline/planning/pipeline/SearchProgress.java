package org.stockline.planning.pipeline;

import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.allocation.Allocation;
import org.stockline.planning.allocation.Round;
import org.stockline.planning.allocation.SearchState;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.summary.AbcRanking;

/**
 * What is known so far of all that depends on the catalogue as a whole. Immutable: its round has no items.
 *
 * @param rounds how many are done
 * @param state null without a goal
 * @param abc null until the first round is done
 * @param networkRows empty in a search that is sent between machines, as are the suppliers
 */
public record SearchProgress(
        @Nullable Goal goal,
        Forecaster forecaster,
        int rounds,
        @Nullable SearchState state,
        AbcRanking.@Nullable Limits abc,
        Map<ItemKey, NetworkRow> networkRows,
        SupplierOrders suppliers)
        implements Serializable {

    private static final int ABC_BINS = 1 << 17;

    /** The totals of some items in one round. Mutable. */
    public record Totals(int round, @Nullable Round goalRound, AbcRanking ranking) implements Serializable {
        /**
         * Adds the items of other totals.
         *
         * @throws IllegalArgumentException if those are from another round
         */
        public void merge(Totals other) {
            mergeRound(other);
            ranking.merge(other.ranking);
        }

        private void mergeRound(Totals other) {
            if (other.round != round) {
                throw new IllegalArgumentException(
                        "Totals of round " + other.round + " cannot be added to those of round " + round);
            }
            if (goalRound != null && other.goalRound != null) {
                goalRound.merge(other.goalRound);
            }
        }

        /** Returns the totals of both, and changes neither. */
        public Totals plus(Totals other) {
            Totals both = new Totals(round, goalRound == null ? null : goalRound.empty(), new AbcRanking(ABC_BINS));
            both.merge(this);
            both.merge(other);
            return both;
        }
    }

    /** Returns the totals of no items in the round that is due. */
    public Totals newTotals() {
        return new Totals(rounds + 1, state instanceof Round round ? round.empty() : null, new AbcRanking(ABC_BINS));
    }

    /** Returns what is known after the round, given the totals of all items. */
    public SearchProgress next(Totals all) {
        // The round is copied, since a store may keep the totals.
        Totals own = newTotals();
        own.mergeRound(all);
        Round round = own.goalRound();
        return new SearchProgress(
                goal,
                forecaster,
                rounds + 1,
                round == null ? state : round.next(),
                abc == null ? all.ranking().limits() : abc,
                networkRows,
                suppliers);
    }

    /** Returns the same search with these rows of networks. */
    SearchProgress with(Map<ItemKey, NetworkRow> rows) {
        return new SearchProgress(goal, forecaster, rounds, state, abc, rows, suppliers);
    }

    SearchProgress with(SupplierOrders orders) {
        return new SearchProgress(goal, forecaster, rounds, state, abc, networkRows, orders);
    }

    NetworkRow rowOf(Item item) {
        return networkRows.isEmpty()
                ? NetworkRow.ALONE
                : networkRows.getOrDefault(Networks.keyOf(item), NetworkRow.ALONE);
    }

    /** Returns whether the goal, if there is one, needs no further round. */
    public boolean isSettled() {
        return !(state instanceof Round);
    }

    /** Returns the end of the search for a goal, if it has come. */
    public @Nullable Allocation allocation() {
        return state instanceof Allocation allocation ? allocation : null;
    }
}
