package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;
import static org.stockline.engine.Fixtures.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** What holds in any network. */
class NetworkProperties {
    private static final Engine FORMULA = ENGINE.withApproximation(true);

    private static List<Scenario> sites(Random random) {
        List<Scenario> sites = new ArrayList<>();
        for (int count = 1 + random.nextInt(5); sites.size() < count; ) {
            double rate = 0.3 + 3 * random.nextDouble();
            double transport = 0.2 + 2 * random.nextDouble();
            long point = random.nextInt(8);
            Scenario site = Scenario.of(
                            Demand.baskets(rate, random.nextInt(4) == 0 ? 2 : 1),
                            random.nextBoolean()
                                    ? LeadTimes.fixed(transport)
                                    : LeadTimes.gammaWithMoments(transport, 0.3))
                    .withPolicy(Policy.reorderQuantity(point, point + 1 + random.nextInt(12)))
                    .withCost(Costs.standard().holding(1).ordering(9));
            sites.add(
                    switch (random.nextInt(4)) {
                        case 0 -> site.withShortage(Shortage.BACKORDERS);
                        case 1 -> site.withShortage(Shortage.BACKORDERS).withReviewPeriod(1);
                        case 2 -> site.withService(Service.of(2 * rate));
                        default -> site;
                    });
        }
        return sites;
    }

    @Property(tries = 25, seed = "24")
    void anAmpleWarehouseLeavesEachSiteItsOwnResult(@ForAll long seed) {
        Random random = new Random(seed);
        List<Scenario> sites = sites(random);
        LeadTime supplier = random.nextBoolean() ? LeadTimes.fixed(3) : LeadTimes.uniform(1, 4);

        NetworkResult result =
                ENGINE.evaluate(Network.of(NetworkTest.warehouse(supplier, 1000, 1 + random.nextInt(90)), sites));

        assertEquals(Method.EXACT, result.method());
        assertEquals(sites.stream().map(ENGINE::evaluate).toList(), result.sites());
        assertEquals(1, result.warehouse().measures().fillRate());
        Result seen = ENGINE.simulate(
                        result.network(), SimulationOptions.defaults().withCustomers(50_000))
                .warehouse();
        for (Measure measure : List.of(Measure.MEAN_STOCK, Measure.ORDER_RATE)) {
            assertEquals(
                    seen.measures().get(measure),
                    result.warehouse().measures().get(measure),
                    2.2 * seen.halfWidths().orElseThrow().measures().get(measure),
                    measure.key());
        }
    }

    @Property(tries = 6, seed = "24")
    void anOptimumKeepsItsTargets(@ForAll long seed) {
        List<Scenario> sites = sites(new Random(seed)).stream()
                .limit(3)
                .map(site -> site.withConstraints(Constraints.none().minFillRate(0.9)))
                .toList();

        NetworkResult best = FORMULA.optimize(Network.of(NetworkTest.warehouse(LeadTimes.fixed(3), 9, 30), sites));

        best.sites().forEach(site -> assertTrue(site.measures().fillRate() >= 0.9, site.toString()));
    }

    @Property(tries = 25, seed = "24")
    void whatTheWarehouseBuysIsWhatTheSitesSell(@ForAll long seed) {
        Random random = new Random(seed);
        Network network = Network.of(
                NetworkTest.warehouse(
                        LeadTimes.fixed(1 + random.nextInt(6)), random.nextInt(40), 5 + random.nextInt(60)),
                sites(random));

        NetworkResult formula = FORMULA.evaluate(network);

        assertFlowsBalance(formula, 1e-8);
        assertFlowsBalance(ENGINE.simulate(network, SimulationOptions.defaults().withCustomers(100_000)), 0.02);
    }

    private static void assertFlowsBalance(NetworkResult result, double tolerance) {
        double sold = 0;
        for (Result site : result.sites()) {
            sold += site.measures().salesRate();
            assertClose(site.measures().salesRate(), bought(site), tolerance, 0, "a site's orders");
        }
        assertClose(sold, result.warehouse().measures().salesRate(), tolerance, 0, "the shipments");
        assertClose(sold, bought(result.warehouse()), tolerance, 0, "the purchases");
    }

    private static double bought(Result place) {
        return place.measures().orderRate() * place.steadyState().orderSize().expectation(size -> (double) size);
    }
}
