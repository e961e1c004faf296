package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.api.Measure;
import org.stockline.app.output.MeasureText;
import org.stockline.app.output.Outcome;
import org.stockline.app.output.Place;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.HtmlTable;
import org.stockline.app.report.page.HtmlTable.Ranked;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.planning.report.NumberText;

/** A warehouse and its sites: the places side by side, the delay, the other plans, and then each place in full. */
record NetworkReport(NetworkResult result) {
    private static final int MOST_WITHOUT_SEARCH = 25;

    /** Returns a section with a fold for each network among several outcomes, or nothing if there is none. */
    static List<Element> folds(List<Outcome> outcomes) {
        List<Element> folds = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            if (outcomes.get(i) instanceof Outcome.SolvedNetwork network) {
                NetworkResult result = network.result();
                folds.add(Blocks.fold(
                        "scenario-" + (i + 1),
                        folds.isEmpty(),
                        network.label(i),
                        NumberText.count(result.sites().size(), "site") + ", cost "
                                + ScenarioText.about(result.warehouse())
                                + NumberText.amount(result.cost().total()),
                        folds.size() < ScenarioReport.MOST_IN_FULL
                                ? new NetworkReport(result).overview(List.of())
                                : List.of(),
                        Element.of("p.aside", "For each place in full, put this network in a file of its own.")));
            }
        }
        return folds.isEmpty() ? List.of() : List.of(Blocks.section("The networks", folds));
    }

    List<Element> inFull() {
        List<Place> places = Place.of(result);
        List<Integer> shown = costliest(places);
        List<Element> content = overview(shown);
        Element section = Blocks.section("Each place in full");
        if (shown.size() < places.size()) {
            section.add(Element.of(
                    "p.aside",
                    "Only the warehouse and the " + (shown.size() - 1) + " costliest sites are shown in full."));
        }
        shown.forEach(index -> section.add(fold(index, places.get(index))));
        content.add(section);
        return content;
    }

    /** Returns the indexes of the warehouse and of the sites that are charted, from the costliest. */
    private static List<Integer> costliest(List<Place> places) {
        return Stream.concat(
                        Stream.of(0),
                        IntStream.range(1, places.size())
                                .boxed()
                                .sorted(Comparator.comparingDouble(
                                        i -> -places.get(i).result().cost().total()))
                                .limit(ScenarioReport.MOST_IN_FULL))
                .toList();
    }

    /** Returns this plan, and that of each place alone if there is one, by name. */
    private Map<String, NetworkResult> plans() {
        Map<String, NetworkResult> plans = new LinkedHashMap<>();
        plans.put(result.optimality().isPresent() ? "Together" : "Given", result);
        result.plannedAlone().ifPresent(alone -> plans.put("Alone", alone));
        return plans;
    }

    private List<Element> overview(List<Integer> linked) {
        List<Place> places = Place.of(result);
        List<Element> content = new ArrayList<>(new NetworkHeadline(result).toElements());
        content.add(Blocks.section(
                "The policies",
                table(places, linked),
                Element.of(
                        "p.footnote",
                        "Each place orders Q units when its stock plus open orders, less backorders, falls to r. The delay is"
                                + " the time that a site’s order waits at the warehouse. The warehouse’s fill rate is that of ",
                        result.network().warehouse().customers().isPresent()
                                ? "its own customers."
                                : "the units that the sites order.",
                        Blocks.mark(result.method()))));
        if (result.cost().total() > 0) {
            content.addAll(costSections(places));
        }
        result.plannedAlone().ifPresent(alone -> content.add(againstAlone(places, alone)));
        content.add(Blocks.section("The delay at the warehouse", DelayCharts.both(result)));
        return content;
    }

    /** Each chart takes the whole width, so that its legend fits on paper. */
    private List<Element> costSections(List<Place> places) {
        List<Place> charted = costliest(places).stream().map(places::get).toList();
        Element byPlace = ScenarioComparison.costChart(
                        charted.stream().map(Place::label).toList(),
                        charted.stream().map(place -> place.result().cost()).toList())
                .figure(
                        "The cost of each place",
                        "The warehouse, and then the "
                                + (charted.size() < places.size()
                                        ? charted.size() - 1 + " costliest sites."
                                        : "sites from the costliest."),
                        Blocks.mark(result.method()));
        Map<String, NetworkResult> plans = plans();
        result.baseline().ifPresent(given -> plans.put("Given", given));
        List<Element> sections = new ArrayList<>(List.of(Blocks.section("Where the cost arises", byPlace)));
        if (plans.size() > 1) {
            sections.add(Blocks.section(
                    "What each plan costs",
                    ScenarioComparison.costChart(
                                    List.copyOf(plans.keySet()),
                                    plans.values().stream()
                                            .map(NetworkResult::cost)
                                            .toList())
                            .figure(
                                    "Cost and its parts",
                                    "For the whole network.",
                                    Blocks.mark(plans.values().stream().map(NetworkResult::method)))));
        }
        return sections;
    }

    private Element table(List<Place> places, List<Integer> linked) {
        List<Measure> measures = MeasureText.ofPlaces(places);
        List<String> headings = new ArrayList<>(List.of("r", "Q", "Cost", "Mean delay"));
        measures.forEach(measure -> headings.add(MeasureText.label(measure)));
        HtmlTable table = HtmlTable.ofFigures("places", "Place", headings);
        for (int i = 0; i < places.size(); i++) {
            Place place = places.get(i);
            Result own = place.result();
            List<Object> cells = new ArrayList<>(List.of(
                    linked.contains(i) ? Blocks.link("place-" + i, place.label()) : place.label(),
                    Ranked.whole(own.policy().reorderPoint()),
                    Ranked.whole(own.policy().orderQuantity()),
                    cost(own),
                    place.delay()
                            .map(delay -> new Ranked(delay.mean(), NetworkHeadline.delay(delay)))
                            .orElse(new Ranked(0, "–"))));
            measures.forEach(measure ->
                    cells.add(MeasureText.applies(measure, own) ? measure(own, measure) : new Ranked(0, "–")));
            table.row(cells.toArray());
        }
        List<Object> total = new ArrayList<>(List.of("Total", "", "", NetworkHeadline.cost(result), ""));
        measures.forEach(measure -> total.add(""));
        return finished(table.total(total.toArray()));
    }

    private Element againstAlone(List<Place> places, NetworkResult alone) {
        HtmlTable table = HtmlTable.ofFigures(
                "alone",
                "Place",
                List.of(
                        "Saving",
                        "Cost together",
                        "Cost alone",
                        "Policy together",
                        "Policy alone",
                        "Fill rate together",
                        "Fill rate alone"));
        List<Place> others = Place.of(alone);
        for (int i = 0; i < places.size(); i++) {
            Result joint = places.get(i).result();
            Result apart = others.get(i).result();
            double saving = apart.cost().total() - joint.cost().total();
            table.row(
                    List.of(
                            places.get(i).label(),
                            Blocks.warningIf(
                                    !MeasureText.brokenConstraints(apart).isEmpty(), "alone misses a target")),
                    new Ranked(saving, NumberText.amount(saving)),
                    cost(joint),
                    cost(apart),
                    new Ranked((double) joint.policy().reorderPoint(), ScenarioText.policy(joint.policy())),
                    new Ranked((double) apart.policy().reorderPoint(), ScenarioText.policy(apart.policy())),
                    measure(joint, Measure.FILL_RATE),
                    measure(apart, Measure.FILL_RATE));
        }
        table.total(
                "Total",
                NumberText.amount(alone.cost().total() - result.cost().total()),
                NetworkHeadline.cost(result),
                NetworkHeadline.cost(alone),
                "",
                "",
                "",
                "");
        return Blocks.section(
                "Together against alone",
                finished(table),
                Element.of(
                        "p.footnote",
                        "Alone, each site expects no delay, and the warehouse aims at the sites’ mean fill rate unless it has"
                                + " a target or a cost of shortage. The figures are what those policies then do in the network.",
                        Blocks.mark(Stream.of(result.method(), alone.method()))));
    }

    private Element finished(HtmlTable table) {
        return (result.sites().size() > MOST_WITHOUT_SEARCH ? table.searchable() : table)
                .sortable()
                .toElement();
    }

    private static Ranked cost(Result place) {
        return new Ranked(place.cost().total(), ScenarioText.cost(place));
    }

    private static Ranked measure(Result place, Measure measure) {
        return new Ranked(place.measures().get(measure), ScenarioText.measure(place, measure));
    }

    private Element fold(int index, Place place) {
        Map<String, NetworkResult> plans = plans();
        FigureTables tables = new FigureTables(
                plans.values().stream()
                        .map(plan ->
                                index == 0 ? plan.warehouse() : plan.sites().get(index - 1))
                        .toList(),
                List.copyOf(plans.keySet()));
        Result own = place.result();
        List<String> facts = new ArrayList<>();
        if (index == 0) {
            facts.add(
                    "It ships the sites’ whole orders, first come, first served. An order that it cannot ship waits.");
            facts.add("Units that are set aside for an order count in the mean stock, but not in the chart.");
            result.network().warehouse().customers().ifPresent(demand -> facts.addAll(FigureTables.customers(demand)));
        } else {
            facts.addAll(FigureTables.customers(own.scenario().demand()));
        }
        // Nothing holds a warehouse to one open order.
        facts.addAll(tables.terms(
                index > 0
                        ? own.scenario()
                        : own.scenario()
                                .withConstraints(own.scenario().constraints().overlappingOrders(true))));
        if (index > 0) {
            facts.add("The lead time includes the delay at the warehouse.");
        }
        return Blocks.fold(
                "place-" + index,
                false,
                place.label(),
                ScenarioText.choice(own),
                index == 0
                        ? StockCharts.longRun(own)
                        : Blocks.columns(StockCharts.longRun(own), DelayCharts.law(List.of(place), result)),
                tables.toElement(facts));
    }
}
