package org.stockline.engine.quadrature;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss–Legendre rule on [0, 1], with linear maps that read more from the polynomial through its nodes. */
final class GaussRule {
    static final int SIZE = 16;

    /** Ascending. */
    static final double[] NODES = new double[SIZE];

    static final double[] WEIGHTS = new double[SIZE];

    /** Dotted with the values at the nodes, these give the polynomial's value at 0 and at 1. */
    static final double[] AT_START = new double[SIZE];

    static final double[] AT_END = new double[SIZE];

    /** Row i, dotted with the values at the nodes, gives the polynomial's integral from node i to 1. */
    static final double[][] AREA_AFTER = new double[SIZE][SIZE];

    static {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(SIZE, 0, 1);
        for (int i = 0; i < SIZE; i++) {
            NODES[i] = rule.getPoint(i);
            WEIGHTS[i] = rule.getWeight(i);
        }
        for (int k = 0; k < SIZE; k++) {
            AT_START[k] = lagrange(k, 0);
            AT_END[k] = lagrange(k, 1);
            for (int i = 0; i < SIZE; i++) {
                double width = 1 - NODES[i];
                for (int point = 0; point < SIZE; point++) {
                    AREA_AFTER[i][k] += width * WEIGHTS[point] * lagrange(k, NODES[i] + width * NODES[point]);
                }
            }
        }
    }

    private GaussRule() {}

    /** The polynomial that is 1 at node k and 0 at the others. */
    private static double lagrange(int k, double x) {
        double value = 1;
        for (int other = 0; other < SIZE; other++) {
            if (other != k) {
                value *= (x - NODES[other]) / (NODES[k] - NODES[other]);
            }
        }
        return value;
    }

    static double dot(double[] map, double[] values) {
        double even = 0;
        double odd = 0;
        for (int i = 0; i < SIZE; i += 2) {
            even += map[i] * values[i];
            odd += map[i + 1] * values[i + 1];
        }
        return even + odd;
    }
}
