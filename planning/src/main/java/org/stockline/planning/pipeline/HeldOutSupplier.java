package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.ordering.DemandProfile;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.planning.purchase.JointOrder;
import org.stockline.planning.purchase.JointOrderRule;
import org.stockline.planning.purchase.LineCosts;
import org.stockline.planning.purchase.LineTerms;
import org.stockline.planning.purchase.OrderCycle;
import org.stockline.planning.purchase.SupplierLine;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.replay.Replay;
import org.stockline.planning.replay.ReplayResult;
import org.stockline.planning.replay.SupplierReplay;
import org.stockline.planning.summary.Replayed;

/** Runs one supplier's held-out periods through the proposed policies and today's, both under its terms. */
record HeldOutSupplier(SupplierTerms terms, OrderCycle cycle, int holdout) {
    /** The items order together for this many cycles, and at least this many days, before they are scored. */
    private static final int WARM_UP_CYCLES = 4;

    private static final int WARM_UP_DAYS = 90;

    /** How an item orders in the periods {@code from} up to {@code to}. */
    record Stage(int from, int to, OrderRule rule, LineCosts costs) {}

    /** A policy with its renewals, and the fill rate that they promise. */
    record Followed(PolicyOption option, double promised, List<Stage> stages) {
        static Followed of(List<Renewal> renewals, OrderCycle cycle) {
            return new Followed(
                    renewals.get(0).option(),
                    Renewal.promised(renewals),
                    renewals.stream()
                            .map(each -> new Stage(
                                    each.from(),
                                    each.to(),
                                    each.rule(),
                                    LineCosts.of(each.menu(), each.option().policy(), cycle.days())))
                            .toList());
        }
    }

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
        return new Member(
                menu,
                history,
                limits,
                Followed.of(Renewal.of(planner, stored, menu, decision), cycle),
                menu.todayIfScored()
                        .map(today -> Followed.of(
                                Renewal.never(menu, today, menu.todaysPolicy().rule(), planner.settings().holdout),
                                cycle))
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
        return HeldOutReplay.figures(result, menu, policy.option, policy.promised);
    }

    private SupplierReplay.Outcome run(List<Member> members, Function<Member, Followed> policies, boolean projects) {
        // The histories of one table share their periods.
        Periods periods = members.get(0).history.periods();
        List<Run> runs = members.stream()
                .map(member -> new Run(member, policies.apply(member).stages, projects ? member.projection : null))
                .toList();
        double warmUp = Math.max(WARM_UP_DAYS, WARM_UP_CYCLES * cycle.days());
        JointOrderRule rule = new JointOrderRule(terms, cycle);
        SupplierReplay.Buyer buyer = (day, positions, due) -> {
            JointOrder order = rule.decide(IntStream.range(0, due.length)
                    .mapToObj(i -> runs.get(i).line(day, positions[i], due[i]))
                    .toList());
            return IntStream.range(0, due.length).mapToLong(order::orderNow).toArray();
        };
        return new SupplierReplay(
                        runs.stream().map(Run::replayed).toList(),
                        periods,
                        periods.count() - holdout,
                        cycle.reviewDays(),
                        warmUp,
                        buyer)
                .run();
    }

    /** One item in one replay. Only its present stage has a projection, since all items are in memory at once. */
    private final class Run {
        private final Member member;
        private final List<Stage> stages;
        private final @Nullable ItemProjection projection;
        private int present;
        private Replay.Stage ordering;
        private DemandProfile profile = DemandProfile.FLAT;

        Run(Member member, List<Stage> stages, @Nullable ItemProjection projection) {
            this.member = member;
            this.stages = stages;
            this.projection = projection;
            this.ordering = start(stages.get(0));
        }

        private Replay.Stage start(Stage stage) {
            if (projection == null) {
                return new Replay.Stage(stage.from, stage.rule);
            }
            Periods periods = member.history.periods();
            double days = periods.daysBefore(stage.to) - periods.daysBefore(stage.from) + cycle.days();
            profile = projection.profile(stage.from, days, stage.costs.perDay());
            return new Replay.Stage(stage.from, stage.rule, projection.replayed(stage.from, stage.to, false));
        }

        SupplierReplay.Member replayed() {
            long seed = ItemDemand.seed(member.menu.item());
            Replay customers = Replay.of(member.history, holdout, seed)
                    .inSets(member.menu.sets().size());
            return new SupplierReplay.Member(customers, member.menu.scenario(), this::orderingIn, seed);
        }

        private Replay.Stage orderingIn(int period) {
            while (period >= stages.get(present).to) {
                ordering = start(stages.get(++present));
            }
            return ordering;
        }

        SupplierLine line(double day, double position, long due) {
            Stage stage = stages.get(present);
            double days = day - member.history.periods().daysBefore(stage.from);
            return new SupplierLine(
                    member.limits, days < 0 ? stage.costs : stage.costs.with(profile.after(days)), position, due);
        }
    }
}
