package org.stockline.planning.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.planning.allocation.Allocation;
import org.stockline.planning.allocation.GoalSegments;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.plan.GoalOutcome;

/**
 * Settles a catalogue that has networks. A network's best warehouse policy depends on the goal's penalty, and that penalty
 * on the delays, so the two are found in turn. A goal is always met last, by the sites' reorder points and the other items.
 *
 * @param start the search before its first round
 * @param allocate runs all rounds of a search
 */
record NetworkSearch(
        PlanSettings settings, Networks networks, SearchProgress start, UnaryOperator<SearchProgress> allocate) {
    /** Penalties within this ratio lead to much the same warehouse. */
    private static final double AGREEMENT = 1.3;

    /** Cost is flat near the best design, but the service that a budget buys is not. */
    private static final double AGREEMENT_FOR_A_BUDGET = 1.05;

    /** How far the penalty moves where nothing says how far it should. */
    private static final double STRIDE = 4;

    private static final int MOST_DESIGNS = 4;

    /** The same, while no design has let the goal be met. */
    private static final int MOST_ATTEMPTS = 8;

    private static final int MOST_RECONCILIATIONS = 3;

    SearchProgress settle() {
        if (settings.holdout > settings.forecast().replan().orElse(Integer.MAX_VALUE)
                && !networks.members().isEmpty()) {
            throw InvalidInputException.ofSetting(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "replan",
                    "would renew the policies during the replay, which is not done for networks. Make it no shorter than ",
                    Setting.of("holdout"),
                    ", or leave it out.");
        }
        SearchProgress unplaced = start.with(networks.refused());
        Goal goal = settings.goal;
        SearchProgress search = goal == null
                ? allocate.apply(start.with(each(unplaced, network -> network.design(menu -> 0))))
                : design(goal, unplaced);
        for (int round = 0; round < MOST_RECONCILIATIONS; round++) {
            Map<ItemKey, NetworkRow> rows = each(search, NetworkPlanner::reconcile);
            if (rows.equals(search.networkRows())) {
                break;
            }
            search = goal == null ? search.with(rows) : allocate.apply(start.with(rows));
        }
        return search.with(each(search, NetworkPlanner::finish));
    }

    /** Returns the best of the designs that meet the goal, on the way to the penalty that a design itself leads to. */
    private SearchProgress design(Goal goal, SearchProgress unplaced) {
        boolean isBudget = GoalSegments.isBudget(goal);
        // Each start asks the least of its goal, so that a refusal there stands: the least stock, or no delays.
        SearchProgress latest =
                allocate.apply(isBudget ? start.with(each(unplaced, network -> network.design(menu -> 0))) : unplaced);
        SearchProgress best = isBudget ? latest : null;
        double agreement = isBudget ? AGREEMENT_FOR_A_BUDGET : AGREEMENT;
        SearchProgress guide = latest;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double penalty = penaltyOf(latest);
        for (int attempt = 1; ; attempt++) {
            ItemPlanner steering = new ItemPlanner(settings, guide);
            double scale = penalty > 0 ? penalty / penaltyOf(guide) : 0;
            double found;
            try {
                latest = allocate.apply(start.with(
                        each(latest, network -> network.design(menu -> scale * steering.penalty(menu)))));
                best = best == null || allocationOf(latest).isBetterThan(allocationOf(best)) ? latest : best;
                found = penaltyOf(latest);
                guide = found > 0 ? latest : guide;
            } catch (InvalidInputException unmet) {
                if (best == null && (attempt == MOST_ATTEMPTS || penalty == 0)) {
                    throw unmet;
                }
                found = isBudget ? 0 : Double.POSITIVE_INFINITY;
            }
            if (best != null
                    && (attempt >= MOST_DESIGNS || (found <= penalty * agreement && penalty <= found * agreement))) {
                return best;
            }
            low = found > penalty ? penalty : low;
            high = found < penalty ? penalty : high;
            penalty = found > low && found < high
                    ? found
                    : low == 0 ? high / STRIDE : Double.isInfinite(high) ? low * STRIDE : Math.sqrt(low * high);
        }
    }

    private static Allocation allocationOf(SearchProgress search) {
        return Objects.requireNonNull(search.allocation());
    }

    /** Returns one figure for the penalties of all the goals. */
    private static double penaltyOf(SearchProgress search) {
        return allocationOf(search).fillRates().stream()
                .mapToDouble(GoalOutcome.FillRate::price)
                .sum();
    }

    /** Takes a step in every network, and returns all rows. */
    private Map<ItemKey, NetworkRow> each(SearchProgress search, Function<NetworkPlanner, List<NetworkRow>> step) {
        ItemPlanner planner = new ItemPlanner(settings, search);
        Map<ItemKey, NetworkRow> all = new HashMap<>(networks.refused());
        BatchedPass.run(
                new IterableSource<>(
                        networks.members(), members -> members.get(0).item()),
                settings.executor,
                done -> {},
                batch -> () -> {
                    Map<ItemKey, NetworkRow> part = new HashMap<>();
                    for (List<StoredItem<?>> members : batch) {
                        List<NetworkRow> rows = step.apply(new NetworkPlanner(planner, members));
                        for (int i = 0; i < rows.size(); i++) {
                            part.put(Networks.keyOf(members.get(i).item()), rows.get(i));
                        }
                    }
                    return () -> all.putAll(part);
                });
        return all;
    }
}
