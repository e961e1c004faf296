package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.app.output.Outcome;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Names;
import org.stockline.app.report.page.Numbers;
import org.stockline.app.report.page.Table;
import org.stockline.app.report.page.Table.Ranked;
import org.stockline.app.report.whatif.Neighbourhood;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;

/** Several scenarios side by side, with their lead times beside their costs. */
record Comparison(List<Outcome> outcomes, List<Entry> solved) {
    private static final Comparator<Entry> BY_COST = Comparator.comparingDouble(Comparison::cost);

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
            List<Entry> charted =
                    solved.stream().filter(Entry::inFull).sorted(BY_COST).toList();
            parts.add(Blocks.columns(costChart(charted), leadTimeChart(charted)));
            parts.add(table());
        }
        return parts;
    }

    private static double cost(Entry entry) {
        return entry.result().cost().total();
    }

    private List<Object> sentence() {
        if (solved.size() < 2) {
            return List.of(solved.isEmpty() ? "No scenario has a result." : "Only one scenario has a result.");
        }
        Entry cheapest = Collections.min(solved, BY_COST);
        Entry dearest = Collections.max(solved, BY_COST);
        if (cost(cheapest) == cost(dearest)) {
            return List.of("Every scenario costs " + Numbers.amount(cost(cheapest)) + " per unit of time.");
        }
        return List.of(
                Element.of("b", cheapest.label()),
                " costs least, " + roughCost(cheapest) + " per unit of time, and ",
                Element.of("b", dearest.label()),
                " most, " + roughCost(dearest)
                        + (cost(cheapest) > 0
                                ? ": " + Numbers.share(cost(dearest) / cost(cheapest) - 1) + " more."
                                : "."));
    }

    private static String roughCost(Entry entry) {
        return (Wording.isSimulated(entry.result()) ? "about " : "") + Numbers.amount(cost(entry));
    }

    private boolean differOnlyInVariability() {
        Result first = solved.get(0).result();
        Scenario one = first.scenario();
        boolean sameOtherwise = solved.stream()
                .map(entry -> entry.result().scenario())
                .allMatch(other -> other.demand().equals(one.demand())
                        && other.service().equals(one.service())
                        && other.policyType() == one.policyType()
                        && other.policy().equals(one.policy())
                        && other.constraints().equals(one.constraints())
                        && Math.abs(other.leadTime().mean() - one.leadTime().mean())
                                <= 1e-9 * one.leadTime().mean()
                        && charges(other, first.steadyState()).equals(charges(one, first.steadyState())));
        return sameOtherwise && solved.stream().map(Comparison::cost).distinct().count() > 1;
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

    private static Element costChart(List<Entry> entries) {
        List<String> parts = entries.stream()
                .flatMap(entry -> entry.result().cost().parts().entrySet().stream())
                .filter(part -> part.getValue() > 0)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        return new Chart("costParts")
                .put("names", entries.stream().map(Entry::label).toList())
                .put("parts", parts.stream().map(Names::inWords).toList())
                .put("totals", entries.stream().map(Comparison::cost).toList())
                .put(
                        "costs",
                        entries.stream()
                                .map(entry -> parts.stream()
                                        .map(part ->
                                                entry.result().cost().parts().getOrDefault(part, 0.0))
                                        .toList())
                                .toList())
                .figure(
                        "Cost and its parts",
                        "Cheapest first.",
                        Blocks.simulatedIf(entries.stream().map(Entry::result).anyMatch(Wording::isSimulated)));
    }

    private static Element leadTimeChart(List<Entry> entries) {
        return new Chart("leadTimeRanges")
                .put("unit", "in the scenario’s unit")
                .put("names", entries.stream().map(Entry::label).toList())
                .put(
                        "ranges",
                        entries.stream()
                                .map(entry -> range(entry.result().scenario().leadTime()))
                                .toList())
                .figure("How much the lead time varies", "In the same order.");
    }

    private static List<Double> range(LeadTime leadTime) {
        return List.of(leadTime.quantile(0.05), leadTime.mean(), leadTime.quantile(0.95));
    }

    private Element table() {
        double least = cost(Collections.min(solved, BY_COST));
        Table table = new Table(
                        "comparison",
                        "lrrrrrr",
                        "Scenario",
                        "Reorder point",
                        "Order quantity",
                        "Cost",
                        "Above the cheapest",
                        "Fill rate",
                        "Mean stock")
                .sortable();
        for (Entry entry : solved) {
            Result result = entry.result();
            Policy policy = result.policy();
            long size = Neighbourhood.size(policy);
            table.row(
                    List.of(
                            entry.inFull() ? Blocks.link(entry.id(), entry.label()) : entry.label(),
                            Blocks.simulatedIf(Wording.isSimulated(result))),
                    Ranked.whole(policy.reorderPoint()),
                    new Ranked(
                            (double) size,
                            (policy.type() == PolicyType.FILL_ON_DELIVERY ? "up to " : "") + Numbers.whole(size)),
                    new Ranked(cost(entry), Wording.cost(result)),
                    new Ranked(cost(entry), least > 0 ? Numbers.change(cost(entry) / least - 1) : "–"),
                    new Ranked(result.measures().fillRate(), Wording.measure(result, Measure.FILL_RATE)),
                    new Ranked(result.measures().meanStock(), Wording.measure(result, Measure.MEAN_STOCK)));
        }
        return (solved.size() > 25 ? table.searchable() : table).toElement();
    }
}
