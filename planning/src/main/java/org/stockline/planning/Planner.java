package org.stockline.planning;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.stockline.api.error.Require;
import org.stockline.engine.Engine;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.table.TableFile;

/**
 * Plans a catalogue, and writes one row for each row read. It streams, so memory grows only with a table of sales
 * lines, and the same input gives the same bytes on any number of threads. Immutable and thread-safe: each {@code with}
 * method returns a changed copy.
 *
 * <p>A bad row costs only itself. A table that cannot be read, or is ambiguous, throws an {@link
 * org.stockline.api.error.InvalidInputException}, and nothing is written.
 */
public final class Planner {
    private final Settings settings;

    private Planner(Settings settings) {
        this.settings = settings;
    }

    /** Returns a planner that works on the calling thread. The engine needs the built-in plugins. */
    public static Planner of(Engine engine) {
        return new Planner(new Settings(engine));
    }

    /** Makes {@link #plan} take demand from a table of {@code sku}, {@code date} and {@code quantity}, not from periods. */
    public Planner withSales(TableFile sales) {
        return new Planner(settings.with(copy -> copy.sales = sales));
    }

    /** Sets the periods that sales are added up in; otherwise they are the longest of which there are twelve. */
    public Planner withSalesPeriod(SalesPeriod period) {
        return new Planner(settings.with(copy -> copy.salesPeriod = period));
    }

    /** Takes the lead time of each row that has none of its own from its supplier. */
    public Planner withLeadTimes(SupplierLeadTimes leadTimes) {
        return new Planner(settings.with(copy -> copy.leadTimes = leadTimes));
    }

    /** Says what blanks in period columns mean; without it, a table that has any is refused. */
    public Planner withBlanks(Blanks blanks) {
        return new Planner(settings.with(copy -> copy.blanks = blanks));
    }

    /** Says what returns do; by default they are ignored. */
    public Planner withReturns(Returns returns) {
        return new Planner(settings.with(copy -> copy.returns = returns));
    }

    /** Says when the user's system orders; by default at or below {@code min}. */
    public Planner withTrigger(Trigger trigger) {
        return new Planner(settings.with(copy -> copy.trigger = trigger));
    }

    /** Allows or forbids proposals with r ≥ Q, whose figures are simulated; by default they are allowed. */
    public Planner withOverlappingOrders(boolean allowed) {
        return new Planner(settings.with(copy -> copy.overlappingOrders = allowed));
    }

    /** Estimates from all but the last {@code periods}, and scores those in a replay of the whole history. */
    public Planner withHoldout(int periods) {
        Require.between("--holdout", periods, 1, Integer.MAX_VALUE);
        return new Planner(settings.with(copy -> copy.holdout = periods));
    }

    /** Plans batches of rows on this executor, while the calling thread reads and writes. */
    public Planner withExecutor(Executor executor) {
        return new Planner(settings.with(copy -> copy.executor = executor));
    }

    /** Reports the share that is done, from 0 to 1, on the calling thread. */
    public Planner withProgress(DoubleConsumer progress) {
        return new Planner(settings.with(copy -> copy.progress = progress));
    }

    /**
     * Plans a table with a row for each item.
     *
     * @param output written as xlsx if its name ends so, and else as CSV; it appears whole or not at all, and is never
     *     one of the inputs
     */
    public PlanSummary plan(TableFile items, Path output) throws IOException {
        return run(new PlanRun(settings, items, false), output);
    }

    /**
     * Plans each item that a table of sales lines names, in the order of their first lines. Any other column, such as
     * {@code unit_cost}, is read from that first line. The {@code output} is as in {@link #plan}.
     *
     * @throws IllegalStateException if {@link #withSales} has named a second table of sales
     */
    public PlanSummary planFromSales(TableFile sales, Path output) throws IOException {
        if (settings.sales != null) {
            throw new IllegalStateException("This planner already has sales; call plan() with the items instead");
        }
        return run(new PlanRun(settings, sales, true), output);
    }

    private static PlanSummary run(PlanRun run, Path output) throws IOException {
        try {
            return run.writeTo(output);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }
}
