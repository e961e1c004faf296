package org.stockline.app.report.fit;

import java.util.List;
import org.stockline.app.output.FitOutput;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.app.report.page.HtmlTable.Ranked;
import org.stockline.planning.fit.FitResult;
import org.stockline.planning.fit.SupplierFit;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;

/** The items that have a lead time of their own, each beside its supplier's. */
final class ItemLeadTimes {
    private ItemLeadTimes() {}

    /** Returns the section, or nothing if the orders name no items. */
    static List<Element> section(FitResult result, int mostListed) {
        List<FitOutput.ItemFit> items = FitOutput.items(result);
        if (items.isEmpty()) {
            return List.of();
        }
        HtmlTable table = new HtmlTable(
                        "itemLeadTimes",
                        "llrrrr",
                        "Item",
                        "Supplier",
                        "Deliveries",
                        "Mean days used",
                        "Supplier’s mean",
                        "95% within")
                .sortable()
                .searchable();
        for (FitOutput.ItemFit item : items.subList(0, Math.min(mostListed, items.size()))) {
            SupplierFit own = item.own();
            table.row(
                    List.of(NameText.clip(item.sku()), DeliveryChart.thinMark(own)),
                    NameText.clip(own.supplier()),
                    Ranked.whole(FitOutput.deliveries(own)),
                    FitReport.days(own.leadTime().distribution().mean()),
                    FitReport.days(item.supplier().leadTime().distribution().mean()),
                    FitReport.days(own.leadTime().distribution().quantile(0.95)));
        }
        String scope =
                "A plan uses these in place of the supplier’s. Those furthest from it come first, and a thin history leans to it."
                        + (items.size() > mostListed
                                ? " Only " + NumberText.whole(mostListed) + " are shown; the stored file has all."
                                : "");
        return List.of(Blocks.section("Each item’s lead time", Element.of("p.aside", scope), table.toElement()));
    }
}
