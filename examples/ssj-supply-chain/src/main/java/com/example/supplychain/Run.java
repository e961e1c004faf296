package com.example.supplychain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stockline.api.Policy;
import org.stockline.engine.result.NetworkResult;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** One long run of a network's policies on SSJ's clock, in batches. */
final class Run {
    static final int BATCHES = 40;

    /** These hold hundreds of the warehouse's order cycles, so the batches' means are nearly independent. */
    static final int BATCH_YEARS = 20;

    private final Tally cost = new Tally();
    private final List<List<SimulatedSite.Batch>> batches = new ArrayList<>();

    Run(NetworkResult plan, Policy warehousePolicy, Supplier supplier) {
        Simulator simulator = new Simulator();
        simulator.init();
        SimulatedWarehouse warehouse =
                new SimulatedWarehouse(plan.warehouse().scenario().withPolicy(warehousePolicy), supplier, simulator);
        List<SimulatedSite> sites = plan.network().sites().stream()
                .map(site -> new SimulatedSite(site, warehouse, simulator))
                .toList();
        for (int batch = 0; batch <= BATCHES; batch++) {
            Events.runFor(BATCH_YEARS * 365, simulator);
            double warehouseCost = warehouse.endBatch();
            List<SimulatedSite.Batch> figures =
                    sites.stream().map(SimulatedSite::endBatch).toList();
            // The first batch starts from full shelves, and is left out.
            if (batch > 0) {
                batches.add(figures);
                cost.add(warehouseCost
                        + figures.stream()
                                .mapToDouble(SimulatedSite.Batch::cost)
                                .sum());
            }
        }
    }

    /** Returns the batches' costs per day, of all places together. */
    Tally cost() {
        return cost;
    }

    /** Returns the batches' values of one figure at a site. */
    Tally atSite(int site, ToDoubleFunction<SimulatedSite.Batch> figure) {
        Tally values = new Tally();
        batches.forEach(batch -> values.add(figure.applyAsDouble(batch.get(site))));
        return values;
    }
}
