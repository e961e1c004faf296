package org.stockline.workbench.json;

import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import org.stockline.api.error.Setting;
import org.stockline.planning.report.NameText;

/** The keys of a request's body or query, read strictly. */
public record Fields(JsonObject json) {
    private static final int LONGEST_TEXT = 2000;

    /** Takes an object, and refuses any key but those named. */
    public static Fields of(JsonValue value, String what, String... keys) {
        if (!(value instanceof JsonObject object)) {
            throw Problem.badRequest(what + " must be a JSON object.");
        }
        for (String key : object.keySet()) {
            if (!List.of(keys).contains(key)) {
                throw Problem.badRequest(what + " has \"" + NameText.clip(key) + "\", which is not known here."
                        + (keys.length == 0 ? "" : " It can have " + String.join(", ", keys) + "."));
            }
        }
        return new Fields(object);
    }

    public boolean has(String key) {
        return json.containsKey(key) && !json.isNull(key);
    }

    public JsonValue required(String key) {
        if (!has(key)) {
            throw Problem.badRequest(key + " is missing.");
        }
        return Objects.requireNonNull(json.get(key));
    }

    /** Returns a line of text, which is empty if the key is absent. */
    public String text(String key) {
        return has(key) ? line(key, required(key)) : "";
    }

    /** Returns a string or a number as a line of text. */
    public static String line(String what, JsonValue value) {
        String text = Json.text(value);
        if (!(value instanceof JsonString || value instanceof JsonNumber)
                || text.length() > LONGEST_TEXT
                || text.chars().anyMatch(Character::isISOControl)) {
            throw Problem.badRequest(what + " must be one line of text, of at most " + LONGEST_TEXT + " characters.");
        }
        return text;
    }

    /** Returns one of the choices; the first if the key is absent. */
    public String choice(String key, List<String> choices) {
        String text = has(key) ? text(key) : choices.get(0);
        if (!choices.contains(text)) {
            throw Problem.badRequest(
                    key + " is \"" + text + "\" but must be " + new Setting(key, choices).choices() + ".");
        }
        return text;
    }

    public boolean isOn(String key) {
        return has(key)
                && new Fields(Json.object(key, Json.text(required(key))))
                        .choice(key, List.of("true", "false"))
                        .equals("true");
    }

    /** Returns a whole number from 0 to 10¹², which must be given. */
    public long whole(String key) {
        String text = Json.text(required(key));
        if (!text.matches("\\d{1,12}")) {
            throw Problem.badRequest(key + " is " + NameText.clip(text) + " but must be a whole number, 0 or more.");
        }
        return Long.parseLong(text);
    }

    public long whole(String key, long absent, long most) {
        long number = has(key) ? whole(key) : absent;
        if (number > most) {
            throw Problem.badRequest(key + " is " + number + " but must be at most " + most + ".");
        }
        return number;
    }

    public LocalDate day(String key) {
        String text = line(key, required(key));
        try {
            return LocalDate.parse(text.matches("(19|20)\\d\\d-.*") ? text : "");
        } catch (DateTimeParseException notADate) {
            throw Problem.badRequest(key + " is \"" + text + "\" but must be a date such as 2025-12-31.");
        }
    }

    /** Returns an array, which is empty if the key is absent. */
    public List<JsonValue> list(String key) {
        if (has(key) && !(required(key) instanceof JsonArray)) {
            throw Problem.badRequest(key + " must be an array.");
        }
        return has(key) ? json.getJsonArray(key) : List.of();
    }

    /** Returns an object, which is empty if the key is absent. */
    public JsonObject object(String key) {
        if (has(key) && !(required(key) instanceof JsonObject)) {
            throw Problem.badRequest(key + " must be an object.");
        }
        return has(key) ? json.getJsonObject(key) : JsonValue.EMPTY_JSON_OBJECT;
    }
}
