package org.stockline.workbench.json;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonConfig;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonReaderFactory;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes JSON of plain values. */
public final class Json {
    private static final JsonProvider PROVIDER = JsonProvider.provider();
    private static final JsonReaderFactory STRICT =
            PROVIDER.createReaderFactory(Map.of(JsonConfig.KEY_STRATEGY, JsonConfig.KeyStrategy.NONE));
    private static final int MOST_TOKENS = 500_000;

    private Json() {}

    /** Returns an object of alternating keys and values. Those that are null, empty optionals or NaN are left out. */
    public static JsonObject object(@Nullable Object... keysAndValues) {
        return with(JsonValue.EMPTY_JSON_OBJECT, keysAndValues);
    }

    /** Returns a copy with further keys and values. */
    public static JsonObject with(JsonObject object, @Nullable Object... keysAndValues) {
        JsonObjectBuilder json = PROVIDER.createObjectBuilder(object);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            JsonValue value = of(keysAndValues[i + 1]);
            if (!value.equals(JsonValue.NULL)) {
                json.add(String.valueOf(keysAndValues[i]), value);
            }
        }
        return json.build();
    }

    /** Converts numbers, collections, streams and maps; anything else counts as its text. */
    public static JsonValue of(@Nullable Object value) {
        if (value == null) {
            return JsonValue.NULL;
        } else if (value instanceof JsonValue json) {
            return json;
        } else if (value instanceof Optional<?> optional) {
            return of(optional.orElse(null));
        } else if (value instanceof OptionalDouble optional) {
            return of(optional.orElse(Double.NaN));
        } else if (value instanceof Boolean yes) {
            return yes ? JsonValue.TRUE : JsonValue.FALSE;
        } else if (value instanceof Number number) {
            return of(number.doubleValue(), number.longValue());
        } else if (value instanceof Collection<?> all) {
            return of(all.stream());
        } else if (value instanceof Stream<?> all) {
            JsonArrayBuilder array = PROVIDER.createArrayBuilder();
            all.forEachOrdered(each -> array.add(of(each)));
            return array.build();
        } else if (value instanceof Map<?, ?> map) {
            JsonObjectBuilder object = PROVIDER.createObjectBuilder();
            map.forEach((key, each) -> object.add(key.toString(), of(each)));
            return object.build();
        }
        return PROVIDER.createValue(value.toString());
    }

    private static JsonValue of(double number, long whole) {
        if (!Double.isFinite(number)) {
            return JsonValue.NULL;
        }
        return number == (double) whole ? PROVIDER.createValue(whole) : PROVIDER.createValue(number);
    }

    /** Returns a string's own text, and any other value as JSON. */
    public static String text(JsonValue value) {
        return value instanceof JsonString string ? string.getString() : value.toString();
    }

    public static JsonValue parse(String text) {
        try (JsonReader reader = PROVIDER.createReader(new StringReader(text))) {
            return reader.readValue();
        }
    }

    /** Parses a client's text. It refuses a repeated key, anything after the value, and a tree that would fill the heap. */
    public static JsonValue parseRequest(String text) {
        try (JsonParser parser = PROVIDER.createParser(new StringReader(text))) {
            for (int tokens = 0; parser.hasNext(); tokens++) {
                parser.next();
                if (tokens == MOST_TOKENS) {
                    throw new Problem(
                            Problem.Type.TOO_LARGE,
                            "The body has more than the limit of " + MOST_TOKENS
                                    + " keys, values and brackets. Send it in parts, or decide by a filter.");
                }
            }
        }
        try (JsonReader reader = STRICT.createReader(new StringReader(text))) {
            return reader.readValue();
        }
    }

    /** Reads a resource of this module. */
    public static JsonObject resource(String name) {
        try (JsonReader reader = PROVIDER.createReader(new InputStreamReader(
                Objects.requireNonNull(Json.class.getResourceAsStream("/org/stockline/workbench/" + name), name),
                StandardCharsets.UTF_8))) {
            return reader.readObject();
        }
    }
}
