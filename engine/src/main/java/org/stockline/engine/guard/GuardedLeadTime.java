package org.stockline.engine.guard;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Definition;

/**
 * A lead time whose every answer is checked, so that a fault is reported under its plugin's name.
 *
 * @param builtFrom the id and values that it was built from, if it was built by id
 * @param sizes gives the lead time of each size of order, unchecked
 */
public record GuardedLeadTime(
        LeadTime plugin, PluginFaults faults, @Nullable Definition builtFrom, Supplier<Optional<LeadTimeBySize>> sizes)
        implements LeadTime {
    /** Rounding in a plugin's formula may take a probability this far out of range. */
    public static final double SLACK = 1e-12;

    /** Guards an object that was not built by id, and is the same for every order. */
    public GuardedLeadTime(LeadTime plugin, PluginFaults faults) {
        this(plugin, faults, null, Optional::empty);
    }

    /** Returns the lead time guarded once. */
    public static GuardedLeadTime of(LeadTime leadTime) {
        return leadTime instanceof GuardedLeadTime guarded
                ? guarded
                : new GuardedLeadTime(leadTime, PluginFaults.of(leadTime), null, leadTime::bySize);
    }

    @Override
    public double mean() {
        try {
            double mean = plugin.mean();
            if (mean == Double.POSITIVE_INFINITY) {
                throw new InvalidInputException(
                        "leadTime",
                        "has no finite mean, says " + faults.name()
                                + ". Choose a lighter tail, or a larger unit of time.");
            }
            return time("a mean", mean);
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("mean()", e);
        }
    }

    @Override
    public double survival(double time) {
        try {
            double survival = plugin.survival(time);
            if (!(survival >= -SLACK && survival <= 1 + SLACK)) {
                throw faults.blame("gave survival(" + time + ") = " + survival + ", which is no probability.");
            }
            return survival;
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("survival(" + time + ")", e);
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
            throw faults.threw("breakpoints()", e);
        }
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        try {
            Optional<LeadTimeDemand> demand = plugin.demand(request);
            return demand.isEmpty() || tolerance() > 0
                    ? demand
                    : Optional.of(new GuardedDemand(demand.get(), request.arrivalRate() * mean(), faults));
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("demand()", e);
        }
    }

    @Override
    public OptionalDouble memorylessRate() {
        try {
            OptionalDouble rate = plugin.memorylessRate();
            if (rate.isPresent() && !(Math.abs(rate.getAsDouble() * mean() - 1) < 1e-9)) {
                throw faults.blame("gave a memoryless rate of " + rate.getAsDouble() + ", which is not 1 / mean.");
            }
            // Two times tell any usual law from the exponential one with its mean.
            for (int means = 1; rate.isPresent() && means <= 3; means += 2) {
                double survival = survival(means * mean());
                if (Math.abs(survival - Math.exp(-means)) > 1e-6) {
                    throw faults.blame("gave a memoryless rate of " + rate.getAsDouble() + ", but survival("
                            + means * mean() + ") = " + survival + " and not " + Math.exp(-means) + ".");
                }
            }
            return rate;
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("memorylessRate()", e);
        }
    }

    @Override
    public Optional<LeadTimeBySize> bySize() {
        try {
            Optional<LeadTimeBySize> unchecked = sizes.get();
            if (unchecked.isEmpty()) {
                return unchecked;
            }
            LeadTimeBySize checked = units -> forOrder(unchecked.get(), units);
            return Optional.of(unchecked.get().growsWithSize() ? LeadTimeBySize.growing(checked) : checked);
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("bySize()", e);
        }
    }

    /** Returns the lead time of an order of this many units, which is this one unless it depends on the size. */
    public GuardedLeadTime forOrder(long units) {
        return bySize().map(all -> of(all.forOrder(units))).orElse(this);
    }

    private GuardedLeadTime forOrder(LeadTimeBySize unchecked, long units) {
        try {
            return new GuardedLeadTime(
                    Objects.requireNonNull(unchecked.forOrder(units), "a null for a lead time"), faults);
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("forOrder(" + units + ")", e);
        }
    }

    /** Returns whether the closed form is one of Stockline's own, which the build holds against its survival function. */
    public boolean hasOwnClosedForm() {
        return plugin instanceof GuardedLeadTime inner
                ? inner.hasOwnClosedForm()
                : plugin instanceof ScaledLeadTime scaled
                        ? of(scaled.base()).hasOwnClosedForm()
                        : plugin instanceof ComputedLeadTime
                                || plugin.getClass().getName().startsWith(PluginFaults.BUILT_IN);
    }

    /** Returns the absolute error of a survival function that the engine has computed, and 0 for a plugin's. */
    public double tolerance() {
        return plugin instanceof GuardedLeadTime inner
                ? inner.tolerance()
                : plugin instanceof ScaledLeadTime scaled
                        ? of(scaled.base()).tolerance()
                        : plugin instanceof ComputedLeadTime computed ? computed.tolerance() : 0;
    }

    @Override
    public double sample(RandomGenerator random) {
        try {
            return time("a sample", plugin.sample(random));
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("sample()", e);
        }
    }

    @Override
    public double quantile(double share) {
        try {
            return time("a quantile", plugin.quantile(share));
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("quantile(" + share + ")", e);
        }
    }

    private double time(String what, double time) {
        if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
            throw faults.blame("gave " + what + " of " + time + ", but a lead time is finite and not negative.");
        }
        return time;
    }

    @Override
    public Optional<Definition> definition() {
        try {
            return chooseDefinition(builtFrom, plugin.definition());
        } catch (RuntimeException | LinkageError e) {
            throw faults.threw("definition()", e);
        }
    }

    /**
     * Returns a plugin's own definition, unless it has none or names another type than it was built by. A provider may
     * well return a built-in object, and the scenario must still be stored under that provider's id.
     */
    static Optional<Definition> chooseDefinition(@Nullable Definition builtFrom, Optional<Definition> own) {
        return builtFrom == null || (own.isPresent() && own.get().id().equals(builtFrom.id()))
                ? own
                : Optional.of(builtFrom);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        Optional<Definition> definition = definition();
        return definition.isPresent()
                ? other instanceof LeadTime that && definition.equals(that.definition())
                : other instanceof GuardedLeadTime guarded && plugin.equals(guarded.plugin);
    }

    @Override
    public int hashCode() {
        return definition().map(Definition::hashCode).orElseGet(plugin::hashCode);
    }

    @Override
    public String toString() {
        return definition().map(Definition::toString).orElseGet(plugin::toString);
    }
}
