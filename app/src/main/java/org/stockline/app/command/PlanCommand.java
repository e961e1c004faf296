package org.stockline.app.command;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.app.output.Format;
import org.stockline.app.output.PlanOutput;
import org.stockline.app.report.page.Sources;
import org.stockline.app.report.plan.PlanReport;
import org.stockline.engine.Engine;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.pipeline.Explanation;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.report.SummaryModel;
import org.stockline.planning.run.FileSettings;
import org.stockline.planning.run.PlanRun;
import org.stockline.tables.write.OutputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code stockline plan}. */
@Command(
        description = "Find a policy for every item of a catalogue.",
        customSynopsis = "stockline plan [ITEMS] -o OUT [FLAGS]",
        preprocessor = PlanFlagsFile.class,
        footer = {
            "",
            "Columns (a rate is per day, week, month or year; a time in days, weeks or months):",
            "  identity   sku, location, supplier, description, group, erp_id",
            "  demand     demand_per_month, demand_sd_per_month; or a column for each period; replaces",
            "  lead time  lead_time_days, lead_time_sd_days, lead_time_type, review_days",
            "  money      unit_cost, holding_rate, holding_cost_per_year, order_cost",
            "  shortage   shortage (lost-sales or backorders), lost_sale_cost, backorder_cost_per_day",
            "  targets    target_fill_rate, target_cycle_service_level, importance",
            "  limits     min_order_quantity, max_order_quantity, order_multiple, max_stock, max_cover_days",
            "  use        issue_multiple, shelf_life_days, last_day",
            "  queue      service_per_day, servers, waiting_cost_per_day",
            "  today      current_min, current_max; or current_reorder_point, current_order_quantity",
            "  stock      on_hand, on_order, reserved; lot or stock_date for an item on several lines",
            "",
            "Examples:",
            "  stockline plan examples/catalogue/rates.csv -o plan.csv --report plan.html",
            "  stockline plan examples/catalogue/items.csv -o plan.xlsx --set lead_time_days=30 \\",
            "    --set holding_rate=20%% --set order_cost=40 --budget today",
            "  stockline plan --flags examples/catalogue/monthly.flags"
        })
