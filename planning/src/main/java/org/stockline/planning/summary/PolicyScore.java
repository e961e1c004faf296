package org.stockline.planning.summary;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.engine.result.Method;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.planning.units.OptionalFigure;

/**
 * The figures of an item's policy, as its row shows them.
 *
 * @param unitCost NaN if it is not known
 * @param cover in days; NaN if the item is not stocked
 */
public record PolicyScore(
        Policy policy,
        long min,
        long max,
        double safetyStock,
        double fillRate,
        double cycleServiceLevel,
        double meanStock,
        double meanBackorders,
        double ordersPerYear,
        double costPerYear,
        Method method,
        double fillRateHalfWidth,
        double costHalfWidth,
        double unitCost,
        double cover,
        @Nullable Replayed replayed)
        implements PolicyFigures {

    public static PolicyScore of(PolicyMenu menu, PolicyOption option, @Nullable Replayed replayed) {
        Policy policy = option.policy();
        boolean notStocked = menu.isNotStocked(option) || menu.losesAll(policy);
        return new PolicyScore(
                policy,
                notStocked ? 0 : policy.reorderPoint() + menu.rules().minOffset(),
                menu.max(policy),
                option.safetyStock(),
                option.fillRate(),
                option.cycleServiceLevel(),
                option.meanStock(),
                option.meanBackorders(),
                option.ordersPerYear(),
                option.cost(),
                option.method(),
                option.fillRateHalfWidth(),
                option.costHalfWidth(),
                menu.item().unitCost().orElse(Double.NaN),
                notStocked
                        ? Double.NaN
                        : (double) policy.orderQuantity()
                                / menu.scenario().demand().unitRate(),
                replayed);
    }

    @Override
    public OptionalDouble stockValue() {
        return OptionalFigure.of(meanStock * unitCost);
    }

    @Override
    public OptionalDouble coverDays() {
        return OptionalFigure.of(cover);
    }

    @Override
    public OptionalDouble replayedFillRate() {
        return OptionalFigure.of(replayed == null ? Double.NaN : replayed.served() / replayed.demanded());
    }

    @Override
    public OptionalDouble replayedStockValue() {
        return OptionalFigure.of(replayed == null ? Double.NaN : replayed.meanStock() * unitCost);
    }

    @Override
    public OptionalDouble replayedCostPerYear() {
        return OptionalFigure.of(replayed == null ? Double.NaN : replayed.costPerYear());
    }
}
