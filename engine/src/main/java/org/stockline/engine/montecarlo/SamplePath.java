package org.stockline.engine.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.Snapshot;

/** One history of a policy, from the scenario's present state or a full shelf. Each order draws its own lead time. */
record SamplePath(Scenario scenario, Policy policy, GuardedLeadTime leadTime) {
    private static final int MOST_SNAPSHOTS = 4000;
    private static final long MOST_CUSTOMERS = 200_000_000;

    /** Returns the history, thinned evenly if it has too many events. */
    List<Snapshot> draw(long seed, double duration) {
        for (DemandCase each : scenario.demand().cases()) {
            double most = each.demand().rate() * Require.positive("duration", duration);
            Limits.require("The number of customers in the path", most, (double) MOST_CUSTOMERS, "Shorten it.");
        }
        RandomGenerator start = new RandomStreams(seed, -1).next()::nextLong;
        Demand demand = drawCase(start);
        EventRun run = begin(scenario.withDemand(demand), new RandomStreams(seed, 0), start);
        // An arrival brings at most a departure, a review and a delivery.
        double customers =
                demand.rate() * duration + (double) run.snapshot(0, 0).customers();
        double spacing = customers < MOST_SNAPSHOTS / 4.0 ? 0 : duration / (MOST_SNAPSHOTS - 2);
        List<Snapshot> path = new ArrayList<>(List.of(run.snapshot(0, 0)));
        run.begin();
        long skipped = 0;
        if (!run.snapshot(0, 0).equals(path.get(0))) {
            if (spacing == 0) {
                path.add(run.snapshot(0, 0));
            } else {
                skipped++;
            }
        }
        double due = spacing;
        for (double time = run.nextEvent(); time < duration; time = run.nextEvent()) {
            run.step();
            if (time >= due) {
                Interruption.check();
                path.add(run.snapshot(time, skipped));
                due = time + spacing;
                skipped = 0;
            } else {
                skipped++;
            }
        }
        path.add(run.snapshot(duration, skipped));
        return List.copyOf(path);
    }

    /** Uncertain demand is one of its cases, and stays so. */
    private Demand drawCase(RandomGenerator random) {
        List<DemandCase> cases = scenario.demand().cases();
        double left = random.nextDouble();
        int index = 0;
        for (; index < cases.size() - 1 && left >= cases.get(index).weight(); index++) {
            left -= cases.get(index).weight();
        }
        return cases.get(index).demand();
    }

    private EventRun begin(Scenario known, RandomStreams streams, RandomGenerator random) {
        PresentState state = Shelf.startOf(scenario, policy);
        requireNoneOverdue(state.openOrders());
        EventRun run = new EventRun(
                known,
                policy,
                state.stock(),
                streams,
                stream -> units -> leadTime.forOrder(units).sample(stream),
                new RunTotals(known, policy));
        for (OpenOrder order : state.openOrders()) {
            run.shelf().expect(order.quantity());
            run.shelf()
                    .schedule(
                            RemainingLeadTime.sample(leadTime.forOrder(order.quantity()), order.age(), random),
                            order.quantity());
        }
        run.startWith(state.customers().orElse(0));
        return run;
    }

    private void requireNoneOverdue(List<OpenOrder> orders) {
        for (int i = 0; i < orders.size(); i++) {

            if (RemainingLeadTime.isOverdue(
                    leadTime.forOrder(orders.get(i).quantity()), orders.get(i).age())) {
                throw new InvalidInputException(
                        "state.openOrders[" + i + "]",
                        "is overdue: the lead time allows no age of "
                                + Require.show(orders.get(i).age())
                                + ", so its arrival cannot be drawn. Leave it out, or give a longer lead time.");
            }
        }
    }
}
