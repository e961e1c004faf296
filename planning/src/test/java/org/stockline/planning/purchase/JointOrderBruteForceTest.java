package org.stockline.planning.purchase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.stockline.engine.ordering.DemandProfile;
import org.stockline.planning.policy.PriceList;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.planning.purchase.JointOrder.Verdict;

/** Compares orders with the best of all, whose costs are summed from the exact law of demand. */
class JointOrderBruteForceTest {
    private static final int CASES = 300;
    private static final int REVIEW = 7;
    private static final int LEVELS = 120;
    private static final int SLICES = 14;

    /** An item with geometric baskets and a fixed lead time. */
    private record Good(
            double perDay,
            double basket,
            double leadTime,
            boolean backorders,
            double price,
            long breakFrom,
            double size,
            int pack,
            int minimum,
            int highest,
            double shortage,
            double perLine,
            int point,
            int lot,
            int position) {
        static Good draw(Random random) {
            double perDay = 0.05 + 0.6 * random.nextDouble();
            double leadTime = 2 + random.nextInt(20);
            int pack = 2 + random.nextInt(4);
            int point = (int) (1.3 * perDay * (leadTime + REVIEW)) + 1;
            int lot = pack * (2 + random.nextInt(2));
            int position = random.nextInt(point + lot + 1);
            double price = 10 + 90 * random.nextDouble();
            boolean backorders = random.nextInt(3) == 0;
            return new Good(
                    perDay,
                    random.nextBoolean() ? 1 : 1.5,
                    leadTime,
                    backorders,
                    price,
                    random.nextInt(3) == 0 ? lot + 1 + random.nextInt(3 * pack) : Long.MAX_VALUE,
                    0.5 + random.nextDouble(),
                    pack,
                    pack * (1 + random.nextInt(2)),
                    position + 12 * pack,
                    price * (backorders ? 0.01 : 0.1) * (0.2 + random.nextDouble()),
                    3 * random.nextDouble(),
                    point,
                    lot,
                    position);
        }

        double holding() {
            return price * 0.25 / 365;
        }

        double priceAt(double units) {
            return units >= (double) breakFrom ? 0.98 * price : price;
        }

        long due() {
            return position > point ? 0 : (long) ((point - position) / lot + 1) * lot;
        }

        SupplierLine line() {
            TreeMap<Long, Double> breaks = new TreeMap<>();
            if (breakFrom < Long.MAX_VALUE) {
                breaks.put(breakFrom, 0.98 * price);
            }
            double none = Double.POSITIVE_INFINITY;
            return new SupplierLine(
                    new LineTerms(new PriceList(price, breaks), size, pack, minimum, none, highest, -none),
                    new LineCosts(
                            new StockOutlook(
                                    perDay, perDay * (2 * basket - 1), 0, leadTime, 0, backorders, DemandProfile.FLAT),
                            holding(),
                            shortage,
                            perLine,
                            point,
                            lot),
                    position,
                    due());
        }

        /** Returns the law of the demand in some days, by Panjer's recursion. */
        double[] demand(double days) {
            double customers = perDay * days / basket;
            double[] law = new double[LEVELS];
            law[0] = Math.exp(-customers);
            for (int n = 1; n < LEVELS; n++) {
                double chance = 1 / basket;
                for (int k = 1; k <= n && chance > 1e-14; k++, chance *= 1 - 1 / basket) {
                    law[n] += customers / n * k * chance * law[n - k];
                }
            }
            return law;
        }

        /** Returns the cost of holding and shortage in the days after each of these orders would arrive. */
        double[] during(long[] orders, double days) {
            double[] before = demand(leadTime);
            double[] costs = new double[orders.length];
            for (int slice = 0; slice <= SLICES; slice++) {
                double[] after = demand(days * slice / SLICES);
                double simpson = days / SLICES / 3 * (slice % SLICES == 0 ? 1 : slice % 2 == 1 ? 4 : 2);
                double perUnitShort = shortage * (backorders ? simpson : slice == SLICES ? 1 : 0);
                for (int i = 0; i < orders.length; i++) {
                    for (int early = 0; early < LEVELS; early++) {
                        long arrival = (backorders ? position - early : Math.max(0, position - early)) + orders[i];
                        for (int late = 0; late < LEVELS && before[early] > 1e-10; late++) {
                            double net = (double) (arrival - late);
                            costs[i] += before[early]
                                    * after[late]
                                    * (net > 0 ? net * holding() * simpson : -net * perUnitShort);
                        }
                    }
                }
            }
            return costs;
        }

        /** Returns the whole cost of each order, as the manual states it. */
        double[] costs(long[] orders, double cycle) {
            double[] costs = during(orders, cycle);
            double usual = Math.max(lot, perDay * cycle);
            for (int i = 0; i < orders.length; i++) {
                double units = (double) orders[i];
                double left = position + units - perDay * cycle - point;
                if (left < 0) {
                    costs[i] += perLine * lot / usual;
                    left = Math.max(0, left + lot);
                }
                costs[i] += holding() * left * left / (2 * perDay)
                        - left * (holding() * lot / (2 * perDay) + perLine / usual)
                        + (units > 0 ? perLine : 0)
                        + units * (priceAt(units) - priceAt(Math.floor(usual)));
            }
            return costs;
        }

        long[] orders() {
            return LongStream.rangeClosed(0, Math.max(due(), highest - position))
                    .filter(units -> units == 0 || (units >= minimum && units % pack == 0))
                    .toArray();
        }
    }

    /** Every order of some goods. */
    private record Orders(List<Good> goods, List<long[]> units, List<double[]> costs, SupplierTerms terms) {
        static Orders of(List<Good> goods, SupplierTerms terms, double cycle) {
            return new Orders(
                    goods,
                    goods.stream().map(Good::orders).toList(),
                    goods.stream().map(good -> good.costs(good.orders(), cycle)).toList(),
                    terms);
        }

