package org.stockline.planning.purchase;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.policy.SupplierTerms;

/**
 * Today's decision for one supplier: the cheapest order that keeps its terms, and whether to send that or wait.
 *
 * @param quantities of that order, for each line; what is due if there is none
 * @param comparison of sending with waiting; null where the terms leave nothing to weigh
 */
public record JointOrder(
        SupplierTerms terms,
        OrderCycle cycle,
        List<SupplierLine> lines,
        List<Long> quantities,
        Verdict verdict,
        @Nullable Comparison comparison) {
    /** What becomes of the order. */
    public enum Verdict {
        NOTHING_DUE,
        SEND,
        WAIT,
        /** No order within the items' limits keeps the terms. */
        IMPOSSIBLE
    }

    /** What sending today adds to the expected cost, and what it saves, against waiting for so many days. */
    public record Comparison(double days, double costOfSending, double costOfWaiting) {
        boolean favoursSending() {
            return costOfSending <= costOfWaiting;
        }
    }

    /** Returns the units of a line to order today. */
    public long orderNow(int line) {
        return verdict == Verdict.SEND ? quantities.get(line) : 0;
    }

    /** Returns the value of what the items would order by themselves. */
    public double valueDue() {
        return lines.stream()
                .mapToDouble(line -> line.terms().valueOf(line.due()))
                .sum();
    }

    public boolean isBelowMinimum() {
        return !OrderKnapsack.reachesMinimum(valueDue(), terms);
    }

    /** Returns the value of the quantities, sent or not. */
    public double value() {
        return IntStream.range(0, lines.size())
                .mapToDouble(i -> lines.get(i).terms().valueOf(quantities.get(i)))
                .sum();
    }

    /** Returns their size. */
    public double size() {
        return IntStream.range(0, lines.size())
                .mapToDouble(i -> lines.get(i).terms().size() * quantities.get(i))
                .sum();
    }
}
