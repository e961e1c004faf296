package org.stockline.planning.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.Setting;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.result.Method;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.note.Notes;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.Status;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.policy.PolicyBounds;
import org.stockline.planning.policy.PolicyNotes;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.policy.PolicyRules;
import org.stockline.planning.policy.TodaysPolicy;
import org.stockline.planning.purchase.FirstOrder;
import org.stockline.planning.purchase.Positions;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.review.Review;
import org.stockline.planning.summary.PlannedItem;
import org.stockline.planning.summary.PolicyScore;

/** An override on an item without demand, such as a spare that is kept for a failure which has not come yet. */
final class IdleOverride {
    private IdleOverride() {}

    /** Returns the policy that the override sets, if it sets a whole one. */
    static Optional<Policy> policy(Item item, PolicyRules rules) {
        return item.override()
                .filter(own -> !own.keepsToday())
                .flatMap(own -> PolicyBounds.wholePolicy(own, item, TodaysPolicy.of(item, rules), rules));
    }

    /** Returns the plan that follows that policy. It counts in no fill rate and no budget. */
    static PlannedItem plan(
            Item item,
            Policy policy,
            PolicyRules rules,
            PlannedItem.Label label,
            PlannedItem.Inputs inputs,
            @Nullable AbcClass abc,
            List<Remark> notes,
            Function<Setting, String> wording) {
        notes.add(PolicyNotes.overridden(item.override().orElseThrow()));
        PolicyScore proposed = score(item, policy, rules);
        Policy today = TodaysPolicy.of(item, rules).policy();
        StockPosition position = Positions.withoutDemand(item, policy);
        double unitCost = item.unitCost().orElse(Double.NaN);
        FirstOrder order = position == null || Double.isNaN(unitCost)
                ? null
                : new FirstOrder(
                        unitCost * (double) position.orderNow(),
                        unitCost
                                * TodaysPolicy.of(item, rules).rule().order((double)
                                        (position.onHand() + position.onOrder() - position.reserved())));
        return new PlannedItem(
                label,
                inputs,
                policy.equals(PolicyOption.NO_STOCK) ? Status.NOT_STOCKED : Status.PLANNED,
                Notes.of(notes, wording),
                proposed,
                today == null ? null : score(item, today, rules),
                abc,
                position,
                new PlannedItem.Extras(
                        item.leadTime().map(LeadTime::mean).orElse(Double.NaN), LeftAlone.NONE, false, order, null),
                new PlannedItem.Advice(
                        "No demand is expected; the levels are as the override says.",
                        Review.NONE,
                        proposed.costPerYear() - LeftAlone.of(item, rules).costPerYear()));
    }

    /** The stock counts at the mean of the levels above r, as that of an item that is left alone does. */
    private static PolicyScore score(Item item, Policy policy, PolicyRules rules) {
        boolean stocked = !policy.equals(PolicyOption.NO_STOCK);
        double stock = Math.max(0, (double) (policy.reorderPoint() + 1 + policy.maxStock()) / 2);
        return new PolicyScore(
                policy,
                stocked ? policy.reorderPoint() + rules.minOffset() : 0,
                policy.maxStock(),
                (double) Math.max(0, policy.reorderPoint()),
                1,
                1,
                stock,
                0,
                0,
                stock * item.holdingCostPerYear(),
                Method.EXACT,
                0,
                0,
                item.unitCost().orElse(Double.NaN),
                Double.NaN,
                null);
    }
}
