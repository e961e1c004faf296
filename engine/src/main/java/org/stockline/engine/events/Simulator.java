package org.stockline.engine.events;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.error.Require;
import org.stockline.engine.estimate.Batches;
import org.stockline.engine.estimate.Estimate;
import org.stockline.engine.estimate.RandomStreams;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.simulation.Snapshot;
import org.stockline.engine.state.TotalCost;

/** Independent runs of one policy. They are pooled in their own order, so the number of threads changes nothing. */
public final class Simulator {
    private static final int MOST_SNAPSHOTS = 4000;
    private static final long MOST_PATH_CUSTOMERS = 200_000_000;

    /** The stock levels that the runs under way may hold between them. */
    private static final long LEVELS_IN_FLIGHT = 2_000_000;

    private final Scenario scenario;
    private final Policy policy;
    private final double meanLeadTime;
    private final double leadTimeDemand;

    /** Prepares the simulation, and refuses one that would not end in reasonable time. */
    public Simulator(Scenario scenario, Policy policy) {
        this.scenario = scenario;
        this.policy = policy;
        this.meanLeadTime = GuardedLeadTime.of(scenario.leadTime()).mean();
        this.leadTimeDemand = scenario.demand().unitRate() * meanLeadTime;
        String advice = "Count in packs.";
        Limits.require("The highest stock to simulate", (double) policy.maxStock(), Limits.SIMULATED_STOCK, advice);
        Limits.require("The mean lead-time demand to simulate", leadTimeDemand, Limits.SIMULATED_STOCK, advice);
        Limits.require("The mean basket to simulate", scenario.demand().meanBasket(), Limits.SIMULATED_STOCK, advice);
    }

    /** Returns the observed state with its intervals. */
    public Estimate estimate(TotalCost cost, SimulationOptions options) {
        long each = (options.customers() + Batches.COUNT - 1) / Batches.COUNT;
        Batches batches = new Batches(cost);
        Tally pooled = new Tally(policy);
        long inFlight = Math.max(1, LEVELS_IN_FLIGHT / policy.maxStock());
        Deque<FutureTask<Tally>> underWay = new ArrayDeque<>();
        try {
            for (int done = 0; done < Batches.COUNT; done++) {
                while (underWay.size() < inFlight && done + underWay.size() < Batches.COUNT) {
                    int run = done + underWay.size();
                    underWay.addLast(new FutureTask<>(() -> observe(options.seed(), run, each)));
                    options.executor().execute(underWay.getLast());
                    if (underWay.getFirst().isDone()) {
                        break;
                    }
                }
                Tally tally = finishFirst(underWay);
                batches.add(tally.state(leadTimeDemand));
                pooled.add(tally);
                options.progress().accept((done + 1.0) / Batches.COUNT);
            }
        } finally {
            underWay.forEach(task -> task.cancel(true));
        }
        return withDoubts(batches, pooled, each);
    }

    /** The calling thread works too, so that a busy executor cannot leave it waiting for ever. */
    private static Tally finishFirst(Deque<FutureTask<Tally>> underWay) {
        for (FutureTask<Tally> task : underWay) {
            if (!underWay.getFirst().isDone()) {
                task.run();
            }
        }
        Tally tally = Interruption.await(underWay.getFirst());
        underWay.removeFirst();
        return tally;
    }

    private Estimate withDoubts(Batches batches, Tally pooled, long each) {
        SteadyState state = pooled.state(leadTimeDemand);
        Estimate estimate = policy.type() == PolicyType.EMERGENCY_SUPPLY || meanLeadTime == 0
                ? batches.estimate(state)
                : batches.estimate(state, pooled.cyclesWithLoss, pooled.unluckyState(leadTimeDemand, meanLeadTime));
        if (queueMemory() <= each) {
            return estimate;
        }
        return new Estimate(
                state,
                estimate.halfWidths(),
                Optional.of("The servers are so busy that the queue's figures need about "
                        + Require.show(Math.ceil(queueMemory()) * Batches.COUNT) + " customers to be trusted."));
    }

    private Tally observe(long seed, int number, long customers) {
        Run run = new Run(scenario, policy, new RandomStreams(seed, number));
        // A shelf with one open order forgets its start at the first order; a pipeline takes some lead times to fill.
        double pipeline = policy.ordersOverlap() ? 5 * scenario.demand().rate() * meanLeadTime : 0;
        run.observe((long) Math.max(pipeline, Math.min(queueMemory(), 4.0 * customers)));
        return run.observe(customers);
    }

    /** The arrivals after which the queue has forgotten its start: ten of its relaxation times. */
    private double queueMemory() {
        return scenario.service()
                .map(service -> {
                    double busy = scenario.demand().rate() / service.rate();
                    double load = busy / service.servers();
                    return 10 * (busy + load / Math.pow(1 - Math.sqrt(load), 2));
                })
                .orElse(0.0);
    }

    /** Returns the law of the stock as one run observed it. */
    public CountDistribution observedStock(long seed, int run, long customers) {
        return observe(seed, run, customers).timeByStock.law(1);
    }

    /** Returns a history that starts with a full shelf and no queue, thinned evenly if it has too many events. */
    public List<Snapshot> path(long seed, double duration) {
        double arrivals = scenario.demand().rate() * Require.positive("duration", duration);
        Limits.require("The number of customers in the path", arrivals, (double) MOST_PATH_CUSTOMERS, "Shorten it.");
        // An arrival brings at most a departure and a delivery.
        double spacing = arrivals < MOST_SNAPSHOTS / 4.0 ? 0 : duration / (MOST_SNAPSHOTS - 2);
        Run run = new Run(scenario, policy, new RandomStreams(seed, 0));
        List<Snapshot> path = new ArrayList<>(List.of(run.snapshot(0)));
        double due = spacing;
        for (double time = run.nextEvent(); time < duration; time = run.nextEvent()) {
            run.step();
            if (time >= due) {
                Interruption.check();
                path.add(run.snapshot(time));
                due = time + spacing;
            }
        }
        path.add(run.snapshot(duration));
        return List.copyOf(path);
    }
}
