package org.stockline.planning.catalogue;

import java.util.Objects;
import java.util.OptionalLong;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;

/**
 * A planner's decision on one item's policy. It goes before the item's targets and limits, and a goal is met around it.
 * A minimum is the level that sets off an order, under the planner's {@link org.stockline.planning.plan.Trigger}.
 *
 * @param keepsToday whether today's policy stays; then no level is set
 * @param orderQuantity 0 for an item that is not to be stocked
 * @param reason may be empty
 * @since 1.2
 */
public record PolicyOverride(
        boolean keepsToday,
        OptionalLong minAtLeast,
        OptionalLong minAtMost,
        OptionalLong orderQuantity,
        String reason) {
    /**
     * Checks the override.
     *
     * @throws InvalidInputException if it decides nothing, contradicts itself, or has a level outside 0 to 10¹²
     */
    public PolicyOverride {
        Objects.requireNonNull(reason, "reason");
        minAtLeast.ifPresent(units -> Require.between("override.minAtLeast", units, 0, Policy.MAX_LEVEL));
        minAtMost.ifPresent(units -> Require.between("override.minAtMost", units, 0, Policy.MAX_LEVEL));
        orderQuantity.ifPresent(units -> Require.between("override.orderQuantity", units, 0, Policy.MAX_LEVEL));
        if (keepsToday == (minAtLeast.isPresent() || minAtMost.isPresent() || orderQuantity.isPresent())) {
            throw new InvalidInputException(
                    "The override", "must either keep today's policy or set a level. Give one of the two.");
        }
        if (minAtLeast.orElse(0) > minAtMost.orElse(Long.MAX_VALUE)) {
            throw new InvalidInputException("The override", "has a least minimum above its greatest. Swap them.");
        }
        if (orderQuantity.orElse(1) == 0 && minAtLeast.orElse(0) > 0) {
            throw new InvalidInputException(
                    "The override", "has a minimum but orders nothing. Give an order quantity above 0, or none.");
        }
    }

    /** Returns the override that keeps today's policy. */
    public static PolicyOverride keepToday(String reason) {
        return new PolicyOverride(true, OptionalLong.empty(), OptionalLong.empty(), OptionalLong.empty(), reason);
    }

    /** Returns the override that sets the whole policy. */
    public static PolicyOverride of(long min, long orderQuantity, String reason) {
        return new PolicyOverride(
                false, OptionalLong.of(min), OptionalLong.of(min), OptionalLong.of(orderQuantity), reason);
    }
}
