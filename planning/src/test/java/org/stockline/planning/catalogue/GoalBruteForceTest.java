package org.stockline.planning.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.planning.catalogue.Items.ONE_ORDER;
import static org.stockline.planning.catalogue.Items.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.Policy;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.catalogue.Items.Plan;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.Weighing;

/** Holds goals against every combination of policies, whose figures come from the paper's formulas and not the engine. */
class GoalBruteForceTest {
    private static final int MAX_STOCK = 24;

    private record Part(double perYear, double leadTimeDays, double unitCost, double orderCost, double importance) {
        Item item(int index) {
            return Items.item("P" + index, perYear / 365, leadTimeDays, unitCost)
                    .orderCost(orderCost)
                    .importance(importance)
                    .group(index < 2 ? "critical" : "")
                    .constraints(Constraints.none().maxStock(MAX_STOCK))
                    .build();
        }

        double weight(Weighing weighing) {
            return importance * perYear * (weighing == Weighing.VALUE ? unitCost : 1);
        }

        List<Sums> policies(Weighing weighing, boolean mayGoUnstocked) {
            List<Sums> policies = new ArrayList<>();
            if (mayGoUnstocked) {
                policies.add(new Sums(0, 0, weight(weighing)));
            }
            for (int r = 0; r < MAX_STOCK; r++) {
                for (int q = r + 1; r + q <= MAX_STOCK; q++) {
                    policies.add(sums(r, q, weighing));
                }
            }
            return policies;
        }

        Sums sums(int r, int q, Weighing weighing) {
            double mean = perYear * leadTimeDays / 365;
            double left = 0;
            double chance = Math.exp(-mean);
            for (int n = 0; n < r; chance *= mean / ++n) {
                left += (r - n) * chance;
            }
            double lost = left - r + mean;
            double value = unitCost * q * ((q + 1) / 2.0 + left) / (q + lost);
            return new Sums(value / 5 + orderCost * perYear / (q + lost), value, weight(weighing) * lost / (q + lost));
        }
    }

    private record Sums(double cost, double value, double shortage) {}

