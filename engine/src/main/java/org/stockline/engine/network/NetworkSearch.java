package org.stockline.engine.network;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.network.Trials.Point;
import org.stockline.engine.network.delay.Accuracy;
import org.stockline.engine.network.delay.OrderFlow;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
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

    /** Of all the quantities around the best, so many get a search of their own. */
    private static final int FINALISTS = 8;

    /** A purchase of fewer of the sites' common lots than this is tried with one more and one fewer too. */
    private static final int FEW_LOTS = 5;

    /** A common divisor saves the warehouse about half of it in stock. With many sites, it is tried only for this share of the cost. */
    private static final double LEAST_GAIN_OF_DIVISOR = 0.005;

    /** Two smooth costs are near if their ratio is below this. Moving the warehouse's policy for other quantities at the sites gains less. */
    private static final double NEAR = 1.005;

    private final Network network;
    private final PlannedAlone alone;
    private final WarehousePolicies allowed;
    private final Trials trials;

    /** Of a unit at the warehouse, per time. */
    private final double holdingCost;

    private final boolean isQuick;

    /** Whether a single unit is a large part of the stock. Trials are then quick, too. */
    private final boolean isCoarse;

    /** How many strides beyond a line's best point the search looks, since whole units make the cost rugged. Other kinds of demand and of lead time smooth it. */
    private final int reach;

    /** Whether the cost is a smooth function of the warehouse's policy. The lots of a few sites make it rugged, and a target makes it jump. */
    private final boolean isSmooth;

    private final Accuracy rough;

    /** About the standard deviation of what the sites order in the warehouse's lead time, in units. */
    private final double spread;

    /** Prepares a search. A quick one looks less far, and keeps away from where targets would need a simulation. */
    NetworkSearch(Network network, PlannedAlone alone, boolean isQuick) {
        Scenario warehouse = Places.warehouse(network).withPolicy(alone.warehouse());
        this.network = network;
        this.alone = alone;
        this.allowed = new WarehousePolicies(
                network,
                FeasibleRegion.of(warehouse, warehouse.constraints()),
                alone.warehouse().orderQuantity());
        this.trials = new Trials(network, allowed, isQuick);
        this.holdingCost = new TotalCost(warehouse.costs()).linearForAnyOrder().rate(CostDriver.STOCK);
        this.isQuick = isQuick;

        double span = Places.meanLeadTime(warehouse) + warehouse.reviewPeriod();
        this.spread =
                Math.sqrt(Balance.fullFlows(network, i -> alone.sites().get(i).policy()).stream()
                        .mapToDouble(flow -> flow.variance(span))
                        .sum());
        this.reach = network.sites().size() > FEW_SITES || spread > WIDE_SPREAD
                ? 0
                : isQuick || !Places.hasPlainOrders(network) || !Places.hasFixedSupplier(network)
                        ? 1
                        : Math.min(3, 12 / network.sites().size());
        this.isSmooth = network.sites().size() > FEW_SITES
                && Stream.concat(Stream.of(warehouse), network.sites().stream())
                        .noneMatch(place ->
                                FeasibleRegion.of(place, place.constraints()).hasServiceTarget());
        this.rough = reach > 1 ? Accuracy.ROUGH : Accuracy.SMOOTH;
        this.isCoarse = alone.sites().stream()
                        .mapToDouble(site -> site.measures().meanStock())
                        .sum()
                < FEW_UNITS;
    }

    double spread() {
        return spread;
    }

    /** Returns the best policies found, with delays of a result's accuracy. */
    Balance best() {
        Point best = swept(overPurchases(firstPoint(), true));
        if (reach > 1) {
            best = best.or(crossDocked(best.flows()));
        }
        if (reach > 1 && isCoarse) {
            Point near = bestOf(best, SiteQuantities.around(network, best.quantities()), FINALISTS);
            best = near.beats(best) ? swept(near) : best;
        }
        return finished(best)
                .orElseThrow(() -> new InvalidInputException(
                        InvalidInputException.Reason.INFEASIBLE,
                        "warehouse.constraints",
                        "(" + Places.warehouse(network).constraints()
                                + ") are met by no policy that the search could find. Relax one of them."));
    }

    /** A warehouse that buys each order as it comes suits any quantities, and no small move leads there. Each site then hardly affects the others. */
    private Optional<Point> crossDocked(List<OrderFlow> near) {
        return trials.withOwnQuantities(allowed.nearest(-1, 1, List.of(1L)), near, rough)
                .map(start -> {
                    Point best = start;
                    for (int i = 0; i < network.sites().size(); i++) {
                        int site = i;
                        double quantity = best.quantities().get(i).doubleValue();
                        Line line = new Line(
                                (from, more) -> trials.rival(
                                        from,
                                        from.warehouse(),
                                        SiteQuantities.changed(network, from.quantities(), site, more),
                                        rough),
                                isCoarse ? 1 : Math.ceil(quantity / 16));
                        best = line.descend(
                                best, isCoarse ? 1 : Math.ceil(quantity / 2), isCoarse ? (int) quantity + reach : 0);
                    }
                    return best;
                });
    }

    /** Tries other order quantities at the sites for as long as that pays. */
    private Point swept(Point start) {
        Point best = start;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Point moved = bestOf(best, quantitiesNear(best), Math.max(2, 1 + reach));
            if (!moved.beats(best) || isSlightMove(best, moved)) {
                return moved;
            }
            best = moved;
        }
        return best;
    }

    /** Returns the policies for corrected targets, with the order quantities as they were; or nothing if there are none. */
    Optional<Balance> again(Targets.Correction correction) {
        NetworkSearch search = new NetworkSearch(correction.aims(), alone, isQuick);
        Balance from = correction.from();
        Accuracy accuracy = correction.movesWarehouse() ? rough : Accuracy.FINE;
        return search.trials
                .at(from.policy(), Trials.quantitiesOf(from.sites()), from.flows(), accuracy)
                .or(() -> search.trials.withOwnQuantities(from.policy(), from.flows(), accuracy))
                .flatMap(point -> correction.movesWarehouse() ? search.finished(point) : Optional.of(point.balance()));
    }

    /** Returns the best reorder point near this one, or nothing if none keeps the warehouse's targets. */
    private Optional<Balance> finished(Point start) {
        Point fine = overReorderPoints(start, spread / 16, spread / 128, 3 * reach);
        if (fine.shortfall() > 0) {
            return Optional.empty();
        }
        // The rough formula may have just met a target that the fine one just misses.
        long step = fine.balance().law().step();
        double stride = Math.max((double) step, spread / 128);
        Accuracy accuracy = Places.hasExactDelays(network, fine.warehouse(), step) ? Accuracy.FULL : Accuracy.FINE;
        return Optional.of(IntStream.range(0, ROUNDS)
                .mapToObj(raises -> allowed.raised(fine.warehouse(), stride * ((1 << raises) - 1), fine.quantities()))
                .flatMap(policy -> trials.at(policy, fine.quantities(), fine.flows(), accuracy).stream())
                .filter(point -> point.shortfall() == 0)
                .findFirst()
                .orElse(fine)
                .balance());
    }

    /** Starts from the places' own policies, or else from the most stock. Below a limit on that, smaller purchases keep more. */
    private Point firstPoint() {
        List<OrderFlow> flows =
                Balance.fullFlows(network, i -> alone.sites().get(i).policy());
        return bearable(alone.warehouse(), Trials.quantitiesOf(alone.sites()), flows, 16)
                .or(() -> IntStream.range(0, ROUNDS)
                        .mapToObj(halvings -> allowed.nearest(
                                (double) Policy.MAX_LEVEL,
                                Math.scalb((double) allowed.usualQuantity(), -halvings),
                                List.of(1L)))
                        .flatMap(most -> trials.withOwnQuantities(most, flows, rough).stream())
                        .findFirst())
                .orElseThrow(trials::failure);
    }

    /** Returns the point of this policy, or of a higher one if a site cannot keep its constraints at such delays. */
    private Optional<Point> bearable(Policy policy, List<Long> quantities, List<OrderFlow> near, int tries) {
        return IntStream.range(0, tries)
                .mapToObj(doublings -> allowed.raised(policy, spread * ((1 << doublings) - 1) / 2, quantities))
                .distinct()
                .flatMap(raised -> trials.at(raised, quantities, near, rough).stream())
                .findFirst();
    }

    /** Searches the warehouse's order quantity, each with its own best reorder point. */
    private Point overPurchases(Point start, boolean isFirst) {
        Point first = overReorderPoints(start, isFirst ? spread : spread / 4, spread / 8, 0);
        double quantity = (double) first.warehouse().orderQuantity();
        long lot = allowed.lot(first.quantities());
        Line line = new Line(
                (from, stride) -> {
                    // The cost rises alike on either side of the best quantity's logarithm.
                    double more = isSmooth ? from.warehouse().orderQuantity() * Math.expm1(stride / quantity) : stride;
                    return moved(
                            from,
                            allowed.nearest(
                                    from.warehouse().reorderPoint() - more / 4,
                                    from.warehouse().orderQuantity() + more,
                                    from.quantities()),
                            from.quantities());
                },
                Math.max((double) lot, quantity / (8 + 5 * reach)));
        return along(line, first, quantity / (isFirst ? 4 : 8), isCoarse ? 2 * reach : reach);
    }

    private List<List<Long>> quantitiesNear(Point start) {
        List<Long> now = start.quantities();
        Optional<Point> own = trials.at(start.warehouse(), List.of(), start.flows(), rough);
        List<List<Long>> candidates = SiteQuantities.candidates(
                network,
                now,
                own.map(Point::quantities).orElse(now),
                Trials.quantitiesOf(alone.sites()),
                start.warehouse().orderQuantity(),
                reach,
                reach > 0 ? 0 : 2 * LEAST_GAIN_OF_DIVISOR * start.cost() / holdingCost);
        // The warehouse gains less than a lot of stock, and a little from its policy and the delays.
        return candidates.stream()
                .filter(quantities -> !isSmooth
                        || own.isEmpty()
                        || SiteQuantities.leastExtraCost(own.get().balance().sites(), quantities)
                                <= holdingCost * allowed.lot(quantities) + 2 * (NEAR - 1) * start.cost())
                .toList();
    }

    /** Tries order quantities of the sites, and searches the warehouse's policy anew for so many of the most promising. */
    private Point bestOf(Point start, List<List<Long>> candidates, int finalists) {
        List<Point> rivals = candidates.stream()
                .flatMap(quantities -> withQuantities(start, quantities).stream())
                .sorted(Comparator.comparingDouble(Point::shortfall).thenComparingDouble(Point::cost))
                .limit(finalists)
                .toList();
        Point best = start;
        for (Point rival : rivals) {
            if (rival.beats(start) || reach > 1 || isCoarse) {
                best = best.or(Optional.of(isSlightMove(start, rival) ? rival : overPurchases(rival, false)));
            }
        }
        return best;
    }

    /** Returns whether other quantities at the sites gain too little to move the best of anything else. */
    private boolean isSlightMove(Point from, Point to) {
        return isSmooth && to.balance().law().step() == from.balance().law().step() && from.cost() < NEAR * to.cost();
    }

    private Optional<Point> withQuantities(Point from, List<Long> quantities) {
        // A coarser lattice holds half a step more stock at the same reorder point.
        double point = from.warehouse().reorderPoint() + (from.balance().law().step() - allowed.lot(quantities)) / 2.0;
        double purchase = (double) from.warehouse().orderQuantity();
        double aside = purchase < FEW_LOTS * allowed.lot(quantities) ? allowed.lot(quantities) : 0;
        return DoubleStream.of(0, 0 - aside, aside)
                .distinct()
                .mapToObj(more ->
                        bearable(allowed.nearest(point, purchase + more, quantities), quantities, from.flows(), 4))
                .flatMap(Optional::stream)
                .map(first -> isSmooth && first.cost() > NEAR * from.cost() ? first : nearby(first))
                .reduce((first, second) -> first.or(Optional.of(second)));
    }

    /** Returns the best reorder point near this policy's, for other order quantities. */
    private Optional<Point> moved(Point from, Policy warehouse, List<Long> quantities) {
        return bearable(warehouse, quantities, from.flows(), 4).map(this::nearby);
    }

    private Point nearby(Point start) {
        return overReorderPoints(start, spread / 4, spread / (4 + 4 * reach), isCoarse ? reach : 0);
    }

    private Point overReorderPoints(Point start, double stride, double finest, int reach) {
        double step = (double) start.balance().law().step();
        List<Long> quantities = start.quantities();
        Line line = new Line(
                (from, more) ->
                        trials.rival(from, allowed.raised(from.warehouse(), more, quantities), quantities, rough),
                Math.max(step, finest));
        return along(line, start, stride, reach);
    }

    private Point along(Line line, Point start, double stride, int beyond) {
        double first = Math.max(line.finest(), stride);
        return isSmooth ? line.descendSmoothly(start, first) : line.descend(start, first, beyond);
    }
}
