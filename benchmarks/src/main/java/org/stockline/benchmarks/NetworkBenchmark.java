package org.stockline.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stockline.engine.Engine;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.simulation.SimulationOptions;

/** The joint optimum of a network, against one simulation of it and against larger networks. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 2)
@Fork(1)
public class NetworkBenchmark {
    private static final double PRECISION = 0.01;

    Engine engine = Engine.create().withApproximation(true);
    Network twenty = MadeUpNetworks.of(MadeUpNetworks.Kind.EXACT, 20, 1);
    Network twoHundred = MadeUpNetworks.of(MadeUpNetworks.Kind.EXACT, 200, 1);
    Network twentyLosing = MadeUpNetworks.of(MadeUpNetworks.Kind.LOST_SALES, 20, 1);
    Network twoHundredLosing = MadeUpNetworks.of(MadeUpNetworks.Kind.LOST_SALES, 200, 1);
    Network chosen = engine.optimize(twenty).network();

    SimulationOptions forTotalCost = enoughFor(
            result -> result.costHalfWidth().orElseThrow() / result.cost().total());
    SimulationOptions forEachCost = enoughFor(result -> widest(
            result, site -> site.halfWidths().orElseThrow().cost() / site.cost().total()));
    SimulationOptions forEachShortShare = enoughFor(result -> widest(
            result,
            site -> site.halfWidths().orElseThrow().measures().fillRate()
                    / (1 - site.measures().fillRate())));

    private static double widest(NetworkResult result, ToDoubleFunction<Result> width) {
        return result.sites().stream().mapToDouble(width).max().orElseThrow();
    }

    /** Half-widths fall with the root of the customers, so a long trial tells how many are needed. */
    private SimulationOptions enoughFor(ToDoubleFunction<NetworkResult> relativeWidth) {
        SimulationOptions trial = SimulationOptions.defaults();
        return trial.withCustomers((long) (trial.customers()
                * Math.pow(relativeWidth.applyAsDouble(engine.simulate(chosen, trial)) / PRECISION, 2)));
    }

    @Benchmark
    public NetworkResult twentySites() {
        return engine.optimize(twenty);
    }

    @Benchmark
    public NetworkResult twoHundredSites() {
        return engine.optimize(twoHundred);
    }

    @Benchmark
    public NetworkResult twentyLosingSites() {
        return engine.optimize(twentyLosing);
    }

    @Benchmark
    public NetworkResult twoHundredLosingSites() {
        return engine.optimize(twoHundredLosing);
    }

    @Benchmark
    public NetworkResult totalCostSimulated() {
        return engine.simulate(chosen, forTotalCost);
    }

    @Benchmark
    public NetworkResult eachCostSimulated() {
        return engine.simulate(chosen, forEachCost);
    }

    @Benchmark
    public NetworkResult eachShortShareSimulated() {
        return engine.simulate(chosen, forEachShortShare);
    }
}
