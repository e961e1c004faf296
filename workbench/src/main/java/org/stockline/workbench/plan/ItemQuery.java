package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockline.planning.plan.Cause;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.store.State;

/** Searches, filters and sorts the rows of a plan. */
public record ItemQuery(WorkingPlan plan, State state) {
    private static final int LONGEST_PAGE = 1000;

    private static final List<String> VIEWS =
            List.of("all", "review", "changed", "routine", "moved", "failed", "orders", "transfers");
    private static final List<String> DECISIONS = List.of("open", "accepted", "overridden", "locked");

    /** Returns the rows that meet a filter in a request's body. */
    List<ItemRow> matching(JsonValue filter) {
        String[] keys = Stream.concat(
                        Stream.of("search", "view", "decision", "cause"), RowIndex.TEXTS.keySet().stream())
                .toArray(String[]::new);
        Fields fields = Fields.of(filter, "The filter", keys);
        return rows(filtered(plan.index().search(fields.text("search")), fields));
    }

    List<ItemRow> view(String name) {
        return rows(subset(name));
    }

    private List<ItemRow> rows(BitSet places) {
        return places.stream().mapToObj(plan.rows()::get).toList();
    }

    private BitSet subset(String name) {
        return plan.index().subset(name, state);
    }

    private BitSet filtered(BitSet searched, Fields query) {
        BitSet found = (BitSet) searched.clone();
        found.and(subset(query.choice("view", VIEWS)));
        if (query.has("decision")) {
            found.and(subset(query.choice("decision", DECISIONS)));
        }
        if (query.has("cause")) {
            List<String> keys = Stream.of(Cause.values()).map(Cause::key).toList();
            found.and(plan.index().withCause(query.choice("cause", keys)));
        }
        RowIndex.TEXTS.keySet().stream()
                .filter(query::has)
                .forEach(key -> found.and(plan.index().withText(key, query.text(key))));
        return found;
    }

    /** Returns how many rows each view and each decision has, and how many of those to review are still open. */
    JsonObject counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        Stream.concat(VIEWS.stream(), DECISIONS.stream())
                .forEach(name -> counts.put(name, subset(name).cardinality()));
        BitSet openReview = (BitSet) subset("review").clone();
        openReview.and(subset("open"));
        counts.put("openReview", openReview.cardinality());
        return Json.of(counts).asJsonObject();
    }

    /** Returns one page of the list. */
    public JsonObject page(Fields query) {
        BitSet searched = plan.index().search(query.text("search"));
        BitSet found = filtered(searched, query);
        ItemJson json = new ItemJson(plan, state);
        return Json.object(
                "plan", plan.number(),
                "revision", state.revision(),
                "total", found.cardinality(),
                "hiddenByFilters", searched.cardinality() - found.cardinality(),
                "items",
                        Arrays.stream(sorted(found.stream().toArray(), query))
                                .skip(query.whole("offset", 0, Integer.MAX_VALUE))
                                .limit(query.whole("limit", 100, LONGEST_PAGE))
                                .mapToObj(place -> json.listed(plan.rows().get((int) place))));
    }

    /** Returns the places in order, each in the lower half of a number. Ties stay in the order of importance. */
    private long[] sorted(int[] places, Fields query) {
        String key = query.choice(
                "sort",
                Stream.of(
                                List.of("importance"),
                                RowIndex.TEXTS.keySet(),
                                plan.index().figureKeys(),
                                List.of("orderValue"))
                        .flatMap(Collection::stream)
                        .toList());
        IntUnaryOperator rankOf = switch (key) {
            case "importance" -> place -> place;
            case "orderValue" ->
                of(RowIndex.ranks(plan.rows().stream()
                        .mapToDouble(row -> plan.orderValue(row, state))
                        .toArray()));
            default -> of(plan.index().ranks(key));
        };
        boolean descending = query.isOn("descending");
        long[] sorted = new long[places.length];
        for (int i = 0; i < places.length; i++) {
            long rank = rankOf.applyAsInt(places[i]);
            sorted[i] = (descending && rank != RowIndex.UNRANKED ? -rank : rank) << Integer.SIZE | places[i];
        }
        Arrays.sort(sorted);
        return sorted;
    }

    private static IntUnaryOperator of(int[] ranks) {
        return place -> ranks[place];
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
