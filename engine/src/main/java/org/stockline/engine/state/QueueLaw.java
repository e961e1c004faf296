package org.stockline.engine.state;

import java.util.function.LongToDoubleFunction;
import org.stockline.api.CountDistribution;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;

/**
 * The number of customers in an M/M/c queue: Poisson-shaped up to c, then geometric with ratio ρ = λ/(cμ).
 *
 * @param head P(n) for n from 0 to c
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record QueueLaw(double[] head, double load, double mean) implements CountDistribution {
    private static final QueueLaw NOBODY = new QueueLaw(new double[] {1}, 0, 0);

    static QueueLaw of(Scenario scenario) {
        return scenario.service().isEmpty()
                ? NOBODY
                : of(scenario.demand().rate(), scenario.service().get());
    }

    private static QueueLaw of(double arrivalRate, Service service) {
        int servers = service.servers();
        double busy = arrivalRate / service.rate();
        double capacity = servers * service.rate();
        double load = arrivalRate / capacity;
        double idle = (capacity - arrivalRate) / capacity;

        // Outwards from the mode, so that nothing overflows with many servers.
        double[] head = new double[servers + 1];
        int mode = (int) busy;
        head[mode] = 1;
        for (int n = mode; n < servers; n++) {
            head[n + 1] = head[n] * busy / (n + 1);
        }
        for (int n = mode; n > 0; n--) {
            head[n - 1] = head[n] * n / busy;
        }
        double total = head[servers] * load / idle;
        for (double weight : head) {
            total += weight;
        }
        for (int n = 0; n <= servers; n++) {
            head[n] /= total;
        }
        return new QueueLaw(head, load, busy + head[servers] * load / (idle * idle));
    }

    @Override
    public long min() {
        return 0;
    }

    @Override
    public long max() {
        int servers = head.length - 1;
        double beyondServers = head[servers] * load / (1 - load);
        return servers
                + (beyondServers < 1e-15 ? 0 : (long) Math.ceil(Math.log(1e-15 / beyondServers) / Math.log(load)));
    }

    @Override
    public double probability(long customers) {
        int servers = head.length - 1;
        if (customers <= servers) {
            return customers < 0 ? 0 : head[(int) customers];
        }
        return head[servers] * Math.pow(load, (double) (customers - servers));
    }

    @Override
    public double expectation(LongToDoubleFunction f) {
        Limits.requireSummable("queue lengths", max(), "The servers are all but saturated: add one.");
        return CountDistribution.super.expectation(f);
    }
}
