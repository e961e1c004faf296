package org.stockline.planning.pipeline;

import static org.stockline.planning.review.Words.about;
import static org.stockline.planning.review.Words.percent;
import static org.stockline.planning.review.Words.units;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stockline.engine.result.Method;
import org.stockline.planning.forecast.DemandReasons;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.policy.PolicyReasons;
import org.stockline.planning.report.NameText;
import org.stockline.planning.summary.PlannedItem;
import org.stockline.tables.cell.Texts;

/** One item's reasons in a planner's words: a heading, and lines that each start with their topic. */
public record Explanation(String sku, String location, List<String> lines) {
    private static final int PERIODS_SHOWN = 12;

    public static Explanation of(ItemReasons reasons) {
        PlannedItem plan = reasons.plan();
        List<String> lines = new ArrayList<>(List.of("In short: " + plan.reason()));
        if (!plan.review().isEmpty()) {
            lines.add("To review: " + plan.review());
        }
        reasons.demand().ifPresent(demand -> addDemand(demand, lines));
        reasons.policy().ifPresent(policy -> lines.add(supply(policy.supply())));
        plan.today()
                .ifPresent(today -> lines.add(
                        "Today: " + figures(today) + costs(reasons.policy().map(PolicyReasons::todaysCosts))));
        plan.proposed()
                .ifPresent(proposed -> lines.add("Proposed: " + figures(proposed)
                        + costs(reasons.policy().map(PolicyReasons::costs))));
        reasons.policy().ifPresent(policy -> addChoice(policy, plan.proposed().orElseThrow(), lines));
        if (!plan.note().isEmpty()) {
            lines.add("Note: " + plan.note());
        }
        return new Explanation(plan.sku(), plan.location(), List.copyOf(lines));
    }

    private static void addDemand(DemandReasons demand, List<String> lines) {
        demand.history().ifPresent(history -> {
            lines.add("History: " + units(history.units()) + " in " + history.periodsWithDemand() + " of the "
                    + Texts.count(history.end() - history.first(), "period") + " that count, or "
                    + about(history.unitsPerDay()) + " a day. The latest: "
                    + IntStream.range(Math.max(history.first(), history.end() - PERIODS_SHOWN), history.end())
                            .mapToDouble(history.periods()::units)
                            .mapToObj(units -> Double.isNaN(units) ? "?" : about(units))
                            .collect(Collectors.joining(" "))
                    + ".");
        });
        demand.customers().ifPresent(customers -> {
            boolean isForecast = demand.history()
                    .filter(DemandReasons.History::isForecastFrom)
                    .isPresent();
            DoubleSummaryStatistics cases = customers.cases().stream()
                    .mapToDouble(one -> one.demand().unitRate())
                    .summaryStatistics();
            lines.add("Demand: " + (isForecast ? "forecast" : "given") + " at " + units(demand.perDay())
                    + " a day, taken "
                    + about(customers.meanBasket()) + " at a time"
                    + (customers.isUncertain()
                            ? "; the plan allows for " + about(cases.getMin()) + " to " + about(cases.getMax())
                                    + " a day."
                            : "."));
        });
    }

    private static String supply(PolicyReasons.Supply supply) {
        return "Supply: " + about(supply.leadTime().mean()) + " days on average"
                + (supply.reviewDays() > 0 ? ", and " + about(supply.reviewDays()) + " between reviews" : "")
                + ". Expect " + units(supply.meanUnits()) + " to be asked for in that time.";
    }

    private static String figures(PolicyFigures policy) {
        return "min " + policy.min() + ", max " + policy.max() + "; serves " + percent(policy.fillRate()) + ", holds "
                + units(policy.meanStock()) + " and costs " + about(policy.costPerYear()) + " a year"
                + (policy.method() == Method.EXACT ? "" : " (" + policy.method().id() + ")");
    }

    private static String costs(Optional<Map<String, Double>> parts) {
        return parts.filter(known -> !known.isEmpty())
                .map(known -> known.entrySet().stream()
                        .map(part ->
                                NameText.inWords(part.getKey()).toLowerCase(Locale.ROOT) + " " + about(part.getValue()))
                        .collect(Collectors.joining(", ", ": ", ".")))
                .orElse(".");
    }

    private static void addChoice(PolicyReasons reasons, PolicyFigures proposed, List<String> lines) {
        if (reasons.penalty() > 0) {
            lines.add("Goal: stock is added while it costs less than " + about(reasons.penalty())
                    + " for each further unit served.");
        }
        for (PolicyReasons.Binding binding : reasons.bindings()) {
            String what = binding instanceof PolicyReasons.Limit limit
                    ? limit.column()
                    : binding instanceof PolicyReasons.OneOrder ? "keeping one order open" : "keeping today's policy";
            lines.add("Limit: " + what
                    + (binding.saving().isPresent()
                            ? " costs " + about(binding.saving().getAsDouble()) + " a year."
                            : " decides the policy."));
        }
        for (PolicyReasons.Neighbour other : reasons.neighbours()) {
            long step = other.policy().reorderPoint() - proposed.policy().reorderPoint();
            lines.add("With "
                    + (step != 0
                            ? "min " + (proposed.min() + step)
                            : "orders of " + other.policy().orderQuantity())
                    + ": " + signed(100 * other.fillRate()) + " points of fill rate, " + signed(other.cost())
                    + " a year"
                    + (other.allowed() ? "." : "; a target, a limit or an override rules it out."));
        }
    }

    private static String signed(double change) {
        return (change > 0 ? "+" : "") + about(change);
    }
}
