package org.stockline.app.report.plan;

import java.util.ArrayList;
import java.util.List;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Numbers;
import org.stockline.app.report.page.Page;
import org.stockline.app.report.page.Sources;
import org.stockline.engine.text.Figures;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Totals;

/** A planned catalogue. It reads only the summary, so its size does not grow with the catalogue's. */
public final class PlanReport {
    private PlanReport() {}

    /** Returns the page about a catalogue. */
    public static Page of(PlanSummary summary, Sources sources) {
        List<Element> content = new ArrayList<>();
        content.add(Element.of("p.lead", sentence(summary)));
        content.add(Element.of(
                "p.aside",
                rowCounts(summary) + summary.proposed().map(PlanReport::method).orElse("")));
        summary.proposed().ifPresent(totals -> content.add(tiles(totals)));
        content.addAll(Sources.pointerTo(summary.warnings()));
        summary.comparison().ifPresent(both -> content.add(TotalsCharts.today(both, summary.rows(Status.PLANNED))));
        summary.holdout().ifPresent(holdout -> content.add(TotalsCharts.replay(summary, holdout)));
        if (!summary.largestChanges().isEmpty()) {
            content.add(ItemTables.changes(summary.largestChanges()));
        } else if (!summary.largestCosts().isEmpty()) {
            content.add(ItemTables.costs(summary.largestCosts()));
        }
        content.add(Attention.section(summary));
        content.add(Blocks.section("What was assumed", Blocks.bullets(summary.assumptions())));
        content.addAll(sources.warnings(summary.warnings()));
        String title = "A plan for " + Numbers.count(summary.rows(), "item", "items");
        return new Page("Stock plan", title, sources.names(), content, List.of("plan-charts.js"));
    }

    private static List<Object> sentence(PlanSummary summary) {
        if (summary.proposed().isEmpty()) {
            return List.of("No row could be planned.");
        }
        Totals all = summary.proposed().get();
        if (summary.comparison().isEmpty()) {
            return List.of(
                    Element.of("b", "The plan promises to meet " + Figures.percent(all.fillRate()) + " of demand"),
                    " at a cost of " + Numbers.total(all.costPerYear()) + " a year." + replayed(all, ""));
        }
        Totals today = summary.comparison().get().today();
        Totals proposed = summary.comparison().get().proposed();
        double saving = today.costPerYear() - proposed.costPerYear();
        String scope = today.items() == all.items()
                ? "The plan "
                : "For the " + Numbers.count(today.items(), "item", "items") + " with a policy today, the plan ";
        String rival = today.replayedFillRate().isPresent()
                ? ", and today’s policies "
                        + Figures.percent(today.replayedFillRate().getAsDouble())
                : "";
        return List.of(
                scope,
                Element.of(
                        "b",
                        saving < 0
                                ? "costs " + Numbers.total(-saving) + " a year more"
                                : "saves " + Numbers.total(saving) + " a year"),
                " and takes the fill rate from " + Figures.percent(today.fillRate()) + " to "
                        + Figures.percent(proposed.fillRate()) + "." + replayed(proposed, rival));
    }

    private static String replayed(Totals all, String rival) {
        return all.replayedFillRate().isPresent()
                ? " Replayed on periods it had not seen, it met "
                        + Figures.percent(all.replayedFillRate().getAsDouble()) + " of demand" + rival + "."
                : "";
    }

    private static String rowCounts(PlanSummary summary) {
        return "Rows: " + Numbers.whole(summary.rows(Status.PLANNED)) + " planned, "
                + Numbers.whole(summary.rows(Status.NO_DEMAND)) + " without demand, "
                + Numbers.whole(summary.rows(Status.ERROR)) + " failed. Money is in the currency of the file. ";
    }

    private static String method(Totals all) {
        return all.simulatedItems() == 0
                ? "The proposed figures are exact for the model."
                : "The proposed figures of " + Numbers.count(all.simulatedItems(), "item", "items")
                        + " are simulated, because several orders can be open at once.";
    }

    private static Element tiles(Totals all) {
        List<Object> mark = Blocks.partlySimulatedIf(all.simulatedItems() > 0);
        List<Element> tiles = new ArrayList<>();
        for (Aggregate aggregate : Aggregate.values()) {
            aggregate
                    .of(all)
                    .ifPresent(value -> tiles.add(
                            Blocks.tile(aggregate.label(), aggregate.show(value), List.of(aggregate.detail(), mark))));
        }
        return Blocks.tiles(tiles);
    }
}
