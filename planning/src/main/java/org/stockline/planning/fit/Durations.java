package org.stockline.planning.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** Lead times or ages in days, each with a weight: 1 for a whole order, and its share for a part of one. */
final class Durations {
    record Weighted(int days, double weight) {}

    private final List<Weighted> all = new ArrayList<>(0);

    void add(int days, double weight) {
        all.add(new Weighted(days, weight));
    }

    /** Puts them in ascending order, so that no sum depends on the order of the lines. */
    void sort() {
        all.sort(Comparator.comparingInt(Weighted::days).thenComparingDouble(Weighted::weight));
    }

    List<Weighted> all() {
        return all;
    }

    List<Integer> days() {
        return all.stream().map(Weighted::days).toList();
    }

    List<Double> weights() {
        return all.stream().map(Weighted::weight).toList();
    }

    int count() {
        return all.size();
    }

    /** Returns how many whole orders they amount to. */
    double weight() {
        return all.stream().mapToDouble(Weighted::weight).sum();
    }

    /** Returns Σ weight · days. */
    double totalDays() {
        return all.stream().mapToDouble(each -> each.weight() * each.days()).sum();
    }

    /** Returns the last of them once sorted, or 0. */
    int longest() {
        return all.isEmpty() ? 0 : all.get(all.size() - 1).days();
    }

    /** Returns the sample's standard deviation over its mean, or 0 if it is empty. */
    double variation() {
        double mean = totalDays() / weight();
        double squares = all.stream()
                .mapToDouble(each -> each.weight() * (each.days() - mean) * (each.days() - mean))
                .sum();
        return all.isEmpty() ? 0 : Math.sqrt(squares / Math.max(1, weight() - 1)) / mean;
    }

    boolean hasParts() {
        return all.stream().anyMatch(each -> each.weight() < 1);
    }

    /**
     * Returns each duration {@code copies} times its weight, since a plugin's fit takes no weights. The running total is
     * rounded, so the weight up to any duration is right to within half a copy.
     */
    double[] repeated(int copies) {
        DoubleStream.Builder sample = DoubleStream.builder();
        double wanted = 0;
        long taken = 0;
        for (Weighted each : all) {
            wanted += copies * each.weight();
            for (; taken < Math.round(wanted); taken++) {
                sample.add(each.days());
            }
        }
        return sample.build().toArray();
    }
}
