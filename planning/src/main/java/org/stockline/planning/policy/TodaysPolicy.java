package org.stockline.planning.policy;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.replay.OrderRule;

/**
 * An item's policy of today, as its system runs it. A minimum and a maximum are scored as the order that one unit's sale
 * at the reorder point sets off, with packs and the minimum order; they are replayed as they are.
 *
 * @param policy null if there is none, or if it cannot be scored
 * @param flaw why it cannot be scored
 * @param maxEqualsMin whether that is because the trigger rules out a maximum equal to the minimum
 */
public record TodaysPolicy(
        @Nullable Policy policy, OrderRule rule, @Nullable Message flaw, boolean maxEqualsMin) {
    private static final TodaysPolicy NONE = new TodaysPolicy(null, OrderRule.never(), null, false);
    private static final TodaysPolicy NEVER_ORDERED =
            new TodaysPolicy(PolicyOption.NO_STOCK, OrderRule.never(), null, false);

    public static TodaysPolicy of(Item item, PolicyRules rules) {
        if (item.currentPolicy().isPresent()) {
            Policy given = item.currentPolicy().get();
            return given.reorderPoint() < 0 && item.shortage() == Shortage.LOST_SALES
                    ? NEVER_ORDERED
                    : new TodaysPolicy(given, OrderRule.of(given), null, false);
        }
        return item.currentMinMax().isPresent() ? ofMinMax(item.currentMinMax().get(), item, rules) : NONE;
    }

    private static TodaysPolicy ofMinMax(Item.MinMax levels, Item item, PolicyRules rules) {
        boolean waits = item.shortage() == Shortage.BACKORDERS;
        long point = levels.min() - rules.minOffset();
        if (waits && levels.max() == 0 && point == 0) {
            point = -1;
        }
        if (!waits && (point < 0 || levels.max() == 0)) {
            return NEVER_ORDERED;
        }
        if (levels.max() < levels.min()) {
            return flawed(false, "current_max is below current_min.");
        }
        if (levels.max() == point) {
            return flawed(
                    true,
                    "current_max must be above current_min, unless your system orders only below its minimum:"
                            + " then give ",
                    Setting.of("trigger", "below"),
                    ".");
        }
        Constraints limits = item.constraints();
        long quantity = ItemScenarios.orderFor(levels.max() - point, limits);
        if (quantity > Policy.MAX_LEVEL || point < -Policy.MAX_LEVEL) {
            return flawed(false, "its order is above the limit of 1e12 units.");
        }
        return new TodaysPolicy(
                Policy.signedReorderQuantity(point, quantity),
                OrderRule.upTo(point, levels.max(), ItemScenarios.pack(limits), ItemScenarios.minimumOrder(limits)),
                null,
                false);
    }

    private static TodaysPolicy flawed(boolean maxEqualsMin, Object... sentence) {
        return new TodaysPolicy(null, OrderRule.never(), Message.of(sentence), maxEqualsMin);
    }

    /** Returns the level that sets off an order, even if the policy cannot be scored; 0 for an item that is never ordered. */
    public OptionalLong min(Item item, PolicyRules rules) {
        return policy == null
                ? item.currentMinMax()
                        .map(levels -> OptionalLong.of(levels.min()))
                        .orElse(OptionalLong.empty())
                : OptionalLong.of(equals(NEVER_ORDERED) ? 0 : policy.reorderPoint() + rules.minOffset());
    }

    /** Where the minimum and the maximum are whole sets, so is every order. */
    TodaysPolicy in(IssueSets sets) {
        if (policy == null || sets.size() == 1 || keepsNoStock()) {
            return this;
        }
        Policy whole = sets.inUnits(sets.inSets(policy));
        return whole.reorderPoint() == policy.reorderPoint() && sets.max(whole) == policy.maxStock()
                ? new TodaysPolicy(whole, rule, flaw, maxEqualsMin)
                : this;
    }

    /** Returns whether today's system keeps no stock of the item. */
    public boolean keepsNoStock() {
        return policy != null && policy.maxStock() <= 0;
    }

    /** Returns the mean of the levels above r, or 0 without a policy. */
    double meanLevel(Item item) {
        if (maxEqualsMin) {
            return (double) item.currentMinMax().orElseThrow().max();
        }
        return policy == null ? 0 : Math.max(0, (double) (policy.reorderPoint() + 1 + policy.maxStock()) / 2);
    }
}
