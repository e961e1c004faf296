package org.stockline.planning.report;

import jakarta.json.Json;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.plan.Weighing;

/** Nests a summary's figures under their keys. An unknown figure and an empty list of objects are left out. */
final class SummaryJson {
    private static final JsonBuilderFactory JSON = Json.createBuilderFactory(Map.of());
    private static final int WORST_LISTED = 20;

    private SummaryJson() {}

    static JsonObject of(PlanSummary summary, List<String> forecastLines) {
        JsonObjectBuilder json = JSON.createObjectBuilder()
                .add("rows", summary.rows())
                .add("planned", summary.rows(Status.PLANNED))
                .add("noDemand", summary.rows(Status.NO_DEMAND))
                .add("errors", summary.rows(Status.ERROR))
                .add("notStocked", summary.rows(Status.NOT_STOCKED));
        summary.proposed().ifPresent(all -> {
            addFillRates(json, "promisedFillRate", all::fillRate);
            addFillRates(json, "replayedFillRate", all::replayedFillRate);
            json.add("proposed", totals(all));
        });
        summary.comparison()
                .ifPresent(both -> json.add("changed", summary.changedRows())
                        .add("stockValueWithoutDemand", summary.stockValueWithoutDemand())
                        .add("comparison", comparison(both))
                        .add(
                                "leftAlone",
                                JSON.createObjectBuilder()
                                        .add("stockValue", summary.stockValueLeftAlone())
                                        .add("costPerYear", summary.costPerYearLeftAlone())));
        summary.holdout().ifPresent(holdout -> json.add("holdout", holdout(holdout)));
        summary.projectedOrders().ifPresent(orders -> {
            JsonObjectBuilder ordering = JSON.createObjectBuilder().add("items", orders.items());
            orders.byLevels().ifPresent(replay -> ordering.add("byLevels", object(SummaryFigures.ordering(replay))));
            orders.byProjection()
                    .ifPresent(replay -> ordering.add("byProjection", object(SummaryFigures.ordering(replay))));
            json.add("projectedOrders", ordering);
        });
        summary.historyDescription().ifPresent(line -> json.add("history", line));
        summary.forecast().ifPresent(forecast -> json.add("forecast", forecast(forecast, forecastLines)));
        summary.goal().ifPresent(goal -> {
            json.add("goal", goal(goal));
            addList(
                    json,
                    "curve",
                    goal.curve(),
                    point -> object(SummaryFigures.point(point)).add("price", point.price()));
            addList(
                    json,
                    "worstServed",
                    summary.worstServed().stream().limit(WORST_LISTED).toList(),
                    SummaryJson::served);
        });
        addList(json, "groups", summary.groups(), part -> subtotal("group", part));
        addList(json, "abcClasses", summary.abcClasses(), part -> subtotal("class", part));
        summary.purchasesNow()
                .ifPresent(now -> json.add("purchasesNow", now.value()).add("purchases", purchases(now)));
        summary.excessValue().ifPresent(value -> json.add("excessValue", value));
        addList(
                json,
                "suppliers",
                summary.supplierSavings(),
                saving -> named("supplier", saving.supplier()).addAll(object(SummaryFigures.supplier(saving))));
        addList(
                json,
                "supplierOrders",
                summary.supplierOrders(),
                order -> named("supplier", order.supplier())
                        .add("sendNow", order.sendNow())
                        .add("reason", order.reason())
                        .addAll(object(SupplierSection.figures(order))));
        json.add("toReview", summary.rowsToReview());
        addList(
                json,
                "reviews",
                summary.toReview().stream().limit(WORST_LISTED).toList(),
                item -> served(item).add("review", item.review()));
        if (summary.overriddenRows() > 0) {
            json.add(
                    "overrides",
                    JSON.createObjectBuilder()
                            .add("rows", summary.overriddenRows())
                            .add("costPerYear", summary.overridesCostPerYear()));
        }
        JsonObjectBuilder notes = JSON.createObjectBuilder();
        summary.causes().forEach((cause, count) -> notes.add(cause.key(), count));
        return json.add("notes", notes)
                .add("assumptions", JSON.createArrayBuilder(summary.assumptions()))
                .add("warnings", JSON.createArrayBuilder(summary.warnings()))
                .build();
    }

    private static void addFillRates(JsonObjectBuilder json, String key, Function<Weighing, OptionalDouble> fillRate) {
        fillRate.apply(Weighing.UNITS).ifPresent(share -> json.add(key, share));
        fillRate.apply(Weighing.VALUE).ifPresent(share -> json.add(key + "ByValue", share));
        fillRate.apply(Weighing.CUSTOMERS).ifPresent(share -> json.add(key + "ByCustomers", share));
    }

