package org.stockline.planning.purchase;

import static org.stockline.planning.units.Days.YEAR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.planning.purchase.JointOrder.Comparison;
import org.stockline.planning.purchase.JointOrder.Verdict;
import org.stockline.planning.purchase.LineOptions.Expected;
import org.stockline.planning.purchase.OrderKnapsack.Option;

/**
 * Decides one supplier's order, for today and in a replay. The answer depends only on the lines; it remembers the costs of
 * the last ones, since few change between two reviews. Not thread-safe.
 */
public final class JointOrderRule {
    /** The options are drawn closer around the best quantities at most this often. */
    private static final int MOST_ROUNDS = 6;

    /** A horizon within which no item is due, so that lines grow only for a lower price. */
    private static final double NO_FILLING = -1;

    private final SupplierTerms terms;
    private final OrderCycle cycle;
    private List<LineOptions> lines = List.of();

    public JointOrderRule(SupplierTerms terms, OrderCycle cycle) {
        this.terms = terms;
        this.cycle = cycle;
    }

    public JointOrder decide(List<SupplierLine> today) {
        JointOrder due = new JointOrder(
                terms, cycle, today, today.stream().map(SupplierLine::due).toList(), Verdict.NOTHING_DUE, null);
        if (today.stream().allMatch(line -> line.due() == 0)) {
            return due;
        }
        remember(today);
        boolean fits = OrderKnapsack.fits(due.size(), terms);
        boolean isWeighed = fits && (terms.orderCost() > 0 || due.isBelowMinimum());
        // To share its cost, an order takes what is due before the next one; to reach a minimum, what is due within a
        // year.
        Option[] order = cheapest(!fits, !isWeighed ? NO_FILLING : due.isBelowMinimum() ? YEAR : cycle.days());
        if (order == null && Double.isFinite(terms.capacity())) {
            // Bulky lines may have to give way to valuable ones.
            order = cheapest(true, YEAR);
        }
        if (order == null || Arrays.stream(order).allMatch(option -> option.units() == 0)) {
            boolean somethingFits = order != null
                    && today.stream()
                            .anyMatch(line -> line.due() > 0
                                    && OrderKnapsack.fits(
                                            line.terms().size()
                                                    * (double) line.terms().roundedUp(1),
                                            terms));
            return new JointOrder(
                    terms, cycle, today, due.quantities(), somethingFits ? Verdict.WAIT : Verdict.IMPOSSIBLE, null);
        }
        Comparison comparison = isWeighed ? compare(order) : null;
        return new JointOrder(
                terms,
                cycle,
                today,
                Arrays.stream(order).map(Option::units).toList(),
                comparison == null || comparison.favoursSending() ? Verdict.SEND : Verdict.WAIT,
                comparison);
    }

    private void remember(List<SupplierLine> today) {
        List<LineOptions> options = new ArrayList<>();
        for (SupplierLine line : today) {
            int i = options.size();
            options.add(
                    i < lines.size() && lines.get(i).line().equals(line)
                            ? lines.get(i)
                            : new LineOptions(line, cycle.days()));
        }
        lines = options;
    }

    private Option @Nullable [] cheapest(boolean mayCut, double horizon) {
        Option[] best =
                lines.stream().map(line -> line.option(line.line().due())).toArray(Option[]::new);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Option[] centres = best;
            Option[] found = OrderKnapsack.solve(
                    IntStream.range(0, lines.size())
                            .mapToObj(i -> lines.get(i).around(centres[i].units(), mayCut, horizon))
                            .toList(),
                    terms);
            if (round == 0 && found == null) {
                return null;
            }
            if (found == null
                    || (round > 0 && OrderKnapsack.sum(found, Option::cost) >= OrderKnapsack.sum(best, Option::cost))) {
                break;
            }
            best = found;
        }
        return best;
    }

    /**
     * Weighs the order against the same one at the next review. If it wins and has a cost of its own, it must also beat leaving
     * everything to the order of the next cycle, which saves that cost if some item brings such an order about.
     */
    private Comparison compare(Option[] order) {
        Comparison atNextReview = until(cycle.reviewDays(), order);
        if (!atNextReview.favoursSending() || terms.orderCost() == 0) {
            return atNextReview;
        }
        double added = 0;
        double noOtherOrder = 1;
        for (int i = 0; i < order.length; i++) {
            added += order[i].cost() - lines.get(i).option(0).cost();
            noOtherOrder *= 1 - lines.get(i).chanceDueAgain(order[i].units());
        }
        double shortage = until(cycle.days(), order).costOfWaiting();
        Comparison atNextCycle =
                new Comparison(cycle.days(), added + shortage + cycle.savedBySkipping() * (1 - noOtherOrder), shortage);
        return atNextCycle.favoursSending() ? atNextReview : atNextCycle;
    }

    private Comparison until(double days, Option[] order) {
        double holding = 0;
        double shortage = 0;
        for (int i = 0; i < order.length; i++) {
            if (order[i].units() > 0) {
                Expected sent = lines.get(i).expected(order[i].units(), days);
                Expected waiting = lines.get(i).expected(0, days);
                holding += sent.holding() - waiting.holding();
                shortage += waiting.shortage() - sent.shortage();
            }
        }
        return new Comparison(days, holding, shortage);
    }
}
