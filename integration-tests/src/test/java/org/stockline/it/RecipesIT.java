package org.stockline.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.Engine;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.json.ScenarioWriter;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.kit.Conformance;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** The manual's short recipes. Each lead time here is the Erlang with two phases of rate 1, got another way. */
class RecipesIT {
    private static final Result EXACT = optimum(LeadTimes.erlang(2, 1));

    private static Scenario scenario(LeadTime leadTime) {
        return Scenario.of(Demand.poisson(20), leadTime)
                .withCost(Costs.standard().holding(1).ordering(200).lostSale(50));
    }

    private static Result optimum(LeadTime leadTime) {
        return Engine.create().optimize(scenario(leadTime));
    }

    private static void assertCostWithin(double share, LeadTime leadTime) {
        assertEquals(
                EXACT.cost().total(),
                optimum(leadTime).cost().total(),
                share * EXACT.cost().total());
    }

    @Test
    void aMeanAndAFunction() {
        LeadTime leadTime = LeadTime.of(2, t -> (1 + t) * Math.exp(-t));
        Conformance.checkLeadTime(leadTime).assertPassed();
        assertCostWithin(1e-9, leadTime);
    }

    @Test
    void stages() {
        LeadTime making = LeadTimes.gamma(1.5, 1);
        LeadTime shipping = LeadTimes.gamma(0.5, 1);
        LeadTime leadTime = LeadTimes.sum(making, shipping);
        assertCostWithin(1e-9, leadTime);
    }

    @Test
    void aLeadTimeBySize() {
        LeadTimeBySize making = units -> LeadTimes.gamma((double) units, 40);
        LeadTime leadTime = LeadTime.ofOrderSize(LeadTimeBySize.growing(making));
        Conformance.checkLeadTime(leadTime).assertPassed();
        Result best = optimum(leadTime);
        assertEquals(best.policy().orderQuantity() / 40.0, best.leadTime().mean(), 1e-12);
    }

    @Test
    void severalChanges() {
        Scenario scenario = scenario(LeadTimes.erlang(2, 1)).withService(Service.of(50));
        Scenario busier = scenario.withChanges(
                draft -> draft.withDemand(Demand.poisson(80)).withService(Service.of(200)));
        Scenario withFreight = busier.withAddedCost(Costs.truckload(40, 30));
        assertEquals(2, withFreight.costs().size());
    }

    @Test
    void onlyASampler() {
        SplittableRandom random = new SplittableRandom(1);
        DoubleSupplier sampler = () -> -Math.log(random.nextDouble() * random.nextDouble());
        DoubleStream draws = DoubleStream.generate(sampler).limit(100_000);
        LeadTime leadTime =
                LeadTimes.empirical(draws.map(t -> Math.rint(100 * t) / 100).toArray());
        assertCostWithin(1e-2, leadTime);
    }

    /** P(L > t) from E[exp(−sL)], by Euler summation of the inversion integral. */
    static double survival(UnaryOperator<Complex> transform, double t) {
        double[] sums = new double[30];
        for (int k = 0; k < sums.length; k++) {
            Complex s = new Complex(9.2 / t, k * Math.PI / t);
            double term = Complex.ONE.subtract(transform.apply(s)).divide(s).getReal();
            sums[k] = k == 0 ? term / 2 : sums[k - 1] + (k % 2 == 0 ? term : -term);
        }
        for (int last = sums.length - 1; last > 17; last--) {
            for (int k = 17; k < last; k++) {
                sums[k] = (sums[k] + sums[k + 1]) / 2;
            }
        }
        return Math.exp(9.2) / t * sums[17];
    }

    @Test
    void onlyATransform() {
        UnaryOperator<Complex> transform = s -> s.add(1).pow(-2);
        double step = 0.02;
        double[] times = new double[1000];
        double[] weights = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            times[i] = (i + 0.5) * step;
            double before = i == 0 ? 1 : survival(transform, i * step);
            weights[i] = Math.max(0, before - survival(transform, (i + 1) * step));
        }
        LeadTime leadTime = LeadTimes.empirical(times, weights);
        assertCostWithin(1e-4, leadTime);
        assertEquals(EXACT.policy(), optimum(leadTime).policy());
    }

    @Test
    void aCostAsALambdaAndIncrementalPrices() {
        CostFunction spoilage = state -> Map.of("spoilage", 0.1 * state.stock().expectedExcess(50));
        Conformance.checkCost(spoilage).assertPassed();
        CostFunction purchases = Costs.incrementalDiscount(Map.of(1L, 10.0, 101L, 8.0), 0.02);
        Scenario plain = scenario(LeadTimes.erlang(2, 1));
        Result best =
                Engine.create().optimize(plain.withCosts(List.of(plain.costs().get(0), purchases)));
        assertTrue(best.policy().orderQuantity() > EXACT.policy().orderQuantity(), best.policy()::toString);
    }

    /** Takes a matrix, and returns a built-in lead time. */
    private static final class Routes implements LeadTimeProvider {
        @Override
        public String id() {
            return "routes";
        }

        @Override
        public String description() {
            return "One of several routes";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.matrix("legs", "a row for each route, with the mean time of each of its legs"));
        }

        @Override
        public LeadTime create(Parameters values) {
            double[][] legs = values.matrix("legs");
            List<LeadTime> routes = Arrays.stream(legs)
                    .map(row -> LeadTimes.sum(Arrays.stream(row)
                            .mapToObj(mean -> LeadTimes.exponential(1 / mean))
                            .toList()))
                    .toList();
            return LeadTimes.mixture(routes.stream().mapToDouble(route -> 1).toArray(), routes);
        }

        @Override
        public List<Parameters> examples() {
            return List.of(Parameters.none().with("legs", new double[][] {{1, 2}, {3, 0.5}}));
        }
    }

    @Test
    void aThirdPartysMatrixGoesToJsonAndBack() {
        Conformance.check(new Routes()).assertPassed();
        Plugins plugins = Plugins.builder().discover().add(new Routes()).build();
        String routes = "{\"type\":\"routes\",\"legs\":[[1,1],[1,1]]}";
        Scenario scenario = scenario(ScenarioReader.of(plugins).readLeadTime(routes));
        String json = ScenarioWriter.create().toJson(scenario);
        Scenario again = ScenarioReader.of(plugins).read(json).scenario(0);
        assertTrue(json.contains(routes), json);
        assertEquals(scenario, again);
        assertCostWithin(1e-9, again.leadTime());
    }
}
