package org.stockline.engine.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.simulation.Snapshot;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.Policies;
import org.stockline.engine.state.TotalCost;

/** Independent runs of one policy. They are pooled in their own order, so the number of threads changes nothing. */
public final class Simulator {

    /** With fewer lead times than this in a run with backorders, its figures are too skewed for a symmetric interval. */
    private static final int ENOUGH_LEAD_TIMES = 30;

    private final Scenario scenario;
    private final Policy policy;
    private final GuardedLeadTime anyOrder;

    /** That of an order of Q units, which nearly all are. */
    private final LeadTime leadTime;

    private final double meanLeadTime;
    private final boolean backorders;

    /** Prepares the simulation, and refuses one that would not end in reasonable time. */
    public Simulator(Scenario scenario, Policy policy) {
        scenario.requireStableQueue();
        this.scenario = scenario;
        this.policy = policy;
        this.anyOrder = GuardedLeadTime.of(scenario.leadTime());
        this.leadTime = anyOrder.forOrder(Policies.size(policy));
        this.meanLeadTime = leadTime.mean();
        this.backorders = scenario.shortage() == Shortage.BACKORDERS;
        requireSimulable("The highest stock", (double) policy.maxStock());

        for (DemandCase each : scenario.demand().cases()) {
            Demand demand = each.demand();
            requireSimulable("The mean lead-time demand", demand.unitRate() * meanLeadTime);
            requireSimulable("The mean demand in a review period", demand.unitRate() * scenario.reviewPeriod());
            requireSimulable("The mean basket", demand.meanBasket());
        }
    }

    private static void requireSimulable(String what, double units) {
        Limits.require(what + " to simulate", units, Limits.SIMULATED_STOCK, "Count in packs.");
    }

    /** Returns the observed state with its intervals, and the percentiles of these shares. The cases of an uncertain demand share the customers evenly. */
    public Estimate estimate(TotalCost cost, SimulationOptions options, List<Double> shares) {
        List<DemandCase> cases = scenario.demand().cases();
        int runs = cases.size() * BatchMeans.COUNT;
        long each = (options.customers() + runs - 1) / runs;
        List<Estimate> estimates = new ArrayList<>();
        TimePercentiles times = new TimePercentiles();
        for (DemandCase demandCase : cases) {
            Scenario known = scenario.withDemand(demandCase.demand());
            int firstRun = estimates.size() * BatchMeans.COUNT;
            BatchMeans batches = new BatchMeans(cost);
            RunTotals pooled = new RunTotals(known, policy);
            List<TimeHistogram> timesByRun = new ArrayList<>();
            inOrder(known, options.executor(), run -> observe(known, options.seed(), firstRun + run, each), totals -> {
                batches.add(totals.state(meanLeadTime));
                pooled.add(totals);
                timesByRun.add(totals.timesInSystem);
                options.progress().accept((double) (firstRun + timesByRun.size()) / runs);
            });
            estimates.add(withDoubts(known, batches, pooled, each));
            times.add(timesByRun, demandCase.weight(), pooled.time);
        }
        Estimate estimate = cases.size() == 1 ? estimates.get(0) : MixedEstimate.of(scenario.demand(), estimates);
        return estimate.withTimeInSystem(times.percentiles(shares));
    }

    /** Makes the runs of one case, as many at a time as memory allows, and hands them over in their own order. */
    private void inOrder(Scenario known, Executor executor, IntFunction<RunTotals> run, Consumer<RunTotals> consumer) {
        double backlog = backorders ? 10 * known.demand().unitRate() * (meanLeadTime + known.reviewPeriod()) : 0;
        long levels = Math.max(policy.maxStock(), policy.maxStock() - policy.reorderPoint()) + (long) backlog;

        ParallelRuns.inOrder(executor, levels, run, consumer);
    }

    private Estimate withDoubts(Scenario known, BatchMeans batches, RunTotals pooled, long each) {
        SteadyState state = pooled.state(meanLeadTime);
        Estimate estimate = policy.type() == PolicyType.EMERGENCY_SUPPLY || meanLeadTime + known.reviewPeriod() == 0
                ? batches.estimate(state)
                : batches.estimate(state, pooled.shortCycles, pooled.stateWithUnseenStockouts(meanLeadTime));
        if (queueMemory(known) > each) {
            return estimate.withDoubt("The servers are so busy that the queue's figures need about "
                    + inAllRuns(queueMemory(known)) + " customers to be trusted.");
        }
        double forLeadTimes =
                backorders ? ENOUGH_LEAD_TIMES * BackorderRun.customersInSpell(known, policy, meanLeadTime) : 0;
        if (forLeadTimes > each && leadTime.survival(meanLeadTime) > 0) {
            return estimate.withDoubt(
                    "The simulation saw so few lead times that its intervals are rough. It needs about "
                            + inAllRuns(forLeadTimes) + " customers.");
        }
        return estimate;
    }

    private String inAllRuns(double customersInRun) {
        return Require.show(Math.ceil(customersInRun)
                * BatchMeans.COUNT
                * scenario.demand().cases().size());
    }

    private RunTotals observe(Scenario known, long seed, int number, long customers) {
        RandomStreams streams = new RandomStreams(seed, number);
        if (backorders) {
            return new BackorderRun(known, policy, leadTime, streams).observe(customers);
        }
        RunTotals warmUp = new RunTotals(known, policy);
        EventRun run = new EventRun(known, policy, policy.maxStock(), streams, this::leadTimes, warmUp);
        // A shelf with one open order forgets its start at the first order; a pipeline takes some lead times to fill.
        boolean remembers = policy.ordersOverlap() || known.reviewPeriod() > 0;
        double pipeline = remembers ? 5 * known.demand().rate() * (meanLeadTime + known.reviewPeriod()) : 0;
        run.runCycles((long) Math.max(pipeline, Math.min(queueMemory(known), 4.0 * customers)));
        RunTotals counted = new RunTotals(known, policy);
        run.countInto(counted);
        run.runCycles(customers);
        run.countInto(warmUp);
        return counted;
    }

    private LongToDoubleFunction leadTimes(RandomGenerator random) {
        long usual = Policies.size(policy);
        LeadTimeBySize sizes = anyOrder.bySize().orElse(units -> leadTime);
        return units -> (units == usual ? leadTime : sizes.forOrder(units)).sample(random);
    }

    /** The arrivals after which the queue has forgotten its start: ten of its relaxation times. */
    public static double queueMemory(Scenario scenario) {
        return scenario.service()
                .map(service -> {
                    double busy = scenario.demand().rate() / service.rate();
                    double load = busy / service.servers();
                    return 10 * (busy + load / Math.pow(1 - Math.sqrt(load), 2));
                })
                .orElse(0.0);
    }

    /** Returns the law of the stock as one run observed it, for a scenario whose demand is known. */
    public CountDistribution observedStock(long seed, int run, long customers) {
        return observe(scenario, seed, run, customers).timeByStock.law(1);
    }

    /** Returns one history, from the scenario's present state if it has one, and otherwise from a full shelf. */
    public List<Snapshot> path(long seed, double duration) {
        return new SamplePath(scenario, policy, anyOrder).draw(seed, duration);
    }
}
