package org.stockline.engine.result;

import java.util.List;
import java.util.Optional;
import org.stockline.api.Policy;

/**
 * What to order at one review. The engine implements it, and may add methods.
 *
 * @since 1.2
 */
public interface OrderResult {
    /** Returns the units to order now, which may be 0. */
    long orderQuantity();

    /** Returns the mean stock just before an order of now arrives, without that order, and less any units that are owed. */
    double projectedStock();

    /** Returns how the projected stock was found: exactly, or approximately. */
    Method method();

    /** Returns the levels that the order follows, or nothing if it follows the projection. */
    Optional<Policy> levels();

    /** Returns what the user should know, as sentences. */
    List<String> notes();
}
