package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.lostsales.time.OneServerTimes;
import org.stockline.engine.network.delay.Accuracy;
import org.stockline.engine.network.delay.OrderFlow;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.PenaltyOptimizer;
import org.stockline.engine.solve.Solver;
import org.stockline.engine.state.TotalCost;

/**
 * The search for a network's cheapest policies, by formula. The order quantities and the warehouse's reorder point decide
 * the delays, and each site's reorder point is then its own exact problem. So only the former are searched, one at a time.
 * No bound covers them. For one thread.
 */
final class NetworkSearch {
    /** Up to this many sites, one site's whole units show in the total, so the search looks further and tries each alone. */
    private static final int FEW_SITES = 8;

    private static final int ROUNDS = 6;
    private static final int MOST_SWEEPS = 6;
    private static final double[] SCALES = {0.85, 1.18};

    /** The most common divisors that are tried. */
    private static final int DIVISORS = 16;

    /** A gain below this share of the cost is within the rough formula's error. */
    private static final double LEAST_GAIN = 1e-5;

    /** Policies with their figures. The shortfall is that of the warehouse's own targets. */
    private record Point(Balance balance, double shortfall, double cost) {
        boolean beats(Point other) {
            return shortfall == other.shortfall
                    ? cost < other.cost - LEAST_GAIN * Math.abs(other.cost)
                    : shortfall < other.shortfall;
        }

        Policy warehouse() {
            return balance.policy();
        }

        List<Long> quantities() {
            return quantitiesOf(balance.sites());
        }
    }

    private record Trial(Policy warehouse, List<Long> quantities) {}

    private final Network network;
    private final PlannedAlone alone;
    private final FeasibleRegion region;
    private final TotalCost cost;
    private final boolean hasFewSites;

    /** About the standard deviation of what the sites order in the warehouse's lead time, in units. */
    private final double spread;

    /** Only the trials that lost, since a point is large. */
    private final Set<Trial> tried = new HashSet<>();

    private @Nullable InvalidInputException firstRefusal;

    /** Prepares a search. A quick one treats few sites as it does many. */
    NetworkSearch(Network network, PlannedAlone alone, boolean isQuick) {
        Scenario warehouse = Places.warehouse(network).withPolicy(alone.warehouse());
        this.network = network;
        this.alone = alone;
        this.region = FeasibleRegion.of(warehouse, warehouse.constraints());
        this.cost = new TotalCost(warehouse.costs());
        this.hasFewSites = !isQuick && network.sites().size() <= FEW_SITES;
        double span = Places.meanLeadTime(warehouse) + warehouse.reviewPeriod();
        this.spread =
                Math.sqrt(Balance.fullFlows(network, i -> alone.sites().get(i).policy()).stream()
                        .mapToDouble(flow ->
                                flow.unitRate() * span * (2 * flow.demand().meanBasket() - 1)
                                        + (double) flow.lot() * flow.lot() / 6)
                        .sum());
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

    private static List<Long> quantitiesOf(List<Result> sites) {
        return sites.stream().map(site -> site.policy().orderQuantity()).toList();
    }

    /** Returns the best policies found, with delays of full accuracy. */
    Balance best() {
        Point best = overPurchases(firstPoint(), true);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Point moved = overSiteQuantities(best);
            if (!moved.beats(best)) {
                break;
            }
            best = overPurchases(moved, false);
        }
        return finished(best);
    }

    /** Returns the policies for corrected targets, with the order quantities as they were; or nothing if there are none. */
    Optional<Balance> again(Targets.Correction correction) {
        NetworkSearch search = new NetworkSearch(correction.aims(), alone, !hasFewSites);
        Balance from = correction.from();
        return search.trial(
                        from.policy(),
                        quantitiesOf(from.sites()),
                        from.flows(),
                        correction.movesWarehouse() ? Accuracy.ROUGH : Accuracy.FULL)
                .map(point -> correction.movesWarehouse() ? search.finished(point) : point.balance);
    }

