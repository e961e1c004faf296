package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.model.lostsales.time.OneServerTimes;
import org.stockline.engine.network.delay.Accuracy;
import org.stockline.engine.network.delay.DelayLaw;
import org.stockline.engine.network.delay.DemandMemo;
import org.stockline.engine.network.delay.OrderFlow;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.PenaltyOptimizer;
import org.stockline.engine.solve.Solver;

/** Tries a warehouse's policy with order quantities of the sites, each of which takes its best reorder point. For one thread. */
final class Trials {
    private static final int ROUNDS = 6;

    /** A gain below this share of the cost is within the rough formula's error. */
    private static final double LEAST_GAIN = 1e-5;

    /** Up to this {@linkplain Balance#shiftOfOrders shift} a target that the formula keeps is really kept, to about a point. */
    private static final double SAFE_SHIFT = 0.15;

    /** The share of the cost that each further unit of shift is worth. A price, unlike a ban, leaves a full warehouse a policy. */
    private static final double PRICE_OF_SHIFT = 0.25;

    /** The terms of the delays in all trials' last rounds: several times what a usual site needs. */
    private static final double MOST_WORK = 4e9;

    private static final double MOST_WORK_FOR_A_SITE = 2e7;

    /** Policies with their figures. The shortfall is that of the warehouse's own targets, and the cost has any surcharge. */
    record Point(Balance balance, double shortfall, double cost) {
        boolean beats(Point other) {
            return shortfall == other.shortfall
                    ? cost < other.cost - LEAST_GAIN * Math.abs(other.cost)
                    : shortfall < other.shortfall;
        }

        /** Returns the rival if it beats this point, and else this. */
        Point or(Optional<Point> rival) {
            return rival.filter(point -> point.beats(this)).orElse(this);
        }

        Policy warehouse() {
            return balance.policy();
        }

        List<Long> quantities() {
            return quantitiesOf(balance.sites());
        }

        List<OrderFlow> flows() {
            return balance.flows();
        }
    }

    private record Trial(Policy warehouse, List<Long> quantities) {}

    private final Network network;
    private final WarehousePolicies allowed;
    private final boolean isWary;

    /** The cost of each trial. A whole point is too large to keep. */
    private final Map<Trial, Double> costs = new HashMap<>();

    private final DemandMemo memo = new DemandMemo();
    private @Nullable InvalidInputException firstRefusal;
    private double work;

    /** Prepares trials. Wary ones put a surcharge on policies at which the formula may only seem to keep a site's target. */
    Trials(Network network, WarehousePolicies allowed, boolean isWary) {
        this.isWary = isWary;
        this.network = network;
        this.allowed = allowed;
    }

    static List<Long> quantitiesOf(List<Result> sites) {
        return sites.stream().map(site -> site.policy().orderQuantity()).toList();
    }

