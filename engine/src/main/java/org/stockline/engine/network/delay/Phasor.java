package org.stockline.engine.network.delay;

import java.util.Arrays;

/** A complex number for inner loops, without the checks for NaN and infinity that make a library's slow. */
record Phasor(double re, double im) {
    private static final int HALF_BITS = 11;

    /** The finest division of a full turn. */
    static final int TURN = 1 << (2 * HALF_BITS);

    private static final Phasor[] COARSE = table(1 << HALF_BITS);
    private static final Phasor[] FINE = table(TURN);

    private static Phasor[] table(int parts) {
        Phasor[] table = new Phasor[1 << HALF_BITS];
        Arrays.setAll(table, i -> new Phasor(Math.cos(2 * Math.PI * i / parts), Math.sin(2 * Math.PI * i / parts)));
        return table;
    }

    /** Returns exp(2πi·parts/{@link #TURN}), for any number of parts, even one that has overflowed. */
    static Phasor turn(long parts) {
        int angle = (int) parts & (TURN - 1);
        return COARSE[angle >> HALF_BITS].times(FINE[angle & (FINE.length - 1)]);
    }

    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Phasor over(Phasor other) {
        double scale = 1 / other.squaredSize();
        return times(new Phasor(other.re * scale, -other.im * scale));
    }

    double squaredSize() {
        return re * re + im * im;
    }
}
