package org.stockline.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stockline.api.Policy;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.leadtime.LeadTimes;

/** Four exact percentiles of the time in the system, against the simulation that finds each to 1%. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class PercentileBenchmark {
    private static final double PRECISION = 0.01;

    Engine engine = Engine.create().withPercentiles(0.5, 0.9, 0.95, 0.99);

    /** So few of its customers meet an empty shelf that no percentile is a pause, which makes it easy to simulate. */
    Scenario paper = PaperScenarios.paper(LeadTimes.erlang(5, 2)).withPolicy(Policy.reorderQuantity(80, 106));

    Scenario pausing = Scenario.of(Demand.poisson(4), LeadTimes.lognormal(2, 2))
            .withService(Service.of(6))
            .withPolicy(Policy.reorderQuantity(8, 15));
    SimulationOptions paperOptions = enoughFor(paper);
    SimulationOptions pausingOptions = enoughFor(pausing);

    /** Half-widths fall with the root of the customers, so a long trial tells how many the widest needs. */
    private SimulationOptions enoughFor(Scenario scenario) {
        SimulationOptions trial = SimulationOptions.defaults().withCustomers(20_000_000);
        double widest = engine.simulate(scenario, trial).timeInSystemPercentiles().stream()
                .mapToDouble(each -> each.halfWidth() / each.value())
                .max()
                .orElseThrow();
        return trial.withCustomers((long) (trial.customers() * Math.pow(widest / PRECISION, 2)));
    }

    @Benchmark
    public Result paperPercentiles() {
        return engine.evaluate(paper);
    }

    @Benchmark
    public Result paperPercentilesSimulated() {
        return engine.simulate(paper, paperOptions);
    }

    @Benchmark
    public Result pausingPercentiles() {
        return engine.evaluate(pausing);
    }

    @Benchmark
    public Result pausingPercentilesSimulated() {
        return engine.simulate(pausing, pausingOptions);
    }
}
