package org.stockline.planning;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.engine.Engine;
import org.stockline.planning.catalogue.CataloguePlanner;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.plan.Blanks;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Returns;
import org.stockline.planning.plan.SalesPeriod;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.run.FileSettings;
import org.stockline.planning.run.PlanRun;
import org.stockline.planning.table.TableFile;

/**
 * Plans a catalogue from a table, and writes one row for each row read; {@link CataloguePlanner} does the same for items
 * in memory. It streams, so memory grows only with sales lines, open orders and the order list, and the same input
 * gives the same bytes on any number of threads. Immutable and thread-safe: each {@code with} method returns a changed
 * copy.
 *
 * <p>A bad row costs only itself. A table that cannot be read, or is ambiguous, throws an {@link
 * InvalidInputException}, and nothing is written.
 */
public final class Planner {
    private final FileSettings settings;

    private Planner(FileSettings settings) {
        this.settings = settings;
    }

    /**
     * Returns a planner that works on the calling thread. The engine needs the built-in plugins. The planner approximates
     * where the {@linkplain Engine#withApproximation engine may}, and always under a goal or a calibrated forecast.
     */
    public static Planner of(Engine engine) {
        return new Planner(new FileSettings(engine));
    }

    /** Makes {@link #plan} take demand from a table of {@code sku}, {@code date} and {@code quantity}, not from periods. */
    public Planner withSales(TableFile sales) {
        return with(copy -> copy.sales = sales);
    }

    /**
     * Leaves the time out of stock out of the history. The table is laid out like a history, and holds true or false, or
     * the share of each period with stock.
     *
     * @since 1.2
     */
    public Planner withInStock(TableFile shares) {
        return with(copy -> copy.inStock = shares);
    }

    /**
     * Takes past and coming events from a table of {@code sku} or {@code group}, {@code from}, {@code to} and {@code factor}.
     *
     * @see org.stockline.planning.catalogue.DemandHistory#withEvents
     * @since 1.2
     */
    public Planner withEvents(TableFile events) {
        return with(copy -> copy.events = events);
    }

    /**
     * Takes the demand of coming periods from a table that is laid out like a history.
     *
     * @see org.stockline.planning.catalogue.DemandHistory#withOwnForecast
     * @since 1.2
     */
    public Planner withOwnForecast(TableFile forecast) {
        return with(copy -> copy.ownForecast = forecast);
    }

    /** Sets the periods that sales are added up in; otherwise they are the longest of which there are twelve. */
    public Planner withSalesPeriod(SalesPeriod period) {
        return with(copy -> copy.salesPeriod = period);
    }

    /** Takes the lead time of each row that has none of its own from its supplier. */
    public Planner withLeadTimes(SupplierLeadTimes leadTimes) {
        return with(copy -> copy.leadTimes = leadTimes);
    }

    /** Says what blanks in period columns mean; without it, a table that has any is refused. */
    public Planner withBlanks(Blanks blanks) {
        return with(copy -> copy.blanks = blanks);
    }

    /** Says what returns do; by default they are ignored. */
    public Planner withReturns(Returns returns) {
        return with(copy -> copy.returns = returns);
    }

    /** Says when the user's system orders; by default at or below {@code min}. */
    public Planner withTrigger(Trigger trigger) {
        return with(copy -> copy.trigger = trigger);
    }

    /** Allows or forbids proposals with r ≥ Q, whose figures are simulated; by default they are allowed. */
    public Planner withOverlappingOrders(boolean allowed) {
        return withPlan(plan -> plan.overlappingOrders = allowed);
    }

    /** Estimates from all but the last {@code periods}, and scores those in a replay of the whole history. */
    public Planner withHoldout(int periods) {
        return with(copy -> copy.plan = copy.plan.withHoldout(periods));
    }

    /** Plans batches of rows on this executor, while the calling thread reads and writes. */
    public Planner withExecutor(Executor executor) {
        return withPlan(plan -> plan.executor = Objects.requireNonNull(executor, "executor"));
    }

    /** Reports the share that is done, from 0 to 1, on the calling thread. */
    public Planner withProgress(DoubleConsumer progress) {
        return withPlan(plan -> plan.progress = Objects.requireNonNull(progress, "progress"));
    }

    /**
     * Says what the numbers in headers such as {@code 202501} or {@code Period 7} count, where they do not show it.
     *
     * @since 1.1
     */
    public Planner withPeriods(SalesPeriod period) {
        return with(copy -> copy.periods = period);
    }

