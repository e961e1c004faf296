package org.stockline.planning.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A multiple-choice knapsack: at most one change from each offer, for the most gain within the room. Sizes and gains have
 * either sign, and are counted in whole units, so that rounding breaks no tie.
 *
 * <p>Dynamic programming combines the best few offers, and is exact while its states fit. The others are taken in the
 * order of their markups. Neither looks at the room, so more room never gains less.
 *
 * @param marginal the step that the changes stand in for, or undo
 * @param mostRegret beyond this, changes save no cost, and buy service within a budget only by wasteful orders
 */
record Knapsack(Figure size, Figure gain, PlanSums marginal, double mostRegret) {
    private static final int CORE_OFFERS = 60;

    /** States times changes. */
    private static final int WORK = 1_000_000;

    private static final int LEAST_STATES = 100;

    /** One of a change's sums, in units of 10⁻¹² of the plan's total. */
    record Figure(ToDoubleFunction<PlanSums> sum, double total) {
        double inUnits(double amount) {
            return 1e12 * amount / Math.max(total, Double.MIN_NORMAL);
        }

        /** Rounds up, so that what fits in units fits in fact. */
        double of(PlanSums change) {
            return Math.ceil(inUnits(sum.applyAsDouble(change)));
        }
    }

    /** Some changes, as the last of them and those before. A later change of an offer replaces an earlier one. */
    private record State(
            double size,
            double gain,
            double regret,
            @Nullable State before,
            Map.@Nullable Entry<Offer, Offer.Change> last) {
        static final State START = new State(0, 0, 0, null, null);

        void addTo(Map<Offer, Offer.Change> taken) {
            for (State state = this; state != null && state.last != null; state = state.before) {
                taken.putIfAbsent(state.last.getKey(), state.last.getValue());
            }
        }
    }

    /** Saves cost, within some more shortage. */
    static Knapsack ofShortage(PlanSums plan, PlanSums marginalStep, double mostRegret) {
        Figure saving = new Figure(sums -> -sums.comparedCost, plan.cost);
        return new Knapsack(new Figure(sums -> sums.shortage, plan.weight), saving, marginalStep, mostRegret);
    }

    /** Lowers the shortage, within some more stock value. */
    static Knapsack ofStockValue(PlanSums plan, PlanSums marginalStep, double mostRegret) {
        Figure served = new Figure(sums -> -sums.shortage, plan.weight);
        return new Knapsack(new Figure(sums -> sums.stockValue, plan.stockValue), served, marginalStep, mostRegret);
    }

    /** Returns the changes to take. They fit, unless the room is negative and cannot be made up. */
    Map<Offer, Offer.Change> choose(List<Offer> offers, double room) {
        int core = Math.min(CORE_OFFERS, offers.size());
        List<State> combinations = combine(offers.subList(0, core));
        List<State> others = inOrder(offers.subList(core, offers.size()), 1);
        others.addAll(inOrder(offers.subList(core, offers.size()), -1));
        List<State> best = List.of();
        double bestGain = Double.NEGATIVE_INFINITY;
        for (State other : others) {
            State match = lastWithin(combinations, size.inUnits(room) - other.size());
            if (match != null && match.gain() + other.gain() > bestGain) {
                best = List.of(match, other);
                bestGain = match.gain() + other.gain();
            }
        }
        Map<Offer, Offer.Change> taken = new LinkedHashMap<>();
        best.forEach(state -> state.addTo(taken));
        return taken;
    }

    /** Bisects states whose sizes and gains both rise. */
    private static @Nullable State lastWithin(List<State> states, double mostSize) {
        int within = 0;
        for (int beyond = states.size(); within < beyond; ) {
            int middle = (within + beyond) / 2;
            if (states.get(middle).size() <= mostSize) {
                within = middle + 1;
            } else {
                beyond = middle;
            }
        }
        return within == 0 ? null : states.get(within - 1);
    }

    /** Returns the states after each of the changes that take up room (1) or make it (-1), by rising markup. */
    private List<State> inOrder(List<Offer> offers, int direction) {
        List<Map.Entry<Offer, Offer.Change>> changes = new ArrayList<>();
        offers.forEach(offer -> offer.changes().forEach(change -> changes.add(Map.entry(offer, change))));
        changes.sort(Comparator.comparingLong(entry -> entry.getValue().markup()));
        Map<Long, State> held = new HashMap<>();
        List<State> states = new ArrayList<>(List.of(State.START));
        for (Map.Entry<Offer, Offer.Change> change : changes) {
            State own = plus(State.START, change);
            State replaced = held.getOrDefault(change.getKey().key(), State.START);
            State last = states.get(states.size() - 1);
            double regret = last.regret() + own.regret() - replaced.regret();
            if (direction * (own.size() - replaced.size()) > 0 && regret <= mostRegret) {
                held.put(change.getKey().key(), own);
                states.add(new State(
                        last.size() + own.size() - replaced.size(),
                        last.gain() + own.gain() - replaced.gain(),
                        regret,
                        last,
                        change));
            }
        }
        return states;
    }

    private State plus(State state, Map.Entry<Offer, Offer.Change> change) {
        PlanSums sums = change.getValue().sums();
        return new State(
                state.size() + countedSize(sums),
                state.gain() + gain.of(sums),
                state.regret() + change.getValue().regret(),
                state,
                change);
    }

    /**
     * A change that gains more for its size than the marginal step counts as so much worse instead. Otherwise this plan
     * could pass the one with the next marginal step, and asking for more could give less.
     */
    private double countedSize(PlanSums change) {
        double rate = size.of(marginal) / gain.of(marginal);
        double fair = rate > 0 && Double.isFinite(rate) ? Math.ceil(rate * gain.of(change)) : size.of(change);
        return fair + Math.abs(fair - size.of(change));
    }

    /** Returns the combinations that no smaller one beats, by rising size. */
    private List<State> combine(List<Offer> core) {
        int changes =
                core.stream().mapToInt(offer -> offer.changes().size() + 1).sum();
        int most = Math.max(LEAST_STATES, WORK / Math.max(1, changes));
        List<State> states = List.of(State.START);
        for (Offer offer : core) {
            List<State> next = new ArrayList<>(states);
            for (Offer.Change change : offer.changes()) {
                Map.Entry<Offer, Offer.Change> choice = Map.entry(offer, change);
                for (State state : states) {
                    if (state.regret() + change.regret() <= mostRegret) {
                        next.add(plus(state, choice));
                    }
                }
            }
            states = undominated(next, most);
        }
        return states;
    }

    /** Keeps the states that no smaller one beats; of too many, those with the least regret. */
    private static List<State> undominated(List<State> states, int most) {
        states.sort(Comparator.comparingDouble(State::size).thenComparingDouble(state -> -state.gain()));
        List<State> kept = new ArrayList<>();
        for (State state : states) {
            if (kept.isEmpty() || state.gain() > kept.get(kept.size() - 1).gain()) {
                kept.add(state);
            }
        }
        if (kept.size() <= most) {
            return kept;
        }
        double limit = kept.stream()
                .mapToDouble(State::regret)
                .sorted()
                .skip(most)
                .findFirst()
                .orElseThrow();
        return kept.stream()
                .filter(state -> state.regret() <= limit + 1e-9 * Math.abs(limit))
                .toList();
    }
}
