package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Totals;

/** Prints the summary of a plan. */
public final class PlanOutput {
    private static final int FAILURES_SHOWN = 5;

    private PlanOutput() {}

    /** Writes the summary in one format. */
    public static void write(PlanSummary summary, Format format, Writer out) throws IOException {
        switch (format) {
            case TEXT -> PlanText.write(summary, out);
            case JSON -> JsonOutput.write(out, json -> json(summary, json));
            case CSV -> csv(summary, CsvOutput.to(out));
        }
    }

    /** Returns a message for each of the first rows that failed, and one for the rest. */
    public static List<String> failures(PlanSummary summary) {
        List<String> messages = new ArrayList<>();
        for (ItemPlan item : summary.attention()) {
            if (item.status() == Status.ERROR && messages.size() < FAILURES_SHOWN) {
                String sku = item.sku().isEmpty() ? "" : " (" + item.sku() + ")";
                messages.add(TextTable.printable("line " + item.line() + sku + ": " + item.note()));
            }
        }
        long more = summary.rows(Status.ERROR) - messages.size();
        if (more > 0) {
            messages.add(more + " more failed. In the plan, their status is error and their note says why.");
        }
        return messages;
    }

    private static Map<String, BigDecimal> headline(PlanSummary summary) {
        Map<String, BigDecimal> figures = new LinkedHashMap<>();
        figures.put("rows", BigDecimal.valueOf(summary.rows()));
        figures.put("planned", BigDecimal.valueOf(summary.rows(Status.PLANNED)));
        figures.put("noDemand", BigDecimal.valueOf(summary.rows(Status.NO_DEMAND)));
        figures.put("errors", BigDecimal.valueOf(summary.rows(Status.ERROR)));
        summary.proposed().ifPresent(totals -> {
            figures.put("promisedFillRate", BigDecimal.valueOf(totals.fillRate()));
            totals.replayedFillRate().ifPresent(rate -> figures.put("replayedFillRate", BigDecimal.valueOf(rate)));
        });
        return figures;
    }

    private static Map<String, BigDecimal> figures(Totals totals) {
        Map<String, BigDecimal> figures = new LinkedHashMap<>();
        figures.put("items", BigDecimal.valueOf(totals.items()));
        figures.put("simulatedItems", BigDecimal.valueOf(totals.simulatedItems()));
        figures.put("fillRate", BigDecimal.valueOf(totals.fillRate()));
        totals.replayedFillRate().ifPresent(rate -> figures.put("replayedFillRate", BigDecimal.valueOf(rate)));
        totals.stockValue().ifPresent(value -> figures.put("stockValue", BigDecimal.valueOf(value)));
        figures.put("costPerYear", BigDecimal.valueOf(totals.costPerYear()));
        figures.put("ordersPerYear", BigDecimal.valueOf(totals.ordersPerYear()));
        return figures;
    }

    private static void json(PlanSummary summary, JsonGenerator json) {
        json.writeStartObject();
        headline(summary).forEach(json::write);
        summary.proposed().ifPresent(totals -> json("proposed", totals, json));
        summary.comparison().ifPresent(comparison -> {
            json.writeStartObject("comparison");
            json("today", comparison.today(), json);
            json("proposed", comparison.proposed(), json);
            json.writeEnd();
        });
        summary.holdout()
                .ifPresent(holdout -> json.writeStartObject("holdout")
                        .write("periods", holdout.periods())
                        .write("unitsDemanded", holdout.unitsDemanded())
                        .write("unitsWithoutPolicy", holdout.unitsWithoutPolicy())
                        .writeEnd());
        json.writeStartObject("notes");
        summary.causes().forEach((cause, count) -> json.write(cause.key(), count));
        json.writeEnd().writeStartArray("assumptions");
        summary.assumptions().forEach(json::write);
        json.writeEnd().writeEnd();
    }

    private static void json(String name, Totals totals, JsonGenerator json) {
        json.writeStartObject(name);
        figures(totals).forEach(json::write);
        json.writeEnd();
    }

    /** One row, whose headers are the figures' paths in the JSON. */
    private static void csv(PlanSummary summary, CsvWriter csv) {
        Map<String, BigDecimal> all = headline(summary);
        summary.proposed().ifPresent(totals -> put("proposed.", totals, all));
        summary.comparison().ifPresent(comparison -> {
            put("comparison.today.", comparison.today(), all);
            put("comparison.proposed.", comparison.proposed(), all);
        });
        csv.writeRecord(all.keySet());
        csv.writeRecord(all.values().stream().map(BigDecimal::toPlainString).toList());
    }

    private static void put(String prefix, Totals totals, Map<String, BigDecimal> all) {
        figures(totals).forEach((name, value) -> all.put(prefix + name, value));
    }
}
