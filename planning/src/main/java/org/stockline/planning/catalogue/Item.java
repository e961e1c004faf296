package org.stockline.planning.catalogue;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.units.OptionalFigure;

/**
 * One item at one location: its demand, supply, costs, limits and present state. Time is in days, unless a name says
 * otherwise. Immutable.
 *
 * <p>To be planned, an item needs a demand or a history, a lead time, a cost of holding stock, and something that says
 * how much service to buy: a target, a cost of shortage, or the catalogue's {@link Goal}. An item that lacks one gets
 * the status {@link org.stockline.planning.plan.Status#ERROR}, and the others are planned all the same.
 *
 * @since 1.1
 */
public final class Item {
    /**
     * The levels of a system that orders up to a maximum.
     *
     * @param min the level that sets off an order, under the planner's {@link org.stockline.planning.plan.Trigger}
     */
    public record MinMax(long min, long max) {}

    /** A private copy, which nothing changes. */
    private final ItemFields fields;

    Item(ItemFields fields) {
        this.fields = fields;
    }

    /** Starts an item with this code. */
    public static ItemBuilder builder(String sku) {
        return new ItemBuilder(new ItemFields(sku));
    }

    /** Starts an item that is like this one. */
    public ItemBuilder toBuilder() {
        return new ItemBuilder(fields.copy());
    }

    /** Returns the item's place in its source, from 1; or 0, which stands for its place in the order of reading. */
    public long line() {
        return fields.line;
    }

    /** Returns the code. */
    public String sku() {
        return fields.sku;
    }

    /** Returns the location, which may be empty. */
    public String location() {
        return fields.location;
    }

    /**
     * Returns the location that supplies this one; empty if a supplier does.
     *
     * @since 1.2
     */
    public String source() {
        return fields.source;
    }

    /** Returns the supplier, which may be empty. */
    public String supplier() {
        return fields.supplier;
    }

    /** Returns the description, which may be empty. */
    public String description() {
        return fields.description;
    }

    /** Returns the group, which may be empty. */
    public String group() {
        return fields.group;
    }

    /** Returns the factor on the item's weight in a goal. */
    public double importance() {
        return fields.importance;
    }

    /** Returns the units demanded in a day, if they are given. They may be 0. */
    public OptionalDouble demandPerDay() {
        return OptionalFigure.of(fields.demandPerDay);
    }

    /** Returns the customers in a day and their baskets, if a demand above 0 is given. */
    public Optional<Demand> demand() {
        return Optional.ofNullable(fields.demand);
    }

    /** Returns whether the given demand stands only where the history has no record. */
    public boolean demandIsDefault() {
        return fields.demandIsDefault;
    }

    /**
     * Returns whether a demand above 0 is given without a standard deviation, so that a history says how it varies.
     *
     * @since 1.2
     */
    public boolean demandIsMeanOnly() {
        return fields.demandIsMeanOnly;
    }

    /** Returns the history, if there is one. */
    public Optional<DemandHistory> history() {
        return Optional.ofNullable(fields.history);
    }

    /** Returns the lead time in days, if there is one. */
    public Optional<LeadTime> leadTime() {
        return Optional.ofNullable(fields.leadTime);
    }

    /** Returns what becomes of demand that the shelf cannot supply. */
    public Shortage shortage() {
        return fields.shortage;
    }

    /** Returns the days between looks at the stock; 0 is continuous review. */
    public double reviewDays() {
        return fields.reviewDays;
    }

    /** Returns the service that customers queue for, with its rate per day, if they do. */
    public Optional<Service> service() {
        return Optional.ofNullable(fields.service);
    }

    /** Returns the value of one unit, if it is known. */
    public OptionalDouble unitCost() {
        return OptionalFigure.of(fields.unitCost);
    }

    /**
     * Returns the price of every unit in an order, from each size of order on. Smaller orders are at the unit cost.
     *
     * @since 1.2
     */
    public NavigableMap<Long, Double> priceBreaks() {
        return fields.priceBreaks;
    }

    /**
     * Returns what one unit takes of a supplier's capacity.
     *
     * @since 1.2
     */
    public double unitSize() {
        return fields.unitSize;
    }

    /** Returns the cost of holding one unit for a year. */
    public double holdingCostPerYear() {
        return fields.holdingCostPerYear;
    }

    /** Returns the cost of placing an order. */
    public double orderCost() {
        return fields.orderCost;
    }

    /** Returns the cost of each unit that is lost. */
    public double lostSaleCost() {
        return fields.lostSaleCost;
    }

    /** Returns the cost of one unit on backorder for a day. */
    public double backorderCostPerDay() {
        return fields.backorderCostPerDay;
    }

    /** Returns the cost of one customer who queues for a day at an empty shelf. */
    public double waitingCostPerDay() {
        return fields.waitingCostPerDay;
    }

    /** Returns the further costs, whose unit of time is a year. */
    public List<CostFunction> yearlyCosts() {
        return fields.yearlyCosts;
    }

    /** Returns the item's own service targets, and its limits on orders and stock. */
    public Constraints constraints() {
        return fields.constraints;
    }

    /** Returns the most days of demand that one order may hold, if there is such a limit. */
    public OptionalDouble maxCoverDays() {
        return OptionalFigure.of(fields.maxCoverDays);
    }

    /**
     * Returns the days for which a delivered unit can be sold, if there is such a limit.
     *
     * @since 1.2
     */
    public OptionalDouble shelfLifeDays() {
        return OptionalFigure.of(fields.shelfLifeDays);
    }

    /**
     * Returns the days from today to the end of the item's sales, if they end.
     *
     * @since 1.2
     */
    public OptionalDouble sellingDaysLeft() {
        return OptionalFigure.of(fields.sellingDaysLeft);
    }

    /**
     * Returns the size of the sets that the item is used in, if that is given.
     *
     * @since 1.2
     */
    public OptionalLong issueMultiple() {
        return fields.issueMultiple == 0 ? OptionalLong.empty() : OptionalLong.of(fields.issueMultiple);
    }

    /**
     * Returns the planner's own decision on the policy, if there is one.
     *
     * @since 1.2
     */
    public Optional<PolicyOverride> override() {
        return Optional.ofNullable(fields.override);
    }

    /** Returns today's policy, if it is given as r and Q. */
    public Optional<Policy> currentPolicy() {
        return Optional.ofNullable(fields.currentPolicy);
    }

    /** Returns today's policy, if it is given as a minimum and a maximum. */
    public Optional<MinMax> currentMinMax() {
        return Optional.ofNullable(fields.currentMinMax);
    }

    /** Returns the units on the shelf today, less any that customers wait for, if they are known. */
    public OptionalLong onHand() {
        @Nullable Long units = fields.onHand;
        return units == null ? OptionalLong.empty() : OptionalLong.of(units);
    }

    /**
     * Returns the units that are promised to customers but have not left yet.
     *
     * @since 1.2
     */
    public long reserved() {
        return fields.reserved;
    }

    /** Returns the orders that are open today. */
    public List<OpenOrder> openOrders() {
        return fields.openOrders;
    }

    /** Returns what the item's reader has to say about it, in order. */
    public List<ItemNote> notes() {
        return fields.notes;
    }

    @Override
    public String toString() {
        return "Item[" + sku() + (location().isEmpty() ? "" : " at " + location()) + "]";
    }
}
