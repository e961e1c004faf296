package org.stockline.engine.montecarlo;

import java.util.random.RandomGenerator;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;

/**
 * A run with backorders, in which deliveries keep their order, as the model assumes. Lead times drawn for each order
 * would overtake each other, and orders held back to prevent that would take longer than their law says. So one lead
 * time is drawn for a spell, and the spell is counted once every order of the spell before has arrived.
 */
final class BackorderRun {
    /** A spell holds at least this many customers, so that drawing its lead time costs little. */
    private static final int FEWEST_CUSTOMERS = 8;

    private static final double MOST_BACKORDERS = 1_000_000;

    /** A basket this many times the mean comes once in 500 million customers. */
    private static final int LARGE_BASKET = 20;

    private final Scenario scenario;
    private final Policy policy;
    private final LeadTime leadTime;
    private final RandomGenerator random;
    private final RunTotals uncounted;
    private final EventRun run;
    private double current;

    BackorderRun(Scenario scenario, Policy policy, LeadTime leadTime, RandomStreams streams) {
        this.scenario = scenario;
        this.policy = policy;
        this.leadTime = leadTime;
        this.random = streams.next()::nextLong;
        this.uncounted = new RunTotals(scenario, policy);
        // In the long run every position from r + 1 to r + Q is as likely.
        long position = policy.maxStock() - random.nextLong(policy.orderQuantity());
        this.run = new EventRun(scenario, policy, position, streams, unused -> units -> current, uncounted);
    }

    /** Refuses a lead time under which the run's histograms would not fit. */
    private void requireShortBacklog(double drawn) {
        Demand demand = scenario.demand();
        Limits.require(
                "The most units owed in the simulation",
                demand.unitRate() * (drawn + scenario.reviewPeriod())
                        + LARGE_BASKET * demand.meanBasket()
                        - policy.reorderPoint(),
                MOST_BACKORDERS,
                "Count in packs, or evaluate the policy: with backorders that is exact.");
    }

    /** Returns the mean customers in a counted spell: those of a lead time, or of an order cycle if that is longer. */
    static double customersInSpell(Scenario scenario, Policy policy, double meanLeadTime) {
        Demand demand = scenario.demand();
        double inCycle =
                Math.max(policy.orderQuantity() / demand.meanBasket(), demand.rate() * scenario.reviewPeriod());
        return Math.max(FEWEST_CUSTOMERS, Math.max(demand.rate() * meanLeadTime, inCycle));
    }

    /** Counts the spells in which this many customers are expected, and more until an order has gone and one has come. */
    RunTotals observe(long customers) {
        double inSpell = customersInSpell(scenario, policy, leadTime.mean());
        RunTotals counted = new RunTotals(scenario, policy);
        current = draw();
        // A random part of a review period, so that counting begins anywhere between two reviews.
        run.runFor(current + (1 + random.nextDouble()) * scenario.reviewPeriod());
        run.countInto(counted);
        for (long spells = 0; spells * inSpell < customers || counted.orders == 0 || counted.cycles == 0; spells++) {
            double before = current;
            current = spells == 0 ? before : draw();
            if (current != before) {
                run.countInto(uncounted);
                run.runFor(Math.max(before, current));
                run.countInto(counted);
            }
            run.runFor(inSpell / scenario.demand().rate());
        }
        run.countInto(uncounted);
        return counted;
    }

    private double draw() {
        double drawn = leadTime.sample(random);
        requireShortBacklog(drawn);
        return drawn;
    }
}
