package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.json.ResultReader;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.model.lostsales.time.TimeInSystemLaw;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** Percentiles of the time in the system, and the limit on one. */
class TimeInSystemTest {
    private static final Engine ASKING = ENGINE.withPercentiles(0.5, 0.9, 0.95, 0.99);

    private static Scenario queue(double arrivals, double service, LeadTime leadTime, long r, long quantity) {
        return Scenario.of(Demand.poisson(arrivals), leadTime)
                .withService(Service.of(service))
                .withPolicy(Policy.reorderQuantity(r, quantity));
    }

    @Test
    void matchesAMarkovChainWithoutTheProductForm() throws IOException {
        List<JsonObject> lines = Fixtures.reference("time-in-system");
        assertEquals(4, lines.size());
        for (JsonObject line : lines) {
            List<Percentile> actual =
                    ASKING.evaluate(Fixtures.scenario(line.get("scenario"))).timeInSystemPercentiles();
            for (int i = 0; i < 4; i++) {
                JsonObject expected = line.getJsonObject("expect")
                        .getJsonArray("timeInSystemPercentiles")
                        .getJsonObject(i);
                Fixtures.assertClose(
                        expected.getJsonNumber("value").doubleValue(),
                        actual.get(i).value(),
                        1e-7,
                        0,
                        line.toString());
                assertEquals(Method.EXACT, actual.get(i).method());
            }
        }
    }

    /** With r = 0 and a fixed lead time, the k-th in line waits for k services and a whole number of lead times. */
    @ParameterizedTest
    @CsvSource({"2, 5, 1, 1", "20, 50, 10, 1", "45, 50, 10, 2", "9.9, 10, 30, 3", "900, 1000, 5, 7", "1, 100, 2, 4"})
    void aLawThatRisesInStepsMatchesItsSum(double arrivals, double service, double leadTime, int quantity) {
        Scenario scenario = queue(arrivals, service, LeadTimes.fixed(leadTime), 0, quantity);
        Result result =
                ENGINE.withPercentiles(0.01, 0.5, 0.9, 0.95, 0.99, 0.9999).evaluate(scenario);
        DoubleUnaryOperator late = time -> {
            double load = arrivals / service;
            double sum = 0;
            for (int k = 1; Math.pow(load, k - 1) > 1e-17; k++) {
                for (int stock = 1; stock <= quantity; stock++) {
                    double left = time - leadTime * Math.floorDiv(k - 1 - stock + quantity, quantity);
                    sum += (1 - load)
                            * Math.pow(load, k - 1)
                            / quantity
                            * (left <= 0 ? 1 : RegularizedGamma.Q.value(k, service * left));
                }
            }
            return sum;
        };
        for (Percentile percentile : result.timeInSystemPercentiles()) {
            assertEquals(Method.EXACT, percentile.method());
            Fixtures.assertClose(
                    1 - percentile.share(), late.applyAsDouble(percentile.value()), 3e-8, 1e-11, percentile.toString());
        }
        TimeInSystemLaw law = new TimeInSystemLaw(scenario, result.steadyState());
        // At a kink the series converges slowly, so the more services fit into a lead time, the further off it must
        // stay.
        double kink = service * leadTime < 10 ? leadTime : 1.005 * leadTime;
        Fixtures.assertClose(late.applyAsDouble(kink), law.lateShare(kink), 3e-8, 1e-11, "at the kink");
    }

    static Stream<Scenario> simulated() {
        Demand cases =
                Demand.uncertain(List.of(DemandCase.of(3, Demand.poisson(1)), DemandCase.of(1, Demand.poisson(4))));
        return Stream.of(
                queue(3, 5, LeadTimes.fixed(2), 3, 5),
                queue(3, 4, LeadTimes.lognormal(2, 3), 2, 4),
                queue(3, 5, LeadTimes.pareto(2.5, 1), 4, 7),
                queue(3, 5, LeadTimes.empirical(1, 2, 5), 1, 3),
                queue(3, 5, LeadTimes.perUnit(LeadTimes.gamma(0.5, 1), 0.2), 3, 6),
                queue(3, 5, LeadTimes.gamma(2, 1), 3, 5).withDemand(cases),
                queue(3, 5, LeadTimes.gamma(2, 1), 3, 5).withPolicy(Policy.emergencySupply(3, 5)));
    }

