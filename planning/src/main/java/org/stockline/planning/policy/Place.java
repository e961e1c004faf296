package org.stockline.planning.policy;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.engine.network.NetworkSolver;
import org.stockline.engine.network.Places;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.Item;

/** Where a row stands in its item's network, and what that changes in its {@link PolicyMenu}. */
public sealed interface Place {
    /**
     * What the rows of a network have in common, or share out.
     *
     * @param setSize the units in a set, in which the network's policies and demand are counted
     * @param shelfLifeDays how long a unit may stay at this place; infinite if it keeps
     */
    record Allowance(long setSize, double shelfLifeDays) {}

    /** Returns what the network allows the row; null if it is in none. */
    default @Nullable Allowance allowance() {
        return null;
    }

    /** Returns the item as it is planned here. */
    default Item terms(Item item) {
        return item;
    }

    /** Returns the demand that the stock serves, given that of the row's own customers. */
    default @Nullable Demand demand(@Nullable Demand customers) {
        return customers;
    }

    /** Returns the scenario with any wait for a warehouse in its lead time. */
    default Scenario delayed(Scenario scenario, Item item) {
        return scenario;
    }

    /** Returns the scenario to search, within what the network has settled. */
    default Scenario narrow(Scenario scenario) {
        return scenario;
    }

    /** Returns whether a policy in sets keeps what the network has settled. */
    default boolean admits(Policy policy, Scenario scenario) {
        return true;
    }

    /** Returns the policy in units that the network has chosen for this place, if it has, with its figures in sets. */
    default @Nullable PolicyOption decided() {
        return null;
    }

    /** Returns a policy's figures, with the method that they have here. */
    default PolicyOption marked(PolicyOption option, Policy policy) {
        return option.inNetwork(policy, isExact());
    }

    /** Returns whether the network adds no error to the figures. */
    boolean isExact();

    /** Returns the place when every row of the network follows today's policy; null if that cannot be scored. */
    @Nullable
    Place today();

    /** Returns the same place, whose figures are only approximate. */
    Place inexact();

    /** A row that is supplied from outside, and supplies no other. */
    record Alone() implements Place {
        @Override
        public PolicyOption marked(PolicyOption option, Policy policy) {
            return option;
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public Place today() {
            return this;
        }

        @Override
        public Place inexact() {
            return this;
        }
    }

    /**
     * A row that a warehouse supplies. Its order quantity shapes every site's delay, so the network chooses that, and only
     * the reorder point is left to its target or a goal.
     *
     * @param delay null if none is known, or the site never orders
     * @param orderQuantity in sets; 0 if it is still open
     */
    record Site(
            Allowance allowance,
            @Nullable Delay delay,
            long orderQuantity,
            boolean isExact,
            @Nullable Place today) implements Place {
        /**
         * The formula for lost sales takes overlapping orders to be late independently, but at a warehouse they wait for the
         * same delivery. It then promises far too much, so a site keeps one order open unless its own terms cap the order.
         */
        @Override
        public Scenario delayed(Scenario scenario, Item item) {
            Constraints limits = scenario.constraints();
            boolean mayOverlap = scenario.shortage() == Shortage.BACKORDERS
                    || limits.get(Constraint.MAX_ORDER_QUANTITY).isPresent()
                    || item.override()
                            .filter(own -> own.orderQuantity().isPresent())
                            .isPresent();
            Scenario own = mayOverlap ? scenario : scenario.withConstraints(limits.overlappingOrders(false));
            return delay == null ? own : own.withLeadTime(delay.plus(own.leadTime()));
        }

        /** With one order open at a time, a higher reorder point needs a larger order. */
        private static boolean keepsOneOrder(Scenario scenario) {
            return !scenario.constraints().allowsOverlappingOrders() && scenario.shortage() == Shortage.LOST_SALES;
        }

        @Override
        public Scenario narrow(Scenario scenario) {
            if (orderQuantity == 0) {
                return scenario;
            }
            Constraints limits = scenario.constraints().minOrderQuantity(orderQuantity);
            Scenario held =
                    scenario.withConstraints(keepsOneOrder(scenario) ? limits : limits.maxOrderQuantity(orderQuantity));
            boolean isCapped = limits.get(Constraint.MAX_STOCK).isPresent()
                    || limits.get(Constraint.MAX_REORDER_POINT).isPresent();
            return !isCapped || PolicyBounds.isFeasible(held) ? held : scenario;
        }

        @Override
        public boolean admits(Policy policy, Scenario scenario) {
            return orderQuantity == 0
                    || policy.orderQuantity() == orderQuantity
                    || (keepsOneOrder(scenario) && policy.orderQuantity() > orderQuantity);
        }

        @Override
        public Place inexact() {
            return new Site(allowance, delay, orderQuantity, false, today);
        }
    }

    /**
     * A row that supplies others.
     *
     * @param flow the demand of all the network's customers
     * @param network with the policies that are followed; null until there are any
     */
    record Warehouse(
            Allowance allowance,
            Demand flow,
            @Nullable Demand customers,
            @Nullable Network network,
            @Nullable PolicyOption decided,
            boolean isExact,
            @Nullable Place today)
            implements Place {
        /** Returns the engine's result for a network's policies, by formula. */
        public static NetworkResult evaluate(Network network, Policy policy) {
            // The position keeps to multiples of the step, so every reorder point up to the next one orders alike.
            long step = Places.step(network, policy);
            Policy onStep = Policy.signedReorderQuantity(
                    Math.floorDiv(policy.reorderPoint(), step) * step, policy.orderQuantity());
            return new NetworkSolver(true, List.of())
                    .evaluate(Network.of(network.warehouse().withPolicy(onStep), network.sites()));
        }

        Result result(Policy policy) {
            return evaluate(Objects.requireNonNull(network), policy).warehouse();
        }

        /** Only end customers count as service: a site's order waits, at no cost but what the site's customers feel. */
        @Override
        public Item terms(Item item) {
            return customers != null
                    ? item
                    : item.toBuilder()
                            .shortage(Shortage.BACKORDERS)
                            .lostSaleCost(0)
                            .backorderCostPerDay(0)
                            .constraints(item.constraints()
                                    .without(Constraint.MIN_FILL_RATE)
                                    .without(Constraint.MIN_CYCLE_SERVICE_LEVEL))
                            .build();
        }

        @Override
        public Demand demand(@Nullable Demand own) {
            return flow;
        }

        @Override
        public Place inexact() {
            return new Warehouse(allowance, flow, customers, network, decided, false, today);
        }
    }
}
