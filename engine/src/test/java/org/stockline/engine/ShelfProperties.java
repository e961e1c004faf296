package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;
import static org.stockline.engine.Fixtures.assertClose;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** Laws that hold for every family of lead times. */
class ShelfProperties {
    record Case(int family, long seed, double rate, int r, int extra) {
        LeadTime leadTime() {
            return Families.member(family, seed, 1);
        }

        long quantity() {
            return r + 1L + extra;
        }

        Scenario scenario() {
            return Scenario.of(Demand.poisson(rate), leadTime()).withPolicy(Policy.reorderQuantity(r, quantity()));
        }

        List<Scenario> inEveryModel() {
            Scenario baskets = scenario().withDemand(Demand.baskets(rate / 2, 1.1 + extra / 9.0));
            Policy fill = Policy.fillOnDelivery(r, r + 1L + extra);
            return List.of(
                    scenario(),
                    scenario().withPolicy(Policy.emergencySupply(r, quantity())),
                    scenario().withPolicy(fill),
                    baskets,
                    baskets.withPolicy(fill),
                    scenario().withPolicy(Policy.reorderQuantity(r + 1L, 1)));
        }
    }

    @Provide
    Arbitrary<Case> cases() {
        return Combinators.combine(Arbitraries.integers().between(0, Families.COUNT - 1), Arbitraries.longs())
                .as((family, seed) -> {
                    SplittableRandom random = new SplittableRandom(seed);
                    double rate = Math.exp(random.nextDouble(-3, 6));
                    return new Case(
                            family, seed, rate, (int) (random.nextDouble(2.5) * (rate + 2)), random.nextInt(40));
                });
    }

    @Property(tries = 150, seed = "1")
    void probabilitiesSumToOneAndGiveTheMeans(@ForAll("cases") Case c) {
        for (Scenario scenario : c.inEveryModel()) {
            SteadyState state = ENGINE.evaluate(scenario).steadyState();
            CountDistribution stock = state.stock();
            assertClose(1, stock.expectation(level -> 1), 1e-10, 0, "sum");
            assertClose(
                    stock.expectation(level -> (double) level), state.measures().meanStock(), 1e-9, 0, "mean stock");
            assertClose(1, state.orderSize().expectation(size -> 1), 1e-10, 0, "order sizes");
            for (long level = -1; level <= stock.max() + 1; level += 1 + stock.max() / 9) {
                long floor = level;
                for (CountDistribution law : List.of(stock, state.orderSize())) {
                    double excess = law.expectation(k -> (double) Math.max(0, k - floor));
                    assertClose(excess, law.expectedExcess(level), 1e-9, 1e-10, "excess over " + level);
                    assertClose(law.expectation(k -> k > floor ? 1 : 0), law.tail(level), 1e-9, 1e-12, "tail " + level);
                }
            }
        }
    }

    @Property(tries = 100, seed = "8")
    void costsOfVaryingOrdersAreTheirSumsOverTheSizes(@ForAll("cases") Case c) {
        long from = c.extra() + 2L + c.r() / 2;
        Result result = ENGINE.evaluate(c.scenario()
                .withPolicy(Policy.fillOnDelivery(c.r(), c.quantity()))
                .withCosts(List.of(
                        Costs.truckload(1.4 + c.extra(), 1), Costs.quantityDiscount(Map.of(1L, 5.0, from, 3.0), 0))));
        CountDistribution sizes = result.steadyState().orderSize();
        double orders = result.measures().orderRate();
        // In fifths of a unit, the capacity is a whole number.
        double trucks = sizes.expectation(size -> (double) -Math.floorDiv(-5 * size, 7 + 5 * c.extra()));
        assertClose(orders * trucks, result.cost().parts().get("truckload"), 1e-9, 0, "trucks");
        double bill = sizes.expectation(size -> size * (size < from ? 5.0 : 3.0));
        assertClose(orders * bill, result.cost().parts().get("quantity-discount"), 1e-9, 0, "bill");
    }

    @Property(tries = 150, seed = "2")
    void emptyTimeIsTheCycleLessTheTimeToSellAnOrder(@ForAll("cases") Case c) {
        SteadyState state = ENGINE.evaluate(c.scenario()).steadyState();
        // E[τ] from the tails alone: the time to get back to r, plus the lead time, less the head start that is left.
        LeadTimeDemand demand = new Arrivals(c.rate()).demandDuring(c.leadTime());
        double cycle = (c.quantity() - c.r()) / c.rate() + c.leadTime().mean();
        double[] tails = new double[c.r() + 1];
        demand.tabulate(0, tails, new double[c.r() + 1]);
        for (int j = 0; j < c.r(); j++) {
            cycle += (1 - tails[j]) / c.rate();
        }
        assertClose(cycle - c.quantity() / c.rate(), state.timeAtLevel(0), 1e-9, 1e-11 * cycle, "E[t0]");
    }

