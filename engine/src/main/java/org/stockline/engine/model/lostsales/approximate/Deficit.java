package org.stockline.engine.model.lostsales.approximate;

import org.apache.commons.numbers.gamma.Erfcx;
import org.stockline.api.error.ConvergenceException;

/**
 * A law for the deficit X: the units demanded from the moment when the position reaches the reorder point until the
 * order arrives, with the rest of the basket that took it there. Time is counted in mean gaps between customers.
 *
 * <p>The time has a mean and two independent deviations: a scaled Poisson one for the lead time, which takes any variance
 * and skew, and a uniform one for the wait for a review. With θ = 1 − 1/b and y = (eᵗ − 1)/(1 − θeᵗ), the cumulant
 * generating function of X is
 *
 * <pre>K = mean·y + variance·(exp(jump·y) − 1 − jump·y)/jump² + ln(sinh(wait·y/2)/(wait·y/2)) + ln(1 + θy)</pre>
 *
 * <p>Lugannani and Rice's saddlepoint formula, and its like for the loss function, then take the same few steps at any
 * scale. For a fixed time the loss is nearly always within 1%.
 *
 * @param time its mean; positive
 * @param variance that of the lead time's deviation
 * @param jump the third cumulant of that deviation over its variance
 * @param waitRange the width of the uniform deviation
 */
record Deficit(double meanBasket, double time, double variance, double jump, double waitRange) {
    /** The formulas divide by the distance from the mean, so they are used at least this many deviations from it. */
    private static final double NEAR_MEAN = 0.02;

    /** The saddlepoint is found to this share of a deviation, and the rest is corrected to first order. */
    private static final double TOLERANCE = 2e-3;

    /** Where each probability exceeds the next by this many times the next, the saddlepoint of the next level does better. */
    private static final double STEEP_DECAY = 1;

    private static final int MOST_STEPS = 200;

    /**
     * The law beyond one level.
     *
     * @param loss E[(X − level)⁺], in units
     * @param probability P(X &gt; level)
     * @param meanExcess their ratio, which stays finite where both underflow
     * @param decay φ/(Φ·L) − 1 at the point where a normal law has the same tail, with L the normal loss function: about
     *     the square of that point, for a high level
     */
    record Tail(double loss, double probability, double meanExcess, double decay) {}

    double mean() {
        return time * meanBasket + (meanBasket - 1);
    }

    /** Returns the variance of X, in units squared. */
    double totalVariance() {
        return meanBasket * (time * (2 * meanBasket - 1) + (meanBasket - 1) + meanBasket * (variance + waitVariance()));
    }

    double waitVariance() {
        return waitRange * waitRange / 12;
    }

    Tail beyond(long level) {
        if (level == 0) {
            // The level 0 has no saddlepoint. A negative binomial count of customers gives the chance of none.
            double extra = (variance + waitVariance()) / time;
            double probability =
                    -Math.expm1(-time * (extra < 1e-9 ? 1 : Math.log1p(extra) / extra) - Math.log(meanBasket));
            return new Tail(
                    mean(),
                    probability,
                    mean() / probability,
                    tail(0.5, saddlepoint(0.5), false).decay());
        }
        Cumulants at = saddlepoint((double) level);
        Tail tail = tail((double) level, at, false);
        if (at.growth() < STEEP_DECAY) {
            return tail;
        }
        Tail fromAbove = tail(level + 1.0, saddlepoint(level + 1.0), true);
        return new Tail(fromAbove.loss(), fromAbove.probability(), fromAbove.meanExcess(), tail.decay());
    }

    private Cumulants saddlepoint(double level) {
        double deviation = Math.sqrt(totalVariance());
        Cumulants at = new Cumulants();
        solve(level, at);
        // Near the mean y is about b·t, and t times the deviation is the distance in deviations.
        double nearest = NEAR_MEAN * meanBasket / deviation;
        if (Math.abs(at.y) < nearest && nearest < 0.1) {
            at.moveTo(nearest);
        }
        return at;
    }

    /** Returns the tail beyond a level from its saddlepoint; if {@code inclusive}, beyond the level one below. */
    private Tail tail(double level, Cumulants at, boolean inclusive) {
        double growth = at.growth();
        double safety = Math.copySign(Math.sqrt(2 * (log1p(growth) * at.slope - at.value())), at.y);
        double density = Math.exp(-safety * safety / 2) / Math.sqrt(2 * Math.PI);
        double distance = Math.abs(safety);
        double mills = Math.sqrt(Math.PI / 2) * Erfcx.value(distance / Math.sqrt(2));
        double normalPart = Math.copySign(mills, safety) - 1 / safety;
        double latticePart = 1 / (growth * Math.sqrt(at.curvature));
        double below = mean() - at.slope;

        // Each is in multiples of the density, and below the mean it comes on top of what is certain.
        double probability = normalPart + latticePart;
        double loss = below * (normalPart + 1 / (safety * safety * safety)) + latticePart * (1 + growth) / growth;
        if (inclusive) {
            probability += latticePart * growth;
            loss += probability;
        }
        double normalLoss = Math.max(1 - distance * mills, 1e-12);
        double scale = density;
        double decay = 1 / ((1 - density * mills) * normalLoss) - 1;
        if (safety < 0) {
            probability = 1 + density * probability;
            loss = below + density * loss;
            scale = 1;
            decay = 1 / (mills * (distance + density * normalLoss)) - 1;
        }
        probability = Math.max(probability, Double.MIN_NORMAL);
        loss = Math.max(loss + (at.slope - level) * probability, probability);
        // The deviations let the time fall below 0, so the loss must be held to what no law exceeds.
        return new Tail(
                Math.min(scale * loss, mean()),
                Math.min(scale * probability, 1),
                Math.min(loss / probability, 1e100),
                Math.max(0, decay));
    }

