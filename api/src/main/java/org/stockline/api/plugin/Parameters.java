package org.stockline.api.plugin;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.plugin.Parameter.Kind;

/**
 * Named values for a {@link Provider}, free of any file format. An accessor throws {@link InvalidInputException} if
 * its value is missing or of another kind.
 */
public final class Parameters {
    private static final Parameters NONE = new Parameters(new String[0], new Value[0]);

    /** The content is immutable: numbers are kept as a list, and a matrix as a list of those. */
    private record Value(Kind kind, Object content) {
        @Override
        public String toString() {
            return content.toString();
        }
    }

    /** Two arrays and not a map: there are only a few values, and a catalogue builds millions of these. */
    private final String[] names;

    private final Value[] values;

    private Parameters(String[] names, Value[] values) {
        this.names = names;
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
        return put(name, Kind.NUMBER, withoutNegativeZero(value));
    }

    /** Returns these values with a list of numbers set. */
    public Parameters with(String name, double[] numbers) {
        return put(name, Kind.NUMBERS, toList(numbers));
    }

    /**
     * Returns these values with a matrix set.
     *
     * @throws InvalidInputException if the rows differ in length
     * @since 1.1
     */
    public Parameters with(String name, double[][] rows) {
        for (int i = 1; i < rows.length; i++) {
            if (rows[i].length != rows[0].length) {
                throw new InvalidInputException(
                        name + "[" + i + "]",
                        "has " + rows[i].length + " numbers but the first row has " + rows[0].length
                                + ". Give every row the same length.");
            }
        }
        return put(
                name, Kind.MATRIX, Arrays.stream(rows).map(Parameters::toList).toList());
    }

    /** Returns these values with a text set. */
    public Parameters with(String name, String text) {
        return put(name, Kind.TEXT, text);
    }

    /** Returns these values with a nested lead time set. */
    public Parameters with(String name, LeadTime leadTime) {
        return put(name, Kind.LEAD_TIME, leadTime);
    }

    /**
     * Returns these values with a list of nested lead times set.
     *
     * @since 1.1
     */
    public Parameters withLeadTimes(String name, List<LeadTime> leadTimes) {
        return put(name, Kind.LEAD_TIMES, List.copyOf(leadTimes));
    }

    /** Returns these values with a list of groups set. */
    public Parameters with(String name, List<Parameters> groups) {
        return put(name, Kind.GROUPS, List.copyOf(groups));
    }

    /** JSON has one zero, and values must equal themselves after they were stored. */
    private static double withoutNegativeZero(double value) {
        return value + 0.0;
    }

