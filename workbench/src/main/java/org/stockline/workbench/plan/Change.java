package org.stockline.workbench.plan;

import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.NumberText;
import org.stockline.workbench.input.FileReading;
import org.stockline.workbench.input.Inputs;
import org.stockline.workbench.input.Offer;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;
import org.stockline.workbench.store.Workspace;

/** A request's settings, decisions or undo, as edits of the workspace and a summary for its log. */
public final class Change {
    private static final List<String> LEVELS = List.of("min", "max", "orderQuantity", "minAtLeast", "minAtMost");
    private static final int MOST_DECISIONS = 1000;

    /** Each action, with its words for the log and then the keys that it takes. */
    private static final Map<String, List<String>> ACTIONS = new TreeMap<>(Map.of(
            "accept", List.of("Accepted"),
            "override", List.of("Overrode", "min", "max", "orderQuantity", "minAtLeast", "minAtMost", "until"),
            "lock", List.of("Locked", "until"),
            "clear", List.of("Reopened"),
            "one-off", List.of("Marked a one-off for", "from", "to"),
            "clear-one-off", List.of("Unmarked a one-off for", "from", "to"),
            "order", List.of("Accepted the order for", "quantity"),
            "clear-order", List.of("Withdrew the order for")));

    private final Map<Key, JsonValue> edits = new LinkedHashMap<>();
    private final List<String> summary = new ArrayList<>();
    private final State state;
    private final Fields request;

    /** Reads a change to this state; {@code plans} gives the plan that decisions are about. */
    public Change(Fields request, State state, Workspace workspace, Inputs inputs, Supplier<WorkingPlan> plans)
            throws IOException {
        this.request = request;
        this.state = state;
        request.object("settings").forEach(this::set);
        if (request.list("decisions").size() > MOST_DECISIONS) {
            throw Problem.badRequest(
                    "A change holds at most " + MOST_DECISIONS + " decisions, each for any number of items.");
        }
        if (request.has("decisions")) {
            WorkingPlan plan = plans.get();
            if ((request.has("plan") && request.whole("plan") != plan.number())
                    || !defaultLocation(plan.origin().state()).equals(defaultLocation(state))) {
                throw new Problem(
                        Problem.Type.CONFLICT,
                        "The plan was made anew meanwhile, so this was not saved. Look at it again.");
            }
            request.list("decisions").forEach(decision -> decide(decision, plan));
        }
        relocate(inputs);
        if (request.has("undo")) {
            undo(request.whole("undo"), workspace);
        }
        edits.entrySet()
                .removeIf(
                        edit -> edit.getValue().equals(state.get(edit.getKey()).orElse(JsonValue.NULL)));
    }

    /** Takes a request's JSON, and refuses any key that a change does not have. */
    public static Fields fields(JsonValue json) {
        return Fields.of(json, "The change", "revision", "plan", "author", "reason", "settings", "decisions", "undo");
    }

    /** Returns the values that differ from the state's. */
    public Map<Key, JsonValue> edits() {
        return edits;
    }

    public Workspace.Note note() {
        return new Workspace.Note(
                request.text("author"),
                request.text("reason"),
                NameText.clip(String.join(" ", summary), 2000),
                request.whole("undo", 0, Long.MAX_VALUE));
    }

    private void set(String name, JsonValue value) {
        Offer.arguments(name, value);
        edits.put(Key.of(Kind.SETTING, name), value);

        String label = Offer.setting(name).getString("label");
        if (!value.equals(state.get(Key.of(Kind.SETTING, name)).orElse(JsonValue.NULL))) {
            summary.add(
                    value.equals(JsonValue.NULL)
                            ? "Cleared “" + label + "”."
                            : "Set “" + label + "” to "
                                    + Offer.labelled(name, value).orElseGet(() -> inWords(value)) + ".");
        }
    }

    private static String defaultLocation(State state) {
        return state.get(Key.of(Kind.SETTING, "default")).orElse(JsonValue.NULL) instanceof JsonObject defaults
                        && defaults.containsKey("location")
                ? Json.text(Objects.requireNonNull(defaults.get("location"))).strip()
                : "";
    }

    /** Rows that take their location from the default keep their decisions when that changes. */
    private void relocate(Inputs inputs) throws IOException {
        if (!edits.containsKey(Key.of(Kind.SETTING, "default"))) {
            return;
        }
        State next = state.with(edits);
        String from = defaultLocation(state);
        String to = defaultLocation(next);
        // Where the file names locations, the old default may be one of them.
        if (from.equals(to) || (!from.isEmpty() && FileReading.hasLocations(inputs, state))) {
            return;
        }
        next.keys()
                .filter(key -> key.kind() != Kind.SETTING
                        && key.kind() != Kind.FILE
                        && key.location().equals(from))
                .forEach(key -> {
                    Key moved = new Key(key.kind(), key.name(), to, key.period());
                    edits.put(key, JsonValue.NULL);
                    edits.put(moved, next.get(moved).or(() -> next.get(key)).orElseThrow());
                });
    }

