package org.stockline.engine.guard;

import org.stockline.api.leadtime.LeadTimeDemand;

/** A plugin's closed form, checked against what holds for every lead-time demand with the mean m. */
record GuardedDemand(LeadTimeDemand plugin, double mean, PluginFaults faults) implements LeadTimeDemand {
    /** The accuracy that the interface asks for. */
    private static final double SLACK = 1e-9;

    @Override
    public double tail(long level) {
        try {
            return checkedTail(level, plugin.tail(level), 1);
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("tail(" + level + ")", e);
        }
    }

    @Override
    public double loss(long level) {
        try {
            return checkedLoss(level, plugin.loss(level), mean);
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("loss(" + level + ")", e);
        }
    }

    @Override
    public void tabulate(long from, double[] tails, double[] losses) {
        try {
            plugin.tabulate(from, tails, losses);
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("tabulate(" + from + ")", e);
        }
        double tail = 1;
        for (int i = 0; i < tails.length; i++) {
            tail = checkedTail(from + i, tails[i], tail);
        }
        // Losses are sums of the tails, so one bad value spoils an end of the run.
        int last = losses.length - 1;
        checkedLoss(from + last, losses[last], checkedLoss(from, losses[0], mean));
    }

    @Override
    public boolean isCheaperInRuns() {
        try {
            return plugin.isCheaperInRuns();
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("isCheaperInRuns()", e);
        }
    }

    private double checkedTail(long level, double tail, double before) {
        if (!(tail >= -1e-15 && tail <= before + SLACK)) {
            throw faults.blame("gave tail(" + level + ") = " + tail
                    + ", but a tail lies from 0 to 1 and never rises: here at most " + before + ".");
        }
        return tail;
    }

    /** B falls from m, and B(r) ≥ m − r by Jensen's inequality. */
    private double checkedLoss(long level, double loss, double before) {
        double slack = SLACK * mean + 1e-15;
        if (!(loss >= -1e-15 && loss >= mean - level - slack && loss <= before + slack)) {
            throw faults.blame("gave loss(" + level + ") = " + loss + ", but with a mean demand of " + mean
                    + " it must lie from " + Math.max(0, mean - level) + " to " + before + ".");
        }
        return loss;
    }
}
