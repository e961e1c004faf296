package org.stockline.workbench.store;

import jakarta.json.JsonValue;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** All values of a workspace at one revision. They are kept by kind, since decisions can be many. Immutable. */
public record State(long revision, Map<Key.Kind, Map<Key, JsonValue>> byKind) {
    private Map<Key, JsonValue> of(Key.Kind kind) {
        return byKind.getOrDefault(kind, Collections.emptyMap());
    }

    public Optional<JsonValue> get(Key key) {
        return Optional.ofNullable(of(key.kind()).get(key));
    }

    public boolean hasAny(Key.Kind kind) {
        return !of(kind).isEmpty();
    }

    public Stream<Key> keys() {
        return byKind.values().stream().flatMap(values -> values.keySet().stream());
    }

    /** Returns the values of a kind, sorted by their keys. */
    public Map<Key, JsonValue> all(Key.Kind kind) {
        Map<Key, JsonValue> sorted = new TreeMap<>(
                Comparator.comparing(Key::name).thenComparing(Key::location).thenComparing(Key::period));
        sorted.putAll(of(kind));
        return sorted;
    }

    /** Returns the next revision. A JSON null removes its key. */
    public State with(Map<Key, JsonValue> edits) {
        Map<Key.Kind, Map<Key, JsonValue>> next = new EnumMap<>(Key.Kind.class);
        edits.forEach((key, value) -> next.computeIfAbsent(key.kind(), kind -> new HashMap<>(of(kind)))
                .compute(key, (same, before) -> JsonValue.NULL.equals(value) ? null : value));
        byKind.forEach(next::putIfAbsent);
        return new State(revision + 1, Collections.unmodifiableMap(next));
    }

    /** Returns the values that a plan depends on. */
    public Map<Key, JsonValue> inputs() {
        Map<Key, JsonValue> inputs = new HashMap<>();
        Stream.of(Key.Kind.values()).filter(Key.Kind::isInput).map(this::of).forEach(inputs::putAll);
        return inputs;
    }
}
