package org.stockline.planning.fit;

import java.util.List;

/** One supplier's history and lead time. Stockline implements it, and may add methods. */
public interface SupplierFit {
    /** Returns the name as it was written, trimmed. */
    String supplier();

    /** Returns the lead time of each distinct delivery, in days, from the shortest. */
    List<Integer> deliveryDays();

    /** Returns the age of each open order, in days, from the youngest. */
    List<Integer> openOrderDays();

    /** Returns the lead time to plan with. */
    FittedLeadTime leadTime();

    /** Returns the families that were fitted, from the lowest AIC; none if the history is thin or never varies. */
    List<Candidate> candidates();

    /** Returns whether there are fewer than five deliveries, so that the lead time borrows from all suppliers. */
    boolean isThin();

    /** Returns what a planner should know about the lead time, or an empty string. */
    String note();
}
