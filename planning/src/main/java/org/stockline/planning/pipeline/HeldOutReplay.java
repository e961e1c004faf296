package org.stockline.planning.pipeline;

import static org.stockline.planning.units.Days.YEAR;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.replay.Replay;
import org.stockline.planning.replay.ReplayResult;
import org.stockline.planning.summary.Replayed;

/** Runs one item's held-out periods through its policies. Today's and the proposed one meet the same customers. */
record HeldOutReplay(Replay replay) {
    /** A proposal's replay and, if it orders by its projected stock, that of its levels. */
    record Renewed(@Nullable Replayed proposed, @Nullable Replayed byLevels) {}

    HeldOutReplay(DemandHistory history, int holdout, long seed) {
        this(Replay.of(history, holdout, seed));
    }

    double demanded() {
        return replay.demanded();
    }

    /** Replays one rule throughout. */
    Replayed run(PolicyMenu menu, PolicyOption option, OrderRule rule) {
        return figures(replay.inSets(menu.sets().size()).run(menu.scenario(), rule), menu, option, option.fillRate());
    }

    /** Replays a proposal with its renewals, by its levels and by any projection. */
    Renewed runRenewed(List<Renewal> renewals, @Nullable ItemProjection projection) {
        Replayed levels = run(renewals, each -> new Replay.Stage(each.from(), each.rule()));
        return projection == null
                ? new Renewed(levels, null)
                : new Renewed(
                        run(
                                renewals,
                                each -> new Replay.Stage(
                                        each.from(), each.rule(), projection.replayed(each.from(), each.to(), true))),
                        levels);
    }

    private Replayed run(List<Renewal> renewals, Function<Renewal, Replay.Stage> stage) {
        PolicyMenu menu = renewals.get(0).menu();
        ReplayResult result = replay.inSets(menu.sets().size())
                .run(menu.scenario(), renewals.stream().map(stage).toList());
        return figures(result, menu, renewals.get(0).option(), Renewal.promised(renewals));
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
