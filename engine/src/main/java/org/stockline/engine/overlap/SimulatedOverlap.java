package org.stockline.engine.overlap;

import org.jspecify.annotations.Nullable;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.estimate.Batches;
import org.stockline.engine.estimate.Estimate;
import org.stockline.engine.estimate.RandomStreams;
import org.stockline.engine.events.Simulator;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.ShelfMeasures;
import org.stockline.engine.state.TotalCost;

/** The shelf with r ≥ Q where it has no formula. The seed is fixed, so a scenario has the same answer on every run. */
final class SimulatedOverlap {
    static final long SEED = 0x570C_11EEL;

    /** Lead times to pass before the first cycle counts. */
    private static final int WARM_UP = 10;

    private static final int TRIAL_BATCHES = 16;

    /** Customers for a batch's law of the stock, unless the lead time holds so many that it takes more. */
    private static final long STOCK_LAW_CUSTOMERS = 20_000;

    /**
     * What one run saw.
     *
     * @param noise the variance of the logarithm of its lost share
     */
    record Trial(Measures measures, double noise) {}

    private final Scenario shelfOnly;
    private final ProductForm system;
    private final TotalCost cost;
    private final double meanBasket;
    private final double leadTimeDemand;
    private final @Nullable Crowds crowds;

    SimulatedOverlap(Scenario scenario, ProductForm system, TotalCost cost) {
        this.shelfOnly = Scenario.of(scenario.demand(), scenario.leadTime());
        this.system = system;
        this.cost = cost;
        this.meanBasket = scenario.demand().meanBasket();
        this.leadTimeDemand = scenario.demand().unitRate()
                * GuardedLeadTime.of(scenario.leadTime()).mean();
        this.crowds = meanBasket > 1 ? new Crowds(meanBasket) : null;
        Limits.require("The mean basket with overlapping orders", meanBasket, Limits.OVERLAP_BASKET, "Count in packs.");
    }

    /** Returns about how many orders are open at a time, at least 1. */
    double openOrders(Policy policy) {
        return 1 + Math.min(leadTimeDemand, (double) policy.reorderPoint()) / (policy.orderQuantity() + meanBasket - 1);
    }

    /** Runs a policy for a search. Runs with different numbers are independent. */
    Trial trial(Policy policy, long cycles, int number) {
        CycleRun run = start(policy, number);
        CycleSums pooled = new CycleSums();
        double squares = 0;
        for (int batch = 0; batch < TRIAL_BATCHES; batch++) {
            CycleSums sums = run.play(1 + cycles / TRIAL_BATCHES);
            squares += Math.pow(sums.lostCustomers(meanBasket), 2);
            pooled.add(sums);
        }
        // A run that lost nothing still says that losses are rare, so it counts as having lost once.
        CycleSums seen = pooled.stockouts > 0 ? pooled : withStockouts(pooled, 1, policy);
        double noise = squares / Math.pow(seen.lostCustomers(meanBasket), 2) - 1.0 / TRIAL_BATCHES;
        // Few stockouts say little about their own spread.
        double leastNoise = 2 / ((pooled.stockouts + 1.0) * (1 + pooled.stockouts / 500.0));
        return new Trial(system.measures(policy, measures(policy, seen)), Math.max(noise, leastNoise));
    }

    /** Runs a policy in batches of this many cycles, for figures with intervals. */
    Estimate estimate(Policy policy, long cyclesPerBatch, int number) {
        CycleRun run = start(policy, number);
        Batches batches = new Batches(cost);
        CycleSums pooled = new CycleSums();
        for (int batch = 1; batch <= Batches.COUNT; batch++) {
            CycleSums sums = run.play(cyclesPerBatch);
            batches.add(state(policy, sums, lazyStock(policy, batch, 1)));
            pooled.add(sums);
        }
        CountDistribution stock = lazyStock(policy, 0, Batches.COUNT);
        CycleSums unlucky = withStockouts(pooled, Batches.UNSEEN_EVENTS, policy);
        return batches.estimate(state(policy, pooled, stock), pooled.stockouts, state(policy, unlucky, stock));
    }

    private CycleSums withStockouts(CycleSums sums, int more, Policy policy) {
        double wait = Math.max(1, leadTimeDemand / meanBasket / openOrders(policy));
        return sums.withStockouts(more, wait, CycleRun.emptyPosition(policy));
    }

    private CycleRun start(Policy policy, int number) {
        String advice = "Count in packs, or order more at a time.";
        Limits.require(
                "The highest stock with overlapping orders",
                (double) policy.maxStock(),
                Limits.SIMULATED_STOCK,
                advice);
        Limits.require("The number of orders open at once", openOrders(policy), Limits.OPEN_ORDERS, advice);
        CycleRun run = new CycleRun(shelfOnly, policy, crowds, new RandomStreams(SEED, number));
        run.play((long) (WARM_UP * openOrders(policy)));
        return run;
    }

    private ShelfMeasures measures(Policy policy, CycleSums sums) {
        return sums.measures(policy.orderQuantity(), meanBasket, leadTimeDemand);
    }

    private SteadyState state(Policy policy, CycleSums sums, CountDistribution stock) {
        return system.state(policy, measures(policy, sums), stock, sums.ordersByLots.law(policy.orderQuantity()));
    }

    /** Returns the law of the stock as this many batches of customers would see it. */
    CountDistribution lazyStock(Policy policy, int run, int batches) {
        long customers = batches * Math.max(STOCK_LAW_CUSTOMERS, (long) (10 * leadTimeDemand / meanBasket));
        // A local, so that a result does not keep this object's tables alive.
        Scenario scenario = shelfOnly;
        return new LazyStock(() -> new Simulator(scenario, policy).observedStock(SEED, run, customers));
    }
}
