package org.stockline.engine.analysis;

import org.stockline.engine.guard.GuardedLeadTime;

/** An open order that is not overdue: its age, and the lead time of an order of its size. */
record AwaitedOrder(GuardedLeadTime leadTime, double age) {
    /** Returns the share of deliveries that take longer than its age. */
    double survival() {
        return leadTime.survival(age);
    }
}
