package org.stockline.planning.pipeline;

import static org.stockline.planning.units.Days.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.allocation.Allocation;
import org.stockline.planning.allocation.GoalItem;
import org.stockline.planning.allocation.GoalSegments;
import org.stockline.planning.allocation.Round;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.forecast.DemandBasis;
import org.stockline.planning.forecast.DemandReasons;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.note.Notes;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.BoundNotes;
import org.stockline.planning.policy.ItemScenarios;
import org.stockline.planning.policy.LeadTimeCosts;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyNotes;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.policy.PolicyReasons;
import org.stockline.planning.policy.PolicyRules;
import org.stockline.planning.policy.TodaysPolicy;
import org.stockline.planning.purchase.Positions;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.review.Reason;
import org.stockline.planning.review.Review;
import org.stockline.planning.summary.AbcRanking;
import org.stockline.planning.summary.PlannedItem;
import org.stockline.planning.summary.PolicyScore;
import org.stockline.planning.summary.Replayed;

/** Takes one item through the stages, with what is known so far of the catalogue as a whole. Thread-safe. */
record ItemPlanner(PlanSettings settings, PolicyRules rules, SearchProgress search) {

    /** An item's proposal, and what it follows, which is today's policy while the proposal is held for review. */
    record Decision(PolicyOption proposal, Review review, boolean isHeld, PolicyOption chosen, OrderRule rule) {}

    ItemPlanner(PlanSettings settings, SearchProgress search) {
        this(settings, settings.rules(), search);
    }

    /** Adds the item to the totals of the round that is due. */
    void addTo(SearchProgress.Totals totals, StoredItem<?> stored) {
        Item item = stored.item();
        Round round = totals.goalRound();
        if (round != null) {
            round.addGroup(item.group());
        }
        boolean hasProposal = withDemand(stored, (demand, menu) -> {
            if (search.abc() == null) {
                totals.ranking().add(demand.perDay() * YEAR, item.unitCost().orElse(Double.NaN));
            }
            if (round != null && menu.isUnderGoal()) {
                round.add(goalItem(menu));
            }
        });
        if (round != null && !hasProposal) {
            round.addLeftAlone(LeftAlone.of(item, rules).stockValue());
        }
    }

    /** Finds the item's policies for every point of the goal's curve. */
    void explore(StoredItem<?> stored, Allocation allocation) {
        withDemand(stored, (demand, menu) -> {
            if (menu.isUnderGoal()) {
                allocation.explore(goalItem(menu));
            }
        });
    }

    /** Works on an item that has demand, and returns false if it has none or fails. */
    private boolean withDemand(StoredItem<?> stored, BiConsumer<ItemDemand, PolicyMenu> work) {
        try {
            ItemDemand demand = stored.demand(search.forecaster());
            PolicyMenu menu = menu(stored, placeOf(stored.item()));
            if (menu != null) {
                work.accept(demand, menu);
            }
            return menu != null;
        } catch (ItemFailure | StocklineException noPolicy) {
            // The item takes no part, and its plan will say why.
            return false;
        } finally {
            stored.releaseTables();
        }
    }

    /** Returns the reasons for the item's plan, as far as it has one. */
    ItemReasons reasons(StoredItem<?> stored) {
        PlannedItem plan = plan(stored, stored.item().line(), false);
        if (plan.demandPerDay().isEmpty()) {
            return new ItemReasons(plan, Optional.empty(), Optional.empty());
        }
        ItemDemand demand = stored.demand(search.forecaster());
        Place place = search.rowOf(stored.item()).place();
        Demand served = place.demand(demand.demand());
        Optional<PolicyReasons> policy = plan.proposed()
                .filter(proposed -> served != null)
                .map(proposed -> {
                    // A menu of its own, so that the tables which the reasons need are not kept.
                    PolicyMenu menu = new PolicyMenu(
                            search.suppliers().asPlanned(stored.item()),
                            Objects.requireNonNull(served),
                            rules,
                            isUnderGoal(stored.item()),
                            place);
                    PolicyOption proposal = choose(menu);
                    return PolicyReasons.of(
                            menu,
                            plan.causes().contains(Cause.HELD)
                                    ? menu.todayIfScored().orElse(proposal)
                                    : proposal,
                            penalty(menu));
                });
        return new ItemReasons(plan, Optional.of(DemandReasons.of(stored.item(), demand, settings.holdout)), policy);
    }

