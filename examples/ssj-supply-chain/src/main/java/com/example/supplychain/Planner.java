package com.example.supplychain;

import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;

/** Re-tunes one shelf from the demand that it has seen since the last review. It does not know the true rate. */
final class Planner {
    static final double REVIEW_DAYS = 14;

    private final Engine engine;
    private final Shelf shelf;
    private long customersBefore;

    Planner(Engine engine, Shelf shelf) {
        this.engine = engine;
        this.shelf = shelf;
    }

    void review() {
        long seen = shelf.customers() - customersBefore;
        customersBefore = shelf.customers();
        if (seen > 0) {
            Result best = engine.optimize(shelf.site().scenario(seen / REVIEW_DAYS));
            shelf.follow(best.policy());
        }
    }
}