    @Property(tries = 150, seed = "3")
    void whatIsBoughtIsSoldAndTheRestOfTheDemandIsLost(@ForAll("cases") Case c) {
        for (Scenario scenario : c.inEveryModel()) {
            SteadyState state = ENGINE.evaluate(scenario).steadyState();
            Measures measures = state.measures();
            double stays = 1 - 1 / scenario.demand().meanBasket();
            // A customer who finds k units takes E[min(basket, k)] of them.
            double sold = scenario.demand().unitRate()
                    * state.stock().expectation(k -> k == 0 ? 0 : 1 - Math.pow(stays, (double) k));
            double bought = measures.orderRate() * state.orderSize().expectation(size -> (double) size);
            assertClose(sold, bought, 1e-9, 0, "bought");
            assertClose(sold, measures.salesRate(), 1e-9, 0, "sold");
            assertClose(scenario.demand().unitRate(), sold + measures.lostSalesRate(), 1e-9, 0, "demanded");
        }
    }

    @Property(tries = 300, seed = "4")
    void closedFormsEqualQuadratureWithOrWithoutBreakpoints(@ForAll("cases") Case c, @ForAll boolean declared) {
        Arrivals arrivals = new Arrivals(c.rate() * (c.extra() % 4 == 0 ? 3000 : 1));
        long level = c.r() * (c.extra() % 4 == 0 ? 3000L : 1);
        LeadTimeDemand own = arrivals.demandDuring(c.leadTime());
        LeadTimeDemand integrated = arrivals.demandDuring(Fixtures.bare(c.leadTime(), declared));
        double[] tails = new double[300];
        double[] losses = new double[300];
        own.tabulate(level, tails, losses);
        for (int i : new int[] {0, 7, 299}) {
            assertClose(integrated.tail(level + i), own.tail(level + i), 1e-9, 1e-15, "tail");
            assertClose(integrated.tail(level + i), tails[i], 1e-9, 1e-15, "tail in a run");
            assertClose(integrated.loss(level + i), own.loss(level + i), 1e-9, 1e-15, "loss");
            assertClose(integrated.loss(level + i), losses[i], 1e-9, 1e-15, "loss in a run");
        }
    }

    @Property(tries = 100, seed = "5")
    void theUnitOfTimeChangesNothing(@ForAll("cases") Case c) {
        double unit = c.extra() % 2 == 0 ? 86_400 : 1 / 365.0;
        Result one = optimumIn(c, 1);
        Result other = optimumIn(c, unit);
        assertTrue(one.policy().equals(other.policy()), one + " against " + other);
        assertClose(one.cost().total(), other.cost().total() * unit, 1e-9, 0, "cost");
        assertClose(one.measures().fillRate(), other.measures().fillRate(), 1e-9, 0, "fill rate");
        assertClose(
                one.measures().get(Measure.MEAN_TIME_IN_SYSTEM) * unit,
                other.measures().get(Measure.MEAN_TIME_IN_SYSTEM),
                1e-9,
                0,
                "time in system");
    }

    private static Result optimumIn(Case c, double unit) {
        return ENGINE.optimize(Scenario.of(Demand.poisson(c.rate() / unit), Families.member(c.family(), c.seed(), unit))
                .withService(Service.of(2 * c.rate() / unit))
                .withCost(Costs.standard()
                        .holding(1 / unit)
                        .ordering(31)
                        .lostSale(17)
                        .waiting(5 / unit)));
    }

    @Property(tries = 150, seed = "6")
    void spreadingTheLeadTimeNeverLosesFewerSales(@ForAll("cases") Case c) {
        // Half the orders take half as long, and half take half as long again.
        LeadTime spread = LeadTimes.mixture(
                new double[] {1, 1},
                List.of(Families.member(c.family(), c.seed(), 0.5), Families.member(c.family(), c.seed(), 1.5)));
        double steady = ENGINE.evaluate(
                        c.scenario().withLeadTime(LeadTimes.fixed(c.leadTime().mean())))
                .measures()
                .lostSalesRate();
        double own = ENGINE.evaluate(c.scenario()).measures().lostSalesRate();
        double wider =
                ENGINE.evaluate(c.scenario().withLeadTime(spread)).measures().lostSalesRate();
        assertTrue(steady <= own * (1 + 1e-9) + 1e-14, steady + " > " + own);
        assertTrue(own <= wider * (1 + 1e-9) + 1e-14, own + " > " + wider);
    }
}