    /** Returns where the item stands, and fails with its network. */
    private Place placeOf(Item item) {
        NetworkRow row = search.rowOf(item);
        if (row.failure() != null) {
            throw new ItemFailure(row.failure().cause(), row.failure().message());
        }
        if (!settings.networks && !item.source().isEmpty()) {
            throw new ItemFailure(Cause.BAD_CELL, "The item has a source, which needs ", Setting.of("networks"), ".");
        }
        return row.place();
    }

    /** Returns the item's menu at a place; null if no demand reaches it there. */
    @Nullable
    PolicyMenu menu(StoredItem<?> stored, Place place) {
        Demand demand = place.demand(stored.demand(search.forecaster()).demand());
        if (demand == null) {
            return null;
        }
        PolicyMenu menu = stored.menu(
                search.suppliers().asPlanned(stored.item()), demand, rules, isUnderGoal(stored.item()), place);
        requireService(menu, settings.goal);
        return menu;
    }

    private boolean isUnderGoal(Item item) {
        return settings.goal != null && GoalSegments.covers(settings.goal, item.group());
    }

    /** Checks that something says how much service to buy, and can count the item. */
    private void requireService(PolicyMenu menu, @Nullable Goal goal) {
        Item item = menu.item();
        if (goal == null || !isUnderGoal(item)) {
            menu.customers().ifPresent(own -> ItemScenarios.requireOwnService(item, goal != null));
        } else if (item.unitCost().isEmpty() && (GoalSegments.isBudget(goal) || goal.weighing() == Weighing.VALUE)) {
            throw new ItemFailure(
                    Cause.BAD_CELL,
                    "unit_cost is blank, but the goal counts " + (GoalSegments.isBudget(goal) ? "stock" : "demand")
                            + " by its value. Fill it in.");
        }
    }

    private GoalItem goalItem(PolicyMenu menu) {
        return new GoalItem(menu, Objects.requireNonNull(settings.goal).weighing());
    }

    /** Returns the item's share of the allocation, or else its own best policy. */
    private PolicyOption choose(PolicyMenu menu) {
        Allocation allocation = search.allocation();
        return allocation != null && menu.isUnderGoal() ? allocation.choose(goalItem(menu)) : menu.best(0);
    }

    /** Returns the goal's penalty on a unit of this item that is short, or 0 if no goal is about it. */
    double penalty(PolicyMenu menu) {
        Allocation allocation = search.allocation();
        return allocation != null && menu.isUnderGoal() ? allocation.unitPenalty(goalItem(menu)) : 0;
    }

    /** Plans the item; whatever is wrong with it alone ends in its note. */
    PlannedItem plan(StoredItem<?> stored, long line, boolean duplicate) {
        return plan(stored, line, duplicate, search.rowOf(stored.item()).transfers());
    }

