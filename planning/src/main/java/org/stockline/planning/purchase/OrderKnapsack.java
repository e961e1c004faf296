package org.stockline.planning.purchase;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.policy.SupplierTerms;

/**
 * Picks one option of each line at the least cost, with a least value and a largest size in all: a multiple-choice knapsack.
 * Lagrange multipliers on value and size settle most lines, and branch and bound the closest calls. It is exact unless it
 * reaches its limit of lines or of steps.
 */
final class OrderKnapsack {
    private static final int MOST_OPEN_LINES = 200;
    private static final int MOST_STEPS = 100_000;
    private static final int HALVINGS = 14;

    /** Multipliers are looked for between this and its reciprocal. */
    private static final double LARGEST_MULTIPLIER = 1e15;

    /** A sum that misses a limit by this share keeps it, but for the rounding of decimals. */
    private static final double ROUNDING = 1e-12;

    /** One quantity of a line. */
    record Option(long units, double cost, double value, double size) {}

    private final Option[][] lines;
    private final double leastValue;
    private final double mostSize;
    private double valueMultiplier;
    private double sizeMultiplier;
    private Option @Nullable [] best;
    private double leastCost = Double.POSITIVE_INFINITY;

    private OrderKnapsack(List<List<Option>> options, SupplierTerms terms) {
        lines = options.stream().map(line -> line.toArray(Option[]::new)).toArray(Option[][]::new);
        leastValue = terms.minOrderValue() * (1 - ROUNDING);
        mostSize = terms.capacity() * (1 + ROUNDING);
    }

    /** Returns an option of each line, or null if no choice was found that keeps the terms. */
    static Option @Nullable [] solve(List<List<Option>> options, SupplierTerms terms) {
        return new OrderKnapsack(options, terms).solve();
    }

    static boolean reachesMinimum(double value, SupplierTerms terms) {
        return value >= terms.minOrderValue() * (1 - ROUNDING);
    }

    static boolean fits(double size, SupplierTerms terms) {
        return size <= terms.capacity() * (1 + ROUNDING);
    }

    private Option @Nullable [] solve() {
        if (sum(lines, line -> -least(line, option -> -option.value)) < leastValue
                || sum(lines, line -> least(line, Option::size)) > mostSize) {
            return null;
        }
        sizeMultiplier = threshold(multiplier -> relax(multiplier).size <= mostSize)[1];
        Relaxed relaxed = relax(sizeMultiplier);
        valueMultiplier = relaxed.multiplier;
        offer(relaxed.choice);
        improve();
        new Branching(relaxed.choice).run();
        improve();
        return best;
    }