    /**
     * Names the block of periods that holds the demand, where a header of two rows has several.
     *
     * @since 1.1
     */
    public Planner withBlock(String label) {
        return with(copy -> copy.block = label);
    }

    /**
     * Sets the day of the export: later periods are no history, the running one counts for its days, and open orders
     * are aged on it. By default it is today.
     *
     * @since 1.1
     */
    public Planner withAsOf(LocalDate day) {
        return with(copy -> copy.asOf = day);
    }

    /**
     * As {@link CataloguePlanner#withForecast}.
     *
     * @since 1.1
     */
    public Planner withForecast(Forecast forecast) {
        return withPlan(plan -> plan.forecast = Objects.requireNonNull(forecast, "forecast"));
    }

    /**
     * As {@link CataloguePlanner#withGoal}. Rows then need no targets of their own.
     *
     * @since 1.1
     */
    public Planner withGoal(Goal goal) {
        return withPlan(plan -> plan.goal = Objects.requireNonNull(goal, "goal"));
    }

    /**
     * Adds the column {@code abc_class}, which takes one more pass. Under a goal a plan has it anyway.
     *
     * @since 1.1
     */
    public Planner withAbcClasses(boolean wanted) {
        return withPlan(plan -> plan.abcClasses = wanted);
    }

    /**
     * Says whether to find what each supplier's lead times cost. By default that is done for a workbook, under a goal, and where
     * lead times are fitted.
     *
     * @since 1.1
     */
    public Planner withLeadTimeSavings(boolean wanted) {
        return with(copy -> copy.leadTimeSavings = wanted);
    }

    /**
     * Puts the rows that have this value under this header into a group, in place of their own. Case does not matter,
     * and the first rule that a row meets counts.
     *
     * @throws InvalidInputException if the group has no name, or beyond 200 rules
     * @since 1.1
     */
    public Planner withGroupWhere(String group, String header, String value) {
        return with(copy -> copy.addGroupRule(group, header, value, true));
    }

    /**
     * As {@link #withGroupWhere}, for the rows that have any other value. An empty value so selects the filled cells.
     *
     * @throws InvalidInputException if the group has no name, or beyond 200 rules
     * @since 1.1
     */
    public Planner withGroupWhereNot(String group, String header, String value) {
        return with(copy -> copy.addGroupRule(group, header, value, false));
    }

    /**
     * As {@link CataloguePlanner#withNotStocking}.
     *
     * @since 1.1
     */
    public Planner withNotStocking(boolean allowed) {
        return withPlan(plan -> plan.notStocking = allowed);
    }

    /**
     * As {@link CataloguePlanner#withKeepToday}.
     *
     * @throws InvalidInputException if the amount is negative or not finite
     * @since 1.1
     */
    public Planner withKeepToday(double moneyPerYear) {
        return with(copy -> copy.plan = copy.plan.withKeepToday(moneyPerYear));
    }

    /**
     * Adds a cost to every item, beside any added before. It sees rates per year, and returns money per year.
     *
     * @since 1.1
     */
    public Planner withYearlyCost(CostFunction cost) {
        return with(copy -> copy.addYearlyCost(cost));
    }

    /**
     * Takes open orders from a table of {@code sku}, {@code ordered} and {@code quantity}, not from {@code on_order}.
     *
     * @since 1.1
     */
    public Planner withOpenOrders(TableFile orders) {
        return with(copy -> copy.openOrders = orders);
    }

    /**
     * Takes a planner's own decisions from a table of {@code sku}, with {@code keep_today}, {@code min}, {@code max},
     * {@code order_quantity}, {@code min_at_least} or {@code min_at_most}, and any {@code location},
     * {@code reason} and {@code until}.
     *
     * @since 1.2
     */
    public Planner withOverrides(TableFile overrides) {
        return with(copy -> copy.overrides = overrides);
    }

    /**
     * Buys by supplier, under the terms in a table of {@code supplier} with {@code min_order_value}, {@code order_cost},
     * {@code review_days} or {@code capacity}. {@link PlanSummary#supplierOrders} says which orders are sent.
     *
     * @since 1.2
     */
    public Planner withSuppliers(TableFile terms) {
        return with(copy -> copy.suppliers = terms);
    }

