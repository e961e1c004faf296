package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.tables.write.Spreadsheets;

/**
 * One row for each scenario, with the JSON keys as columns; with distributions, one for each of its levels. A network has
 * the rows of its places, and one for the total.
 */
record CsvResults(List<Outcome> outcomes, boolean distributions) {
    private static final String SCOPE = "optimalityScope";

    /** A scenario, a place or a network's total, with the cells that only networks have. */
    private record Row(Outcome outcome, Map<String, String> networkCells) {}

    void write(Writer out) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            rows.addAll(
                    outcome instanceof Outcome.SolvedNetwork network
                            ? networkRows(network, Spreadsheets.asText(network.label(i)))
                            : List.of(new Row(outcome, Map.of())));
        }
        Set<String> columns = columns(rows.stream().map(Row::outcome).toList());
        rows.forEach(row -> columns.addAll(row.networkCells().keySet()));
        CsvWriter csv = CsvOutput.to(out);
        csv.writeRecord(columns);
        for (Row row : rows) {
            Outcome outcome = row.outcome();
            Map<String, String> cells = cells(outcome);
            cells.putAll(row.networkCells());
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

    private static List<Row> networkRows(Outcome.SolvedNetwork network, String label) {
        List<Row> rows = new ArrayList<>();
        NetworkResult result = network.result();
        for (Place place : Place.of(result)) {
            Map<String, String> cells = placeCells(label, place.path());
            place.delay().ifPresent(delay -> {
                cells.put("meanDelay", Double.toString(delay.mean()));
                if (result.method() == Method.SIMULATED) {
                    cells.put("halfWidths.meanDelay", Double.toString(delay.meanHalfWidth()));
                }
            });
            rows.add(new Row(new Outcome.Solved(place.result()), cells));
        }
        Map<String, String> total = placeCells(label, "total");
        result.baseline()
                .ifPresent(given -> total.put("baseline.method", given.method().id()));
        result.plannedAlone().ifPresent(alone -> {
            total.put(
                    "plannedAlone.saving",
                    Double.toString(alone.cost().total() - result.cost().total()));
            total.put("plannedAlone.method", alone.method().id());
        });
        rows.add(new Row(network, total));
        return rows;
    }

    private static Map<String, String> placeCells(String network, String place) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("network", network);
        cells.put("place", place);
        return cells;
    }

    private static void writeRow(CsvWriter csv, Set<String> columns, Map<String, String> cells) {
        csv.writeRecord(
                columns.stream().map(column -> cells.getOrDefault(column, "")).toList());
    }

    /** The columns that every file has come first, and those of single features last, so that no place moves. */
    private Set<String> columns(List<Outcome> outcomes) {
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
        return columns;
    }

    private static Map<String, String> cells(Outcome outcome) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("name", Spreadsheets.asText(outcome.name()));
        if (outcome instanceof Outcome.Failed failed) {
            cells.put("error", Spreadsheets.asText(failed.error()));
        } else if (outcome instanceof Outcome.Solved solved) {
            addResult(solved.result(), cells);
        } else if (outcome instanceof Outcome.SolvedNetwork network) {
            NetworkResult result = network.result();
            addCost(result.cost(), result.baseline().map(NetworkResult::cost), cells);
            addVerdict(result.method(), result.optimality(), result.notes(), cells);
            result.costHalfWidth().ifPresent(width -> cells.put("halfWidths.cost", Double.toString(width)));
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
        addCost(result.cost(), result.baseline().map(Result::cost), cells);
        addVerdict(result.method(), result.optimality(), result.notes(), cells);
        result.halfWidths().ifPresent(widths -> {
            addMeasures(result, Measure::isBasic, "halfWidths.", widths.measures(), cells);
            cells.put("halfWidths.cost", Double.toString(widths.cost()));
        });
    }

    private static void addCost(CostBreakdown cost, Optional<CostBreakdown> baseline, Map<String, String> cells) {
        cells.put("cost", Double.toString(cost.total()));
        baseline.ifPresent(given -> cells.put("saving", Double.toString(given.total() - cost.total())));
        cost.parts().forEach((name, part) -> cells.put("cost." + name, Double.toString(part)));
    }

    private static void addVerdict(
            Method method, Optional<Optimality> optimality, List<Note> notes, Map<String, String> cells) {
        cells.put("method", method.id());
        optimality.ifPresent(sure -> cells.put("optimality", sure.id()));
        cells.put("notes", notes.stream().map(Note::text).collect(Collectors.joining(" ")));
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
