package org.stockline.planning.replay;

import java.util.function.Function;
import org.stockline.api.SteadyState;
import org.stockline.engine.result.Result;
import org.stockline.engine.state.TotalCost;

/**
 * What happened in a replay's scored periods. A mean over no time is NaN.
 *
 * @param days those that were recorded; 0 if no held-out period was
 * @param served the units that were served at once
 * @param customersServed those who got their whole basket at once
 * @param state gives the replay as a cost reads it, from what a result has promised
 */
public record ReplayResult(
        double days,
        double demanded,
        double served,
        double customers,
        double customersServed,
        double meanStock,
        Function<Result, SteadyState> state) {
    /**
     * Returns what a result's costs charge a day for the replayed stock, orders and shortages. A queue is not replayed,
     * so its length is the result's.
     */
    public double costPerDay(Result promised) {
        return days == 0 ? Double.NaN : new TotalCost(promised.scenario().costs()).at(state.apply(promised));
    }
}
