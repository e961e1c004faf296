package org.stockline.engine.network.delay;

/** A complex number for inner loops, without the checks for NaN and infinity that make a library's slow. */
record Phasor(double re, double im) {
    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }
}
