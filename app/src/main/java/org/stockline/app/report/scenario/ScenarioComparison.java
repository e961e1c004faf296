package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.app.output.Outcome;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.app.report.page.HtmlTable.Ranked;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;

/** Several scenarios side by side, with their lead times beside their costs. Only the {@code cheapest} are charted. */
record ScenarioComparison(List<Outcome> outcomes, List<SolvedScenario> solved, List<SolvedScenario> cheapest) {
    static final Comparator<SolvedScenario> BY_COST = Comparator.comparingDouble(ScenarioComparison::cost);

    List<Element> toElements() {
        List<Element> parts = new ArrayList<>();
        parts.add(Element.of("p.lead", sentence()));
        if (solved.size() > 1 && differOnlyInVariability()) {
            parts.add(Element.of(
                    "p.aside",
                    "Demand, costs and the mean lead time are the same in all of them, so the gap is the price of"
                            + " lead-time variability."));
        }
        parts.addAll(Blocks.notes(failures()));
        if (solved.size() > 1) {

            parts.add(Blocks.columns(costChart(cheapest), leadTimeChart(cheapest)));
            parts.add(table());
            parts.add(Element.of("p.footnote", "Order Q units when stock falls to the reorder point r."));
        }
        return parts;
    }

    private static double cost(SolvedScenario entry) {
        return entry.result().cost().total();
    }

    private List<Object> sentence() {
        long networks = outcomes.stream()
                .filter(Outcome.SolvedNetwork.class::isInstance)
                .count();
        if (solved.size() < 2 && networks > 0) {
            return List.of("There are results for " + NumberText.count(networks, "network")
                    + (solved.isEmpty() ? "." : " and 1 single site."));
        }
        if (solved.size() < 2) {
            return List.of(solved.isEmpty() ? "No scenario has a result." : "Only one scenario has a result.");
        }
        SolvedScenario best = cheapest.get(0);
        SolvedScenario dearest = Collections.max(solved, BY_COST);
        if (cost(best) == cost(dearest)) {
            return List.of("Every scenario costs " + NumberText.amount(cost(best)) + " per unit of time.");
        }
        return List.of(
                Element.of("b", best.label()),
                " costs least, " + costText(best) + " per unit of time, and ",
                Element.of("b", dearest.label()),
                " most, " + costText(dearest)
                        + (cost(best) > 0 ? ": " + NumberText.share(cost(dearest) / cost(best) - 1) + " more." : "."));
    }

    private static String costText(SolvedScenario entry) {
        return ScenarioText.about(entry.result()) + NumberText.amount(cost(entry));
    }

    private boolean differOnlyInVariability() {
        Result first = solved.get(0).result();
        Scenario one = first.scenario();
        boolean sameOtherwise = solved.stream()
                .map(entry -> entry.result().scenario())
                .allMatch(other -> other.demand().equals(one.demand())
                        && other.leadTime().bySize().isEmpty()
                        && other.service().equals(one.service())
                        && other.shortage() == one.shortage()
                        && other.reviewPeriod() == one.reviewPeriod()
                        && other.policyType() == one.policyType()
                        && other.policy().equals(one.policy())
                        && other.constraints().equals(one.constraints())
                        && Math.abs(other.leadTime().mean() - one.leadTime().mean())
                                <= 1e-9 * one.leadTime().mean()
                        && charges(other, first.steadyState()).equals(charges(one, first.steadyState())));
        return sameOtherwise
                && solved.stream().map(ScenarioComparison::cost).distinct().count() > 1;
    }

    /** Plugins owe no {@code equals}, so costs are compared by what they charge for one state. */
    private static List<Map<String, Double>> charges(Scenario scenario, SteadyState state) {
        return scenario.costs().stream().map(cost -> cost.parts(state)).toList();
    }

    private List<String> failures() {
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.Failed failed) {
                failures.add(failed.label(i) + " has no result: " + failed.error());
            }
        }
        return failures;
    }

    private static Element costChart(List<SolvedScenario> entries) {
        return costChart(
                        entries.stream().map(SolvedScenario::label).toList(),
                        entries.stream().map(entry -> entry.result().cost()).toList())
                .figure(
                        "Cost and its parts",
                        "Cheapest first.",
                        Blocks.mark(entries.stream().map(entry -> entry.result().method())));
    }

    /** Returns a bar for each name, made of its cost's parts. */
    static Chart costChart(List<String> names, List<CostBreakdown> costs) {
        List<String> parts = costs.stream()
                .flatMap(cost -> cost.parts().entrySet().stream())
                .filter(part -> part.getValue() > 0)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        return new Chart("costParts")
                .put("names", names)
                .put("parts", parts.stream().map(NameText::inWords).toList())
                .put("totals", costs.stream().map(CostBreakdown::total).toList())
                .put(
                        "costs",
                        costs.stream()
                                .map(cost -> parts.stream()
                                        .map(part -> cost.parts().getOrDefault(part, 0.0))
                                        .toList())
                                .toList());
    }

    private static Element leadTimeChart(List<SolvedScenario> entries) {
        List<String> names = entries.stream().map(SolvedScenario::label).toList();
        Stream<LeadTime> leadTimes =
                entries.stream().map(entry -> entry.result().leadTime());
        return Chart.ofLeadTimes("in the scenario’s unit", names, leadTimes)
                .figure("How much the lead time varies", "In the same order.");
    }

    private Element table() {
        double least = cost(cheapest.get(0));
        HtmlTable table = new HtmlTable(
                        "comparison",
                        "lrrrrrr",
                        "Scenario",
                        "r",
                        "Q",
                        "Cost",
                        "Fill rate",
                        "Above the cheapest",
                        "Mean stock")
                .sortable();
        for (SolvedScenario entry : solved) {
            Result result = entry.result();
            Policy policy = result.policy();
            long size = ScenarioText.size(policy);
            table.row(
                    List.of(
                            cheapest.contains(entry) ? Blocks.link(entry.id(), entry.label()) : entry.label(),
                            Blocks.mark(result.method())),
                    Ranked.whole(policy.reorderPoint()),
                    new Ranked(
                            (double) size,
                            (policy.type() == PolicyType.FILL_ON_DELIVERY ? "up to " : "") + NumberText.whole(size)),
                    new Ranked(cost(entry), ScenarioText.cost(result)),
                    new Ranked(result.measures().fillRate(), ScenarioText.measure(result, Measure.FILL_RATE)),
                    new Ranked(cost(entry), least > 0 ? NumberText.change(cost(entry) / least - 1) : "–"),
                    new Ranked(result.measures().meanStock(), ScenarioText.measure(result, Measure.MEAN_STOCK)));
        }
        return (solved.size() > 25 ? table.searchable() : table).toElement();
    }
}
