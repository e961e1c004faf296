package org.stockline.app.report.whatif;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.cost.CostDriver;

/** The names of a cost's parts, as the result format fixes them. */
public final class CostPart {
    private static final Map<String, CostDriver> STANDARD = Map.of(
            "holding", CostDriver.STOCK,
            "ordering", CostDriver.ORDERS,
            "lostSale", CostDriver.LOST_SALES,
            "waiting", CostDriver.WAITING_FOR_STOCK,
            "emergency", CostDriver.EMERGENCY_ORDERS);

    private CostPart() {}

    /** Returns a name such as {@code lostSale} or {@code quantity-discount} in words. */
    public static String label(String name) {
        String words = name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|-", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Returns what a part of the standard cost is charged on. */
    static Optional<CostDriver> driver(String name) {
        return Optional.ofNullable(STANDARD.get(name));
    }
}
