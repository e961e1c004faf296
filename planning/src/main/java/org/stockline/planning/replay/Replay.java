package org.stockline.planning.replay;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.DemandHistory.Sale;

/**
 * Runs one item's history through ordering rules, and scores its last periods. The earlier ones bring the shelf and
 * the open orders to a typical state, and unrecorded ones are left out. Every run meets the same customers. Immutable.
 */
public final class Replay {
    /** The rule that holds from a period on. The first stage also holds before its period.
     *
     * @param atReviews orders in its place in the scored periods
     */
    public record Stage(
            int fromPeriod, OrderRule rule, @Nullable ReviewRule atReviews) {
        public Stage(int fromPeriod, OrderRule rule) {
            this(fromPeriod, rule, null);
        }
    }

    /** Where customers go, in the order of their times. */
    interface Counter {
        void serve(double time, double units, double customers);

        /** Marks the end of a period's recorded time. */
        void runUntil(double time);
    }

    private final RecordedDemand demand;
    private final List<Sale> sales;
    private final int firstScored;
    private final long seed;
    /** The units in a set, of which customers take whole ones. */
    private final double setSize;

    private final double meanBasket;
    private final double customersPerDay;

    /** Whether no day has two lines, so that a line may be a day's total. */
    private final boolean dailyTotals;

    /** Prepares to score the periods from {@code firstScored} on. */
    public Replay(RecordedDemand demand, int firstScored, long seed) {
        this(demand, firstScored, seed, 1);
    }

    private Replay(RecordedDemand demand, int firstScored, long seed, double setSize) {
        this.setSize = setSize;
        this.demand = demand;
        this.sales = demand.sales();
        this.firstScored = Math.max(firstScored, demand.first());
        this.seed = seed;
        this.meanBasket = RecordedDemand.meanBasket(demand.mean(), demand.variance() / setSize);
        this.customersPerDay = demand.mean() / setSize / meanBasket;
        this.dailyTotals =
                !sales.isEmpty() && sales.stream().map(Sale::date).distinct().count() == sales.size();
    }

    /** Prepares to score the last {@code holdout} periods. */
    public static Replay of(DemandHistory history, int holdout, long seed) {
        int periods = history.periods().count();
        return new Replay(RecordedDemand.of(history, 0, periods), periods - holdout, seed);
    }

    /** Returns the replay in which customers take whole sets of so many units, as far as a total allows. */
    public Replay inSets(long size) {
        return size == 1 ? this : new Replay(demand, firstScored, seed, (double) size);
    }

    /** Returns the units demanded in the scored periods. */
    public double demanded() {
        double total = 0;
        for (int period = firstScored; period < demand.end(); period++) {
            total += Double.isNaN(demand.units(period)) ? 0 : demand.units(period);
        }
        return total;
    }

    /** Runs one rule, with the lead time, the kind of shortage and the review period of a scenario in days. */
    public ReplayResult run(Scenario scenario, OrderRule rule) {
        return run(scenario, List.of(new Stage(0, rule)));
    }

    /** Runs rules that follow each other, in the order of their periods. */
    public ReplayResult run(Scenario scenario, List<Stage> stages) {
        return resultOf(play(scenario, stages, new ShelfLog(false)), () -> play(scenario, stages, new ShelfLog(true)));
    }

    /** Few costs read a distribution, so the run is repeated in detail only for those. */
    static ReplayResult resultOf(ShelfLog log, Supplier<ShelfLog> inDetail) {
        return new ReplayResult(
                log.days,
                log.demanded,
                log.served,
                log.customers,
                log.customersServed,
                log.stockDays / log.days,
                promised -> ReplayedState.of(promised, log, inDetail));
    }

    private ShelfLog play(Scenario scenario, List<Stage> stages, ShelfLog log) {
        SplittableRandom random = new SplittableRandom(seed);
        ReplayShelf shelf = new ReplayShelf(scenario, stages.get(0).rule(), random.split());
        Arrivals arrivals = new Arrivals(shelf, random);
        int stage = 1;
        for (int period = demand.first(); period < demand.end(); period++) {
            if (period == firstScored) {
                shelf.logTo(log);
            }
            for (; stage < stages.size() && stages.get(stage).fromPeriod() <= period; stage++) {
                shelf.follow(stages.get(stage).rule());
            }
            ReviewRule atReviews = stages.get(stage - 1).atReviews();
            if (atReviews != null && period >= firstScored) {
                shelf.follow(atReviews, demand.periods().daysBefore(period));
            }
            if (!Double.isNaN(demand.units(period))) {
                arrivals.play(period);
            }
        }
        return log;
    }

