package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Status;
import org.stockline.planning.report.Figure;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.store.State;

/** Searches, filters and sorts the rows of a plan. */
public record ItemQuery(WorkingPlan plan, State state) {
    private static final int LONGEST_PAGE = 1000;

    private static final List<String> VIEWS =
            List.of("all", "review", "changed", "routine", "moved", "failed", "orders", "transfers");
    private static final List<String> DECISIONS = List.of("open", "accepted", "overridden", "locked");

    /** The texts that rows can be filtered and sorted by. */
    static final Map<String, Function<ItemPlan, String>> TEXTS = new TreeMap<>(Map.of(
            "sku", ItemPlan::sku,
            "location", ItemPlan::location,
            "description", ItemPlan::description,
            "supplier", ItemPlan::supplier,
            "group", ItemPlan::group,
            "source", ItemPlan::source,
            "status", row -> row.status().id(),
            "abc", row -> row.abcClass().map(Enum::name).orElse("")));

    /** Returns the rows that meet a filter in a request's body. */
    List<ItemRow> matching(JsonValue filter) {
        String[] keys = Stream.concat(Stream.of("search", "view", "decision", "cause"), TEXTS.keySet().stream())
                .toArray(String[]::new);
        Fields fields = Fields.of(filter, "The filter", keys);
        return searched(fields).stream().filter(filters(fields)).toList();
    }

    private List<ItemRow> searched(Fields query) {
        List<ItemRow> rows = plan.rows();
        for (String word : query.text("search").toLowerCase(Locale.ROOT).split(" ", -1)) {
            rows = word.isEmpty()
                    ? rows
                    : rows.stream().filter(row -> row.searched().contains(word)).toList();
        }
        return rows;
    }

    private Predicate<ItemRow> filters(Fields query) {
        Predicate<ItemRow> all = view(query.choice("view", VIEWS));
        if (query.has("decision")) {
            String wanted = query.choice("decision", DECISIONS);
            all = all.and(row -> row.decision(state).equals(wanted));
        }
        if (query.has("cause")) {
            List<String> keys = Stream.of(Cause.values()).map(Cause::key).toList();
            String wanted = query.choice("cause", keys);
            all = all.and(row -> row.plan().causes().stream().map(Cause::key).anyMatch(wanted::equals));
        }
        for (var text : TEXTS.entrySet()) {
            if (query.has(text.getKey())) {
                String wanted = query.text(text.getKey());
                all = all.and(row -> text.getValue().apply(row.plan()).equals(wanted));
            }
        }
        return all;
    }

    Predicate<ItemRow> view(String name) {
        return switch (name) {
            case "review" -> row -> !row.plan().review().isEmpty();
            case "changed" -> row -> row.plan().isChanged();
            case "routine" -> view("changed").and(view("review").negate());
            case "moved" -> ItemRow::hasMoved;
            case "failed" -> row -> row.plan().status() == Status.ERROR;
            case "orders" -> row -> !row.isTransfer() && plan.isOrderLine(row, state);
            case "transfers" -> row -> row.isTransfer() && plan.isOrderLine(row, state);
            default -> row -> true;
        };
    }

    /** Returns how many rows each view and each decision has, and how many of those to review are still open. */
    JsonObject counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        VIEWS.forEach(
                name -> counts.put(name, plan.rows().stream().filter(view(name)).count()));
        DECISIONS.forEach(name -> counts.put(name, 0L));
        plan.rows().forEach(row -> counts.merge(row.decision(state), 1L, Long::sum));
        counts.put(
                "openReview",
                plan.rows().stream()
                        .filter(view("review"))
                        .filter(row -> row.decision(state).equals("open"))
                        .count());
        return Json.of(counts).asJsonObject();
    }

    /** Returns one page of the list. */
    public JsonObject page(Fields query) {
        List<ItemRow> searched = searched(query);
        List<ItemRow> rows = sorted(searched.stream().filter(filters(query)).toList(), query);
        ItemJson json = new ItemJson(plan, state);
        return Json.object(
                "plan", plan.number(),
                "revision", state.revision(),
                "total", rows.size(),
                "hiddenByFilters", searched.size() - rows.size(),
                "items",
                        rows.stream()
                                .skip(query.whole("offset", 0, Integer.MAX_VALUE))
                                .limit(query.whole("limit", 100, LONGEST_PAGE))
                                .map(json::listed));
    }

    private List<ItemRow> sorted(List<ItemRow> rows, Fields query) {
        Map<String, ToDoubleFunction<ItemRow>> numbers = new LinkedHashMap<>();
        List<Figure> listed = plan.rows().get(0).details().figures().listed();
        IntStream.range(0, listed.size()).forEach(i -> {
            numbers.put(listed.get(i).key(), row -> row.figure(i, false));
            numbers.put("today." + listed.get(i).key(), row -> row.figure(i, true));
        });
        numbers.put("line", row -> (double) row.plan().line());
        numbers.put("orderValue", row -> plan.orderValue(row, state));
        String key = query.choice(
                "sort",
                Stream.of(Set.of("importance"), TEXTS.keySet(), numbers.keySet())
                        .flatMap(Set::stream)
                        .toList());
        boolean descending = query.isOn("descending");
        ToDoubleFunction<ItemRow> number = numbers.get(key);
        Function<ItemPlan, String> text = TEXTS.get(key);
        if (number != null) {
            return sorted(rows, row -> (descending ? -1 : 1) * number.applyAsDouble(row));
        }
        List<ItemRow> ordered = new ArrayList<>(rows);
        if (text != null) {
            record Named(String name, ItemRow row) {}
            ordered = rows.stream()
                    .map(row -> new Named(text.apply(row.plan()).toLowerCase(Locale.ROOT), row))
                    .sorted(Comparator.comparing(Named::name))
                    .map(Named::row)
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        if (descending) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** Sorts by a number that is worked out once for each row. Rows without one come last. */
    static List<ItemRow> sorted(List<ItemRow> rows, ToDoubleFunction<ItemRow> number) {
        record Ranked(double rank, ItemRow row) {}
        return rows.stream()
                .map(row -> new Ranked(number.applyAsDouble(row) + 0.0, row))
                .sorted(Comparator.comparingDouble(Ranked::rank))
                .map(Ranked::row)
                .toList();
    }
}