    private static String inWords(JsonValue value) {
        if (value instanceof JsonObject object) {
            return object.entrySet().stream()
                    .map(entry ->
                            entry.getKey()
                                            .replaceAll("_|(?<=\\p{Lower})(?=\\p{Upper})", " ")
                                            .toLowerCase(Locale.ROOT) + " " + inWords(entry.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return value instanceof JsonArray array
                ? String.join(", ", array.getValuesAs(Change::inWords))
                : value.equals(JsonValue.TRUE) ? "on" : value.equals(JsonValue.FALSE) ? "off" : Json.text(value);
    }

    private void decide(JsonValue json, WorkingPlan plan) {
        if (!(json instanceof JsonObject object) || !object.containsKey("action")) {
            throw Problem.badRequest("A decision must be an object with an action.");
        }
        String action = new Fields(object).choice("action", List.copyOf(ACTIONS.keySet()));
        List<String> words = Objects.requireNonNull(ACTIONS.get(action));
        List<String> own = words.subList(1, words.size());
        Fields decision = Fields.of(
                json,
                "The decision",
                Stream.concat(Stream.of("action", "items", "filter"), own.stream())
                        .toArray(String[]::new));
        if (decision.has("items") == decision.has("filter")) {
            throw Problem.badRequest("A decision needs either items or a filter.");
        }
        List<ItemRow> rows = decision.has("filter")
                ? new ItemQuery(plan, state).matching(decision.required("filter"))
                : decision.list("items").stream()
                        .map(item -> plan.row(Fields.of(item, "An item", "sku", "location")))
                        .toList();
        Map<String, Object> terms = new LinkedHashMap<>();
        own.stream()
                .filter(decision::has)
                .forEach(key -> terms.put(
                        key,
                        LEVELS.contains(key) || key.equals("quantity")
                                ? (Object) decision.whole(key)
                                : decision.day(key)));
        JsonObject given = Json.of(terms).asJsonObject();
        // A row without a code is a fault of the file, which no decision mends.
        rows.stream()
                .filter(row -> !row.plan().sku().isEmpty())
                .forEach(row -> apply(action, new Fields(given), row, plan));
        String whom = rows.size() == 1
                ? NameText.joined(rows.get(0).plan().sku(), rows.get(0).plan().location())
                : NumberText.count(rows.size(), "item");
        summary.add(words.get(0) + " " + whom + (given.isEmpty() ? "" : ": " + inWords(given)) + ".");
    }

    private void apply(String action, Fields terms, ItemRow row, WorkingPlan plan) {
        switch (action) {
            case "accept" -> edits.put(row.key(Kind.ACCEPTANCE), ItemRow.levels(row.plan()));
            case "override" -> {
                if (LEVELS.stream().noneMatch(terms::has)) {
                    throw Problem.badRequest("An override needs a level, such as a minimum.");
                }
                edits.put(row.key(Kind.OVERRIDE), withReason(terms.json()));
            }
            case "lock" -> edits.put(row.key(Kind.OVERRIDE), withReason(Json.with(terms.json(), "keepToday", "yes")));
            case "clear" -> {
                edits.put(row.key(Kind.ACCEPTANCE), JsonValue.NULL);
                edits.put(row.key(Kind.OVERRIDE), JsonValue.NULL);
            }
            case "one-off" -> edits.put(oneOff(terms, row), Json.with(terms.json(), "reason", request.text("reason")));
            case "clear-one-off" -> edits.put(oneOff(terms, row), JsonValue.NULL);
            case "order" -> {
                if (row.plan().position().isEmpty()) {
                    throw Problem.badRequest(
                            row.plan().sku() + " has no plan with its stock on hand, so it cannot be ordered.");
                }
                edits.put(
                        row.key(Kind.ORDER),
                        plan.order(terms.whole("quantity", plan.orderQuantity(row, state), Long.MAX_VALUE)));
            }
            default -> edits.put(row.key(Kind.ORDER), JsonValue.NULL);
        }
    }

    private JsonObject withReason(JsonObject override) {
        if (request.text("reason").isBlank()) {
            throw Problem.badRequest("An override or a lock needs a reason. Say why.");
        }
        return Json.with(override, "reason", request.text("reason"));
    }

    private static Key oneOff(Fields terms, ItemRow row) {
        if (terms.day("to").isBefore(terms.day("from"))) {
            throw Problem.badRequest("The one-off ends before it starts. Swap its days.");
        }
        if (row.item()
                .history()
                .flatMap(history -> history.periods().firstDay())
                .isEmpty()) {
            throw Problem.badRequest(row.plan().sku() + " has no history with dates, so no period can be a one-off.");
        }
        return new Key(
                Kind.ONE_OFF, row.plan().sku(), row.plan().location(), terms.day("from") + "/" + terms.day("to"));
    }

    private void undo(long revision, Workspace workspace) {
        if (!edits.isEmpty()) {
            throw Problem.badRequest("An undo stands alone in its change.");
        }
        if (revision < 1 || revision > state.revision()) {
            throw new Problem(Problem.Type.NOT_FOUND, "There is no change " + revision + ".");
        }
        State before = workspace.at(revision - 1);
        workspace.edits(revision).forEach((key, value) -> {
            if (!value.equals(state.get(key).orElse(JsonValue.NULL))) {
                throw new Problem(
                        Problem.Type.CONFLICT,
                        "A later change has altered " + key.name() + " again. Undo that one first.");
            }
            edits.put(key, before.get(key).orElse(JsonValue.NULL));
        });
        summary.add("Undid: " + workspace.changes(revision, 1).get(0).getString("summary"));
    }
}