    /**
     * The cheapest choice that reaches the value, at a multiplier on size.
     *
     * @param size as if its last step were taken only as far as the value needs
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Relaxed(Option[] choice, double multiplier, double size) {}

    private Relaxed relax(double onSize) {
        double[] onValue = threshold(multiplier -> sum(cheapest(multiplier, onSize), Option::value) >= leastValue);
        Option[] choice = cheapest(onValue[0], onSize);
        Option[] enough = cheapest(onValue[1], onSize);
        double missing = leastValue - sum(choice, Option::value);
        double size = sum(choice, Option::size);
        for (int i = 0; i < choice.length && missing > 0; i++) {
            double step = enough[i].value - choice[i].value;
            size += step > 0 ? Math.min(1, missing / step) * (enough[i].size - choice[i].size) : 0;
            missing -= step;
            choice[i] = enough[i];
        }
        return new Relaxed(choice, onValue[1], size);
    }

    /** Returns two multipliers around the least that suffices. */
    private static double[] threshold(DoublePredicate suffices) {
        if (suffices.test(0)) {
            return new double[] {0, 0};
        }
        double low = 1 / LARGEST_MULTIPLIER;
        double high = LARGEST_MULTIPLIER;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = Math.sqrt(low * high);
            if (suffices.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return new double[] {low, high};
    }

    private Option[] cheapest(double onValue, double onSize) {
        Option[] choice = new Option[lines.length];
        for (int i = 0; i < lines.length; i++) {
            double least = Double.POSITIVE_INFINITY;
            for (Option option : lines[i]) {
                double cost = option.cost - onValue * option.value + onSize * option.size;
                if (cost < least) {
                    least = cost;
                    choice[i] = option;
                }
            }
        }
        return choice;
    }

    private double lagrangian(Option option) {
        return option.cost - valueMultiplier * option.value + sizeMultiplier * option.size;
    }

    private void offer(Option[] choice) {
        double cost = sum(choice, Option::cost);
        if (cost < leastCost && sum(choice, Option::value) >= leastValue && sum(choice, Option::size) <= mostSize) {
            leastCost = cost;
            best = choice.clone();
        }
    }

    /** Gives each line in turn the cheapest option that the others leave it, which settles ties among many. */
    private void improve() {
        if (best == null) {
            return;
        }
        Option[] choice = best.clone();
        double value = sum(choice, Option::value);
        double size = sum(choice, Option::size);
        for (int i = 0; i < lines.length; i++) {
            for (Option option : lines[i]) {
                double newValue = value + option.value - choice[i].value;
                double newSize = size + option.size - choice[i].size;
                if (option.cost < choice[i].cost && newValue >= leastValue && newSize <= mostSize) {
                    value = newValue;
                    size = newSize;
                    choice[i] = option;
                }
            }
        }
        offer(choice);
    }

    /** A depth-first search of the lines whose second option is nearest to their first. The others stay as they are. */
    private final class Branching {
        private final Option[] choice;
        private final int[] open;

        /** For the open lines from each on: the least Lagrangian cost, and the ranges of value and size. */
        private final double[] bound;

        private final double[] lowValue;
        private final double[] highValue;
        private final double[] lowSize;
        private final double[] highSize;
        private int steps;

        Branching(Option[] start) {
            choice = start.clone();
            Arrays.stream(lines)
                    .forEach(line -> Arrays.sort(line, Comparator.comparingDouble(each -> lagrangian(each))));
            Comparator<Integer> closest =
                    Comparator.comparingDouble(i -> lagrangian(lines[i][1]) - lagrangian(lines[i][0]));
            open = IntStream.range(0, lines.length)
                    .filter(i -> lines[i].length > 1)
                    .boxed()
                    .sorted(closest)
                    .limit(MOST_OPEN_LINES)
                    .sorted(closest.reversed())
                    .mapToInt(i -> i)
                    .toArray();
            bound = fromEach(line -> lagrangian(line[0]));
            lowValue = fromEach(line -> least(line, Option::value));
            highValue = fromEach(line -> -least(line, option -> -option.value));
            lowSize = fromEach(line -> least(line, Option::size));
            highSize = fromEach(line -> -least(line, option -> -option.size));
        }

        private double[] fromEach(ToDoubleFunction<Option[]> figure) {
            double[] sums = new double[open.length + 1];
            for (int depth = open.length - 1; depth >= 0; depth--) {
                sums[depth] = sums[depth + 1] + figure.applyAsDouble(lines[open[depth]]);
            }
            return sums;
        }

        void run() {
            Option[] settled = choice.clone();
            Arrays.stream(open).forEach(i -> settled[i] = new Option(0, 0, 0, 0));
            search(0, sum(settled, Option::cost), sum(settled, Option::value), sum(settled, Option::size));
        }

        private void search(int depth, double cost, double value, double size) {
            double valueToCome = Math.max(leastValue - value, lowValue[depth]);
            double sizeToCome = Math.min(mostSize - size, highSize[depth]);
            if (steps++ > MOST_STEPS
                    || valueToCome > highValue[depth]
                    || sizeToCome < lowSize[depth]
                    || cost + bound[depth] + valueMultiplier * valueToCome - sizeMultiplier * sizeToCome >= leastCost) {
                return;
            }
            if (depth == open.length) {
                offer(choice);
                return;
            }
            for (Option option : lines[open[depth]]) {
                choice[open[depth]] = option;
                search(depth + 1, cost + option.cost, value + option.value, size + option.size);
            }
        }
    }

    private static double least(Option[] line, ToDoubleFunction<Option> figure) {
        double least = Double.POSITIVE_INFINITY;
        for (Option option : line) {
            least = Math.min(least, figure.applyAsDouble(option));
        }
        return least;
    }

    static <T> double sum(T[] terms, ToDoubleFunction<T> figure) {
        double sum = 0;
        for (T term : terms) {
            sum += figure.applyAsDouble(term);
        }
        return sum;
    }
}
