package org.stockline.planning.pipeline;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.result.Method;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.note.Notes;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.Status;
import org.stockline.planning.policy.ItemScenarios;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.policy.PolicyBounds;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.policy.PolicyRules;
import org.stockline.planning.policy.TodaysPolicy;
import org.stockline.planning.purchase.FirstOrder;
import org.stockline.planning.purchase.Positions;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.review.Review;
import org.stockline.planning.summary.PlannedItem;
import org.stockline.planning.summary.PolicyScore;

/**
 * The policy of an item without demand: that of its override, as for a spare that is kept for a failure which has not come yet,
 * or no stock once its sales end. It counts in no fill rate and no budget.
 */
record IdlePolicy(Item item, Policy policy, PolicyRules rules) {
    /** Returns nothing for an item whose policy stays as it is. */
    static Optional<IdlePolicy> of(Item item, PolicyRules rules) {
        PolicyOverride own = item.override().orElse(null);
        if (own != null && own.keepsToday()) {
            return Optional.empty();
        }
        return item.override()
                .flatMap(whole -> PolicyBounds.wholePolicy(whole, item, rules))
                .or(() -> ItemDemand.hasEnded(item) ? Optional.of(least(own, item, rules)) : Optional.empty())
                .map(policy -> new IdlePolicy(item, policy, rules));
    }

    /** Returns the least stock that an override allows. */
    private static Policy least(@Nullable PolicyOverride own, Item item, PolicyRules rules) {
        return own == null
                        || (own.minAtLeast().orElse(0) == 0
                                && own.orderQuantity().isEmpty())
                        || own.minAtMost().orElse(Long.MAX_VALUE) < rules.minOffset()
                ? PolicyOption.NO_STOCK
                : Policy.reorderQuantity(
                        Math.max(0, own.minAtLeast().orElse(0) - rules.minOffset()),
                        own.orderQuantity().orElse(ItemScenarios.orderFor(1, item.constraints())));
    }

    /** Returns the plan that follows the policy. */
    PlannedItem plan(
            PlannedItem.Label label,
            PlannedItem.Inputs inputs,
            @Nullable AbcClass abc,
            Notes notes,
            @Nullable StockPosition position,
            Review review) {
        PolicyScore proposed = score(policy);
        Policy today = TodaysPolicy.of(item, rules).policy();

        FirstOrder order = Positions.firstOrder(item, TodaysPolicy.of(item, rules), position);
        return new PlannedItem(
                label,
                inputs,
                policy.equals(PolicyOption.NO_STOCK) ? Status.NOT_STOCKED : Status.PLANNED,
                notes,
                proposed,
                today == null ? null : score(today),
                abc,
                position,
                new PlannedItem.Extras(
                        item.leadTime().map(LeadTime::mean).orElse(Double.NaN),
                        LeftAlone.NONE,
                        false,
                        order,
                        null,
                        null),
                new PlannedItem.Advice(
                        item.override().isPresent()
                                ? "No demand is expected; the levels are as the override says."
                                : "Sales end before an order could arrive, so no stock is kept.",
                        review,
                        item.override().isEmpty()
                                ? Double.NaN
                                : proposed.costPerYear()
                                        - (ItemDemand.hasEnded(item)
                                                ? 0
                                                : LeftAlone.of(item, rules).costPerYear())));
    }

    /** The stock counts at the mean of the levels above r, as that of an item that is left alone does. */
    private PolicyScore score(Policy policy) {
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