    /** The same, with other transfers than the search knows of. */
    PlannedItem plan(StoredItem<?> stored, long line, boolean duplicate, NetworkRow.Transfers transfers) {
        Item item = stored.item();
        NetworkRow row = search.rowOf(item);
        double delay = row.place() instanceof Place.Site site && site.delay() != null
                ? site.delay().mean()
                : Double.NaN;
        PlannedItem.Label label = new PlannedItem.Label(
                line,
                item.sku(),
                item.location(),
                item.supplier(),
                item.description(),
                item.group(),
                item.source().isEmpty()
                        ? PlannedItem.Transfer.NONE
                        : new PlannedItem.Transfer(item.source(), delay, transfers.shipNow()));
        ItemDemand demand = null;
        HeldOutReplay replay = null;
        try {
            demand = stored.demand(search.forecaster());
            if (settings.holdout > 0 && item.history().isPresent()) {
                replay = new HeldOutReplay(item.history().get(), settings.holdout, ItemDemand.seed(item));
            }
            List<Remark> notes = new ArrayList<>();
            if (duplicate) {
                notes.add(
                        Remark.of(Cause.DUPLICATE, "An earlier row is for the same item; each was planned by itself."));
            }
            addReadersRemarks(item, note -> note.kind() == ItemNote.Kind.REMARK, notes);
            notes.addAll(demand.notes());
            notes.addAll(row.notes());
            PlannedItem.Inputs inputs = inputs(item, demand, replay);
            PolicyMenu menu = menu(stored, placeOf(item));
            return menu == null
                    ? withoutDemand(item, transfers.owed(), demand.unitsLeft(), label, inputs, notes)
                    : propose(
                            stored,
                            menu,
                            label,
                            inputs,
                            replaysOf(item).proposed() == null && menu.isAlone() ? replay : null,
                            transfers,
                            notes);
        } catch (ItemFailure failure) {
            return failed(item, label, inputs(item, demand, replay), failure.remark());
        } catch (StocklineException failure) {
            return failed(
                    item,
                    label,
                    inputs(item, demand, replay),
                    Remark.of(Cause.NO_POLICY, ItemFailure.messageOf(failure)));
        } finally {
            stored.releaseTables();
        }
    }

    private static PlannedItem.Inputs inputs(Item item, @Nullable ItemDemand demand, @Nullable HeldOutReplay replay) {
        Demand customers = demand == null ? null : demand.demand();
        return new PlannedItem.Inputs(
                demand == null ? Double.NaN : demand.perDay(),
                customers == null ? Double.NaN : customers.meanBasket(),
                item.unitCost().orElse(Double.NaN),
                item.shortage(),
                replay == null ? Double.NaN : replay.demanded(),
                DemandBasis.of(demand));
    }

    private static void addReadersRemarks(Item item, Predicate<ItemNote> which, List<Remark> notes) {
        for (ItemNote note : item.notes()) {
            if (which.test(note)) {
                notes.add(new Remark(note.cause(), note.message()));
            }
        }
    }

    /** An error's note is about that alone. */
    private PlannedItem failed(Item item, PlannedItem.Label label, PlannedItem.Inputs inputs, Remark why) {
        Notes notes = Notes.of(List.of(why), settings.wording);
        return new PlannedItem(
                label,
                inputs,
                Status.ERROR,
                notes,
                null,
                null,
                null,
                null,
                PlannedItem.Extras.of(LeftAlone.of(item, rules)),
                PlannedItem.Advice.of("The row failed, so its policy stays as it is.", Review.NONE));
    }

    private PlannedItem withoutDemand(
            Item item,
            long owed,
            double unitsLeft,
            PlannedItem.Label label,
            PlannedItem.Inputs inputs,
            List<Remark> notes) {
        Optional<IdlePolicy> idle = IdlePolicy.of(item, rules);
        TodaysPolicy today = TodaysPolicy.of(item, rules);
        boolean keepsToday = item.override().filter(PolicyOverride::keepsToday).isPresent();
        Policy kept = keepsToday ? today.policy() : null;
        Policy policy = kept != null ? kept : idle.map(IdlePolicy::policy).orElse(PolicyOption.NO_STOCK);
        StockPosition position = Positions.withoutDemand(
                item, policy, kept != null ? today.rule() : OrderRule.of(policy), owed, unitsLeft);
        position = search.suppliers().bought(item, position, notes);
        Review review =
                Review.withoutDemand(item, position == null ? 0 : (double) position.excessUnits(), matters(item));
        BoundNotes.explainIdle(item, idle.map(IdlePolicy::policy).orElse(null), ItemDemand.hasEnded(item), notes);
        if (idle.isPresent()) {
            return idle.get()
                    .plan(label, inputs, abcClass(inputs), Notes.of(notes, settings.wording), position, review);
        }
        notes.add(Remark.of(
                Cause.NO_DEMAND,
                inputs.replayedDemand() > 0
                        ? "No demand before the held-out periods, so no policy is proposed."
                        : "No demand, so no policy is proposed."));
        return new PlannedItem(
                label,
                inputs,
                Status.NO_DEMAND,
                Notes.of(notes, settings.wording),
                null,
                null,
                abcClass(inputs),
                position,
                PlannedItem.Extras.of(LeftAlone.of(item, rules)),
                new PlannedItem.Advice(
                        "No demand is expected, so the policy stays as it is.", review, keepsToday ? 0 : Double.NaN));
    }

