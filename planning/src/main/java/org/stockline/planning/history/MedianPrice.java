package org.stockline.planning.history;

import java.util.Arrays;
import org.stockline.tables.source.MemoryBudget;

/** The median of an item's prices, in bounded memory and whatever their order. */
final class MedianPrice {
    /** Beyond so many different prices, those that agree in their leading bits share a range. */
    private static final int MOST_RANGES = 256;

    /** The ranges in ascending order, each with the number of its lines. */
    private double[] lowest = new double[1];

    private double[] highest = new double[1];
    private int[] counts = new int[1];
    private int size;
    private int bitsIgnored;

    /** Takes a price above zero. */
    void add(double price, MemoryBudget budget) {
        int found = Arrays.binarySearch(lowest, 0, size, price);
        int place = found >= 0 ? found : -found - 1;
        if (place > 0 && shareRange(lowest[place - 1], price)) {
            place--;
        } else if (place == size || !shareRange(lowest[place], price)) {
            insert(place, price, budget);
        }
        lowest[place] = Math.min(lowest[place], price);
        highest[place] = Math.max(highest[place], price);
        counts[place]++;
        while (size > MOST_RANGES) {
            widen();
        }
    }

    private boolean shareRange(double one, double other) {
        return (Double.doubleToLongBits(one) ^ Double.doubleToLongBits(other)) >>> bitsIgnored == 0;
    }

    private void insert(int place, double price, MemoryBudget budget) {
        if (size == counts.length) {
            int room = Math.min(2 * size, MOST_RANGES + 1);
            budget.spend((2L * Double.BYTES + Integer.BYTES) * (room - size));
            lowest = Arrays.copyOf(lowest, room);
            highest = Arrays.copyOf(highest, room);
            counts = Arrays.copyOf(counts, room);
        }
        for (int i = size++; i > place; i--) {
            move(i - 1, i);
        }
        lowest[place] = price;
        highest[place] = price;
        counts[place] = 0;
    }

    private void move(int from, int to) {
        lowest[to] = lowest[from];
        highest[to] = highest[from];
        counts[to] = counts[from];
    }

    private void widen() {
        bitsIgnored++;
        int last = 0;
        for (int i = 1; i < size; i++) {
            if (shareRange(lowest[last], lowest[i])) {
                highest[last] = highest[i];
                counts[last] += counts[i];
            } else {
                move(i, ++last);
            }
        }
        size = last + 1;
    }

    /** Returns the middle price, or the lower of the two; NaN if there is none. Within a range, prices count as evenly spread. */
    double value() {
        long rank = (Arrays.stream(counts, 0, size).asLongStream().sum() - 1) / 2;
        for (int i = 0; i < size; i++) {
            if (rank < counts[i]) {
                return lowest[i] + (highest[i] - lowest[i]) * rank / Math.max(1, counts[i] - 1);
            }
            rank -= counts[i];
        }
        return Double.NaN;
    }
}
