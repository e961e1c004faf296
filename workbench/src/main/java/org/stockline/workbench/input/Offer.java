package org.stockline.workbench.input;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockline.api.error.Setting;
import org.stockline.planning.report.NameText;
import org.stockline.planning.run.InputTables;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;

/**
 * The settings and the roles of files that the workbench offers, from {@code settings.json}. Each has the name by which the
 * library's messages know it, and the launcher finds its flag from that.
 */
public final class Offer {
    public static final String ITEMS = "items";
    public static final String SALES = "sales";

    /** The history of purchase orders. The settings with this role go to {@code fit}, and all others to {@code plan}. */
    public static final String PURCHASES = "purchases";

    /** Its choices include the server's plugins. The plan checks the id, so a workspace still opens when a plugin is gone. */
    private static final String FORECAST = "forecast";

    private static final JsonObject TABLE = Json.resource("settings.json");
    private static final Map<String, JsonObject> ROLES = byName(TABLE.getJsonArray("roles").stream());
    private static final Map<String, JsonObject> SETTINGS = byName(Stream.concat(
            TABLE.getJsonArray("settings").stream(),
            ROLES.keySet().stream().filter(Offer::isTable).flatMap(Offer::ofTable)));
    private static final int MOST_ENTRIES = 200;

    private Offer() {}

    private static Map<String, JsonObject> byName(Stream<JsonValue> entries) {
        Map<String, JsonObject> named = new LinkedHashMap<>();
        entries.map(JsonValue::asJsonObject).forEach(entry -> named.put(entry.getString("name"), entry));
        return Collections.unmodifiableMap(named);
    }

    /** Returns the three settings that every table has for itself. */
    private static Stream<JsonValue> ofTable(String role) {
        String of = " of the " + label(role).toLowerCase(Locale.ROOT);
        return Stream.of(
                        List.of(
                                "column",
                                "map",
                                "Columns",
                                "Your header for each column; #3 is the third, and none leaves it unread."),
                        List.of("sheet", "text", "Sheet", "The sheet of a workbook."),
                        List.of(
                                "where",
                                "list",
                                "Filters",
                                "Status=Open keeps only such lines; Status!=Open drops them."))
                .map(own -> Json.object(
                        "name",
                        prefix(role) + own.get(0),
                        "section",
                        "reading",
                        "kind",
                        own.get(1),
                        "label",
                        own.get(2) + of,
                        "help",
                        own.get(3),
                        "role",
                        role));
    }

    /** Returns what stands before the names of a table's own settings. */
    public static String prefix(String role) {
        return role.equals(ITEMS) ? "" : role + ".";
    }

    public static Set<String> roles() {
        return ROLES.keySet();
    }

    public static boolean isTable(String role) {
        return role(role).getBoolean("table");
    }

    public static String label(String role) {
        return role(role).getString("label");
    }

    private static JsonObject role(String name) {
        JsonObject role = ROLES.get(name);
        if (role == null) {
            throw new Problem(Problem.Type.NOT_FOUND, "A file's role is one of " + String.join(", ", roles()) + ".");
        }
        return role;
    }

    public static Collection<JsonObject> settings() {
        return SETTINGS.values();
    }

    /** Returns the setting that a message means by this name. */
    static Optional<JsonObject> find(String name) {
        return Optional.ofNullable(SETTINGS.get(name))
                .or(() -> settings().stream()
                        .filter(one -> one.getString("alias", "").equals(name))
                        .findAny());
    }

    public static JsonObject setting(String name) {
        JsonObject setting = SETTINGS.get(name);
        if (setting == null) {
            throw Problem.badRequest("There is no setting \"" + NameText.clip(name) + "\". /api/settings lists them.");
        }
        return setting;
    }