    private static List<Part> parts(Random random, int count, double orderCost) {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            parts.add(new Part(
                    2 + 30 * random.nextDouble(),
                    10 + random.nextInt(30),
                    20 * Math.exp(3 * random.nextDouble()),
                    orderCost,
                    1 + random.nextInt(2)));
        }
        return parts;
    }

    private static List<Item> items(List<Part> parts) {
        return IntStream.range(0, parts.size())
                .mapToObj(i -> parts.get(i).item(i))
                .toList();
    }

    /** Returns every combination that no other beats in both shortage and {@code spending}. */
    private static List<Sums> combinations(
            List<Sums> start, List<Part> parts, Weighing weighing, boolean unstocked, ToDoubleFunction<Sums> spending) {
        List<Sums> all = start;
        for (Part part : parts) {
            List<Sums> next = new ArrayList<>();
            for (Sums own : undominated(part.policies(weighing, unstocked), spending)) {
                for (Sums rest : all) {
                    next.add(new Sums(own.cost + rest.cost, own.value + rest.value, own.shortage + rest.shortage));
                }
            }
            all = undominated(next, spending);
        }
        return all;
    }

    private static List<Sums> undominated(List<Sums> all, ToDoubleFunction<Sums> spending) {
        all.sort(Comparator.comparingDouble(spending));
        List<Sums> kept = new ArrayList<>();
        for (Sums sums : all) {
            if (kept.isEmpty() || sums.shortage < kept.get(kept.size() - 1).shortage) {
                kept.add(sums);
            }
        }
        return kept;
    }

    private static List<Sums> nothing() {
        return List.of(new Sums(0, 0, 0));
    }

    private static List<Sums> meeting(List<Sums> all, List<Part> parts, Weighing weighing, double target) {
        double weight =
                parts.stream().mapToDouble(part -> part.weight(weighing)).sum();
        return all.stream()
                .filter(sums -> sums.shortage <= (1 - target) * weight)
                .toList();
    }

    @Test
    void aFillRateIsMetAtTheLeastCost() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            List<Part> parts = parts(random, 1 + trial % 6, 5);
            Weighing weighing = trial % 2 == 0 ? Weighing.UNITS : Weighing.VALUE;
            boolean unstocked = trial % 5 == 0;
            double target = 0.8 + 0.19 * random.nextDouble();
            double least = meeting(
                            combinations(nothing(), parts, weighing, unstocked, Sums::cost), parts, weighing, target)
                    .get(0)
                    .cost;

            Plan plan = plan(
                    ONE_ORDER
                            .withNotStocking(unstocked)
                            .withGoal(Goal.ofFillRate(target).withWeighing(weighing)),
                    items(parts));

            GoalOutcome outcome = plan.summary().goal().orElseThrow();
            assertTrue(outcome.fillRates().get(0).promised() >= target);
            assertEquals(least, plan.totals().costPerYear(), 3e-4 * least, "trial " + trial);
            assertTrue(plan.totals().costPerYear() - outcome.gapPerYear() <= least * (1 + 1e-9), "bound " + trial);
        }
    }

    /** Returns the least of cost plus penalty over each item's policies, less the penalty on the shortage allowed. */
    private static double lagrangianBound(List<List<Sums>> policies, double penalty, double allowed) {
        return policies.stream()
                        .mapToDouble(own -> own.stream()
                                .mapToDouble(sums -> sums.cost + penalty * sums.shortage)
                                .min()
                                .orElseThrow())
                        .sum()
                - penalty * allowed;
    }

    /** The search changes with the number of items: it is coarser, tries no neighbours from 1,500, and samples from 10,000. */
    @ParameterizedTest
    @ValueSource(ints = {150, 600, 1600, 10_500})
    void aLargeCatalogueComesAsNearToTheBoundAsItSays(int count) {
        List<Part> parts = parts(new Random(count), count, 5);
        List<Item> items = items(parts);
        List<List<Sums>> policies = parts.stream()
                .map(part -> undominated(part.policies(Weighing.UNITS, false), Sums::cost))
                .toList();
        double weight =
                parts.stream().mapToDouble(part -> part.weight(Weighing.UNITS)).sum();
        Plan toTarget = plan(ONE_ORDER.withGoal(Goal.ofFillRate(0.96)), items);
        double budget = 1.1 * toTarget.stockValue();
        Plan toBudget = plan(ONE_ORDER.withGoal(Goal.ofBudget(budget)), items);

        for (Plan plan : List.of(toTarget, toBudget)) {
            Sums all = nothing().get(0);
            for (int i = 0; i < count; i++) {
                Policy policy = plan.items().get(i).proposed().orElseThrow().policy();
                Sums own = parts.get(i).sums((int) policy.reorderPoint(), (int) policy.orderQuantity(), Weighing.UNITS);
                all = new Sums(all.cost + own.cost, all.value + own.value, all.shortage + own.shortage);
            }
            GoalOutcome outcome = plan.summary().goal().orElseThrow();
            double allowed = plan.equals(toTarget) ? 0.04 * weight : all.shortage;
            double bound = lagrangianBound(policies, outcome.fillRates().get(0).price(), allowed);
            assertEquals(1 - all.shortage / weight, outcome.fillRates().get(0).promised(), 1e-9);
            assertTrue(
                    plan.equals(toTarget)
                            ? all.shortage <= allowed
                            : all.value <= budget && all.value > 0.9997 * budget,
                    "spent " + all.value / budget);
            assertTrue(all.cost - outcome.gapPerYear() <= bound * (1 + 1e-9), "the gap is understated");
            assertTrue(bound <= all.cost * (1 + 1e-9));
            assertTrue(outcome.gapShare() < 3e-4, "gap " + outcome.gapShare());
        }
    }

    /** Every customer takes one unit, so the fill rate by customers is that by units. */
    @Test
    void thePlansPointOnTheCurveHasItsFillRateByEveryWeighing() {
        List<Part> parts = parts(new Random(4), 6, 5);
        Plan plan = plan(ONE_ORDER.withGoal(Goal.ofFillRate(0.99)), items(parts));
        GoalOutcome.CurvePoint point = Collections.min(
                plan.summary().goal().orElseThrow().curve(),
                Comparator.comparingDouble(other -> Math.abs(other.stockValue() - plan.stockValue())));
        for (Weighing weighing : Weighing.values()) {
            double demand = 0;
            double shortage = 0;
            for (int i = 0; i < parts.size(); i++) {
                Part part = parts.get(i);
                Policy policy = plan.items().get(i).proposed().orElseThrow().policy();
                Sums own = part.sums((int) policy.reorderPoint(), (int) policy.orderQuantity(), weighing);
                // The curve's fill rates leave out the importance.
                demand += part.weight(weighing) / part.importance();
                shortage += own.shortage / part.importance();
            }
            assertEquals(1 - shortage / demand, point.fillRate(weighing).orElseThrow(), 1e-9, weighing.id());
        }
    }

    /** The cheapest policies at the stated penalty must meet the goal from just above it, and miss it from just below. */
    @ParameterizedTest
    @EnumSource(Weighing.class)
    void thePenaltyIsInMoneyForEachUnitOfTheWeighing(Weighing weighing) {
        List<Part> parts = parts(new Random(5), 6, 5);
        double penalty = plan(ONE_ORDER.withGoal(Goal.ofFillRate(0.95).withWeighing(weighing)), items(parts))
                .summary()
                .goal()
                .orElseThrow()
                .fillRates()
                .get(0)
                .price();
        assertTrue(fillRateAt(parts, weighing, 1.02 * penalty) >= 0.95);
        assertTrue(fillRateAt(parts, weighing, 0.98 * penalty) < 0.95);
    }

    private static double fillRateAt(List<Part> parts, Weighing weighing, double penalty) {
        double weight = 0;
        double shortage = 0;
        for (Part part : parts) {
            weight += part.weight(weighing);
            shortage += Collections.min(
                            part.policies(weighing, false),
                            Comparator.comparingDouble(sums -> sums.cost + penalty * sums.shortage))
                    .shortage;
        }
        return 1 - shortage / weight;
    }

    @Test
    void aBudgetBuysTheBestService() {
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            // Where ordering is free, cost is in step with stock value, and the best service is well defined.
            List<Part> parts = parts(random, 1 + trial % 6, 0);
            List<Sums> all = combinations(nothing(), parts, Weighing.UNITS, false, Sums::value);
            double budget = all.get(0).value * (1.2 + 3 * random.nextDouble());
            double weight = parts.stream()
                    .mapToDouble(part -> part.weight(Weighing.UNITS))
                    .sum();
            double least = all.stream()
                    .filter(sums -> sums.value <= budget)
                    .mapToDouble(Sums::shortage)
                    .min()
                    .orElseThrow();

            Plan plan = plan(ONE_ORDER.withGoal(Goal.ofBudget(budget)), items(parts));

            assertTrue(plan.stockValue() <= budget);
            assertEquals(
                    1 - least / weight,
                    plan.summary().goal().orElseThrow().fillRates().get(0).promised(),
                    1e-4,
                    "trial " + trial);
        }
    }

    @Test
    void withAGroupsGoalTheLeastCostLiesWithinTheStatedGap() {
        Random random = new Random(3);
        double excess = 0;
        for (int trial = 0; trial < 20; trial++) {
            List<Part> parts = parts(random, 6, 5);
            List<Part> critical = parts.subList(0, 2);
            List<Sums> ofGroup = meeting(
                    combinations(nothing(), critical, Weighing.UNITS, false, Sums::cost),
                    critical,
                    Weighing.UNITS,
                    0.99);
            double least = meeting(
                            combinations(ofGroup, parts.subList(2, 6), Weighing.UNITS, false, Sums::cost),
                            parts,
                            Weighing.UNITS,
                            0.95)
                    .get(0)
                    .cost;

            Plan plan =
                    plan(ONE_ORDER.withGoal(Goal.ofFillRate(0.95).withGroupFillRate("critical", 0.99)), items(parts));

            GoalOutcome outcome = plan.summary().goal().orElseThrow();
            double cost = plan.totals().costPerYear();
            assertTrue(outcome.fillRates().get(0).promised() >= 0.95);
            assertTrue(outcome.fillRates().get(1).promised() >= 0.99);
            assertTrue(
                    least <= cost * (1 + 1e-9) && cost - outcome.gapPerYear() <= least * (1 + 1e-9), "trial " + trial);
            excess += (cost / least - 1) / 20;
        }
        assertTrue(excess < 0.002, "mean excess " + excess);
    }
}
