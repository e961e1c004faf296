package org.stockline.app.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.Measure;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.text.Figures;

/** The cost and measures of one result, with intervals if it is simulated, beside the exact ones if there are any. */
record ResultTable(Outcome.Solved solved) {
    void write(Writer out) throws IOException {
        Result result = solved.result();
        Optional<HalfWidths> widths = result.halfWidths();
        Optional<Result> exact = solved.exact();
        TextTable table = new TextTable("lrlr");
        if (widths.isPresent()) {
            table.row("", "Simulated", "95% interval", exact.isPresent() ? "Exact" : "");
        } else if (result.method() == Method.APPROXIMATE) {
            table.row("", "Approximate");
        }
        table.row(
                "Cost per time",
                Figures.amount(result.cost().total()),
                widths.map(width -> "± " + Figures.amount(width.cost())).orElse(""),
                exact.map(other -> Figures.amount(other.cost().total())).orElse(""));
        for (Map.Entry<String, Double> part : result.cost().parts().entrySet()) {
            // The standard cost always has the parts of lost sales, which would mislead where none can be lost.
            if (part.getValue() == 0 && MeasureText.hasBackorders(result)) {
                continue;
            }
            table.row(
                    "  " + part.getKey(),
                    Figures.amount(part.getValue()),
                    "",
                    exact.map(other -> other.cost().parts().get(part.getKey()))
                            .map(Figures::amount)
                            .orElse(""));
        }
        table.row();
        for (Measure measure : result.scenario().reportedMeasures()) {
            if (MeasureText.applies(measure, result)) {
                if (measure == Measure.MEAN_CUSTOMERS) {
                    table.row(
                            MeasureText.label(Measure.SERVERS),
                            MeasureText.value(Measure.SERVERS, result.measures().get(Measure.SERVERS)));
                }
                table.row(
                        MeasureText.label(measure, result),
                        MeasureText.value(measure, result.measures().get(measure)),
                        widths.map(width -> "± "
                                        + MeasureText.value(
                                                measure, width.measures().get(measure)))
                                .orElse(""),
                        exact.map(other -> MeasureText.value(
                                        measure, other.measures().get(measure)))
                                .orElse(""));
            }
        }
        for (Percentile percentile : result.timeInSystemPercentiles()) {
            table.row(
                    "  " + MeasureText.rank(percentile) + "% of customers within",
                    Figures.amount(percentile.value()),
                    percentile.method() == Method.EXACT ? "" : "± " + Figures.amount(percentile.halfWidth()));
        }
        table.write(out, "  ");
    }
}
