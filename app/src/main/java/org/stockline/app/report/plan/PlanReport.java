package org.stockline.app.report.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.app.report.page.Page;
import org.stockline.app.report.page.Sources;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.report.NumberText;
import org.stockline.planning.report.Section;
import org.stockline.planning.report.SummaryFigures;
import org.stockline.planning.report.SummaryModel;

/** A planned catalogue. Its memory and size stop growing at {@value KeptRows#MOST} items. */
public final class PlanReport {
    private final KeptRows kept = new KeptRows();

    /** Takes each item's plan, on one thread. */
    public void add(ItemDetails item) {
        kept.add(item);
    }

    /** Returns the page, once all items are added and the plan is written to {@code planFile}. */
    public Page page(PlanSummary summary, SummaryModel model, Sources sources, Path planFile) {
        ItemList items = kept.toList(Sources.of(planFile).names());
        PlanCharts charts = new PlanCharts(summary);
        List<Element> content = new ArrayList<>(SummaryHtml.brief(model.brief()));
        content.addAll(Sources.pointerTo(model.warnings()));
        int top = content.size();
        for (Section section : model.results()) {
            if (section.key().equals("review")) {
                // Exceptions lead, and the page lists all of them where the summary has the first.
                content.add(top++, SummaryHtml.withScriptedTable(section, items.toReview()));
                continue;
            }
            List<ItemPlan> listed = section.key().equals("worst") ? summary.worstServed() : List.of();
            Element html = SummaryHtml.results(
                    section,
                    charts.beside(section),
                    listed.stream().map(items::panelOf).toList());
            if (section.key().equals("attention")) {
                content.addAll(charts.largestItems());
                content.add(items.section());
                html.add(rowsNeedingAttention(summary, items));
            }
            // The key figures already stand at the top, so a goal's curve can come before the totals.
            content.add(section.key().equals("tradeOff") ? top : content.size(), html);
        }
        model.basis().forEach(section -> content.add(SummaryHtml.basis(section)));
        content.addAll(sources.warnings(model.warnings()));
        String title = "A plan for " + NumberText.count(summary.rows(), "item");
        return new Page("Stock plan", title, sources.names(), content, List.of("plan-charts.js", "item-panel.js"));
    }

    private static List<Element> rowsNeedingAttention(PlanSummary summary, ItemList items) {
        List<ItemPlan> listed = summary.attention();
        HtmlTable table = new HtmlTable("attention", "lrl", "Item", "Line", "Note")
                .sortable()
                .searchable();
        for (ItemPlan item : listed) {
            List<Object> mark = Blocks.warningIf(item.status() == Status.ERROR, "error");
            table.rowOpening(
                    items.panelOf(item),
                    SummaryHtml.name(item.sku(), mark, SummaryFigures.detail(item)),
                    HtmlTable.Ranked.whole(item.line()),
                    item.note());
        }
        if (listed.size() == summary.rowsNeedingAttention()) {
            return listed.isEmpty() ? List.of() : List.of(table.toElement());
        }
        String scope = "Listed here are " + listed.size()
                + ", the first of each cause. The list of items above can show all of one cause.";
        return List.of(
                Element.of("p.aside", scope),
                table.whenSearched("This table is a selection: search the list of items too.")
                        .toElement());
    }
}
