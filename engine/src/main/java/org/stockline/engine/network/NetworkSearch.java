package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.lostsales.time.OneServerTimes;
import org.stockline.engine.network.delay.Accuracy;
import org.stockline.engine.network.delay.DelayLaw;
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

    /** Below this much stock at all sites, one unit more or less is several percent of their cost. */
    private static final int FEW_UNITS = 25;

    /** From this deviation of the demand on, in units, trials are slow, and whole units do not show in the cost. */
    private static final int WIDE_SPREAD = 150;

    private static final int ROUNDS = 6;
    private static final int MOST_SWEEPS = 6;

    /** A purchase of fewer of the sites' common lots than this is tried with one more and one fewer too. */
    private static final int FEW_LOTS = 4;

    /** A common divisor saves the warehouse about half of it in stock. With many sites, it is tried only for this share of the cost. */
    private static final double LEAST_GAIN_OF_DIVISOR = 0.005;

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

    /** Of a unit at the warehouse, per time. */
    private final double holdingCost;

    private final boolean isQuick;

    /** Whether a single unit is a large part of the stock. Trials are then quick, too. */
    private final boolean isCoarse;

    /** How many strides beyond a line's best point the search looks, since whole units make the cost rugged. Other kinds of demand and of lead time smooth it. */
    private final int reach;

    private final Accuracy rough;

    /** About the standard deviation of what the sites order in the warehouse's lead time, in units. */
    private final double spread;

    /** The cost of each trial. A whole point is too large to keep. */
    private final Map<Trial, Double> costs = new HashMap<>();

    private @Nullable InvalidInputException firstRefusal;

    /** Prepares a search. A quick one looks less far. */
    NetworkSearch(Network network, PlannedAlone alone, boolean isQuick) {
        Scenario warehouse = Places.warehouse(network).withPolicy(alone.warehouse());
        this.network = network;
        this.alone = alone;
        this.region = FeasibleRegion.of(warehouse, warehouse.constraints());
        this.holdingCost = new TotalCost(warehouse.costs()).linearForAnyOrder().rate(CostDriver.STOCK);
        this.isQuick = isQuick;

        double span = Places.meanLeadTime(warehouse) + warehouse.reviewPeriod();
        this.spread =
                Math.sqrt(Balance.fullFlows(network, i -> alone.sites().get(i).policy()).stream()
                        .mapToDouble(flow ->
                                flow.unitRate() * span * (2 * flow.demand().meanBasket() - 1)
                                        + (double) flow.lot() * flow.lot() / 6)
                        .sum());
        this.reach = network.sites().size() > FEW_SITES || spread > WIDE_SPREAD
                ? 0
                : isQuick || !Places.hasPlainOrders(network) || !Places.hasFixedSupplier(network)
                        ? 1
                        : Math.min(3, 12 / network.sites().size());
        this.rough = reach > 1 ? Accuracy.ROUGH : Accuracy.SMOOTH;
        this.isCoarse = alone.sites().stream()
                        .mapToDouble(site -> site.measures().meanStock())
                        .sum()
                < FEW_UNITS;
    }

    double spread() {
        return spread;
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

    /** Returns the best policies found, with delays of a result's accuracy. */
    Balance best() {
        Point best = overPurchases(firstPoint(), true);
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Point moved = overSiteQuantities(best);
            if (!moved.beats(best)) {
                break;
            }
            best = moved;
        }
        return finished(best)
                .orElseThrow(() -> new InvalidInputException(
                        InvalidInputException.Reason.INFEASIBLE,
                        "warehouse.constraints",
                        "(" + Places.warehouse(network).constraints()
                                + ") are met by no policy that the search could find. Relax one of them."));
    }

    /** Returns the policies for corrected targets, with the order quantities as they were; or nothing if there are none. */
    Optional<Balance> again(Targets.Correction correction) {
        NetworkSearch search = new NetworkSearch(correction.aims(), alone, isQuick);
        Balance from = correction.from();
        Accuracy accuracy = correction.movesWarehouse() ? rough : Accuracy.FINE;
        return search.trial(from.policy(), quantitiesOf(from.sites()), from.flows(), accuracy)
                .or(() -> search.withOwnQuantities(from.policy(), from.flows(), accuracy))
                .flatMap(point -> correction.movesWarehouse() ? search.finished(point) : Optional.of(point.balance));
    }

    /** Returns the best reorder point near this one, or nothing if none keeps the warehouse's targets. */
    private Optional<Balance> finished(Point start) {
        Point fine = overReorderPoints(start, spread / 16, spread / 128, 3 * reach);
        if (fine.shortfall > 0) {
            return Optional.empty();
        }
        // The rough formula may have just met a target that the fine one just misses.
        double stride = Math.max((double) fine.balance.law().step(), spread / 128);
        return Optional.of(IntStream.range(0, ROUNDS)
                .mapToObj(raises -> allowed(
                        fine.warehouse().reorderPoint() + stride * ((1 << raises) - 1),
                        (double) fine.warehouse().orderQuantity(),
                        fine.quantities()))
                .flatMap(policy -> trial(policy, fine.quantities(), fine.balance.flows(), Accuracy.FINE).stream())
                .filter(point -> point.shortfall == 0)
                .findFirst()
                .orElse(fine)
                .balance);
    }

    /** Starts from the places' own policies. */
    private Point firstPoint() {
        List<OrderFlow> flows =
                Balance.fullFlows(network, i -> alone.sites().get(i).policy());
        return bearable(alone.warehouse(), quantitiesOf(alone.sites()), flows, 16)
                .or(() -> withOwnQuantities(
                        allowed(
                                (double) Policy.MAX_LEVEL,
                                (double) alone.warehouse().orderQuantity(),
                                List.of(1L)),
                        flows,
                        rough))
                .orElseThrow(() -> firstRefusal == null ? Balance.unsettled() : firstRefusal);
    }

    /** Returns the point of this policy, or of a higher one if a site cannot keep its constraints at such delays. */
    private Optional<Point> bearable(Policy policy, List<Long> quantities, List<OrderFlow> near, int tries) {
        return IntStream.range(0, tries)
                .mapToObj(doublings -> allowed(
                        policy.reorderPoint() + spread * ((1 << doublings) - 1) / 2,
                        (double) policy.orderQuantity(),
                        quantities))
                .distinct()
                .flatMap(raised -> trial(raised, quantities, near, rough).stream())
                .findFirst();
    }

    /** With one order open at a time, a target may need a reorder point that only a larger quantity allows. */
    private Optional<Point> withOwnQuantities(Policy policy, List<OrderFlow> near, Accuracy accuracy) {
        List<OrderFlow> flows = near;
        for (int round = 0; round < ROUNDS; round++) {
            Optional<Point> free = trial(policy, List.of(), flows, accuracy);
            Optional<Point> fixed = free.flatMap(point -> trial(
                    allowed((double) policy.reorderPoint(), (double) policy.orderQuantity(), point.quantities()),
                    point.quantities(),
                    point.balance.flows(),
                    accuracy));
            if (free.isEmpty() || fixed.isPresent()) {
                return fixed;
            }
            flows = free.get().balance.flows();
        }
        return Optional.empty();
    }

    /** Searches the warehouse's order quantity, each with its own best reorder point. */
    private Point overPurchases(Point start, boolean isFirst) {
        Point first = overReorderPoints(start, isFirst ? spread : spread / 4, spread / 8, 0);
        double quantity = (double) first.warehouse().orderQuantity();
        long lot = lotOf(first.quantities());
        return descend(
                first,
                Math.max((double) lot, quantity / (isFirst ? 4 : 8)),
                Math.max((double) lot, quantity / (8 + 5 * reach)),
                isCoarse ? 2 * reach : reach,
                (from, more) -> moved(
                        from,
                        allowed(
                                from.warehouse().reorderPoint() - more / 4,
                                from.warehouse().orderQuantity() + more,
                                from.quantities()),
                        from.quantities()));
    }

    /** Tries other order quantities at the sites, and searches the warehouse's policy anew for the most promising. */
    private Point overSiteQuantities(Point start) {
        List<Long> now = start.quantities();
        List<Long> own = trial(start.warehouse(), List.of(), start.balance.flows(), rough)
                .map(Point::quantities)
                .orElse(now);
        List<Point> rivals = SiteQuantities.candidates(
                        network,
                        now,
                        own,
                        quantitiesOf(alone.sites()),
                        start.warehouse().orderQuantity(),
                        reach,
                        reach > 0 ? 0 : 2 * LEAST_GAIN_OF_DIVISOR * start.cost / holdingCost)
                .stream()
                .flatMap(quantities -> withQuantities(start, quantities).stream())
                .sorted(Comparator.comparingDouble(Point::shortfall).thenComparingDouble(Point::cost))
                .limit(Math.max(2, 1 + reach))
                .toList();
        Point best = start;
        for (Point rival : rivals) {
            best = rival.beats(start) || reach > 1 || isCoarse
                    ? better(best, Optional.of(overPurchases(rival, false)))
                    : best;
        }
        return best;
    }

    private Optional<Point> withQuantities(Point from, List<Long> quantities) {
        // A coarser lattice holds half a step more stock at the same reorder point.
        double point = from.warehouse().reorderPoint() + (from.balance.law().step() - lotOf(quantities)) / 2.0;
        double purchase = (double) from.warehouse().orderQuantity();
        double aside = purchase < FEW_LOTS * lotOf(quantities) ? lotOf(quantities) : 0;
        return DoubleStream.of(0, 0 - aside, aside)
                .distinct()
                .mapToObj(more -> moved(from, allowed(point, purchase + more, quantities), quantities))
                .flatMap(Optional::stream)
                .reduce((first, second) -> better(first, Optional.of(second)));
    }

    /** Returns the best reorder point near this policy's, for other order quantities. */
    private Optional<Point> moved(Point from, Policy warehouse, List<Long> quantities) {
        return bearable(warehouse, quantities, from.balance.flows(), 4)
                .map(point -> overReorderPoints(point, spread / 4, spread / (4 + 4 * reach), isCoarse ? reach : 0));
    }

    private Point overReorderPoints(Point start, double stride, double finest, int reach) {
        double step = (double) start.balance.law().step();
        List<Long> quantities = start.quantities();
        return descend(
                start,
                Math.max(step, stride),
                Math.max(step, finest),
                reach,
                (from, more) -> unlessKnownToLose(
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
        long divisor = Places.step(network, 0, quantities);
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
        long quantity = SiteQuantities.nearest(
                orderQuantity,
                lotOf(quantities),
                Math.max(region.minQuantity(), -region.maxReorderPoint()),
                mostQuantity());
        long step = Places.step(network, quantity, quantities);
        long lowest = Math.max(region.minReorderPoint(), Places.losesSales(network) ? -step : -quantity);
        return Policy.signedReorderQuantity(
                SiteQuantities.nearest(
                        reorderPoint, step, lowest, Math.min(region.maxReorderPoint(), region.maxStock() - quantity)),
                quantity);
    }

    private Optional<Point> unlessKnownToLose(Policy warehouse, List<Long> quantities, Point near) {
        Double known = costs.get(new Trial(warehouse, quantities));
        return warehouse.equals(near.warehouse()) || (known != null && known >= near.cost && near.shortfall == 0)
                ? Optional.empty()
                : trial(warehouse, quantities, near.balance.flows(), rough);
    }

    /** Returns the point at which each site has its best reorder point; with no quantities, also its best one of those. */
    private Optional<Point> trial(Policy warehouse, List<Long> quantities, List<OrderFlow> near, Accuracy accuracy) {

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
                    quantities.isEmpty() ? 1 : ROUNDS);
            if (!balance.isSettled() && !quantities.isEmpty()) {
                // Reorder points that flip from round to round leave figures that no policies have.
                balance = balance.withPoliciesFixed(accuracy);
                if (!balance.isSettled() || overlapsWhileWaiting(balance)) {
                    return Optional.empty();
                }
            }
            SteadyState state = balance.warehouseState();
            double shortfall = Math.max(
                            0, region.minFillRate() - state.measures().fillRate())
                    + Math.max(0, region.minServiceLevel() - state.measures().cycleServiceLevel());
            double total = balance.cost(state);
            costs.put(new Trial(warehouse, quantities), total);
            return Optional.of(new Point(balance, shortfall, total));
        } catch (InvalidInputException refusal) {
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

    private static boolean overlapsWhileWaiting(Balance balance) {
        return IntStream.range(0, balance.sites().size())
                .anyMatch(i -> Places.losesSales(balance.network().sites().get(i))
                        && balance.sites().get(i).policy().ordersOverlap()
                        && balance.delays().get(i).survival(0) > Balance.RARE_WAIT);
    }
}
