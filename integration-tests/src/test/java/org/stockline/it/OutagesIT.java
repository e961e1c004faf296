package org.stockline.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.site.Order;
import org.stockline.engine.site.Site;
import org.stockline.plugins.cost.Costs;

/** The plugin guide's supplier with outages, and its figures. Time is in days. */
class OutagesIT {
    private static final double TRANSIT = 2;
    private static final double MEAN_UP = 180;
    private static final double MEAN_DOWN = 20;
    private static final double DOWN = MEAN_DOWN / (MEAN_UP + MEAN_DOWN);
    private static final double DEMAND = 10;

    private static final Engine ENGINE = Engine.create();
    private static final int RUNS = 20;
    private static final double DAYS = 200_000;

    private record Observed(SummaryStatistics lostShare, SummaryStatistics cost) {}

    private record Delivery(double time, Order order) {}

    /** It works and stands still by turns, each for an exponential time, and ships only while it works. */
    private static final class SupplierWithOutages {
        private final RandomGenerator random;
        private double outageBegins;
        private double outageEnds;

        SupplierWithOutages(RandomGenerator random) {
            this.random = random;
        }

        double deliveryTime(double ordered) {
            while (outageEnds <= ordered) {
                outageBegins = outageEnds + MEAN_UP * random.nextExponential();
                outageEnds = outageBegins + MEAN_DOWN * random.nextExponential();
            }
            return (ordered < outageBegins ? ordered : outageEnds) + TRANSIT;
        }
    }

    /** The lead time of an order that is placed at a random moment. */
    private static Scenario withPlugin() {
        LeadTime plugin = LeadTime.of(
                TRANSIT + DOWN * MEAN_DOWN, t -> t < TRANSIT ? 1 : DOWN * Math.exp((TRANSIT - t) / MEAN_DOWN));
        return Scenario.of(Demand.poisson(DEMAND), plugin)
                .withCost(Costs.standard().holding(0.1).ordering(10).lostSale(10));
    }

    private static Site run(Scenario scenario, DoubleUnaryOperator deliveryTime, RandomGenerator random) {
        Queue<Delivery> due = new PriorityQueue<>(Comparator.comparingDouble(Delivery::time));
        Site site = Site.of(scenario);
        site.start(0, (time, order) -> due.add(new Delivery(deliveryTime.applyAsDouble(time), order)));
        for (double time = 0; time < DAYS; time += random.nextExponential() / DEMAND) {
            while (!due.isEmpty() && due.element().time() <= time) {
                Delivery next = due.remove();
                site.deliver(next.time(), next.order());
            }
            site.arrive(time, 1);
        }
        return site;
    }

    /** Returns the lost share and the cost over independent runs, each with its own supplier. */
    private static Observed observe(Scenario scenario, Function<RandomGenerator, DoubleUnaryOperator> suppliers) {
        Observed observed = new Observed(new SummaryStatistics(), new SummaryStatistics());
        for (int seed = 0; seed < RUNS; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            Site site = run(scenario, suppliers.apply(random), random);
            observed.lostShare().addValue(1 - site.measures(DAYS).fillRate());
            observed.cost().addValue(site.cost(DAYS).total());
        }
        return observed;
    }

    private static double halfWidth(SummaryStatistics runs) {
        return new TDistribution(RUNS - 1).inverseCumulativeProbability(0.975) * Math.sqrt(runs.getVariance() / RUNS);
    }

    @Test
    void theManualShowsWhatIsMeasured() throws IOException {
        String page = Files.readString(Built.ROOT.resolve("docs/accuracy.md"));
        Scenario oneOrder = withPlugin();
        Scenario overlapping = oneOrder.withConstraints(Constraints.none().overlappingOrders(true));
        for (Result planned : List.of(
                ENGINE.optimize(oneOrder),
                ENGINE.optimize(overlapping),
                ENGINE.evaluate(oneOrder.withPolicy(Policy.reorderQuantity(30, 50))))) {
            Observed truly = observe(
                    oneOrder.withPolicy(planned.policy()), random -> new SupplierWithOutages(random)::deliveryTime);
            String row = String.format(
                    Locale.ROOT,
                    "%s | %.1f%% | %.1f ± %.1f%% | %.1f | %.1f ± %.1f |",
                    planned.policy(),
                    100 * (1 - planned.measures().fillRate()),
                    100 * truly.lostShare().getMean(),
                    100 * halfWidth(truly.lostShare()),
                    planned.cost().total(),
                    truly.cost().getMean(),
                    halfWidth(truly.cost()));
            assertTrue(page.contains(row), row);
        }
    }

    /** So the gap comes from the outages, and not from the site or the loop. */
    @Test
    void independentLeadTimesGiveTheExactFigures() {
        Scenario scenario = withPlugin().withPolicy(Policy.reorderQuantity(30, 50));
        Result exact = ENGINE.evaluate(scenario);
        Observed seen = observe(
                scenario,
                random -> time ->
                        time + TRANSIT + (random.nextDouble() < DOWN ? MEAN_DOWN * random.nextExponential() : 0));
        assertEquals(1 - exact.measures().fillRate(), seen.lostShare().getMean(), 1.5 * halfWidth(seen.lostShare()));
        assertEquals(exact.cost().total(), seen.cost().getMean(), 1.5 * halfWidth(seen.cost()));
    }
}
