package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.montecarlo.BatchMeans;
import org.stockline.engine.montecarlo.ParallelRuns;
import org.stockline.engine.montecarlo.PooledStates;
import org.stockline.engine.montecarlo.RandomStreams;
import org.stockline.engine.montecarlo.Simulator;
import org.stockline.engine.montecarlo.TimeHistogram;
import org.stockline.engine.montecarlo.TimePercentiles;
import org.stockline.engine.network.delay.DelayLaw;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.solve.Models;
import org.stockline.engine.solve.Percentiles;
import org.stockline.engine.solve.Solver;
import org.stockline.engine.state.Estimate;

/** Independent runs of a network's policies, pooled in their own order. It shares no formula with the delays, so it can check them. */
final class NetworkSimulator {
    /** A run lasts at least this many of the slowest place's cycles, and its warm-up this many of the longest lead times. */
    private static final int CYCLES = 4;

    /** The customers and reviews that the slowest place may force on a simulation that was asked for fewer. */
    private static final double MOST_FORCED_EVENTS = 2e8;

    /** A run and the pooled runs each keep several tables of every place's stock levels. */
    private static final double MOST_LEVELS = 1e6;

    /** Each run keeps a histogram of the times at each such site. */
    private static final int MOST_TIMED_SITES = 100;

    /** With fewer of a place's longest lead times than this in all runs, the figures are too skewed for a symmetric interval. */
    private static final int ENOUGH_LEAD_TIMES = 30;

    /** A case of demand that is expected in fewer runs than this may be in none. */
    private static final int ENOUGH_RUNS = 2;

    private final Network network;
    private final List<Double> shares;

    /** The sites, and then the warehouse. */
    private final List<Scenario> places = new ArrayList<>();

    private final List<PooledStates> states = new ArrayList<>();
    private final List<ObservedDelays> delays = new ArrayList<>();
    private final List<List<TimeHistogram>> times = new ArrayList<>();
    private final List<RunFigures> runs = new ArrayList<>();
    private final long[] longOnes;
    private double duration;