    /** Returns a single site's best policy by formula. */
    static Result optimum(Scenario site) {
        if (site.constraints().timeInSystemShare().isPresent()
                && (!OneServerTimes.covers(site)
                        || site.demand().isUncertain()
                        || site.constraints().allowsOverlappingOrders())) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "constraints.maxTimeInSystem",
                    "is searched in a network only for one server, single units of a known demand, continuous review and r < Q. Use maxMeanTimeInSystem.");
        }
        boolean isPlain = site.constraints().get(Constraint.MAX_SERVERS).isEmpty()
                && GuardedLeadTime.of(site.leadTime()).bySize().isEmpty();
        return isPlain
                ? new PenaltyOptimizer(site).optimize(0)
                : new Solver(site.withPolicyType(PolicyType.REORDER_QUANTITY), true, List.of()).optimize();
    }

    /** Returns why trials have failed. */
    StocklineException failure() {
        return firstRefusal == null ? Balance.unsettled() : firstRefusal;
    }

    /** Returns the point of another policy beside these quantities, unless it is known not to beat this one. */
    Optional<Point> rival(Point near, Policy warehouse, List<Long> quantities, Accuracy accuracy) {
        Double known = costs.get(new Trial(warehouse, quantities));
        return (warehouse.equals(near.warehouse()) && quantities.equals(near.quantities()))
                        || (known != null && known >= near.cost && near.shortfall == 0)
                ? Optional.empty()
                : at(warehouse, quantities, near.flows(), accuracy);
    }

    /** With one order open at a time, a target may need a reorder point that only a larger quantity allows. */
    Optional<Point> withOwnQuantities(Policy policy, List<OrderFlow> near, Accuracy accuracy) {
        List<OrderFlow> flows = near;
        for (int round = 0; round < ROUNDS; round++) {
            Optional<Point> free = at(policy, List.of(), flows, accuracy);
            Optional<Point> fixed = free.flatMap(point ->
                    at(allowed.raised(policy, 0, point.quantities()), point.quantities(), point.flows(), accuracy));
            if (free.isEmpty() || fixed.isPresent()) {
                return fixed;
            }
            flows = free.get().flows();
        }
        return Optional.empty();
    }

    /** Returns the point at which each site has its best reorder point; with no quantities, also its best one of those. */
    Optional<Point> at(Policy warehouse, List<Long> quantities, List<OrderFlow> near, Accuracy accuracy) {
        Limits.require(
                "The work of the network's search",
                work,
                MOST_WORK + MOST_WORK_FOR_A_SITE * near.size(),
                "Count in packs.");
        List<OrderFlow> flows = new ArrayList<>(near);
        for (int i = 0; i < quantities.size(); i++) {
            flows.set(i, near.get(i).inLotsOf(quantities.get(i)));
        }
        try {
            Balance balance = Balance.find(
                    network,
                    warehouse,
                    flows,
                    (i, site, delay) -> optimum(limited(site, delay, quantities.isEmpty() ? 0 : quantities.get(i))),
                    accuracy,
                    quantities.isEmpty() ? 1 : ROUNDS,
                    memo);
            // A result's own delays have their own limit.
            work += accuracy.equals(Accuracy.FULL) ? 0 : balance.law().work();
            if (!balance.isSettled() && !quantities.isEmpty()) {
                // Reorder points that flip from round to round leave figures that no policies have.
                balance = balance.withPoliciesFixed(accuracy);
                if (!balance.isSettled() || overlapsWhileWaiting(balance)) {
                    return Optional.empty();
                }
            }
            SteadyState state = balance.warehouseState();
            double total = balance.cost(state) * (isWary ? 1 + surcharge(balance) : 1);
            costs.put(new Trial(warehouse, quantities), total);
            return Optional.of(new Point(balance, allowed.shortfall(state.measures()), total));
        } catch (InvalidInputException refusal) {
            if (accuracy.equals(Accuracy.FULL) && refusal.reason() == InvalidInputException.Reason.LIMIT_EXCEEDED) {
                // The result would be refused alike, after as much work.
                throw refusal;
            }
            firstRefusal = firstRefusal == null ? refusal : firstRefusal;
            return Optional.empty();
        }
    }

    /**
     * Returns a site that is held to a quantity, unless that is 0. The model of overlapping orders under lost sales lets one
     * overtake another, but at the warehouse they wait together: a search would follow that error, so it is kept from it.
     */
    private static Scenario limited(Scenario site, DelayLaw delay, long quantity) {
        Constraints limits = site.constraints()
                .overlappingOrders(
                        site.constraints().allowsOverlappingOrders() && delay.survival(0) <= Balance.RARE_WAIT);
        return site.withConstraints(
                quantity == 0 ? limits : limits.minOrderQuantity(quantity).maxOrderQuantity(quantity));
    }

    private double surcharge(Balance balance) {
        return IntStream.range(0, network.sites().size())
                .filter(i -> network.sites()
                        .get(i)
                        .constraints()
                        .get(Constraint.MIN_FILL_RATE)
                        .isPresent())
                .mapToDouble(i -> PRICE_OF_SHIFT * (balance.shiftOfOrders(i) - SAFE_SHIFT))
                .reduce(0, Math::max);
    }

    private static boolean overlapsWhileWaiting(Balance balance) {
        return IntStream.range(0, balance.sites().size())
                .anyMatch(i -> Places.losesSales(balance.network().sites().get(i))
                        && balance.sites().get(i).policy().ordersOverlap()
                        && balance.delays().get(i).survival(0) > Balance.RARE_WAIT);
    }
}
