package org.stockline.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Policies;

/** Lays out a {@link Neighbourhood}. Its size follows from the scenario and never from a clock, so it is repeatable. */
final class NeighbourhoodGrid {
    /** The steps along an axis. */
    private static final int STEPS_BY_FORMULA = 36;

    private static final int STEPS_BY_SIMULATION = 10;
    private static final int FEWEST_STEPS = 3;

    /** The stock levels that a whole grid may sum over, in a model that sums: a few seconds' work. */
    private static final double LEVELS_IN_ALL = 1e8;

    private final Analysis analysis;
    private final Scenario scenario;
    private final Result centre;
    private final List<Result> spanned;

    NeighbourhoodGrid(Analysis analysis) {
        this.analysis = analysis;
        this.scenario = analysis.searchScenario();
        this.centre = analysis.best().orElse(analysis.result());
        this.spanned = Stream.concat(analysis.best().stream(), analysis.given().stream())
                .toList();
    }

    /** Returns how far r must move for the cost to change visibly: by the safety stock, or a share of an order. */
    static long reorderPointReach(Result result) {
        Policy policy = result.policy();
        double quantity = (double) (policy.maxStock() - policy.reorderPoint());
        return Math.max(4, Math.round(Math.max(result.measures().safetyStock(), 0.35 * quantity)));
    }

    Neighbourhood evaluate() {
        Policy policy = centre.policy();
        int steps = stepsOnAnAxis();
        long pack = (long) scenario.constraints().get(Constraint.ORDER_MULTIPLE).orElse(1);
        LongSummaryStatistics size = range(Policies::size);
        List<Long> sizes = axis(
                Policies.size(policy),
                Math.max(1, size.getMin() * 2 / 5 - 2),
                size.getMax() + Math.max(Policies.size(policy) * 9 / 10, 5 * pack),
                steps,
                pack);
        LongSummaryStatistics r = range(Policy::reorderPoint);
        long reach = reorderPointReach(centre);
        long lowest = hasBackorders() ? -sizes.get(sizes.size() - 1) : 0;
        List<Long> reorderPoints =
                axis(policy.reorderPoint(), Math.max(lowest, r.getMin() - reach), r.getMax() + reach, steps, 1);
        List<Optional<Neighbourhood.Cell>> cells = analysis.answerAll(
                policies(reorderPoints, sizes),
                each -> Analysis.attempt(() -> new Neighbourhood.Cell(analysis.evaluate(scenario, each, centre))));
        return new Neighbourhood(
                reorderPoints, sizes, cells.stream().flatMap(Optional::stream).toList());
    }

    /** Returns equal steps of whole packs that pass through {@code anchor}, from about {@code low} to past {@code high}. */
    private static List<Long> axis(long anchor, long low, long high, int steps, long pack) {
        long step = pack * Math.max(1, (long) Math.ceil((double) (high - low) / steps / pack));
        return LongStream.rangeClosed(-((anchor - low) / step), (high - anchor + step - 1) / step)
                .mapToObj(i -> anchor + i * step)
                .toList();
    }

    private int stepsOnAnAxis() {
        int cases = scenario.demand().cases().size();
        boolean hasNoExactModel =
                !hasBackorders() && (scenario.constraints().allowsOverlappingOrders() || scenario.reviewPeriod() > 0);
        boolean simulatesLimit = scenario.constraints().timeInSystemShare().isPresent()
                && centre.timeInSystemPercentiles().get(0).method() == Method.SIMULATED;
        boolean simulates = simulatesLimit
                || (hasNoExactModel
                        && (!analysis.approximates()
                                || scenario.leadTime().bySize().isPresent()
                                || scenario.constraints().timeInSystemShare().isPresent()));
        double steps = (simulates ? STEPS_BY_SIMULATION : STEPS_BY_FORMULA) / Math.pow(cases, 0.25);
        boolean sumsOverLevels = scenario.demand().meanBasket() > 1
                || hasNoExactModel
                || hasBackorders()
                || scenario.policyType() == PolicyType.FILL_ON_DELIVERY
                || scenario.costs().stream()
                        .anyMatch(cost -> cost.linearCost(1, Long.MAX_VALUE).isEmpty());
        if (sumsOverLevels) {
            double levels = Math.max(1.0, (double) range(Policy::maxStock).getMax());
            steps = Math.min(steps, Math.sqrt(LEVELS_IN_ALL / cases / levels));
        }
        return Math.max(FEWEST_STEPS, (int) steps);
    }

    private List<Policy> policies(List<Long> reorderPoints, List<Long> sizes) {
        boolean mayOverlap = hasBackorders() || scenario.constraints().allowsOverlappingOrders();
        List<Policy> policies = new ArrayList<>();
        for (long r : reorderPoints) {
            for (long size : sizes) {
                if ((r < size || mayOverlap) && r >= -size && Math.max(r, size) <= Policy.MAX_LEVEL) {
                    policies.add(Policies.of(scenario.policyType(), r, size));
                }
            }
        }
        return policies;
    }

    private boolean hasBackorders() {
        return scenario.shortage() == Shortage.BACKORDERS;
    }

    private LongSummaryStatistics range(ToLongFunction<Policy> coordinate) {
        return spanned.stream().map(Result::policy).mapToLong(coordinate).summaryStatistics();
    }
}
