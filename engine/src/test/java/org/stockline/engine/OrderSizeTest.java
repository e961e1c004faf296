package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.PluginException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.analysis.Sensitivity;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.cost.StandardCost;
import org.stockline.plugins.leadtime.LeadTimes;

/** Lead times that depend on the order's size. Each is held against plain lead times that were written out for one size. */
class OrderSizeTest {
    private static final LeadTime SHIPPING = LeadTimes.gamma(3, 2);
    private static final LeadTime PER_UNIT = LeadTimes.perUnit(SHIPPING, 0.04);

    private static final Scenario PLAIN = Scenario.of(Demand.poisson(6), PER_UNIT)
            .withService(Service.of(9))
            .withCost(Costs.standard().holding(1).ordering(40).lostSale(15).waiting(4));

    private static LeadTime writtenOut(long units) {
        return LeadTimes.shifted(0.04 * units, SHIPPING);
    }

    private static void assertEqualsBruteForce(Scenario scenario, LongFunction<LeadTime> bySize) {
        Result best = ENGINE.optimize(scenario);
        Constraints limits = scenario.constraints();
        double least = Double.POSITIVE_INFINITY;
        for (long quantity = 1; quantity <= 3 * best.policy().orderQuantity() + 60; quantity++) {
            try {
                least = Math.min(
                        least,
                        ENGINE.optimize(scenario.withLeadTime(bySize.apply(quantity))
                                        .withConstraints(limits.minOrderQuantity(quantity)
                                                .maxOrderQuantity(quantity)))
                                .cost()
                                .total());
            } catch (InvalidInputException refusal) {
                assertEquals(InvalidInputException.Reason.INFEASIBLE, refusal.reason());
            }
        }
        Fixtures.assertClose(least, best.cost().total(), 1e-8, 0, scenario.toString());
        assertEquals(Optional.of(Optimality.PROVEN), best.optimality(), scenario.toString());
        assertEquals(Method.EXACT, best.method());
    }

    @Test
    void theOptimumEqualsBruteForceOverQ() {
        Random random = new Random(3);
        for (int trial = 0; trial < 35; trial++) {
            double rate = 0.5 + 8 * random.nextDouble();
            double perUnit = 0.6 * random.nextDouble() / rate;
            LeadTime base = List.of(SHIPPING, LeadTimes.fixed(0), LeadTimes.lognormal(1, 1.5))
                    .get(trial % 3);
            StandardCost cost = Costs.standard().holding(1).ordering(100 * random.nextDouble());
            Scenario lost = Scenario.of(Demand.poisson(rate), LeadTimes.perUnit(base, perUnit))
                    .withCost(cost.lostSale(60 * random.nextDouble()));
            Scenario scenario = switch (trial % 7) {
                case 0 ->
                    lost.withService(Service.of(2 * rate))
                            .withAddedCost(Costs.standard().waiting(20));
                case 1 -> lost.withShortage(Shortage.BACKORDERS).withCost(cost.backorder(1 + 20 * random.nextDouble()));
                case 2 -> lost.withPolicyType(PolicyType.EMERGENCY_SUPPLY).withCost(cost.emergency(200));
                case 3 -> lost.withDemand(Demand.baskets(rate / 2, 2));
                case 4 ->
                    lost.withDemand(Demand.uncertain(List.of(
                            DemandCase.of(2, Demand.poisson(rate / 3)), DemandCase.of(1, Demand.poisson(rate)))));
                case 5 -> lost.withAddedCost(Costs.truckload(12, 20)).withAddedCost(Costs.overflowStorage(15, 1));
                default ->
                    lost.withCost(cost.backorder(0.5))
                            .withShortage(trial % 2 == 0 ? Shortage.BACKORDERS : Shortage.LOST_SALES)
                            .withConstraints(Constraints.none().minFillRate(0.9));
            };
            Constraints limits = scenario.constraints();
            List<Constraints> variants = List.of(
                    limits,
                    limits.minFillRate(0.95),
                    limits.minCycleServiceLevel(0.8),
                    limits.orderMultiple(4),
                    limits.without(Constraint.MIN_FILL_RATE).reorderPoint(9));
            assertEqualsBruteForce(
                    scenario.withConstraints(variants.get(trial % 5)),
                    units -> LeadTimes.shifted(perUnit * units, base));
        }
    }

