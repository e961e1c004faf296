package org.stockline.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stockline.engine.demand.Binomial;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Service;

/** The joint law of an M/M/c queue's length and its departures so far, tick by tick, until they empty a shelf. */
final class DepartureLaw {
    /** Probabilities below this are dropped from the edges of the law. */
    private static final double NEGLIGIBLE = 1e-22;

    /** For one length of the queue, P(k departures) is {@code values[k − origin]}, for {@code from} ≤ k &lt; {@code to}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(double[] values, int origin, int from, int to) {
        /** Its ends lose every comparison with another row's. */
        static final Row EMPTY = new Row(new double[0], 0, Integer.MAX_VALUE / 2, -1);

        boolean isEmpty() {
            return from >= to;
        }

        /** Adds this row times a weight to an array whose first place stands for {@code first} departures. */
        void addTo(double[] sums, int first, double weight) {
            for (int k = from; k < to; k++) {
                sums[k - first] += weight * values[k - origin];
            }
        }
    }

    private final double arrivalRate;
    private final double serviceRate;
    private final long servers;

    /** The chance that the shelf is emptied by the departure after {@code firstEmptying} + i others. */
    private final double[] emptying;

    private final long firstEmptying;

    /** By the queue's length, from {@code shortest} on. */
    private List<Row> rows = List.of(new Row(new double[] {1}, 0, 0, 1));

    private long shortest;
    private long size = 1;

    /** Starts with this many customers, and a stock of at least 1. */
    DepartureLaw(Demand demand, Service service, long customers, long stock) {
        this.arrivalRate = demand.rate();
        this.serviceRate = service.rate();
        // Further servers would only add idle ticks: with them all, the queue is at most its start plus a Poisson
        // count.
        double busy = Math.min(arrivalRate / serviceRate, service.servers());
        this.servers = Math.min(service.servers(), customers + (long) busy + Binomial.reach(busy));
        this.shortest = customers;
        if (demand.meanBasket() == 1) {
            this.firstEmptying = stock - 1;
            this.emptying = new double[] {1};
        } else {
            Binomial baskets = new Binomial(demand.meanBasket(), NEGLIGIBLE);
            baskets.setTrials(stock - 1);
            this.firstEmptying = baskets.least();
            this.emptying = new double[baskets.count()];
            Arrays.setAll(emptying, baskets::probability);
        }
    }

    /** Returns the ticks per time: λ + cμ. */
    double tickRate() {
        return arrivalRate + servers * serviceRate;
    }

    /** Returns how many departures leave some stock for certain. */
    long fewestBeforeEmptying() {
        return firstEmptying;
    }

    /** Returns whether the shelf is empty for certain. */
    boolean isOver() {
        return rows.isEmpty();
    }

    /** Returns about how many probabilities a tick computes. */
    long size() {
        return size;
    }

    /** Passes one tick, and returns the chance that it is the one which empties the shelf. */
    double tick() {
        double empties = 0;
        for (int i = 0; i < rows.size(); i++) {
            empties += departureChance(shortest + i) * emptyingChance(rows.get(i));
        }
        long first = Math.max(0, shortest - 1);
        List<Row> next = new ArrayList<>(rows.size() + 2);
        size = 0;
        for (long length = first; length <= shortest + rows.size(); length++) {
            Row row = nextRow(length);
            if (row.isEmpty() && next.isEmpty()) {
                first++;
            } else {
                next.add(row);
                size += 20 + row.values().length;
            }
        }
        while (!next.isEmpty() && next.get(next.size() - 1).isEmpty()) {
            next.remove(next.size() - 1);
        }
        rows = next;
        shortest = first;
        return empties;
    }

    private double emptyingChance(Row row) {
        double chance = 0;
        for (long k = Math.max(row.from(), firstEmptying); k < row.to(); k++) {
            chance += row.values()[(int) k - row.origin()] * emptying[(int) (k - firstEmptying)];
        }
        return chance;
    }

    /** A length is reached by an arrival, by a tick of an idle server, or by a departure. */
    private Row nextRow(long length) {
        Row shorter = row(length - 1);
        Row same = length < servers ? row(length) : Row.EMPTY;
        Row longer = row(length + 1);
        int origin = Math.min(Math.min(shorter.from(), same.from()), longer.from() + 1);
        int to = Math.max(Math.max(shorter.to(), same.to()), longer.to() + 1);
        if (origin >= to) {
            return Row.EMPTY;
        }
        double[] values = new double[to - origin];
        shorter.addTo(values, origin, arrivalRate / tickRate());
        same.addTo(values, origin, (servers - length) * serviceRate / tickRate());
        longer.addTo(values, origin - 1, departureChance(length + 1));
        int from = origin;
        to = (int) Math.min(to, firstEmptying + emptying.length);
        while (from < to && values[from - origin] < NEGLIGIBLE) {
            from++;
        }
        while (from < to && values[to - 1 - origin] < NEGLIGIBLE) {
            to--;
        }
        return from < to ? new Row(values, origin, from, to) : Row.EMPTY;
    }

    private Row row(long length) {
        return length < shortest || length >= shortest + rows.size() ? Row.EMPTY : rows.get((int) (length - shortest));
    }

    private double departureChance(long length) {
        return Math.min(length, servers) * serviceRate / tickRate();
    }
}
