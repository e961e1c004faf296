package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import org.junit.jupiter.api.function.Executable;
import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.json.ResultReader;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.OrderingRule;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/**
 * Every pair of a scenario's features works together, or is refused by name. Working means that the optimum keeps its
 * constraints, that evaluating it gives the same figures, that the event simulator agrees with them, and that it comes
 * back from JSON.
 */
class FeaturePairsProperties {
    private static final Engine ENGINE = Engine.create();
    private static final ResultWriter WRITER = ResultWriter.create().withScenario();
    private static final ResultReader READER = ResultReader.of(Fixtures.READER);

    /** What a feature adds to a scenario, and the key by which a refusal names it. They apply in this order. */
    enum Feature {
        BASKETS("meanBasket"),
        CASES("cases"),
        PHASES("leadTime"),
        STAGES("leadTime"),
        PER_UNIT("the order's size"),
        BACKORDERS("backorders"),
        REVIEW("reviewPeriod"),
        OVERLAP("overlappingOrders"),
        QUEUE("service"),
        SERVERS("service"),
        TIME_LIMIT("service"),
        PERCENTILE_LIMIT("service"),
        FILL_RATE("minFillRate"),
        CYCLE_SERVICE("minCycleServiceLevel"),
        PACKS("orderMultiple"),
        DISCOUNT("cost"),
        OVERFLOW("cost"),
        EMERGENCY("emergency-supply"),
        FILL_ON_DELIVERY("fill-on-delivery"),
        STATE("state"),
        APPROXIMATE("approximation");

        final String key;

        Feature(String key) {
            this.key = key;
        }

        Scenario addTo(Scenario scenario) {
            Constraints limits = scenario.constraints();
            Demand demand = scenario.demand();
            return switch (this) {
                case BASKETS -> scenario.withDemand(Demand.baskets(demand.rate(), 1.6));
                case CASES ->
                    scenario.withDemand(Demand.uncertain(List.of(
                            DemandCase.of(2, demand), DemandCase.of(1, Demand.baskets(2, demand.meanBasket())))));
                case STAGES -> scenario.withLeadTime(LeadTimes.sum(LeadTimes.fixed(0.5), scenario.leadTime()));
                case PHASES ->
                    scenario.withLeadTime(LeadTimes.phaseType(
                            new double[] {1, 0}, new double[][] {{-2, 1.5}, {0, -0.6}}));
                case PER_UNIT -> scenario.withLeadTime(LeadTimes.perUnit(scenario.leadTime(), 0.02));
                case PERCENTILE_LIMIT ->
                    scenario.withService(scenario.service().orElse(Service.of(8)))
                            .withConstraints(limits.maxTimeInSystem(0.9, 0.9));
                case BACKORDERS -> scenario.withShortage(Shortage.BACKORDERS);
                case REVIEW -> scenario.withReviewPeriod(0.7);
                case OVERLAP -> scenario.withConstraints(limits.overlappingOrders(true));
                case QUEUE -> scenario.withService(Service.of(4, 2));
                case SERVERS -> QUEUE.addTo(scenario.withConstraints(limits.maxServers(4)));
                case TIME_LIMIT -> QUEUE.addTo(scenario.withConstraints(limits.maxMeanTimeInSystem(0.36)));
                case FILL_RATE -> scenario.withConstraints(limits.minFillRate(0.96));
                case CYCLE_SERVICE -> scenario.withConstraints(limits.minCycleServiceLevel(0.85));
                case PACKS -> scenario.withConstraints(limits.orderMultiple(4));
                case DISCOUNT -> plus(scenario, Costs.incrementalDiscount(Map.of(1L, 1.0, 8L, 0.8), 0.1));
                case OVERFLOW -> plus(scenario, Costs.overflowStorage(9, 0.5));
                case EMERGENCY -> scenario.withPolicyType(PolicyType.EMERGENCY_SUPPLY);
                case FILL_ON_DELIVERY -> scenario.withPolicyType(PolicyType.FILL_ON_DELIVERY);
                case STATE -> scenario.withState(PresentState.of(3).withOpenOrder(8, 0.4));
                case APPROXIMATE -> scenario;
            };
        }

