package org.stockline.app.report.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;

/**
 * The policies around a result, on a grid through the best one. A policy's size is its Q, or its fill level F.
 *
 * @param cells those that the search could have chosen, but for its constraints
 */
public record Neighbourhood(Axis reorderPoints, Axis sizes, List<Cell> cells) {
    private static final int EXACT_POINTS = 36;
    private static final int SIMULATED_POINTS = 10;
    private static final int FEWEST_POINTS = 3;

    /** The stock levels that a whole grid may sum over, in a model that sums: a few seconds' work. */
    private static final double LEVELS_IN_ALL = 1e8;

    /** The whole numbers from {@code first} to {@code last}, {@code step} apart. */
    public record Axis(long first, long last, long step) {
        static Axis through(long anchor, long low, long high, int points, long multiple) {
            long step = multiple * Math.max(1, (long) Math.ceil((double) (high - low) / points / multiple));
            return new Axis(
                    anchor - (anchor - low) / step * step, anchor + (high - anchor + step - 1) / step * step, step);
        }
    }

    /** One policy's figures, and the first constraint that it breaks. */
    public record Cell(Policy policy, double cost, double fillRate, boolean simulated, Optional<Constraint> broken) {}

    /** Evaluates a grid that holds the best and the given policy. */
    public static Neighbourhood of(Study study) {
        Scenario scenario = study.search();
        Policy anchor = study.best().orElse(study.result()).policy();
        List<Policy> marked = Stream.concat(study.best().stream(), study.given().stream())
                .map(Result::policy)
                .toList();
        int points = pointsOnAnAxis(scenario, range(marked, Policy::maxStock).getMax());
        LongSummaryStatistics r = range(marked, Policy::reorderPoint);
        long reach = reorderPointReach(scenario, anchor);
        Axis reorderPoints =
                Axis.through(anchor.reorderPoint(), Math.max(0, r.getMin() - reach), r.getMax() + reach, points, 1);
        LongSummaryStatistics size = range(marked, Neighbourhood::size);
        long pack = (long) scenario.constraints().get(Constraint.ORDER_MULTIPLE).orElse(1);
        Axis sizes = Axis.through(
                size(anchor),
                Math.max(1, size.getMin() * 2 / 5 - 2),
                size.getMax() + Math.max(size(anchor) * 9 / 10, 5 * pack),
                points,
                pack);
        List<Cell> cells = policies(scenario, reorderPoints, sizes).parallelStream()
                .flatMap(
                        policy -> Study.attempt(() -> study.engine().evaluate(scenario.withPolicy(policy)))
                                .map(Neighbourhood::cell)
                                .stream())
                .toList();
        return new Neighbourhood(reorderPoints, sizes, cells);
    }

    /** Returns Q, or F under fill on delivery. */
    public static long size(Policy policy) {
        return policy.type() == PolicyType.FILL_ON_DELIVERY ? policy.maxStock() : policy.orderQuantity();
    }

    /** Returns how far r must move for the cost to change visibly: by the safety stock, or a share of an order. */
    static long reorderPointReach(Scenario scenario, Policy policy) {
        long r = policy.reorderPoint();
        double safetyStock =
                r - scenario.demand().unitRate() * scenario.leadTime().mean();
        return Math.max(4, Math.round(Math.max(safetyStock, 0.35 * (policy.maxStock() - r))));
    }

    /** The grid's size follows from the scenario and never from a clock, so that one input gives one report. */
    private static int pointsOnAnAxis(Scenario scenario, long levels) {
        boolean sumsOverLevels = scenario.demand().meanBasket() > 1
                || scenario.policyType() == PolicyType.FILL_ON_DELIVERY
                || scenario.costs().stream()
                        .anyMatch(cost -> cost.linearCost(1, Long.MAX_VALUE).isEmpty());
        int most = scenario.constraints().allowsOverlappingOrders() ? SIMULATED_POINTS : EXACT_POINTS;
        return sumsOverLevels ? (int) Math.max(FEWEST_POINTS, Math.min(most, Math.sqrt(LEVELS_IN_ALL / levels))) : most;
    }

    private static LongSummaryStatistics range(List<Policy> policies, ToLongFunction<Policy> coordinate) {
        return policies.stream().mapToLong(coordinate).summaryStatistics();
    }

    private static List<Policy> policies(Scenario scenario, Axis reorderPoints, Axis sizes) {
        List<Policy> policies = new ArrayList<>();
        for (long r = reorderPoints.first();
                r <= Math.min(reorderPoints.last(), Policy.MAX_LEVEL);
                r += reorderPoints.step()) {
            for (long size = sizes.first(); size <= Math.min(sizes.last(), Policy.MAX_LEVEL); size += sizes.step()) {
                if (r < size || scenario.constraints().allowsOverlappingOrders()) {
                    policies.add(
                            switch (scenario.policyType()) {
                                case REORDER_QUANTITY -> Policy.reorderQuantity(r, size);
                                case EMERGENCY_SUPPLY -> Policy.emergencySupply(r, size);
                                case FILL_ON_DELIVERY -> Policy.fillOnDelivery(r, size);
                            });
                }
            }
        }
        return policies;
    }

    private static Cell cell(Result result) {
        Constraints constraints = result.scenario().constraints();
        Optional<Constraint> broken = constraints.given().stream()
                .filter(limit -> !constraints.holds(limit, result.policy(), result.measures()))
                .findFirst();
        return new Cell(
                result.policy(),
                result.cost().total(),
                result.measures().fillRate(),
                result.method() == Method.SIMULATED,
                broken);
    }
}
