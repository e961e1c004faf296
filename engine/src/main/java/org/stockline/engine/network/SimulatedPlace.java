package org.stockline.engine.network;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.site.Order;
import org.stockline.engine.site.Site;
import org.stockline.engine.site.SiteListener;
import org.stockline.engine.state.PolicyState;

/** A stepped {@link Site} in a network's run, with its reviews and its deliveries. A subclass says who supplies it. */
abstract class SimulatedPlace implements SiteListener {
    final Scenario scenario;
    final Calendar calendar;
    final UniformRandomProvider random;
    final Site site;

    private final LeadTimeBySize leadTimes;
    private final LeadTime usualLeadTime;
    private final RandomGenerator leadTimeRandom;
    private double lastDue;
    private long overtakings;

    /** Prepares a place whose position is as in the long run: uniform in steps of so many units. */
    SimulatedPlace(Scenario scenario, long step, Calendar calendar, UniformRandomProvider random) {
        Policy policy = scenario.policy().orElseThrow();
        GuardedLeadTime leadTime = GuardedLeadTime.of(scenario.leadTime());
        this.scenario = scenario;
        this.calendar = calendar;
        this.random = random;
        this.leadTimes = leadTime.bySize().orElse(units -> leadTime);
        this.usualLeadTime = leadTime.forOrder(policy.orderQuantity());
        this.leadTimeRandom = random::nextLong;
        long position = policy.maxStock() - step * random.nextLong(policy.orderQuantity() / step);
        this.site = Site.of(scenario.withLeadTime(usualLeadTime).withState(PresentState.of(position)));
    }

    /** Starts at time 0. Places do not agree on their days of review. */
    final void start() {
        site.start(0, this);
        if (scenario.reviewPeriod() > 0) {
            calendar.repeat(
                    random.nextDouble() * scenario.reviewPeriod(),
                    scenario.reviewPeriod(),
                    () -> site.review(calendar.now()));
        }
    }

    /** Sends an order on its way to this place. */
    final void dispatch(Order order) {
        LeadTime leadTime = order.quantity() == site.policy().orderQuantity()
                ? usualLeadTime
                : leadTimes.forOrder(order.quantity());
        double due = calendar.now() + leadTime.sample(leadTimeRandom);
        overtakings += due < lastDue ? 1 : 0;
        lastDue = Math.max(lastDue, due);
        calendar.schedule(due, () -> receive(order));
    }

    void receive(Order order) {
        site.deliver(calendar.now(), order);
    }

    /** Returns how many deliveries have come before an earlier one, since the measures were reset. */
    final long overtakings() {
        return overtakings;
    }

    /** Brings one of the place's own customers. */
    abstract void arrive(long units);

    /** Forgets what was observed so far. */
    void resetMeasures() {
        site.resetMeasures(calendar.now());
        overtakings = 0;
    }

    /** Returns what was observed over so long a time. A ratio of something that has not happened is not finite. */
    abstract SteadyState observed(double duration);

    /** Returns the units per time that its fill rate is a share of. */
    abstract double demanded(double duration);

    static SteadyState withMeasures(SteadyState state, Measures measures) {
        return new PolicyState(
                state.policy(),
                measures,
                state.stock(),
                state.netStock(),
                state.queue(),
                state.orderSize(),
                state.serviceRate());
    }
}