    /** Returns a value as the launcher takes it: once for each entry. A value that is not of the setting's kind is refused. */
    public static List<Setting> arguments(String name, JsonValue value) {
        JsonObject setting = setting(name);
        String label = setting.getString("label");
        Fields given = new Fields(Json.object(label, value));
        List<String> values = !given.has(label)
                ? List.of()
                : switch (name.equals(FORECAST) ? "text" : setting.getString("kind")) {
                    case "switch" -> given.isOn(label) ? List.of("") : List.of();
                    case "choice" ->
                        List.of(given.choice(
                                label,
                                setting.getJsonArray("choices")
                                        .getValuesAs((JsonObject choice) -> choice.getString("value"))));
                    case "whole" -> List.of(Long.toString(given.whole(label, 0, 100_000)));
                    case "date" -> List.of(given.day(label).toString());
                    case "list" ->
                        given.list(label).stream()
                                .map(entry -> filled(label, entry))
                                .toList();
                    case "map" ->
                        given.object(label).entrySet().stream()
                                .map(entry ->
                                        filled(label, Json.of(entry.getKey())) + "=" + filled(label, entry.getValue()))
                                .toList();
                    default -> List.of(filled(label, value));
                };
        if (values.size() > MOST_ENTRIES) {
            throw Problem.badRequest(label + " has more than the limit of " + MOST_ENTRIES + " entries.");
        }
        String passed = setting.getString("passedAs", name).replace(prefix(PURCHASES), "");
        return passed.isEmpty()
                ? List.of()
                : values.stream()
                        .map(one -> one.isEmpty() ? Setting.of(passed) : Setting.of(passed, one))
                        .toList();
    }

    private static String filled(String label, JsonValue value) {
        String text = Fields.line(label, value).strip();
        if (text.isEmpty()) {
            throw Problem.badRequest(label + " is blank. Give a value, or clear it.");
        }
        return text;
    }

    /** Returns a choice, or a map by columns, in the words of the forms. */
    public static Optional<String> labelled(String name, JsonValue value) {
        if (value instanceof JsonObject map && (name.endsWith("column") || name.endsWith("default"))) {
            return Optional.of(map.entrySet().stream()
                    .map(entry -> columnLabel(entry.getKey()) + ": " + Json.text(entry.getValue()))
                    .collect(Collectors.joining("; ")));
        }
        return new Fields(setting(name))
                .list("choices").stream()
                        .map(JsonValue::asJsonObject)
                        .filter(choice -> value.equals(choice.get("value")))
                        .map(choice -> "“" + choice.getString("label") + "”")
                        .findAny();
    }

    static String columnLabel(String name) {
        String words = name.replace("_sd_", "_standard_deviation_").replace('_', ' ');
        return TABLE.getJsonObject("columnLabels").getString(name, NameText.inWords(words));
    }

    static Stream<JsonObject> columns(String kind) {
        return InputTables.columns(kind).stream().map(name -> Json.object("name", name, "label", columnLabel(name)));
    }

    private static JsonValue withPlugins(JsonObject setting, Map<String, String> descriptions) {
        return Json.of(Stream.concat(
                setting.getJsonArray("choices").stream(),
                descriptions.entrySet().stream()
                        .map(plugin -> Json.object(
                                "value", plugin.getKey(), "label", plugin.getKey() + ": " + plugin.getValue()))));
    }

    /** Describes all, so that a page can build its forms. */
    public static JsonObject toJson(Map<String, String> forecastPlugins) {
        return Json.object(
                "roles",
                        ROLES.values().stream()
                                .map(role -> Json.with(
                                        role,
                                        "columns",
                                        role.getBoolean("table") ? columns(role.getString("name")) : null)),
                "sections", TABLE.get("sections"),
                "settings",
                        settings().stream().map(setting -> {
                            Map<String, JsonValue> shown = new LinkedHashMap<>(setting);
                            shown.keySet().removeAll(Set.of("passedAs", "alias"));
                            if (setting.getString("name").equals(FORECAST)) {
                                shown.put("choices", withPlugins(setting, forecastPlugins));
                            }
                            return shown;
                        }));
    }
}
