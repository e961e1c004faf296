package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.Section;
import org.stockline.planning.report.SummaryModel;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;

/** A plan's summary as the API shows it. */
public final class PlanJson {
    private static final int MOST_CHOICES = 1000;
    private static final int MOST_PREVIEWED = 50;

    private PlanJson() {}

    static JsonObject figure(Figure figure) {
        return Json.object(
                "key", figure.key(),
                "label", figure.label(),
                "value", figure.value(),
                "text", figure.show(),
                "today", figure.today(),
                "todayText", figure.showToday(),
                "changeText", figure.showChange(),
                "caveat", figure.caveat().isEmpty() ? null : figure.caveat());
    }

    private static JsonObject section(Section section) {
        return Json.object(
                "key", section.key(),
                "title", section.title(),
                "findings", section.findings(),
                "explanation", section.explanation(),
                "marks", section.marks(),
                "tables",
                        section.tables().stream()
                                .map(table -> Json.object(
                                        "key", table.key(),
                                        "headings", table.headings(),
                                        "rows",
                                                table.rows().stream()
                                                        .map(row -> Json.object(
                                                                "name", row.name(),
                                                                "remark", row.remark(),
                                                                "style",
                                                                        row.style()
                                                                                .name()
                                                                                .toLowerCase(Locale.ROOT),
                                                                "figures",
                                                                        row.figures().stream()
                                                                                .map(PlanJson::figure))))),
                "notes", section.notes());
    }

    public static JsonObject of(WorkingPlan plan, State state, Optional<JsonObject> score) {
        SummaryModel model = plan.model();
        Map<String, Object> choices = new LinkedHashMap<>();
        plan.choices()
                .forEach((key, values) -> choices.put(
                        key,
                        values.stream().limit(MOST_CHOICES).map(value -> Json.object("value", value, "label", value))));
        choices.put(
                "cause",
                plan.summary().causes().keySet().stream()
                        .map(cause -> Json.object("value", cause.key(), "label", cause.description())));
        return Json.object(
                "plan", plan.number(),
                "revision", state.revision(),
                "current", plan.isCurrent(state),
                "summary", model.data(),
                "brief", section(model.brief()),
                "results", model.results().stream().map(PlanJson::section),
                "basis", model.basis().stream().map(PlanJson::section),
                "warnings", plan.warnings(),
                "counts", new ItemQuery(plan, state).counts(),
                "filters", choices,
                "previous", plan.origin().previous().map(KeptPlans::listed),
                "score", score);
    }

    /** Returns what a change would do: the totals, and the rows that it names or whose levels it moves. */
    static JsonObject preview(WorkingPlan before, WorkingPlan after, Set<Key> edited) {
        Predicate<ItemRow> named = row -> edited.contains(row.key(Kind.OVERRIDE));
        Function<ItemRow, Optional<ItemRow>> earlier =
                row -> before.find(row.plan().sku(), row.plan().location());
        Predicate<ItemRow> moves = row -> !earlier.apply(row)
                .map(old -> ItemRow.levels(old.plan()))
                .equals(Optional.of(ItemRow.levels(row.plan())));
        List<ItemRow> moved = after.rows().stream().filter(moves).toList();
        return Json.object(
                "before", before.model().data(),
                "after", after.model().data(),
                "brief", section(after.model().brief()),
                "moved", moved.size(),
                "items",
                        Stream.concat(after.rows().stream().filter(named), moved.stream())
                                .distinct()
                                .limit(MOST_PREVIEWED)
                                .map(row -> Json.object(
                                        "before",
                                                earlier.apply(row)
                                                        .map(new ItemJson(
                                                                before,
                                                                before.origin().state())::listed),
                                        "after",
                                                new ItemJson(
                                                                after,
                                                                after.origin().state())
                                                        .listed(row))));
    }
}
