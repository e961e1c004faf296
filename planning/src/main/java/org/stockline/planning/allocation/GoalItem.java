package org.stockline.planning.allocation;

import static org.stockline.planning.units.Days.YEAR;

import org.stockline.engine.scenario.Demand;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.Frontier;
import org.stockline.planning.policy.ItemHash;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;

/**
 * An item with demand, as a goal sees it. Its penalties are on a unit of weight.
 *
 * @param hash breaks ties, and is as good as random
 */
public record GoalItem(PolicyMenu menu, Weighing weighing, long hash) {
    /** The most by which an item's penalties are moved, as a share, so that many equal items do not all step at once. */
    static final double JITTER = 1e-3;

    public GoalItem(PolicyMenu menu, Weighing weighing) {
        this(menu, weighing, ItemHash.of(menu.item().sku(), menu.item().location()));
    }

    /** Returns a number from 0 to below 1 that is as good as random, and another for each {@code use} from 0 to 1. */
    double random(int use) {
        return (double) ((hash >>> (32 * use)) & 0xFFFFFFFFL) / 0x1p32;
    }

    String group() {
        return menu.item().group();
    }

    double unitCost() {
        return menu.item().unitCost().orElse(0);
    }

    /** Returns the yearly demand, as a weighing counts it. */
    double demand(Weighing counted) {
        Demand customers = menu.customers().orElse(null);
        if (customers == null) {
            return 0;
        }
        double units = customers.unitRate() * YEAR;
        return switch (counted) {
            case UNITS -> units;
            case VALUE -> units * unitCost();
            case CUSTOMERS -> customers.rate() * YEAR;
        };
    }

    double weight() {
        return menu.item().importance() * demand(weighing);
    }

    /** Returns the penalty on one of the item's own units, for each unit of the goal's penalty. */
    private double penaltyFactor() {
        return weight() / demand(Weighing.UNITS) * (1 + JITTER * (2 * random(0) - 1));
    }

    /** Returns the penalty at which losing all demand would cost as much as a sensible policy. */
    double typicalPenalty() {
        return weight() == 0 ? 0 : menu.typicalCost() / weight();
    }

    /** Returns what a penalty on a unit of weight comes to on one of the item's own units. */
    double unitPenalty(double penalty) {
        return weight() == 0 ? 0 : Frontier.bounded(menu, penalty * penaltyFactor());
    }

    /** Returns the penalty on a unit of weight from which a step is taken. */
    double penaltyOf(Frontier.Step step) {
        return step.penalty() / penaltyFactor();
    }

    Frontier frontier(PenaltyRange range) {
        return menu.frontier(unitPenalty(range.low()), unitPenalty(range.high()), range.tolerance());
    }

    double shortage(PolicyOption option) {
        return weight() * (1 - option.fillRate());
    }

    /** Returns by how much one option is dearer than another, with the penalty. */
    double regret(PolicyOption option, PolicyOption other, double penalty) {
        return menu.excessCost(option, other, penalty * weight() / demand(Weighing.UNITS));
    }
}
