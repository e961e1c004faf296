package org.stockline.planning.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.plan.Cause;

/**
 * Builds an {@link Item}; start at {@link Item#builder}. Not thread-safe. Each method refuses a figure that is negative
 * or not finite with an {@link InvalidInputException}. Costs are 0 until they are set.
 *
 * @since 1.1
 */
public final class ItemBuilder {
    private static final int MAX_OPEN_ORDERS = 1000;

    /** So that rounding in a change of units does not turn single units into baskets. */
    private static final double ROUNDING = 1e-9;

    private final ItemFields fields;

    ItemBuilder(ItemFields fields) {
        this.fields = fields;
    }

    /** Sets the item's place in its source, such as a line of a file. */
    public ItemBuilder line(long line) {
        fields.line = Require.between("line", line, 0, Long.MAX_VALUE);
        return this;
    }

    /** Sets the location. A code and a location together name an item. */
    public ItemBuilder location(String location) {
        fields.location = Objects.requireNonNull(location, "location");
        return this;
    }

    /**
     * Sets the location that supplies this one, where an item of the same code must be. The lead time is then the transport
     * time. It needs {@link CataloguePlanner#withNetworks}. Give a warehouse without customers a {@link #demandPerDay} of 0.
     *
     * @since 1.2
     */
    public ItemBuilder source(String location) {
        fields.source = Objects.requireNonNull(location, "location");
        return this;
    }

    /** Sets the supplier. */
    public ItemBuilder supplier(String supplier) {
        fields.supplier = Objects.requireNonNull(supplier, "supplier");
        return this;
    }

    /** Sets the description. */
    public ItemBuilder description(String description) {
        fields.description = Objects.requireNonNull(description, "description");
        return this;
    }

    /** Sets the group, for subtotals, seasons and a group's goal. */
    public ItemBuilder group(String group) {
        fields.group = Objects.requireNonNull(group, "group");
        return this;
    }

    /** Sets a factor on the item's weight in a goal, from 0 to a million; by default 1. */
    public ItemBuilder importance(double factor) {
        if (!(factor >= 0 && factor <= 1e6)) {
            throw Require.refusal("importance", factor, "be from 0 to 1000000.");
        }
        fields.importance = factor;
        return this;
    }

    /** Sets the demand, with its rate per day. It is used even if there is a history, which is then only replayed. */
    public ItemBuilder demand(Demand demand) {
        fields.demand = demand;
        fields.demandPerDay = demand.unitRate();
        fields.demandIsMeanOnly = false;
        fields.demandIsDefault = false;
        return this;
    }

    /**
     * Sets the demand from the mean and the standard deviation of a day's units. Customers take one unit each if the
     * variance is no more than the mean. If it is NaN, demand varies as in the history, and without one is for single units.
     */
    public ItemBuilder demandPerDay(double mean, double standardDeviation) {
        Require.nonNegative("demandPerDay", mean);
        if (!Double.isNaN(standardDeviation)) {
            Require.nonNegative("demandPerDay.standardDeviation", standardDeviation);
        }
        // Geometric baskets with mean b have variance/mean = 2b − 1.
        double variance = standardDeviation * standardDeviation;
        double basket = variance > mean * (1 + ROUNDING) ? (variance / mean + 1) / 2 : 1;
        fields.demand = mean > 0 ? Demand.baskets(mean / basket, basket) : null;
        fields.demandPerDay = mean;
        fields.demandIsMeanOnly = mean > 0 && Double.isNaN(standardDeviation);
        fields.demandIsDefault = false;
        return this;
    }

    /** As {@link #demandPerDay}, for a figure that stands only where the history has no record. */
    public ItemBuilder defaultDemandPerDay(double mean, double standardDeviation) {
        demandPerDay(mean, standardDeviation);
        fields.demandIsDefault = true;
        return this;
    }

    /** Sets the history that demand is forecast from, and that a holdout replays. */
    public ItemBuilder history(DemandHistory history) {
        fields.history = Objects.requireNonNull(history, "history");
        return this;
    }

    /** Sets the lead time, in days. */
    public ItemBuilder leadTime(LeadTime days) {

        fields.leadTime = Objects.requireNonNull(days, "leadTime");

        return this;
    }

    /** Says what becomes of demand that the shelf cannot supply; by default it is lost. */
    public ItemBuilder shortage(Shortage shortage) {
        fields.shortage = Objects.requireNonNull(shortage, "shortage");
        return this;
    }

    /** Sets the days between looks at the stock; by default 0, which is continuous review. */
    public ItemBuilder reviewDays(double days) {
        fields.reviewDays = Require.nonNegative("reviewDays", days);
        return this;
    }

    /** Makes customers queue for this service, whose rate is per day. */
    public ItemBuilder service(Service service) {
        fields.service = Objects.requireNonNull(service, "service");
        return this;
    }

    /** Sets the value of one unit, for stock values, budgets and fill rates by value. It adds no cost. */
    public ItemBuilder unitCost(double money) {
        fields.unitCost = Require.nonNegative("unitCost", money);
        return this;
    }

    /**
     * Adds the price of every unit in an order of at least {@code from}. An item whose price rises with the order fails.
     *
     * @since 1.2
     */
    public ItemBuilder addPriceBreak(long from, double money) {
        NavigableMap<Long, Double> breaks = new TreeMap<>(fields.priceBreaks);
        breaks.put(Require.between("from", from, 1, Policy.MAX_LEVEL), Require.nonNegative("unitCost", money));
        fields.priceBreaks = Collections.unmodifiableNavigableMap(breaks);
        return this;
    }

