package org.stockline.app.output;

import java.io.IOException;
import java.io.Writer;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.Require;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.text.Figures;

/** Results laid out for reading: one in full, several as a table with a line each. */
record TextResults(Writer out, boolean distributions) {
    /** The columns that the table gains where some scenario has a queue or backorders. */
    private static final Map<Measure, String> EXTRA_COLUMNS = Map.of(
            Measure.MEAN_CUSTOMERS, "Customers",
            Measure.MEAN_TIME_IN_SYSTEM, "Time in system",
            Measure.MEAN_BACKORDERS, "Backorders",
            Measure.SERVERS, "Servers");

    void write(List<Outcome> outcomes) throws IOException {
        boolean compared = outcomes.stream()
                .anyMatch(outcome -> outcome instanceof Outcome.Solved solved
                        && solved.exact().isPresent());
        boolean overview = outcomes.size() > 1 && !distributions && !compared;
        if (overview) {
            writeOverview(outcomes);
        }
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            if (overview && !(outcome instanceof Outcome.SolvedNetwork)) {
                continue;
            }
            if (outcomes.size() > 1 || !outcome.name().isEmpty()) {
                line((i > 0 || overview ? "\n" : "") + TextTable.printable(outcome.label(i)));
            }
            if (outcome instanceof Outcome.Solved solved) {
                writeInFull(solved);
            } else if (outcome instanceof Outcome.SolvedNetwork network) {
                writeNetwork(network);
            } else if (outcome instanceof Outcome.Failed failed) {
                line("Failed: " + TextTable.printable(failed.error()));
            }
        }
    }

    private void writeOverview(List<Outcome> outcomes) throws IOException {
        Set<Measure> extras = extraColumns(outcomes);
        TextTable table = new TextTable("lrrrrrrl" + "r".repeat(extras.size()))
                .row("Scenario", "r", "Q", "Cost", "Fill rate", "Cycle service", "Mean stock", "Result");
        for (Measure measure : extras) {
            table.append(EXTRA_COLUMNS.getOrDefault(measure, ""));
        }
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
                        methodAndOptimality(result));
                for (Measure measure : extras) {
                    table.append(
                            MeasureText.applies(measure, result)
                                    ? MeasureText.value(
                                            measure, result.measures().get(measure))
                                    : "");
                }
                result.baseline().ifPresent(given -> notes.append(label + ": " + saving(result, given) + "\n"));
                for (Note note : result.notes()) {
                    notes.append(label + ": " + note.text() + "\n");
                }
            } else if (outcomes.get(i) instanceof Outcome.SolvedNetwork network) {
                table.row(
                        label,
                        "",
                        "",
                        NetworkText.cost(network.result()),
                        "",
                        "",
                        "",
                        NetworkText.method(network.result()));
            } else {
                table.row(label, "", "", "", "", "", "", "failed");
            }
        }
        table.write(out, "");
        out.write(notes.isEmpty() ? "" : "\n" + notes);
    }

    private static Set<Measure> extraColumns(List<Outcome> outcomes) {
        Set<Measure> extras = EnumSet.noneOf(Measure.class);
        for (Outcome outcome : outcomes) {
            for (Measure measure : EXTRA_COLUMNS.keySet()) {
                if (outcome instanceof Outcome.Solved solved && MeasureText.applies(measure, solved.result())) {
                    extras.add(measure);
                }
            }
        }
        return extras;
    }

    private void writeInFull(Outcome.Solved solved) throws IOException {
        Result result = solved.result();
        String servers = result.servers().isPresent() ? ", with " + MeasureText.servers(result) : "";
        line(instruction(result) + servers + " (" + methodAndOptimality(result) + ")\n");
        new ResultTable(solved).write(out);
        if (result.baseline().isPresent()) {
            line("\n" + saving(result, result.baseline().get()));
        }
        for (int i = 0; i < result.notes().size(); i++) {
            line((i == 0 ? "\n" : "") + "Note: " + result.notes().get(i).text());
        }
        if (distributions) {
            writeDistributions(result);
        }
    }

    private void writeNetwork(Outcome.SolvedNetwork network) throws IOException {
        new NetworkText(network, out).write();
        if (distributions) {
            for (Place place : Place.of(network.result())) {
                line("\n" + TextTable.printable(place.label()));
                writeDistributions(place.result());
            }
        }
    }

    private void writeDistributions(Result result) throws IOException {
        for (PrintedDistribution distribution : PrintedDistribution.of(result)) {
            writeDistribution(distribution);
        }
    }

    private static String instruction(Result result) {
        Policy policy = result.policy();
        Scenario scenario = result.scenario();
        String position = MeasureText.inventoryPosition(result);
        String when = scenario.reviewPeriod() > 0
                ? " when a review, every " + Require.show(scenario.reviewPeriod()) + ", finds " + position
                        + " at or below r = " + policy.reorderPoint()
                : " when " + position + " falls to r = " + policy.reorderPoint();
        return switch (policy.type()) {
            case REORDER_QUANTITY ->
                (scenario.reviewPeriod() > 0 ? "Order in lots of Q = " : "Order Q = ") + policy.orderQuantity() + when;
            case EMERGENCY_SUPPLY -> "Order Q = " + policy.orderQuantity() + when + ", with emergency supply";
            case FILL_ON_DELIVERY -> "Have the shelf filled to F = " + policy.maxStock() + when;
        };
    }

    private static String methodAndOptimality(Result result) {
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
        boolean exact = best.method() == Method.EXACT && given.method() == Method.EXACT;
        String servers = best.servers().isPresent() ? ", " + MeasureText.servers(given) : "";
        String mark = given.method() == Method.APPROXIMATE ? " (approximate)" : "";
        StringBuilder text = new StringBuilder(saving(saving, exact))
                .append(" the given policy (" + given.policy() + servers + "), which costs " + costWithInterval(given)
                        + mark + ".");
        MeasureText.brokenConstraints(given).forEach(note -> text.append(' ').append(note.text()));
        return text.toString();
    }

    /** Returns the start of a sentence that goes on to name the rival. */
    static String saving(double saving, boolean exact) {
        return (saving < 0 ? "Costs " : "Saves ")
                + (exact ? "" : "about ")
                + Figures.amount(Math.abs(saving))
                + (saving < 0 ? " more than" : " over");
    }

    /** Written line by line, since a table would hold millions of rows in memory. */
    private void writeDistribution(PrintedDistribution distribution) throws IOException {
        line("\n  " + " ".repeat(10 - distribution.heading().length()) + distribution.heading() + "  Probability");
        for (long value = 0; value <= distribution.last(); value++) {
            String level = Long.toString(value);
            line(" ".repeat(12 - level.length()) + level + "  "
                    + Figures.amount(distribution.probability().applyAsDouble(value)));
        }
    }

    private void line(String text) throws IOException {
        out.write(text + "\n");
    }
}
