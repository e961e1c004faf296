package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.replay.NetworkReplay;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.replay.Replay;
import org.stockline.planning.replay.ReplayResult;
import org.stockline.planning.summary.Replayed;

/** Runs one network's held-out periods through the proposed policies and today's, which meet the same customers. */
final class HeldOutNetwork {
    private record Followed(PolicyMenu menu, PolicyOption option, OrderRule rule) {}

    private HeldOutNetwork() {}

    /** Returns each member's part, and adds to its notes if there is none. A member without demand has no menu. */
    static List<NetworkRow.Replays> replay(
            ItemPlanner planner,
            List<StoredItem<?>> members,
            List<@Nullable PolicyMenu> menus,
            List<List<Remark>> notes) {
        int holdout = planner.settings().holdout;
        List<NetworkRow.Replays> replays =
                new ArrayList<>(Collections.nCopies(members.size(), NetworkRow.Replays.NONE));
        PolicyMenu warehouse = menus.get(0);
        if (holdout == 0 || warehouse == null || !(warehouse.place() instanceof Place.Warehouse)) {
            return replays;
        }
        List<PolicyMenu> planned = menus.stream().filter(Objects::nonNull).toList();
        List<Optional<Periods>> axes = planned.stream()
                .filter(menu -> menu.customers().isPresent())
                .map(menu -> menu.item().history().map(DemandHistory::periods))
                .distinct()
                .toList();
        if (axes.size() > 1 || axes.get(0).isEmpty()) {
            notes.forEach(row -> row.add(Remark.of(
                    Cause.MISSING_PERIODS,
                    "The network was not replayed: every row with demand needs a history of the same periods.")));
            return replays;
        }
        Periods periods = axes.get(0).orElseThrow();
        List<Replayed> proposed = run(planned, periods, holdout, menu -> {
            ItemPlanner.Decision decision = planner.decide(menu);
            return new Followed(menu, decision.chosen(), decision.rule());
        });
        List<Replayed> today = planned.stream()
                        .allMatch(menu -> menu.asToday()
                                .flatMap(PolicyMenu::todayIfScored)
                                .isPresent())
                ? run(planned, periods, holdout, menu -> {
                    PolicyMenu todays = menu.asToday().orElseThrow();
                    return new Followed(
                            todays,
                            todays.today().orElseThrow(),
                            menu.todaysPolicy().rule());
                })
                : null;
        for (int i = 0; i < planned.size(); i++) {
            replays.set(
                    menus.indexOf(planned.get(i)),
                    new NetworkRow.Replays(proposed.get(i), today == null ? null : today.get(i)));
        }
        return replays;
    }

    private static List<Replayed> run(
            List<PolicyMenu> menus, Periods periods, int holdout, Function<PolicyMenu, Followed> policies) {
        List<Followed> followed = menus.stream().map(policies).toList();
        List<NetworkReplay.Member> places = new ArrayList<>();
        for (Followed place : followed) {
            PolicyMenu menu = place.menu();
            long seed = ItemDemand.seed(menu.item());
            Replay customers = menu.customers().isEmpty()
                    ? null
                    : Replay.of(menu.item().history().orElseThrow(), holdout, seed);
            places.add(new NetworkReplay.Member(customers, menu.undelayed(), place.rule(), seed));
        }
        List<ReplayResult> results = new NetworkReplay(places, periods, periods.count() - holdout).run();
        List<Replayed> figures = new ArrayList<>();
        for (Followed place : followed) {
            figures.add(HeldOutReplay.figures(
                    results.get(figures.size()),
                    place.menu(),
                    place.option(),
                    place.option().fillRate()));
        }
        return figures;
    }
}
