package org.stockline.planning.allocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.stockline.api.Policy;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.scenario.Constraint;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.policy.PolicyOption;

/**
 * The last step at one price overshoots a fill rate, or leaves part of a budget unspent. In this round each item offers
 * other policies to close that gap. A better plan can only use policies whose priced cost is within the gap of the
 * item's least, so few are worth offering.
 */
final class GapRound implements Round {
    private static final long serialVersionUID = 1L;

    /** Neighbouring policies that are evaluated, over all items. */
    private static final int EVALUATIONS = 12_000;

    private static final int MAX_OFFERS = 10_000;

    /** Changes that are kept, over all items. */
    private static final int CHANGES = 40_000;

    private final Allocation byPrice;

    /** In money a year. */
    private final double gap;

    private final ArrayList<Offer> offers = new ArrayList<>();
    private double regret;

    private GapRound(Allocation byPrice, double gap) {
        this.byPrice = byPrice;
        this.gap = gap;
    }

    /**
     * Returns this round, or the allocation itself if its gap is small.
     *
     * @param stockCost the yearly cost of a unit of stock value at the margin, by which an unspent budget counts
     */
    static SearchState after(Allocation byPrice, double stockCost) {
        Census census = byPrice.census();
        boolean spends = census.segments().hasBudget() && !byPrice.isBudgetAmple();
        double gap = byPrice.gapPerYear() + (spends ? 2 * stockCost * byPrice.spare() : 0);
        // The more items, the larger the share of the cost or the budget that another pass must be able to gain.
        double small = census.isSmall() ? 2e-4 : census.isLarge() ? 4e-3 : 1e-3;
        boolean worthIt = byPrice.gapShare() > small
                || (spends && byPrice.spare() > small * byPrice.overall().budget());
        return worthIt && !byPrice.isBudgetAmple() ? new GapRound(byPrice, gap) : byPrice;
    }

    @Override
    public Round empty() {
        return new GapRound(byPrice, gap);
    }

    @Override
    public void add(GoalItem item) {
        if (!byPrice.covers(item)) {
            return;
        }
        PolicyOption chosen = byPrice.choose(item);
        double price = byPrice.priceOf(item);
        List<PolicyOption> options = options(item, chosen, price);
        double own = item.pricedCost(chosen, price);
        List<Offer.Change> changes = new ArrayList<>();
        double least = own;
        double cheapest = Double.POSITIVE_INFINITY;
        options.sort(Comparator.comparingDouble(item::shortage).thenComparingDouble(item::outlay));
        for (PolicyOption option : options) {
            double extra = item.pricedCost(option, price) - own;
            least = Math.min(least, own + extra);
            // A policy is no use if another serves better for less.
            if (item.outlay(option) < cheapest && extra <= gap && item.shortage(option) != item.shortage(chosen)) {
                changes.add(new Offer.Change(
                        Allocation.Levels.of(option.policy()), PlanSums.change(item, chosen, option), extra));
            }
            cheapest = Math.min(cheapest, item.outlay(option));
        }
        regret += own - least;
        if (!changes.isEmpty()) {
            changes.sort(Comparator.comparingDouble(Offer.Change::markup));
            int most = (int)
                    Math.max(CHANGES / MAX_OFFERS, CHANGES / byPrice.census().items());
            offers.add(new Offer(
                    Allocation.keyOf(item, chosen),
                    byPrice.census().segments().of(item),
                    List.copyOf(changes.subList(0, Math.min(most, changes.size())))));
            trim();
        }
    }

    /** An item that fails here has a policy all the same, so it offers what was found before. */
    private List<PolicyOption> options(GoalItem item, PolicyOption chosen, double price) {
        List<PolicyOption> options = new ArrayList<>(List.of(chosen));
        try {
            options.add(item.optimum(price));
            options.addAll(item.menu().fixedOptions());
            if (gap > 0.01 * byPrice.sums().cost) {
                options.addAll(
                        new Frontier(item, new PriceRange(price / 4, price * 4, 1.5, item.typicalCost())).options());
            } else {
                options.add(item.optimum(price * 1.25));
            }
            addNeighbours(item, options, price, item.pricedCost(chosen, price) + gap);
        } catch (ItemFailure | StocklineException beyondLimits) {
            return options;
        }
        return options;
    }

    /** Spreads out from the options found, the cheapest first, to those that no price would choose. */
    private void addNeighbours(GoalItem item, List<PolicyOption> options, double price, double mostPricedCost) {
        long evaluations = EVALUATIONS / byPrice.census().items();
        long pack = (long) item.menu()
                .scenario()
                .constraints()
                .get(Constraint.ORDER_MULTIPLE)
                .orElse(1);
        Set<Policy> seen = new HashSet<>();
        PriorityQueue<PolicyOption> open =
                new PriorityQueue<>(Comparator.comparingDouble(option -> item.pricedCost(option, price)));
        long lowestPoint = 0;
        for (PolicyOption option : options) {
            if (!item.menu().losesAll(option.policy()) && seen.add(option.policy())) {
                open.add(option);
                lowestPoint = Math.min(lowestPoint, option.policy().reorderPoint());
            }
        }
        while (evaluations >= 8 && !open.isEmpty() && item.pricedCost(open.element(), price) <= mostPricedCost) {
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
                    PolicyOption option = item.menu().evaluate(policy);
                    if (item.menu().isAllowed(policy)) {
                        options.add(option);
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
        regret += other.regret;
        trim();
    }

    private void trim() {
        if (offers.size() > 2 * MAX_OFFERS) {
            keepBest();
        }
    }

    /** Offers with one key are equal, so they stand together, and are kept or dropped together. */
    private void keepBest() {
        offers.sort(Comparator.comparingDouble(Offer::markup).thenComparingLong(Offer::key));
        if (offers.size() > MAX_OFFERS) {
            long firstDropped = offers.get(MAX_OFFERS).key();
            offers.subList(MAX_OFFERS, offers.size()).clear();
            offers.removeIf(offer -> offer.key() == firstDropped);
        }
    }

    @Override
    public SearchState next() {
        GapRound all = new GapRound(byPrice, gap);
        all.offers.addAll(offers);
        all.keepBest();
        // Items that cannot be told apart could only change together.
        Set<Long> keys = new HashSet<>();
        Set<Long> repeated = new HashSet<>();
        for (Offer offer : all.offers) {
            if (!keys.add(offer.key())) {
                repeated.add(offer.key());
            }
        }
        all.offers.removeIf(offer -> repeated.contains(offer.key()));
        return new GapFiller(byPrice, regret, all.offers, gap).best();
    }
}
