package org.stockline.planning.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.Table;
import org.stockline.tables.cell.Texts;

/** What a second table holds for each item, and which rows of the item list have asked for it. Thread-safe once filled. */
final class ItemEntries<T> {
    private final String file;
    private final Setting where;

    /** By code and then by location, of which a blank one stands for all. */
    private final Map<String, Map<String, T>> entries = new HashMap<>();

    private final Set<ItemKey> claimed = ConcurrentHashMap.newKeySet();

    ItemEntries(Table table) {
        this.file = table.file().name();
        this.where = table.setting("where", "location=VALUE");
    }

    void put(ItemKey key, T entry) {
        entries.computeIfAbsent(key.sku(), sku -> new TreeMap<>()).put(key.location(), entry);
    }

    /**
     * Returns the entry of an item, if it has one.
     *
     * @throws BadRow if the item has no location, and its code has entries at several
     */
    Optional<T> claim(String sku, String location) {
        Map<String, T> places = entries.getOrDefault(sku, Map.of());
        String place = places.containsKey(location) ? location : "";
        if (location.isEmpty() && !places.isEmpty() && !places.containsKey("")) {
            if (places.size() > 1) {
                places.keySet().forEach(each -> claimed.add(new ItemKey(sku, each)));
                throw new BadRow(
                        file + " has this code at " + places.size()
                                + " locations, but the row has none. Give the items a location, or choose one with ",
                        where,
                        ".");
            }
            place = places.keySet().iterator().next();
        }
        if (places.containsKey(place)) {
            claimed.add(new ItemKey(sku, place));
        }
        return Optional.ofNullable(places.get(place));
    }

    void reportUnclaimed(Consumer<Message> warnings) {
        List<String> codes = entries.entrySet().stream()
                .flatMap(code -> code.getValue().keySet().stream().map(place -> new ItemKey(code.getKey(), place)))
                .filter(key -> !claimed.contains(key))
                .map(ItemKey::show)
                .sorted()
                .toList();
        if (!codes.isEmpty()) {
            warnings.accept(Message.of(file + ": not among the items, and so without effect: " + Texts.list(codes, 5)
                    + ". Codes and locations must match exactly, in case and leading zeros too."));
        }
    }
}
