package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.planning.purchase.JointOrderRule;
import org.stockline.planning.purchase.LineCosts;
import org.stockline.planning.purchase.LineTerms;
import org.stockline.planning.purchase.OrderCycle;
import org.stockline.planning.purchase.SupplierLine;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.replay.Replay;
import org.stockline.planning.replay.ReplayResult;
import org.stockline.planning.replay.ReviewRule;
import org.stockline.planning.replay.SupplierReplay;
import org.stockline.planning.summary.Replayed;

/** Runs one supplier's held-out periods through the proposed policies and today's, both under its terms. */
record HeldOutSupplier(SupplierTerms terms, OrderCycle cycle, int holdout) {
    /** The items order together for this many cycles, and at least this many days, before they are scored. */
    private static final int WARM_UP_CYCLES = 4;

    private static final int WARM_UP_DAYS = 90;

    /** A policy, and how it orders. */
    record Followed(PolicyOption option, OrderRule rule, LineCosts costs) {}

    /** One item; {@code today} is null if it has no such policy that can be scored, and {@code projection} if it orders by its levels. */
    record Member(
            PolicyMenu menu,
            DemandHistory history,
            LineTerms limits,
            Followed proposed,
            @Nullable Followed today,
            @Nullable ItemProjection projection) {}

    /** Each item's replays, and the number of orders under the proposed policies. */
    record Outcome(List<SupplierOrders.Row> items, long orders) {}

    /** Returns an item's part, or null if it is not replayed with its supplier's other items. */
    static @Nullable Member member(
            ItemPlanner planner,
            StoredItem<?> stored,
            PolicyMenu menu,
            ItemPlanner.Decision decision,
            LineTerms limits,
            OrderCycle cycle) {
        DemandHistory history = stored.item().history().orElse(null);
        if (planner.settings().holdout == 0 || history == null || !menu.isAlone()) {
            return null;
        }
        if (planner.search().forecaster().replans(history).length > 0) {
            throw InvalidInputException.ofSetting(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "replan",
                    "would renew the policies during the replay, which is not done for orders by supplier. Make it no shorter than ",
                    Setting.of("holdout"),
                    ", or leave it out.");
        }
        Function<PolicyOption, LineCosts> costs = option -> LineCosts.of(menu, option.policy(), cycle.days());
        return new Member(
                menu,
                history,
                limits,
                new Followed(decision.chosen(), decision.rule(), costs.apply(decision.chosen())),
                menu.todayIfScored()
                        .map(today -> new Followed(today, menu.todaysPolicy().rule(), costs.apply(today)))
                        .orElse(null),
                ItemProjection.of(planner, menu, decision));
    }

    /** In the replay of today's policies, an item without one follows its proposal. */
    Outcome replay(List<Member> members) {
        SupplierReplay.Outcome proposed = run(members, Member::proposed, true);
        SupplierReplay.Outcome byLevels = members.stream().allMatch(member -> member.projection == null)
                ? proposed
                : run(members, Member::proposed, false);
        SupplierReplay.Outcome today = members.stream().allMatch(member -> member.today == null)
                ? proposed
                : run(members, member -> Objects.requireNonNullElse(member.today, member.proposed), false);
        List<SupplierOrders.Row> items = new ArrayList<>();
        for (Member member : members) {
            int i = items.size();
            NetworkRow.Replays replays = new NetworkRow.Replays(
                    figures(proposed.items().get(i), member.menu, member.proposed),
                    member.today == null ? null : figures(today.items().get(i), member.menu, member.today));
            Replayed levels =
                    member.projection == null ? null : figures(byLevels.items().get(i), member.menu, member.proposed);
            items.add(new SupplierOrders.Row(0, null, replays, levels));
            member.menu.releaseTables();
        }
        return new Outcome(items, proposed.orders());
    }

    private static Replayed figures(ReplayResult result, PolicyMenu menu, Followed policy) {
        return HeldOutReplay.figures(result, menu, policy.option, policy.option.fillRate());
    }

    private SupplierReplay.Outcome run(List<Member> members, Function<Member, Followed> policies, boolean projects) {
        // The histories of one table share their periods.
        Periods periods = members.get(0).history.periods();
        List<SupplierReplay.Member> items = new ArrayList<>();
        for (Member member : members) {
            long seed = ItemDemand.seed(member.menu.item());
            Replay customers = Replay.of(member.history, holdout, seed)
                    .inSets(member.menu.sets().size());
            ReviewRule atReviews = projects && member.projection != null
                    ? member.projection.replayed(periods.count() - holdout, periods.count())
                    : null;
            items.add(new SupplierReplay.Member(
                    customers, member.menu.scenario(), policies.apply(member).rule, atReviews, seed));
        }
        JointOrderRule rule = new JointOrderRule(terms, cycle);
        double warmUp = Math.max(WARM_UP_DAYS, WARM_UP_CYCLES * cycle.days());
        return new SupplierReplay(
                        items, periods, periods.count() - holdout, cycle.reviewDays(), warmUp, (positions, due) -> {
                            List<SupplierLine> lines = IntStream.range(0, due.length)
                                    .mapToObj(i -> new SupplierLine(
                                            members.get(i).limits,
                                            policies.apply(members.get(i)).costs,
                                            positions[i],
                                            due[i]))
                                    .toList();
                            return IntStream.range(0, due.length)
                                    .mapToLong(rule.decide(lines)::orderNow)
                                    .toArray();
                        })
                .run();
    }
}
