package org.stockline.engine.scenario;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.engine.guard.Limits;

/** Which policies the optimiser may choose from. Immutable: each method returns a changed copy. */
@SuppressWarnings("EnumOrdinal") // A private index, never stored.
public final class Constraints {
    private static final Constraint[] ALL = Constraint.values();
    private static final Constraints NONE = new Constraints(unset(), false, Double.NaN);

    /** By the constraint's ordinal; NaN where it is not set. */
    private final double[] limits;

    private final boolean overlappingOrders;

    /** NaN unless {@link Constraint#MAX_TIME_IN_SYSTEM} is set. */
    private final double timeInSystemShare;

    private Constraints(double[] limits, boolean overlappingOrders, double timeInSystemShare) {
        this.timeInSystemShare = timeInSystemShare;
        this.limits = limits;
        this.overlappingOrders = overlappingOrders;
    }

    private static double[] unset() {
        double[] limits = new double[ALL.length];
        Arrays.fill(limits, Double.NaN);
        return limits;
    }

    /** Returns no limits, with one order open at a time. */
    public static Constraints none() {
        return NONE;
    }

    /** Holds r fixed. */
    public Constraints reorderPoint(long units) {
        return with(Constraint.REORDER_POINT, (double) units);
    }

    /**
     * Holds r fixed at a value that may be negative, which needs backorders.
     *
     * @throws org.stockline.api.error.InvalidInputException if it is beyond ±10¹²
     * @since 1.1
     */
    public Constraints signedReorderPoint(long units) {
        Require.between("constraints.reorderPoint", units, -Policy.MAX_LEVEL, Policy.MAX_LEVEL);
        return changed(Constraint.REORDER_POINT, (double) units);
    }

    /**
     * Requires that r is at least this.
     *
     * @throws org.stockline.api.error.InvalidInputException if it is beyond ±10¹²
     * @since 1.2
     */
    public Constraints minReorderPoint(long units) {
        return with(Constraint.MIN_REORDER_POINT, (double) units);
    }

    /**
     * Requires that r is at most this. Only backorders allow a negative r.
     *
     * @throws org.stockline.api.error.InvalidInputException if it is beyond ±10¹²
     * @since 1.2
     */
    public Constraints maxReorderPoint(long units) {
        return with(Constraint.MAX_REORDER_POINT, (double) units);
    }

    /** Requires that at least this share of demanded units is served at once; from 0 to below 1. */
    public Constraints minFillRate(double share) {
        return with(Constraint.MIN_FILL_RATE, share);
    }

    /** Requires that at least this share of cycles is short of no unit; from 0 to below 1. */
    public Constraints minCycleServiceLevel(double share) {
        return with(Constraint.MIN_CYCLE_SERVICE_LEVEL, share);
    }

    /** Requires that Q is at least this. */
    public Constraints minOrderQuantity(long units) {
        return with(Constraint.MIN_ORDER_QUANTITY, (double) units);
    }

    /** Requires that Q is at most this. */
    public Constraints maxOrderQuantity(long units) {
        return with(Constraint.MAX_ORDER_QUANTITY, (double) units);
    }

    /** Requires that Q is a multiple of this pack size. */
    public Constraints orderMultiple(long units) {
        return with(Constraint.ORDER_MULTIPLE, (double) units);
    }

    /** Requires that r + Q, or the fill level, is at most this. */
    public Constraints maxStock(long units) {
        return with(Constraint.MAX_STOCK, (double) units);
    }

    /**
     * Lets the optimiser choose the number of servers, from the service's own up to this.
     *
     * @throws org.stockline.api.error.InvalidInputException unless it is from 1 to 100,000
     * @since 1.1
     */
    public Constraints maxServers(long servers) {
        return with(Constraint.MAX_SERVERS, (double) servers);
    }

    /**
     * Requires that the mean time from a customer's arrival to the end of service is at most this.
     *
     * @throws org.stockline.api.error.InvalidInputException unless it is positive and finite
     * @since 1.1
     */
    public Constraints maxMeanTimeInSystem(double time) {
        return with(Constraint.MAX_MEAN_TIME_IN_SYSTEM, time);
    }

    /**
     * Requires that at least this share of the customers who are served is done within this time of arriving.
     *
     * @throws org.stockline.api.error.InvalidInputException unless the share is from 0.000001 to 0.999999, and the time
     *     positive and finite
     * @since 1.2
     */
    public Constraints maxTimeInSystem(double share, double time) {
        Limits.requirePercentileShare("constraints.maxTimeInSystem.share", share);
        return new Constraints(limits, overlappingOrders, share).with(Constraint.MAX_TIME_IN_SYSTEM, time);
    }

    /** Lets a search under lost sales try r ≥ Q, where it proves nothing. With backorders every r is tried anyway. */
    public Constraints overlappingOrders(boolean allowed) {
        return new Constraints(limits, allowed, timeInSystemShare);
    }

    /** Sets any one limit, under the rules of its own method. */
    public Constraints with(Constraint constraint, double value) {
        switch (constraint) {
            case MIN_FILL_RATE, MIN_CYCLE_SERVICE_LEVEL -> requireTarget(constraint, value);
            case REORDER_POINT -> requireUnits(constraint, value, 0);
            case MIN_REORDER_POINT, MAX_REORDER_POINT -> requireUnits(constraint, value, -Policy.MAX_LEVEL);
            case MAX_SERVERS -> requireServers(value);
            case MAX_MEAN_TIME_IN_SYSTEM -> Require.positive("constraints." + constraint.key(), value);
            case MAX_TIME_IN_SYSTEM -> requireTimeForShare(value);
            default -> requireUnits(constraint, value, 1);
        }
        return changed(constraint, value);
    }

