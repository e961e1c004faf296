package org.stockline.engine.network;

import org.apache.commons.rng.UniformRandomProvider;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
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

    final SuccessiveLeadTimes leadTimes;

    /** Prepares a place whose position is as in the long run: uniform in steps of so many units. */
    SimulatedPlace(Scenario scenario, long step, Calendar calendar, UniformRandomProvider random) {
        Policy policy = scenario.policy().orElseThrow();

        this.scenario = scenario;
        this.calendar = calendar;
        this.random = random;
        this.leadTimes = new SuccessiveLeadTimes(scenario, random);
        long position = policy.maxStock() - step * random.nextLong(policy.orderQuantity() / step);
        this.site = Site.of(scenario.withLeadTime(leadTimes.usual()).withState(PresentState.of(position)));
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
        calendar.schedule(calendar.now() + leadTimes.next(calendar.now(), order.quantity()), () -> receive(order));
    }

    void receive(Order order) {
        site.deliver(calendar.now(), order);
    }

    /** Brings one of the place's own customers. */
    abstract void arrive(long units);

    /** Forgets what was observed so far. */
    void resetMeasures() {
        site.resetMeasures(calendar.now());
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
