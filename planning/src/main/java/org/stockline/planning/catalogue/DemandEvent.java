package org.stockline.planning.catalogue;

import java.time.LocalDate;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;

/**
 * Days on which demand is not the usual one, as in a promotion or a closure. Immutable.
 *
 * @since 1.2
 */
public final class DemandEvent {
    private final LocalDate from;
    private final LocalDate to;
    private final OptionalDouble factor;

    private DemandEvent(LocalDate from, LocalDate to, OptionalDouble factor) {
        this.from = from;
        this.to = to;
        this.factor = factor;
    }

    /**
     * Returns an event whose factor is not known. Both days are part of it.
     *
     * @throws InvalidInputException if it ends before it starts
     */
    public static DemandEvent of(LocalDate from, LocalDate to) {
        if (to.isBefore(from)) {
            throw new InvalidInputException("event.to", "is " + to + ", before its start on " + from + ". Swap them.");
        }
        return new DemandEvent(from, to, OptionalDouble.empty());
    }

    /**
     * Gives the demand on those days over the usual demand.
     *
     * @throws InvalidInputException if it is negative or not finite
     */
    public DemandEvent withFactor(double factor) {
        return new DemandEvent(from, to, OptionalDouble.of(Require.nonNegative("event.factor", factor)));
    }

    /** Returns the first day. */
    public LocalDate from() {
        return from;
    }

    /** Returns the last day. */
    public LocalDate to() {
        return to;
    }

    /** Returns the demand on those days over the usual demand, if that is known. */
    public OptionalDouble factor() {
        return factor;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DemandEvent that
                && from.equals(that.from)
                && to.equals(that.to)
                && factor.equals(that.factor);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to, factor);
    }

    @Override
    public String toString() {
        return "DemandEvent[" + from + " to " + to + (factor.isPresent() ? ", factor=" + factor.getAsDouble() : "")
                + "]";
    }
}