    private static JsonObjectBuilder totals(Totals totals) {
        return object(SummaryFigures.promised(totals)).addAll(object(SummaryFigures.replayed(totals)));
    }

    private static JsonObjectBuilder comparison(PlanSummary.Comparison both) {
        return JSON.createObjectBuilder().add("today", totals(both.today())).add("proposed", totals(both.proposed()));
    }

    private static JsonObjectBuilder subtotal(String key, PlanSummary.Subtotal part) {
        JsonObjectBuilder json = named(key, part.name()).addAll(totals(part.proposed()));
        part.comparison().ifPresent(both -> json.add("comparison", comparison(both)));
        return json;
    }

    private static JsonObjectBuilder holdout(PlanSummary.Holdout holdout) {
        return JSON.createObjectBuilder()
                .add("periods", holdout.periods())
                .add("unitsDemanded", holdout.unitsDemanded())
                .add("unitsWithoutPolicy", holdout.unitsWithoutPolicy());
    }

    private static JsonObjectBuilder purchases(PlanSummary.Purchases purchases) {
        return JSON.createObjectBuilder()
                .add("valueUnderToday", purchases.valueUnderToday())
                .add("itemsWithPosition", purchases.itemsWithPosition())
                .add("itemsToOrder", purchases.itemsToOrder())
                .add("itemsEstimated", purchases.itemsEstimated());
    }

    private static JsonObjectBuilder forecast(ForecastSummary forecast, List<String> lines) {
        JsonObjectBuilder json = named("kind", forecast.forecast().kind().name().toLowerCase(Locale.ROOT))
                .add("borrows", forecast.borrows())
                .add("seasonal", forecast.isSeasonal())
                .add("description", JSON.createArrayBuilder(lines));
        forecast.forecast().history().ifPresent(periods -> json.add("history", periods));
        forecast.forecast().replan().ifPresent(periods -> json.add("replan", periods));
        json.add("id", forecast.forecast().id());
        forecast.errorOverCalibrated().ifPresent(ratio -> json.add("errorOverCalibrated", ratio));
        forecast.halfLifeDays().ifPresent(days -> json.add("halfLifeDays", days));
        forecast.tuning().ifPresent(tuning -> {
            JsonObjectBuilder all =
                    object(SummaryFigures.tuning(tuning.promised(), tuning.delivered(), tuning.items()));
            addList(all.add("periods", tuning.periods()), "segments", tuning.segments(), SummaryJson::segment);
            json.add("tuning", all);
        });
        return json;
    }

    private static JsonObjectBuilder segment(ForecastSummary.Segment segment) {
        return named("segment", segment.name())
                .addAll(object(SummaryFigures.tuning(segment.promised(), segment.delivered(), segment.items())))
                .add("spread", segment.spread());
    }

    private static JsonObjectBuilder goal(GoalOutcome goal) {
        JsonObjectBuilder json = named("weigh", goal.weighing().id());
        goal.budget().ifPresent(money -> json.add("budget", money));
        json.add("gapPerYear", goal.gapPerYear()).add("gapShare", goal.gapShare());
        json.add("boundProven", goal.isBoundProven()).add("curveSampled", goal.isCurveSampled());
        addList(json, "fillRates", goal.fillRates(), rate -> {
            JsonObjectBuilder entry =
                    rate.group().isEmpty() ? JSON.createObjectBuilder() : named("group", rate.group());
            return entry.addAll(object(SummaryFigures.goal(rate))).add("price", rate.price());
        });
        return json;
    }

    private static JsonObjectBuilder served(ItemPlan item) {
        JsonObjectBuilder json = named("sku", item.sku()).add("line", item.line());
        if (!item.location().isEmpty()) {
            json.add("location", item.location());
        }
        return json.addAll(object(Figure.select(SummaryFigures.item(item), "fillRate", "currentFillRate")));
    }

    private static JsonObjectBuilder named(String key, String name) {
        return JSON.createObjectBuilder().add(key, name);
    }

    private static JsonObjectBuilder object(List<Figure> figures) {
        JsonObjectBuilder json = JSON.createObjectBuilder();
        for (Figure figure : figures.stream().filter(Figure::isKnown).toList()) {
            if (figure.unit() == Unit.COUNT || figure.unit() == Unit.UNITS) {
                json.add(figure.key(), Math.round(figure.value()));
            } else {
                json.add(figure.key(), figure.value());
            }
        }
        return json;
    }

    private static <T> void addList(
            JsonObjectBuilder json, String key, List<T> entries, Function<T, JsonObjectBuilder> object) {
        if (!entries.isEmpty()) {
            json.add(key, JSON.createArrayBuilder(entries.stream().map(object).toList()));
        }
    }
}