    /**
     * Sets what one unit takes of a supplier's capacity, such as its volume or weight; by default 0.
     *
     * @since 1.2
     */
    public ItemBuilder unitSize(double size) {
        fields.unitSize = Require.nonNegative("unitSize", size);
        return this;
    }

    /** Sets the cost of holding one unit for a year. */
    public ItemBuilder holdingCostPerYear(double money) {
        fields.holdingCostPerYear = Require.nonNegative("holdingCostPerYear", money);
        return this;
    }

    /** Sets the cost of placing an order. */
    public ItemBuilder orderCost(double money) {
        fields.orderCost = Require.nonNegative("orderCost", money);
        return this;
    }

    /** Sets the cost of each unit that is lost. With backorders none is. */
    public ItemBuilder lostSaleCost(double money) {
        fields.lostSaleCost = Require.nonNegative("lostSaleCost", money);
        return this;
    }

    /** Sets the cost of one unit on backorder for a day. */
    public ItemBuilder backorderCostPerDay(double money) {
        fields.backorderCostPerDay = Require.nonNegative("backorderCostPerDay", money);
        return this;
    }

    /** Sets the cost of one customer who queues for a day at an empty shelf. */
    public ItemBuilder waitingCostPerDay(double money) {
        fields.waitingCostPerDay = Require.nonNegative("waitingCostPerDay", money);
        return this;
    }

    /** Adds a cost, such as a plugin's. It sees rates per year and times in years, and returns money per year. */
    public ItemBuilder addYearlyCost(CostFunction cost) {
        fields.yearlyCosts = plus(fields.yearlyCosts, cost);
        return this;
    }

    /**
     * Sets the item's own service targets and limits. Under a goal the targets are floors. Whether orders may overlap
     * is the planner's choice, not the item's.
     */
    public ItemBuilder constraints(Constraints constraints) {
        fields.constraints = Objects.requireNonNull(constraints, "constraints");
        return this;
    }

    /** Caps the order quantity at this many days of demand, but never below one pack or the minimum order. */
    public ItemBuilder maxCoverDays(double days) {
        fields.maxCoverDays = Require.positive("maxCoverDays", days);
        return this;
    }

    /**
     * Caps the stock that a delivery leaves on the shelf at the demand of this many days.
     *
     * @since 1.2
     */
    public ItemBuilder shelfLifeDays(double days) {
        fields.shelfLifeDays = Require.positive("shelfLifeDays", days);
        return this;
    }

    /**
     * Says that sales end in this many days, so that nothing is bought for the time after them.
     *
     * @since 1.2
     */
    public ItemBuilder sellingDaysLeft(double days) {
        fields.sellingDaysLeft = Require.nonNegative("sellingDaysLeft", days);
        return this;
    }

    /**
     * Says that the item is used in sets of this many units. Without it, a calibrated forecast looks for sets in the history.
     *
     * @since 1.2
     */
    public ItemBuilder issueMultiple(long units) {
        fields.issueMultiple = Require.between("issueMultiple", units, 1, Policy.MAX_LEVEL);
        return this;
    }

    /**
     * Sets the planner's own decision on the policy; null removes it.
     *
     * @since 1.2
     */
    public ItemBuilder override(@Nullable PolicyOverride override) {
        fields.override = override;
        return this;
    }

    /** Sets today's policy, as a reorder point and an order quantity. */
    public ItemBuilder currentPolicy(Policy policy) {
        if (policy.type() != PolicyType.REORDER_QUANTITY) {
            throw new InvalidInputException(
                    "currentPolicy", "is " + policy.type().id() + " but must be a reorder point and a quantity.");
        }
        fields.currentPolicy = policy;
        fields.currentMinMax = null;
        return this;
    }

    /** Sets today's policy, as a system that orders up to {@code max}, in whole packs and at least the minimum order. */
    public ItemBuilder currentMinMax(long min, long max) {
        fields.currentMinMax = new Item.MinMax(
                Require.between("currentMin", min, -Policy.MAX_LEVEL, Policy.MAX_LEVEL),
                Require.between("currentMax", max, 0, Policy.MAX_LEVEL));
        fields.currentPolicy = null;
        return this;
    }

    /** Sets the units on the shelf today. They are negative where customers wait for more than there is. */
    public ItemBuilder onHand(long units) {
        fields.onHand = Require.between("onHand", units, -Policy.MAX_LEVEL, Policy.MAX_LEVEL);
        return this;
    }

    /**
     * Sets the units that are promised to customers but have not left yet. They lower the position.
     *
     * @since 1.2
     */
    public ItemBuilder reserved(long units) {
        fields.reserved = Require.between("reserved", units, 0, Policy.MAX_LEVEL);
        return this;
    }

    /** Adds an open order that was placed this many days ago. An item has at most 1,000. */
    public ItemBuilder addOpenOrder(long quantity, double ageDays) {
        Require.between("openOrders", fields.openOrders.size() + 1L, 0, MAX_OPEN_ORDERS);
        fields.openOrders = plus(fields.openOrders, OpenOrder.of(quantity, ageDays));
        return this;
    }

    /** Adds a note from whatever read the item. Its {@code sentence} is made of the parts of a {@link Message}. */
    public ItemBuilder addNote(ItemNote.Kind kind, Cause cause, Object... sentence) {
        fields.notes = plus(fields.notes, new ItemNote(kind, cause, Message.of(sentence)));
        return this;
    }

    /** Returns the item. The builder can be used again. */
    public Item build() {
        return new Item(fields.copy());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        List<T> longer = new ArrayList<>(list);
        longer.add(last);
        return List.copyOf(longer);
    }
}
