package org.stockline.benchmarks;

import static org.stockline.benchmarks.Processes.FOLDER;
import static org.stockline.benchmarks.Processes.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whole runs of {@code plan} on histories: plain, calibrated, boosted, and calibrated to one goal at three sizes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class ForecastBenchmark {
    private static final int ITEMS = 5000;
    private static final int WEEKS = 84;
    private static final String GOAL = "--overall-fill-rate 95%";

    private String small = "";
    private String manyItems = "";
    private String manyPeriods = "";

    @Setup
    public void writeFiles() throws IOException, InterruptedException {
        Files.createDirectories(FOLDER);
        // The first plan of a build also writes its class-data archive.
        plan("examples/catalogue/rates.csv", "--one-order");
        small = MadeUpCatalogues.histories(FOLDER, ITEMS, WEEKS);
        manyItems = MadeUpCatalogues.histories(FOLDER, 10 * ITEMS, WEEKS);
        manyPeriods = MadeUpCatalogues.histories(FOLDER, ITEMS, 10 * WEEKS);
    }

    @Benchmark
    @Measurement(iterations = 3)
    public void plainHistories() throws IOException, InterruptedException {
        plan(small, "--one-order --set target_fill_rate=95%");
    }

    /** What a newcomer meets who gives no flag: each item whose orders may overlap takes a simulated search. */
    @Benchmark
    public void simulatedTargets() throws IOException, InterruptedException {
        plan(small, "--set target_fill_rate=95%");
    }

    @Benchmark
    public void calibratedGoal() throws IOException, InterruptedException {
        plan(small, GOAL);
    }

    @Benchmark
    public void calibratedTargets() throws IOException, InterruptedException {
        plan(small, "--forecast calibrated --set target_fill_rate=95%");
    }

    @Benchmark
    public void boostedTargets() throws IOException, InterruptedException {
        plan(small, "--forecast boosted --set target_fill_rate=95%");
    }

    @Benchmark
    public void tenTimesTheItems() throws IOException, InterruptedException {
        plan(manyItems, GOAL);
    }

    @Benchmark
    public void tenTimesThePeriods() throws IOException, InterruptedException {
        plan(manyPeriods, GOAL);
    }
}
