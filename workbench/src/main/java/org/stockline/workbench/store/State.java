package org.stockline.workbench.store;

import jakarta.json.JsonValue;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** All values of a workspace at one revision. Immutable. */
public record State(long revision, Map<Key, JsonValue> values) {
    public Optional<JsonValue> get(Key key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Returns the values of a kind, sorted by their keys. */
    public Map<Key, JsonValue> all(Key.Kind kind) {
        Map<Key, JsonValue> sorted = new TreeMap<>(
                Comparator.comparing(Key::name).thenComparing(Key::location).thenComparing(Key::period));
        values.forEach((key, value) -> {
            if (key.kind() == kind) {
                sorted.put(key, value);
            }
        });
        return sorted;
    }

    /** Returns the next revision. A JSON null removes its key. */
    public State with(Map<Key, JsonValue> edits) {
        Map<Key, JsonValue> next = new HashMap<>(values);
        next.putAll(edits);
        next.values().removeIf(JsonValue.NULL::equals);
        return new State(revision + 1, Collections.unmodifiableMap(next));
    }

    /** Returns the values that a plan depends on. */
    public Map<Key, JsonValue> inputs() {
        Map<Key, JsonValue> inputs = new HashMap<>();
        values.forEach((key, value) -> {
            if (key.kind().isInput()) {
                inputs.put(key, value);
            }
        });
        return inputs;
    }
}
