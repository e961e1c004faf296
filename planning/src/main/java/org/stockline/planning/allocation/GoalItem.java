package org.stockline.planning.allocation;

import static org.stockline.planning.units.Days.YEAR;

import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.ItemHash;
import org.stockline.planning.policy.ItemScenarios;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;

/** An item with demand, as a goal sees it. Not thread-safe. */
public final class GoalItem {
    /**
     * No item's price goes beyond this many times {@link #typicalPrice}. Hardly a unit in 10⁸ is short by then, and the
     * stock for a heavy-tailed lead time stays within the engine's limits.
     */
    private static final double PRICE_CEILING = 1e8;

    private final long hash;
    private final String group;
    private final double unitCost;
    private final PolicyMenu menu;
    private final double units;
    private final double weight;
    private final double typicalCost;

    /** Describes an item that a goal of this weighing counts. */
    public GoalItem(PolicyMenu menu, Weighing weighing) {
        Item item = menu.item();
        Demand demand = menu.scenario().demand();
        this.hash = ItemHash.of(item.sku(), item.location(), item.line());
        this.group = item.group();
        this.unitCost = item.unitCost().orElse(0);
        this.menu = menu;
        this.typicalCost = ItemScenarios.typicalCost(item, menu.scenario());
        this.units = demand.unitRate() * YEAR;
        this.weight = item.importance()
                * switch (weighing) {
                    case UNITS -> units;
                    case VALUE -> units * unitCost;
                    case CUSTOMERS -> demand.rate() * YEAR;
                };
    }

    /** Returns the policies that the item can have. */
    public PolicyMenu menu() {
        return menu;
    }

    long hash() {
        return hash;
    }

    /** Returns a number from 0 to below 1 that is as good as random, and another for each {@code use} from 0 to 1. */
    double random(int use) {
        return (double) ((hash >>> (32 * use)) & 0xFFFFFFFFL) / 0x1p32;
    }

    String group() {
        return group;
    }

    double unitCost() {
        return unitCost;
    }

    double units() {
        return units;
    }

    double weight() {
        return weight;
    }

    double typicalCost() {
        return typicalCost;
    }

    /** Returns the price at which losing all demand would cost as much as a sensible policy. */
    double typicalPrice() {
        return weight == 0 ? 0 : typicalCost / weight;
    }

    /** Returns the price that this item is optimised at, which is finite. */
    double bounded(double price) {
        return Math.min(price, PRICE_CEILING * typicalPrice());
    }

    /** Returns what a price on a unit of weight comes to on one of the item's own units. */
    public double unitPrice(double price) {
        return bounded(price) * weight / units;
    }

    PolicyOption optimum(double price) {
        return menu.optimum(unitPrice(price));
    }

    /** Returns the best of all options at this price on a unit of weight. */
    public PolicyOption best(double price) {
        return menu.best(unitPrice(price));
    }

    double shortage(PolicyOption option) {
        return weight * (1 - option.fillRate());
    }

    /** Returns what the search minimises: the cost, and any charge for a change. */
    double outlay(PolicyOption option) {
        return menu.chargedCost(option);
    }

    double pricedCost(PolicyOption option, double price) {
        return outlay(option) + price * shortage(option);
    }
}
