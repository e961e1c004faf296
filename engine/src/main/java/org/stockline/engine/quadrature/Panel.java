package org.stockline.engine.quadrature;

/** A span of time on which one polynomial matches the survival function, and its values at the Gauss nodes. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the package.
record Panel(double start, double width, double[] survival) {
    /** Returns ∫ S over the panel, in time. */
    double area() {
        return width * GaussRule.dot(GaussRule.WEIGHTS, survival);
    }

    /** Returns ∫ S from a node to the panel's end, in time. */
    double areaAfter(int node) {
        return width * GaussRule.dot(GaussRule.AREA_AFTER[node], survival);
    }

    double time(int node) {
        return start + width * GaussRule.NODES[node];
    }
}
