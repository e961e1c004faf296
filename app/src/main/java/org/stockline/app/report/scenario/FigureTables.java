package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockline.api.Measure;
import org.stockline.app.output.MeasureText;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Names;
import org.stockline.app.report.page.Numbers;
import org.stockline.app.report.page.Table;
import org.stockline.app.report.whatif.Study;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;

/** The measures, the cost's parts and the inputs; with a column for the other policy, where there is one. */
record FigureTables(Study study) {
    Element toElement() {
        return Blocks.columns(
                Blocks.panel("Measures", measures().toElement()),
                Element.of(
                        "div",
                        study.result().cost().parts().isEmpty()
                                ? List.of()
                                : Blocks.panel("Cost per unit of time", costs().toElement()),
                        Blocks.panel("What was assumed", Blocks.bullets(assumptions()))));
    }

    private List<Result> results() {
        Result result = study.result();
        Stream<Result> other = (study.isRecommendation() ? study.given() : study.best()).stream();
        return Stream.concat(
                        Stream.of(result), other.filter(one -> !one.policy().equals(result.policy())))
                .toList();
    }

    private Table table(String name, String heading) {
        return new Table(
                name,
                "l" + "r".repeat(results().size()),
                cells(heading, result -> result.optimality().isPresent() ? "Best policy" : "Given policy"));
    }

    private Object[] cells(String label, Function<Result, Object> figure) {
        return Stream.concat(Stream.of(label), results().stream().map(figure)).toArray();
    }

    private Table measures() {
        Table table = table("measures", "Measure");
        for (Measure measure : Measure.values()) {
            if (MeasureText.applies(measure, study.result())) {
                table.row(cells(MeasureText.label(measure), result -> Wording.measure(result, measure)));
            }
        }
        return table;
    }

    private Table costs() {
        Table table = table("costs", "Part");
        for (String part : study.result().cost().parts().keySet()) {
            table.row(cells(
                    Names.inWords(part),
                    result -> Numbers.amount(result.cost().parts().getOrDefault(part, 0.0))));
        }
        return table.total(cells("Total", Wording::cost));
    }

    private List<String> assumptions() {
        Scenario scenario = study.search();
        double basket = scenario.demand().meanBasket();
        List<String> facts = new ArrayList<>();
        facts.add(Numbers.amount(scenario.demand().rate()) + " customers per unit of time come at random, and want "
                + (basket == 1 ? "one unit each." : Numbers.amount(basket) + " units on average."));
        scenario.service()
                .ifPresent(service -> facts.add("They queue for "
                        + Numbers.count(service.servers(), "server, who serves ", "servers, who each serve ")
                        + Numbers.amount(service.rate()) + " per unit of time."));
        facts.add("The lead time is " + Numbers.amount(scenario.leadTime().mean())
                + " on average, and 95% of deliveries come within "
                + Numbers.amount(scenario.leadTime().quantile(0.95)) + ".");
        facts.add(
                switch (scenario.policyType()) {
                    case EMERGENCY_SUPPLY -> "If the shelf runs out, an emergency delivery replaces the open order.";
                    case REORDER_QUANTITY, FILL_ON_DELIVERY -> "Demand that finds the shelf empty is lost.";
                });
        Constraints constraints = scenario.constraints();
        facts.add(
                constraints.allowsOverlappingOrders()
                        ? "Several orders may be open at once."
                        : "One order is open at a time.");
        constraints.given().forEach(limit -> facts.add(Wording.constraint(constraints, limit) + "."));
        return facts;
    }
}
