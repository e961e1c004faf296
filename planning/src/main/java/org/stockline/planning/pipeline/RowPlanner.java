package org.stockline.planning.pipeline;

import static org.stockline.planning.units.Days.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.Message;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.forecast.DemandBasis;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.note.Notes;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Status;
import org.stockline.planning.policy.BoundNotes;
import org.stockline.planning.policy.LeadTimeCosts;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyNotes;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.policy.TodaysPolicy;
import org.stockline.planning.purchase.Positions;
import org.stockline.planning.purchase.RunOutRisk;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.review.Reason;
import org.stockline.planning.review.Review;
import org.stockline.planning.summary.AbcRanking;
import org.stockline.planning.summary.PlannedItem;
import org.stockline.planning.summary.PolicyScore;
import org.stockline.planning.summary.Replayed;

/** Puts together one row of the plan: its policy, replays, position and notes. It is used once. */
final class RowPlanner {
    private final ItemPlanner planner;
    private final PlanSettings settings;
    private final SearchProgress search;
    private final StoredItem<?> stored;
    private final Item item;
    private final NetworkRow.Transfers transfers;
    private final PlannedItem.Label label;
    private final List<Remark> notes = new ArrayList<>();

    RowPlanner(ItemPlanner planner, StoredItem<?> stored, long line, NetworkRow.Transfers transfers) {
        this.planner = planner;
        this.settings = planner.settings();
        this.search = planner.search();
        this.stored = stored;
        this.item = stored.item();
        this.transfers = transfers;
        double delay = search.rowOf(item).place() instanceof Place.Site site && site.delay() != null
                ? site.delay().mean()
                : Double.NaN;
        this.label = new PlannedItem.Label(
                line,
                item.sku(),
                item.location(),
                item.supplier(),
                item.description(),
                item.group(),
                item.source().isEmpty()
                        ? PlannedItem.Transfer.NONE
                        : new PlannedItem.Transfer(item.source(), delay, transfers.shipNow()));
    }

    PlannedItem plan(boolean duplicate) {
        ItemDemand demand = null;
        HeldOutReplay replay = null;
        try {
            demand = stored.demand(search);
            if (settings.holdout > 0 && item.history().isPresent()) {
                replay = new HeldOutReplay(item.history().get(), settings.holdout, ItemDemand.seed(item));
            }
            if (duplicate) {
                notes.add(
                        Remark.of(Cause.DUPLICATE, "An earlier row is for the same item; each was planned by itself."));
            }
            addReadersRemarks(note -> note.kind() == ItemNote.Kind.REMARK);
            notes.addAll(demand.notes());
            notes.addAll(search.rowOf(item).notes());
            PlannedItem.Inputs inputs = inputs(demand, replay);
            PolicyMenu menu = planner.menu(stored, planner.placeOf(item));
            return menu == null
                    ? withoutDemand(demand.unitsLeft(), inputs)
                    : propose(menu, inputs, replaysWithOthers().proposed() == null && menu.isAlone() ? replay : null);
        } catch (ItemFailure failure) {
            return failed(inputs(demand, replay), failure.remark());
        } catch (StocklineException failure) {
            return failed(inputs(demand, replay), Remark.of(Cause.NO_POLICY, ItemFailure.messageOf(failure)));
        } finally {
            stored.releaseTables();
        }
    }

    private PlannedItem.Inputs inputs(@Nullable ItemDemand demand, @Nullable HeldOutReplay replay) {
        Demand customers = demand == null ? null : demand.demand();
        return new PlannedItem.Inputs(
                demand == null ? Double.NaN : demand.perDay(),
                customers == null ? Double.NaN : customers.meanBasket(),
                item.unitCost().orElse(Double.NaN),
                item.shortage(),
                replay == null ? Double.NaN : replay.demanded(),
                DemandBasis.of(demand));
    }

    private void addReadersRemarks(Predicate<ItemNote> which) {
        for (ItemNote note : item.notes()) {
            if (which.test(note)) {
                notes.add(new Remark(note.cause(), note.message()));
            }
        }
    }

    /** An error's note is about that alone. */
    private PlannedItem failed(PlannedItem.Inputs inputs, Remark why) {
        return new PlannedItem(
                label,
                inputs,
                Status.ERROR,
                Notes.of(List.of(why), settings.wording),
                null,
                null,
                null,
                null,
                PlannedItem.Extras.of(LeftAlone.of(item, planner.rules()), null),
                PlannedItem.Advice.of("The row failed, so its policy stays as it is.", Review.NONE));
    }