    /**
     * Stock is worth a review if it is large for the catalogue. Where that is not ranked, it is if
     * holding it for a year costs as much as an order.
     */
    private DoublePredicate matters(Item item) {
        AbcRanking.Limits limits = search.abc();
        double unitCost = item.unitCost().orElse(Double.NaN);
        Allocation allocation = search.allocation();
        // Without a policy of today, the whole of every item's stock is in question, so it takes more to stand out.
        double notable = allocation == null
                ? 0
                : allocation.notableValue() * (TodaysPolicy.of(item, rules).policy() == null ? 2 : 1);
        return units -> limits == null
                ? units * item.holdingCostPerYear() >= item.orderCost()
                : limits.isLarge(units, unitCost) && !(units * unitCost < notable);
    }

    private @Nullable AbcClass abcClass(PlannedItem.Inputs inputs) {
        AbcRanking.Limits limits = search.abc();
        return limits == null ? null : limits.classOf(inputs.demandPerDay() * YEAR, inputs.unitCost());
    }

    private PlannedItem propose(
            StoredItem<?> stored,
            PolicyMenu menu,
            PlannedItem.Label label,
            PlannedItem.Inputs inputs,
            @Nullable HeldOutReplay replay,
            NetworkRow.Transfers transfers,
            List<Remark> notes) {
        Decision decision = decide(menu);
        PolicyOption proposal = decision.proposal();
        Review review = decision.review();
        boolean isHeld = decision.isHeld();
        PolicyOption chosen = decision.chosen();
        NetworkRow.Replays withOthers = replaysOf(menu.item());
        boolean keepsToday = isHeld && menu.todayIfScored().isPresent();
        OrderRule rule = decision.rule();
        if (isHeld) {
            notes.add(Remark.of(
                    Cause.HELD,
                    keepsToday
                            ? "Today's policy is held; the proposal was min "
                                    + PolicyScore.of(menu, proposal, null).min() + " and orders of "
                                    + proposal.policy().orderQuantity() + "."
                            : "The proposal is held: the upload and the orders leave it out."));
        } else if (settings.holdReview && review.isDue()) {
            notes.add(Remark.of(Cause.LIMITS_CONFLICT, "The row was not held for review, since it has an override."));
        }
        // The reader's remarks on today's policy stand last, where the planner's own do.
        Predicate<ItemNote> onTerms = note -> note.kind() == ItemNote.Kind.REMARK_IF_DEMAND;
        addReadersRemarks(menu.item(), onTerms.and(note -> note.cause() != Cause.TODAY_NOT_SCORED), notes);
        PolicyNotes.explain(menu, chosen, notes);
        addReadersRemarks(menu.item(), onTerms.and(note -> note.cause() == Cause.TODAY_NOT_SCORED), notes);
        Forecaster forecaster = search.forecaster();
        ItemProjection projection = ItemProjection.of(this, menu, decision);
        HeldOutReplay.Renewed replayed = replay == null || keepsToday
                ? new HeldOutReplay.Renewed(
                        replay == null ? withOthers.proposed() : replay.run(menu, chosen, rule),
                        search.suppliers().rowOf(menu.item()).byLevels())
                : replay.runRenewed(
                        menu,
                        chosen,
                        forecaster,
                        stored.demand(forecaster).source(),
                        later -> renew(menu, later),
                        projection);
        PolicyScore today = menu.asToday()
                .map(todays -> scoreToday(todays, chosen, replay, withOthers.today(), notes))
                .orElse(null);
        StockPosition position = Positions.of(
                menu,
                chosen.policy(),
                rule,
                projection == null ? null : projection.today(),
                transfers.owed(),
                ordersNow -> stored.risk(menu, ordersNow),
                notes);
        position = search.suppliers().bought(menu.item(), position, notes);
        return new PlannedItem(
                label,
                inputs,
                menu.isNotStocked(chosen) ? Status.NOT_STOCKED : Status.PLANNED,
                Notes.of(notes, settings.wording),
                PolicyScore.of(menu, chosen, replayed.proposed()),
                today,
                abcClass(inputs),
                position,
                new PlannedItem.Extras(
                        menu.undelayed().leadTime().mean(),
                        LeftAlone.NONE,
                        menu.todaysPolicy().maxEqualsMin(),
                        Positions.firstOrder(menu, chosen, position, transfers.owedUnderToday()),
                        settings.leadTimeSavings ? LeadTimeCosts.of(menu, chosen, penalty(menu)) : null,
                        projection == null ? null : new PlannedItem.Projection(replayed.byLevels())),
                new PlannedItem.Advice(Reason.of(menu, chosen, keepsToday), review, overrideCost(menu, chosen)));
    }

