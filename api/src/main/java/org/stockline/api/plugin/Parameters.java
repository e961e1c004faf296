package org.stockline.api.plugin;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;

/**
 * Named values for a {@link Provider}, free of any file format. An accessor throws {@link InvalidInputException} if
 * its value is missing or of another kind.
 */
public final class Parameters {
    private static final Parameters NONE = new Parameters(Map.of());

    private record Numbers(List<Double> values) {
        @Override
        public String toString() {
            return values.toString();
        }
    }

    private record Groups(List<Parameters> values) {
        @Override
        public String toString() {
            return values.toString();
        }
    }

    private final Map<String, Object> values;

    private Parameters(Map<String, Object> values) {
        this.values = values;
    }

    /** Returns no values, to build on. */
    public static Parameters none() {
        return NONE;
    }

    /** Returns one number. */
    public static Parameters of(String name, double value) {
        return NONE.with(name, value);
    }

    /** Returns these values with a number set. */
    public Parameters with(String name, double value) {
        return put(name, value);
    }

    /** Returns these values with a list of numbers set. */
    public Parameters with(String name, double[] numbers) {
        return put(name, new Numbers(Arrays.stream(numbers).boxed().toList()));
    }

    /** Returns these values with a text set. */
    public Parameters with(String name, String text) {
        return put(name, text);
    }

    /** Returns these values with a nested lead time set. */
    public Parameters with(String name, LeadTime leadTime) {
        return put(name, leadTime);
    }

    /** Returns these values with a list of groups set. */
    public Parameters with(String name, List<Parameters> groups) {
        return put(name, new Groups(List.copyOf(groups)));
    }

    private Parameters put(String name, Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.put(name, value);
        return new Parameters(Collections.unmodifiableMap(changed));
    }

    /** Returns the names that have values, in the order they were set. */
    public List<String> names() {
        return List.copyOf(values.keySet());
    }

    /** Returns whether {@code name} has a value. */
    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Returns a number. */
    public double number(String name) {
        return get(name, Double.class, "a number");
    }

    /** Returns a number, or {@code fallback} if there is none. */
    public double number(String name, double fallback) {
        return has(name) ? number(name) : fallback;
    }

    /** Returns a number without a fraction, of at most 2⁵³ in size. */
    public long wholeNumber(String name) {
        double value = number(name);
        if (!(value == Math.rint(value) && Math.abs(value) <= 0x1p53)) {
            throw Require.refusal(name, value, "be a whole number of at most 15 digits.");
        }
        return (long) value;
    }

    /** Returns a copy of a list of numbers. */
    public double[] numbers(String name) {
        List<Double> numbers = get(name, Numbers.class, "a list of numbers").values();
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Returns a text. */
    public String text(String name) {
        return get(name, String.class, "a text");
    }

    /** Returns a nested lead time. */
    public LeadTime leadTime(String name) {
        return get(name, LeadTime.class, "a lead time");
    }

    /** Returns a list of groups. */
    public List<Parameters> groups(String name) {
        return get(name, Groups.class, "a list of groups").values();
    }

    private <T> T get(String name, Class<T> type, String kind) {
        Object value = values.get(name);
        if (value == null) {
            throw new InvalidInputException(name, "is missing. Give " + kind + ".");
        }
        if (!type.isInstance(value)) {
            throw new InvalidInputException(name, "is " + value + " but must be " + kind + ".");
        }
        return type.cast(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
