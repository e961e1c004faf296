package org.stockline.planning.pipeline;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.api.error.Require;
import org.stockline.api.error.Setting;
import org.stockline.engine.Engine;
import org.stockline.planning.catalogue.Forecast;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.policy.PolicyRules;
import org.stockline.planning.policy.SupplierTerms;

/** The choices of a planner that need no file. Its values are immutable, and are replaced only inside {@link #with}. */
public final class PlanSettings implements Cloneable {
    public final Engine engine;
    public Trigger trigger = Trigger.AT_OR_BELOW;
    public boolean overlappingOrders = true;
    public int holdout;
    public @Nullable Forecast forecast;
    public @Nullable Goal goal;
    public boolean notStocking;

    /** What a change from today's policy must be worth in a year. */
    public double keepToday;

    /** The share by which a minimum may move from today's. */
    public double maxChange = Double.POSITIVE_INFINITY;

    public boolean beyondHistory;
    public boolean holdReview;

    public Ordering ordering = Ordering.LEVELS;

    /** Whether items may have a source, which takes passes to find their warehouses. */
    public boolean networks;

    /** The terms of the suppliers that have any, by name. */
    public Map<String, SupplierTerms> suppliers = Map.of();

    /** Whether items may have price breaks, which takes a pass to round their orders up to one. */
    public boolean priceBreaks;

    public boolean abcClasses;
    public boolean leadTimeSavings;
    public Executor executor = Runnable::run;
    public DoubleConsumer progress = share -> {};
    public Function<Setting, String> wording = Setting::toString;

    public PlanSettings(Engine engine) {
        this.engine = Objects.requireNonNull(engine, "engine");
    }

    /** Returns a changed copy. */
    public PlanSettings with(Consumer<PlanSettings> change) {
        try {
            PlanSettings copy = (PlanSettings) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    /** Returns a copy that holds out these periods, and refuses fewer than one. */
    public PlanSettings withHoldout(int periods) {
        if (periods < 1) {
            throw InvalidInputException.ofSetting(
                    Reason.BAD_VALUE, "holdout", "is " + periods + " but must be at least 1.");
        }
        return with(copy -> copy.holdout = periods);
    }

    /** Returns a copy with this least worth of a change, and refuses one that is negative or not finite. */
    public PlanSettings withKeepToday(double leastWorth) {
        if (!(leastWorth >= 0 && Double.isFinite(leastWorth))) {
            throw InvalidInputException.ofSetting(
                    Reason.BAD_VALUE,
                    "keepToday",
                    "is " + Require.show(leastWorth) + " but must be finite and not negative.");
        }
        return with(copy -> copy.keepToday = leastWorth);
    }

    /** Returns a copy with this limit on the change of a minimum, and refuses one that is negative or not finite. */
    public PlanSettings withMaxChange(double share) {
        if (!(share >= 0 && Double.isFinite(share))) {
            throw InvalidInputException.ofSetting(
                    Reason.BAD_VALUE,
                    "maxChange",
                    "is " + Require.show(share) + " but must be finite and not negative.");
        }
        return with(copy -> copy.maxChange = share);
    }

    /** Returns a copy that finds what lead times cost, or not. It refuses an engine without the fixed lead time. */
    public PlanSettings withLeadTimeSavings(boolean wanted) {
        if (wanted) {
            engine.plugins().leadTime("fixed");
        }
        return with(copy -> copy.leadTimeSavings = wanted);
    }

    /** Returns the forecast that was chosen; without one, a goal is calibrated. */
    public Forecast forecast() {
        return forecast != null ? forecast : goal != null ? Forecast.calibrated() : Forecast.plain();
    }

    /** Returns whether a formula stands in for simulation, whatever the engine allows. */
    boolean impliesApproximation() {
        // A goal optimises each item many times, and a calibrated forecast is tuned by formula.
        return goal != null || forecast().kind() == Forecast.Kind.CALIBRATED;
    }

    public PolicyRules rules() {
        boolean calibrated = forecast().kind() == Forecast.Kind.CALIBRATED;
        return new PolicyRules(
                engine,
                impliesApproximation(),
                trigger,
                overlappingOrders,
                notStocking,
                keepToday,
                holdout,
                calibrated,
                calibrated && !beyondHistory,
                maxChange);
    }
}
