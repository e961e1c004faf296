package org.stockline.engine.overlap;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Smooth functions of the safety factor, the logarithm of the order size and the phase of r in Q, estimated from noisy values by kriging. Each
 * is a plane plus a gentle wave, and all are observed at the same points with the same noise.
 */
final class Kriging {
    /** The prior variances of the level, of the three slopes and of the wave. */
    private static final double LEVEL = 1;

    private static final double SAFETY_SLOPE = 0.25;
    private static final double SIZE_SLOPE = 0.1;
    private static final double PHASE_SLOPE = 0.02;
    private static final double WAVE = 0.1;

    /** The distance in safety factor over which the wave turns; in the logarithm of the size it is 1. */
    private static final double SAFETY_RANGE = 1.5;

    /** The variance of what no smooth function follows. */
    private static final double ROUGHNESS = 4e-5;

    /** A place, measured from near where the observations will be. */
    record Point(double safety, double size, double phase) {}

    private final List<Point> points = new ArrayList<>();
    private final List<Double> noises = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final int functions;
    private double[][] weights = new double[0][];

    Kriging(int functions) {
        this.functions = functions;
    }

    void observe(Point point, double[] observed, double noise) {
        points.add(point);
        values.add(observed);
        noises.add(noise);
    }

    /** Returns the functions' values at a point; 0 while nothing is observed. */
    double[] predict(Point point) {
        if (weights.length != points.size()) {
            fit();
        }
        double[] predicted = new double[functions];
        for (int i = 0; i < weights.length; i++) {
            double covariance = covariance(point, points.get(i));
            for (int function = 0; function < functions; function++) {
                predicted[function] += covariance * weights[i][function];
            }
        }
        return predicted;
    }

    private void fit() {
        double[][] covariances = new double[points.size()][points.size()];
        for (int i = 0; i < covariances.length; i++) {
            for (int j = 0; j <= i; j++) {
                covariances[i][j] = covariance(points.get(i), points.get(j));
                covariances[j][i] = covariances[i][j];
            }
            covariances[i][i] += noises.get(i) + 1e-6;
        }
        weights = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariances))
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(values.toArray(double[][]::new)))
                .getData();
    }

    private static double covariance(Point a, Point b) {
        double safety = (a.safety() - b.safety()) / SAFETY_RANGE;
        double size = a.size() - b.size();
        return LEVEL
                + SAFETY_SLOPE * a.safety() * b.safety()
                + SIZE_SLOPE * a.size() * b.size()
                + PHASE_SLOPE * a.phase() * b.phase()
                + WAVE * Math.exp(-(safety * safety + size * size) / 2)
                + (safety == 0 && size == 0 ? ROUGHNESS : 0);
    }
}