    /** Where a lost sale is cheap, losing more can cost less, and the tangents of the loss function bound nothing. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 3, 6, 20, 5000})
    void theOptimumEqualsBruteForceAtAnyCostOfALostSale(double lostSale) {
        for (LeadTime base : List.of(LeadTimes.fixed(4), LeadTimes.empirical(1, 2, 9))) {
            assertEqualsBruteForce(
                    Scenario.of(Demand.poisson(6), LeadTimes.perUnit(base, 0.02))
                            .withCost(Costs.standard().holding(1).ordering(90).lostSale(lostSale))
                            .withConstraints(Constraints.none().maxStock(150)),
                    units -> LeadTimes.shifted(0.02 * units, base));
        }
    }

    @Test
    void aSupplierWhoIsFasterForFullTrucksNeedsNoPromise() {
        LeadTimeBySize sizes = units -> LeadTimes.gamma(4, units >= 45 ? 20 : 1);
        Scenario scenario = PLAIN.withLeadTime(LeadTime.ofOrderSize(sizes));
        assertEqualsBruteForce(scenario, sizes::forOrder);
        assertEquals(45, ENGINE.optimize(scenario).policy().orderQuantity());
    }

    @Test
    void aFalsePromiseOfGrowthIsBlamed() {
        LeadTime shrinking = LeadTime.ofOrderSize(LeadTimeBySize.growing(units -> LeadTimes.fixed(1 + 9.0 / units)));
        assertTrue(assertThrows(PluginException.class, () -> ENGINE.optimize(PLAIN.withLeadTime(shrinking)))
                .getMessage()
                .contains("LeadTime.ofOrderSize declared that it grows"));
    }

    @Test
    void theLeadTimeOfAResultStaysEqualOnceItIsUsed() {
        Result best = ENGINE.optimize(PLAIN);
        LeadTime used = best.leadTime();
        ENGINE.optimize(PLAIN.withLeadTime(used));
        assertEquals(best.leadTime(), used);
        assertEquals(best.leadTime().hashCode(), used.hashCode());
    }

    @Test
    void wrappersPassTheSizeOn() {
        List<UnaryOperator<LeadTime>> wrappers = List.of(
                part -> LeadTimes.sum(part, LeadTimes.exponential(4)),
                part -> LeadTimes.shifted(0.5, part),
                part -> LeadTimes.mixture(new double[] {3, 1}, List.of(LeadTimes.fixed(1), LeadTimes.shifted(1, part))),
                part -> LeadTimes.perUnit(part, 0.01),
                part -> Plugins.builder()
                        .add(new Doubling())
                        .build()
                        .createLeadTime("doubled", Parameters.none().with("leadTime", part)));
        for (UnaryOperator<LeadTime> wrapper : wrappers) {
            assertEqualsBruteForce(
                    PLAIN.withLeadTime(wrapper.apply(PER_UNIT)), units -> wrapper.apply(writtenOut(units)));
        }
    }

    /** A wrapper as release 1.1 knew them. */
    private static final class Doubling implements LeadTimeProvider {
        @Override
        public String id() {
            return "doubled";
        }

        @Override
        public String description() {
            return "Twice as long";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.leadTime("leadTime", "any"));
        }

        @Override
        public LeadTime create(Parameters values) {
            LeadTime part = values.leadTime("leadTime");
            return LeadTime.of(2 * part.mean(), time -> part.survival(time / 2));
        }

