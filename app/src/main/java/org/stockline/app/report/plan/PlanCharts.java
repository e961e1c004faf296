package org.stockline.app.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;
import org.stockline.planning.report.Section;
import org.stockline.planning.report.SummaryFigures;
import org.stockline.planning.report.TradeOffSection;
import org.stockline.planning.report.Unit;

/** The charts of a plan's page. */
record PlanCharts(PlanSummary summary) {
    private static final int ITEMS_CHARTED = 10;

    /** Returns the chart that stands beside a section's tables, if there is one. */
    List<Element> beside(Section section) {
        Optional<Totals> proposed = summary.proposed();
        Optional<Element> chart = switch (section.key()) {
            case "totals" -> summary.comparison().map(PlanCharts::todayAgainstProposed);
            case "replay" ->
                proposed.filter(all -> all.replayedFillRate().isPresent()).map(PlanCharts::replay);
            case "tradeOff" ->
                proposed.flatMap(all -> tradeOff(all, summary.goal().orElseThrow()));
            default -> Optional.empty();
        };
        return chart.stream().toList();
    }

    private static Element todayAgainstProposed(PlanSummary.Comparison both) {
        Element charts = Element.of("div.multiples.pairs");
        for (Figure proposed : SummaryFigures.key(both.proposed())) {
            Figure today = Figure.find(SummaryFigures.key(both.today()), proposed.key());
            if (today.isKnown() && proposed.isKnown()) {
                String change = proposed.unit() == Unit.SHARE
                        ? " (" + NumberText.points(proposed.value() - today.value()) + ")"
                        : today.value() > 0 ? " (" + NumberText.change(proposed.value() / today.value() - 1) + ")" : "";
                charts.add(bars("Today", today, "Proposed", proposed)
                        .figure(proposed.label(), "From " + today.show() + " to " + proposed.show() + change));
            }
        }
        return charts;
    }

    private static Element replay(Totals all) {
        List<Figure> figures = SummaryFigures.replayed(all);
        return bars(
                        "Promised",
                        Figure.find(figures, "promisedForReplay"),
                        "Replayed",
                        Figure.find(figures, "replayedFillRate"))
                .figure("The plan's fill rate", "In the held-out periods.");
    }

    private static Chart bars(String name, Figure first, String otherName, Figure second) {
        return new Chart("totals")
                .put("axis", first.unit() == Unit.SHARE ? "Share of units demanded (%)" : first.label())
                .put("share", first.unit() == Unit.SHARE)
                .put(
                        "bars",
                        List.of(
                                List.of(name, first.value(), first.show()),
                                List.of(otherName, second.value(), second.show())));
    }

    private Optional<Element> tradeOff(Totals all, GoalOutcome goal) {
        TradeOffSection tradeOff = new TradeOffSection(summary, all, goal);
        List<List<Figure>> curve = tradeOff.curve();
        if (curve.isEmpty()) {
            return Optional.empty();
        }
        List<Weighing> weighings = Stream.concat(Stream.of(goal.weighing()), Stream.of(Weighing.values()))
                .distinct()
                .filter(weighing -> all.fillRate(weighing).isPresent())
                .toList();
        List<String> keys = new ArrayList<>(List.of("stockValue", "costPerYear"));
        weighings.forEach(weighing -> keys.add(TradeOffSection.fillRateKey(weighing)));
        Function<List<Figure>, List<Double>> point = figures ->
                keys.stream().map(key -> Figure.find(figures, key).value()).toList();
        Chart chart = new Chart("tradeOff")
                .put("weighings", weighings.stream().map(Weighing::id).toList())
                .put("curve", curve.stream().map(point).toList())
                .put("plan", point.apply(SummaryFigures.promised(all)))
                .put("lessStock", all.stockValue().orElseThrow() * (1 - TradeOffSection.LESS_STOCK / 100.0))
                .put("lessStockLabel", "−" + TradeOffSection.LESS_STOCK + "%");
        tradeOff.today()
                .filter(today -> Figure.find(today, "stockValue").isKnown())
                .ifPresent(today -> chart.put("today", point.apply(today)));
        return Optional.of(chart.figure(
                "The best service for each stock",
                "Each point is the whole catalogue, planned for the best fill rate by "
                        + goal.weighing().id() + "."
                        + (summary.comparison().isPresent() ? " The diamonds are today's fill rates." : "")));
    }

    /** Returns the section on the few items that matter most in money, if any item was planned. */
    List<Element> largestItems() {
        boolean changes = !summary.largestChanges().isEmpty();
        List<ItemPlan> items = (changes ? summary.largestChanges() : summary.largestCosts())
                .stream().limit(ITEMS_CHARTED).toList();
        if (items.isEmpty()) {
            return List.of();
        }
        Chart chart = new Chart("items")
                .put("axis", changes ? "Change in cost (money a year)" : "Cost (money a year)")
                .put("signed", changes)
                .put(
                        "bars",
                        items.stream()
                                .map(item -> bar(item, changes ? "costChange" : "costPerYear"))
                                .toList());
        List<Object> marks = Blocks.marks(items.stream()
                .flatMap(item -> SummaryFigures.marks(item).stream())
                .toList());
        String rise = "A cost can rise where today's policy gives too little service or breaks a limit.";
        return List.of(
                changes
                        ? Blocks.section(
                                "The largest changes", chart.figure("Where the yearly cost moves most", rise, marks))
                        : Blocks.section(
                                "Where the money goes",
                                chart.figure("The costliest items", "Under the proposed policies.", marks)));
    }

    private static List<Object> bar(ItemPlan item, String key) {
        return List.of(
                NameText.clip(NameText.joined(item.sku(), item.location(), item.description())),
                Figure.find(SummaryFigures.item(item), key).value(),
                NameText.inWords(String.join(", ", SummaryFigures.marks(item))));
    }
}
