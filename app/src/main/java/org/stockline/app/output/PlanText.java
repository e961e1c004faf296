package org.stockline.app.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.stockline.api.error.Require;
import org.stockline.engine.text.Figures;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Totals;

/** The summary of a plan, laid out for reading. */
final class PlanText {
    private final TextTable table = new TextTable("lrrr");
    private final List<String> headings = new ArrayList<>(List.of(""));
    private final List<Totals> columns = new ArrayList<>();

    private PlanText() {}

    static void write(PlanSummary summary, Writer out) throws IOException {
        out.write("Rows: " + summary.rows() + " read, " + summary.rows(Status.PLANNED) + " planned, "
                + summary.rows(Status.NO_DEMAND) + " without demand, " + summary.rows(Status.ERROR) + " failed\n");
        if (summary.proposed().isPresent()) {
            out.write('\n');
            new PlanText().totals(summary, summary.proposed().get()).write(out, "");
        }
        double unserved =
                summary.holdout().map(PlanSummary.Holdout::unitsWithoutPolicy).orElse(0.0);
        if (unserved > 0) {
            out.write("\nThe replay leaves out items that had no demand before. They were asked for "
                    + Require.show(Math.rint(unserved)) + " units, and the planned ones for "
                    + Require.show(Math.rint(summary.holdout().orElseThrow().unitsDemanded())) + ".\n");
        }
        if (!summary.causes().isEmpty()) {
            out.write("\nRows with a note\n");
            TextTable notes = new TextTable("rl");
            summary.causes().forEach((cause, count) -> notes.row(count.toString(), cause.description()));
            notes.write(out, "  ");
        }
        out.write("\nAssumptions\n");
        for (String assumption : summary.assumptions()) {
            out.write("  " + TextTable.printable(assumption) + "\n");
        }
    }

    private TextTable totals(PlanSummary summary, Totals all) {
        summary.comparison().ifPresent(comparison -> {
            column("Today", comparison.today());
            column("Proposed", comparison.proposed());
        });
        if (columns.isEmpty() || columns.get(0).items() < all.items()) {
            column(columns.isEmpty() ? "Proposed" : "All planned", all);
        }
        table.row(headings.toArray(String[]::new));
        row("Items", totals -> Long.toString(totals.items()));
        if (columns.stream().anyMatch(totals -> totals.simulatedItems() > 0)) {
            row("  with simulated figures", totals -> Long.toString(totals.simulatedItems()));
        }
        row("Fill rate promised", totals -> Figures.percent(totals.fillRate()));
        if (summary.holdout().isPresent()) {
            row("Fill rate replayed", totals -> show(totals.replayedFillRate(), Figures::percent));
        }
        if (all.stockValue().isPresent()) {
            row("Stock value", totals -> show(totals.stockValue(), Figures::amount));
        }
        row("Cost a year", totals -> Figures.amount(totals.costPerYear()));
        row("Orders a year", totals -> Figures.amount(totals.ordersPerYear()));
        return table;
    }

    private void column(String heading, Totals totals) {
        headings.add(heading);
        columns.add(totals);
    }

    private void row(String label, Function<Totals, String> figure) {
        List<String> cells = new ArrayList<>(List.of(label));
        columns.forEach(totals -> cells.add(figure.apply(totals)));
        table.row(cells.toArray(String[]::new));
    }

    private static String show(OptionalDouble figure, DoubleFunction<String> format) {
        return figure.isPresent() ? format.apply(figure.getAsDouble()) : "none";
    }
}