    private PlannedItem withoutDemand(double unitsLeft, PlannedItem.Inputs inputs) {
        Optional<IdlePolicy> idle = IdlePolicy.of(item, planner.rules());
        TodaysPolicy today = TodaysPolicy.of(item, planner.rules());
        boolean keepsToday = item.override().filter(PolicyOverride::keepsToday).isPresent();
        Policy kept = keepsToday ? today.policy() : null;
        Policy policy = kept != null ? kept : idle.map(IdlePolicy::policy).orElse(PolicyOption.NO_STOCK);
        StockPosition position = Positions.withoutDemand(
                item, policy, kept != null ? today.rule() : OrderRule.of(policy), transfers.owed(), unitsLeft);
        position = search.suppliers().bought(item, position, notes);
        Review review = Review.withoutDemand(
                item, position == null ? 0 : (double) position.excessUnits(), planner.matters(item));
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
                PlannedItem.Extras.of(
                        LeftAlone.of(item, planner.rules()),
                        position != null && position.orderNow() > 0
                                ? Positions.firstOrder(item, today, position)
                                : null),
                new PlannedItem.Advice(
                        "No demand is expected, so the policy stays as it is.", review, keepsToday ? 0 : Double.NaN));
    }

    private @Nullable AbcClass abcClass(PlannedItem.Inputs inputs) {
        AbcRanking.Limits limits = search.abc();
        return limits == null ? null : limits.classOf(inputs.demandPerDay() * YEAR, inputs.unitCost());
    }

    /** The replay is null unless the row is replayed by itself. */
    private PlannedItem propose(PolicyMenu menu, PlannedItem.Inputs inputs, @Nullable HeldOutReplay replay) {
        ItemPlanner.Decision decision = planner.decide(menu);
        PolicyOption chosen = decision.chosen();
        NetworkRow.Replays withOthers = replaysWithOthers();
        boolean keepsToday = decision.isHeld() && menu.todayIfScored().isPresent();
        addRemarksOnPolicy(menu, decision, keepsToday);

        ItemProjection projection = ItemProjection.of(planner, menu, decision);
        HeldOutReplay.Renewed replayed = replay == null
                ? new HeldOutReplay.Renewed(
                        withOthers.proposed(), search.suppliers().rowOf(item).byLevels())
                : replay.runRenewed(Renewal.of(planner, stored, menu, decision), projection);
        PolicyScore today = menu.asToday()
                .map(todays -> scoreToday(todays, chosen, replay, withOthers.today()))
                .orElse(null);
        StockPosition position = Positions.of(
                menu,
                chosen.policy(),
                decision.rule(),
                projection == null ? null : projection.today(),
                transfers.owed(),
                ordersNow -> stored.risk(menu, ordersNow),
                notes);
        position = bought(menu, position);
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
                        settings.leadTimeSavings ? LeadTimeCosts.of(menu, chosen, planner.penalty(menu)) : null,
                        projection == null ? null : new PlannedItem.Projection(replayed.byLevels())),
                new PlannedItem.Advice(
                        Reason.of(menu, chosen, keepsToday) + Reason.ofOrder(position),
                        decision.review(),
                        overrideCost(menu, chosen)));
    }

    /** Returns the position under the supplier's terms. An order that they add or hold back moves the next delivery, and so the risk. */
    private @Nullable StockPosition bought(PolicyMenu menu, @Nullable StockPosition own) {
        StockPosition bought = search.suppliers().bought(item, own, notes);
        if (own == null
                || bought == null
                || !menu.isAlone()
                || Double.isNaN(own.risk())
                || (own.orderNow() > 0) == (bought.orderNow() > 0)) {
            return bought;
        }
        RunOutRisk risk = bought.orderNow() == 0 && item.openOrders().isEmpty()
                ? RunOutRisk.afterWaiting(menu, search.suppliers().daysToNextOrder(item))
                : RunOutRisk.of(menu, bought.orderNow() > 0);
        risk.remarks().stream()
                .filter(remark -> remark.cause() == Cause.UNCERTAIN)
                .forEach(notes::add);
        return bought.withRisk(risk.probability());
    }

    private void addRemarksOnPolicy(PolicyMenu menu, ItemPlanner.Decision decision, boolean keepsToday) {
        if (decision.isHeld()) {
            notes.add(Remark.of(
                    Cause.HELD_FOR_REVIEW,
                    keepsToday
                            ? "Today's policy is held; the proposal was min "
                                    + PolicyScore.of(menu, decision.proposal(), null)
                                            .min() + " and orders of "
                                    + decision.proposal().policy().orderQuantity() + "."
                            : "The proposal is held: the upload and the orders leave it out."));
        } else if (settings.holdReview && decision.review().isDue()) {
            notes.add(Remark.of(Cause.LIMITS_CONFLICT, "The row was not held for review, since it has an override."));
        }
        // The reader's remarks on today's policy stand last, where the planner's own do.
        Predicate<ItemNote> onTerms = note -> note.kind() == ItemNote.Kind.REMARK_IF_DEMAND;
        addReadersRemarks(onTerms.and(note -> note.cause() != Cause.TODAY_NOT_SCORED));
        PolicyNotes.explain(menu, decision.chosen(), notes);
        addReadersRemarks(onTerms.and(note -> note.cause() == Cause.TODAY_NOT_SCORED));
    }

    /** Returns the row's part in the replays of its supplier's items, or else of its network. */
    private NetworkRow.Replays replaysWithOthers() {
        NetworkRow.Replays bySupplier = search.suppliers().rowOf(item).replays();
        return bySupplier.proposed() != null ? bySupplier : search.rowOf(item).replays();
    }

    /** Returns what the item would save without its override, at the goal's penalty; NaN if it has none to compare. */
    private double overrideCost(PolicyMenu menu, PolicyOption chosen) {
        if (menu.item().override().isEmpty() || menu.place() instanceof Place.Warehouse) {
            return Double.NaN;
        }
        try {
            PolicyMenu free = menu.withoutOverride();
            // An override can turn sets off, so both policies are scored as the free item would be.
            return free.excessCost(
                    free.evaluate(chosen.policy()), free.best(planner.penalty(menu)), planner.penalty(menu));
        } catch (ItemFailure | StocklineException noPolicy) {
            return Double.NaN;
        }
    }

    private @Nullable PolicyScore scoreToday(
            PolicyMenu menu, PolicyOption chosen, @Nullable HeldOutReplay replay, @Nullable Replayed withOthers) {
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
