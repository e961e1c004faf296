package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.tables.write.Spreadsheets;

/** One row for each scenario, with the JSON keys as columns; with distributions, one for each of its levels. */
record CsvResults(List<Outcome> outcomes, boolean distributions) {
    private static final String SCOPE = "optimalityScope";

    void write(Writer out) {
        List<String> columns = columns();
        CsvWriter csv = CsvOutput.to(out);
        csv.writeRecord(columns);
        for (Outcome outcome : outcomes) {
            Map<String, String> cells = cells(outcome);
            cells.putAll(featureCells(outcome));
            if (distributions && outcome instanceof Outcome.Solved solved) {
                List<PrintedDistribution> printed = PrintedDistribution.of(solved.result());
                long last = printed.stream()
                        .mapToLong(PrintedDistribution::last)
                        .max()
                        .orElseThrow();
                for (long level = 0; level <= last; level++) {
                    cells.put("level", Long.toString(level));
                    for (PrintedDistribution distribution : printed) {
                        cells.put(
                                distribution.key(),
                                Double.toString(distribution.probability().applyAsDouble(level)));
                    }
                    writeRow(csv, columns, cells);
                }
            } else {
                writeRow(csv, columns, cells);
            }
        }
    }

    private static void writeRow(CsvWriter csv, List<String> columns, Map<String, String> cells) {
        csv.writeRecord(
                columns.stream().map(column -> cells.getOrDefault(column, "")).toList());
    }

    /** The columns that every file has come first, and those of single features last, so that no place moves. */
    private List<String> columns() {
        Set<String> columns =
                new LinkedHashSet<>(List.of("name", "type", "reorderPoint", "orderQuantity", "fillLevel"));
        for (Measure measure : Measure.values()) {
            if (measure.isBasic()) {
                columns.add(measure.key());
            }
        }
        columns.addAll(List.of("cost", "method", "optimality", "saving", "notes", "error"));
        for (Outcome outcome : outcomes) {
            columns.addAll(cells(outcome).keySet());
        }
        if (distributions) {
            columns.addAll(List.of("level", "stockDistribution", "queueDistribution"));
        }
        for (Outcome outcome : outcomes) {
            columns.addAll(featureCells(outcome).keySet());
            if (distributions && outcome instanceof Outcome.Solved solved) {
                PrintedDistribution.of(solved.result()).forEach(distribution -> columns.add(distribution.key()));
            }
        }
        // The newest column stands behind those of any scenario, and not just of its own.
        if (columns.remove(SCOPE)) {
            columns.add(SCOPE);
        }
        return new ArrayList<>(columns);
    }

    private static Map<String, String> cells(Outcome outcome) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("name", Spreadsheets.asText(outcome.name()));
        if (outcome instanceof Outcome.Failed failed) {
            cells.put("error", Spreadsheets.asText(failed.error()));
        } else if (outcome instanceof Outcome.Solved solved) {
            addResult(solved.result(), cells);
        }
        return cells;
    }

    private static void addResult(Result result, Map<String, String> cells) {
        Policy policy = result.policy();
        cells.put("type", policy.type().id());
        cells.put("reorderPoint", Long.toString(policy.reorderPoint()));
        if (policy.type() == PolicyType.FILL_ON_DELIVERY) {
            cells.put("fillLevel", Long.toString(policy.maxStock()));
        } else {
            cells.put("orderQuantity", Long.toString(policy.orderQuantity()));
        }
        addMeasures(result, Measure::isBasic, "", result.measures(), cells);
        double total = result.cost().total();
        cells.put("cost", Double.toString(total));
        cells.put("method", result.method().id());
        result.optimality().ifPresent(optimality -> cells.put("optimality", optimality.id()));
        result.baseline()
                .ifPresent(given ->
                        cells.put("saving", Double.toString(given.cost().total() - total)));
        cells.put("notes", result.notes().stream().map(Note::text).collect(Collectors.joining(" ")));
        result.cost().parts().forEach((name, part) -> cells.put("cost." + name, Double.toString(part)));
        result.halfWidths().ifPresent(widths -> {
            addMeasures(result, Measure::isBasic, "halfWidths.", widths.measures(), cells);
            cells.put("halfWidths.cost", Double.toString(widths.cost()));
        });
    }

    /** Returns the cells of backorders, chosen servers, percentiles, a less sure saving, and the optimum's scope. */
    private static Map<String, String> featureCells(Outcome outcome) {
        Map<String, String> cells = new LinkedHashMap<>();
        if (outcome instanceof Outcome.Solved solved) {
            Result result = solved.result();
            Predicate<Measure> others = measure -> !measure.isBasic();
            addMeasures(result, others, "", result.measures(), cells);
            result.halfWidths()
                    .ifPresent(widths -> addMeasures(result, others, "halfWidths.", widths.measures(), cells));
            result.servers().ifPresent(servers -> cells.put("servers", Integer.toString(servers)));
            for (Percentile percentile : result.timeInSystemPercentiles()) {
                String key = "timeInSystem.p" + MeasureText.rank(percentile);
                cells.put(key, Double.toString(percentile.value()));
                if (percentile.method() == Method.SIMULATED) {
                    cells.put("halfWidths." + key, Double.toString(percentile.halfWidth()));
                }
            }
            result.baseline()
                    .filter(given -> given.method() == Method.APPROXIMATE)
                    .ifPresent(
                            given -> cells.put("baseline.method", given.method().id()));
            result.optimalityScope().ifPresent(scope -> cells.put(SCOPE, scope.id()));
        }
        return cells;
    }

    private static void addMeasures(
            Result result, Predicate<Measure> wanted, String prefix, Measures values, Map<String, String> cells) {
        for (Measure measure : result.scenario().reportedMeasures()) {
            if (wanted.test(measure)) {
                cells.put(prefix + measure.key(), Double.toString(values.get(measure)));
            }
        }
    }
}