        double least(boolean mayCut, double horizon, int line, double value, double size) {
            if (line == goods.size()) {
                return value >= terms.minOrderValue() && size <= terms.capacity() && value > 0
                        ? 0
                        : Double.POSITIVE_INFINITY;
            }
            Good good = goods.get(line);
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < units.get(line).length; i++) {
                double order = (double) units.get(line)[i];
                double due = (double) good.due();
                boolean mayAdd = good.position + due - good.point <= horizon * good.perDay;
                if (order < due
                        ? mayCut
                        : order == due || mayAdd || (due > 0 && good.priceAt(order) < good.priceAt(due))) {
                    least = Math.min(
                            least,
                            costs.get(line)[i]
                                    + least(
                                            mayCut,
                                            horizon,
                                            line + 1,
                                            value + order * good.priceAt(order),
                                            size + order * good.size));
                }
            }
            return least;
        }

        double costOf(List<Long> chosen) {
            return IntStream.range(0, goods.size())
                    .mapToDouble(i -> costs.get(i)[Arrays.binarySearch(units.get(i), chosen.get(i))])
                    .sum();
        }
    }

    @Test
    void anOrderIsWithinOnePercentOfTheBestOfAll() {
        Random random = new Random(26);
        double worst = 0;
        double worstTiming = 0;
        int[] verdicts = new int[3];
        for (int tried = 0; tried < CASES; ) {
            List<Good> goods = new ArrayList<>();
            IntStream.range(0, 3 + random.nextInt(3)).forEach(i -> goods.add(Good.draw(random)));
            double due = goods.stream()
                    .mapToDouble(good -> (double) good.due() * good.priceAt((double) good.due()))
                    .sum();
            double bulk = goods.stream()
                    .mapToDouble(good -> (double) good.due() * good.size)
                    .sum();
            if (due == 0) {
                continue;
            }
            tried++;
            SupplierTerms terms = new SupplierTerms(
                    "S",
                    random.nextInt(4) == 0 ? 0 : due * (0.5 + 3 * random.nextDouble()),
                    random.nextInt(3) == 0 ? 20 * random.nextDouble() : 0,
                    REVIEW,
                    random.nextBoolean() ? Double.POSITIVE_INFINITY : bulk * (0.6 + 3 * random.nextDouble()));
            double cycle = REVIEW * (1 + random.nextInt(4));
            JointOrder order = new JointOrderRule(terms, new OrderCycle(REVIEW, REVIEW, cycle, terms.orderCost(), 0))
                    .decide(goods.stream().map(Good::line).toList());

            Orders all = Orders.of(goods, terms, cycle);
            boolean fits = bulk <= terms.capacity();
            double least = all.least(
                    !fits, !fits ? 0 : due < terms.minOrderValue() ? 365 : terms.orderCost() > 0 ? cycle : 0, 0, 0, 0);
            least = Double.isFinite(least) || Double.isInfinite(terms.capacity())
                    ? least
                    : all.least(true, 365, 0, 0, 0);
            assertEquals(Double.isInfinite(least), order.verdict() == Verdict.IMPOSSIBLE, "case " + tried);
            verdicts[order.verdict() == Verdict.SEND ? 0 : order.verdict() == Verdict.WAIT ? 1 : 2]++;
            if (Double.isFinite(least)) {
                assertTrue(order.value() >= terms.minOrderValue() && order.size() <= terms.capacity(), "case " + tried);
                worst = Math.max(worst, (all.costOf(order.quantities()) - least) / Math.abs(least));
            }
            if (order.comparison() != null && terms.orderCost() == 0) {
                worstTiming = Math.max(worstTiming, lossByTiming(goods, order));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Worst order %.3f%%, worst timing %.3f%%; sent, waiting, impossible: %s%n",
                100 * worst,
                100 * worstTiming,
                Arrays.toString(verdicts));
        assertTrue(worst <= 0.01, "worst order: " + worst);
        assertTrue(worstTiming <= 0.01, "worst timing: " + worstTiming);
        assertTrue(Arrays.stream(verdicts).allMatch(count -> count >= 10), Arrays.toString(verdicts));
    }

    private static double lossByTiming(List<Good> goods, JointOrder order) {
        double waiting = 0;
        double sending = 0;
        for (int i = 0; i < goods.size(); i++) {
            double[] costs =
                    goods.get(i).during(new long[] {0, order.quantities().get(i)}, REVIEW);
            waiting += costs[0];
            sending += costs[1];
        }
        return (order.verdict() == Verdict.SEND ? sending : waiting) / Math.min(sending, waiting) - 1;
    }

    @Test
    void thousandsOfEqualLinesAreFilledToTheMinimumAndNoFurther() {
        Good idle = new Good(0.1, 1, 5, false, 10, Long.MAX_VALUE, 1, 1, 1, 40, 1, 0, 3, 1, 10);
        List<SupplierLine> lines = new ArrayList<>(
                List.of(new Good(1, 1, 5, false, 10, Long.MAX_VALUE, 1, 1, 1, 20, 100, 0, 19, 1, 0).line()));
        IntStream.range(0, 3000).forEach(i -> lines.add(idle.line()));

        JointOrder order = new JointOrderRule(
                        new SupplierTerms("S", 15_000, 0, REVIEW, 1500), new OrderCycle(REVIEW, REVIEW, REVIEW, 0, 0))
                .decide(lines);

        assertEquals(Verdict.SEND, order.verdict());
        assertEquals(15_000, order.value());
        assertEquals(
                1480, order.quantities().stream().filter(units -> units == 1).count());
    }
}
