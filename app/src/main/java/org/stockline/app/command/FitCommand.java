package org.stockline.app.command;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.stockline.app.output.FitOutput;
import org.stockline.app.output.Format;
import org.stockline.app.report.fit.FitReport;
import org.stockline.app.report.page.Sources;
import org.stockline.planning.fit.FitResult;
import org.stockline.planning.fit.Fitter;
import org.stockline.planning.fit.SameDay;
import org.stockline.tables.write.FileEndings;
import org.stockline.tables.write.OutputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code stockline fit}. */
@Command(
        description = "Fit each supplier's lead time to a purchase-order history.",
        footer = {
            "",
            "Columns: ordered, received (blank while the order is open), supplier, order;",
            "sku for a lead time by item, and quantity to weigh part deliveries.",
            "",
            "Examples:",
            "  stockline fit examples/catalogue/orders.csv --as-of 2025-12-31 -o lead-times.json",
            "  stockline fit examples/catalogue/orders.csv --report suppliers.html",
            "  stockline fit export.csv --where \"Status!=Cancelled\"",
            "  stockline fit export.xlsx --column supplier=Vendor --column \"ordered=PO date\""
        })
public final class FitCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ORDERS", description = "The order lines, as CSV, TSV or a workbook; - is standard input.")
    Path orders = Path.of("-");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also store the lead times as JSON, for plan --lead-times.")
    @Nullable
    Path output;

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day of the export, as 2025-12-31; by default the file's latest date.")
    @Nullable
    String asOf;

    @Option(
            names = "--same-day",
            paramLabel = "RULE",
            description = "count a receipt on the order date as 0 days (the default), or skip it.")
    SameDay sameDay = SameDay.COUNT;

    @Mixin
    ReportOption report = new ReportOption();

    @Mixin
    TableOptions table = new TableOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    @ParentCommand
    Terminal terminal;

    @Override
    public Integer call() throws IOException {
        try (OutputFiles files = new OutputFiles(List.of(orders))) {
            return fit(files);
        }
    }

    private int fit(OutputFiles files) throws IOException {
        OutputStream stored = output == null ? null : files.add(TableOptions.requireFile("-o", output));
        OutputStream page = report.addTo(files);
        Fitter fitter = Fitter.of(common.engine(terminal).plugins())
                .withSameDay(sameDay)
                .withWording(terminal.wording());
        LocalDate day = TableOptions.asOf(asOf);
        FitResult result = (day == null ? fitter : fitter.withAsOf(day)).fit(table.main(orders, terminal));
        result.warnings().forEach(terminal::complain);
        if (output != null) {
            FileEndings.mismatch(output, "JSON", "json").ifPresent(terminal::complain);
        }
        if (stored != null) {
            Writer out = new OutputStreamWriter(stored, StandardCharsets.UTF_8);
            FitOutput.write(result, Format.JSON, out);
            out.flush();
        }
        if (page != null) {
            FitReport.of(result, Sources.of(orders)).write(page);
        }
        files.commit();
        FitOutput.write(result, common.format, terminal.out());
        return ExitStatus.DONE;
    }
}