    /** Returns the row's part in the replays of its supplier's items, or else of its network. */
    private NetworkRow.Replays replaysOf(Item item) {
        NetworkRow.Replays bySupplier = search.suppliers().rowOf(item).replays();
        return bySupplier.proposed() != null ? bySupplier : search.rowOf(item).replays();
    }

    Decision decide(PolicyMenu menu) {
        PolicyOption proposal = choose(menu);
        Review review = review(menu, proposal);
        boolean isHeld = isHeld(menu, review);
        PolicyOption chosen = isHeld ? menu.todayIfScored().orElse(proposal) : proposal;
        return new Decision(
                proposal, review, isHeld, chosen, isHeld ? menu.todaysPolicy().rule() : menu.ruleOf(chosen.policy()));
    }

    private Review review(PolicyMenu menu, PolicyOption proposal) {
        return Review.of(menu, proposal, (double) Positions.excess(menu, proposal.policy()), matters(menu.item()));
    }

    /** Returns whether the proposal is to wait until it is reviewed. */
    private boolean isHeld(PolicyMenu menu, Review review) {
        return settings.holdReview && review.isDue() && menu.item().override().isEmpty();
    }

    /** Returns what the item would save without its override, at the goal's penalty; NaN if it has none to compare. */
    private double overrideCost(PolicyMenu menu, PolicyOption chosen) {
        if (menu.item().override().isEmpty() || menu.place() instanceof Place.Warehouse) {
            return Double.NaN;
        }
        try {
            PolicyMenu free = menu.withoutOverride();
            // An override can turn sets off, so both policies are scored as the free item would be.
            return free.excessCost(free.evaluate(chosen.policy()), free.best(penalty(menu)), penalty(menu));
        } catch (ItemFailure | StocklineException noPolicy) {
            return Double.NaN;
        }
    }

    /** Returns the best policy at the goal's penalty, for a later forecast that the allocation has not counted. */
    private @Nullable PolicyOption renew(PolicyMenu first, Demand later) {
        try {
            PolicyMenu menu = new PolicyMenu(first.item(), later, rules, first.isUnderGoal(), first.place());
            return menu.best(penalty(menu));
        } catch (ItemFailure | StocklineException noPolicy) {
            return null;
        }
    }

    private static @Nullable PolicyScore scoreToday(
            PolicyMenu menu,
            PolicyOption chosen,
            @Nullable HeldOutReplay replay,
            @Nullable Replayed withOthers,
            List<Remark> notes) {
        TodaysPolicy policy = menu.todaysPolicy();
        Message flaw = policy.flaw();
        try {
            // The same policy has the same figures, so that it saves exactly nothing.
            PolicyOption today = menu.isAlone() && chosen.policy().equals(policy.policy())
                    ? chosen
                    : menu.today().orElse(null);
            if (today != null) {
                return PolicyScore.of(
                        menu, today, replay == null ? withOthers : replay.run(menu, today, policy.rule()));
            }
        } catch (StocklineException failure) {
            flaw = ItemFailure.messageOf(failure);
        }
        if (flaw != null) {
            notes.add(Remark.of(Cause.TODAY_NOT_SCORED, "Today's policy was not scored: ", flaw));
        }
        return null;
    }
}