    /**
     * Takes price breaks from a table of {@code sku}, {@code from} and {@code unit_cost}. A price holds for all units of an order.
     *
     * @since 1.2
     */
    public Planner withPrices(TableFile prices) {
        return with(copy -> copy.prices = prices);
    }

    /**
     * Compares with an earlier plan, and says in {@code reason} what moved each policy.
     *
     * @since 1.2
     */
    public Planner withPrevious(TableFile plan) {
        return with(copy -> copy.previous = plan);
    }

    /**
     * As {@link CataloguePlanner#withMaxChange}.
     *
     * @throws InvalidInputException if the share is negative or not finite
     * @since 1.2
     */
    public Planner withMaxChange(double share) {
        return with(copy -> copy.plan = copy.plan.withMaxChange(share));
    }

    /**
     * As {@link CataloguePlanner#withBeyondHistory}.
     *
     * @since 1.2
     */
    public Planner withBeyondHistory(boolean allowed) {
        return withPlan(plan -> plan.beyondHistory = allowed);
    }

    /**
     * As {@link CataloguePlanner#withHoldReview}.
     *
     * @since 1.2
     */
    public Planner withHoldReview(boolean held) {
        return withPlan(plan -> plan.holdReview = held);
    }

    /**
     * As {@link CataloguePlanner#withOrdering}.
     *
     * @since 1.2
     */
    public Planner withOrdering(Ordering ordering) {
        return withPlan(plan -> plan.ordering = Objects.requireNonNull(ordering, "ordering"));
    }

    /**
     * Names the user's system, and so the trigger. A run is refused if {@link #withTrigger} says otherwise.
     *
     * @since 1.1
     */
    public Planner withErp(Erp erp) {
        return with(copy -> copy.erp = erp);
    }

    /**
     * Also writes the changed policies, as the system of {@link #withErp} imports them.
     *
     * @since 1.1
     */
    public Planner withUpload(Path file) {
        return with(copy -> copy.upload = file);
    }

    /**
     * Also writes what to order now, by supplier. The items then need {@code on_hand}.
     *
     * @since 1.1
     */
    public Planner withOrderList(Path file) {
        return with(copy -> copy.orderList = file);
    }

    /**
     * Also writes what the warehouses should ship to their sites now. The items then need {@code source} and {@code on_hand}.
     *
     * @since 1.2
     */
    public Planner withTransferList(Path file) {
        return with(copy -> copy.transferList = file);
    }

    /**
     * Carries one more of the table's own columns into the plan and the order list.
     *
     * @throws InvalidInputException beyond 200 columns
     * @since 1.1
     */
    public Planner withKeep(String header) {

        return with(copy -> copy.keep(header));
    }

    /**
     * Shows every row's plan to a listener, in order, on the calling thread. The run may still fail afterwards.
     *
     * @since 1.1
     */
    public Planner withListener(Consumer<? super ItemPlan> listener) {
        return with(copy -> copy.listener = listener);
    }

    /**
     * Says how notes, assumptions and warnings name a setting, such as by a flag; by default as {@link Setting} does.
     *
     * @since 1.1
     */
    public Planner withWording(Function<Setting, String> wording) {
        return withPlan(plan -> plan.wording = Objects.requireNonNull(wording, "wording"));
    }

    private Planner with(Consumer<FileSettings> change) {
        return new Planner(settings.with(change));
    }

    private Planner withPlan(Consumer<PlanSettings> change) {
        return with(copy -> copy.plan = copy.plan.with(change));
    }

    /**
     * Plans a table with a row for each item.
     *
     * @param output written as xlsx, TSV or JSON if its name ends so, and else as CSV; it is replaced together
     *     with the upload and the order list or not at all, and is never one of the inputs
     */
    public PlanSummary plan(TableFile items, Path output) throws IOException {
        return new PlanRun(settings, items, false).writeTo(output);
    }

    /**
     * Plans each item that a table of sales lines names, in the order of their first lines. Any other column, such as
     * {@code supplier}, is read from the item's latest line that fills it, and {@code unit_cost} is the median of its
     * prices. The {@code output} is as in {@link #plan}.
     *
     * @throws IllegalStateException if {@link #withSales} has named a second table of sales
     */
    public PlanSummary planFromSales(TableFile sales, Path output) throws IOException {
        if (settings.sales != null) {
            throw new IllegalStateException("This planner already has sales; call plan() with the items instead");
        }
        return new PlanRun(settings, sales, true).writeTo(output);
    }
}
