package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.report.HistoryAxis;
import org.stockline.planning.run.PromiseCheck;
import org.stockline.planning.run.PromiseCheck.Promise;
import org.stockline.workbench.input.Inputs;
import org.stockline.workbench.input.Offer;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;
import org.stockline.workbench.store.Workspace;

/** The plans that a workspace has kept, and how the latest has fared since. */
public record KeptPlans(Workspace workspace) {
    private static final List<String> LISTED = List.of("id", "name", "author", "time", "revision", "score");

    private static String catalogue(State state) {
        return Inputs.ids(state, Offer.ITEMS, Offer.SALES);
    }

    public static boolean isDemo(State state) {
        return Inputs.file(state, Offer.ITEMS)
                .filter(file -> file.getBoolean("demo", false))
                .isPresent();
    }

    JsonObject keep(Planning.Shown shown, State state, String name, String author) throws IOException {
        WorkingPlan plan = shown.plan();
        Map<Key, Promise> promises = new HashMap<>();
        plan.rows()
                .forEach(row ->
                        row.promise().ifPresent(promise -> promises.putIfAbsent(row.key(Kind.ACCEPTANCE), promise)));
        JsonObject description = Json.object(
                "name", name,
                "author", author,
                "revision", state.revision(),
                "catalogue", catalogue(state),
                "demo", isDemo(state),
                "previous", plan.origin().previous().map(before -> before.get("id")),
                "historyEnd",
                        axis(plan)
                                .map(HistoryAxis::days)
                                .filter(days -> !days.isEmpty())
                                .map(days -> days.get(days.size() - 1)),
                "summary", plan.model().data(),
                "score", shown.score());
        return whole(workspace.keep(description, shown.tableBytes(), promises));
    }

    private static Optional<HistoryAxis> axis(WorkingPlan plan) {
        return plan.rows().stream()
                .flatMap(row -> row.details().axis().stream())
                .findFirst();
    }

    boolean hasOneOf(State state) {
        return workspace.plans().stream()
                .anyMatch(plan -> plan.getString("catalogue").equals(catalogue(state)));
    }

    /** Returns the latest kept plan of other files, which is the one to compare with. */
    Optional<JsonObject> before(State state) {
        if (isDemo(state)
                || Inputs.file(state, "previous").isPresent()
                || state.get(Key.of(Kind.SETTING, "withoutPrevious"))
                        .filter(on -> Json.text(on).equals("true"))
                        .isPresent()) {
            return Optional.empty();
        }
        return workspace.plans().stream()
                .filter(plan ->
                        !plan.getBoolean("demo") && !plan.getString("catalogue").equals(catalogue(state)))
                .findFirst();
    }

    public JsonObject find(String id) {
        return workspace.plans().stream()
                .filter(plan -> String.valueOf(plan.get("id")).equals(id))
                .findAny()
                .orElseThrow(() -> new Problem(Problem.Type.NOT_FOUND, "There is no such kept plan."));
    }

    byte[] table(JsonObject plan) {
        return workspace.file(plan.getString("table"));
    }

    Map<Key, Promise> promises(JsonObject plan) {
        return workspace.promises(plan.getInt("id"));
    }

    public static JsonObject listed(JsonObject plan) {
        Map<String, JsonValue> shown = new LinkedHashMap<>(plan);
        shown.keySet().retainAll(LISTED);
        return Json.of(shown).asJsonObject();
    }

    public static JsonObject whole(JsonObject plan) {
        return Json.with(listed(plan), "summary", plan.get("summary"));
    }

    /** Scores the previous plan on the periods that this plan's history has gained. */
    static Optional<JsonObject> score(WorkingPlan plan, PlanSettings settings) {
        Optional<LocalDate> end = plan.origin()
                .previous()
                .filter(before -> before.containsKey("historyEnd"))
                .map(before -> LocalDate.parse(before.getString("historyEnd")));
        Optional<HistoryAxis> axis = axis(plan);
        int periods =
                end.flatMap(day -> axis.map(time -> time.periodsFrom(day))).orElse(0);
        if (periods == 0 || periods == axis.orElseThrow().periods().count()) {
            return Optional.empty();
        }
        return PromiseCheck.of(
                        settings,
                        plan.rows().stream().map(ItemRow::item).toList(),
                        item -> plan.find(item.sku(), item.location())
                                .flatMap(ItemRow::previous)
                                .orElse(null),
                        periods)
                .map(score -> Json.object(
                        "from", end,
                        "periods", periods,
                        "items", score.items(),
                        "promisedFillRate", score.promised(),
                        "replayedFillRate", score.delivered(),
                        "unitsExpected", score.unitsExpected(),
                        "unitsDemanded", score.unitsDemanded()));
    }
}
