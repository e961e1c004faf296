package org.stockline.engine.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.PluginException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Interruption;

/**
 * Cuts a survival function S into panels on which it is a polynomial to within the tolerance.
 *
 * <p>The error estimate compares the polynomial through a panel's nodes with S itself at both ends. Since S never
 * rises, no drop can hide between those points, however narrow it is.
 */
public final class SurvivalCurve {
    private static final double RELATIVE_TOLERANCE = 1e-11;

    /** Rounding in a survival function written as 1 − F, magnified by the extrapolation. */
    private static final double NOISE = 2e-15;

    /** A panel around a jump or a singularity is kept once the area in doubt is this share of the finest time. */
    private static final double AREA_TOLERANCE = 1e-14;

    private static final int MAX_EXTRA_PANELS = 20_000;

    /** Below this share of the mean, the mean less the area so far has too few digits left. */
    private static final double LEAST_AREA_BY_DIFFERENCE = 1e-3;

    private static final double MEAN_TOLERANCE = 1e-8;

    /** A survival below this is about to underflow, which must not be taken for the curve's end. */
    private static final double LEAST_SURVIVAL = 1e-290;

    private final GuardedLeadTime leadTime;
    private final double[] breakpoints;
    private final double mean;
    private final double finestTime;

    /** The error of a curve that the engine has computed. Such a one is not checked for a plugin's faults. */
    private final double ownError;

    /** Whether the tail was once followed out of the range of a double, which is too slow to do twice. */
    private boolean endless;

    private boolean meanIsChecked;

    /** Prepares the curve for integrals against functions that vary no faster than over {@code timeScale}. */
    public SurvivalCurve(GuardedLeadTime leadTime, double timeScale) {
        this.leadTime = leadTime;
        this.breakpoints = leadTime.breakpoints();
        Arrays.sort(breakpoints);
        this.mean = leadTime.mean();
        this.finestTime = Math.min(mean, timeScale);
        this.ownError = leadTime.tolerance();
        this.meanIsChecked = ownError > 0;
    }

    /** Appends panels that cover [start, end], in order. */
    void cover(double start, double end, List<Panel> panels) {
        Interruption.check();
        int most = panels.size() + breakpoints.length + MAX_EXTRA_PANELS;
        int found = Arrays.binarySearch(breakpoints, start);
        double from = start;
        for (int i = found >= 0 ? found : -found - 1; i < breakpoints.length && breakpoints[i] < end; i++) {
            if (breakpoints[i] > from) {
                bisect(from, breakpoints[i], panels, most);
                from = breakpoints[i];
            }
        }
        bisect(from, end, panels, most);
    }

    private void bisect(double start, double end, List<Panel> panels, int most) {
        double width = end - start;
        // A jump on an end belongs to the neighbour, even if rounding has moved it a little.
        double first = leadTime.survival(start + Math.min(4 * Math.ulp(start) + 1e-30 * width, width / 1024));
        double last = leadTime.survival(Math.max(end - 4 * Math.ulp(end), end - width / 1024));
        double[] values = new double[GaussRule.SIZE];
        if (first == last) {
            Arrays.fill(values, first);
            panels.add(new Panel(start, width, values));
            return;
        }
        double before = first;
        for (int i = 0; i < values.length; i++) {
            double time = start + width * GaussRule.NODES[i];
            values[i] = leadTime.survival(time);
            before = falling(before, values[i], time);
        }
        falling(before, last, end);

        double error = Math.abs(GaussRule.dot(GaussRule.AT_START, values) - first)
                + Math.abs(GaussRule.dot(GaussRule.AT_END, values) - last);
        // Where S is steep, rounding the times alone moves it by this much, and no smaller panel would do better.
        double jitter = 32 * (first - last) * Math.ulp(end) / width;
        if (error <= RELATIVE_TOLERANCE * first + NOISE + ownError + jitter
                || error * width <= AREA_TOLERANCE * first * finestTime
                || width <= 16 * Math.ulp(end)) {
            panels.add(new Panel(start, width, values));
        } else if (panels.size() < most) {
            bisect(start, start + width / 2, panels, most);
            bisect(start + width / 2, end, panels, most);
        } else {
            throw new ConvergenceException(
                    "The survival function of " + leadTime.faults().name()
                            + " is too rough near " + start + " to integrate to 1e-9."
                            + " Declare its jumps as breakpoints, or compute it more precisely.");
        }
    }

