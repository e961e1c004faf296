package org.stockline.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.cost.StandardCost;
import org.stockline.plugins.leadtime.LeadTimes;

/** Networks of unlike sites, drawn from a seed. */
final class MadeUpNetworks {
    /** What sets a network apart from one with backorders, single units, continuous review and fixed times. */
    enum Kind {
        EXACT,
        LOST_SALES,
        BASKETS,
        SITE_REVIEWS,
        UNCERTAIN_DEMAND,
        LOST_SALES_AND_RANDOM_SUPPLIER,
        WAREHOUSE_REVIEWS,
        OWN_CUSTOMERS
    }

    private MadeUpNetworks() {}

    /** Returns sites with 0.5 to 5 customers a day and 0.5 to 2.5 days of transport, and a supplier who takes 3 to 12 days. */
    static Network of(Kind kind, int sites, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double days = random.nextInt(3, 13);
        LeadTime supplier = kind == Kind.LOST_SALES_AND_RANDOM_SUPPLIER
                ? LeadTimes.gammaWithMoments(days, days * random.nextDouble(0.1, 0.4))
                : LeadTimes.fixed(days);
        StandardCost cost = Costs.standard().holding(0.5).ordering(random.nextInt(50, 400));
        Warehouse warehouse = kind == Kind.OWN_CUSTOMERS
                ? Warehouse.serving(Scenario.of(Demand.baskets(random.nextDouble(0.5, 3), 2), supplier))
                        .withCost(cost.lostSale(20))
                : Warehouse.of(supplier).withCost(cost).withReviewPeriod(kind == Kind.WAREHOUSE_REVIEWS ? 7 : 0);
        return Network.of(
                warehouse,
                Stream.generate(() -> site(kind, random)).limit(sites).toList());
    }

    private static Scenario site(Kind kind, SplittableRandom random) {
        double rate = 0.5 * Math.pow(10, random.nextDouble());
        Demand demand = switch (kind) {
            case BASKETS -> Demand.baskets(rate, random.nextDouble(1.5, 4));
            case UNCERTAIN_DEMAND ->
                Demand.uncertain(List.of(
                        DemandCase.of(1, Demand.poisson(0.75 * rate)), DemandCase.of(1, Demand.poisson(1.25 * rate))));
            default -> Demand.poisson(rate);
        };
        Scenario site = Scenario.of(demand, LeadTimes.fixed(random.nextDouble(0.5, 2.5)))
                .withReviewPeriod(kind == Kind.SITE_REVIEWS ? random.nextInt(1, 8) : 0);
        StandardCost cost = Costs.standard().holding(1).ordering(20);
        return kind == Kind.LOST_SALES || kind == Kind.LOST_SALES_AND_RANDOM_SUPPLIER
                ? site.withCost(cost.lostSale(30))
                : site.withShortage(Shortage.BACKORDERS).withCost(cost.backorder(20));
    }
}
