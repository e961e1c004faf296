package org.stockline.engine.montecarlo.cycle;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.montecarlo.BatchMeans;
import org.stockline.engine.montecarlo.RandomStreams;
import org.stockline.engine.montecarlo.Simulator;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.LazyDistribution;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.ShelfMeasures;
import org.stockline.engine.state.TotalCost;

/** Simulates the lost-sales (r, Q) policies of one scenario. The seed is fixed, so an answer is the same on every run. */
public final class CycleSimulator {
    private static final long SEED = 0x570C_11EEL;

    /** Lead times to pass before the first cycle counts. */
    private static final int WARM_UP = 10;

    /** Customers for a batch's law of the stock, unless a lead time and a review hold so many that it takes more. */
    private static final long STOCK_LAW_CUSTOMERS = 20_000;

    /** With fewer stockouts in a run, the batches tell too little of how they follow the control variate. */
    private static final int STOCKOUTS_FOR_CONTROL = 10 * BatchMeans.COUNT;

    /** A run under way. The laws of the stock are the whole run's and then each batch's, and do not grow with it. */
    private record Progress(CycleRun shelf, List<CycleSums> batches, List<CountDistribution> stocks) {}

    private record RunId(Policy policy, int number) {}

    private final Scenario shelfOnly;
    private final ProductForm system;
    private final double meanBasket;
    private final double leadTimeDemand;
    private final double reviewDemand;
    private double rareLeadTime = Double.NaN;
    private final boolean isControlled;
    private @Nullable CustomerCounts customerCounts;
    private @Nullable UnitDemand unitsInLeadTime;
    private final Map<RunId, Progress> runs = new HashMap<>();

    /** Prepares the runs of a scenario with known demand, without a control variate. */
    public CycleSimulator(Scenario scenario) {
        this(scenario, false);
    }

    /** The same, with a {@link BackorderControl} if that is wanted and review is continuous. */
    public CycleSimulator(Scenario scenario, boolean wantsControl) {
        this.isControlled = wantsControl && scenario.reviewPeriod() == 0;
        Demand demand = scenario.demand();
        this.shelfOnly = Scenario.of(demand, scenario.leadTime()).withReviewPeriod(scenario.reviewPeriod());
        this.system = new ProductForm(scenario);
        this.meanBasket = demand.meanBasket();
        this.leadTimeDemand = system.leadTimeDemand();
        this.reviewDemand = demand.unitRate() * scenario.reviewPeriod();
    }

    /** Returns the lead time that one order in a thousand exceeds, in mean lead times. */
    public double longLeadTime() {
        return leadTimeDemand == 0 ? 1 : rareLeadTime() * shelfOnly.demand().unitRate() / leadTimeDemand;
    }

    /** The same in time. Only a search asks, and a plugin's quantile may be slow. */
    private double rareLeadTime() {
        if (Double.isNaN(rareLeadTime)) {
            rareLeadTime = GuardedLeadTime.of(shelfOnly.leadTime()).quantile(0.999);
        }
        return rareLeadTime;
    }

    /** Returns about how many orders are open at a time, at least 1. */
    public double openOrders(Policy policy) {
        double orderSize = Math.max(policy.orderQuantity() + meanBasket - 1, reviewDemand);
        return 1 + Math.min(leadTimeDemand, (double) policy.reorderPoint()) / orderSize;
    }

