package org.stockline.engine.network;

import java.util.Optional;
import java.util.function.BiFunction;
import org.stockline.engine.network.Trials.Point;

/**
 * One direction in which a search moves.
 *
 * @param move gives the point so far from another, or nothing if there is none that could beat it
 * @param finest the shortest stride that is worth a trial
 */
record Line(BiFunction<Point, Double, Optional<Point>> move, double finest) {
    /** A parabola's lowest point is not tried for a gain below this share of the cost. */
    private static final double LEAST_GAIN = 1e-4;

    /** A parabola is trusted if it has the cost at its lowest point right to this share. */
    private static final double MOST_MISFIT = 1e-3;

    /** Moves in strides that double while they gain and then halve. It ends with a look at so many of the finest on each side. */
    Point descend(Point start, double firstStride, int reach) {
        Point best = start;
        double stride = -firstStride;
        for (int gains = 0, losses = 0; Math.abs(stride) >= finest; ) {
            Point next = best.or(move.apply(best, stride));
            if (next.beats(best)) {
                stride *= ++gains > 1 ? 2 : 1;
                losses = 1;
            } else if (++losses == 1) {
                stride = -stride;
            } else {
                stride = Math.abs(stride) > finest ? Math.copySign(Math.max(finest, Math.abs(stride) / 2), stride) : 0;
                gains = -1;
                losses = 0;
            }
            best = next;
        }
        Point centre = best;
        for (int i = -reach; i <= reach; i++) {
            best = i == 0 ? best : best.or(move.apply(centre, i * Math.max(finest, firstStride / 2)));
        }
        return best;
    }

    /** Finds a point between two dearer ones and goes to the bottom of their parabola. Where that does not fit, it descends. For costs without targets. */
    Point descendSmoothly(Point start, double firstStride) {
        Point best = start;
        double ahead = -firstStride;
        Optional<Point> before = Optional.empty();
        Optional<Point> after = move.apply(best, ahead);
        if (after.filter(point -> point.beats(start)).isEmpty()) {
            before = after;
            ahead = -ahead;
            after = move.apply(best, ahead);
        }
        double behind = -ahead;
        for (int gains = 1; after.isPresent() && after.get().beats(best); gains++) {
            before = Optional.of(best);
            best = after.get();
            behind = -ahead;
            ahead *= gains > 1 ? 2 : 1;
            after = move.apply(best, ahead);
        }
        double slopeBehind = rise(best, before) / behind;
        double slopeAhead = rise(best, after) / ahead;
        double curvature = (slopeAhead - slopeBehind) / (ahead - behind);
        if (curvature > 0) {
            double bottom = (ahead - slopeAhead / curvature) / 2;
            double gain = curvature * bottom * bottom;
            if (gain <= LEAST_GAIN * Math.abs(best.cost())) {
                return best;
            }
            Optional<Point> lowest = move.apply(best, bottom);
            boolean fits = Math.abs(rise(best, lowest) + gain) <= MOST_MISFIT * Math.abs(best.cost());
            best = best.or(lowest);
            if (fits) {
                return best;
            }
        }
        return Math.abs(ahead) > finest ? descend(best, Math.max(finest, Math.abs(ahead) / 2), 0) : best;
    }

    /** Returns how much more another point costs, or NaN if there is none. */
    private static double rise(Point from, Optional<Point> to) {
        return to.map(point -> point.cost() - from.cost()).orElse(Double.NaN);
    }
}
