package org.stockline.app.report.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.stockline.app.output.FitOutput;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.app.report.page.HtmlTable.Ranked;
import org.stockline.planning.fit.FitResult;
import org.stockline.planning.fit.SkipReason;
import org.stockline.planning.fit.SupplierFit;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;

/** Accounts for every line of the file, in all and by supplier. */
final class SkippedLines {
    private SkippedLines() {}

    /** Returns the reasons with their counts, on one line. */
    private static String reasons(Map<SkipReason, Long> skipped) {
        return skipped.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(reason -> reason.getKey().description() + " (" + NumberText.whole(reason.getValue()) + ")")
                .collect(Collectors.joining("; "));
    }

    static Element section(FitResult result, int mostListed) {
        SupplierFit all = result.allSuppliers();
        HtmlTable table = new HtmlTable("lines", "lr", "Outcome", "Lines")
                .row("Counted as a delivery", NumberText.whole(FitOutput.deliveries(all)));
        if (!all.openOrderDays().isEmpty()) {
            table.row(
                    "Counted as an open order",
                    NumberText.whole(all.openOrderDays().size()));
        }
        result.skipped()
                .forEach((reason, count) -> table.row("Skipped: " + reason.description(), NumberText.whole(count)));
        Map<String, Map<SkipReason, Long>> partlyUsed = new LinkedHashMap<>();
        result.suppliers().stream()
                .filter(fit -> !fit.skipped().isEmpty())
                .forEach(fit -> partlyUsed.put(fit.supplier(), fit.skipped()));
        return Blocks.section(
                "What became of the lines",
                Element.of(
                        "div.narrow",
                        table.total("Read", NumberText.whole(result.lines())).toElement()),
                bySupplier("withoutFit", "with no usable line", result.suppliersWithoutFit(), mostListed),
                bySupplier("leftOut", "with some lines left out", partlyUsed, mostListed));
    }

    private static List<Element> bySupplier(
            String id, String kind, Map<String, Map<SkipReason, Long>> suppliers, int mostListed) {
        if (suppliers.isEmpty()) {
            return List.of();
        }
        HtmlTable table = new HtmlTable(id, "lrl", "Supplier", "Lines", "Left out for")
                .sortable()
                .searchable();
        suppliers.entrySet().stream()
                .limit(mostListed)
                .forEach(supplier -> table.row(
                        NameText.clip(supplier.getKey()),
                        Ranked.whole(FitOutput.lines(supplier.getValue())),
                        reasons(supplier.getValue())));
        String heading = NumberText.count(suppliers.size(), "supplier") + " " + kind
                + (suppliers.size() > mostListed ? ", the first " + NumberText.whole(mostListed) : "");
        return List.of(Blocks.panel(heading, table.toElement()).with("id", id));
    }
}