        private static Scenario plus(Scenario scenario, CostFunction cost) {
            return scenario.withCosts(
                    Stream.concat(scenario.costs().stream(), Stream.of(cost)).toList());
        }
    }

    private static final Set<Feature> QUEUES =
            EnumSet.of(Feature.QUEUE, Feature.SERVERS, Feature.TIME_LIMIT, Feature.PERCENTILE_LIMIT);
    private static final Set<Feature> OTHER_POLICIES = EnumSet.of(Feature.EMERGENCY, Feature.FILL_ON_DELIVERY);

    /** The table of docs/scenarios.md. */
    private static boolean clash(Feature one, Feature other) {
        return switch (one) {
            case BACKORDERS -> QUEUES.contains(other) || OTHER_POLICIES.contains(other);
            case REVIEW, OVERLAP -> OTHER_POLICIES.contains(other);
            case BASKETS -> other == Feature.EMERGENCY;
            case PER_UNIT ->
                EnumSet.of(Feature.REVIEW, Feature.OVERLAP, Feature.FILL_ON_DELIVERY)
                        .contains(other);
            case PACKS -> other == Feature.FILL_ON_DELIVERY;
            default -> false;
        };
    }

    /** There are few enough pairs for all to be tried. */
    @Property(generation = GenerationMode.EXHAUSTIVE)
    void everyPairWorksOrIsRefusedByName(@ForAll Feature one, @ForAll Feature other) {
        if (one.compareTo(other) <= 0) {
            check(EnumSet.of(one, other));
        }
    }

    @Property(tries = 12, seed = "1")
    void soDoLargerSets(@ForAll long seed) {
        Random random = new Random(seed);
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        while (features.size() < 5) {
            Feature next = Feature.values()[random.nextInt(Feature.values().length)];
            if (features.stream().noneMatch(feature -> clash(feature, next) || clash(next, feature))) {
                features.add(next);
            }
            if (features.containsAll(EnumSet.of(Feature.PER_UNIT, Feature.BACKORDERS, Feature.BASKETS))) {
                features.remove(next); // These clash only all together.
            }
        }
        check(features);
    }

    /** The simulation of the same policies must agree with the formula, to the few percent by which that may be off. */
    @Property(generation = GenerationMode.EXHAUSTIVE)
    void everyFeatureWorksAtASiteOfANetworkOrIsRefusedByName(@ForAll Feature feature) {
        Engine formula = ENGINE.withApproximation(true);
        Scenario site = scenario(EnumSet.of(feature));
        // Its policy is held, since that is most of a search, and is so low that some orders wait.
        Warehouse warehouse = Warehouse.of(LeadTimes.fixed(2))
                .withCost(Costs.standard().holding(0.1).ordering(10))
                .withConstraints(
                        Constraints.none().reorderPoint(8).minOrderQuantity(24).maxOrderQuantity(24));
        Supplier<NetworkResult> search = () -> formula.optimize(Network.of(warehouse, List.of(site)));
        if (feature == Feature.STATE || OTHER_POLICIES.contains(feature)) {
            assertRefusedByName(search::get, EnumSet.of(feature));
            return;
        }
        NetworkResult best = search.get();
        site.constraints()
                .given()
                .forEach(limit -> assertTrue(best.sites().get(0).keeps(limit), limit::toString));
        double cost = best.cost().total();
        NetworkResult simulated =
                ENGINE.simulate(best.network(), SimulationOptions.defaults().withCustomers(60_000));
        assertEquals(cost, simulated.cost().total(), 0.06 * cost);
    }

