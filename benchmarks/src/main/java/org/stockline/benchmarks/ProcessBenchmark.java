package org.stockline.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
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

/** Whole processes, from start to exit. Catalogues are timed for each row. The warm-up run writes their files. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 5)
@Fork(1)
public class ProcessBenchmark {
    private static final int MILLION = 1_000_000;
    private static final String HEAP = "-Xmx256m";
    private static final String LAUNCHER = "app/target/launcher/bin/stockline";
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path FOLDER = Path.of("benchmarks", "target", "files");
    private static final String OUTPUT = FOLDER.resolve("out.csv").toString();

    /** Jars alone, as class-data sharing needs. */
    private static final String CLASS_PATH = "benchmarks/target/stockline-benchmarks.jar"
            + ":benchmarks/target/lib/picocli.jar:benchmarks/target/lib/fastcsv.jar";

    private static final Path SHARED_CLASSES = FOLDER.resolve("empty.jsa");

    @Setup
    public void makeFolder() throws IOException {
        Files.createDirectories(FOLDER);
    }

    @Benchmark
    @Measurement(iterations = 20)
    public void launcher() throws IOException, InterruptedException {
        run("sh", LAUNCHER, "optimize", "examples/paper.json");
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
        run("sh", LAUNCHER, "plan", Catalogue.withRows(FOLDER, MILLION), "-o", OUTPUT, "--one-order");
    }

    @Benchmark
    @OperationsPerInvocation(MILLION / 10)
    public void planTenth() throws IOException, InterruptedException {
        run("sh", LAUNCHER, "plan", Catalogue.withRows(FOLDER, MILLION / 10), "-o", OUTPUT, "--one-order");
    }

    @Benchmark
    @Measurement(iterations = 1)
    @OperationsPerInvocation(MILLION / 200)
    public void planOverlapping() throws IOException, InterruptedException {
        run("sh", LAUNCHER, "plan", Catalogue.withRows(FOLDER, MILLION / 200), "-o", OUTPUT);
    }

    @Benchmark
    @OperationsPerInvocation(MILLION)
    public void copyNumbers() throws IOException, InterruptedException {
        run(
                JAVA,
                HEAP,
                "-cp",
                CLASS_PATH,
                CsvCopy.class.getName(),
                Catalogue.withRows(FOLDER, MILLION),
                OUTPUT,
                "numbers");
    }

    @Benchmark
    @OperationsPerInvocation(MILLION)
    public void copyText() throws IOException, InterruptedException {
        run(
                JAVA,
                HEAP,
                "-cp",
                CLASS_PATH,
                CsvCopy.class.getName(),
                Catalogue.withRows(FOLDER, MILLION),
                OUTPUT,
                "text");
    }

    /** Needs {@code python3} with NumPy; without them it fails, and the other benchmarks go on. */
    @Benchmark
    @Measurement(iterations = 1)
    @OperationsPerInvocation(MILLION / 10)
    public void numpy() throws IOException, InterruptedException {
        run("python3", "benchmarks/src/main/python/optimize.py", Catalogue.withRows(FOLDER, MILLION / 10));
    }

    private static void run(String... command) throws IOException, InterruptedException {
        ProcessBuilder process =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT);
        process.environment().put("STOCKLINE_JAVA_OPTS", HEAP);
        int status = process.start().waitFor();
        if (status != 0) {
            throw new IOException(String.join(" ", command) + " exited with " + status);
        }
    }
}