        @Override
        public List<Parameters> examples() {
            return List.of();
        }
    }

    @Test
    void givenPoliciesUseTheLeadTimeOfTheirSize() {
        SimulationOptions few = SimulationOptions.defaults().withCustomers(50_000);
        for (Scenario scenario : List.of(
                PLAIN.withPolicy(Policy.reorderQuantity(12, 25)),
                PLAIN.withPolicy(Policy.reorderQuantity(30, 25)),
                PLAIN.withReviewPeriod(1).withPolicy(Policy.reorderQuantity(12, 25)))) {
            Scenario written = scenario.withLeadTime(writtenOut(25));
            Fixtures.assertClose(
                    ENGINE.evaluate(written).cost().total(),
                    ENGINE.evaluate(scenario).cost().total(),
                    1e-9,
                    0,
                    "cost");
            assertEquals(
                    ENGINE.simulate(written, few).measures(),
                    ENGINE.simulate(scenario, few).measures());
            assertEquals(ENGINE.samplePath(written, 1, 30), ENGINE.samplePath(scenario, 1, 30));
        }
    }

    /** By Little's law the units on order are the sales times their lead times, which are those of each order's size. */
    @Test
    void ordersOfSeveralLotsAreSimulatedWithTheirOwnSizes() {
        Scenario scenario = Scenario.of(Demand.baskets(0.1, 4), LeadTimes.perUnit(LeadTimes.fixed(0), 0.5))
                .withPolicy(Policy.reorderQuantity(199, 1));
        Result result = ENGINE.evaluate(scenario);
        assertEquals(Method.SIMULATED, result.method());
        // A geometric basket of mean 4 has the mean square 28.
        assertEquals(200 - 0.1 * 0.5 * 28, result.measures().meanStock(), 0.02);
    }

    @Test
    void eachOpenOrderOfARiskHasItsOwnLeadTime() {
        Scenario scenario = Scenario.of(Demand.poisson(2), LeadTimes.perUnit(LeadTimes.fixed(1), 0.1))
                .withState(PresentState.of(0)
                        .withOpenOrder(50, 4)
                        .withOpenOrder(20, 0)
                        .withOpenOrder(5, 2));
        Risk risk = Risk.of(scenario);
        assertEquals(2, risk.meanWindow(), 1e-9);
        assertEquals(1 - Math.exp(-4), risk.runOutProbability(), 1e-9);
        assertEquals(List.of(OpenOrder.of(5, 2)), risk.overdueOrders());
        assertThrows(InvalidInputException.class, () -> Risk.isOverdue(scenario.leadTime(), 2));
    }

    @Test
    void aLongerLeadTimeIsLongerForEverySize() {
        Sensitivity longer =
                Analysis.of(ENGINE, ENGINE.optimize(PLAIN)).sensitivity(0.25).get(3);
        Result expected = ENGINE.optimize(PLAIN.withLeadTime(LeadTimes.perUnit(LeadTimes.gamma(3, 1.6), 0.05)));
        Fixtures.assertClose(
                expected.cost().total(), longer.best().orElseThrow().cost().total(), 1e-9, 0, "cost");
    }

    @Test
    void whatHasNoModelIsRefusedByName() {
        Scenario owing = Scenario.of(Demand.baskets(2, 3), PER_UNIT).withShortage(Shortage.BACKORDERS);
        Map.of(
                        PLAIN.withPolicyType(PolicyType.FILL_ON_DELIVERY),
                        "leadTime",
                        owing,
                        "leadTime",
                        PLAIN.withReviewPeriod(1),
                        "reviewPeriod",
                        PLAIN.withConstraints(Constraints.none().overlappingOrders(true)),
                        "constraints.overlappingOrders")
                .forEach((scenario, path) -> {
                    InvalidInputException refusal =
                            assertThrows(InvalidInputException.class, () -> ENGINE.optimize(scenario));
                    assertEquals(path, refusal.path());
                    assertEquals(InvalidInputException.Reason.UNSUPPORTED, refusal.reason());
                });
    }

    @Test
    void aSupplierSlowerThanTheDemandMeetsNoHighTarget() {
        Scenario scenario = PLAIN.withLeadTime(LeadTimes.perUnit(SHIPPING, 0.25))
                .withConstraints(Constraints.none().minFillRate(0.9));
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> ENGINE.optimize(scenario));
        assertTrue(refusal.getMessage().endsWith("Relax minFillRate."), refusal.getMessage());
    }
}