    /** Solves K′ = level by Newton's method. The root lies between 0 and that of a time without deviations. */
    private void solve(double level, Cumulants at) {
        double linear = time + (meanBasket - 1);
        double steady = 2 * level / (linear + Math.sqrt(linear * linear + 4 * (meanBasket - 1) * time * level)) - 1;
        if (variance == 0 && waitRange == 0) {
            at.moveTo(steady);
            return;
        }
        double low = Math.min(0, steady);
        double high = Math.max(0, steady);
        double tangent = (level - mean()) / (totalVariance() * meanBasket);
        double y = Math.max(low, Math.min(tangent, high));
        for (int step = 0; step < MOST_STEPS; step++) {
            at.moveTo(y);
            double miss = at.slope - level;
            if (miss * miss <= TOLERANCE * TOLERANCE * Math.min(at.curvature, level * level)
                    && at.curvature < Double.MAX_VALUE) {
                return;
            }
            if (miss < 0) {
                low = y;
            } else {
                high = y;
            }
            // Far to the right K′ is nearly exponential, and Newton's method works on its logarithm.
            y -= (miss > level ? at.slope * Math.log(at.slope / level) : miss) * at.yPerT / at.curvature;
            if (!(y > low && y < high)) {
                y = high > 4 * (low + 2) ? Math.sqrt((low + 2) * high) : (low + high) / 2;
            }
        }
        throw new ConvergenceException("The approximation found no saddlepoint at " + level + " for " + this + ".");
    }

    /** The JDK's is a native call, several times as slow. Dividing by the rounded sum less 1 undoes its rounding. */
    private static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 ? x : Math.log(sum) * (x / (sum - 1));
    }

    /** K and its first two derivatives in t, at one y above −1. */
    private final class Cumulants {
        private static final double SERIES_BELOW = 0.02;

        double y;
        double yPerT;
        double slope;
        double curvature;
        private double leadTimeValue;

        void moveTo(double point) {
            y = point;
            double theta = 1 - 1 / meanBasket;
            double overshoot = theta / (1 + theta * y);
            double first = time + overshoot;
            double second = -overshoot * overshoot;
            if (variance > 0) {
                double x = jump * y;
                if (Math.abs(x) < SERIES_BELOW) {
                    double ratio = 0.5 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120 + x / 720)));
                    leadTimeValue = variance * y * y * ratio;
                    first += variance * y * (1 + x * ratio);
                    second += variance * (1 + x * (1 + x * ratio));
                } else {
                    double power = Math.exp(x);
                    leadTimeValue = variance * (power - 1 - x) / (jump * jump);
                    first += variance * (power - 1) / jump;
                    second += variance * power;
                }
            }
            if (waitRange > 0) {
                double half = waitRange / 2;
                double x = half * y;
                if (Math.abs(x) < SERIES_BELOW) {
                    first += half * x * (1.0 / 3 - x * x * (1.0 / 45 - x * x * 2 / 945));
                    second += half * half * (1.0 / 3 - x * x * (1.0 / 15 - x * x * 2 / 189));
                } else {
                    double beyondOne = 2 / (Math.exp(2 * Math.abs(x)) - 1);
                    first += half * (Math.copySign(1 + beyondOne, x) - 1 / x);
                    second += half * half * (1 / (x * x) - beyondOne * (2 + beyondOne));
                }
            }
            yPerT = meanBasket * (1 + y) * (1 + theta * y);
            slope = first * yPerT;
            curvature = second * yPerT * yPerT + slope * meanBasket * (1 + theta + 2 * theta * y);
        }

        /** Returns eᵗ − 1. */
        double growth() {
            return y / (meanBasket + (meanBasket - 1) * y);
        }

        double value() {
            double value = time * y + leadTimeValue + (meanBasket > 1 ? log1p((1 - 1 / meanBasket) * y) : 0);
            double x = Math.abs(waitRange * y / 2);
            return x < SERIES_BELOW
                    ? value + x * x * (1.0 / 6 - x * x * (1.0 / 180 - x * x / 2835))
                    : value + x + Math.log((1 - Math.exp(-2 * x)) / (2 * x));
        }
    }
}
