package org.stockline.app.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.stockline.api.Measure;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.text.Figures;
import org.stockline.planning.report.NumberText;

/** A network laid out for reading: a line for each place. The totals come last, where a long table leaves them in view. */
record NetworkText(Outcome.SolvedNetwork solved, Writer out) {
    private static final int ROWS_UNDER_A_HEADING = 40;

    void write() throws IOException {
        NetworkResult result = solved.result();
        out.write(
                "A warehouse and " + NumberText.count(result.sites().size(), "site") + " (" + method(result) + ")\n\n");
        writePlaces(Place.of(result));
        TextTable costs = new TextTable("lrl")
                .row()
                .row("Cost per time", Figures.amount(result.cost().total()), interval(result));
        result.cost().parts().forEach((name, part) -> {
            if (part != 0) {
                costs.row("  " + name, Figures.amount(part));
            }
        });
        solved.exactCost().ifPresent(exact -> costs.row("Exact cost per time", Figures.amount(exact)));
        costs.write(out, "  ");
        String savings = result.plannedAlone()
                        .map(alone -> saving(alone, "planning each place alone, which costs "))
                        .orElse("")
                + result.baseline()
                        .map(given -> saving(given, "the given policies, which cost "))
                        .orElse("");
        String notes = Place.notes(result, (note, place) -> note.text()).stream()
                .map(note -> "Note: " + TextTable.printable(note) + "\n")
                .collect(Collectors.joining());
        for (String paragraph : List.of(savings, notes)) {
            out.write(paragraph.isEmpty() ? "" : "\n" + paragraph);
        }
    }

    static String method(NetworkResult result) {
        return result.method().id()
                + result.optimality().map(optimality -> ", " + optimality.id()).orElse("");
    }

    static String cost(NetworkResult result) {
        return (Figures.amount(result.cost().total()) + " " + interval(result)).strip();
    }

    private static String interval(NetworkResult result) {
        return result.costHalfWidth().isPresent()
                ? "± " + Figures.amount(result.costHalfWidth().getAsDouble())
                : "";
    }

    private void writePlaces(List<Place> places) throws IOException {
        List<Measure> columns = MeasureText.ofPlaces(places);
        Set<String> ranks = places.stream()
                .flatMap(place -> place.result().timeInSystemPercentiles().stream())
                .sorted(Comparator.comparingDouble(Percentile::share))
                .map(MeasureText::rank)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        TextTable table = new TextTable("lrrrr" + "r".repeat(columns.size() + ranks.size()));
        for (int i = 0; i < places.size(); i++) {
            if (i % ROWS_UNDER_A_HEADING == 0) {
                table.row("Place", "r", "Q", "Cost", "Mean delay");
                columns.forEach(measure -> table.append(MeasureText.label(measure)));
                ranks.forEach(rank -> table.append(rank + "% within"));
            }
            Place place = places.get(i);
            Result result = place.result();
            table.row(
                    place.label(),
                    Long.toString(result.policy().reorderPoint()),
                    Long.toString(result.policy().orderQuantity()),
                    figure(
                            result.cost().total(),
                            result.halfWidths().map(HalfWidths::cost).orElse(0.0)),
                    place.delay()
                            .map(delay -> figure(delay.mean(), delay.meanHalfWidth()))
                            .orElse(""));
            for (Measure measure : columns) {
                double width = result.halfWidths()
                        .map(widths -> widths.measures().get(measure))
                        .orElse(0.0);
                table.append(
                        MeasureText.applies(measure, result)
                                ? MeasureText.value(measure, result.measures().get(measure))
                                        + (width > 0 ? " ± " + MeasureText.value(measure, width) : "")
                                : "");
            }
            for (String rank : ranks) {
                table.append(result.timeInSystemPercentiles().stream()
                        .filter(percentile -> MeasureText.rank(percentile).equals(rank))
                        .map(percentile -> figure(percentile.value(), percentile.halfWidth()))
                        .findFirst()
                        .orElse(""));
            }
        }
        table.write(out, "  ");
    }

    private static String figure(double value, double halfWidth) {
        return Figures.amount(value) + (halfWidth > 0 ? " ± " + Figures.amount(halfWidth) : "");
    }

    private String saving(NetworkResult other, String name) {
        double saving = other.cost().total() - solved.result().cost().total();
        boolean exact = solved.result().method() == Method.EXACT && other.method() == Method.EXACT;
        return TextResults.saving(saving, exact) + " " + name + cost(other)
                + (other.method() == Method.APPROXIMATE ? " (approximate)" : "") + Place.brokenConstraints(other)
                + "\n";
    }
}
