package org.stockline.app.report.scenario;

import org.stockline.engine.result.Result;

/**
 * A solved scenario among several.
 *
 * @param index its place in the file, from 0
 */
record SolvedScenario(int index, String label, Result result) {
    /** Returns the anchor of its own part. */
    String id() {
        return "scenario-" + (index + 1);
    }
}
