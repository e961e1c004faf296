package org.stockline.engine.model.lostsales.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.gamma.Erfc;
import org.stockline.api.error.ConvergenceException;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.quadrature.LaplaceTransform;

/**
 * The points s = σ + iω at which a Laplace transform gives its function at the times from H/2 to H, as a Fourier series
 * with the period 4H. All those times share the points, so a search for a percentile computes them once.
 *
 * <p>The series is tapered by a smooth window. It then converges exponentially wherever the function is smooth nearby,
 * whatever kinks it has elsewhere, and as a power of the number of terms at a kink.
 *
 * @param horizon H, a power of two
 */
record InversionLine(double horizon) {
    /** σ times the period. Later periods add exp(−23) = 10⁻¹⁰ of their values, and rounding grows by exp(23/4). */
    private static final double DAMPING = 23;

    /** The window is erfc(a·(x − ½))/2 over 0 ≤ x ≤ 1, which is within 10⁻¹⁴ of 1 and 0 at its ends. */
    private static final double WINDOW_STEEPNESS = 11;

    private static final int FEWEST_TERMS = 32;

    /** Each sum has half as many terms again as the one before. */
    private static final double GROWTH = 1.5;

    /** The windows of the first sums, which are all that most functions need. */
    private static final List<double[]> WINDOWS =
            IntStream.range(0, 8).mapToObj(InversionLine::window).toList();

    /** A transform along the line, whose values are computed in order as they are first read. */
    static final class Values {
        private final IntFunction<Complex> next;
        private double[] reals = {};
        private double[] imaginaries = {};
        private int known;

        private Values(IntFunction<Complex> next) {
            this.next = next;
        }

        Complex get(int index) {
            computeFirst(index + 1);
            return new Complex(reals[index], imaginaries[index]);
        }

        private void computeFirst(int count) {
            if (count > reals.length) {
                reals = Arrays.copyOf(reals, Math.max(2 * count, 4 * FEWEST_TERMS));
                imaginaries = Arrays.copyOf(imaginaries, reals.length);
            }
            for (; known < count; known++) {
                Interruption.check();
                Complex value = next.apply(known);
                reals[known] = value.getReal();
                imaginaries[known] = value.getImaginary();
            }
        }
    }

    static InversionLine through(double time) {
        return new InversionLine(Math.scalb(2.0, Math.getExponent(Math.nextDown(time))));
    }

    private double period() {
        return 4 * horizon;
    }

    /** Returns σ. */
    double damping() {
        return DAMPING / period();
    }

    private double step() {
        return 2 * Math.PI / period();
    }

    /** Returns the values of a function of the point's index and of s. */
    Values values(BiFunction<Integer, Complex, Complex> transform) {
        return new Values(index -> transform.apply(index, new Complex(damping(), index * step())));
    }

    Values values(LaplaceTransform transform) {
        Supplier<Complex> inOrder = transform.along(step());
        return new Values(index -> inOrder.get());
    }

    /**
     * Returns the function at a time.
     *
     * @param detail the shortest period of any ripple that the function may have there, which a short sum cannot see
     * @param tolerance the absolute error to accept, given the value
     * @throws ConvergenceException if that takes more than {@code mostTerms}
     */
    double invert(Values transform, double time, double detail, DoubleUnaryOperator tolerance, double mostTerms) {
        double turnCos = Math.cos(step() * time);
        double turnSin = Math.sin(step() * time);
        double scale = 2 * Math.exp(damping() * time) / period();
        double realBefore = Double.NaN;
        double imaginaryBefore = Double.NaN;
        boolean wasSteady = false;
        for (int round = 0; terms(round) <= mostTerms; round++) {
            double[] window = round < WINDOWS.size() ? WINDOWS.get(round) : window(round);
            transform.computeFirst(window.length);
            double real = 0;
            double imaginary = 0;
            for (int k = window.length - 1; k >= 0; k--) {
                double turned = real * turnCos - imaginary * turnSin;
                imaginary = real * turnSin + imaginary * turnCos + window[k] * transform.imaginaries[k];
                real = turned + window[k] * transform.reals[k];
            }
            // The real part is the value, and at a kink settles the sooner. But one small change of it could be chance.
            double accepted = tolerance.applyAsDouble(scale * real) / scale;
            boolean isSteady = Math.abs(real - realBefore) <= accepted;
            if (isSteady
                    && (wasSteady || Math.abs(imaginary - imaginaryBefore) <= accepted)
                    && window.length * detail >= 2 * period()) {
                return scale * real;
            }
            wasSteady = isSteady;
            realBefore = real;
            imaginaryBefore = imaginary;
        }
        throw new ConvergenceException("The law of the time in the system is too rough near " + time
                + " to compute exactly. Round the lead time's values, or simulate the policy.");
    }

    private static int terms(int round) {
        return (int) (FEWEST_TERMS * Math.pow(GROWTH, round));
    }

    private static double[] window(int round) {
        double[] window = new double[terms(round)];
        Arrays.setAll(
                window, k -> Erfc.value(WINDOW_STEEPNESS * ((double) k / window.length - 0.5)) / (k == 0 ? 4 : 2));
        return window;
    }
}
