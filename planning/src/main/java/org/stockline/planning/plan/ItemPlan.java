package org.stockline.planning.plan;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.stockline.engine.scenario.Shortage;

/**
 * What became of one row. Immutable. In a summary's lists its code and other texts are cut after 200 characters;
 * elsewhere they are whole. Stockline implements it, and may add methods.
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

    /**
     * Returns the group, which may be empty.
     *
     * @since 1.1
     */
    default String group() {
        return "";
    }

    /**
     * Returns the value of one unit, if it is known.
     *
     * @since 1.1
     */
    default OptionalDouble unitCost() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the units that a customer wants on average, if there is demand.
     *
     * @since 1.1
     */
    default OptionalDouble meanBasket() {
        return OptionalDouble.empty();
    }

    /**
     * Returns what becomes of demand that the shelf cannot supply.
     *
     * @since 1.1
     */
    default Shortage shortage() {
        return Shortage.LOST_SALES;
    }

    /**
     * Returns the units demanded in the held-out periods, if they were replayed.
     *
     * @since 1.1
     */
    default OptionalDouble replayedDemand() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the item's class, if the catalogue was ranked.
     *
     * @since 1.1
     */
    default Optional<AbcClass> abcClass() {
        return Optional.empty();
    }

    /**
     * Returns what to do about today's stock, if that is known and the row is no error.
     *
     * @since 1.1
     */
    default Optional<Position> position() {
        return Optional.empty();
    }

    /**
     * Returns in one sentence why the row has its policy, or none.
     *
     * @since 1.2
     */
    default String reason() {
        return "";
    }

    /**
     * Returns why a person should see the row before an upload; empty if nobody need.
     *
     * @since 1.2
     */
    default String review() {
        return "";
    }

    /**
     * Returns the location that supplies the row, whose orders are then transfers; empty if a supplier does.
     *
     * @since 1.2
     */
    default String source() {
        return "";
    }

    /**
     * Returns the mean days that the row's orders wait for stock at its source, if it has one and orders from it.
     *
     * @since 1.2
     */
    default OptionalDouble meanDelayDays() {
        return OptionalDouble.empty();
    }

    /**
     * Returns the units of today's order that the source can ship now, if the stock of both is known.
     *
     * @since 1.2
     */
    default OptionalLong shipNow() {
        return OptionalLong.empty();
    }

    /**
     * Returns whether the row has a proposal that a system running today's policy would have to be told.
     *
     * @since 1.1
     */
    default boolean isChanged() {
        return proposed().isPresent()
                && !proposed().map(PolicyFigures::policy).equals(today().map(PolicyFigures::policy));
    }
}
