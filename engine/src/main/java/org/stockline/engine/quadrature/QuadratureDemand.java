package org.stockline.engine.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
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

    private final SurvivalCurve curve;
    private final double arrivalRate;

    /** The lowest level at which B was found to be 0. It never rises, so nothing from there on needs an integral. */
    private long exhaustedAt = Long.MAX_VALUE;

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
        for (int offset = 0; offset < tails.length; offset += LevelSums.LONGEST_RUN) {
            if (from + offset >= exhaustedAt) {
                Arrays.fill(tails, offset, tails.length, 0);
                Arrays.fill(losses, offset, tails.length, 0);
                return;
            }
            int levels = Math.min(tails.length - offset, LevelSums.LONGEST_RUN);
            List<Panel> panels = panelsAround(from + offset, from + offset + levels - 1);
            LevelSums sums = sum(panels, from + offset, levels);
            double areaWithin = sums.finish(tails, offset);
            Panel last = panels.get(panels.size() - 1);
            double areaBefore = curve.area(0, panels.get(0).start()) + sums.area();
            double loss =
                    arrivalRate * (areaWithin + curve.areaBeyond(last.start() + last.width(), areaBefore, areaWithin));
            for (int i = offset + levels - 1; i >= offset; i--) {
                loss += tails[i];
                losses[i] = loss;
            }
            if (loss == 0) {
                exhaustedAt = from + offset;
            }
        }
    }

    /** Returns T alone at up to 256 levels. That needs only the part of S that lies around them. */
    public double[] tails(long from, int levels) {
        double[] tails = new double[levels];
        sum(panelsAround(from, from + levels - 1), from, levels).finish(tails, 0);
        return tails;
    }

    private LevelSums sum(List<Panel> panels, long from, int levels) {
        LevelSums sums = new LevelSums(from, levels, arrivalRate);
        for (int i = panels.size() - 1; i >= 0; i--) {
            sums.add(panels.get(i));
        }
        return sums;
    }

    private List<Panel> panelsAround(long firstLevel, long lastLevel) {
        double root = Math.max(0, Math.sqrt(firstLevel + 0.5) - LevelSums.KERNEL_REACH);
        double highest = Math.sqrt(lastLevel + 0.5) + LevelSums.KERNEL_REACH;
        List<Panel> panels = new ArrayList<>();
        while (root < highest) {
            double next = root + PANEL_WIDTH;
            curve.cover(root * root / arrivalRate, next * next / arrivalRate, panels);
            root = next;
        }
        return panels;
    }
}
