package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.ForecastItem;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.replay.OrderRule;

/** The policy that a replay follows in the held-out periods {@code from} up to {@code to}, and the menu that it was chosen from. */
record Renewal(int from, int to, PolicyMenu menu, PolicyOption option, OrderRule rule) {
    /** Returns one policy for all held-out periods. */
    static List<Renewal> never(PolicyMenu menu, PolicyOption option, OrderRule rule, int holdout) {
        int end = periodsOf(menu).count();
        return List.of(new Renewal(end - holdout, end, menu, option, rule));
    }

    /**
     * Returns a proposal that is renewed as often as the forecast says, at the goal's penalty. Where a later forecast has no
     * demand or no policy, the one before it stays, and so does today's policy while it is held.
     */
    static List<Renewal> of(
            ItemPlanner planner, StoredItem<?> stored, PolicyMenu first, ItemPlanner.Decision decision) {
        Forecaster forecaster = planner.search().forecaster();
        if (decision.isHeld() && first.todayIfScored().isPresent()) {
            return never(first, decision.chosen(), decision.rule(), forecaster.holdout());
        }
        ForecastItem source = stored.demand(planner.search()).source();
        int[] replans = source == null
                ? new int[0]
                : forecaster.replans(first.item().history().orElseThrow());
        int end = periodsOf(first).count();
        PolicyMenu menu = first;
        PolicyOption option = decision.chosen();
        List<Renewal> all = new ArrayList<>();
        for (int stage = 0; stage <= replans.length; stage++) {
            int from = stage == 0 ? end - forecaster.holdout() : replans[stage - 1];
            Demand later = source == null || stage == 0
                    ? null
                    : forecaster.forecastAt(source, from).demand().orElse(null);
            if (later != null) {
                try {
                    PolicyMenu renewed =
                            new PolicyMenu(first.item(), later, planner.rules(), first.isUnderGoal(), first.place());
                    option = renewed.best(planner.penalty(renewed));
                    renewed.releaseTables();
                    menu = renewed;
                } catch (ItemFailure | StocklineException noPolicy) {
                    // The policy before it stays.
                }
            }
            all.add(new Renewal(
                    from, stage == replans.length ? end : replans[stage], menu, option, first.ruleOf(option.policy())));
        }
        return all;
    }

    /** Returns the fill rate that these policies promise, each weighed by the demand that it expects. */
    static double promised(List<Renewal> all) {
        if (all.size() == 1) {
            return all.get(0).option.fillRate();
        }
        double expected = 0;
        double promised = 0;
        for (Renewal each : all) {
            Periods periods = periodsOf(each.menu);
            double units = each.menu.scenario().demand().unitRate()
                    * (periods.daysBefore(each.to) - periods.daysBefore(each.from));
            expected += units;
            promised += units * each.option.fillRate();
        }
        return promised / expected;
    }

    private static Periods periodsOf(PolicyMenu menu) {
        return menu.item().history().orElseThrow().periods();
    }
}