    @ParameterizedTest
    @MethodSource("simulated")
    void agreesWithTheSimulator(Scenario scenario) {
        List<Percentile> exact = ASKING.evaluate(scenario).timeInSystemPercentiles();
        List<Percentile> seen = ENGINE.simulate(
                        scenario, SimulationOptions.defaults().withCustomers(2_000_000))
                .timeInSystemPercentiles();
        for (int i = 0; i < 4; i++) {
            assertEquals(Method.EXACT, exact.get(i).method());
            assertEquals(
                    seen.get(i).value(),
                    exact.get(i).value(),
                    2 * seen.get(i).halfWidth(),
                    seen.get(i).toString());
        }
    }

    @Test
    void theMeanOfTheLawIsTheMeanTimeInTheSystem() {
        Random random = new Random(25);
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(24, 0, 1);
        for (int trial = 0; trial < 18; trial++) {
            double mean = 0.2 + 4 * random.nextDouble();
            LeadTime leadTime = List.of(
                            LeadTimes.gammaWithMoments(mean, 0.7 * mean),
                            LeadTimes.lognormal(mean, mean),
                            LeadTimes.weibull(0.7, mean),
                            LeadTimes.pareto(3.5, mean),
                            LeadTimes.uniform(0, mean),
                            LeadTimes.fixed(mean))
                    .get(trial % 6);
            double arrivals = 0.3 * Math.pow(300, random.nextDouble());
            long r = 2 + (long) (1.3 * arrivals * mean * random.nextDouble());
            Scenario scenario = queue(
                    arrivals, arrivals / (0.2 + 0.78 * random.nextDouble()), leadTime, r, r + 1 + random.nextInt(8));
            Result result = ENGINE.evaluate(scenario);
            TimeInSystemLaw law = new TimeInSystemLaw(scenario, result.steadyState());
            double expected = result.measures().get(Measure.MEAN_TIME_IN_SYSTEM);
            // A fixed lead time gives the law kinks, which only narrow spans integrate well.
            double growth = trial % 6 == 5 ? 1.03 : 1.3;
            double area = 0;
            for (double start = 0, end = expected / 16;
                    start == 0 || start * law.lateShare(start) > 1e-8 * expected;
                    start = end, end *= growth) {
                for (int node = 0; node < 24; node++) {
                    area += (end - start)
                            * rule.getWeight(node)
                            * law.lateShare(start + (end - start) * rule.getPoint(node));
                }
            }
            Fixtures.assertClose(expected, area, 1e-7, 0, scenario.toString());
        }
    }

    @Test
    void otherCasesAreSimulatedAndMarked() {
        // The shelf is never empty, so this is M/M/2 at half load, where P(T > t) = (1 + t/3)·exp(−t).
        Scenario scenario = queue(1, 2, LeadTimes.fixed(0), 0, 5).withService(Service.of(1, 2));
        Result result = ENGINE.withPercentiles(0.8).evaluate(scenario);
        Percentile percentile = result.timeInSystemPercentiles().get(0);
        assertEquals(Method.EXACT, result.method());
        assertEquals(Method.SIMULATED, percentile.method());
        assertEquals(0.2, (1 + percentile.value() / 3) * Math.exp(-percentile.value()), 0.003);
        assertEquals(
                List.of(Note.Kind.NO_EXACT_PERCENTILES),
                result.notes().stream().map(Note::kind).toList());
        assertEquals(List.of(), ENGINE.evaluate(scenario).timeInSystemPercentiles());
    }

