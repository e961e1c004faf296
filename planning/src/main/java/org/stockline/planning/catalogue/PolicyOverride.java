package org.stockline.planning.catalogue;

import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;

/**
 * A planner's decision on one item's policy. It goes before the item's targets and limits, and a goal is met around it.
 * A minimum is the level that sets off an order, under the planner's {@link org.stockline.planning.plan.Trigger}.
 * Immutable.
 *
 * @since 1.2
 */
public final class PolicyOverride {
    /**
     * Collects the parts of an override. A level outside 0 to 10¹² throws {@link InvalidInputException}.
     *
     * @since 1.2
     */
    public static final class Builder {
        private boolean keepsToday;
        private OptionalLong minAtLeast = OptionalLong.empty();
        private OptionalLong minAtMost = OptionalLong.empty();
        private OptionalLong orderQuantity = OptionalLong.empty();
        private String reason = "";

        private Builder() {}

        /** Keeps today's policy, which leaves no level to set. */
        public Builder keepToday() {
            keepsToday = true;
            return this;
        }

        /** Fixes the minimum. */
        public Builder min(long units) {
            return minAtLeast(units).minAtMost(units);
        }

        /** Sets a floor under the minimum. */
        public Builder minAtLeast(long units) {
            minAtLeast = level("override.minAtLeast", units);
            return this;
        }

        /** Sets a ceiling on the minimum. */
        public Builder minAtMost(long units) {
            minAtMost = level("override.minAtMost", units);
            return this;
        }

        /** Fixes the order quantity; 0 for an item that is not to be stocked. */
        public Builder orderQuantity(long units) {
            orderQuantity = level("override.orderQuantity", units);
            return this;
        }

        /** Gives the reason, which the plan repeats. */
        public Builder reason(String text) {
            reason = Objects.requireNonNull(text, "reason");
            return this;
        }

        /**
         * Returns the override.
         *
         * @throws InvalidInputException if it decides nothing, or contradicts itself
         */
        public PolicyOverride build() {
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
            return new PolicyOverride(this);
        }

        private static OptionalLong level(String name, long units) {
            return OptionalLong.of(Require.between(name, units, 0, Policy.MAX_LEVEL));
        }
    }

    private final boolean keepsToday;
    private final OptionalLong minAtLeast;
    private final OptionalLong minAtMost;
    private final OptionalLong orderQuantity;
    private final String reason;

    private PolicyOverride(Builder parts) {
        this.keepsToday = parts.keepsToday;
        this.minAtLeast = parts.minAtLeast;
        this.minAtMost = parts.minAtMost;
        this.orderQuantity = parts.orderQuantity;
        this.reason = parts.reason;
    }

    /** Starts an override, such as {@code builder().minAtLeast(2).reason("critical spare").build()}. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the override that keeps today's policy. */
    public static PolicyOverride keepToday(String reason) {
        return builder().keepToday().reason(reason).build();
    }

    /**
     * Returns the override that sets the whole policy.
     *
     * @throws InvalidInputException if a level is outside 0 to 10¹², or there is a minimum but an order quantity of 0
     */
    public static PolicyOverride of(long min, long orderQuantity, String reason) {
        return builder().min(min).orderQuantity(orderQuantity).reason(reason).build();
    }

    /** Returns whether today's policy stays; then no level is set. */
    public boolean keepsToday() {
        return keepsToday;
    }

    /** Returns the floor under the minimum, if there is one. A fixed minimum is both floor and ceiling. */
    public OptionalLong minAtLeast() {
        return minAtLeast;
    }

    /** Returns the ceiling on the minimum, if there is one. */
    public OptionalLong minAtMost() {
        return minAtMost;
    }

    /** Returns the order quantity if it is fixed; 0 for an item that is not to be stocked. */
    public OptionalLong orderQuantity() {
        return orderQuantity;
    }

    /** Returns the reason, which may be empty. */
    public String reason() {
        return reason;
    }

    private List<?> parts() {
        return List.of(keepsToday, minAtLeast, minAtMost, orderQuantity, reason);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PolicyOverride that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "PolicyOverride[keepsToday=%s, minAtLeast=%s, minAtMost=%s, orderQuantity=%s, reason=%s]"
                .formatted(keepsToday, minAtLeast, minAtMost, orderQuantity, reason);
    }
}
