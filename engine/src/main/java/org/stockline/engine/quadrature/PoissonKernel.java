package org.stockline.engine.quadrature;

import java.util.List;

/** The weights Poisson(j; x)·dx at a set of nodes, stepped from one level j to the next by one product each. */
final class PoissonKernel {
    private final List<Panel> panels;
    private final double areaBeyond;
    private final double arrivalRate;

    /** At each node: x = λt, S(t), and the weight. */
    private final double[] customers;

    private final double[] survival;
    private final double[] weights;
    private long level;

    PoissonKernel(List<Panel> panels, double areaBeyond, double arrivalRate, long level) {
        this.panels = panels;
        this.areaBeyond = areaBeyond;
        this.arrivalRate = arrivalRate;
        this.level = level;
        int size = panels.size() * GaussRule.SIZE;
        customers = new double[size];
        survival = new double[size];
        weights = new double[size];
        double total = 0;
        int i = 0;
        for (Panel panel : panels) {
            System.arraycopy(panel.survival(), 0, survival, i, GaussRule.SIZE);
            for (int node = 0; node < GaussRule.SIZE; node++, i++) {
                customers[i] = arrivalRate * panel.time(node);
                weights[i] = panel.width() * GaussRule.WEIGHTS[node] * shape(customers[i], (double) level);
                total += weights[i];
            }
        }
        // The kernel integrates to 1, which spares its factorial.
        double scale = 1 / total;
        for (i = 0; i < size; i++) {
            weights[i] *= scale;
        }
    }

    /** Poisson(j; x) over its peak Poisson(j; j), which neither overflows nor cancels for any j. */
    private static double shape(double x, double j) {
        return Math.exp(j == 0 ? -x : j * Math.log1p((x - j) / j) - (x - j));
    }

    /** Moves on to the next level. */
    void advance() {
        double step = 1.0 / (double) ++level;
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= customers[i] * step;
        }
    }

    /** Returns T at the current level. */
    double tail() {
        // Four sums, because the JIT may not reorder the additions of one.
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < weights.length - 3; i += 4) {
            a += weights[i] * survival[i];
            b += weights[i + 1] * survival[i + 1];
            c += weights[i + 2] * survival[i + 2];
            d += weights[i + 3] * survival[i + 3];
        }
        return (a + b) + (c + d);
    }

    /** Returns B at the current level. */
    double loss() {
        double sum = 0;
        double total = 0;
        double beyond = areaBeyond;
        for (int index = panels.size() - 1; index >= 0; index--) {
            Panel panel = panels.get(index);
            for (int node = 0; node < GaussRule.SIZE; node++) {
                int i = index * GaussRule.SIZE + node;
                sum += weights[i] * (survival[i] + arrivalRate * (beyond + panel.areaAfter(node)));
                total += weights[i];
            }
            beyond += panel.area();
        }
        // Far below the absolute tolerance, the polynomials may dip under 0.
        return Math.max(0, sum / total);
    }
}
