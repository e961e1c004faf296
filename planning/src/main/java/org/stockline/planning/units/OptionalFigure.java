package org.stockline.planning.units;

import java.util.OptionalDouble;

/** Figures are held as NaN where they are not known, and shown as optional. */
public final class OptionalFigure {
    private OptionalFigure() {}

    public static OptionalDouble of(double figure) {
        return Double.isNaN(figure) ? OptionalDouble.empty() : OptionalDouble.of(figure);
    }
}
