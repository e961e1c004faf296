package org.stockline.planning.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What became of one row. Immutable. Its code, location, supplier and description are cut after 200 characters; the
 * written plan has them whole. Stockline implements it, and may add methods.
 */
public interface ItemPlan {
    /** Returns the row's line in the file, from 1. */
    long line();

    /** Returns the item's code as it was written, trimmed. */
    String sku();

    /** Returns the location, which may be empty. */
    String location();

    /** Returns the supplier, which may be empty. */
    String supplier();

    /** Returns the description, which may be empty. */
    String description();

    /** Returns whether the row was planned. */
    Status status();

    /** Returns what a planner should know, in sentences; it may be empty. */
    String note();

    /** Returns what the note is about. */
    Set<Cause> causes();

    /** Returns the units demanded in a day, if they could be read. */
    OptionalDouble demandPerDay();

    /** Returns the mean lead time in days, if the row was planned. */
    OptionalDouble leadTimeDays();

    /** Returns the best policy, if the row was planned. */
    Optional<PolicyFigures> proposed();

    /** Returns today's policy, if the row has one that could be scored. */
    Optional<PolicyFigures> today();

    /** Returns today's yearly cost less the proposed one. It is negative where better service costs more. */
    default OptionalDouble savingPerYear() {
        return today().isPresent() && proposed().isPresent()
                ? OptionalDouble.of(
                        today().get().costPerYear() - proposed().get().costPerYear())
                : OptionalDouble.empty();
    }
}
