package org.stockline.engine.simulation;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.stockline.api.error.Require;

/** How long to simulate, and where. The seed and the number of customers alone decide the result. Immutable. */
public final class SimulationOptions {
    private static final long MAX_CUSTOMERS = 100_000_000_000L;
    private static final SimulationOptions DEFAULTS = new SimulationOptions(1, 5_000_000, Runnable::run, share -> {});

    private final long seed;
    private final long customers;
    private final Executor executor;
    private final DoubleConsumer progress;

    private SimulationOptions(long seed, long customers, Executor executor, DoubleConsumer progress) {
        this.seed = seed;
        this.customers = Require.between("customers", customers, 1, MAX_CUSTOMERS);
        this.executor = Objects.requireNonNull(executor, "executor");
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /** Returns seed 1 and five million customers, on the calling thread. */
    public static SimulationOptions defaults() {
        return DEFAULTS;
    }

    /** Sets the seed of all random streams. */
    public SimulationOptions withSeed(long seed) {
        return new SimulationOptions(seed, customers, executor, progress);
    }

    /** Sets the least number of arrivals to observe. Warm-up, and the rest of each run's last cycle, come on top. */
    public SimulationOptions withCustomers(long customers) {
        return new SimulationOptions(seed, customers, executor, progress);
    }

    /** Lets the executor's threads share the work with the calling thread. */
    public SimulationOptions withExecutor(Executor executor) {
        return new SimulationOptions(seed, customers, executor, progress);
    }

    /** Reports the share of the work that is done, from 0 to 1, on the calling thread. */
    public SimulationOptions withProgress(DoubleConsumer progress) {
        return new SimulationOptions(seed, customers, executor, progress);
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the least number of arrivals to observe. */
    public long customers() {
        return customers;
    }

    /** Returns where the work runs. */
    public Executor executor() {
        return executor;
    }

    /** Returns who hears of the progress. */
    public DoubleConsumer progress() {
        return progress;
    }
}
