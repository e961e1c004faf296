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

/** Plans with a weekly review and a known stock, by levels and by projected stock, each as a process of its own. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class OrderingBenchmark {
    private static final String WEEKLY = " --set review_days=7 --set on_hand=5 --set on_order=3";
    private static final String CALIBRATED = "--forecast calibrated --set target_fill_rate=95%" + WEEKLY;
    private static final String PROJECTED = " --ordering projected";

    private String histories = "";

    /** These have random lead times, and no forecast takes a share of the time. */
    private String rates = "";

    @Setup
    public void writeFiles() throws IOException {
        Files.createDirectories(FOLDER);
        histories = MadeUpCatalogues.histories(FOLDER, 5000, 84);
        rates = MadeUpCatalogues.rates(FOLDER, 20_000, true);
    }

    @Benchmark
    public void historiesByLevels() throws IOException, InterruptedException {
        plan(histories, CALIBRATED);
    }

    @Benchmark
    public void historiesProjected() throws IOException, InterruptedException {
        plan(histories, CALIBRATED + PROJECTED);
    }

    @Benchmark
    public void replayByLevels() throws IOException, InterruptedException {
        plan(histories, CALIBRATED + " --holdout 26");
    }

    @Benchmark
    public void replayProjected() throws IOException, InterruptedException {
        plan(histories, CALIBRATED + " --holdout 26" + PROJECTED);
    }

    @Benchmark
    public void ratesByLevels() throws IOException, InterruptedException {
        plan(rates, "--approximate" + WEEKLY);
    }

    @Benchmark
    public void ratesProjected() throws IOException, InterruptedException {
        plan(rates, "--approximate" + WEEKLY + PROJECTED);
    }
}
