package org.stockline.engine.ordering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;

/** Corrects a rule's penalty and lot by simulation: to the least cost, and then up to the scenario's targets. */
final class RuleTuning {
    /** Orders in a run, where the work allows that many. With fewer than the least, the formula is better than the run. */
    private static final int ORDERS = 4_000;

    private static final int FEWEST_ORDERS = 100;
    private static final int MOST_REVIEWS = 50_000;

    /** Multiplications in a run. */
    private static final double WORK = 2e8;

    private static final double[] PENALTY_FACTORS = {1, 0.93, 1.07, 0.86, 1.15, 0.78, 1.25, 0.7, 1.4};
    private static final double[] LOT_FACTORS = {1, 0.85, 1.15, 0.7, 0};

    /** The penalty for a target is sought within this factor of the formula's, in so many halvings of its logarithm. */
    private static final double TARGET_RANGE = 64;

    private static final int TARGET_HALVINGS = 10;

    private final Scenario scenario;
    private final LinearCost rates;
    private final RuleSimulation simulation;
    private final Map<ProjectedRule, RuleSimulation.Figures> runs = new HashMap<>();

    private RuleTuning(Scenario scenario, LinearCost rates, RuleSimulation simulation) {
        this.scenario = scenario;
        this.rates = rates;
        this.simulation = simulation;
    }

    /** Returns the tuning of a scenario with these exact rates, unless its lead time is random, or too few orders can be simulated in a second or so. */
    static Optional<RuleTuning> of(Scenario scenario, LinearCost rates, ProjectedRule rule) {
        StockProjection projection = rule.projection();
        double reviewsPerOrder = rule.spacing() / scenario.reviewPeriod();
        double open = projection.meanLeadTime() / rule.spacing();
        double points =
                projection.demandIn(scenario.demand(), projection.meanLeadTime() + scenario.reviewPeriod()).mass.length;
        double perReview = Math.pow(projection.cases().size(), 2) * (open + 2) * points * points;

        int reviews = (int) Math.min(
                Math.min(
                        ORDERS * reviewsPerOrder,
                        (double) MOST_REVIEWS / projection.cases().size()),
                WORK / perReview);
        int warmUp = (int) Math.min(MOST_REVIEWS, 3 * (open + 1) * reviewsPerOrder);
        return !projection.times().isFixed() || reviews < Math.max(FEWEST_ORDERS * reviewsPerOrder, warmUp)
                ? Optional.empty()
                : Optional.of(new RuleTuning(
                        scenario, rates, new RuleSimulation(projection, scenario.reviewPeriod(), warmUp, reviews)));
    }

    ProjectedRule tune(ProjectedRule start) {
        OrderSizes sizes = start.sizes();
        if (sizes.lot() == 1 && rates.rate(CostDriver.ORDERS) == 0) {
            return withBestPenalty(start);
        }
        return cheapest(Arrays.stream(LOT_FACTORS)
                .mapToLong(factor -> sizes.withLot(lotTimes(sizes, factor)).smallest())
                .distinct()
                .mapToObj(lot -> withBestPenalty(start.withLot(lot))));
    }

    /** A small lot moves by a whole pack at least. */
    private static long lotTimes(OrderSizes sizes, double factor) {
        double packs = (double) sizes.smallest() / (double) sizes.pack() * factor;
        return sizes.pack() * (long) (factor < 1 ? Math.floor(packs) : Math.ceil(packs));
    }

    private ProjectedRule withBestPenalty(ProjectedRule start) {
        if (rates.rate(CostDriver.LOST_SALES) <= rates.rate(CostDriver.SALES)) {
            return hasTargets() ? leanestOnTarget(start, start.penalty() / TARGET_RANGE) : start;
        }
        ProjectedRule best = cheapest(
                Arrays.stream(PENALTY_FACTORS).mapToObj(factor -> start.withPenalty(start.penalty() * factor)));
        return keepsTargets(best) ? best : leanestOnTarget(best, best.penalty());
    }

    /** Of rules that cost the same, the first stays. */
    private ProjectedRule cheapest(Stream<ProjectedRule> rules) {
        return rules.min(Comparator.comparing((ProjectedRule rule) -> !keepsTargets(rule))
                        .thenComparingDouble(this::cost))
                .orElseThrow();
    }

    private RuleSimulation.Figures run(ProjectedRule rule) {
        return runs.computeIfAbsent(rule, simulation::run);
    }

    /** The price of all demand is left out, since no rule changes it. */
    private double cost(ProjectedRule rule) {
        RuleSimulation.Figures figures = run(rule);
        return rates.rate(CostDriver.STOCK) * figures.stock()
                + (rates.rate(CostDriver.LOST_SALES) - rates.rate(CostDriver.SALES)) * figures.lost()
                + rates.rate(CostDriver.ORDERS) * figures.orders();
    }

    private ProjectedRule leanestOnTarget(ProjectedRule rule, double lowest) {
        double tooLow = lowest;
        double enough = rule.penalty() * TARGET_RANGE;
        for (int halving = 0; halving < TARGET_HALVINGS; halving++) {
            double middle = Math.sqrt(tooLow * enough);
            if (keepsTargets(rule.withPenalty(middle))) {
                enough = middle;
            } else {
                tooLow = middle;
            }
        }
        return rule.withPenalty(enough);
    }

    private boolean hasTargets() {
        return target(Constraint.MIN_FILL_RATE) + target(Constraint.MIN_CYCLE_SERVICE_LEVEL) > 0;
    }

    boolean keepsTargets(ProjectedRule rule) {
        if (!hasTargets()) {
            return true;
        }
        RuleSimulation.Figures figures = run(rule);
        return figures.orders() > 0
                && figures.lost()
                        <= (1 - target(Constraint.MIN_FILL_RATE))
                                * scenario.demand().unitRate()
                && figures.cyclesWithLoss() <= (1 - target(Constraint.MIN_CYCLE_SERVICE_LEVEL)) * figures.orders();
    }

    private double target(Constraint share) {
        return scenario.constraints().get(share).orElse(0);
    }
}
