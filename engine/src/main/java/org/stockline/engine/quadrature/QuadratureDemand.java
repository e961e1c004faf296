package org.stockline.engine.quadrature;

import java.util.ArrayList;
import java.util.List;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.guard.GuardedLeadTime;

/**
 * Lead-time demand from the survival function S. With x = λt, in customers, and Λ(x) the area under S beyond x,
 *
 * <pre>T(j) = ∫ S·Poisson(j; x) dx        B(j) = ∫ (S + Λ)·Poisson(j; x) dx</pre>
 *
 * <p>In √x the Poisson kernel is a bell of width ½ at √j, whatever j is. So the panels are laid out in √x around that
 * bell, and one set of nodes serves a whole run of levels. Good to a relative 10⁻⁹ or an absolute 10⁻¹⁵.
 */
public final class QuadratureDemand implements LeadTimeDemand {
    /** In √x: four standard deviations of the kernel, which 16 nodes integrate to rounding error. */
    private static final double PANEL_WIDTH = 2;

    /** In √x: the kernel's mass beyond this distance is under 10⁻¹⁶. */
    private static final double KERNEL_REACH = 5.3;

    /** Over a longer run the kernel at the far nodes would start below the smallest double. */
    private static final int LONGEST_RUN = 256;

    private final SurvivalCurve curve;
    private final double arrivalRate;

    /** Prepares the integrals for a lead time with a positive mean, and λ customers per time. */
    public QuadratureDemand(GuardedLeadTime leadTime, double arrivalRate) {
        this.curve = new SurvivalCurve(leadTime, 1 / arrivalRate);
        this.arrivalRate = arrivalRate;
    }

    @Override
    public double tail(long level) {
        double[] tail = new double[1];
        tabulate(level, tail, new double[1]);
        return tail[0];
    }

    @Override
    public double loss(long level) {
        double[] loss = new double[1];
        tabulate(level, new double[1], loss);
        return loss[0];
    }

    @Override
    public void tabulate(long from, double[] tails, double[] losses) {
        for (int first = 0; first < tails.length; first += LONGEST_RUN) {
            int last = Math.min(tails.length, first + LONGEST_RUN) - 1;
            PoissonKernel kernel = kernel(from + first, from + last);
            for (int i = first; i < last; i++) {
                tails[i] = kernel.tail();
                kernel.advance();
            }
            tails[last] = kernel.tail();
            losses[last] = kernel.loss();
            for (int i = last - 1; i >= first; i--) {
                losses[i] = losses[i + 1] + tails[i];
            }
        }
    }

    private PoissonKernel kernel(long firstLevel, long lastLevel) {
        double lowest = Math.max(0, Math.sqrt(firstLevel + 0.5) - KERNEL_REACH);
        double highest = Math.sqrt(lastLevel + 0.5) + KERNEL_REACH;
        List<Panel> panels = new ArrayList<>();
        double start = lowest * lowest / arrivalRate;
        double end = start;
        for (int count = 1; lowest + (count - 1) * PANEL_WIDTH < highest; count++) {
            double root = lowest + count * PANEL_WIDTH;
            double next = root * root / arrivalRate;
            curve.cover(end, next, panels);
            end = next;
        }
        double area = curve.area(0, start);
        for (Panel panel : panels) {
            area += panel.area();
        }
        return new PoissonKernel(panels, curve.areaBeyond(end, area), arrivalRate, firstLevel);
    }
}