public final class PlanCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "ITEMS",
            arity = "0..1",
            description =
                    "The items, as CSV, TSV or a workbook; - is standard input. Without it, all that --sales names.")
    @Nullable
    Path items;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The plan, as .csv, .tsv or .json; or .xlsx, with summary and order list.")
    Path output = Path.of("");

    @Option(
            names = "--keep",
            paramLabel = "HEADER",
            description = "Carry one of your own columns into the plan. Repeatable.")
    List<String> keptHeaders = new ArrayList<>();

    @Option(names = "--abc", description = "Add each item's ABC class. A goal implies it.")
    boolean abc;

    @Option(
            names = "--supplier-savings",
            description =
                    "Say what each supplier's lead time costs. A report, a workbook, a goal and --lead-times imply it.")
    boolean supplierSavings;

    @Option(names = "--lead-times", paramLabel = "FILE", description = "Lead times by supplier, from fit -o.")
    @Nullable
    Path leadTimes;

    @Option(
            names = "--cost",
            paramLabel = "FILE",
            description = "Costs as in a scenario, per year, added to every item.")
    @Nullable
    Path costs;

    @Option(names = "--one-order", description = "Keep one order open at a time: quick, and exact.")
    boolean oneOrder;

    @Option(
            names = "--approximate",
            description = "Use a formula where there would be a simulation. A goal and a calibrated forecast imply it.")
    boolean approximate;

    @Option(
            names = PlanFlagsFile.FLAG,
            paramLabel = "FILE",
            description = "Read flags from a file, one a line. Those given here win.")
    List<Path> flagFiles = new ArrayList<>();

    @Mixin
    PlanGoalOptions goal = new PlanGoalOptions();

    @Mixin
    PlanDemandOptions demand = new PlanDemandOptions();

    @Mixin
    PlanOrderOptions orders = new PlanOrderOptions();

    @Mixin
    PlanReviewOptions review = new PlanReviewOptions();

    @Mixin
    ReportOption report = new ReportOption();

    @Mixin
    TableOptions table = new TableOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    @ParentCommand
    Terminal terminal;

    private final PlanTableOptions tables = new PlanTableOptions();
    private final List<Explanation> explanations = new ArrayList<>();

    @Spec
    void describe(CommandSpec command) {
        tables.addTo(command);
        PlanHelp.install(command);
    }

    @Override
    public Integer call() throws IOException {
        checkFiles();
        PlanSummary summary;
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try (OutputFiles files = new OutputFiles(inputs())) {
            summary = write(files, cores);
            files.commit();
        } finally {
            cores.shutdownNow();
        }
        summary.warnings().forEach(terminal::complain);
        if (supplierSavings && summary.supplierSavings().isEmpty()) {
            terminal.complain("--supplier-savings has no effect, since no planned item has a supplier.");
        }
        PlanOutput.failures(summary).forEach(terminal::complain);
        if (common.format == Format.CSV) {
            explanations.forEach(explanation -> PlanOutput.lines(explanation).forEach(terminal::complain));
        }
        PlanOutput.write(SummaryModel.of(summary, Flags::of), explanations, common.format, terminal.out());
        return summary.rows(Status.ERROR) == 0 ? ExitStatus.DONE : ExitStatus.SOME_FAILED;
    }

    private PlanSummary write(OutputFiles files, ExecutorService cores) throws IOException {
        OutputStream page = report.addTo(files);
        FileSettings settings = settings(common.engine(terminal));
        try (Progress progress = new Progress(terminal, "Planning")) {
            settings.plan.executor = cores;
            settings.plan.progress = progress::moveTo;
            if (page == null) {
                return run(settings).writeTo(output, files);
            }
            PlanReport content = new PlanReport();
            settings.details = content::add;
            PlanSummary summary = run(settings).writeTo(output, files);
            content.page(summary, SummaryModel.of(summary, Flags::of), new Sources(inputs()), output)
                    .write(page);
            return summary;
        }
    }

    PlanRun run(FileSettings settings) {
        Path sales = tables.sales.path();
        if (items != null) {
            settings.sales = tables.sales.table(table, terminal);
            return new PlanRun(settings, table.main(items, terminal), false);
        }
        if (sales == null) {
            throw new InvalidInputException("ITEMS", "is missing. Name the table of items, or give --sales FILE.");
        }
        // The flags of both apply to the only table.
        return new PlanRun(settings, tables.sales.applyTo(table.main(sales, terminal)), true);
    }

    FileSettings settings(Engine engine) throws IOException {
        FileSettings settings = new FileSettings(approximate ? engine.withApproximation(true) : engine);
        settings.plan.wording = terminal.wording();
        settings.plan.overlappingOrders = !oneOrder;
        settings.plan.abcClasses = abc;
        settings.leadTimeSavings = (supplierSavings || report.file != null) ? true : null;
        goal.applyTo(settings, terminal);
        demand.applyTo(settings, tables.sales);
        orders.applyTo(settings);
        review.applyTo(settings);
        tables.applyTo(settings, table, terminal);
        settings.explanations = reasons -> explanations.add(Explanation.of(reasons));
        keptHeaders.forEach(settings::keep);
        settings.yearlyCosts = costs == null ? List.of() : readCosts(costs, engine.plugins());
        settings.leadTimes = leadTimes == null ? null : readLeadTimes(leadTimes, engine.plugins());
        return settings;
    }

    private SupplierLeadTimes readLeadTimes(Path file, Plugins plugins) throws IOException {
        InputStream stream = terminal.stream(file);
        return stream != null
                ? SupplierLeadTimes.read(Terminal.name(file), stream, plugins)
                : SupplierLeadTimes.read(file, plugins);
    }

    private List<CostFunction> readCosts(Path file, Plugins plugins) throws IOException {
        InputStream stream = terminal.stream(file);
        try (InputStream in = stream != null ? stream : Files.newInputStream(file)) {
            return ScenarioReader.of(plugins).readCosts(in);
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.reason(), Terminal.name(file) + ":", refusal.message());
        }
    }

    private List<Path> inputs() {
        return Stream.of(
                        Stream.ofNullable(items),
                        tables.files(),
                        Stream.ofNullable(leadTimes),
                        Stream.ofNullable(costs),
                        flagFiles.stream())
                .flatMap(files -> files)
                .toList();
    }

    private void checkFiles() {
        if (inputs().stream().filter(Terminal::isStandardStream).count() > 1) {
            throw new InvalidInputException(
                    "", "Only one of the input files can be standard input. Name files for the others.");
        }
        TableOptions.requireFile("-o", output);
    }
}