    private Constraints changed(Constraint constraint, double value) {
        double[] changed = limits.clone();
        changed[constraint.ordinal()] = value;
        return new Constraints(
                changed,
                overlappingOrders,
                constraint == Constraint.MAX_TIME_IN_SYSTEM && Double.isNaN(value) ? Double.NaN : timeInSystemShare);
    }

    private static void requireTarget(Constraint constraint, double share) {
        if (!(share >= 0 && share < 1)) {
            String advice = share == 1 || share == 100
                    ? " Random demand can always outrun the stock: try 0.999."
                    : share > 1 && share < 100
                            ? " For " + Require.show(share) + "%, write " + Require.show(Math.rint(share * 1e10) / 1e12)
                                    + "."
                            : "";
            throw Require.refusal("constraints." + constraint.key(), share, "be a share from 0 to below 1." + advice);
        }
    }

    private void requireTimeForShare(double time) {
        if (Double.isNaN(timeInSystemShare)) {
            throw new InvalidInputException(
                    "constraints.maxTimeInSystem", "needs a share beside its time. Use maxTimeInSystem(share, time).");
        }
        Require.positive("constraints.maxTimeInSystem.value", time);
    }

    private static void requireUnits(Constraint constraint, double units, long least) {
        if (!(units == Math.rint(units) && units >= (double) least && units <= (double) Policy.MAX_LEVEL)) {
            throw Require.refusal(
                    "constraints." + constraint.key(),
                    units,
                    "be a whole number from " + least + " to 1e12. For no limit, leave it out.");
        }
    }

    private static void requireServers(double servers) {
        String name = "constraints." + Constraint.MAX_SERVERS.key();
        if (Require.finite(name, servers) != Math.rint(servers)) {
            throw Require.refusal(name, servers, "be a whole number.");
        }
        Require.between(name, (long) servers, 1, Service.MAX_SERVERS);
    }

    /** Lifts one limit. */
    public Constraints without(Constraint constraint) {
        return changed(constraint, Double.NaN);
    }

    /** Returns a new set of the limits that are set. */
    public Set<Constraint> given() {
        Set<Constraint> given = EnumSet.noneOf(Constraint.class);
        for (Constraint constraint : ALL) {
            if (!Double.isNaN(limits[constraint.ordinal()])) {
                given.add(constraint);
            }
        }
        return given;
    }

    /** Returns the value of a limit, if it is set. */
    public OptionalDouble get(Constraint constraint) {
        double value = limits[constraint.ordinal()];
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * Returns the share of customers that {@link Constraint#MAX_TIME_IN_SYSTEM} is about, if that is set.
     *
     * @since 1.2
     */
    public OptionalDouble timeInSystemShare() {
        return Double.isNaN(timeInSystemShare) ? OptionalDouble.empty() : OptionalDouble.of(timeInSystemShare);
    }

    /** Returns whether the search may try r ≥ Q. */
    public boolean allowsOverlappingOrders() {
        return overlappingOrders;
    }

    /**
     * Returns whether a policy with these measures keeps one limit. Fill on delivery keeps any limit on Q.
     *
     * @throws InvalidInputException for a {@link Constraint#MAX_TIME_IN_SYSTEM} that is set, which no measure decides: ask
     *     {@code Result.keeps}
     */
    public boolean holds(Constraint constraint, Policy policy, Measures measures) {
        double limit = limits[constraint.ordinal()];
        if (Double.isNaN(limit)) {
            return true;
        }
        boolean hasNoQuantity = policy.type() == PolicyType.FILL_ON_DELIVERY;
        return switch (constraint) {
            case REORDER_POINT -> policy.reorderPoint() == (long) limit;
            case MIN_REORDER_POINT -> policy.reorderPoint() >= (long) limit;
            case MAX_REORDER_POINT -> policy.reorderPoint() <= (long) limit;
            case MIN_FILL_RATE -> measures.fillRate() >= limit;
            case MIN_CYCLE_SERVICE_LEVEL -> measures.cycleServiceLevel() >= limit;
            case MIN_ORDER_QUANTITY -> hasNoQuantity || policy.orderQuantity() >= (long) limit;
            case MAX_ORDER_QUANTITY -> hasNoQuantity || policy.orderQuantity() <= (long) limit;
            case ORDER_MULTIPLE -> hasNoQuantity || policy.orderQuantity() % (long) limit == 0;
            case MAX_STOCK -> policy.maxStock() <= (long) limit;
            case MAX_SERVERS -> Math.rint(measures.get(Measure.SERVERS)) <= limit;
            case MAX_MEAN_TIME_IN_SYSTEM -> measures.get(Measure.MEAN_TIME_IN_SYSTEM) <= limit;
            case MAX_TIME_IN_SYSTEM ->
                throw new InvalidInputException(
                        InvalidInputException.Reason.UNSUPPORTED,
                        "constraints.maxTimeInSystem",
                        "limits a percentile, which the measures do not hold. Ask Result.keeps.");
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraints that
                && Arrays.equals(limits, that.limits)
                && overlappingOrders == that.overlappingOrders
                && Double.compare(timeInSystemShare, that.timeInSystemShare) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(limits), overlappingOrders, timeInSystemShare);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (Constraint constraint : given()) {
            text.add(constraint.key() + " = " + Require.show(limits[constraint.ordinal()])
                    + (constraint == Constraint.MAX_TIME_IN_SYSTEM
                            ? " for a share of " + Require.show(timeInSystemShare)
                            : ""));
        }
        if (overlappingOrders) {
            text.add("overlappingOrders = true");
        }
        return text.setEmptyValue("none").toString();
    }
}