    /**
     * Returns what adds one period's customers to a network's events, with times on the calendar.
     *
     * @param log gets the recorded time of the scored periods; null to leave the shelf's log as it is
     */
    IntConsumer onCalendar(
            ReplayShelf shelf, @Nullable ShelfLog log, SplittableRandom random, List<NetworkReplay.Event> events) {
        Counter calendar = new Counter() {
            @Override
            public void serve(double time, double units, double customers) {
                events.add(new NetworkReplay.Event(time, shelf, () -> shelf.serve(time, units, customers)));
            }

            @Override
            public void runUntil(double time) {
                if (log != null) {
                    events.add(new NetworkReplay.Event(time, shelf, () -> shelf.logTo(null)));
                }
            }
        };
        Arrivals arrivals = new Arrivals(calendar, random);
        return period -> {
            if (period >= demand.first() && !Double.isNaN(demand.units(period))) {
                arrivals.start = demand.periods().daysBefore(period);
                if (log != null && period >= firstScored) {
                    events.add(new NetworkReplay.Event(arrivals.start, shelf, () -> shelf.logTo(log)));
                }
                arrivals.play(period);
            }
        };
    }

    /** Sends the customers of one period after another to a shelf. */
    private final class Arrivals {
        private final Counter shelf;
        private final SplittableRandom random;
        private final CustomerSplit split;
        private double[] times = new double[8];
        private int line;

        /** When the next period starts on the shelf's clock, which stands still in unrecorded periods and out of stock. */
        private double start;

        Arrivals(Counter shelf, SplittableRandom random) {
            this.shelf = shelf;
            this.random = random;
            this.split = new CustomerSplit(meanBasket, random);
        }

        void play(int period) {
            double days = demand.daysInStock(period);
            if (!sales.isEmpty() && days < demand.periods().days(period)) {
                playSalesWithin(period, days);
            } else if (!sales.isEmpty()) {
                playSales(period);
            } else if (demand.units(period) > 0) {
                split.draw(demand.units(period) / setSize, customersPerDay * demand.days(period));
                send(start, days);
            }
            start += days;
            shelf.runUntil(start);
        }

        /** Which of the period's days had stock is not known, so its lines keep their order but not their dates. */
        private void playSalesWithin(int period, double days) {
            int from = line;
            while (line < sales.size()
                    && demand.dayOf(sales.get(line)) + 0.5 < demand.periods().daysBefore(period + 1)) {
                line++;
            }
            double left = demand.units(period);
            if (dailyTotals && left > 0) {
                split.draw(left / setSize, customersPerDay * demand.days(period));
                send(start, days);
                return;
            }
            drawTimes(line - from, start, days);
            for (int i = from; i < line && left > 0; i++) {
                double units = Math.min(left, sales.get(i).units());
                left -= units;
                shelf.serve(times[i - from], units, 1);
            }
        }

        /** Returns that were netted cancel the period's latest lines. */
        private void playSales(int period) {
            double opening = demand.periods().daysBefore(period);
            double days = demand.periods().days(period);
            double left = demand.units(period);
            while (line < sales.size() && demand.dayOf(sales.get(line)) + 0.5 < opening + days) {
                double day = demand.dayOf(sales.get(line));
                int lines = 1;
                while (line + lines < sales.size() && demand.dayOf(sales.get(line + lines)) == day) {
                    lines++;
                }
                double from = start + Math.max(0, day - opening);
                double length = Math.min(1, start + days - from);
                if (!dailyTotals) {
                    drawTimes(lines, from, length);
                }
                for (int i = 0; i < lines && left > 0; i++) {
                    double units = Math.min(left, sales.get(line + i).units());
                    left -= units;
                    if (dailyTotals) {
                        split.draw(units / setSize, customersPerDay);
                        send(from, length);
                    } else {
                        shelf.serve(times[i], units, 1);
                    }
                }
                line += lines;
            }
        }

        private void send(double from, double days) {
            int count = split.count();
            boolean sliced = split.customersEach() > 1;
            if (!sliced) {
                drawTimes(count, from, days);
            }
            for (int i = 0; i < count; i++) {
                double time = sliced ? from + days * (i + 0.5) / count : times[i];
                shelf.serve(time, split.basket(i) * setSize, split.customersEach());
            }
        }

        private void drawTimes(int count, double from, double days) {
            times = count > times.length ? new double[2 * count] : times;
            for (int i = 0; i < count; i++) {
                times[i] = from + days * random.nextDouble();
            }
            Arrays.sort(times, 0, count);
        }
    }
}