    /**
     * Runs a policy for at least this many orders. Runs with different numbers are independent. A call that asks for more
     * of an earlier run continues it, and spreads the new cycles over its batches.
     */
    public Estimate simulate(Policy policy, TotalCost cost, long orders, int number) {
        long each = (orders + BatchMeans.COUNT - 1) / BatchMeans.COUNT;
        RunId id = new RunId(policy, number);
        Progress run = runs.get(id);
        if (run == null || run.batches().get(0).cycles > each) {
            run = new Progress(
                    start(policy, number),
                    Stream.generate(CycleSums::new).limit(BatchMeans.COUNT).toList(),
                    IntStream.rangeClosed(0, BatchMeans.COUNT)
                            .mapToObj(batch -> stockLaw(policy, batch, batch == 0 ? BatchMeans.COUNT : 1))
                            .toList());
            runs.put(id, run);
        }
        long stockouts = 0;
        for (CycleSums sums : run.batches()) {
            run.shelf().play(each - sums.cycles, sums);
            stockouts += sums.stockouts;
        }
        BatchMeans batches = new BatchMeans(cost);
        CycleSums pooled = new CycleSums();
        int batch = 0;
        for (CycleSums sums : isControlled && stockouts >= STOCKOUTS_FOR_CONTROL
                ? CycleSums.controlled(run.batches())
                : run.batches()) {
            batches.add(state(policy, sums, run.stocks().get(++batch)));
            pooled.add(sums);
        }
        if (customerCounts != null) {
            customerCounts.trim();
        }
        CountDistribution stock = run.stocks().get(0);
        double stockoutTime = Math.max(1, (leadTimeDemand / openOrders(policy) + reviewDemand / 2) / meanBasket);
        CycleSums unlucky =
                pooled.withStockouts(BatchMeans.UNSEEN_EVENTS, stockoutTime, CycleRun.emptyPosition(policy));
        return batches.estimate(state(policy, pooled, stock), pooled.stockouts, state(policy, unlucky, stock));
    }

    private CycleRun start(Policy policy, int number) {
        String advice = "Count in packs, or order more at a time.";
        Limits.require("The highest stock to simulate", (double) policy.maxStock(), Limits.SIMULATED_STOCK, advice);
        Limits.require(
                "The number of orders open at once",
                openOrders(policy),
                reviewDemand == 0 ? Limits.OPEN_ORDERS : Limits.REVIEWED_OPEN_ORDERS,
                advice);
        Limits.require("The mean basket to simulate", meanBasket, Limits.CYCLE_SIMULATED_BASKET, advice);
        Limits.require("The mean demand in a review period", reviewDemand, Limits.SIMULATED_STOCK, "Count in packs.");
        if (customerCounts == null && meanBasket > 1) {
            customerCounts = new CustomerCounts(meanBasket);
        }
        CycleRun run = new CycleRun(
                shelfOnly,
                policy,
                customerCounts,
                isControlled ? control(policy) : null,
                new RandomStreams(SEED, number));
        run.play((long) (WARM_UP * openOrders(policy)), new CycleSums());
        return run;
    }

    /** Returns no control variate where its mean is beyond the formulas, since the shelf can be simulated all the same. */
    private @Nullable BackorderControl control(Policy policy) {
        try {
            if (unitsInLeadTime == null) {
                unitsInLeadTime = UnitDemand.of(
                        shelfOnly.demand(),
                        CappedLeadTime.of(GuardedLeadTime.of(shelfOnly.leadTime()), rareLeadTime()));
            }
            return new BackorderControl(
                    policy,
                    meanBasket,
                    shelfOnly.demand().rate() * rareLeadTime(),
                    unitsInLeadTime.deficitLoss(policy.reorderPoint()));
        } catch (ConvergenceException | InvalidInputException beyondFormulas) {
            return null;
        }
    }

    private SteadyState state(Policy policy, CycleSums sums, CountDistribution stock) {
        ShelfMeasures measures = sums.measures(policy.orderQuantity(), meanBasket, leadTimeDemand);
        return system.state(policy, measures, stock, sums.ordersByLots.law(policy.orderQuantity()));
    }

    /** Stepping by orders skips the stock levels, so their law comes from the event simulator, if anybody reads it. */
    private CountDistribution stockLaw(Policy policy, int run, int batches) {
        long customers =
                batches * Math.max(STOCK_LAW_CUSTOMERS, (long) (10 * (leadTimeDemand + reviewDemand) / meanBasket));
        // A local, so that a result does not keep this object's tables alive.
        Scenario scenario = shelfOnly;
        return new LazyDistribution(() -> new Simulator(scenario, policy).observedStock(SEED, run, customers));
    }
}
