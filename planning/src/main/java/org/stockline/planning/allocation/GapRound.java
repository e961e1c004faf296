package org.stockline.planning.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.stockline.api.Policy;
import org.stockline.api.error.StocklineException;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.policy.ItemScenarios;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;

/**
 * The marginal step overshoots a fill rate, or leaves part of a budget unspent. In this round each item offers other
 * policies to close that gap. A better plan can only use policies whose regret is below that step's cost, so few are worth
 * offering. The offers are the same for every goal with that marginal step.
 */
final class GapRound implements Round {
    private static final long serialVersionUID = 1L;

    /** An item offers the optima at penalties within this ratio of its own. */
    static final double REACH = 1.25;

    /** The same, where the marginal step is over a hundredth of the plan's cost. */
    private static final double WIDE_REACH = 4;

    /** The share of the cost, or of the budget, that another pass must be able to gain. */
    private static final double WORTH_A_PASS = 2e-4;

    /** Neighbouring policies that are evaluated, over all items. */
    private static final int EVALUATIONS = 12_000;

    private static final int MAX_OFFERS = 10_000;

    /** Changes that are kept, over all items. */
    private static final int CHANGES = 40_000;

    private final Allocation byPenalty;
    private final double mostRegret;
    private final ArrayList<Offer> offers = new ArrayList<>();

    /** What the items lose to the best of their offers, which a search that is not exact may have missed. */
    private double missed;

    private GapRound(Allocation byPenalty) {
        this.byPenalty = byPenalty;
        this.mostRegret = byPenalty.parts().stream()
                        .mapToDouble(part -> part.marginalStep().comparedCost)
                        .sum()
                + byPenalty.overall().marginalStep().comparedCost;
    }

    /** Returns this round, or the allocation itself if it leaves little over. */
    static SearchState after(Allocation byPenalty) {
        boolean worthIt = byPenalty.worthOfSpareShortage() > WORTH_A_PASS * byPenalty.sums().cost
                || (byPenalty.budget().isPresent()
                        && byPenalty.spare()
                                > WORTH_A_PASS * byPenalty.overall().budget());
        return worthIt && !byPenalty.isBudgetAmple() ? new GapRound(byPenalty) : byPenalty;
    }

    @Override
    public Round empty() {
        return new GapRound(byPenalty);
    }

    @Override
    public void add(GoalItem item) {

        Allocation.Part part = byPenalty.partOf(item);

        PolicyOption chosen = byPenalty.choose(item);
        List<PolicyOption> options = options(item, chosen, part);
        options.sort(Comparator.comparingDouble(item::shortage).thenComparingDouble(item.menu()::comparedCost));
        List<Offer.Change> changes = new ArrayList<>();
        double leastRegret = 0;
        double cheapest = Double.POSITIVE_INFINITY;
        for (PolicyOption option : options) {
            double regret = item.regret(option, chosen, part.penalty());
            leastRegret = Math.min(leastRegret, regret);
            PlanSums sums = PlanSums.change(item, chosen, option);
            // A policy is no use if another serves better for less.
            if (item.menu().comparedCost(option) < cheapest && regret <= mostRegret && sums.shortage != 0) {
                double penalty =
                        part.penalty() > 0 ? part.penalty() : byPenalty.scale().unit();
                long markup = Math.round(1e9 * regret / Math.abs(penalty * sums.shortage));
                changes.add(new Offer.Change(Allocation.Levels.of(option.policy()), sums, regret, markup));
            }
            cheapest = Math.min(cheapest, item.menu().comparedCost(option));
        }
        missed -= leastRegret;
        if (!changes.isEmpty()) {
            long most =
                    Math.max(CHANGES / MAX_OFFERS, CHANGES / byPenalty.counts().items());
            offers.add(new Offer(
                    Allocation.keyOf(item, chosen),
                    item.hash(),
                    byPenalty.counts().segments().of(item),
                    changes.stream()
                            .sorted(Comparator.comparingLong(Offer.Change::markup))
                            .limit(most)
                            .toList()));
            trim();
        }
    }

    /** An item that fails here has a policy all the same, so it offers what was found before. */
    private List<PolicyOption> options(GoalItem item, PolicyOption chosen, Allocation.Part part) {
        Map<Policy, PolicyOption> options = new LinkedHashMap<>(Map.of(chosen.policy(), chosen));

        double reach = mostRegret > 0.01 * byPenalty.sums().cost ? WIDE_REACH : REACH;
        try {
            PenaltyRange range = new PenaltyRange(
                    part.penalty() / reach, part.penalty() * reach, part.range().tolerance());
            item.frontier(range).options().forEach(option -> options.putIfAbsent(option.policy(), option));
            addNeighbours(item.menu(), options, option -> item.regret(option, chosen, part.penalty()));
        } catch (ItemFailure | StocklineException beyondLimits) {
            // The options so far stand.
        }
        return new ArrayList<>(options.values());
    }

    /** Spreads out from the options found, the cheapest first, to those that no penalty would choose. */
    private void addNeighbours(
            PolicyMenu menu, Map<Policy, PolicyOption> options, ToDoubleFunction<PolicyOption> regret) {
        long evaluations = EVALUATIONS / byPenalty.counts().items();
        long pack = ItemScenarios.pack(menu.scenario().constraints());
        Set<Policy> seen = new HashSet<>(options.keySet());
        PriorityQueue<PolicyOption> open = new PriorityQueue<>(Comparator.comparingDouble(regret));
        options.values().stream()
                .filter(option -> !menu.losesAll(option.policy()))
                .forEach(open::add);
        long lowestPoint = Math.min(
                0,
                open.stream()
                        .mapToLong(option -> option.policy().reorderPoint())
                        .min()
                        .orElse(0));
        while (evaluations >= 8 && !open.isEmpty() && regret.applyAsDouble(open.element()) <= mostRegret) {
            Policy centre = open.remove().policy();
            for (int move = 0; move < 9; move++) {
                long point = centre.reorderPoint() + move / 3 - 1;
                long quantity = centre.orderQuantity() + (move % 3 - 1) * pack;
                if (point < lowestPoint || quantity < Math.max(1, -point)) {
                    continue;
                }
                Policy policy = Policy.signedReorderQuantity(point, quantity);
                if (seen.add(policy)) {
                    evaluations--;
                    if (menu.isOffered(policy)) {
                        PolicyOption option = menu.evaluate(policy);
                        options.put(policy, option);
                        open.add(option);
                    }
                }
            }
        }
    }

    @Override
    public void merge(Round round) {
        GapRound other = (GapRound) round;
        offers.addAll(other.offers);
        missed += other.missed;
        trim();
    }

    private void trim() {
        if (offers.size() > 4 * MAX_OFFERS) {
            offers.sort(Offer.ORDER);
            offers.subList(2 * MAX_OFFERS, offers.size()).clear();
        }
    }

    @Override
    public SearchState next() {
        // Items that cannot be told apart could only change together. Their offers are equal, so they stand together.
        Map<Long, Long> copies = offers.stream().collect(Collectors.groupingBy(Offer::key, Collectors.counting()));
        List<Offer> best = offers.stream()
                .sorted(Offer.ORDER)
                .limit(MAX_OFFERS)
                .filter(offer -> copies.getOrDefault(offer.key(), 0L) == 1)
                .toList();
        return new GapFiller(byPenalty.with(Map.of(), Math.max(0, missed - byPenalty.regret())), best, mostRegret)
                .best();
    }
}
