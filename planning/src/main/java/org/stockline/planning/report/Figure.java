package org.stockline.planning.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One number of a summary.
 *
 * @param key its name in JSON, which never changes
 * @param label its name for a reader; one in lower case, such as "by value", continues the label before it
 * @param value NaN if it is unknown
 * @param halfWidth that of its 95% interval if it is simulated, or else 0
 * @param today the same figure under today's policies, or NaN
 * @param caveat what it covers or leaves out; may be empty
 */
public record Figure(String key, String label, Unit unit, double value, double halfWidth, double today, String caveat) {
    static Figure of(String key, String label, Unit unit, double value) {
        return new Figure(key, label, unit, value, 0, Double.NaN, "");
    }

    static Figure of(String key, String label, Unit unit, OptionalDouble value) {
        return of(key, label, unit, value.orElse(Double.NaN));
    }

    static Figure count(String key, String label, long count) {
        return of(key, label, Unit.COUNT, (double) count);
    }

    /** Returns the figure with this key, which must be among them. */
    public static Figure find(List<Figure> figures, String key) {
        return figures.stream()
                .filter(figure -> figure.key.equals(key))
                .findAny()
                .orElseThrow();
    }

    static List<Figure> select(List<Figure> figures, String... keys) {
        return Stream.of(keys).map(key -> find(figures, key)).toList();
    }

    Figure withHalfWidth(double width) {
        return new Figure(key, label, unit, value, width, today, caveat);
    }

    Figure less(double amount) {
        return new Figure(key, label, unit, value - amount, halfWidth, today, caveat);
    }

    Figure withToday(double todaysValue) {
        return new Figure(key, label, unit, value, halfWidth, todaysValue, caveat);
    }

    Figure withCaveat(String text) {
        return new Figure(key, label, unit, value, halfWidth, today, text);
    }

    public boolean isKnown() {
        return Double.isFinite(value);
    }

    /** Returns the value for reading, with its interval if that matters; an empty text if it is unknown. */
    public String show() {
        return isKnown() ? unit.show(value) + NumberText.interval(value, halfWidth, unit::show) : "";
    }

    /** Returns today's value for reading; an empty text if it is unknown. */
    public String showToday() {
        return Double.isFinite(today) ? unit.show(today) : "";
    }

    /** Returns the change from today's value, with its sign; an empty text unless both are known. */
    public String showChange() {
        double change = value - today;
        if (!Double.isFinite(change)) {
            return "";
        }
        return switch (unit) {
            case COUNT, UNITS, UNITS_CHANGE -> Unit.UNITS_CHANGE.show(change);
            case SHARE, CHANCE -> NumberText.points(change);
            case AMOUNT, SAVING, CHANGE -> Unit.CHANGE.show(change);
        };
    }
}
