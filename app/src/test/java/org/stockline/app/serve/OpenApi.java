package org.stockline.app.serve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.Locale;

/** Holds an answer to its schema: every key is described, and has its type. */
record OpenApi(JsonObject document) {
    void check(String method, String target, int status, JsonValue answer) {
        String path = target.replaceFirst("\\?.*", "")
                .replaceFirst("/jobs/\\w+", "/jobs/{id}")
                .replaceFirst("/files/\\w+", "/files/{role}");
        String response = status >= 400
                ? "/components/responses/Error"
                : "/paths/" + path.replace("/", "~1") + "/" + method.toLowerCase(Locale.ROOT) + "/responses/" + status;
        check(document.getValue(response + "/content/application~1json/schema").asJsonObject(), answer, path);
    }

    private void check(JsonObject schema, JsonValue value, String place) {
        if (schema.containsKey("$ref")) {
            check(document.getValue(schema.getString("$ref").substring(1)).asJsonObject(), value, place);
            return;
        }
        boolean fits = switch (schema.getString("type", "")) {
            case "object" -> value instanceof JsonObject;
            case "array" -> value instanceof JsonArray;
            case "string" -> value instanceof JsonString;
            case "number" -> value instanceof JsonNumber;
            case "integer" -> value instanceof JsonNumber number && number.isIntegral();
            case "boolean" -> value.equals(JsonValue.TRUE) || value.equals(JsonValue.FALSE);
            default -> true;
        };
        assertTrue(
                fits
                        && (!schema.containsKey("enum")
                                || schema.getJsonArray("enum").contains(value)),
                place);
        if (schema.containsKey("items")) {
            value.asJsonArray().forEach(entry -> check(schema.getJsonObject("items"), entry, place + "[]"));
        } else if (schema.containsKey("additionalProperties")) {
            value.asJsonObject()
                    .values()
                    .forEach(entry -> check(schema.getJsonObject("additionalProperties"), entry, place));
        } else if (schema.containsKey("properties")) {
            value.asJsonObject().forEach((key, entry) -> {
                assertTrue(schema.getJsonObject("properties").containsKey(key), "Describe " + place + "." + key);
                check(schema.getJsonObject("properties").getJsonObject(key), entry, place + "." + key);
            });
        }
    }
}
