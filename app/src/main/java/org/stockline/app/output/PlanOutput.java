package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stockline.planning.pipeline.Explanation;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.report.SummaryModel;

/** Prints the summary of a plan. */
public final class PlanOutput {
    private static final int FAILURES_SHOWN = 5;

    /** It is newer than the other objects, so all its columns come last. */
    private static final String LEFT_ALONE = "leftAlone.";

    /** The newest column, which comes after all others. */
    private static final String TO_REVIEW = "toReview";

    /** The objects of the JSON whose numbers are columns of the CSV, as the starts of their paths. */
    private static final List<String> CSV_OBJECTS =
            List.of("", "proposed.", "comparison.today.", "comparison.proposed.", "goal.", "purchases.", LEFT_ALONE);

    /** The columns of release 1.0, which come first because scripts rely on their places. */
    private static final List<String> FIRST_KEYS = List.of(
            "rows",
            "planned",
            "noDemand",
            "errors",
            "promisedFillRate",
            "items",
            "simulatedItems",
            "fillRate",
            "replayedFillRate",
            "stockValue",
            "costPerYear",
            "ordersPerYear");

    private PlanOutput() {}

    /** Writes the summary in one format, with the explanations unless that is CSV. */
    public static void write(SummaryModel summary, List<Explanation> explanations, Format format, Writer out)
            throws IOException {
        switch (format) {
            case TEXT -> {
                new SummaryText(out).write(summary);
                for (Explanation explanation : explanations) {
                    out.write("\n" + String.join("\n", lines(explanation)) + "\n");
                }
            }
            case JSON -> JsonOutput.write(out, json -> json.write(withExplanations(summary.data(), explanations)));
            case CSV -> csv(summary.data(), CsvOutput.to(out));
        }
    }

    /** Returns an explanation for a terminal. */
    public static List<String> lines(Explanation explanation) {
        String heading = "Why " + explanation.sku()
                + (explanation.location().isEmpty() ? "" : " at " + explanation.location()) + " has its plan";
        return Stream.concat(Stream.of(heading), explanation.lines().stream().map(line -> "  " + line))
                .map(TextTable::printable)
                .toList();
    }

    private static JsonObject withExplanations(JsonObject data, List<Explanation> explanations) {
        if (explanations.isEmpty()) {
            return data;
        }
        JsonArrayBuilder list = Json.createArrayBuilder();
        explanations.forEach(one -> list.add(Json.createObjectBuilder()
                .add("sku", one.sku())
                .add("location", one.location())
                .add("lines", Json.createArrayBuilder(one.lines()))));
        return Json.createObjectBuilder(data).add("explanations", list).build();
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

    /** One row, whose headers are the figures' paths in the JSON. */
    private static void csv(JsonObject data, CsvWriter csv) {
        Map<String, String> numbers = new LinkedHashMap<>();
        flatten("", data, numbers);
        List<String> columns = Stream.concat(
                        CSV_OBJECTS.stream()
                                .filter(start -> !start.equals(LEFT_ALONE))
                                .flatMap(start -> FIRST_KEYS.stream().map(key -> start + key)),
                        CSV_OBJECTS.stream()
                                .flatMap(start -> numbers.keySet().stream()
                                        .filter(path -> path.substring(0, path.lastIndexOf('.') + 1)
                                                .equals(start))))
                .filter(numbers::containsKey)
                .distinct()
                .sorted(Comparator.comparing(TO_REVIEW::equals))
                .toList();
        csv.writeRecord(columns);
        csv.writeRecord(columns.stream().map(numbers::get).toList());
    }

    private static void flatten(String start, JsonObject object, Map<String, String> numbers) {
        object.forEach((key, value) -> {
            if (value instanceof JsonNumber number) {
                numbers.put(start + key, number.bigDecimalValue().toPlainString());
            } else if (value instanceof JsonObject inner) {
                flatten(start + key + ".", inner, numbers);
            }
        });
    }
}
