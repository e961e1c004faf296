package org.stockline.engine.quadrature;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.stockline.engine.guard.Interruption;

/**
 * Stands in for smooth functions whose values are dear. One polynomial of a high degree needs a quarter of the values that
 * pieces of a low degree do, which can then be fitted to it. Immutable.
 */
public final class ChebyshevCurves implements DoubleFunction<double[]> {
    private static final Map<Integer, Points> POINTS = new ConcurrentHashMap<>();

    /** Three times the points tell about as much as halving twice. */
    private static final int HALVINGS_OF_MANY = 2;

    /** Chebyshev's points of the first kind, which leave out the ends. They stay among three times as many. */
    private static final class Points {
        /** On [0, 1], ascending. */
        final double[] nodes;

        /** Of the barycentric formula. */
        final double[] weights;

        /** Each row, dotted with the values at the nodes, gives one of the highest coefficients. */
        final double[][] highest;

        Points(int size) {
            nodes = new double[size];
            weights = new double[size];
            highest = new double[2][size];
            for (int i = 0; i < size; i++) {
                double angle = Math.PI * (i + 0.5) / size;
                nodes[i] = (1 - Math.cos(angle)) / 2;
                weights[i] = (i % 2 == 0 ? 1 : -1) * Math.sin(angle);
                highest[0][i] = 2 * Math.cos((size - 1) * angle) / size;
                highest[1][i] = 2 * Math.cos((size - 2) * angle) / size;
            }
        }
    }

    /** A span, with all functions' values at each of its points. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Piece(double start, double end, Points points, double[][] values) {
        double error() {
            double[] last = combined(points.highest[0]);
            double[] before = combined(points.highest[1]);
            double error = 0;
            for (int i = 0; i < last.length; i++) {
                error = Math.max(error, Math.abs(last[i]) + Math.abs(before[i]));
            }
            return error;
        }

        double[] at(double x) {
            double share = (x - start) / (end - start);
            double[] weights = new double[values.length];
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                if (share == points.nodes[i]) {
                    return values[i].clone();
                }
                weights[i] = points.weights[i] / (share - points.nodes[i]);
                sum += weights[i];
            }
            MathArrays.scaleInPlace(1 / sum, weights);
            return combined(weights);
        }

        private double[] combined(double[] weights) {
            double[] sums = new double[values[0].length];
            for (int node = 0; node < values.length; node++) {
                double[] row = values[node];
                double weight = weights[node];
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += weight * row[i];
                }
            }
            return sums;
        }
    }

    private final DoubleFunction<double[]> functions;
    private final double tolerance;
    private final Points few;
    private final Points many;

    /** By their ends. */
    private final NavigableMap<Double, Piece> pieces = new TreeMap<>();

    /**
     * Interpolates functions that are smooth between the given ascending edges, to an absolute tolerance, or as closely as so
     * many halvings of {@link DistributionCurves#fit} would. A piece is sampled at so many points, or else at three times as many.
     */
    public ChebyshevCurves(
            DoubleFunction<double[]> functions, double[] edges, double tolerance, int halvings, int points) {
        this.few = POINTS.computeIfAbsent(points, Points::new);
        this.many = POINTS.computeIfAbsent(3 * points, Points::new);
        this.functions = functions;
        this.tolerance = tolerance;
        for (int i = 1; i < edges.length; i++) {
            interpolate(edges[i - 1], edges[i], halvings);
        }
    }

    private void interpolate(double start, double end, int halvings) {
        Interruption.check();
        double[][] first = new double[few.nodes.length][];
        Arrays.setAll(first, i -> functions.apply(start + (end - start) * few.nodes[i]));
        Piece piece = new Piece(start, end, few, first);
        if (piece.error() > tolerance) {
            double[][] all = new double[many.nodes.length][];
            Arrays.setAll(all, i -> i % 3 == 1 ? first[i / 3] : functions.apply(start + (end - start) * many.nodes[i]));
            piece = new Piece(start, end, many, all);
            if (halvings > HALVINGS_OF_MANY && piece.error() > tolerance) {
                interpolate(start, (start + end) / 2, halvings - 1);
                interpolate((start + end) / 2, end, halvings - 1);
                return;
            }
        }
        pieces.put(end, piece);
    }

    /** Returns the functions' values at a point from the first edge to the last. */
    @Override
    public double[] apply(double x) {
        return Objects.requireNonNull(pieces.ceilingEntry(x)).getValue().at(x);
    }
}