    private static Scenario limited(LeadTime leadTime, double time) {
        return Scenario.of(Demand.poisson(3), leadTime)
                .withService(Service.of(6))
                .withCost(Costs.standard().holding(1).ordering(8).lostSale(3))
                .withConstraints(Constraints.none().maxTimeInSystem(0.95, time));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theOptimumUnderALimitEqualsBruteForce(int kind) {
        Scenario scenario = limited(
                List.of(
                                LeadTimes.fixed(1.5),
                                LeadTimes.lognormal(1.5, 1),
                                LeadTimes.perUnit(LeadTimes.exponential(1), 0.05))
                        .get(kind),
                1.15);
        Result best = ENGINE.optimize(scenario);
        assertEquals(Optional.of(Optimality.PROVEN), best.optimality());
        assertTrue(best.keeps(Constraint.MAX_TIME_IN_SYSTEM));
        assertTrue(best.notes().stream().anyMatch(note -> note.kind() == Note.Kind.CONSTRAINT_BINDS));
        for (long quantity = 1; quantity < 40; quantity++) {
            for (long r = 0; r < quantity; r++) {
                Scenario rival = scenario.withPolicy(Policy.reorderQuantity(r, quantity));
                if (ENGINE.evaluate(rival.withConstraints(Constraints.none()))
                                .cost()
                                .total()
                        < best.cost().total() - 1e-9) {
                    assertEquals(
                            Note.Kind.CONSTRAINT_BROKEN,
                            ENGINE.evaluate(rival).notes().get(0).kind(),
                            rival.toString());
                }
            }
        }
    }

    @Test
    void aLimitThatTheQueueAloneBreaksAsksForServers() {
        Scenario scenario = limited(LeadTimes.gamma(3, 2), 0.7);
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> ENGINE.optimize(scenario));
        assertEquals(InvalidInputException.Reason.INFEASIBLE, refusal.reason());
        assertTrue(refusal.getMessage().contains("the queue alone takes 0.999"), refusal.getMessage());

        Result staffed = ENGINE.optimize(scenario.withAddedCost(Costs.standard().server(5))
                .withConstraints(scenario.constraints().maxServers(3)));
        assertEquals(OptionalInt.of(2), staffed.servers());
        assertEquals(Optional.of(Optimality.SEARCHED), staffed.optimality());
        Scenario chosen = scenario.withService(Service.of(6, 2)).withPolicy(staffed.policy());
        assertTrue(
                ENGINE.simulate(chosen, SimulationOptions.defaults().withSeed(9).withCustomers(2_000_000))
                        .keeps(Constraint.MAX_TIME_IN_SYSTEM));
    }

    /** Two equal cases of demand are one, but take the search without bounds. */
    @ParameterizedTest
    @ValueSource(doubles = {1.03, 1.1, 1.15, 1.3, 1.6})
    void theSearchWithoutBoundsComesNearTheProvenOptimum(double time) {
        Scenario scenario = limited(LeadTimes.lognormal(1.5, 1), time);
        DemandCase half = DemandCase.of(1, scenario.demand());
        Result searched = ENGINE.optimize(scenario.withDemand(Demand.uncertain(List.of(half, half))));
        assertTrue(searched.keeps(Constraint.MAX_TIME_IN_SYSTEM));
        Fixtures.assertClose(
                ENGINE.optimize(scenario).cost().total(), searched.cost().total(), 0.02, 0, "cost");
    }

    @Test
    void theLimitAndItsPercentileAreStored() {
        Result best = ENGINE.optimize(limited(LeadTimes.perUnit(LeadTimes.exponential(1), 0.05), 1.15));
        Result read = ResultReader.of(Fixtures.READER)
                .read(ResultWriter.create().withScenario().toJson(best));
        assertEquals(best.scenario(), read.scenario());
        assertEquals(best.timeInSystemPercentiles(), read.timeInSystemPercentiles());
        assertEquals(
                best.steadyState().stock().probability(0),
                read.steadyState().stock().probability(0));
    }

    @Test
    void badSharesAndMissingQueuesAreNamed() {
        assertTrue(assertThrows(
                        InvalidInputException.class, () -> Constraints.none().maxTimeInSystem(95, 1))
                .getMessage()
                .endsWith("For 95%, write 0.95."));
        assertThrows(InvalidInputException.class, () -> ENGINE.withPercentiles(Double.NaN));
        Scenario noQueue = Scenario.of(Demand.poisson(1), LeadTimes.fixed(1)).withPolicy(Policy.reorderQuantity(1, 2));
        assertEquals(
                Note.Kind.NO_EXACT_PERCENTILES,
                ASKING.evaluate(noQueue).notes().get(0).kind());
        assertEquals(
                "constraints.maxTimeInSystem",
                assertThrows(
                                InvalidInputException.class,
                                () -> ENGINE.evaluate(noQueue.withConstraints(
                                        Constraints.none().maxTimeInSystem(0.9, 1))))
                        .path());
    }
}
