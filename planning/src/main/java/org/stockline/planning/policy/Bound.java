package org.stockline.planning.policy;

import org.stockline.api.Policy;

/**
 * A limit on one level of a policy, and what sets it.
 *
 * @param level infinite where nothing does
 */
public record Bound(double level, Source source) {
    static final Bound NO_FLOOR = new Bound(Double.NEGATIVE_INFINITY, Source.NONE);
    static final Bound NO_CEILING = new Bound(Double.POSITIVE_INFINITY, Source.NONE);

    /** What sets a bound. */
    public enum Source {
        NONE,
        OVERRIDE,
        MAX_CHANGE,
        RECORDED_USE,
        SHELF_LIFE,
        LAST_DAY
    }

    boolean exists() {
        return Double.isFinite(level);
    }

    Bound atLeast(Bound floor) {
        return floor.level > level ? floor : this;
    }

    Bound atMost(Bound ceiling) {
        return ceiling.level < level ? ceiling : this;
    }

    /** Returns the bound at another level; beyond the engine's range it is none. */
    Bound at(double other) {
        return new Bound(
                Math.abs(other) < (double) Policy.MAX_LEVEL ? other : other * Double.POSITIVE_INFINITY, source);
    }
}
