package org.stockline.benchmarks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.stockline.api.Policy;
import org.stockline.benchmarks.baseline.HandWrittenShelf;
import org.stockline.benchmarks.baseline.PaperCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.site.Order;
import org.stockline.engine.site.Site;
import org.stockline.engine.site.SiteListener;
import org.stockline.plugins.leadtime.LeadTimes;

/** A million customers at a stepped site and at a hand-written shelf, in the same loop and on the same random numbers. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SiteBenchmark {
    private static final long SEED = 1;
    private static final int CUSTOMERS = 1_000_000;
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final PaperCase PAPER = PaperCase.PAPER;
    private static final Policy POLICY = Policy.reorderQuantity(60, 92);

    Scenario queueing =
            PaperScenarios.paper(LeadTimes.fixed(PaperScenarios.MEAN)).withPolicy(POLICY);
    Scenario direct = Scenario.of(queueing.demand(), queueing.leadTime())
            .withCosts(queueing.costs())
            .withPolicy(POLICY);

    /** The caller's side: a clock for the one open order, and one for the one service. */
    private static final class Caller implements SiteListener {
        private final SplittableRandom random = new SplittableRandom(SEED);
        private final Deque<Order> open = new ArrayDeque<>();
        private double nextDelivery = NEVER;
        private double nextDeparture = NEVER;
        private long served;

        double run(Scenario scenario) {
            Site site = Site.of(scenario);
            site.start(0, this);
            double now = 0;
            double nextArrival = 0;
            // The hand-written shelf has it in a local variable too.
            SplittableRandom gaps = random;
            for (int arrived = 0; arrived < CUSTOMERS; ) {
                if (nextDelivery <= nextArrival && nextDelivery <= nextDeparture) {
                    now = nextDelivery;
                    nextDelivery = NEVER;
                    site.deliver(now, open.remove());
                } else if (nextDeparture <= nextArrival) {
                    now = nextDeparture;
                    nextDeparture = NEVER;
                    site.endService(now, served);
                } else {
                    now = nextArrival;
                    nextArrival += gaps.nextExponential() / PAPER.arrivals();
                    arrived++;
                    site.arrive(now, 1);
                }
            }
            return site.cost(now).total();
        }

        @Override
        public void ordered(double time, Order order) {
            open.add(order);
            nextDelivery = time + PaperScenarios.MEAN;
        }

        @Override
        public void serviceStarted(double time, long customer) {
            served = customer;
            nextDeparture = time + random.nextExponential() / PAPER.service();
        }
    }

    private static double byHand(boolean queues) {
        return new HandWrittenShelf(PAPER, POLICY.reorderPoint(), POLICY.orderQuantity(), PaperScenarios.MEAN)
                .run(CUSTOMERS, queues, new SplittableRandom(SEED));
    }

    /** Both must follow one history, or the ratio means nothing. */
    @TearDown
    public void requireSameCosts() {
        if (Math.abs(steppedQueue() / handWrittenQueue() - 1) > 1e-9
                || Math.abs(steppedShelf() / handWrittenShelf() - 1) > 1e-9) {
            throw new IllegalStateException("The site and the hand-written shelf disagree");
        }
    }

    @Benchmark
    public double steppedQueue() {
        return new Caller().run(queueing);
    }

    @Benchmark
    public double handWrittenQueue() {
        return byHand(true);
    }

    @Benchmark
    public double steppedShelf() {
        return new Caller().run(direct);
    }

    @Benchmark
    public double handWrittenShelf() {
        return byHand(false);
    }
}
