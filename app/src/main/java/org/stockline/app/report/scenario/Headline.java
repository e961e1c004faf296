package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.app.output.MeasureText;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.OptimalityScope;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.report.NumberText;

/** The top of a scenario: what to do in one sentence, how sure that is, the headline figures and the notes. */
record Headline(Analysis analysis) {
    List<Element> toElements() {
        List<Element> parts = new ArrayList<>();
        parts.add(Element.of("p.lead", sentence()));
        parts.add(Element.of(
                "p.aside",
                optimality() + difference() + method(analysis.result().method())));
        parts.add(tiles());
        parts.addAll(Blocks.notes(notes()));
        return parts;
    }

    private List<Object> sentence() {
        Result result = analysis.result();
        Policy policy = result.policy();
        boolean advice = ScenarioText.isRecommendation(analysis);
        String units = NumberText.count(ScenarioText.size(policy), "unit");
        String action = policy.type() == PolicyType.FILL_ON_DELIVERY
                ? (advice ? "Have" : "Having") + " the shelf filled to " + units
                : (advice ? "Order " : "Ordering ") + units;
        String about = ScenarioText.about(result);
        String service = policy.type() == PolicyType.EMERGENCY_SUPPLY
                ? "all demand, with the help of emergency orders,"
                : about + ScenarioText.value(result, Measure.FILL_RATE) + " of demand"
                        + (MeasureText.hasBackorders(result) ? " straight from the shelf," : "");
        String servers = result.servers().isPresent() ? ", with " + MeasureText.servers(result) : "";
        String cost = result.cost().total() > 0
                ? " at a cost of " + about + NumberText.amount(result.cost().total()) + " per unit of time."
                : " at no stated cost.";
        return List.of(
                Element.of("b", action + trigger() + servers), (advice ? ": this meets " : " meets ") + service + cost);
    }

    private String trigger() {
        Result result = analysis.result();
        boolean reviews = result.scenario().reviewPeriod() > 0;
        String position = MeasureText.inventoryPosition(result);
        String level = NumberText.whole(result.policy().reorderPoint());
        return reviews
                ? " whenever a review finds " + position + " at or below " + level
                : " whenever " + position + " falls to " + level;
    }

    private String optimality() {
        String scope = analysis.result().optimalityScope().equals(Optional.of(OptimalityScope.ONE_ORDER_OPEN))
                ? "with one order open at a time "
                : "";
        return analysis.result()
                .optimality()
                .map(optimality -> optimality == Optimality.PROVEN
                        ? "It is proven that no allowed policy " + scope + "is cheaper. "
                        : "It is the cheapest policy that the search found. ")
                .orElse("");
    }

    private String difference() {
        if (analysis.best().isEmpty() || analysis.given().isEmpty()) {
            return "";
        }
        Result best = analysis.best().get();
        Result given = analysis.given().get();
        if (best.policy().equals(given.policy())
                && best.steadyState().servers() == given.steadyState().servers()) {
            return "The given policy is already the best one. ";
        }
        String amount = ScenarioText.about(best, given)
                + ScenarioText.gap(best.cost().total(), given.cost().total());
        return ScenarioText.isRecommendation(analysis)
                ? "It costs " + amount + " than the given policy, " + ScenarioText.policy(given.policy()) + ". "
                : "The best allowed policy, " + ScenarioText.choice(best) + ", would cost " + amount + ". ";
    }

    static String method(Method method) {
        return switch (method) {
            case EXACT -> "The figures are exact unless marked.";
            case SIMULATED -> "The figures are simulated, and ± gives their 95% intervals where those matter.";
            case APPROXIMATE -> "The figures come from an approximate formula; a simulation can confirm them.";
        };
    }

    private Element tiles() {
        Result result = analysis.result();
        Policy policy = result.policy();
        List<Object> mark = Blocks.mark(result.method());
        return Blocks.tiles(
                Blocks.tile("Reorder point", NumberText.whole(policy.reorderPoint()), "r, in units"),
                Blocks.tile(
                        ScenarioText.sizeName(policy.type()),
                        NumberText.whole(ScenarioText.size(policy)),
                        ScenarioText.sizeSymbol(policy.type()) + ", in units"),
                Blocks.tile("Cost", ScenarioText.cost(result), List.of("per unit of time", mark)),
                Blocks.tile("Fill rate", ScenarioText.measure(result, Measure.FILL_RATE), List.of("of demand", mark)),
                Blocks.tile("Mean stock", ScenarioText.measure(result, Measure.MEAN_STOCK), List.of("units", mark)));
    }

    private List<String> notes() {
        List<Note> notes = new ArrayList<>(analysis.result().notes());
        analysis.result().baseline().ifPresent(given -> notes.addAll(MeasureText.brokenConstraints(given)));
        return notes.stream()
                .map(note -> inWords(note, analysis.searchScenario().constraints()))
                .toList();
    }

    /** The engine names a constraint by its key in the file, which the report's reader has never seen. */
    static String inWords(Note note, Constraints constraints) {
        if (note.constraint().isEmpty()) {
            return note.text();
        }
        String limit =
                "“" + ScenarioText.constraint(constraints, note.constraint().get()) + "”";
        return switch (note.kind()) {
            case CONSTRAINT_BINDS -> "The constraint " + limit + " binds: without it a cheaper policy exists.";
            case CONSTRAINT_BROKEN -> "The given policy breaks the constraint " + limit + ".";
            default -> note.text();
        };
    }
}