    private static List<Double> toList(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Parameters::withoutNegativeZero).toList();
    }

    private static double[] toArray(List<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Parameters put(String name, Kind kind, Object value) {
        int index = indexOf(name);
        int length = Math.max(names.length, index + 1);
        Parameters changed = new Parameters(Arrays.copyOf(names, length), Arrays.copyOf(values, length));
        changed.names[index] = Objects.requireNonNull(name, "name");
        changed.values[index] = new Value(kind, Objects.requireNonNull(value, name));
        return changed;
    }

    /** Returns the length if the name has no value. */
    private int indexOf(String name) {
        int index = 0;
        while (index < names.length && !names[index].equals(name)) {
            index++;
        }
        return index;
    }

    private Map<String, Value> toMap() {
        Map<String, Value> map = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            map.put(names[i], values[i]);
        }
        return map;
    }

    /** Returns the names that have values, in the order they were set. */
    public List<String> names() {
        return List.of(names);
    }

    /** Returns how many names have values. */
    public int size() {
        return names.length;
    }

    /** Returns whether {@code name} has a value. */
    public boolean has(String name) {
        return indexOf(name) < names.length;
    }

    /**
     * Returns the kind of a value, and so its accessor. Every number is a {@link Parameter.Kind#NUMBER}, whole or not.
     *
     * @throws InvalidInputException if {@code name} has no value
     * @since 1.1
     */
    public Parameter.Kind kind(String name) {
        return find(name, "a value").kind();
    }

    /** Returns a number. */
    public double number(String name) {
        return get(name, Kind.NUMBER, "a number");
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
        return toArray(get(name, Kind.NUMBERS, "a list of numbers"));
    }

    /**
     * Returns a copy of a matrix, as rows of one length.
     *
     * @throws InvalidInputException if the value is missing or of another kind
     * @since 1.1
     */
    public double[][] matrix(String name) {
        List<List<Double>> rows = get(name, Kind.MATRIX, "a list of rows of numbers");
        return rows.stream().map(Parameters::toArray).toArray(double[][]::new);
    }

    /** Returns a text. */
    public String text(String name) {
        return get(name, Kind.TEXT, "a text");
    }

    /** Returns a nested lead time. */
    public LeadTime leadTime(String name) {
        return get(name, Kind.LEAD_TIME, "a lead time");
    }

    /**
     * Returns a list of nested lead times.
     *
     * @throws InvalidInputException if the value is missing or of another kind
     * @since 1.1
     */
    public List<LeadTime> leadTimes(String name) {
        return get(name, Kind.LEAD_TIMES, "a list of lead times");
    }

    /** Returns a list of groups. */
    public List<Parameters> groups(String name) {
        return get(name, Kind.GROUPS, "a list of groups");
    }

    /**
     * Returns the {@linkplain LeadTime#bySize() sizes} of a lead time that is built from nested ones, if any of those
     * depends on the order's size. The result is declared to grow with the size if all of them do, which is true if
     * longer parts never make a shorter whole.
     *
     * @param build makes the lead time from these values, with each nested one replaced by that of one size
     * @since 1.2
     */
    public Optional<LeadTimeBySize> bySize(Function<Parameters, LeadTime> build) {
        if (!hasNested()) {
            return Optional.empty();
        }
        IdentityHashMap<LeadTime, LeadTimeBySize> parts = new IdentityHashMap<>();
        mapLeadTimes(part -> {
            part.bySize().ifPresent(sizes -> parts.put(part, sizes));
            return part;
        });
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        LeadTimeBySize whole = units -> build.apply(
                mapLeadTimes(part -> parts.getOrDefault(part, any -> part).forOrder(units)));
        return Optional.of(
                parts.values().stream().allMatch(LeadTimeBySize::growsWithSize)
                        ? LeadTimeBySize.growing(whole)
                        : whole);
    }

    private boolean hasNested() {
        for (Value value : values) {
            if (value.kind() == Kind.LEAD_TIME || value.kind() == Kind.LEAD_TIMES || value.kind() == Kind.GROUPS) {
                return true;
            }
        }
        return false;
    }

    private Parameters mapLeadTimes(UnaryOperator<LeadTime> change) {
        Parameters changed = this;
        for (String name : names) {
            changed = switch (kind(name)) {
                case LEAD_TIME -> changed.with(name, change.apply(leadTime(name)));
                case LEAD_TIMES ->
                    changed.withLeadTimes(
                            name, leadTimes(name).stream().map(change).toList());
                case GROUPS ->
                    changed.with(
                            name,
                            groups(name).stream()
                                    .map(group -> group.mapLeadTimes(change))
                                    .toList());
                default -> changed;
            };
        }
        return changed;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The kind decides the content's type.
    private <T> T get(String name, Kind kind, String wanted) {
        Value value = find(name, wanted);
        if (value.kind() != kind) {
            throw new InvalidInputException(name, "is " + value + " but must be " + wanted + ".");
        }
        return (T) value.content();
    }

    private Value find(String name, String wanted) {
        int index = indexOf(name);
        if (index == names.length) {
            throw new InvalidInputException(name, "is missing. Give " + wanted + ".");
        }
        return values[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && toMap().equals(that.toMap());
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    @Override
    public String toString() {
        return toMap().toString();
    }
}
