package org.stockline.engine.guard;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;

/** A lead time whose every answer is checked, so that a fault is reported under its plugin's name. */
public record GuardedLeadTime(LeadTime plugin, Culprit culprit) implements LeadTime {
    /** Rounding in a plugin's formula may take a probability this far out of range. */
    public static final double SLACK = 1e-12;

    /** Returns the lead time guarded once. */
    public static GuardedLeadTime of(LeadTime leadTime) {
        return leadTime instanceof GuardedLeadTime guarded
                ? guarded
                : new GuardedLeadTime(leadTime, Culprit.of(leadTime));
    }

    @Override
    public double mean() {
        try {
            double mean = plugin.mean();
            if (mean == Double.POSITIVE_INFINITY) {
                throw new InvalidInputException(
                        "leadTime",
                        "has no finite mean, says " + culprit.name()
                                + ". Choose a lighter tail, or a larger unit of time.");
            }
            return time("a mean", mean);
        } catch (RuntimeException | LinkageError e) {
            throw culprit.threw("mean()", e);
        }
    }

    @Override
    public double survival(double time) {
        try {
            double survival = plugin.survival(time);
            if (!(survival >= -SLACK && survival <= 1 + SLACK)) {
                throw culprit.blame("gave survival(" + time + ") = " + survival + ", which is no probability.");
            }
            return survival;
        } catch (RuntimeException | LinkageError e) {
            throw culprit.threw("survival(" + time + ")", e);
        }
    }

    @Override
    public double[] breakpoints() {
        try {
            double[] times = plugin.breakpoints().clone();
            for (double time : times) {
                time("a breakpoint", time);
            }
            return times;
        } catch (RuntimeException | LinkageError e) {
            throw culprit.threw("breakpoints()", e);
        }
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        try {
            Optional<LeadTimeDemand> demand = plugin.demand(request);
            return demand.isEmpty()
                    ? demand
                    : Optional.of(new GuardedDemand(demand.get(), request.arrivalRate() * mean(), culprit));
        } catch (RuntimeException | LinkageError e) {
            throw culprit.threw("demand()", e);
        }
    }

    @Override
    public OptionalDouble memorylessRate() {
        try {
            OptionalDouble rate = plugin.memorylessRate();
            if (rate.isPresent() && !(Math.abs(rate.getAsDouble() * mean() - 1) < 1e-9)) {
                throw culprit.blame("gave a memoryless rate of " + rate.getAsDouble() + ", which is not 1 / mean.");
            }
            return rate;
        } catch (RuntimeException | LinkageError e) {
            throw culprit.threw("memorylessRate()", e);
        }
    }

    @Override
    public double sample(RandomGenerator random) {
        try {
            return time("a sample", plugin.sample(random));
        } catch (RuntimeException | LinkageError e) {
            throw culprit.threw("sample()", e);
        }
    }

    @Override
    public double quantile(double share) {
        try {
            return time("a quantile", plugin.quantile(share));
        } catch (RuntimeException | LinkageError e) {
            throw culprit.threw("quantile(" + share + ")", e);
        }
    }

    private double time(String what, double time) {
        if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
            throw culprit.blame("gave " + what + " of " + time + ", but a lead time is finite and not negative.");
        }
        return time;
    }

    @Override
    public String toString() {
        return plugin.toString();
    }
}
