package org.stockline.engine.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.engine.guard.Limits;

/**
 * Where an item stands now: its stock, its open orders, its queue, and how far ahead to look. The risk of running out and a
 * sample path start from it; the steady state does not depend on it. Each {@code with} method returns a changed copy.
 *
 * @since 1.1
 */
public final class PresentState {
    private static final int MAX_OPEN_ORDERS = 1_000;
    private static final int MAX_CUSTOMERS = 1_000_000;
    private static final int MAX_PERIODS_AHEAD = 10_000;

    private final long stock;
    private final List<OpenOrder> openOrders;
    private final OptionalLong customers;
    private final OptionalDouble horizon;
    private final List<Double> demandAhead;

    private PresentState(
            long stock,
            List<OpenOrder> openOrders,
            OptionalLong customers,
            OptionalDouble horizon,
            List<Double> demandAhead) {
        this.demandAhead = demandAhead;
        this.stock = Require.between("state.stock", stock, -Policy.MAX_LEVEL, Policy.MAX_LEVEL);
        if (openOrders.size() > MAX_OPEN_ORDERS) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "state.openOrders",
                    "has " + openOrders.size() + " orders but the limit is " + MAX_OPEN_ORDERS
                            + ". Merge those that travel together.");
        }
        this.openOrders = List.copyOf(openOrders);
        this.customers = customers;
        this.horizon = horizon;
    }

    /**
     * Returns the state with this stock, no open order and no horizon. With backorders, a negative stock is units owed.
     *
     * @throws InvalidInputException if the stock is beyond ±10¹²
     */
    public static PresentState of(long stock) {
        return new PresentState(stock, List.of(), OptionalLong.empty(), OptionalDouble.empty(), List.of());
    }

    /**
     * Adds an order of this many units that went out this long ago.
     *
     * @throws InvalidInputException as {@link OpenOrder#of} and {@link #withOpenOrders} do
     */
    public PresentState withOpenOrder(long quantity, double age) {
        List<OpenOrder> orders = new ArrayList<>(openOrders);
        orders.add(OpenOrder.of(quantity, age));
        return withOpenOrders(orders);
    }

    /**
     * Replaces the open orders.
     *
     * @throws InvalidInputException if there are more than 1,000
     */
    public PresentState withOpenOrders(List<OpenOrder> openOrders) {
        return new PresentState(stock, openOrders, customers, horizon, demandAhead);
    }

    /**
     * Sets the number of customers who are queueing or in service; more than 0 need a scenario with a service. Without
     * it, the risk takes the queue to be in its steady state, and a sample path or a site starts with an empty one.
     *
     * @throws InvalidInputException unless it is from 0 to 1,000,000
     * @since 1.2
     */
    public PresentState withCustomers(long count) {
        Require.between("state.customers", count, 0, MAX_CUSTOMERS);
        return new PresentState(stock, openOrders, OptionalLong.of(count), horizon, demandAhead);
    }

    /**
     * Counts the risk for at most this long, even if no order has arrived by then.
     *
     * @throws InvalidInputException unless the time is positive and finite
     */
    public PresentState withHorizon(double time) {
        return new PresentState(
                stock, openOrders, customers, OptionalDouble.of(Require.positive("state.horizon", time)), demandAhead);
    }

    /**
     * Gives the mean units that will be demanded in each coming review period, from the one that starts now. After the
     * last, demand is the scenario's again. Only the number of customers changes, in every case of demand alike. Only an
     * {@linkplain org.stockline.engine.Engine#order order} reads it.
     *
     * @throws InvalidInputException unless there are at most 10,000, each from 0 to 10⁸
     * @since 1.2
     */
    public PresentState withDemandAhead(double... units) {
        Limits.require(
                "The number of periods in state.demandAhead",
                units.length,
                MAX_PERIODS_AHEAD,
                "Leave out those long after the order's arrival.");
        for (int period = 0; period < units.length; period++) {
            String name = "state.demandAhead[" + period + "]";
            Limits.require(name, Require.nonNegative(name, units[period]), Limits.LEAD_TIME_DEMAND, "Count in packs.");
        }
        return new PresentState(
                stock,
                openOrders,
                customers,
                horizon,
                Arrays.stream(units).map(Math::abs).boxed().toList());
    }

    /** Returns the units on the shelf, less any that are owed. */
    public long stock() {
        return stock;
    }

    /** Returns the open orders, in the order given. */
    public List<OpenOrder> openOrders() {
        return openOrders;
    }

    /**
     * Returns the customers who are queueing or in service, if that is known.
     *
     * @since 1.2
     */
    public OptionalLong customers() {
        return customers;
    }

    /** Returns how far ahead the risk is counted, if there is a limit. */
    public OptionalDouble horizon() {
        return horizon;
    }

    /**
     * Returns the mean units demanded in each coming review period, as far as they are given.
     *
     * @since 1.2
     */
    public List<Double> demandAhead() {
        return demandAhead;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PresentState that
                && stock == that.stock
                && openOrders.equals(that.openOrders)
                && customers.equals(that.customers)
                && horizon.equals(that.horizon)
                && demandAhead.equals(that.demandAhead);
    }

    @Override
    public int hashCode() {
        return Objects.hash(stock, openOrders, customers, horizon, demandAhead);
    }

    @Override
    public String toString() {
        return "PresentState[stock=" + stock + ", openOrders=" + openOrders
                + (customers.isPresent() ? ", customers=" + customers.getAsLong() : "")
                + (horizon.isPresent() ? ", horizon=" + horizon.getAsDouble() : "")
                + (demandAhead.isEmpty() ? "" : ", demandAhead=" + demandAhead) + "]";
    }
}
