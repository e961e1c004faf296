package org.stockline.engine.model.lostsales;

import org.stockline.api.CountDistribution;
import org.stockline.engine.demand.UnitDemand;

/**
 * The (r, Q) shelf with lost sales, for r &lt; Q. With B the units lost in a cycle and m the mean lead-time demand, a
 * cycle lasts Q + B and the mean stock is Q·((Q + 1)/2 + r − m + B)/(Q + B), with or without baskets.
 */
record ReorderQuantityShelf(UnitDemand demand) implements OneOrderShelf {
    @Override
    public Cycle cycle(long r) {
        double lost = demand.deficitLoss(r);
        return new Cycle(
                r, lost, 0.5 + (r + (lost - demand.mean())), 0, lost, demand.loss(r), 0, demand.deficitTail(r));
    }

    @Override
    public CountDistribution stock(Cycle cycle, long quantity) {
        return new StockDistribution(demand, cycle, quantity, quantity, cycle.lost() - cycle.emptyTime());
    }
}
