package org.stockline.planning.pipeline;

import static org.stockline.planning.units.Days.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.ForecastItem;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.replay.Replay;
import org.stockline.planning.replay.ReplayResult;
import org.stockline.planning.summary.Replayed;

/** Runs one item's held-out periods through its policies. Today's and the proposed one meet the same customers. */
record HeldOutReplay(DemandHistory history, int holdout, Replay replay) {
    /** A proposal's replay and, if it orders by its projected stock, that of its levels. */
    record Renewed(@Nullable Replayed proposed, @Nullable Replayed byLevels) {}

    HeldOutReplay(DemandHistory history, int holdout, long seed) {
        this(history, holdout, Replay.of(history, holdout, seed));
    }

    double demanded() {
        return replay.demanded();
    }

    /** Replays one rule throughout. */
    Replayed run(PolicyMenu menu, PolicyOption option, OrderRule rule) {
        return figures(replay.inSets(menu.sets().size()).run(menu.scenario(), rule), menu, option, option.fillRate());
    }

    /**
     * Replays a proposal that is renewed as often as the forecast says. Where a later forecast has no demand or no
     * policy, the one before it stays.
     *
     * @param source null if the item is not planned from its history
     * @param replan returns the policy for a later demand, or null
     */
    Renewed runRenewed(
            PolicyMenu menu,
            PolicyOption first,
            Forecaster forecaster,
            @Nullable ForecastItem source,
            Function<Demand, @Nullable PolicyOption> replan,
            @Nullable ItemProjection projection) {
        int[] renewals = source == null ? new int[0] : forecaster.replans(history);
        Periods periods = history.periods();
        List<Replay.Stage> byLevels = new ArrayList<>();
        List<Replay.Stage> projected = new ArrayList<>();
        PolicyOption option = first;
        double perDay = menu.scenario().demand().unitRate();
        double expected = 0;
        double promised = 0;
        for (int stage = 0; stage <= renewals.length; stage++) {
            int from = stage == 0 ? periods.count() - holdout : renewals[stage - 1];
            int to = stage == renewals.length ? periods.count() : renewals[stage];
            Demand later = source == null || stage == 0
                    ? null
                    : forecaster.forecastAt(source, from).demand().orElse(null);
            PolicyOption renewed = later == null ? null : replan.apply(later);
            if (later != null && renewed != null) {
                option = renewed;
                perDay = later.unitRate();
            }
            OrderRule rule = menu.ruleOf(option.policy());
            byLevels.add(new Replay.Stage(from, rule));
            if (projection != null) {
                projected.add(new Replay.Stage(from, rule, projection.replayed(from, to)));
            }
            double units = perDay * (periods.daysBefore(to) - periods.daysBefore(from));
            expected += units;
            promised += units * option.fillRate();
        }
        Replay customers = replay.inSets(menu.sets().size());
        double promise = renewals.length == 0 ? first.fillRate() : promised / expected;
        Replayed levels = figures(customers.run(menu.scenario(), byLevels), menu, first, promise);
        return projection == null
                ? new Renewed(levels, null)
                : new Renewed(figures(customers.run(menu.scenario(), projected), menu, first, promise), levels);
    }

    static Replayed figures(ReplayResult replayed, PolicyMenu menu, PolicyOption option, double promised) {
        double expected =
                replayed.days() * menu.customers().map(Demand::unitRate).orElse(0.0);
        // Without a shelf all cost is for the units lost, so it goes with the demand.
        double cost = replayed.days() == 0
                ? Double.NaN
                : menu.losesAll(option.policy())
                        ? option.cost() * replayed.demanded() / expected
                        : replayed.costPerDay(menu.result(option.policy())) * YEAR;
        return new Replayed(
                replayed.demanded(),
                replayed.served(),
                replayed.customers(),
                replayed.customersServed(),
                replayed.meanStock(),
                cost,
                promised,
                expected);
    }
}
