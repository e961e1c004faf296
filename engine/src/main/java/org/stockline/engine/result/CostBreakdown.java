package org.stockline.engine.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A cost per unit of time, by its parts. Immutable. */
public final class CostBreakdown {
    private final Map<String, Double> parts;
    private final double total;

    private CostBreakdown(Map<String, Double> parts) {
        double sum = 0;
        for (double part : parts.values()) {
            sum += part;
        }
        this.parts = Collections.unmodifiableMap(parts);
        this.total = sum;
    }

    /** Returns the cost with a copy of these parts. */
    public static CostBreakdown of(Map<String, Double> parts) {
        return new CostBreakdown(new LinkedHashMap<>(parts));
    }

    /** Returns the parts by name, in the order to show them. Parts of one name from several costs are added. */
    public Map<String, Double> parts() {
        return parts;
    }

    /** Returns the sum of the parts. */
    public double total() {
        return total;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CostBreakdown that && parts.equals(that.parts);
    }

    @Override
    public int hashCode() {
        return parts.hashCode();
    }

    @Override
    public String toString() {
        return total + " " + parts;
    }
}
