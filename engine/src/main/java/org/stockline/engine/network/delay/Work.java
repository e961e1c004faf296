package org.stockline.engine.network.delay;

import org.stockline.engine.guard.Limits;

/** Counts the terms of one of a warehouse's figures, over all spans of time. Counted and not timed, so every machine refuses alike. */
final class Work {
    /** Ten seconds or more; the terms of long laws are the quickest. */
    static final double MOST_TERMS = 4e10;

    private final double mostTerms;
    private double terms;

    Work(double mostTerms) {
        this.mostTerms = mostTerms;
    }

    double spent() {
        return terms;
    }

    void spend(double more) {
        terms += more;
        Limits.require("The work on the warehouse's lead-time demand", terms, mostTerms, "Count in packs.");
    }
}
