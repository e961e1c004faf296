package org.stockline.engine.json;

import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.util.List;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.plugin.Plugin;
import org.stockline.engine.plugin.Plugins;

/**
 * The JSON Schema (draft 2020-12) of scenario files. The fixed keys come from a resource, and the lead times and costs
 * from their providers' descriptions of themselves.
 */
record ScenarioSchema(JsonProvider json, Plugins plugins, String defaultCost) {
    private static final String TYPE = "type";

    JsonObject build() {
        JsonObject fixed;
        try (JsonReader reader = json.createReader(ScenarioSchema.class.getResourceAsStream("scenario.schema.json"))) {
            fixed = reader.readObject();
        }
        JsonObjectBuilder definitions = json.createObjectBuilder(fixed.getJsonObject("$defs"))
                .add("leadTime", oneOf(plugins.leadTimes(), ""))
                .add("cost", oneOf(plugins.costs(), defaultCost));
        return allowingNulls(json.createObjectBuilder(fixed)
                        .add("$defs", definitions)
                        .build())
                .asJsonObject();
    }

    /** The reader takes a null for an absent key, so every object with fixed keys allows it for all but the required. */
    private JsonValue allowingNulls(JsonValue value) {
        if (value instanceof JsonArray items) {
            return json.createArrayBuilder(
                            items.stream().map(this::allowingNulls).toList())
                    .build();
        }
        if (!(value instanceof JsonObject schema)) {
            return value;
        }
        JsonObjectBuilder copy = object();
        schema.forEach((key, member) -> copy.add(key, allowingNulls(member)));
        if (!JsonValue.FALSE.equals(schema.get("additionalProperties"))) {
            return copy.build();
        }
        List<JsonValue> required =
                schema.getOrDefault("required", JsonValue.EMPTY_JSON_ARRAY).asJsonArray();
        JsonObjectBuilder properties = object();
        schema.getJsonObject("properties").forEach((key, member) -> {
            JsonObject given = allowingNulls(member).asJsonObject();
            properties.add(key, required.contains(json.createValue(key)) ? given : orNull(given));
        });
        return copy.add("properties", properties)
                .add("additionalProperties", ofType("null"))
                .build();
    }

    /** The choices, the type and the description stay in their places, where editors and programs look for them. */
    private JsonObject orNull(JsonObject schema) {
        if (schema.containsKey("enum")) {
            JsonArrayBuilder choices =
                    json.createArrayBuilder(schema.getJsonArray("enum")).addNull();
            return json.createObjectBuilder(schema).add("enum", choices).build();
        }
        if (schema.containsKey(TYPE)) {
            JsonArrayBuilder types = json.createArrayBuilder(List.of(schema.getString(TYPE), "null"));
            return json.createObjectBuilder(schema).add(TYPE, types).build();
        }
        JsonObjectBuilder either = object().add("if", ofType("null"))
                .add("else", json.createObjectBuilder(schema).remove("description"));
        return (schema.containsKey("description") ? either.add("description", schema.get("description")) : either)
                .build();
    }

    /** Chooses by if and then, since a validator can then say which parameter is wrong; under oneOf it lists all. */
    private JsonObjectBuilder oneOf(List<? extends Plugin<? extends Provider<?>>> family, String defaultId) {
        JsonArrayBuilder ids = json.createArrayBuilder();
        JsonArrayBuilder rules = json.createArrayBuilder();
        boolean hasDefault = false;
        for (Plugin<? extends Provider<?>> plugin : family) {
            Provider<?> provider = plugin.provider();
            boolean isDefault = provider.id().equals(defaultId);
            hasDefault |= isDefault;
            ids.add(provider.id());
            JsonObject type = object().add("const", provider.id())
                    .add("description", provider.description())
                    .build();
            rules.add(object().add("if", typed(type, isDefault))
                    .add("then", fields(provider.parameters(), object().add(TYPE, type))));
        }
        if (family.isEmpty()) {
            return object().add("not", JsonValue.TRUE);
        }
        return typed(object().add("enum", ids).build(), hasDefault)
                .add(TYPE, "object")
                .add("allOf", rules);
    }

    private JsonObjectBuilder typed(JsonObject type, boolean optional) {
        JsonObjectBuilder schema = object().add("properties", object().add(TYPE, optional ? orNull(type) : type));
        return optional ? schema : schema.add("required", json.createArrayBuilder(List.of(TYPE)));
    }

    private JsonObjectBuilder fields(List<Parameter> parameters, JsonObjectBuilder properties) {
        JsonArrayBuilder required = json.createArrayBuilder();
        for (Parameter parameter : parameters) {
            properties.add(parameter.name(), value(parameter).add("description", parameter.description()));
            if (parameter.isRequired()) {
                required.add(parameter.name());
            }
        }
        return ofType("object")
                .add("properties", properties)
                .add("required", required)
                .add("additionalProperties", false);
    }

    private JsonObjectBuilder value(Parameter parameter) {
        return switch (parameter.kind()) {
            case NUMBER -> ofType("number");
            case WHOLE_NUMBER -> ofType("integer");
            case NUMBERS -> arrayOf(ofType("number"));
            case MATRIX -> arrayOf(arrayOf(ofType("number")));
            case TEXT -> ofType("string");
            case LEAD_TIME -> object().add("$ref", "#/$defs/leadTime");
            case LEAD_TIMES -> arrayOf(object().add("$ref", "#/$defs/leadTime"));
            case GROUPS -> arrayOf(fields(parameter.fields(), object()));
        };
    }

    private JsonObjectBuilder arrayOf(JsonObjectBuilder items) {
        return ofType("array").add("items", items);
    }

    private JsonObjectBuilder ofType(String type) {
        return object().add(TYPE, type);
    }

    private JsonObjectBuilder object() {
        return json.createObjectBuilder();
    }
}
