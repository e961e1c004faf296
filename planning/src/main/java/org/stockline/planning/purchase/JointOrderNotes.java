package org.stockline.planning.purchase;

import static org.stockline.planning.purchase.JointOrder.Verdict.SEND;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Optional;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.PriceList;
import org.stockline.tables.cell.Texts;

/** Says why a supplier's order is sent or waits, and why a line differs from what is due. */
public final class JointOrderNotes {
    private final JointOrder order;
    private final boolean isBelowMinimum;

    public JointOrderNotes(JointOrder order) {
        this.order = order;
        this.isBelowMinimum = order.isBelowMinimum();
    }

    /** Returns a sentence or two on the whole order. */
    public String onOrder() {
        JointOrder.Comparison weighed = order.comparison();
        if (weighed != null) {
            return (order.verdict() == SEND ? "Send: " : "Wait: ")
                    + (isBelowMinimum ? "a filled order" : "the order") + " costs " + amount(weighed.costOfSending())
                    + " more today than in " + days(weighed.days()) + ", and avoids shortages worth "
                    + amount(weighed.costOfWaiting()) + ".";
        }
        return switch (order.verdict()) {
            case NOTHING_DUE -> "Nothing is due.";
            case WAIT -> "Wait: the part that fits the capacity would cost more than it saves.";
            case SEND -> isCut() ? "Send, cut to the capacity." : "Send: what is due keeps the terms.";
            case IMPOSSIBLE ->
                "Wait: no order was found that "
                        + (Double.isInfinite(order.terms().capacity())
                                ? "reaches the minimum"
                                : order.terms().minOrderValue() > 0
                                        ? "reaches the minimum and fits the capacity"
                                        : "fits the capacity")
                        + " within the items' limits.";
        };
    }

    private boolean isCut() {
        for (int i = 0; i < order.lines().size(); i++) {
            if (order.orderNow(i) < order.lines().get(i).due()) {
                return true;
            }
        }
        return false;
    }

    /** Returns why a line has another quantity than is due, if it has. */
    public Optional<Remark> onLine(int index) {
        SupplierLine line = order.lines().get(index);
        long units = order.orderNow(index);
        if (units == line.due()) {
            return Optional.empty();
        }
        if (order.verdict() != SEND) {
            return Optional.of(Remark.of(
                    Cause.ORDER_WAITS,
                    "An order of " + line.due() + " is due, but the supplier's order waits"
                            + (isBelowMinimum
                                    ? ", since it is below the minimum of "
                                            + amount(order.terms().minOrderValue()) + "."
                                    : ".")
                            + (line.position() < 0 ? " Customers are waiting for this item." : "")));
        }
        if (units < line.due()) {
            return Optional.of(Remark.of(
                    Cause.ORDER_CUT,
                    "Cut from " + line.due() + " to " + units + " to fit the supplier's capacity of "
                            + amount(order.terms().capacity()) + "."));
        }
        String change = line.due() == 0 ? "Added " : "Raised by " + (units - line.due()) + " ";
        return Optional.of(Remark.of(Cause.ORDER_TOPPED_UP, change + whyAdded(line, units)));
    }

    private String whyAdded(SupplierLine line, long units) {
        PriceList prices = line.terms().prices();
        double price = prices.at((double) units);
        if (line.due() > 0 && price < prices.at((double) line.due())) {
            return "to get the price of "
                    + BigDecimal.valueOf(price).stripTrailingZeros().toPlainString() + ".";
        }
        return (isBelowMinimum
                        ? "to reach the supplier's minimum of "
                                + amount(order.terms().minOrderValue())
                        : order.terms().orderCost() > 0 ? "to share the cost of the order" : "to fill the order")
                + ": the item would be due " + (line.due() > 0 ? "again " : "") + "in about "
                + days(line.daysUntilDue())
                + ", and the next order is expected in " + days(order.cycle().days()) + ".";
    }

    private static String days(double days) {
        return Texts.count(Math.max(1, Math.round(days)), "day");
    }

    private static String amount(double amount) {
        NumberFormat format = NumberFormat.getNumberInstance(Locale.ROOT);
        format.setMaximumFractionDigits(2);
        return format.format(Math.max(0, amount));
    }
}
