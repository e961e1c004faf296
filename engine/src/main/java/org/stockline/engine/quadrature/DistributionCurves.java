package org.stockline.engine.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;

/**
 * The distribution functions F(x) = P(V &lt; x) of several random times, as Legendre polynomials on shared pieces. Each is 0
 * up to the first edge and 1 beyond the last, and may jump at any edge. Immutable.
 */
public final class DistributionCurves {
    private static final int TERMS = GaussRule.SIZE;

    /** Row k, dotted with the values at the nodes, gives the coefficient of degree k. */
    private static final double[][] TO_COEFFICIENTS = new double[TERMS][TERMS];

    /** Of the recurrence P(k+1) = RISE[k]·u·P(k) − FALL[k]·P(k−1). */
    private static final double[] RISE = new double[TERMS];

    private static final double[] FALL = new double[TERMS];

    static {
        for (int k = 0; k < TERMS; k++) {
            RISE[k] = (2 * k + 1.0) / (k + 1);
            FALL[k] = k / (k + 1.0);
        }
        for (int k = 0; k < TERMS; k++) {
            double[] single = new double[k + 1];
            single[k] = 1;
            for (int node = 0; node < TERMS; node++) {
                TO_COEFFICIENTS[k][node] =
                        (2 * k + 1) * GaussRule.WEIGHTS[node] * value(single, 2 * GaussRule.NODES[node] - 1);
            }
        }
    }

    /** A span of x, with the coefficients of each curve. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Piece(double start, double end, double[][] coefficients) {}

    private final double[] edges;
    private final List<Piece> pieces;

    private DistributionCurves(double[] edges, List<Piece> pieces) {
        this.edges = edges;
        this.pieces = pieces;
    }

    /** Returns one curve that has each of these values between two ascending edges. */
    public static DistributionCurves ofSteps(double[] edges, double[] values) {
        return new DistributionCurves(
                edges,
                IntStream.range(0, values.length)
                        .mapToObj(i -> new Piece(edges[i], edges[i + 1], new double[][] {{values[i]}}))
                        .toList());
    }

