package org.stockline.app.report.scenario;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Numbers;
import org.stockline.app.report.whatif.Neighbourhood;
import org.stockline.app.report.whatif.Study;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;

/** The top of a scenario: what to do in one sentence, how sure that is, the headline figures and the notes. */
record Verdict(Study study) {
    List<Element> toElements() {
        List<Element> parts = new ArrayList<>();
        parts.add(Element.of("p.lead", sentence()));
        parts.add(Element.of("p.aside", standing() + difference() + method()));
        parts.add(tiles());
        parts.addAll(Blocks.notes(notes()));
        return parts;
    }

    private List<Object> sentence() {
        Result result = study.result();
        Policy policy = result.policy();
        boolean advice = study.isRecommendation();
        String units = Numbers.count(Neighbourhood.size(policy), "unit", "units");
        String action = policy.type() == PolicyType.FILL_ON_DELIVERY
                ? (advice ? "Have" : "Having") + " the shelf filled to " + units
                : (advice ? "Order " : "Ordering ") + units;
        String trigger = " whenever " + (policy.ordersOverlap() ? "stock plus open orders" : "stock") + " falls to "
                + Numbers.whole(policy.reorderPoint());
        String about = Wording.isSimulated(result) ? "about " : "";
        String service = policy.type() == PolicyType.EMERGENCY_SUPPLY
                ? "all demand, with the help of emergency orders,"
                : about + Wording.value(result, Measure.FILL_RATE) + " of demand";
        String cost = result.cost().total() > 0
                ? " at a cost of " + about + Numbers.amount(result.cost().total()) + " per unit of time."
                : " at no stated cost.";
        return List.of(Element.of("b", action + trigger), (advice ? ": this meets " : " meets ") + service + cost);
    }

    private String standing() {
        return study.result()
                .optimality()
                .map(optimality -> optimality == Optimality.PROVEN
                        ? "It is proven that no allowed policy is cheaper. "
                        : "It is the cheapest policy that the search found. ")
                .orElse("");
    }

    private String difference() {
        if (study.best().isEmpty() || study.given().isEmpty()) {
            return "";
        }
        Result best = study.best().get();
        Result given = study.given().get();
        if (best.policy().equals(given.policy())) {
            return "The given policy is already the best one. ";
        }
        double saving = given.cost().total() - best.cost().total();
        String amount = (Wording.isSimulated(best) || Wording.isSimulated(given) ? "about " : "")
                + Numbers.amount(Math.abs(saving))
                + (given.cost().total() > 0
                        ? " (" + Numbers.share(Math.abs(saving) / given.cost().total()) + ")"
                        : "")
                + (saving < 0 ? " more" : " less");
        return study.isRecommendation()
                ? "It costs " + amount + " than the given policy, " + Wording.policy(given.policy()) + ". "
                : "The best allowed policy, " + Wording.policy(best.policy()) + ", would cost " + amount + ". ";
    }

    private String method() {
        return Wording.isSimulated(study.result())
                ? "The figures are simulated, and ± gives their 95% intervals."
                : "The figures are exact unless marked.";
    }

    private Element tiles() {
        Result result = study.result();
        Policy policy = result.policy();
        List<Object> mark = Blocks.simulatedIf(Wording.isSimulated(result));
        return Blocks.tiles(
                Blocks.tile("Reorder point", Numbers.whole(policy.reorderPoint()), "r, in units"),
                Blocks.tile(
                        Wording.sizeName(policy.type()),
                        Numbers.whole(Neighbourhood.size(policy)),
                        Wording.sizeSymbol(policy.type()) + ", in units"),
                Blocks.tile("Cost", Wording.cost(result), List.of("per unit of time", mark)),
                Blocks.tile("Fill rate", Wording.measure(result, Measure.FILL_RATE), List.of("of demand", mark)),
                Blocks.tile("Mean stock", Wording.measure(result, Measure.MEAN_STOCK), List.of("units", mark)));
    }

    private List<String> notes() {
        List<Note> notes = new ArrayList<>(study.result().notes());
        study.result()
                .baseline()
                .ifPresent(given -> given.notes().stream()
                        .filter(note -> note.kind() == Note.Kind.CONSTRAINT_BROKEN)
                        .forEach(notes::add));
        return notes.stream().map(this::inWords).toList();
    }

    /** The engine names a constraint by its key in the file, which the report's reader has never seen. */
    private String inWords(Note note) {
        if (note.constraint().isEmpty()) {
            return note.text();
        }
        String limit = "“"
                + Wording.constraint(
                        study.search().constraints(), note.constraint().get()) + "”";
        return switch (note.kind()) {
            case CONSTRAINT_BINDS -> "The constraint " + limit + " binds: without it a cheaper policy exists.";
            case CONSTRAINT_BROKEN -> "The given policy breaks the constraint " + limit + ".";
            default -> note.text();
        };
    }
}
