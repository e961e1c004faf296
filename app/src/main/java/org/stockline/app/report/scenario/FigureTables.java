package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.api.Measure;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.app.output.MeasureText;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;

/** The measures, the cost's parts and the inputs of the first result; with a column for each of the others. */
record FigureTables(List<Result> results, List<String> headings) {
    /** Returns those of a scenario, with the other policy where there is one. */
    static Element of(Analysis analysis) {
        Result result = analysis.result();
        Stream<Result> other = (ScenarioText.isRecommendation(analysis) ? analysis.given() : analysis.best()).stream();
        List<Result> results = Stream.concat(
                        Stream.of(result),
                        other.filter(one -> !one.policy().equals(result.policy())
                                || one.steadyState().servers()
                                        != result.steadyState().servers()))
                .toList();
        FigureTables tables = new FigureTables(
                results,
                results.stream()
                        .map(one -> one.optimality().isPresent() ? "Best policy" : "Given policy")
                        .toList());
        Scenario scenario = analysis.searchScenario();
        return tables.toElement(Stream.concat(customers(scenario.demand()).stream(), tables.terms(scenario).stream())
                .toList());
    }

    Element toElement(List<String> assumptions) {
        return Blocks.columns(
                Blocks.panel("Measures", measures().toElement()),
                Element.of(
                        "div",
                        first().cost().parts().isEmpty()
                                ? List.of()
                                : Blocks.panel("Cost per unit of time", costs().toElement()),
                        Blocks.panel("What was assumed", Blocks.bullets(assumptions))));
    }

    private Result first() {
        return results.get(0);
    }

    private HtmlTable table(String name, String heading) {
        return HtmlTable.ofFigures(
                name,
                heading,
                IntStream.range(0, results.size())
                        .mapToObj(i -> List.of(
                                headings.get(i), Blocks.mark(results.get(i).method())))
                        .toList());
    }

    private Object[] cells(String label, Function<Result, Object> figure) {
        return Stream.concat(Stream.of(label), results().stream().map(figure)).toArray();
    }

    private HtmlTable measures() {
        HtmlTable table = table("measures", "Measure");
        for (Measure measure : first().scenario().reportedMeasures()) {
            if (MeasureText.applies(measure, first())) {
                table.row(cells(MeasureText.label(measure, first()), result -> ScenarioText.measure(result, measure)));
            }
        }
        for (Percentile asked : first().timeInSystemPercentiles()) {
            table.row(cells(
                    ScenarioText.percent(asked.share()) + " of customers within",
                    result -> percentile(result, asked.share())));
        }
        return table;
    }

    private static String percentile(Result result, double share) {
        return result.timeInSystemPercentiles().stream()
                .filter(each -> each.share() == share)
                .map(each -> NumberText.amount(each.value())
                        + (each.method() == Method.EXACT ? "" : " ± " + NumberText.amount(each.halfWidth())))
                .findFirst()
                .orElse("–");
    }

    private HtmlTable costs() {
        HtmlTable table = table("costs", "Part");
        for (String part : first().cost().parts().keySet()) {
            table.row(cells(
                    NameText.inWords(part),
                    result -> NumberText.amount(result.cost().parts().getOrDefault(part, 0.0))));
        }
        return table.total(cells("Total", ScenarioText::cost));
    }

    static List<String> customers(Demand demand) {
        List<String> facts = new ArrayList<>();
        for (DemandCase each : demand.cases()) {
            String chance = demand.isUncertain() ? "With a chance of " + NumberText.share(each.weight()) + ", " : "";
            double basket = each.demand().meanBasket();
            facts.add(chance + NumberText.amount(each.demand().rate())
                    + " customers per unit of time come at random, and want "
                    + (basket == 1 ? "one unit each." : NumberText.amount(basket) + " units on average."));
        }
        return facts;
    }

    /** Returns what was assumed besides the demand. */
    List<String> terms(Scenario scenario) {
        List<String> facts = new ArrayList<>();
        int servers = first().steadyState().servers();
        scenario.service()
                .ifPresent(service -> facts.add("They queue for "
                        + NumberText.count(servers, "server, who serves ", "servers, who each serve ")
                        + NumberText.amount(service.rate()) + " per unit of time."));
        LeadTime leadTime = first().leadTime();
        String sized = scenario.leadTime().bySize().isEmpty()
                ? ""
                : "depends on the order’s size. For "
                        + NumberText.count(first().policy().orderQuantity(), "unit") + " it ";
        facts.add("The lead time " + sized + "is " + NumberText.amount(leadTime.mean())
                + " on average, and 95% of deliveries come within "
                + NumberText.amount(leadTime.quantile(0.95)) + ".");
        facts.add(
                switch (scenario.policyType()) {
                    case EMERGENCY_SUPPLY -> "If the shelf runs out, an emergency delivery replaces the open order.";
                    case REORDER_QUANTITY, FILL_ON_DELIVERY ->
                        MeasureText.hasBackorders(first())
                                ? "Demand that finds the shelf empty waits, and deliveries keep their order."
                                : "Demand that finds the shelf empty is lost.";
                });
        if (scenario.reviewPeriod() > 0) {
            facts.add("The stock is reviewed at intervals of " + NumberText.amount(scenario.reviewPeriod()) + ".");
        }
        Constraints constraints = scenario.constraints();
        facts.add(
                constraints.allowsOverlappingOrders() || MeasureText.hasBackorders(first())
                        ? "Several orders may be open at once."
                        : "One order is open at a time.");
        constraints.given().forEach(limit -> facts.add(ScenarioText.constraint(constraints, limit) + "."));
        return facts;
    }
}
