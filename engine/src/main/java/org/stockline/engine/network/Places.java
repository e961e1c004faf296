package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.network.delay.DelayLaw;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.solve.Models;
import org.stockline.engine.state.TotalCost;

/** What is read alike from a network's places, and where a refusal belongs. */
public final class Places {
    static final String WAREHOUSE = "warehouse";

    private Places() {}

    /** Does some work on a site, and puts its path in front of any refusal. */
    static <T> T atSite(int site, Supplier<T> work) {
        return at("sites[" + site + "]", work);
    }

    static <T> T at(String path, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException refusal) {
            throw refusal.under(path);
        }
    }

    /** Returns the warehouse as a site. Its demand is all that the customers of the network want. */
    static Scenario warehouse(Network network) {
        double units = network.sites().stream()
                        .mapToDouble(site -> site.demand().unitRate())
                        .sum()
                + network.warehouse().customers().map(Demand::unitRate).orElse(0.0);
        return network.warehouse().asSite(Demand.poisson(units));
    }

    static boolean losesSales(Scenario place) {
        return place.shortage() == Shortage.LOST_SALES;
    }

    /** Returns whether any place loses sales. */
    public static boolean losesSales(Network network) {
        return losesSales(warehouse(network)) || network.sites().stream().anyMatch(Places::losesSales);
    }

    /** Returns whether some demand is backordered, so that the warehouse's position falls however long orders wait. */
    static boolean keepsOrdering(Network network) {
        return !network.sites().stream().allMatch(Places::losesSales)
                || (network.warehouse().customers().isPresent() && !losesSales(warehouse(network)));
    }

    /** Returns whether all customers take single units at a known rate, all reviews are continuous, and the supplier's time is the same for any order. */
    static boolean hasPlainOrders(Network network) {

        return Stream.concat(network.sites().stream().map(Scenario::demand), network.warehouse().customers().stream())
                        .allMatch(demand -> !demand.isUncertain() && demand.meanBasket() == 1)
                && Stream.concat(network.sites().stream(), Stream.of(warehouse(network)))
                        .allMatch(place -> place.reviewPeriod() == 0)
                && GuardedLeadTime.of(warehouse(network).leadTime()).bySize().isEmpty();
    }

    /** Returns whether a place's cost follows from its measures alone, for orders in this range of sizes. */
    static boolean hasLinearCost(Scenario place, long smallestOrder, long largestOrder) {
        return new TotalCost(place.costs()).linear(smallestOrder, largestOrder).isExact();
    }

    /** Returns whether the law of the delays is exact under this policy of the warehouse, whose position moves in this step. */
    static boolean hasExactDelays(Network network, Policy policy, long step) {
        // With a random supplier the distributions are approximate, so no cost may read them.
        return hasPlainOrders(network)
                && (hasFixedSupplier(network)
                        || hasLinearCost(warehouse(network), policy.orderQuantity(), Long.MAX_VALUE))
                && !losesSales(network)
                && policy.reorderPoint() >= -step;
    }

    static boolean hasFixedSupplier(Network network) {
        return DelayLaw.isFixed(GuardedLeadTime.of(warehouse(network).leadTime()));
    }

    /** Returns the greatest common divisor of all that is ordered under the sites' given policies and this one of the warehouse, in units. */
    public static long step(Network network, Policy warehouse) {
        return step(
                network,
                warehouse.orderQuantity(),
                network.sites().stream()
                        .map(site -> site.policy().orElseThrow().orderQuantity())
                        .toList());
    }

    /** The same for these quantities of the warehouse and the sites; a purchase of 0 is left out. Own customers take single units. */
    static long step(Network network, long purchase, List<Long> quantities) {
        return network.warehouse().customers().isPresent()
                ? 1
                : quantities.stream().reduce(purchase, ArithmeticUtils::gcd);
    }

    /** Returns the mean lead time of a place's usual order, under its given policy. */
    static double meanLeadTime(Scenario place) {
        return Models.withLeadTimeOf(place.policy().orElseThrow(), place)
                .leadTime()
                .mean();
    }

    /** Returns the network with the policies and the servers of these results of its sites. */
    static Network withPolicies(Network network, Policy warehouse, List<Result> sites) {
        List<Scenario> chosen = new ArrayList<>();
        for (Result result : sites) {
            Scenario site = network.sites().get(chosen.size()).withPolicy(result.policy());
            chosen.add(
                    result.servers().isEmpty()
                            ? site
                            : site.withService(Service.of(
                                    site.service().orElseThrow().rate(),
                                    result.servers().getAsInt())));
        }
        return Network.of(network.warehouse().withPolicy(warehouse), chosen).withName(network.name());
    }
}
