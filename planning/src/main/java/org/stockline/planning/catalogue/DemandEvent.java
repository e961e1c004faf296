package org.stockline.planning.catalogue;

import java.time.LocalDate;
import java.util.OptionalDouble;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;

/**
 * Days on which demand is not the usual one, as in a promotion or a closure.
 *
 * @param to the last day, which is part of it
 * @param factor the demand on those days over the usual demand; empty if it is not known
 * @since 1.2
 */
public record DemandEvent(LocalDate from, LocalDate to, OptionalDouble factor) {
    /**
     * Checks the event.
     *
     * @throws InvalidInputException if it ends before it starts, or the factor is negative or not finite
     */
    public DemandEvent {
        if (to.isBefore(from)) {
            throw new InvalidInputException("event.to", "is " + to + ", before its start on " + from + ". Swap them.");
        }
        factor.ifPresent(value -> Require.nonNegative("event.factor", value));
    }
}
