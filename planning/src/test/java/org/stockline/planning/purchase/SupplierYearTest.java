package org.stockline.planning.purchase;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.api.Policy;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyRules;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.plugins.leadtime.LeadTimes;

/** Runs made-up years of one supplier day by day, with a simulation that shares nothing with the replay. */
class SupplierYearTest {
    private static final PolicyRules RULES =
            new PlanSettings(Engine.create(Plugins.discover()).withApproximation(true)).rules();
    private static final int ITEMS = 20;
    private static final int YEARS = 10;
    private static final int WARM_UP = 140;
    private static final int DAYS = WARM_UP + 365;
    private static final int REVIEW = 7;
    private static final int LEAD_TIME = 10;

    private record Good(Item item, Policy policy, LineTerms terms, LineCosts costs) {
        double price() {
            return item.unitCost().orElseThrow();
        }

        double perDay() {
            return item.demandPerDay().orElseThrow();
        }
    }

    @ParameterizedTest
    @CsvSource({"14, 0", "28, 0", "56, 0", "28, 150"})
    void aYearCostsLessThanToppingUpBlindlyOrAlwaysWaiting(int daysInMinimum, double orderCost) {
        double[] totals = new double[3];
        for (int year = 0; year < YEARS; year++) {
            Random random = new Random(year);
            List<Item> items =
                    IntStream.range(0, ITEMS).mapToObj(i -> item(i, random)).toList();
            OrderCycle.Flow flow = items.stream()
                    .map(item -> OrderCycle.Flow.of(item, item.demandPerDay().orElseThrow()))
                    .reduce(OrderCycle.Flow::plus)
                    .orElseThrow();
            SupplierTerms terms =
                    new SupplierTerms("S", daysInMinimum * flow.value(), orderCost, REVIEW, Double.POSITIVE_INFINITY);
            OrderCycle cycle = OrderCycle.of(terms, flow);
            List<Good> goods = items.stream().map(item -> good(item, cycle)).toList();
            int[][] demand = new int[ITEMS][];
            Arrays.setAll(demand, i -> {
                PoissonDistribution day = new PoissonDistribution(goods.get(i).perDay());
                day.reseedRandomGenerator(random.nextLong());
                return day.sample(DAYS);
            });

            totals[0] += cost(goods, terms, demand, (positions, due) -> weighed(goods, terms, cycle, positions, due));
            totals[1] += cost(goods, terms, demand, (positions, due) -> toppedUp(goods, terms, due));
            totals[2] += cost(
                    goods,
                    terms,
                    demand,
                    (positions, due) -> value(goods, due) >= terms.minOrderValue() ? due : new long[ITEMS]);
        }
        String figures = String.format(
                Locale.ROOT,
                "Minimum of %d days, order cost %.0f: the rule %.0f, topping up %.0f, waiting %.0f",
                daysInMinimum,
                orderCost,
                totals[0] / YEARS,
                totals[1] / YEARS,
                totals[2] / YEARS);
        System.out.println(figures);
        assertTrue(totals[0] < totals[1] && totals[0] < totals[2], figures);
    }

    private static Item item(int number, Random random) {
        double price = 20 * Math.exp(0.7 * random.nextGaussian());
        return Item.builder("P" + number)
                .demandPerDay(Math.exp(random.nextGaussian()), 0)
                .leadTime(LeadTimes.fixed(LEAD_TIME))
                .reviewDays(REVIEW)
                .unitCost(price)
                .holdingCostPerYear(0.25 * price)
                .orderCost(2)
                .lostSaleCost(0.4 * price)
                .constraints(Constraints.none().orderMultiple(random.nextBoolean() ? 1 : 6))
                .build();
    }

    private static Good good(Item item, OrderCycle cycle) {
        Item planned = item.toBuilder().reviewDays(cycle.plannedDays()).build();
        PolicyMenu menu = new PolicyMenu(planned, item.demand().orElseThrow(), RULES, false, new Place.Alone());
        Policy policy = menu.best(0).policy();
        return new Good(item, policy, LineTerms.of(menu, policy), LineCosts.of(menu, policy, cycle.days()));
    }

    private static long[] weighed(
            List<Good> goods, SupplierTerms terms, OrderCycle cycle, long[] positions, long[] due) {
        List<SupplierLine> lines = new ArrayList<>();
        for (int i = 0; i < ITEMS; i++) {
            lines.add(new SupplierLine(goods.get(i).terms, goods.get(i).costs, (double) positions[i], due[i]));
        }
        return IntStream.range(0, ITEMS)
                .mapToLong(new JointOrderRule(terms, cycle).decide(lines)::orderNow)
                .toArray();
    }

    /** Whenever something is due, adds the same days of demand to every item until the minimum is reached. */
    private static long[] toppedUp(List<Good> goods, SupplierTerms terms, long[] due) {
        long[] order = due.clone();
        for (int days = 1; value(goods, order) > 0 && value(goods, order) < terms.minOrderValue(); days++) {
            for (int i = 0; i < ITEMS; i++) {
                long pack = goods.get(i).terms.pack();
                order[i] = due[i] + pack * Math.round(days * goods.get(i).perDay() / (double) pack);
            }
        }
        return order;
    }

    private static double value(List<Good> goods, long[] order) {
        return IntStream.range(0, ITEMS)
                .mapToDouble(i -> goods.get(i).price() * (double) order[i])
                .sum();
    }

    /** Returns the year's cost of holding, lost sales, lines and orders. */
    private static double cost(List<Good> goods, SupplierTerms terms, int[][] demand, BinaryOperator<long[]> buyer) {
        long[] stock = goods.stream().mapToLong(good -> good.policy.maxStock()).toArray();
        long[] positions = stock.clone();
        long[][] arriving = new long[DAYS + LEAD_TIME][ITEMS];
        double cost = 0;
        for (int day = 0; day < DAYS; day++) {
            cost = day == WARM_UP ? 0 : cost;
            if (day % REVIEW == 0) {
                long[] due = new long[ITEMS];
                for (int i = 0; i < ITEMS; i++) {
                    while (positions[i] + due[i] <= goods.get(i).policy.reorderPoint()) {
                        due[i] += goods.get(i).policy.orderQuantity();
                    }
                }
                long[] order = buyer.apply(positions.clone(), due);
                double value = value(goods, order);
                assertTrue(value == 0 || value >= terms.minOrderValue() - 1e-6);
                cost += value > 0 ? terms.orderCost() : 0;
                arriving[day + LEAD_TIME] = order;
                for (int i = 0; i < ITEMS; i++) {
                    positions[i] += order[i];
                    cost += order[i] > 0 ? goods.get(i).item.orderCost() : 0;
                }
            }
            for (int i = 0; i < ITEMS; i++) {
                stock[i] += arriving[day][i];
                long sold = Math.min(stock[i], demand[i][day]);
                Item item = goods.get(i).item;
                cost += item.holdingCostPerYear() / 365 * ((double) stock[i] - (double) sold / 2)
                        + item.lostSaleCost() * (double) (demand[i][day] - sold);
                stock[i] -= sold;
                positions[i] -= sold;
            }
        }
        return cost;
    }
}