    /** An empty shelf must order, in the packs that are allowed, and one with stock for months must not. */
    @Property(generation = GenerationMode.EXHAUSTIVE)
    void everyFeatureWorksInAProjectedOrderOrIsRefusedByName(@ForAll Feature feature) {
        Scenario scenario = scenario(EnumSet.of(feature, Feature.REVIEW));
        Supplier<OrderingRule> search = () -> ENGINE.withApproximation(true).orderingRule(scenario);
        if (clash(feature, Feature.REVIEW) || clash(Feature.REVIEW, feature)) {
            assertRefusedByName(search::get, EnumSet.of(feature));
            return;
        }
        OrderingRule rule = search.get();
        long units = rule.at(PresentState.of(0)).orderQuantity();
        assertTrue(units > 0 && (feature != Feature.PACKS || units % 4 == 0), () -> units + " units");
        assertEquals(0, rule.at(PresentState.of(200)).orderQuantity());
    }

    private static Scenario scenario(Set<Feature> features) {
        // Orders are cheap enough that overlapping them pays.
        Scenario scenario = Scenario.of(Demand.poisson(3), LeadTimes.gamma(6, 3))
                .withCost(Costs.standard()
                        .holding(1)
                        .ordering(4)
                        .lostSale(9)
                        .backorder(7)
                        .emergency(12)
                        .server(1)
                        .timeInSystem(9));
        for (Feature feature : features) {
            scenario = feature.addTo(scenario);
        }
        return scenario;
    }

    private static void check(Set<Feature> features) {
        if (features.containsAll(OTHER_POLICIES)) {
            return; // A scenario has one type of policy.
        }
        Scenario scenario = scenario(features);
        Engine engine = ENGINE.withApproximation(features.contains(Feature.APPROXIMATE));
        if (features.stream().anyMatch(one -> features.stream().anyMatch(other -> clash(one, other)))) {
            assertRefusedByName(() -> engine.optimize(scenario), features);
        } else {
            assertWorks(engine, scenario, features.toString());
        }
    }

    private static void assertRefusedByName(Executable call, Set<Feature> features) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, call, features::toString);
        assertEquals(InvalidInputException.Reason.UNSUPPORTED, refusal.reason(), refusal::getMessage);
        for (Feature feature : features) {
            assertTrue(refusal.getMessage().contains(feature.key), features + ": " + refusal.getMessage());
        }
    }

    private static void assertWorks(Engine engine, Scenario scenario, String what) {
        Result best = engine.optimize(scenario);
        for (Constraint constraint : scenario.constraints().given()) {
            assertTrue(best.keeps(constraint), what + constraint);
        }
        assertNotEquals(engine.allowsApproximation() ? Method.SIMULATED : Method.APPROXIMATE, best.method(), what);
        assertEquals(
                scenario.constraints().get(Constraint.MAX_SERVERS).isPresent(),
                best.servers().isPresent(),
                what);
        String json = WRITER.toJson(best);
        assertEquals(json, WRITER.toJson(READER.read(json)), what);

        Scenario chosen = scenario.service()
                .map(service -> scenario.withService(
                        Service.of(service.rate(), best.steadyState().servers())))
                .orElse(scenario)
                .withPolicy(best.policy());
        double cost = best.cost().total();
        if (best.method() != Method.SIMULATED) {
            assertEquals(cost, engine.evaluate(chosen).cost().total(), 1e-9 * cost, what);
        }
        Result simulated = engine.simulate(chosen, SimulationOptions.defaults().withCustomers(30_000));
        // Two half-widths are four standard errors. The approximation may be off by a few percent more.
        double slack =
                2 * (halfWidth(simulated) + halfWidth(best)) + (best.method() == Method.APPROXIMATE ? 0.05 * cost : 0);
        assertEquals(cost, simulated.cost().total(), slack, what);
        assertTrue(slack < 0.15 * cost, what);

        if (scenario.state().isPresent()) {
            double risk = Risk.of(scenario).runOutProbability();
            assertTrue(risk > 0.3 && risk < 0.99, what + risk);
            assertEquals(3, engine.samplePath(chosen, 1, 5).get(0).stock(), what);
        }
    }

    private static double halfWidth(Result result) {
        return result.halfWidths().map(widths -> widths.cost()).orElse(0.0);
    }
}
