package org.stockline.benchmarks;

import static org.stockline.benchmarks.Processes.FOLDER;
import static org.stockline.benchmarks.Processes.HEAP;
import static org.stockline.benchmarks.Processes.OUTPUT;
import static org.stockline.benchmarks.Processes.plan;
import static org.stockline.benchmarks.Processes.run;
import static org.stockline.benchmarks.Processes.stockline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stockline.benchmarks.baseline.CsvCopy;
import org.stockline.benchmarks.baseline.EmptyCommand;

/** Whole processes, from start to exit. Catalogues are timed for each row. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(1)
public class ProcessBenchmark {
    private static final int MILLION = 1_000_000;
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Jars alone, as class-data sharing needs. */
    private static final String CLASS_PATH = "benchmarks/target/stockline-benchmarks.jar"
            + ":benchmarks/target/lib/picocli.jar:benchmarks/target/lib/fastcsv.jar";

    private static final Path SHARED_CLASSES = FOLDER.resolve("empty.jsa");

    private String withoutTargets = "";

    @Setup
    public void writeFiles() throws IOException {
        Files.createDirectories(FOLDER);
        rates(MILLION);
        withoutTargets = MadeUpCatalogues.rates(FOLDER, MILLION, false);
    }

    private static String rates(int rows) throws IOException {
        return MadeUpCatalogues.rates(FOLDER, rows, true);
    }

    @Benchmark
    @Measurement(iterations = 20)
    public void launcher() throws IOException, InterruptedException {
        stockline("optimize", "examples/paper.json");
    }

    @Benchmark
    @Measurement(iterations = 20)
    public void emptyPicocli() throws IOException, InterruptedException {
        run(JAVA, "-cp", CLASS_PATH, EmptyCommand.class.getName());
    }

    /** The empty program with the start-up aids that Stockline's script uses. */
    @Benchmark
    @Measurement(iterations = 20)
    public void emptyPicocliTuned() throws IOException, InterruptedException {
        String sharing = (Files.exists(SHARED_CLASSES) ? "-XX:SharedArchiveFile=" : "-XX:ArchiveClassesAtExit=");
        run(JAVA, sharing + SHARED_CLASSES, "-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH, EmptyCommand.class.getName());
    }

    @Benchmark
    @OperationsPerInvocation(MILLION)
    public void planMillion() throws IOException, InterruptedException {
        plan(rates(MILLION), "--one-order");
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 2)
    @OperationsPerInvocation(MILLION)
    public void planApproximate() throws IOException, InterruptedException {
        plan(rates(MILLION), "--approximate");
    }

    /** The same items without targets of their own, which as floors would leave the goal nothing to decide. */
    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    @OperationsPerInvocation(MILLION)
    public void planGoal() throws IOException, InterruptedException {
        plan(withoutTargets, "--overall-fill-rate 98%");
    }

    @Benchmark
    @OperationsPerInvocation(MILLION / 10)
    public void planTenth() throws IOException, InterruptedException {
        plan(rates(MILLION / 10), "--one-order");
    }

    @Benchmark
    @Measurement(iterations = 1)
    @OperationsPerInvocation(MILLION / 20)
    public void planOverlapping() throws IOException, InterruptedException {
        stockline("plan", rates(MILLION / 20), "-o", OUTPUT);
    }

    @Benchmark
    @OperationsPerInvocation(MILLION)
    public void copyNumbers() throws IOException, InterruptedException {
        run(JAVA, HEAP, "-cp", CLASS_PATH, CsvCopy.class.getName(), rates(MILLION), OUTPUT);
    }

    /** Needs {@code python3} with NumPy; without them it fails, and the other benchmarks go on. */
    @Benchmark
    @Measurement(iterations = 1)
    @OperationsPerInvocation(MILLION / 10)
    public void numpy() throws IOException, InterruptedException {
        run("python3", "benchmarks/src/main/python/optimize.py", rates(MILLION / 10));
    }
}
