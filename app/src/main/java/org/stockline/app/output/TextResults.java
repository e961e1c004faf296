package org.stockline.app.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;
import org.stockline.engine.text.Figures;

/** Results laid out for reading: one in full, several as a table with a line each. */
record TextResults(Writer out, boolean distributions) {
    void write(List<Outcome> outcomes) throws IOException {
        boolean compared = outcomes.stream()
                .anyMatch(outcome -> outcome instanceof Outcome.Solved solved
                        && solved.exact().isPresent());
        if (outcomes.size() > 1 && !distributions && !compared) {
            writeOverview(outcomes);
            return;
        }
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            if (outcomes.size() > 1 || !outcome.name().isEmpty()) {
                line((i > 0 ? "\n" : "") + TextTable.printable(outcome.label(i)));
            }
            if (outcome instanceof Outcome.Solved solved) {
                writeInFull(solved);
            } else if (outcome instanceof Outcome.Failed failed) {
                line("Failed: " + TextTable.printable(failed.error()));
            }
        }
    }

    private void writeOverview(List<Outcome> outcomes) throws IOException {
        TextTable table = new TextTable("lrrrrrrl")
                .row("Scenario", "r", "Q", "Cost", "Fill rate", "Cycle service", "Mean stock", "Result");
        StringBuilder notes = new StringBuilder();
        for (int i = 0; i < outcomes.size(); i++) {
            String label = TextTable.printable(outcomes.get(i).label(i));
            if (outcomes.get(i) instanceof Outcome.Solved solved) {
                Result result = solved.result();
                Policy policy = result.policy();
                table.row(
                        label,
                        Long.toString(policy.reorderPoint()),
                        policy.type() == PolicyType.FILL_ON_DELIVERY
                                ? "F = " + policy.maxStock()
                                : Long.toString(policy.orderQuantity()),
                        costWithInterval(result),
                        Figures.percent(result.measures().fillRate()),
                        Figures.percent(result.measures().cycleServiceLevel()),
                        Figures.amount(result.measures().meanStock()),
                        standing(result));
                result.baseline().ifPresent(given -> notes.append(label + ": " + saving(result, given) + "\n"));
                for (Note note : result.notes()) {
                    notes.append(label + ": " + note.text() + "\n");
                }
            } else {
                table.row(label, "", "", "", "", "", "", "failed");
            }
        }
        table.write(out, "");
        out.write(notes.isEmpty() ? "" : "\n" + notes);
    }

    private void writeInFull(Outcome.Solved solved) throws IOException {
        Result result = solved.result();
        line(instruction(result.policy()) + " (" + standing(result) + ")\n");
        new FigureTable(solved).write(out);
        if (result.baseline().isPresent()) {
            line("\n" + saving(result, result.baseline().get()));
        }
        for (int i = 0; i < result.notes().size(); i++) {
            line((i == 0 ? "\n" : "") + "Note: " + result.notes().get(i).text());
        }
        if (distributions) {
            writeDistribution("Stock", result.steadyState().stock());
            writeDistribution("Customers", result.steadyState().queue());
        }
    }

    private static String instruction(Policy policy) {
        String when = policy.ordersOverlap() ? "stock plus open orders" : "stock";
        return switch (policy.type()) {
            case REORDER_QUANTITY ->
                "Order Q = " + policy.orderQuantity() + " when " + when + " falls to r = " + policy.reorderPoint();
            case EMERGENCY_SUPPLY ->
                "Order Q = " + policy.orderQuantity() + " when stock falls to r = " + policy.reorderPoint()
                        + ", with emergency supply";
            case FILL_ON_DELIVERY ->
                "Have the shelf filled to F = " + policy.maxStock() + " when stock falls to r = "
                        + policy.reorderPoint();
        };
    }

    private static String standing(Result result) {
        return result.method().id()
                + result.optimality().map(optimality -> ", " + optimality.id()).orElse("");
    }

    private static String costWithInterval(Result result) {
        return Figures.amount(result.cost().total())
                + result.halfWidths()
                        .map(widths -> " ± " + Figures.amount(widths.cost()))
                        .orElse("");
    }

    private static String saving(Result best, Result given) {
        double saving = given.cost().total() - best.cost().total();
        boolean simulated = best.method() == Method.SIMULATED || given.method() == Method.SIMULATED;
        StringBuilder text = new StringBuilder(saving < 0 ? "Costs " : "Saves ")
                .append(simulated ? "about " : "")
                .append(Figures.amount(Math.abs(saving)))
                .append(saving < 0 ? " more than" : " over")
                .append(" the given policy (" + given.policy() + "), which costs " + costWithInterval(given) + ".");
        for (Note note : given.notes()) {
            if (note.kind() == Note.Kind.CONSTRAINT_BROKEN) {
                text.append(' ').append(note.text());
            }
        }
        return text.toString();
    }

    /** Written line by line, since a table would hold millions of rows in memory. */
    private void writeDistribution(String what, CountDistribution law) throws IOException {
        line("\n  " + " ".repeat(10 - what.length()) + what + "  Probability");
        for (long value = 0, last = law.max(); value <= last; value++) {
            String level = Long.toString(value);
            line(" ".repeat(12 - level.length()) + level + "  " + Figures.amount(law.probability(value)));
        }
    }

    private void line(String text) throws IOException {
        out.write(text + "\n");
    }
}
