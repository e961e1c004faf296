package org.stockline.engine.montecarlo;

import java.util.random.RandomGenerator;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.Bisection;

/** The time until an open order arrives. At the age a, it exceeds t with the probability S(a + t)/S(a). */
public final class RemainingLeadTime {
    /** An order is overdue once fewer than this share of deliveries take as long: the law then says nothing of it. */
    public static final double OVERDUE_SHARE = 1e-12;

    private RemainingLeadTime() {}

    /** Returns whether an order is older than the lead time allows. One just as old as the longest arrives at once. */
    public static boolean isOverdue(LeadTime leadTime, double age) {
        return age > 0 && leadTime.survival(Math.nextDown(age)) <= OVERDUE_SHARE;
    }

    /** Draws the time for an order that is not overdue. It inverts S itself, since quantiles lose a far tail's digits. */
    static double sample(LeadTime leadTime, double age, RandomGenerator random) {
        double now = leadTime.survival(age);
        if (now <= OVERDUE_SHARE) {
            return 0;
        }
        double later = now * (1 - random.nextDouble());
        // Doubles of one sign are ordered like their bits. By Markov's inequality the answer is below mean/later.
        long before = Double.doubleToLongBits(age);
        long after = Double.doubleToLongBits(Math.min(Double.MAX_VALUE, 2 * leadTime.mean() / later));
        long due = Bisection.first(before, after, bits -> leadTime.survival(Double.longBitsToDouble(bits)) <= later);
        return Math.max(0, Double.longBitsToDouble(due) - age);
    }
}
