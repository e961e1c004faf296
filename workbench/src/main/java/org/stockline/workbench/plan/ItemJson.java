package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Definition;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Position;
import org.stockline.planning.report.ExpectedStock;
import org.stockline.planning.report.HistoryAxis;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.report.SummaryFigures;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;

/** An item as the API shows it. */
public record ItemJson(WorkingPlan plan, State state) {
    JsonObject listed(ItemRow row) {
        ItemPlan item = row.plan();
        Map<String, Object> json = new LinkedHashMap<>();
        RowIndex.TEXTS.forEach((key, text) -> json.put(key, text.apply(item)));
        Map<String, JsonObject> figures = new LinkedHashMap<>();
        row.details().figures().listed().forEach(figure -> figures.put(figure.key(), PlanJson.figure(figure)));
        return Json.with(
                Json.of(json).asJsonObject(),
                "line",
                item.line(),
                "decision",
                row.decision(state),
                "override",
                state.get(row.key(Kind.OVERRIDE)),
                "changed",
                item.isChanged(),
                "review",
                item.review(),
                "reason",
                row.details().reason(),
                "note",
                item.note(),
                "marks",
                SummaryFigures.marks(item),
                "figures",
                figures,
                "previous",
                row.previous().map(before -> Json.object("min", before.min(), "max", before.max())),
                "order",
                item.position().map(position -> order(row, position)));
    }

    private JsonObject order(ItemRow row, Position position) {
        long quantity = plan.orderQuantity(row, state);
        Constraints limits = row.item().constraints();
        return Json.object(
                "proposed", row.proposedOrder(),
                "quantity", quantity,
                "accepted", plan.acceptedOrder(row, state).isPresent(),
                "unitCost", row.details().unitPrice(quantity),
                "value", plan.orderValue(row, state),
                "minimum", limits.get(Constraint.MIN_ORDER_QUANTITY),
                "multiple", limits.get(Constraint.ORDER_MULTIPLE),
                "onHand", position.onHand(),
                "onOrder", position.onOrder(),
                "reserved", position.reserved());
    }

    /** Returns all that is known of an item. */
    public JsonObject whole(ItemRow row, List<JsonObject> changes) {
        ItemDetails details = row.details();
        ItemPlan item = row.plan();
        return Json.with(
                listed(row),
                "plan",
                plan.number(),
                "revision",
                state.revision(),
                "sentences",
                details.sentences().entrySet().stream()
                        .map(topic -> Json.object("topic", topic.getKey(), "text", topic.getValue())),
                "comparison",
                details.figures().sideBySide().stream().map(PlanJson::figure),
                "reasons",
                plan.explain(row),
                "demandPerDay",
                item.demandPerDay(),
                "history",
                details.axis().map(axis -> history(details, axis)),
                "leadTime",
                item.leadTimeDays().isEmpty() ? null : row.item().leadTime().map(law -> leadTime(law, item)),
                "projectedStock",
                ExpectedStock.of(row.item(), item, plan.orderQuantity(row, state), details::demandAhead).stream()
                        .map(point -> Json.object("day", point.day(), "units", point.units())),
                "sites",
                plan.sites(item.sku()).stream()
                        .filter(site -> !site.equals(row))
                        .limit(200)
                        .map(this::listed),
                "oneOffs",
                state.all(Kind.ONE_OFF).entrySet().stream()
                        .filter(entry -> entry.getKey().name().equals(item.sku())
                                && entry.getKey().location().equals(item.location()))
                        .map(Map.Entry::getValue),
                "changes",
                changes);
    }

    private JsonObject history(ItemDetails details, HistoryAxis axis) {
        List<HistoryAxis.Bar> bars = details.bars();
        List<String> labels = axis.labels();
        List<LocalDate> days = axis.days();
        return Json.object(
                "barName", axis.barName(),
                "heldOutFrom", axis.barsBeforeHoldout(),
                "forecast",
                        details.forecast().stream().map(bar -> Json.object("label", bar.label(), "units", bar.units())),
                "bars",
                        IntStream.range(0, bars.size())
                                .mapToObj(i -> Json.object(
                                        "label", labels.get(i),
                                        "from", days.isEmpty() ? null : days.get(i),
                                        "to",
                                                days.isEmpty()
                                                        ? null
                                                        : days.get(i + 1).minusDays(1),
                                        "units", bars.get(i).units(),
                                        "inStock", bars.get(i).inStock(),
                                        "event", bars.get(i).hasEvent(),
                                        "counts", bars.get(i).counts())));
    }

    private static JsonObject leadTime(LeadTime law, ItemPlan item) {
        return Json.object(
                "type", law.definition().map(Definition::id),
                "meanDays", law.mean(),
                "meanDelayDays", item.meanDelayDays(),
                "arrivedBy",
                        IntStream.rangeClosed(0, 30)
                                .mapToDouble(step -> law.mean() * step / 10)
                                .distinct()
                                .mapToObj(day -> Json.object("day", day, "share", 1 - law.survival(day))));
    }
}
