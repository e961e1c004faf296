package org.stockline.planning.history;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.stockline.planning.input.ItemCodes;
import org.stockline.planning.input.ItemKey;

/** Finds the sales of an item under another spelling of its code. It is indexed when first asked. Thread-safe. */
final class SimilarCodes {
    private final Set<ItemKey> sold;
    private final Map<ItemKey, ItemKey> byLikeness = new HashMap<>();

    SimilarCodes(Set<ItemKey> sold) {
        this.sold = sold;
    }

    synchronized Optional<ItemKey> to(ItemKey item) {
        if (byLikeness.isEmpty()) {
            for (ItemKey key : sold) {
                ItemKey likeness = new ItemKey(ItemCodes.likeness(key.sku()), ItemCodes.likeness(key.location()));
                byLikeness.merge(likeness, key, (one, other) -> one.compareTo(other) < 0 ? one : other);
            }
        }
        String place = ItemCodes.likeness(item.location());
        return Optional.ofNullable(byLikeness.get(new ItemKey(ItemCodes.likeness(item.sku()), place)))
                .or(() -> Optional.ofNullable(
                        byLikeness.get(new ItemKey(ItemCodes.likenessIfDestroyed(item.sku()), place))));
    }
}
