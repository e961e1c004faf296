package com.example.loglogistic;

import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;

/** The lead time with S(t) = 1 / (1 + (t / scale)^shape). Half of all orders arrive within the scale. */
record LogLogistic(double shape, double scale) implements LeadTime {
    LogLogistic {
        if (Require.finite("shape", shape) <= 1) {
            throw Require.refusal("shape", shape, "be above 1, or the lead time has no mean.");
        }
        Require.positive("scale", scale);
    }

    @Override
    public double mean() {
        double angle = Math.PI / shape;
        return scale * angle / Math.sin(angle);
    }

    @Override
    public double survival(double time) {
        return 1 / (1 + Math.pow(time / scale, shape));
    }
}
