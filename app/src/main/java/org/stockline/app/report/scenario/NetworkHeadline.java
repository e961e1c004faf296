package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.stockline.api.Measure;
import org.stockline.app.output.Place;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.NetworkResult;
import org.stockline.planning.report.NumberText;

/** The top of a network: the cost and the saving in one sentence, how sure that is, the headline figures and the notes. */
record NetworkHeadline(NetworkResult result) {
    List<Element> toElements() {
        List<Element> parts = new ArrayList<>();
        parts.add(Element.of("p.lead", sentence()));
        parts.add(Element.of(
                "p.aside",
                result.optimality().isPresent() ? "These are the cheapest policies that the search found. " : "",
                result.baseline()
                        .map(given -> "They cost " + gap(given) + " than the given policies"
                                + Place.brokenConstraints(given) + " ")
                        .orElse(""),
                Headline.method(result.method())));
        parts.add(tiles());
        parts.addAll(Blocks.notes(Place.notes(
                result, (note, place) -> Headline.inWords(note, place.scenario().constraints()))));
        return parts;
    }

    static List<Object> cost(NetworkResult result) {
        return Blocks.withInterval(result.cost().total(), result.costHalfWidth().orElse(0), NumberText::amount);
    }

    static List<Object> delay(Delay delay) {
        return Blocks.withInterval(delay.mean(), delay.meanHalfWidth(), NumberText::amount);
    }

    private List<Object> sentence() {
        String places =
                "the warehouse and its " + NumberText.count(result.sites().size(), "site");
        String cost = ScenarioText.about(result.warehouse())
                + NumberText.amount(result.cost().total()) + " per unit of time";
        String start = (result.optimality().isPresent() ? "Planned together, " : "Under the given policies, ") + places
                + " cost ";
        return result.plannedAlone()
                .map(alone -> List.of(
                        start + cost + ": ", Element.of("b", gap(alone) + " than if each place planned alone"), "."))
                .orElse(List.of(start, Element.of("b", cost), "."));
    }

    private String gap(NetworkResult other) {
        double cost = result.cost().total();
        return cost == other.cost().total()
                ? "no less"
                : ScenarioText.about(result.warehouse(), other.warehouse())
                        + ScenarioText.gap(cost, other.cost().total());
    }

    private Element tiles() {
        List<Place> sites = Place.of(result).subList(1, result.sites().size() + 1);
        Place worst = Collections.min(
                sites,
                Comparator.comparingDouble(site -> site.result().measures().fillRate()));
        Place slowest = Collections.max(sites, DelayCharts.BY_DELAY);
        List<Object> mark = Blocks.mark(result.method());
        return Blocks.tiles(
                Blocks.tile("Cost", cost(result), List.of("per unit of time", mark)),
                result.plannedAlone().stream()
                        .map(alone -> Blocks.tile(
                                "Cost if planned alone",
                                cost(alone),
                                List.of("per unit of time", Blocks.mark(alone.method()))))
                        .toList(),
                Blocks.tile(
                        "Stock at the warehouse",
                        ScenarioText.measure(result.warehouse(), Measure.MEAN_STOCK),
                        List.of("units on average", mark)),
                Blocks.tile(
                        "Lowest fill rate",
                        ScenarioText.measure(worst.result(), Measure.FILL_RATE),
                        List.of("at " + worst.label(), mark)),
                Blocks.tile(
                        "Longest mean delay",
                        delay(slowest.delay().orElseThrow()),
                        List.of("for " + slowest.label(), mark)));
    }
}