    private Balance finished(Point rough) {
        Point fine = overReorderPoints(rough, spread / 16, spread / 128, hasFewSites ? 12 : 0);
        if (fine.shortfall > 0) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.INFEASIBLE,
                    "warehouse.constraints",
                    "(" + Places.warehouse(network).constraints()
                            + ") are met by no policy that the search could find. Relax one of them.");
        }
        return trial(fine.warehouse(), fine.quantities(), fine.balance.flows(), Accuracy.FULL)
                .orElse(fine)
                .balance;
    }

    /** Starts from the places' own policies, with more stock at the warehouse if a site cannot bear the delay. */
    private Point firstPoint() {
        List<Long> quantities = quantitiesOf(alone.sites());
        List<OrderFlow> flows =
                Balance.fullFlows(network, i -> alone.sites().get(i).policy());
        for (int doublings = 0; doublings < 16; doublings++) {
            Policy policy = allowed(
                    alone.warehouse().reorderPoint() + spread * ((1 << doublings) - 1),
                    (double) alone.warehouse().orderQuantity(),
                    quantities);
            Optional<Point> point = trial(policy, quantities, flows, Accuracy.ROUGH);
            if (point.isPresent()) {
                return point.get();
            }
        }
        throw Objects.requireNonNull(firstRefusal);
    }

    /** Searches the warehouse's order quantity, each with its own best reorder point. */
    private Point overPurchases(Point start, boolean isFirst) {
        Point first = overReorderPoints(start, isFirst ? spread : spread / 4, spread / 8, 0);
        double quantity = (double) first.warehouse().orderQuantity();
        long lot = lotOf(first.quantities());
        return descend(
                first,
                Math.max((double) lot, quantity / (isFirst ? 4 : 8)),
                Math.max((double) lot, quantity / (hasFewSites ? 24 : 10)),
                hasFewSites ? 3 : 0,
                (from, more) -> moved(
                        from,
                        allowed(
                                from.warehouse().reorderPoint() - more / 4,
                                from.warehouse().orderQuantity() + more,
                                from.quantities()),
                        from.quantities()));
    }

    /** Tries other order quantities at the sites: their own choices, all scaled, and with few sites each alone and on a common divisor. */
    private Point overSiteQuantities(Point start) {
        Point best = better(
                start,
                trial(start.warehouse(), List.of(), start.balance.flows(), Accuracy.ROUGH)
                        .flatMap(free ->
                                withQuantities(start, i -> free.quantities().get(i))));
        for (double scale : SCALES) {
            List<Long> now = best.quantities();
            best = better(best, withQuantities(best, i -> Math.round(now.get(i) * scale + (scale > 1 ? 0.35 : -0.35))));
        }
        for (int site = 0; hasFewSites && site < 2 * network.sites().size(); site++) {
            List<Long> now = best.quantities();
            int changed = site / 2;
            long more = (site % 2 == 0 ? 1 : -1) * Math.max(multipleAt(changed), now.get(changed) / 12);
            best = better(best, withQuantities(best, i -> now.get(i) + (i == changed ? more : 0)));
        }
        List<Long> free = best.quantities();
        long largest = Collections.max(free) * 3 / 2 + 1;
        for (long divisor = largest;
                hasFewSites && divisor > 1;
                divisor = Math.min(divisor - 1, divisor * (DIVISORS - 1) / DIVISORS)) {
            long common = divisor;
            best = better(
                    best, withQuantities(best, i -> common * Math.max(1, Math.round((double) free.get(i) / common))));
        }
        return best;
    }

    private Optional<Point> withQuantities(Point from, IntToLongFunction wanted) {
        List<Long> quantities = IntStream.range(0, network.sites().size())
                .mapToObj(i -> {
                    Scenario site = network.sites().get(i);
                    FeasibleRegion limits = FeasibleRegion.of(site, site.constraints());
                    return nearest(
                            (double) wanted.applyAsLong(i),
                            limits.multiple(),
                            limits.minQuantity(),
                            limits.maxQuantity());
                })
                .toList();
        // A coarser lattice holds half a step more stock at the same reorder point.
        double point = from.warehouse().reorderPoint() + (from.balance.law().step() - lotOf(quantities)) / 2.0;
        return quantities.equals(from.quantities())
                ? Optional.empty()
                : moved(from, allowed(point, (double) from.warehouse().orderQuantity(), quantities), quantities);
    }

    private long multipleAt(int site) {
        return (long) network.sites()
                .get(site)
                .constraints()
                .get(Constraint.ORDER_MULTIPLE)
                .orElse(1);
    }

    /** Returns the best reorder point near this policy's, for other order quantities. */
    private Optional<Point> moved(Point from, Policy warehouse, List<Long> quantities) {
        return untried(warehouse, quantities, from)
                .map(point -> overReorderPoints(point, spread / 4, spread / (hasFewSites ? 16 : 4), 0));
    }

    private Point overReorderPoints(Point start, double stride, double finest, int reach) {
        double step = (double) start.balance.law().step();
        List<Long> quantities = start.quantities();
        return descend(
                start,
                Math.max(step, stride),
                Math.max(step, finest),
                reach,
                (from, more) -> untried(
                        allowed(
                                from.warehouse().reorderPoint() + more,
                                (double) from.warehouse().orderQuantity(),
                                quantities),
                        quantities,
                        from));
    }

    /** Moves along one line, in strides that double while they gain and then halve. It ends with a look at so many of the finest on each side. */
    private static Point descend(
            Point start,
            double firstStride,
            double finest,
            int reach,
            BiFunction<Point, Double, Optional<Point>> move) {
        Point best = start;
        double stride = -firstStride;
        for (int gains = 0, losses = 0; Math.abs(stride) >= finest; ) {
            Point next = better(best, move.apply(best, stride));
            if (next.beats(best)) {
                stride *= ++gains > 1 ? 2 : 1;
                losses = 1;
            } else if (++losses == 1) {
                stride = -stride;
            } else {
                stride = Math.abs(stride) > finest ? Math.copySign(Math.max(finest, Math.abs(stride) / 2), stride) : 0;
                gains = -1;
                losses = 0;
            }
            best = next;
        }
        Point centre = best;
        for (int i = -reach; i <= reach; i++) {
            best = i == 0 ? best : better(best, move.apply(centre, i * Math.max(finest, firstStride / 2)));
        }
        return best;
    }

    private static Point better(Point incumbent, Optional<Point> rival) {
        return rival.filter(point -> point.beats(incumbent)).orElse(incumbent);
    }

    /** Returns the units in which the warehouse had best buy: a rest of less than the sites' common divisor could never be shipped. */
    private long lotOf(List<Long> quantities) {
        long divisor = network.warehouse().customers().isPresent()
                ? 1
                : quantities.stream().reduce(0L, ArithmeticUtils::gcd);
        double lot = (double) divisor / ArithmeticUtils.gcd(divisor, region.multiple()) * region.multiple();
        boolean fits = Math.ceil(region.minQuantity() / lot) * lot <= mostQuantity()
                && lot <= Math.max((double) divisor, alone.warehouse().orderQuantity() / 4.0);
        return fits ? (long) lot : region.multiple();
    }

    private long mostQuantity() {
        return Math.min(region.maxQuantity(), region.maxStock() - Math.max(-1, region.minReorderPoint()));
    }

    /** Returns the allowed policy of the warehouse that is nearest to these figures. */
    private Policy allowed(double reorderPoint, double orderQuantity, List<Long> quantities) {
        long quantity = nearest(
                orderQuantity,
                lotOf(quantities),
                Math.max(region.minQuantity(), -region.maxReorderPoint()),
                mostQuantity());
        long step = network.warehouse().customers().isPresent()
                ? 1
                : quantities.stream().reduce(quantity, ArithmeticUtils::gcd);
        long lowest = Math.max(region.minReorderPoint(), Places.keepsOrdering(network) ? -quantity : -step);
        return Policy.signedReorderQuantity(
                nearest(reorderPoint, step, lowest, Math.min(region.maxReorderPoint(), region.maxStock() - quantity)),
                quantity);
    }

    /** Returns the multiple within a range that is nearest to a value, or the range's top if it holds none. */
    private static long nearest(double value, long multiple, long least, long most) {
        long count = Math.max(
                -Math.floorDiv(-least, multiple),
                Math.min(Math.floorDiv(most, multiple), Math.round(value / multiple)));
        return Math.min(most, count * multiple);
    }

    private Optional<Point> untried(Policy warehouse, List<Long> quantities, Point near) {
        return tried.contains(new Trial(warehouse, quantities))
                ? Optional.empty()
                : trial(warehouse, quantities, near.balance.flows(), Accuracy.ROUGH);
    }

    /** Returns the point at which each site has its best reorder point; with no quantities, also its best one of those. */
    private Optional<Point> trial(Policy warehouse, List<Long> quantities, List<OrderFlow> near, Accuracy accuracy) {
        tried.add(new Trial(warehouse, quantities));
        List<OrderFlow> flows = new ArrayList<>(near);
        for (int i = 0; i < quantities.size(); i++) {
            flows.set(i, near.get(i).inLotsOf(quantities.get(i)));
        }
        try {
            Balance balance = Balance.find(
                    network,
                    warehouse,
                    flows,
                    (i, site) -> quantities.isEmpty() ? optimum(site) : withQuantity(site, quantities.get(i)),
                    accuracy,
                    quantities.isEmpty() ? 1 : ROUNDS);
            if (warehouse.reorderPoint() < -balance.law().step() && !Places.keepsOrdering(network)) {
                return Optional.empty();
            }
            SteadyState state = balance.warehouseState();
            double shortfall = Math.max(
                            0, region.minFillRate() - state.measures().fillRate())
                    + Math.max(0, region.minServiceLevel() - state.measures().cycleServiceLevel());
            return Optional.of(new Point(
                    balance,
                    shortfall,
                    cost.at(state)
                            + balance.sites().stream()
                                    .mapToDouble(site -> site.cost().total())
                                    .sum()));
        } catch (InvalidInputException refusal) {
            firstRefusal = firstRefusal == null ? refusal : firstRefusal;
            return Optional.empty();
        }
    }

    /** With one order open at a time, a target may need a reorder point that only a larger quantity allows. */
    private static Result withQuantity(Scenario site, long quantity) {
        Constraints atLeast = site.constraints().minOrderQuantity(quantity);
        try {
            return optimum(site.withConstraints(atLeast.maxOrderQuantity(quantity)));
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != InvalidInputException.Reason.INFEASIBLE) {
                throw refusal;
            }
            return optimum(site);
        }
    }
}