    /**
     * Fits functions that are smooth between the given ascending edges. A piece is halved, at most so many times, until its
     * highest coefficients are within the absolute tolerance that holds for its width.
     */
    public static DistributionCurves fit(
            DoubleFunction<double[]> functions, double[] edges, DoubleUnaryOperator tolerance, int halvings) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            fit(functions, edges[i - 1], edges[i], tolerance, halvings, pieces);
        }
        return new DistributionCurves(
                DoubleStream.concat(DoubleStream.of(edges[0]), pieces.stream().mapToDouble(Piece::end))
                        .toArray(),
                pieces);
    }

    private static void fit(
            DoubleFunction<double[]> functions,
            double start,
            double end,
            DoubleUnaryOperator tolerance,
            int halvings,
            List<Piece> pieces) {
        Interruption.check();
        double[][] atNodes = new double[TERMS][];
        Arrays.setAll(atNodes, node -> functions.apply(start + (end - start) * GaussRule.NODES[node]));
        double[][] coefficients = new double[atNodes[0].length][TERMS];
        double[] values = new double[TERMS];
        double error = 0;
        for (int curve = 0; curve < coefficients.length; curve++) {
            for (int node = 0; node < TERMS; node++) {
                values[node] = atNodes[node][curve];
            }
            for (int k = 0; k < TERMS; k++) {
                coefficients[curve][k] = GaussRule.dot(TO_COEFFICIENTS[k], values);
            }
            error = Math.max(
                    error, Math.abs(coefficients[curve][TERMS - 1]) + Math.abs(coefficients[curve][TERMS - 2]));
        }
        if (halvings == 0 || error <= tolerance.applyAsDouble(end - start)) {
            pieces.add(new Piece(start, end, coefficients));
        } else {
            fit(functions, start, (start + end) / 2, tolerance, halvings - 1, pieces);
            fit(functions, (start + end) / 2, end, tolerance, halvings - 1, pieces);
        }
    }

    /** Returns a Legendre series at u in [−1, 1]. */
    private static double value(double[] coefficients, double u) {
        double sum = 0;
        double before = 0;
        double polynomial = 1;
        for (int k = 0; k < coefficients.length; k++) {
            sum += coefficients[k] * polynomial;
            double next = RISE[k] * u * polynomial - FALL[k] * before;
            before = polynomial;
            polynomial = next;
        }
        return sum;
    }

    /** Returns the edges of the pieces, ascending. */
    public DoubleStream edges() {
        return Arrays.stream(edges);
    }

    /** Returns F(x) of one curve. The fit's error may take it just outside [0, 1]. */
    public double at(int curve, double x) {
        int found = Arrays.binarySearch(edges, x == 0 ? 0 : x);
        int index = (found >= 0 ? found : -found - 1) - 1;
        if (index < 0 || index == pieces.size()) {
            return index < 0 ? 0 : 1;
        }
        Piece piece = pieces.get(index);
        return value(piece.coefficients[curve], 2 * (x - piece.start) / (piece.end - piece.start) - 1);
    }

    /** Returns ∫ F from the first edge to the last. */
    public double area(int curve) {
        double area = 0;
        for (Piece piece : pieces) {
            area += piece.coefficients[curve][0] * (piece.end - piece.start);
        }
        return area;
    }

    /** Returns one of the curves by itself. */
    public DistributionCurves only(int curve) {
        return new DistributionCurves(
                edges,
                pieces.stream()
                        .map(piece -> new Piece(piece.start, piece.end, new double[][] {piece.coefficients[curve]}))
                        .toList());
    }

    /** Returns P(L &gt; time + V) for each curve's V and an independent lead time. There must be a piece. */
    public double[] chancesOfOutlasting(GuardedLeadTime leadTime, double time) {
        DoubleUnaryOperator survival = at -> at < 0 ? 1 : leadTime.survival(at);
        SurvivalCurve cut = new SurvivalCurve(leadTime, edges[edges.length - 1] - edges[0]);
        double[] chances = new double[pieces.get(0).coefficients.length];
        Arrays.fill(chances, survival.applyAsDouble(time + edges[edges.length - 1]));
        for (Piece piece : pieces) {
            double first = survival.applyAsDouble(time + piece.start);
            double last = survival.applyAsDouble(time + piece.end);
            if (first > last) {
                double[] weights = weights(cut, time + piece.start, time + piece.end, first, last);
                for (int curve = 0; curve < chances.length; curve++) {
                    for (int k = 0; k < piece.coefficients[curve].length; k++) {
                        chances[curve] += weights[k] * piece.coefficients[curve][k];
                    }
                }
            }
        }
        return chances;
    }

    /** Returns −∫ P(k) dS over a piece, by parts: P(k) at the start times S's whole fall, plus ∫ P(k)′·(S − S at the end). */
    private static double[] weights(SurvivalCurve cut, double start, double end, double first, double last) {
        List<Panel> panels = new ArrayList<>();
        if (start < 0) {
            double[] ones = new double[TERMS];
            Arrays.fill(ones, 1);
            panels.add(new Panel(start, -start, ones));
        }
        if (end > 0) {
            cut.cover(Math.max(0, start), end, panels);
        }
        double[] weights = new double[TERMS];
        Arrays.setAll(weights, k -> k % 2 == 0 ? first - last : last - first);
        for (Panel panel : panels) {
            double from = 2 * (panel.start() - start) / (end - start) - 1;
            double width = 2 * panel.width() / (end - start);
            double[] values = panel.survival();
            if (values[0] == values[TERMS - 1]) {
                // An observed lead time has many such flat steps.
                add(weights, from + width, values[0] - last, 0);
                add(weights, from, last - values[0], 0);
            } else {
                for (int node = 0; node < TERMS; node++) {
                    add(
                            weights,
                            from + width * GaussRule.NODES[node],
                            0,
                            width * GaussRule.WEIGHTS[node] * (values[node] - last));
                }
            }
        }
        return weights;
    }

    /** Adds multiples of each P(k) and of its slope at u. */
    private static void add(double[] weights, double u, double ofValue, double ofSlope) {
        double before = 0;
        double polynomial = 1;
        double slope = 0;
        for (int k = 0; k < TERMS; k++) {
            weights[k] += ofValue * polynomial + ofSlope * slope;
            slope = u * slope + (k + 1) * polynomial;
            double next = RISE[k] * u * polynomial - FALL[k] * before;
            before = polynomial;
            polynomial = next;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DistributionCurves that
                && Arrays.equals(edges, that.edges)
                && IntStream.range(0, pieces.size())
                        .allMatch(i -> Arrays.deepEquals(pieces.get(i).coefficients, that.pieces.get(i).coefficients));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(edges);
    }
}
