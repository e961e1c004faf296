package org.stockline.engine.model.lostsales;

import org.stockline.api.CountDistribution;
import org.stockline.engine.demand.UnitDemand;

/** The (r, Q) shelf with its empty time cut out: a cycle lasts Q, and has an emergency with probability P(N ≥ r). */
record EmergencySupplyShelf(UnitDemand demand) implements OneOrderShelf {
    @Override
    public Cycle cycle(long r) {
        double emergencies = demand.deficitTail(r - 1);
        return new Cycle(r, 0, 0.5 + (r + (demand.loss(r) - demand.mean())), 0, 0, 0, emergencies, 0);
    }

    @Override
    public CountDistribution stock(Cycle cycle, long quantity) {
        return new StockDistribution(demand, cycle, quantity, quantity, 0);
    }
}
