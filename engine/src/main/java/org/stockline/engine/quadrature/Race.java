package org.stockline.engine.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.stockline.engine.guard.GuardedLeadTime;

/** The race, at a shelf that has just run out, between the next customer and the first of the open orders. */
public final class Race {
    private Race() {}

    /**
     * Returns the probability that the customer wins: ∫ λ·exp(−λt)·S(t)·R(t)ⁿ dt. One order is new, and the n others have
     * the stationary residual life R(t) = 1 − ∫₀ᵗ S/E[L], as they do in Erlang's loss system. Good to about 10⁻¹¹.
     */
    public static double customerFirst(GuardedLeadTime leadTime, double arrivalRate, long olderOrders) {
        double mean = leadTime.mean();
        SurvivalCurve curve = new SurvivalCurve(leadTime, 1 / (arrivalRate + olderOrders / mean));
        double sum = 0;
        double left = mean;
        for (double start = 0; left > 0; ) {
            double survival = leadTime.survival(start);
            if (survival * Math.exp(-arrivalRate * start) * Math.pow(left / mean, (double) olderOrders) < 1e-15) {
                break;
            }
            // Four times the distance over which the integrand falls by e.
            double end = start + 4 / (arrivalRate + olderOrders * survival / left);
            List<Panel> panels = new ArrayList<>();
            curve.cover(start, end, panels);
            for (Panel panel : panels) {
                left -= panel.area();
                for (int node = 0; node < GaussRule.SIZE; node++) {
                    double residual = Math.max(0, left + panel.areaAfter(node)) / mean;
                    sum += panel.width()
                            * GaussRule.WEIGHTS[node]
                            * panel.survival()[node]
                            * Math.exp(-arrivalRate * panel.time(node))
                            * Math.pow(residual, (double) olderOrders);
                }
            }
            start = Math.max(end, Math.nextUp(start));
        }
        return arrivalRate * sum;
    }
}
