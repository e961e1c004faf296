package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.error.Message;
import org.stockline.api.error.Require;
import org.stockline.api.error.Setting;
import org.stockline.planning.allocation.Allocation;
import org.stockline.planning.allocation.GoalSegments;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.purchase.JointOrder;
import org.stockline.planning.review.Words;
import org.stockline.planning.summary.SummaryTotals;
import org.stockline.tables.cell.Texts;

/**
 * Puts into words what a finished plan rests on, and what its user should check.
 *
 * @param forecasts whether any item was planned from its history
 */
record SummaryWording(
        PlanSettings settings, SearchProgress search, SummaryTotals totals, PlanSummary summary, boolean forecasts) {

    /** A plugin with more than this times the calibrated forecast's error draws a warning. Equals differ by a few per cent. */
    private static final double MUCH_WORSE = 1.25;

    void finish() {
        totals.finish(
                summary.proposed().isPresent() ? search.allocation() : null,
                forecasts ? search.forecaster().summary() : null,
                search.suppliers().orders(),
                assumptions(),
                warnings());
    }

    private long proposals() {
        return summary.rows(Status.PLANNED) + summary.rows(Status.NOT_STOCKED);
    }

    private List<String> assumptions() {
        List<String> list = new ArrayList<>();
        ForecastSummary forecast = search.forecaster().summary();
        long waiting = totals.rowsWithBackorders();
        list.add(demandAssumed(forecast)
                + (summary.causes().containsKey(Cause.TREND) ? " unless a row's note gives a trend" : "")
                + ", and what the shelf cannot supply is "
                + (waiting == 0
                        ? "lost."
                        : waiting == proposals()
                                ? "backordered."
                                : "lost, or backordered on " + Texts.count(waiting, "row") + "."));
        list.add("Your system orders when stock plus open orders is "
                + (settings.trigger == Trigger.BELOW ? "below" : "at or below")
                + " min, in multiples of the order quantity.");
        list.add(
                settings.overlappingOrders
                        ? "Several orders may be open at once where that is cheaper."
                        : waiting == 0
                                ? "Proposals keep one order open at a time."
                                : "Proposals keep one order open at a time where sales are lost.");
        Goal goal = settings.goal;
        if (goal != null) {
            list.add(
                    "The goal counts " + goal.weighing().id() + ", times each item's importance. An item's own targets"
                            + " are still met. Costs and savings leave out the penalty on shortages that steers the plan to the goal.");
        }
        if (settings.impliesApproximation()
                && summary.proposed().map(Totals::approximateItems).orElse(0L) > 0) {
            list.add((goal == null ? "A calibrated forecast" : "A goal")
                    + " uses a formula in place of simulation, on the rows whose method is approximate.");
        }
        if (forecasts
                && forecast.forecast().kind() == Forecast.Kind.CALIBRATED
                && summary.comparison().isPresent()) {
            list.add(
                    "Today's policies are scored on the forecast, which knows only the history. If they were set with"
                            + " other knowledge, their fill rate may be too low; a replay of held-out periods is the fairer test.");
        }
        if (goal != null && settings.leadTimeSavings) {
            list.add("The savings from a better lead time are approximate under a goal, and tend to be too high.");
        }
        if (goal != null && forecasts && settings.rules().capsAtUse()) {
            list.add(Message.of(
                            "The goal raises no minimum above an item's whole recorded use, or two lead times' demand if that is more. ",
                            Setting.of("beyondHistory"),
                            " lifts that.")
                    .text(settings.wording));
        }
        summary.projectedOrders()
                .ifPresent(
                        orders -> list.add(
                                "Today's orders and the replay follow the projected stock on "
                                        + Texts.count(orders.items(), "row")
                                        + (orders.items() < proposals()
                                                ? "; the others have no review period, have backorders or an override, are held, unstocked or in a network, and follow their levels"
                                                : "")
                                        + ". The promised figures and any upload are those of the levels, and hold approximately for the projection."));
        if (!search.networkRows().isEmpty()) {
            addOnNetworks(list);
        }
        if (search.suppliers().orders().stream()
                .anyMatch(order -> order.decision().terms().joinsLines())) {
            list.add(
                    "Today is an ordering day for every supplier. The promised figures leave out what filling, cutting and"
                            + " waiting do to stock and service, which a replay shows. No cost per year includes a supplier's order_cost.");
        }
        if (settings.priceBreaks) {
            list.add(
                    "An item with price breaks also bears what it pays above its lowest price. Its stock is valued at unit_cost.");
        }
        if (Double.isFinite(settings.maxChange)) {
            list.add("No minimum moves from today's by more than " + Words.about(100 * settings.maxChange)
                    + "%, or one unit or set if that is more.");
        }
        if (settings.notStocking) {
            list.add("An item without a target of its own may go unstocked.");
        }
        if (settings.keepToday > 0) {
            list.add("Today's policy stays if it meets the item's limits and a change would gain less than "
                    + Require.show(settings.keepToday) + " a year"
                    + (goal == null ? "." : ", counting both cost and service."));
        }
        return list;
    }

    private String demandAssumed(ForecastSummary how) {
        if (forecasts && how.forecast().isPlugin()) {
            return "Demand follows the " + how.forecast().id() + " forecast";
        }
        return forecasts && how.isSeasonal() ? "Demand follows its seasons" : "Demand keeps its level";
    }

    private void addOnNetworks(List<String> list) {
        list.add(
                "A row with a source orders from that warehouse, which ships whole orders, first come, first served. Its lead"
                        + " time is the transport time, and its open orders have left the warehouse or are reserved there.");
        list.add(
                "Only end customers count as service. A warehouse's own demand must leave out its transfers; without any,"
                        + " its targets and costs of shortage do not apply.");
        if (totals.rowsWithBackorders() < proposals()) {
            list.add(
                    "A site that loses sales keeps one order open, unless its own limits rule that out. Where its orders overlap,"
                            + " as today's may, and the warehouse is often short, the promised fill rate is too high.");
        }
        if (settings.goal != null) {
            list.add("The curve of stock against service, and the distance to the cheapest plan, hold the warehouses'"
                    + " policies and the sites' order quantities as they are planned.");
        }
        if (settings.notStocking || settings.keepToday > 0 || settings.leadTimeSavings) {
            list.add(
                    "In a network no row goes unstocked to save money, no warehouse keeps today's policy because a change"
                            + " is worth little, and no saving from a better lead time is counted.");
        }
    }

    private boolean savesOrdersAtTheCostOfService(PlanSummary.Comparison both, Weighing weighing) {
        Totals today = both.today();
        Totals proposed = both.proposed();
        double leftAlone = summary.stockValueLeftAlone();
        return proposed.fillRate(weighing).orElse(1) < today.fillRate(weighing).orElse(0) - 0.005
                && proposed.stockValue().orElse(0) - leftAlone
                        >= 0.99 * (today.stockValue().orElse(0) - leftAlone)
                && proposed.ordersPerYear() < today.ordersPerYear();
    }

    private List<String> warnings() {
        List<Message> list = new ArrayList<>();
        if (totals.rowsWithMaxAtMin() > 0) {
            list.add(Message.of(
                    "current_min equals current_max on " + Texts.count(totals.rowsWithMaxAtMin(), "row")
                            + ", so your system probably orders only below its minimum. If so, every min written here"
                            + " is one unit too low: run again with ",
                    Setting.of("trigger", "below"),
                    "."));
        }
        if (proposals() > 0) {
            if (settings.goal != null && GoalSegments.isBudget(settings.goal)) {
                budgetWarnings(settings.goal).forEach(warning -> list.add(Message.of(warning)));
            }
            if (settings.keepToday > 0 && summary.comparison().isEmpty()) {
                list.add(Message.of("No row has a policy of today, so ", Setting.of("keepToday"), " had no effect."));
            }
            addOnSteering(list);
            if (settings.ordering == Ordering.PROJECTED
                    && summary.projectedOrders().isEmpty()) {
                list.add(
                        Message.of(
                                Setting.of("ordering", "projected"),
                                " had no effect. It is for stocked rows with lost sales and a review_days above 0, outside networks, without an override, and free to have several orders open."));
            }
            if (!forecasts && settings.forecast != null && !settings.forecast.equals(Forecast.plain())) {
                list.add(Message.of("No row is planned from a history, so the choice of forecast had no effect."));
            }
            if (forecasts) {
                addOnPlugin(search.forecaster().summary(), list);
            }
            if (forecasts && replanHadNoEffect()) {
                list.add(Message.of(
                        Setting.of("replan"),
                        " had no effect, since the forecast uses no seasons and is not tuned. To see its effect in a replay, give a longer ",
                        Setting.of("holdout"),
                        "."));
            }
            if (!settings.overlappingOrders && totals.rowsWithBackorders() == proposals()) {
                list.add(Message.of(
                        "Every planned row has backorders, so ",
                        Setting.of("overlappingOrders", "false"),
                        " had no effect."));
            }
        }
        search.suppliers().orders().forEach(order -> addOnSupplier(order.decision(), list));
        return list.stream().map(warning -> warning.text(settings.wording)).toList();
    }

    private static void addOnPlugin(ForecastSummary how, List<Message> list) {
        double ratio = how.errorOverCalibrated().orElse(1);
        if (ratio > MUCH_WORSE) {
            list.add(Message.of(
                    "In its trial, the " + how.forecast().id() + " forecast had " + Words.about(ratio)
                            + " times the error of the calibrated one. The safety stock is sized for that error, so the plan"
                            + " may hold far more stock than it needs. Give ",
                    Setting.of("forecast", "calibrated"),
                    ", or compare the two with ",
                    Setting.of("holdout", "PERIODS"),
                    "."));
        }
    }

    private static void addOnSupplier(JointOrder order, List<Message> list) {
        String supplier = Texts.quote(order.terms().supplier());
        if (order.verdict() == JointOrder.Verdict.IMPOSSIBLE) {
            list.add(
                    Message.of(
                            "Nothing is ordered from " + supplier
                                    + " although items are due, since no order was found that keeps"
                                    + " its terms and the items' limits. An order is filled with at most a year's demand, and not from rows that are marked for review or have an override. Check the terms, or order by hand."));
        }
        if (order.cycle().loadPerReview() > order.terms().capacity()) {
            list.add(Message.of("The items of " + supplier + " need a size of "
                    + Words.about(order.cycle().loadPerReview())
                    + " between two reviews, which is more than one order holds, so their promised service cannot be kept."
                    + " Raise capacity to that of several containers, or lower review_days."));
        }
    }

    private void addOnSteering(List<Message> list) {
        if (Double.isFinite(settings.maxChange)
                && summary.comparison().isEmpty()
                && !summary.causes().containsKey(Cause.TODAY_NOT_SCORED)) {
            list.add(Message.of("No row has a policy of today, so ", Setting.of("maxChange"), " had no effect."));
        }
        if (settings.beyondHistory
                && (settings.goal == null || !forecasts || !settings.rules().calibrated())) {
            list.add(Message.of(
                    Setting.of("beyondHistory"),
                    " had no effect, since only a goal with a calibrated forecast stops at an item's recorded use."));
        }
        if (settings.holdReview && summary.toReview().isEmpty()) {
            list.add(Message.of("No row is marked for review, so ", Setting.of("holdReview"), " had no effect."));
        }
        long held = summary.causes().getOrDefault(Cause.HELD_FOR_REVIEW, 0L);
        if (held > 0 && settings.goal != null) {
            list.add(Message.of(
                    "The goal's figures count the proposals of " + Texts.count(held, "row") + " that ",
                    Setting.of("holdReview"),
                    " holds at today's policy. As written, the plan promises "
                            + Words.percent(summary.proposed()
                                    .orElseThrow()
                                    .fillRate(settings.goal.weighing())
                                    .orElse(0))
                            + ". To meet the goal around them, give them keep_today in ",
                    Setting.of("overrides"),
                    "."));
        }
    }

    private boolean replanHadNoEffect() {
        ForecastSummary how = search.forecaster().summary();
        // A plugin is asked for the days until the renewal, and projected orders count on it where demand is uncertain.
        return !how.forecast().isPlugin()
                && (summary.projectedOrders().isEmpty() || how.forecast().kind() == Forecast.Kind.PLAIN)
                && !how.isSeasonal()
                && how.tuning().isEmpty()
                && settings.holdout <= how.forecast().replan().orElse(-1);
    }

    private List<String> budgetWarnings(Goal goal) {
        List<String> list = new ArrayList<>();
        Allocation allocation = search.allocation();
        if (allocation != null && allocation.isBudgetAmple()) {
            list.add("The budget is not all spent, because the items' limits allow no better service.");
        }
        long unscored = proposals()
                - summary.comparison().map(both -> both.today().items()).orElse(0L);
        if (goal.shareOfToday().isPresent() && unscored > 0) {
            list.add("Today's stock, and so the budget, leaves out " + Texts.count(unscored, "planned row")
                    + " without a policy of today that could be scored.");
        }
        if (summary.comparison()
                .filter(both -> savesOrdersAtTheCostOfService(both, goal.weighing()))
                .isPresent()) {
            list.add(
                    "The plan promises less than today's policies, on no less stock: at this order_cost it is cheaper"
                            + " to order less often. For more service from the budget, lower order_cost or cap max_cover_days.");
        }
        return list;
    }
}
