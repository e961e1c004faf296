package org.stockline.app.output;

import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.result.Method;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.text.Figures;

/** Prints the risks of a scenario file. */
public final class RiskOutput extends AnswerOutput<Risk> {
    @Override
    void writeInFull(Risk risk, Writer out) throws IOException {
        out.write(
                "From a stock of " + state(risk).stock() + " until " + end(risk) + " (" + Method.EXACT.id() + ")\n\n");
        new TextTable("lr")
                .row("Chance of running out", Figures.percent(risk.runOutProbability()))
                .row("Mean units short", Figures.amount(risk.expectedShortfall()))
                .row("Mean time until then", Figures.amount(risk.meanWindow()))
                .write(out, "  ");
    }

    @Override
    List<String> headers() {
        return List.of("Stock", "Chance of running out", "Mean units short", "Mean window", "Until");
    }

    @Override
    List<String> cells(Risk risk) {
        return List.of(
                Long.toString(state(risk).stock()),
                Figures.percent(risk.runOutProbability()),
                Figures.amount(risk.expectedShortfall()),
                Figures.amount(risk.meanWindow()),
                end(risk));
    }

    @Override
    List<String> csvHeaders() {
        return List.of("runOutProbability", "expectedShortfall", "meanWindow", "method", "overdueOrders");
    }

    @Override
    List<String> csvCells(Risk risk) {
        return List.of(
                Double.toString(risk.runOutProbability()),
                Double.toString(risk.expectedShortfall()),
                Double.toString(risk.meanWindow()),
                Method.EXACT.id(),
                Integer.toString(risk.overdueOrders().size()));
    }

    @Override
    List<String> notes(Risk risk) {
        return risk.notes();
    }

    @Override
    void writeJson(String name, Risk risk, ResultWriter writer, JsonGenerator json) {
        writer.writeRisk(risk, json);
    }

    private static PresentState state(Risk risk) {
        return risk.scenario().state().orElseThrow();
    }

    private static String end(Risk risk) {
        PresentState state = state(risk);
        if (state.openOrders().size() == risk.overdueOrders().size()) {
            return "the horizon, with no delivery";
        }
        return state.horizon().isPresent() ? "the next delivery or the horizon" : "the next delivery";
    }
}
