package org.stockline.engine.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * ∫ exp(−st)·g(t)·S(t) dt over t ≥ 0, along the line s = σ + iω. On each panel the damped function is a polynomial, which
 * is integrated against exp(−iωt) exactly (Filon's method), so a high frequency costs no more than a low one.
 */
public final class LaplaceTransform {
    /** In units of 1/σ: where the damping leaves less than rounding error, and the widest panel on the way. */
    private static final double REACH = 34;

    private static final double WIDEST_PANEL = 4;

    /** Up to this phase across half a panel, the power series in it is used; beyond it, Bessel's recurrence is stable. */
    private static final double LARGEST_SERIES_PHASE = 4;

    private static final int SERIES_TERMS = 32;

    /** Dotted with the values at the nodes, row n gives the mean of xⁿ/n! times the polynomial on −1 ≤ x ≤ 1. */
    private static final double[][] MOMENTS = new double[SERIES_TERMS][GaussRule.SIZE];

    /** Likewise its coefficient of Legendre's Pₙ. */
    private static final double[][] LEGENDRE = new double[GaussRule.SIZE][GaussRule.SIZE];

    static {
        for (int node = 0; node < GaussRule.SIZE; node++) {
            double x = 2 * GaussRule.NODES[node] - 1;
            double power = GaussRule.WEIGHTS[node];
            for (int n = 0; n < SERIES_TERMS; n++) {
                MOMENTS[n][node] = power;
                power *= x / (n + 1);
            }
            double before = 0;
            double legendre = 1;
            for (int n = 0; n < GaussRule.SIZE; n++) {
                LEGENDRE[n][node] = (2 * n + 1) * GaussRule.WEIGHTS[node] * legendre;
                double next = ((2 * n + 1) * x * legendre - n * before) / (n + 1);
                before = legendre;
                legendre = next;
            }
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Piece(double middle, double width, double[] moments, double[] legendre) {}

    private final List<Piece> pieces = new ArrayList<>();

    /**
     * Prepares the transform for one σ &gt; 0.
     *
     * @param factor g, which is 0 before the first cut, and smooth between the cuts and after the last
     * @param cuts ascending times; at least one
     */
    public LaplaceTransform(SurvivalCurve curve, double damping, DoubleUnaryOperator factor, double... cuts) {
        List<Panel> panels = new ArrayList<>();
        int cut = 1;
        for (double start = cuts[0]; start < REACH / damping; ) {
            double end = start + WIDEST_PANEL / damping;
            if (cut < cuts.length && cuts[cut] <= end) {
                end = cuts[cut++];
            }
            curve.cover(start, end, panels);
            start = end;
        }
        for (Panel panel : panels) {
            double[] values = new double[GaussRule.SIZE];
            for (int node = 0; node < values.length && panel.survival()[node] > 0; node++) {
                double time = panel.time(node);
                values[node] = panel.survival()[node] * Math.exp(-damping * time) * factor.applyAsDouble(time);
            }
            if (panel.survival()[0] > 0) {
                pieces.add(new Piece(
                        panel.start() + panel.width() / 2,
                        panel.width(),
                        apply(MOMENTS, values),
                        apply(LEGENDRE, values)));
            }
        }
    }

    private static double[] apply(double[][] rows, double[] values) {
        double[] products = new double[rows.length];
        for (int n = 0; n < rows.length; n++) {
            products[n] = GaussRule.dot(rows[n], values);
        }
        return products;
    }

    /** Returns the number of panels, to which the work of {@link #along} is proportional. */
    public int panels() {
        return pieces.size();
    }

    /** Returns the width of the panel that holds a time, which is how far apart S's jumps can be there; infinite if S is 0. */
    public double widthAt(double time) {
        for (Piece piece : pieces) {
            if (time < piece.middle() + piece.width() / 2) {
                return piece.width();
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the transform at the frequencies 0, step, 2·step and so on, one for each call. */
    public Supplier<Complex> along(double step) {
        Wave[] waves = pieces.stream().map(piece -> new Wave(piece, step)).toArray(Wave[]::new);
        return () -> {
            double[] sum = new double[2];
            for (Wave wave : waves) {
                wave.addNext(sum);
            }
            return new Complex(sum[0], sum[1]);
        };
    }

    /** An angle that grows in equal steps. Turning it costs far less than a sine and a cosine. */
    private static final class Phase {
        private final double stepCos;
        private final double stepSin;
        double cos = 1;
        double sin;

        Phase(double step) {
            this.stepCos = Math.cos(step);
            this.stepSin = Math.sin(step);
        }

        void turn() {
            double turned = cos * stepCos - sin * stepSin;
            sin = cos * stepSin + sin * stepCos;
            cos = turned;
        }
    }

    /** One panel's part of the transform, from frequency to frequency. */
    private static final class Wave {
        private final Piece piece;
        private final double halfWidthStep;
        private final Phase atMiddle;
        private final Phase overHalfWidth;
        private int index;

        Wave(Piece piece, double step) {
            this.piece = piece;
            this.halfWidthStep = step * piece.width() / 2;
            this.atMiddle = new Phase(step * piece.middle());
            this.overHalfWidth = new Phase(halfWidthStep);
        }

        /** Adds to a real and an imaginary part. The panel's mean of f(x)·exp(−izx) is even − i·odd. */
        void addNext(double[] sum) {
            double z = index++ * halfWidthStep;
            double even = 0;
            double odd = 0;
            if (z <= LARGEST_SERIES_PHASE) {
                for (int n = z < 1 ? SERIES_TERMS / 2 : SERIES_TERMS - 2; n >= 0; n -= 2) {
                    even = piece.moments()[n] - z * z * even;
                    odd = z * piece.moments()[n + 1] - z * z * odd;
                }
            } else {
                // The mean of Pₙ(x)·exp(−izx) is (−i)ⁿ times the spherical Bessel function jₙ(z). These carry its sign.
                double inverse = 1 / z;
                double bessel = overHalfWidth.sin * inverse;
                double next = (bessel - overHalfWidth.cos) * inverse;
                for (int n = 0; n < GaussRule.SIZE; n += 2) {
                    even += piece.legendre()[n] * bessel;
                    odd += piece.legendre()[n + 1] * next;
                    bessel = bessel - (2 * n + 3) * inverse * next;
                    next = next + (2 * n + 5) * inverse * bessel;
                }
            }
            sum[0] += piece.width() * (even * atMiddle.cos - odd * atMiddle.sin);
            sum[1] -= piece.width() * (even * atMiddle.sin + odd * atMiddle.cos);
            atMiddle.turn();
            overHalfWidth.turn();
        }
    }
}
