package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.stockline.planning.fit.Candidate;
import org.stockline.planning.fit.FitResult;
import org.stockline.planning.fit.FitWriter;
import org.stockline.planning.fit.FittedLeadTime;
import org.stockline.planning.fit.SkipReason;
import org.stockline.planning.fit.SupplierFit;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;
import org.stockline.tables.write.Spreadsheets;

/** Prints the lead times that {@code fit} found. */
public final class FitOutput {
    private static final int LONGEST_NAME = 44;
    private static final int MOST_WARNINGS = 10;
    private static final int MOST_ITEMS = 10;

    private FitOutput() {}

    /** Writes the result in one format. */
    public static void write(FitResult result, Format format, Writer out) throws IOException {
        switch (format) {
            case TEXT -> text(result, out);
            case JSON -> JsonOutput.write(out, json -> FitWriter.write(result, json));
            case CSV -> csv(result, CsvOutput.to(out));
        }
    }

    private static void text(FitResult result, Writer out) throws IOException {
        SupplierFit all = result.allSuppliers();
        TextTable lines = new TextTable("rl").row(Long.toString(result.lines()), "lines read");
        lines.row(
                Integer.toString(deliveries(all)),
                "deliveries"
                        + (all.sameDayDeliveries() > 0
                                ? ", " + all.sameDayDeliveries() + " of them on the order date"
                                : ""));
        result.asOf()
                .ifPresent(
                        date -> lines.row(Integer.toString(all.openOrderDays().size()), "still open on " + date));
        result.skipped().forEach((reason, count) -> lines.row(count.toString(), "skipped: " + reason.description()));
        lines.write(out, "");
        out.write('\n');
        TextTable table = table("Supplier");
        result.suppliers().forEach(fit -> row(table, fit.supplier(), fit));
        if (result.suppliers().size() > 1) {
            row(table, all.supplier(), all);
        }
        table.write(out, "");
        if (result.suppliers().stream().anyMatch(SupplierFit::isThin)) {
            out.write("\nA thin history, of under five deliveries, borrows the spread of all suppliers and leans to"
                    + " their mean.\n");
        }
        items(result, out);
        List<SupplierFit> doubted = result.suppliers().stream()
                .filter(fit -> !fit.warnings().isEmpty())
                .toList();
        for (SupplierFit fit : doubted.subList(0, Math.min(MOST_WARNINGS, doubted.size()))) {
            out.write("\n" + TextTable.printable(fit.supplier() + ": " + String.join(" ", fit.warnings())) + "\n");
        }
        if (doubted.size() > MOST_WARNINGS) {
            out.write("\nThe lead times of " + (doubted.size() - MOST_WARNINGS)
                    + " more suppliers are in doubt; --format csv lists all.\n");
        }
    }

    /** One item's fit, beside its supplier's. */
    public record ItemFit(String sku, SupplierFit own, SupplierFit supplier) {
        private double daysApart() {
            return Math.abs(own.leadTime().distribution().mean()
                    - supplier.leadTime().distribution().mean());
        }
    }

    /** Returns the items that have a lead time, from the one whose mean is furthest from its supplier's. */
    public static List<ItemFit> items(FitResult result) {
        return result.suppliers().stream()
                .flatMap(supplier -> supplier.items().entrySet().stream()
                        .map(item -> new ItemFit(item.getKey(), item.getValue(), supplier)))
                .sorted(Comparator.comparingDouble(item -> -item.daysApart()))
                .toList();
    }

    private static void items(FitResult result, Writer out) throws IOException {
        List<ItemFit> items = items(result);
        if (items.isEmpty()) {
            return;
        }
        TextTable table = table("Item (supplier)");
        items.stream()
                .limit(MOST_ITEMS)
                .forEach(item -> row(table, item.sku() + " (" + item.own().supplier() + ")", item.own()));
        out.write('\n');
        table.write(out, "");
        if (items.size() > MOST_ITEMS) {
            out.write("and " + (items.size() - MOST_ITEMS)
                    + " more, which are nearer to their supplier's mean; --format json lists all.\n");
        }
    }

    private static TextTable table(String heading) {
        return new TextTable("lrrlrrrl")
                .row(heading, "Deliveries", "Open", "Lead time", "Mean days", "Half within", "95% within");
    }

    private static void row(TextTable table, String name, SupplierFit fit) {
        FittedLeadTime leadTime = fit.leadTime();

        table.row(
                NameText.clip(name, LONGEST_NAME),
                Integer.toString(deliveries(fit)),
                Integer.toString(fit.openOrderDays().size()),
                fit.leadTimeUnlessSameDay().orElse(leadTime).type(),
                NumberText.tenths(leadTime.distribution().mean()),
                NumberText.tenths(leadTime.distribution().quantile(0.5)),
                NumberText.tenths(leadTime.distribution().quantile(0.95)),
                fit.isThin() ? "thin history" + observed(fit) : fit.note());
    }

    /** Returns the number of deliveries, with those on the order date. */
    public static int deliveries(SupplierFit fit) {
        return fit.deliveryDays().size() + fit.sameDayDeliveries();
    }

    /** Returns the number of lines that were skipped, for whatever reason. */
    public static long lines(Map<SkipReason, Long> skipped) {
        return skipped.values().stream().mapToLong(Long::longValue).sum();
    }

    private static String observed(SupplierFit fit) {
        OptionalDouble mean = fit.observedMeanDays();
        return mean.isPresent() ? ", " + NumberText.tenths(mean.getAsDouble()) + " days observed" : "";
    }

    private static void csv(FitResult result, CsvWriter csv) {
        csv.writeRecord(
                "supplier",
                "deliveries",
                "open",
                "thin",
                "lead_time_type",
                "mean_days",
                "median_days",
                "p95_days",
                "log_likelihood",
                "aic",
                "lead_time",
                "note",
                "same_day",
                "observed_mean_days",
                "skipped_lines",
                "warnings");
        for (SupplierFit fit : result.suppliers()) {
            FittedLeadTime leadTime = fit.leadTime();
            List<Candidate> candidates = fit.candidates();
            csv.writeRecord(
                    Spreadsheets.asText(fit.supplier()),
                    Integer.toString(fit.deliveryDays().size()),
                    Integer.toString(fit.openOrderDays().size()),
                    Boolean.toString(fit.isThin()),
                    leadTime.type(),
                    Double.toString(leadTime.distribution().mean()),
                    Double.toString(leadTime.distribution().quantile(0.5)),
                    Double.toString(leadTime.distribution().quantile(0.95)),
                    candidates.isEmpty()
                            ? ""
                            : Double.toString(candidates.get(0).logLikelihood()),
                    candidates.isEmpty()
                            ? ""
                            : Double.toString(candidates.get(0).aic()),
                    leadTime.toJson().toString(),
                    fit.note(),
                    Integer.toString(fit.sameDayDeliveries()),
                    fit.observedMeanDays().stream()
                            .mapToObj(Double::toString)
                            .findAny()
                            .orElse(""),
                    Long.toString(lines(fit.skipped())),
                    String.join(" ", fit.warnings()));
        }
    }
}
