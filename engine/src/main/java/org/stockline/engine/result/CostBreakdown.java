package org.stockline.engine.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A cost per unit of time, by its parts.
 *
 * @param parts by name, in the order to show them; parts of one name from several costs are added
 */
public record CostBreakdown(Map<String, Double> parts) {
    /** Keeps a copy of the parts. */
    public CostBreakdown {
        parts = Collections.unmodifiableMap(new LinkedHashMap<>(parts));
    }

    /** Returns the sum of the parts. */
    public double total() {
        double total = 0;
        for (double part : parts.values()) {
            total += part;
        }
        return total;
    }
}
