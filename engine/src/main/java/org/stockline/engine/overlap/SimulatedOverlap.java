package org.stockline.engine.overlap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.estimate.Batches;
import org.stockline.engine.estimate.Estimate;
import org.stockline.engine.estimate.RandomStreams;
import org.stockline.engine.events.Simulator;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.TotalCost;

/** The shelf with r ≥ Q where it has no formula. The seed is fixed, so a scenario has the same answer on every run. */
final class SimulatedOverlap {
    private static final long SEED = 0x570C_11EEL;

    /** Lead times to pass before the first cycle counts. */
    private static final int WARM_UP = 8;

    /** Customers for a batch's law of the stock, unless the lead time holds so many that it takes more. */
    private static final long STOCK_LAW_CUSTOMERS = 20_000;

    private final Scenario shelfOnly;
    private final ProductForm system;
    private final TotalCost cost;
    private final double meanBasket;
    private final double leadTimeDemand;
    private final @Nullable Crowds crowds;
    private final Tape.Recorder commonRecorder;
    private final List<Tape> commonTapes = new ArrayList<>();

    SimulatedOverlap(Scenario scenario, ProductForm system, TotalCost cost) {
        this.shelfOnly = Scenario.of(scenario.demand(), scenario.leadTime());
        this.system = system;
        this.cost = cost;
        this.meanBasket = scenario.demand().meanBasket();
        this.leadTimeDemand = scenario.demand().unitRate()
                * GuardedLeadTime.of(scenario.leadTime()).mean();
        this.crowds = meanBasket > 1 ? new Crowds(meanBasket) : null;
        this.commonRecorder = new Tape.Recorder(scenario, new RandomStreams(SEED, 0));
        Limits.require("The mean basket with overlapping orders", meanBasket, 1e5, "Count in packs.");
    }

    /** Returns about how many orders are open at a time, at least 1. */
    double openOrders(Policy policy) {
        return 1 + Math.min(leadTimeDemand, (double) policy.reorderPoint()) / (policy.orderQuantity() + meanBasket - 1);
    }

    /** Returns E[min(L₁, L₂)]/E[L], roughly: 1 for a fixed lead time, and less the more orders overtake. */
    double steadiness() {
        double[] times = commonTape(0).leadTimes;
        double shorter = 0;
        double all = 0;
        for (int i = 0; i < times.length; i++) {
            shorter += Math.min(times[i], times[(i + 1) % times.length]);
            all += times[i];
        }
        return all == 0 ? 1 : shorter / all;
    }

    /** Runs a policy on the first of the tapes that all policies share. */
    SteadyState trial(Policy policy, int tapes) {
        CycleRun run = start(policy, 1);
        int warmUp = warmUp(run, policy, this::commonTape);
        CycleSums sums = new CycleSums();
        for (int i = 0; i < tapes; i++) {
            run.play(commonTape(warmUp + i), sums);
        }
        return state(policy, sums, lazyStock(policy, 0, Math.min(Batches.COUNT, 1 + tapes / 8)));
    }

    /** Runs a policy on the common tapes, in batches of this many each. */
    Estimate pilot(Policy policy, int tapesPerBatch) {
        return inBatches(policy, tapesPerBatch, start(policy, 1), this::commonTape);
    }

    /** Runs a policy on tapes that no search has seen, so that the luck that got it chosen does not flatter it. */
    Estimate fresh(Policy policy, int tapesPerBatch) {
        Tape.Recorder recorder = new Tape.Recorder(shelfOnly, new RandomStreams(SEED, 2));
        return inBatches(policy, tapesPerBatch, start(policy, 3), index -> recorder.next());
    }

    private Estimate inBatches(Policy policy, int tapesPerBatch, CycleRun run, IntFunction<Tape> tapes) {
        int next = warmUp(run, policy, tapes);
        Batches batches = new Batches(cost);
        CycleSums pooled = new CycleSums();
        for (int batch = 1; batch <= Batches.COUNT; batch++) {
            Interruption.check();
            CycleSums sums = new CycleSums();
            for (int i = 0; i < tapesPerBatch; i++) {
                run.play(tapes.apply(next++), sums);
            }
            batches.add(state(policy, sums, lazyStock(policy, batch, 1)));
            pooled.add(sums);
        }
        LazyStock stock = lazyStock(policy, 0, Batches.COUNT);
        double wait = leadTimeDemand / meanBasket / openOrders(policy);
        return batches.estimate(
                state(policy, pooled, stock),
                pooled.stockouts,
                state(policy, pooled.unlucky(Math.max(1, wait), run.emptyPosition()), stock));
    }

    private CycleRun start(Policy policy, int stream) {
        Interruption.check();
        String advice = "Count in packs, or order more at a time.";
        Limits.require(
                "The highest stock with overlapping orders",
                (double) policy.maxStock(),
                Limits.SIMULATED_STOCK,
                advice);
        Limits.require("The number of orders open at once", openOrders(policy), Limits.OPEN_ORDERS, advice);
        return new CycleRun(policy, meanBasket, crowds, new GammaTimes(new RandomStreams(SEED, stream).next()));
    }

    private int warmUp(CycleRun run, Policy policy, IntFunction<Tape> tapes) {
        // A power of two, so that neighbouring policies mostly start counting on the same tape.
        int count = Integer.highestOneBit(1 + (int) (2 * WARM_UP * openOrders(policy) / Tape.CYCLES));
        for (int i = 0; i < count; i++) {
            run.play(tapes.apply(i), new CycleSums());
        }
        return count;
    }

    private Tape commonTape(int index) {
        while (commonTapes.size() <= index) {
            commonTapes.add(commonRecorder.next());
        }
        return commonTapes.get(index);
    }

    private SteadyState state(Policy policy, CycleSums sums, LazyStock stock) {
        long quantity = policy.orderQuantity();
        return system.state(
                policy, sums.measures(quantity, meanBasket, leadTimeDemand), stock, sums.ordersByLots.law(quantity));
    }

    private LazyStock lazyStock(Policy policy, int run, int batches) {
        long customers = batches * Math.max(STOCK_LAW_CUSTOMERS, (long) (10 * leadTimeDemand / meanBasket));
        // A local, so that a result does not keep the tapes alive.
        Scenario scenario = shelfOnly;
        return new LazyStock(() -> new Simulator(scenario, policy).observedStock(SEED, run, customers));
    }
}
