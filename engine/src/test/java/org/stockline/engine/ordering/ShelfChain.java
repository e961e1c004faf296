package org.stockline.engine.ordering;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import org.stockline.engine.scenario.PresentState;

/**
 * A shelf that is reviewed once per time, with a lead time of whole reviews, as a Markov decision chain. It shares no
 * formula with the projection. A state is the stock after a review's delivery, and then each later delivery.
 */
final class ShelfChain {
    private final int leadTime;
    private final int stocks;
    private final int orders;
    private final int pipelines;
    private final double[][] left;
    private final double[] held;
    private final double[] lost;

    ShelfChain(double rate, double basket, int leadTime, int stocks, int orders) {
        this.leadTime = leadTime;
        this.stocks = stocks;
        this.orders = orders;
        this.pipelines = (int) Math.pow(orders, leadTime - 1);
        this.left = new double[stocks][stocks];
        this.held = new double[stocks];
        this.lost = new double[stocks];
        double[] demand = demand(rate, basket, stocks);
        int slices = 200;
        for (int slice = 0; slice < slices; slice++) {
            double[] sofar = demand(rate * (slice + 0.5) / slices, basket, stocks);
            for (int stock = 0; stock < stocks; stock++) {
                for (int units = 0; units < stock; units++) {
                    held[stock] += (stock - units) * sofar[units] / slices;
                }
            }
        }
        for (int stock = 0; stock < stocks; stock++) {
            left[stock][0] = 1;
            lost[stock] = rate * basket - stock;
            for (int units = 0; units < stock; units++) {
                left[stock][stock - units] = demand[units];
                left[stock][0] -= demand[units];
                lost[stock] += (stock - units) * demand[units];
            }
        }
    }

    /** Adds one geometric basket after another, and weighs each number of customers. */
    static double[] demand(double customers, double basket, int size) {
        double[] law = new double[size];
        double[] ofCount = new double[size];
        ofCount[0] = 1;
        double chance = Math.exp(-customers);
        for (int count = 0; count < size; count++) {
            double[] next = new double[size];
            for (int units = 0; units < size; units++) {
                law[units] += chance * ofCount[units];
                if (units > 0) {
                    next[units] = ofCount[units - 1] / basket + next[units - 1] * (1 - 1 / basket);
                }
            }
            ofCount = next;
            chance *= customers / (count + 1);
        }
        return law;
    }

    /** Returns the least long-run cost of any rule whose orders are 0, or whole packs from {@code least} up. */
    double leastCost(double lostSale, double orderCost, int pack, int least) {
        return gain(1, lostSale, orderCost, state -> -1, pack, least);
    }

    /** Returns the rule's orders. It is asked only about the states that it reaches from an empty shelf. */
    IntUnaryOperator follow(ToLongFunction<PresentState> rule) {
        int[] chosen = new int[stocks * pipelines];
        Arrays.fill(chosen, -1);
        reach(0, chosen, rule);
        return state -> Math.max(0, chosen[state]);
    }

    private void reach(int first, int[] chosen, ToLongFunction<PresentState> rule) {
        Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            int state = waiting.pop();
            if (chosen[state] < 0) {
                PresentState present = PresentState.of(state / pipelines);
                for (int age = 1, rest = state % pipelines; age < leadTime; age++, rest /= orders) {
                    present = rest % orders == 0 ? present : present.withOpenOrder(rest % orders, age);
                }
                chosen[state] = (int) Math.min(orders - 1, rule.applyAsLong(present));
                for (int stock = 0; stock <= state / pipelines; stock++) {
                    waiting.push(next(state, stock, chosen[state]));
                }
            }
        }
    }

    private int next(int state, int stock, int order) {
        int due = state % pipelines * orders + order;
        return Math.min(stocks - 1, stock + due / pipelines) * pipelines + due % pipelines;
    }

    /** Returns a rule's long-run cost, with a holding cost of 1. */
    double cost(IntUnaryOperator rule, double lostSale, double orderCost) {
        return gain(1, lostSale, orderCost, rule, 1, 1);
    }

    double lostRate(IntUnaryOperator rule) {
        return gain(0, 1, 0, rule, 1, 1);
    }

    /** Relative value iteration, damped so that no cycle of orders keeps it from settling. */
    private double gain(double holding, double lostSale, double orderCost, IntUnaryOperator rule, int pack, int least) {
        double[] value = new double[stocks * pipelines];
        double[] change = new double[value.length];
        for (int round = 0; round < 100_000; round++) {
            for (int state = 0; state < value.length; state++) {
                int stock = state / pipelines;
                int given = rule.applyAsInt(state);
                double best = Double.POSITIVE_INFINITY;
                for (int order = Math.max(0, given); order < (given < 0 ? orders : given + 1); order += pack) {
                    if (order == 0 || order >= least) {
                        double ahead = order > 0 ? orderCost : 0;
                        for (int rest = 0; rest <= stock; rest++) {
                            ahead += left[stock][rest] * value[next(state, rest, order)];
                        }
                        best = Math.min(best, ahead);
                    }
                }
                change[state] = holding * held[stock] + lostSale * lost[stock] + best - value[state];
            }
            double low = Arrays.stream(change).min().orElseThrow();
            double high = Arrays.stream(change).max().orElseThrow();
            if (high - low < 2e-5 * high) {
                return (low + high) / 2;
            }
            Arrays.setAll(value, state -> value[state] + 0.8 * change[state]);
        }
        throw new AssertionError("The values did not settle");
    }
}
