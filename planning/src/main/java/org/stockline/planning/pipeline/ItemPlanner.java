package org.stockline.planning.pipeline;

import static org.stockline.planning.units.Days.YEAR;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Setting;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.allocation.Allocation;
import org.stockline.planning.allocation.GoalItem;
import org.stockline.planning.allocation.GoalSegments;
import org.stockline.planning.allocation.Round;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.forecast.DemandReasons;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.ItemScenarios;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.policy.PolicyReasons;
import org.stockline.planning.policy.PolicyRules;
import org.stockline.planning.policy.TodaysPolicy;
import org.stockline.planning.purchase.Positions;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.review.Review;
import org.stockline.planning.summary.AbcRanking;
import org.stockline.planning.summary.PlannedItem;

/**
 * Takes one item through the stages, with what is known so far of the catalogue as a whole. Thread-safe.
 *
 * @param notableValue {@link Allocation#notableValue}, or 0 before a goal is settled
 */
record ItemPlanner(PlanSettings settings, PolicyRules rules, SearchProgress search, double notableValue) {

    /** An item's proposal, and what it follows, which is today's policy while the proposal is held for review. */
    record Decision(PolicyOption proposal, Review review, boolean isHeld, PolicyOption chosen, OrderRule rule) {}

    ItemPlanner(PlanSettings settings, SearchProgress search) {
        this(
                settings,
                settings.rules(),
                search,
                Optional.ofNullable(search.allocation())
                        .map(Allocation::notableValue)
                        .orElse(0.0));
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
            ItemDemand demand = stored.demand(search);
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
        ItemDemand demand = stored.demand(search);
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
                            plan.causes().contains(Cause.HELD_FOR_REVIEW)
                                    ? menu.todayIfScored().orElse(proposal)
                                    : proposal,
                            penalty(menu));
                });
        return new ItemReasons(plan, Optional.of(DemandReasons.of(stored.item(), demand, settings.holdout)), policy);
    }

    /** Returns where the item stands, and fails with its network. */
    Place placeOf(Item item) {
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
        Demand demand = place.demand(stored.demand(search).demand());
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
        return new RowPlanner(this, stored, line, transfers).plan(duplicate);
    }

    /**
     * Stock is worth a review if it is large for the catalogue. Where that is not ranked, it is if
     * holding it for a year costs as much as an order.
     */
    DoublePredicate matters(Item item) {
        AbcRanking.Limits limits = search.abc();
        double unitCost = item.unitCost().orElse(Double.NaN);
        // Without a policy of today, the whole of every item's stock is in question, so it takes more to stand out.
        double notable =
                notableValue > 0 && TodaysPolicy.of(item, rules).policy() == null ? 2 * notableValue : notableValue;
        return units -> limits == null
                ? units * item.holdingCostPerYear() >= item.orderCost()
                : limits.isLarge(units, unitCost) && !(units * unitCost < notable);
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
}
