package org.stockline.plugins.leadtime.phase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A Markov chain whose last state absorbs, with the powers 1, 2, 4, … of its matrix. All their entries are sums of
 * positive terms, so small probabilities keep their digits. Immutable.
 */
final class AbsorbingChain {
    /** They end once everything is absorbed, to the least double, or at the most steps that anybody asks for. */
    private final List<double[][]> powers = new ArrayList<>();

    /** Prepares up to 2^bits steps. It keeps the matrix. */
    AbsorbingChain(double[][] matrix, int bits) {
        for (double[][] power = matrix; powers.size() < bits && !isAbsorbed(power); power = squared(power)) {
            for (double[] row : power) {
                // Squaring doubles the error in a row's sum, which would swamp a slow way out.
                double sum = Arrays.stream(row).sum();
                Arrays.setAll(row, i -> row[i] / sum);
            }
            powers.add(power);
        }
    }

    private static boolean isAbsorbed(double[][] matrix) {
        return Arrays.stream(matrix).allMatch(row -> unabsorbed(row) < Double.MIN_NORMAL);
    }

    private static double[][] squared(double[][] matrix) {
        return Arrays.stream(matrix).map(row -> times(row, matrix)).toArray(double[][]::new);
    }

    /** Returns the law after a whole number of steps from this one. */
    double[] after(double[] start, double steps) {
        if (steps >= Math.scalb(1.0, powers.size())) {
            return new double[start.length];
        }
        double[] law = start;
        for (double left = steps; left > 0; ) {
            int bit = Math.getExponent(left);
            law = times(law, powers.get(bit));
            left -= Math.scalb(1.0, bit);
        }
        return law;
    }

    /** Returns the probability of the states before the last. */
    static double unabsorbed(double[] law) {
        double sum = 0;
        for (int i = 0; i < law.length - 1; i++) {
            sum += law[i];
        }
        return sum;
    }

    static double[] times(double[] row, double[][] matrix) {
        double[] product = new double[row.length];
        for (int i = 0; i < row.length; i++) {
            for (int j = 0; j < row.length && row[i] != 0; j++) {
                product[j] += row[i] * matrix[i][j];
            }
        }
        return product;
    }
}
