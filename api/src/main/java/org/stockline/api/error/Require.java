package org.stockline.api.error;

import java.math.BigDecimal;

/**
 * Guards for parameters. Each returns its value or throws an {@link InvalidInputException} that names the parameter,
 * the value and the rule. NaN and the infinities fail every guard.
 */
public final class Require {
    private Require() {}

    /** Requires a finite value. */
    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(name, value, "be a finite number.");
        }
        return value;
    }

    /** Requires a finite value above 0. */
    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw refusal(name, value, "be positive and finite." + signAdvice(value));
        }
        return value;
    }

    /** Requires a finite value of 0 or more. */
    public static double nonNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw refusal(name, value, "be finite and not negative." + signAdvice(value));
        }
        return value;
    }

    /** Requires a whole number from {@code least} to {@code most}, both included. */
    public static long between(String name, long value, long least, long most) {
        if (value < least) {
            throw refusal(name, (double) value, "be at least " + least + ".");
        }
        if (value > most) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    name,
                    "is " + value + " but the limit is " + most + ".");
        }
        return value;
    }

    /**
     * Returns the refusal "{@code name} is {@code value} but must {@code rule}", for a rule that has no guard here.
     *
     * @param rule what the value must do, with its full stop, then any advice
     */
    public static InvalidInputException refusal(String name, double value, String rule) {
        return new InvalidInputException(name, "is " + show(value) + " but must " + rule);
    }

    /** Returns a number as a user would type it, in any locale: {@code 20}, {@code 0.0001}, {@code 1.0E30}. */
    public static String show(double value) {
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-9 && size < 1e15);
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    private static String signAdvice(double value) {
        return value < 0 && Double.isFinite(value) ? " Did you mean " + show(-value) + "?" : "";
    }
}