    /** A run's total cost, and each site's mean delay and units shipped. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record RunFigures(double cost, double[] delays, double[] units) {}

    NetworkSimulator(Network network, List<Double> shares) {
        this.network = network;
        this.shares = shares;
        places.addAll(network.sites());
        places.add(Places.warehouse(network));
        for (Scenario place : places) {
            states.add(new PooledStates(place));
            delays.add(new ObservedDelays());
            times.add(new ArrayList<>());
        }
        this.longOnes = new long[places.size()];
        Limits.require(
                "The number of sites with simulated percentiles",
                (double) places.stream().filter(this::timesCustomers).count(),
                MOST_TIMED_SITES,
                "Ask for none.");
    }

    private boolean timesCustomers(Scenario site) {
        return site.service().isPresent()
                && !Percentiles.withLimited(shares, site).isEmpty();
    }

    SolvedNetwork run(SimulationOptions options) {
        List<Demand> demands = Stream.concat(
                        network.sites().stream().map(Scenario::demand), network.warehouse().customers().stream())
                .toList();
        double arrivalRate = demands.stream().mapToDouble(Demand::rate).sum();
        double supply = waitOf(places.get(places.size() - 1));
        double longestWait = supply
                + network.sites().stream()
                        .mapToDouble(NetworkSimulator::waitOf)
                        .max()
                        .orElseThrow();
        double cycle = longestWait
                + Math.max(
                        places.stream()
                                .mapToDouble(NetworkSimulator::longestCycle)
                                .max()
                                .orElseThrow(),
                        network.warehouse()
                                .customers()
                                .map(demand -> 1 / leastRate(demand))
                                .orElse(0.0));
        // Sites that lose sales may sell far less than is demanded, and the warehouse then buys more rarely.
        double leastFlow = demands.stream()
                        .skip(network.sites().size())
                        .mapToDouble(NetworkSimulator::leastRate)
                        .sum()
                + network.sites().stream()
                        .mapToDouble(site -> Math.min(
                                leastRate(site.demand()) * site.demand().meanBasket(),
                                Places.losesSales(site)
                                        ? site.policy().orElseThrow().maxStock() / (supply + waitOf(site))
                                        : Double.POSITIVE_INFINITY))
                        .sum();
        cycle = Math.max(cycle, network.warehouse().policy().orElseThrow().orderQuantity() / leastFlow);
        double stretch = Math.max(options.customers() / arrivalRate / BatchMeans.COUNT, CYCLES * cycle);
        double queues = network.sites().stream()
                .mapToDouble(site -> Simulator.queueMemory(busiest(site))
                        / busiest(site).demand().rate())
                .max()
                .orElseThrow();
        double warmUp = Math.max(CYCLES * longestWait + cycle, Math.min(queues, 4 * stretch));
        double reviewRate = places.stream()
                .mapToDouble(place -> place.reviewPeriod() > 0 ? 1 / place.reviewPeriod() : 0)
                .sum();
        Limits.require(
                "The number of customers and reviews to simulate",
                BatchMeans.COUNT * (warmUp + stretch) * (arrivalRate + reviewRate),
                Math.max(MOST_FORCED_EVENTS, 20.0 * options.customers()),
                "Some place orders too rarely or looks too often beside the others. Evaluate with the approximation.");

        List<List<Demand>> cases = casesByRun(demands, new RandomStreams(options.seed(), BatchMeans.COUNT).next());
        long levels = places.stream()
                .mapToLong(place -> 1000 + place.policy().orElseThrow().maxStock())
                .sum();
        Limits.require(
                "The highest stock to simulate, over all places,",
                places.stream()
                        .map(place -> place.policy().orElseThrow())
                        .mapToDouble(policy -> Math.max(policy.maxStock(), policy.orderQuantity()))
                        .sum(),
                MOST_LEVELS,
                "Count in packs, or evaluate with the approximation.");
        ParallelRuns.inOrder(
                options.executor(),
                levels,
                number -> new NetworkRun(
                                network,
                                cases.get(number),
                                this::timesCustomers,
                                new RandomStreams(options.seed(), number))
                        .observe(warmUp, stretch),
                run -> {
                    add(run);
                    options.progress().accept((double) runs.size() / BatchMeans.COUNT);
                });
        return result(supply, queues > stretch);
    }

    private static double waitOf(Scenario place) {
        return Places.meanLeadTime(place) + place.reviewPeriod();
    }

    private static double leastRate(Demand demand) {
        return demand.cases().stream()
                .mapToDouble(each -> each.demand().rate())
                .min()
                .orElseThrow();
    }

    private static double longestCycle(Scenario place) {
        return Math.max(
                        1,
                        place.policy().orElseThrow().orderQuantity()
                                / place.demand().meanBasket())
                / leastRate(place.demand());
    }

    private static Scenario busiest(Scenario site) {
        return site.withDemand(site.demand().cases().stream()
                .map(DemandCase::demand)
                .max(Comparator.comparingDouble(Demand::rate))
                .orElseThrow());
    }

    /** Draws each place's case of demand for each run, as a Latin hypercube: the places are independent, and every case has about its share. */
    private static List<List<Demand>> casesByRun(List<Demand> demands, UniformRandomProvider random) {
        List<List<Demand>> byRun = Stream.<List<Demand>>generate(ArrayList::new)
                .limit(BatchMeans.COUNT)
                .toList();
        for (Demand demand : demands) {
            int[] strata = ArraySampler.shuffle(random, PermutationSampler.natural(BatchMeans.COUNT));
            for (int run = 0; run < BatchMeans.COUNT; run++) {
                double share = (strata[run] + random.nextDouble()) / BatchMeans.COUNT;
                int drawn = 0;
                for (;
                        drawn < demand.cases().size() - 1
                                && share >= demand.cases().get(drawn).weight();
                        drawn++) {
                    share -= demand.cases().get(drawn).weight();
                }
                byRun.get(run).add(demand.cases().get(drawn).demand());
            }
        }
        return byRun;
    }