    private double falling(double before, double survival, double time) {
        if (survival > before + GuardedLeadTime.SLACK && ownError == 0) {
            throw leadTime.faults()
                    .blame("gave a survival function that rises from " + before + " to " + survival + " at " + time
                            + ".");
        }
        return survival;
    }

    /** Returns ∫ S over [start, end], in time. */
    public double area(double start, double end) {
        if (start >= end) {
            return 0;
        }
        List<Panel> panels = new ArrayList<>();
        cover(start, end, panels);
        double area = 0;
        for (Panel panel : panels) {
            area += panel.area();
        }
        return area;
    }

    /**
     * Returns ∫ S from {@code time} &gt; 0 on, given the integral up to there, to be added to {@code beside}. A heavy tail
     * is what the mean leaves over; a light one would drown in that difference, and is integrated itself.
     */
    public double areaBeyond(double time, double areaBefore, double beside) {
        double leftOver = mean - areaBefore;
        boolean hasDigits = leftOver > 0 && leftOver + beside > LEAST_AREA_BY_DIFFERENCE * mean;
        if (hasDigits && !endless) {
            requireArea(time, areaBefore);
        }
        if (hasDigits && (endless || meanIsChecked)) {
            return leftOver;
        }
        double area = 0;
        for (double start = time; start < Double.MAX_VALUE / 4; start *= 2) {
            double survival = leadTime.survival(start);
            // For any tail that gets here, the area still to come is within a few hundred times this product.
            if (start * survival <= 1e-13 * (area + beside) + 1e-24 * finestTime) {
                if (Math.abs(area - leftOver) > MEAN_TOLERANCE * mean && ownError == 0) {
                    throw wrongMean("" + (areaBefore + area));
                }
                return area;
            }
            if (survival < LEAST_SURVIVAL) {
                break;
            }
            area += area(start, 2 * start);
        }
        endless = true;
        if (hasDigits) {
            return leftOver;
        }
        throw new ConvergenceException("The tail of " + leadTime.faults().name() + " beyond " + time
                + " falls too slowly to integrate to 1e-9. Check that the lead time has a mean.");
    }

    /**
     * Checks the mean once, by following the tail in spans that double. It stops early where the areas of the spans,
     * continued as a geometric series, make up the mean.
     */
    private void requireArea(double time, double areaBefore) {
        double area = areaBefore;
        double lastSpan = 0;
        double lastSurvival = 1;
        double series = 0;
        for (double start = time; !meanIsChecked; start *= 2) {
            double survival = leadTime.survival(start);
            double missing = mean - area;
            boolean hasEnded = survival < LEAST_SURVIVAL || start > Double.MAX_VALUE / 4;
            // A heavy tail that was rounded to 0, or left the range of a double, may hold this much more.
            double unseen = 1e3 * start * Math.min(lastSurvival, NOISE) + (lastSurvival < NOISE ? 2 * series : 0);
            if (missing < -MEAN_TOLERANCE * mean || (hasEnded && missing > MEAN_TOLERANCE * mean + unseen)) {
                throw wrongMean(hasEnded ? "" + area : "at least " + area);
            }
            boolean isSettled = hasEnded || Math.max(missing, start * survival) <= MEAN_TOLERANCE * mean;
            double span = isSettled ? 0 : area(start, 2 * start);
            series = span < lastSpan ? span / (1 - span / lastSpan) : Double.POSITIVE_INFINITY;
            meanIsChecked = isSettled || Math.abs(missing - series) <= MEAN_TOLERANCE * mean;
            area += span;
            lastSpan = span;
            lastSurvival = survival;
        }
    }

    private PluginException wrongMean(String area) {
        return leadTime.faults()
                .blame("gave a mean of " + mean + ", but its survival function integrates to " + area + ".");
    }
}
