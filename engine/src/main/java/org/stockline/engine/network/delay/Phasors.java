package org.stockline.engine.network.delay;

import java.util.Arrays;

/**
 * One complex number for each of several frequencies. The loops are kept so plain that the JIT compiler gives them vector
 * instructions. Each takes the first so many numbers.
 */
final class Phasors {
    private static final int HALF_BITS = 11;

    /** The finest division of a full turn. */
    static final int TURN = 1 << (2 * HALF_BITS);

    private static final int FINE_PARTS = (1 << HALF_BITS) - 1;
    private static final Phasors COARSE = table(1 << HALF_BITS);
    private static final Phasors FINE = table(TURN);

    /** Keeps a transform from being 0, which could not be divided out. */
    private static final double TINY = 1e-30;

    final double[] re;
    final double[] im;

    Phasors(int size) {
        re = new double[size];
        im = new double[size];
    }

    private static Phasors table(int parts) {
        Phasors table = new Phasors(1 << HALF_BITS);
        Arrays.setAll(table.re, i -> Math.cos(2 * Math.PI * i / parts));
        Arrays.setAll(table.im, i -> Math.sin(2 * Math.PI * i / parts));
        return table;
    }

    /** Returns exp(2πi·parts/{@link #TURN}), for any number of parts, even one that has overflowed. */
    static Phasor turn(long parts) {
        int angle = (int) parts & (TURN - 1);
        return COARSE.get(angle >> HALF_BITS).times(FINE.get(angle & FINE_PARTS));
    }

    Phasor get(int i) {
        return new Phasor(re[i], im[i]);
    }

    void set(int i, Phasor value) {
        re[i] = value.re();
        im[i] = value.im();
    }

    /** Sets these to the {@linkplain #turn turns} by half a multiple of each angle. */
    void setToHalfTurns(int[] angles, long multiple, int count) {
        int anyParts = 0;
        double[] cosines = COARSE.re;
        double[] sines = COARSE.im;
        for (int i = 0; i < count; i++) {
            int half = ((angles[i] >> 1) * (int) multiple) & (TURN - 1);
            anyParts |= half;
            re[i] = cosines[half >> HALF_BITS];
            im[i] = sines[half >> HALF_BITS];
        }
        // Only a wide law has angles between those of the coarse table.
        for (int i = 0; (anyParts & FINE_PARTS) != 0 && i < count; i++) {
            set(i, turn((angles[i] >> 1) * multiple));
        }
    }

    /**
     * Sets these to E[exp(iθ(X − origin))] for a count X that is never below the origin, given the turns by θ/2. This is
     * Goertzel's recurrence in Reinsch's form, which needs half the work of Horner's rule and is stable at small angles.
     */
    void setToTransform(CountLaw law, long origin, Phasors halves, int count) {
        double[] chances = law.chances();
        int lowest = (int) (origin - law.least());
        int k = chances.length - 1 + (chances.length - 1 - lowest) % 2;
        // The real parts hold the recurrence's differences, and the imaginary parts their sums.
        Arrays.fill(re, 0, count, k < chances.length ? chances[k] : 0);
        Arrays.fill(im, 0, count, 0);
        for (; k > lowest; k -= 2) {
            twoSteps(k > 0 ? chances[k - 1] : 0, k > 1 ? chances[k - 2] : 0, halves.im, count);
        }
        for (int i = 0; i < count; i++) {
            double scaled = 2 * halves.im[i] * im[i];
            re[i] = re[i] + scaled * halves.im[i] + TINY;
            im[i] = scaled * halves.re[i];
        }
    }

    private void twoSteps(double first, double second, double[] sines, int count) {
        for (int i = 0; i < count; i++) {
            double gain = -4 * sines[i] * sines[i];
            double sum = im[i] + re[i];
            double difference = re[i] + first + gain * sum;
            sum += difference;
            re[i] = difference + second + gain * sum;
            im[i] = sum;
        }
    }

    void multiply(Phasors factors, int count) {
        for (int i = 0; i < count; i++) {
            double real = re[i] * factors.re[i] - im[i] * factors.im[i];
            im[i] = re[i] * factors.im[i] + im[i] * factors.re[i];
            re[i] = real;
        }
    }

    void divide(Phasors divisors, int count) {
        for (int i = 0; i < count; i++) {
            double scale = 1 / (divisors.re[i] * divisors.re[i] + divisors.im[i] * divisors.im[i]);
            double real = (re[i] * divisors.re[i] + im[i] * divisors.im[i]) * scale;
            im[i] = (im[i] * divisors.re[i] - re[i] * divisors.im[i]) * scale;
            re[i] = real;
        }
    }

    /** Returns the real part of the sum of the products with the others. */
    double realDot(Phasors others, int count) {
        // Two sums, since each addition waits for the last.
        double even = count % 2 == 0 ? 0 : realProduct(others, count - 1);
        double odd = 0;
        for (int i = 1; i < count; i += 2) {
            even += realProduct(others, i - 1);
            odd += realProduct(others, i);
        }
        return even + odd;
    }

    private double realProduct(Phasors others, int i) {
        return re[i] * others.re[i] - im[i] * others.im[i];
    }

    /** Moves the numbers at these ascending places to the front. */
    void keep(int[] places) {
        for (int i = 0; i < places.length; i++) {
            set(i, get(places[i]));
        }
    }
}