    private void add(NetworkRun run) {
        double cost = 0;
        for (int i = 0; i < places.size(); i++) {
            cost += states.get(i)
                    .add(
                            run.states().get(i),
                            run.duration(),
                            run.places().get(i).demanded(run.duration()));
            longOnes[i] += run.places().get(i).leadTimes.longOnes();
        }
        for (int i = 0; i < run.sites().size(); i++) {
            delays.get(i).addAll(run.sites().get(i).delays());
            times.get(i).add(run.sites().get(i).timesInSystem());
        }
        duration += run.duration();
        runs.add(new RunFigures(
                cost,
                run.sites().stream().mapToDouble(site -> site.delays().mean()).toArray(),
                run.sites().stream().mapToDouble(site -> site.delays().units()).toArray()));
    }

    private SolvedNetwork result(double supply, boolean queuesAreSlow) {
        List<Result> results = new ArrayList<>();
        List<DelayLaw> laws = new ArrayList<>();
        for (Scenario site : network.sites()) {
            int i = results.size();
            ObservedDelays pooled = delays.get(i);
            DelayLaw law = pooled.law(BatchMeans.halfWidth(
                    runs, run -> (run.delays[i] - pooled.mean()) * run.units[i] * BatchMeans.COUNT / pooled.units()));
            TimePercentiles percentiles = new TimePercentiles();
            percentiles.add(times.get(i), 1, duration);
            Estimate estimate = states.get(i)
                    .estimate(waitOf(site) + law.mean())
                    .withTimeInSystem(percentiles.percentiles(Percentiles.withLimited(shares, site)));
            laws.add(law);
            results.add(new Solver(site.withLeadTime(law.plus(site.leadTime())), true, List.of()).resultOf(estimate));
        }
        List<Result> sites = List.copyOf(results);
        Result warehouse =
                SolvedNetwork.ofWarehouse(network, states.get(sites.size()).estimate(supply));
        results.add(warehouse);

        List<Note> notes = new ArrayList<>();
        if (IntStream.range(0, places.size())
                .anyMatch(i -> longOnes[i] < ENOUGH_LEAD_TIMES
                        && (i == sites.size() || !Places.losesSales(places.get(i)))
                        && !DelayLaw.isFixed(
                                Models.withLeadTimeOf(results.get(i).policy(), places.get(i))
                                        .leadTime()))) {
            notes.add(
                    SolvedNetwork.note(
                            Note.Kind.FEW_OBSERVATIONS,
                            "The simulation saw so few of the longest lead times that it may understate shortages, by more than its intervals. Simulate more customers, or allow the approximation."));
        }
        if (Stream.concat(network.sites().stream().map(Scenario::demand), network.warehouse().customers().stream())
                .flatMap(demand -> demand.cases().stream())
                .anyMatch(each -> each.weight() * BatchMeans.COUNT < ENOUGH_RUNS)) {
            notes.add(
                    SolvedNetwork.note(
                            Note.Kind.FEW_OBSERVATIONS,
                            "Some cases of demand are so unlikely that the 32 runs may hold none of them, and the intervals then leave them out. Merge them, or compare with the approximation."));
        }
        if (queuesAreSlow) {
            notes.add(SolvedNetwork.note(
                    Note.Kind.FEW_OBSERVATIONS,
                    "Some servers are so busy that their queue's figures need more customers to be trusted."));
        }
        // A place that rarely ran out has widened its interval beyond what the runs' spread shows.
        double width = results.stream()
                .filter(place -> place.notes().stream().anyMatch(note -> note.kind() == Note.Kind.FEW_OBSERVATIONS))
                .mapToDouble(place -> place.halfWidths().orElseThrow().cost())
                .reduce(BatchMeans.halfWidth(runs, RunFigures::cost), Math::max);
        return SolvedNetwork.of(network, warehouse, sites, laws, OptionalDouble.of(width), notes);
    }
}
