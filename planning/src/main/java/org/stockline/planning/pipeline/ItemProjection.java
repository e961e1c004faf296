package org.stockline.planning.pipeline;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.engine.ordering.DemandProfile;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.ProjectedOrdering;
import org.stockline.planning.purchase.ProjectedOrder;
import org.stockline.planning.replay.ReviewRule;

/** Joins an item's projected ordering with its forecasts, for today's order and for the replay. */
record ItemProjection(PolicyMenu menu, Policy levels, double penalty, Forecaster forecaster) {
    /** Ten years; beyond that, demand is taken to be the mean of those days. */
    private static final int MOST_DAYS = 3650;

    /** Returns the projection of an item that is to order by it, or else null. */
    static @Nullable ItemProjection of(ItemPlanner planner, PolicyMenu menu, ItemPlanner.Decision decision) {
        Policy levels = decision.chosen().policy();
        return planner.settings().ordering == Ordering.PROJECTED
                        && !decision.isHeld()
                        && ProjectedOrdering.suits(menu, levels)
                ? new ItemProjection(
                        menu, levels, planner.penalty(menu), planner.search().forecaster())
                : null;
    }

    /** Returns today's order; null if the stock is not known. */
    @Nullable
    ProjectedOrder today() {
        Item item = menu.item();
        return item.onHand().isEmpty() ? null : ProjectedOrder.of(item, forecast(firstPlanned(), 0));
    }

    /** Returns the first period that the plan does not know. */
    int firstPlanned() {
        return forecaster.firstPlanned(menu.item());
    }

    /** Returns the forecast from a period on, as factors on a demand, for the orders of so many days. */
    DemandProfile profile(int period, double daysOfOrders, double perDay) {
        int days = (int) Math.min(MOST_DAYS, Math.ceil(daysOfOrders + ProjectedOrdering.daysAhead(menu, levels)));
        return ItemDemand.path(menu.item(), forecaster, period, days)
                .map(path -> DemandProfile.of(
                        1,
                        IntStream.range(0, days)
                                .mapToDouble(day -> path.units(day) / perDay)
                                .toArray()))
                .orElse(DemandProfile.FLAT);
    }

    /** Returns the rule of the held-out periods {@code from} up to {@code to}, which knows only the periods before them. Many rules that run at once must not keep their tables. */
    ReviewRule replayed(int from, int to, boolean keepsTables) {
        Periods periods = menu.item().history().orElseThrow().periods();
        double start = periods.daysBefore(from);
        ProjectedOrdering ahead = forecast(from, periods.daysBefore(to) - start);
        return (day, stock, open) -> {
            long units = ahead.order(Math.max(0, day - start), stock, open);
            if (!keepsTables) {
                ahead.releaseTables();
            }
            return units;
        };
    }

    /** Where a forecast has no demand, that of the levels stays, as it does for them. */
    private ProjectedOrdering forecast(int period, double daysKept) {
        int days = (int) Math.min(MOST_DAYS, Math.ceil(daysKept + ProjectedOrdering.daysAhead(menu, levels)));
        boolean isRenewed = forecaster.forecast().replan().isPresent() && ItemDemand.isForecast(menu.item());
        return ItemDemand.path(menu.item(), forecaster, period, days)
                .map(path -> ProjectedOrdering.of(menu, levels, penalty, path.demand(), path.factors(), isRenewed))
                .orElseGet(() -> ProjectedOrdering.of(
                        menu, levels, penalty, menu.scenario().demand(), new double[0], isRenewed));
    }
}
