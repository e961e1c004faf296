package org.stockline.planning.history;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.stockline.planning.input.ItemCodes;
import org.stockline.planning.input.ItemKey;

/** Finds the sales of an item under another spelling of its code, or at another location. It is indexed when first asked. Thread-safe. */
final class SimilarCodes {
    private final Set<ItemKey> sold;
    private final Map<ItemKey, ItemKey> byNormalizedCode = new HashMap<>();

    private final Map<String, String> locationByCode = new HashMap<>();

    SimilarCodes(Set<ItemKey> sold) {
        this.sold = sold;
    }

    /** Returns a named location at which a code was sold. */
    synchronized Optional<String> atAnotherLocation(String code) {
        if (locationByCode.isEmpty()) {
            sold.forEach(
                    key -> locationByCode.merge(key.sku(), key.location(), BinaryOperator.maxBy(String::compareTo)));
        }
        return Optional.ofNullable(locationByCode.get(code)).filter(location -> !location.isEmpty());
    }

    synchronized Optional<ItemKey> to(ItemKey item) {
        if (byNormalizedCode.isEmpty()) {
            for (ItemKey key : sold) {
                ItemKey normalized = new ItemKey(ItemCodes.normalized(key.sku()), ItemCodes.normalized(key.location()));
                byNormalizedCode.merge(normalized, key, (one, other) -> one.compareTo(other) < 0 ? one : other);
            }
        }
        String place = ItemCodes.normalized(item.location());
        return Optional.ofNullable(byNormalizedCode.get(new ItemKey(ItemCodes.normalized(item.sku()), place)))
                .or(() -> Optional.ofNullable(
                        byNormalizedCode.get(new ItemKey(ItemCodes.normalizedIfRounded(item.sku()), place))));
    }
}
