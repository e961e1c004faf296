package org.stockline.app.report.plan;

import java.util.ArrayList;
import java.util.List;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Numbers;
import org.stockline.app.report.page.Table;
import org.stockline.engine.text.Figures;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Totals;

/** The catalogue's totals: today against proposed, and promised against replayed. */
final class TotalsCharts {
    private TotalsCharts() {}

    static Element today(PlanSummary.Comparison both, long planned) {
        Totals today = both.today();
        Totals proposed = both.proposed();
        List<Element> figures = new ArrayList<>();
        for (Aggregate aggregate : Aggregate.values()) {
            if (aggregate.of(today).isPresent() && aggregate.of(proposed).isPresent()) {
                figures.add(pair(
                        aggregate,
                        aggregate.of(today).getAsDouble(),
                        aggregate.of(proposed).getAsDouble()));
            }
        }
        String scope = today.items() == planned
                ? "Both sides come from the same model, demand and lead times."
                : "Both sides cover the same " + Numbers.count(today.items(), "item", "items")
                        + ": those whose policy of today could be scored.";
        boolean simulated = today.simulatedItems() + proposed.simulatedItems() > 0;
        String method = simulated
                ? " Simulated items: " + Numbers.whole(today.simulatedItems()) + " today and "
                        + Numbers.whole(proposed.simulatedItems()) + " proposed."
                : "";
        return Blocks.section(
                "Today against proposed",
                Element.of("p.aside", scope + method, Blocks.partlySimulatedIf(simulated)),
                Element.of("div.multiples.pairs", figures));
    }

    private static Element pair(Aggregate aggregate, double today, double proposed) {
        boolean share = aggregate == Aggregate.FILL_RATE;
        String change = share
                ? " (" + Numbers.change(proposed - today).replace("%", " points") + ")"
                : today > 0 ? " (" + Numbers.change(proposed / today - 1) + ")" : "";
        return new Chart("totals")
                .put("axis", aggregate.axis())
                .put("share", share)
                .put("bars", List.of(bar("Today", today, aggregate), bar("Proposed", proposed, aggregate)))
                .figure(
                        aggregate.label(),
                        "From " + aggregate.show(today) + " to " + aggregate.show(proposed) + change);
    }

    private static List<Object> bar(String name, double value, Aggregate aggregate) {
        return List.of(name, value, aggregate.show(value));
    }

    static Element replay(PlanSummary summary, PlanSummary.Holdout holdout) {
        String periods = holdout.periods() == 1 ? "period" : holdout.periods() + " periods";
        Element section = Blocks.section("Promised against replayed");
        Totals all = summary.proposed().orElse(null);
        if (all == null || all.replayedFillRate().isEmpty()) {
            return section.add(Element.of("p.aside", "No planned item had demand in the last " + periods + "."));
        }
        double replayed = all.replayedFillRate().getAsDouble();
        Element chart = new Chart("totals")
                .put("axis", Aggregate.FILL_RATE.axis())
                .put("share", true)
                .put(
                        "bars",
                        List.of(
                                bar("Promised", all.fillRate(), Aggregate.FILL_RATE),
                                bar("Replayed", replayed, Aggregate.FILL_RATE)))
                .figure(
                        "The plan’s fill rate",
                        "The plan was made without the last " + periods + ". Then the real history ran through its"
                                + " policies, and only that stretch was scored.");
        Table table = new Table("replay", "lrr", "Fill rate", "Promised", "Replayed");
        addRow(table, "Proposed", all);
        summary.comparison().ifPresent(both -> {
            if (both.proposed().items() < all.items()) {
                addRow(table, "Proposed, for items with a policy today", both.proposed());
            }
            addRow(table, "Today", both.today());
        });
        String units = "Planned items were asked for " + Numbers.whole(Math.round(holdout.unitsDemanded()))
                + " units in that stretch."
                + (holdout.unitsWithoutPolicy() > 0
                        ? " Another " + Numbers.whole(Math.round(holdout.unitsWithoutPolicy()))
                                + " were asked of items with no demand before, which the replay leaves out."
                        : "")
                + (replayed < all.fillRate()
                        ? " Where demand shifts, or comes in larger lumps than before, a plan delivers less than it promises."
                        : "");
        return section.add(
                Blocks.columns(chart, Element.of("div", table.toElement(), Element.of("p.footnote", units))));
    }

    private static void addRow(Table table, String name, Totals totals) {
        table.row(
                List.of(name, Blocks.partlySimulatedIf(totals.simulatedItems() > 0)),
                Figures.percent(totals.fillRate()),
                totals.replayedFillRate().isPresent()
                        ? Figures.percent(totals.replayedFillRate().getAsDouble())
                        : "–");
    }
}
