package org.stockline.workbench.input;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.api.text.Hint;
import org.stockline.planning.report.NameText;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;

/** Words settings by their labels, and remembers them, so that a page can offer a message's settings as choices. Thread-safe. */
public final class Wording implements Function<Setting, String>, Hint.Listener {
    private static final int MOST_REMEMBERED = 1000;

    /** What messages name but no form has. */
    private static final Map<String, String> OTHERS = Map.of(
            "heap", "STOCKLINE_JAVA_OPTS=-Xmx4g when you start the server",
            "upload", "The upload",
            "Plugins.Builder.addFolder", "the server's folder of plugins");

    private final Map<String, JsonObject> named = new ConcurrentHashMap<>();
    private final Map<Setting, String> texts = new ConcurrentHashMap<>();
    private final Set<String> hints = ConcurrentHashMap.newKeySet();
    private final String prefix;

    /** Words the messages about a plan. */
    public Wording() {
        this(Offer.ITEMS);
    }

    /** Words the messages of a command whose main table has this role. */
    public Wording(String role) {
        prefix = Offer.prefix(role);
    }

    /** Types a failure. */
    public static Problem problem(Throwable failure) {
        return Problem.of(failure, new Wording()::describe);
    }

    @Override
    public String apply(Setting setting) {
        // Thousands of rows can name the same setting.
        return texts.size() < MOST_REMEMBERED ? texts.computeIfAbsent(setting, this::word) : word(setting);
    }

    @Override
    public void worded(String hint) {
        if (hints.size() < MOST_REMEMBERED) {
            hints.add(hint);
        }
    }

    private String word(Setting setting) {
        String name = setting.name();
        if (Offer.roles().contains(name)) {
            return remember(
                    "a file of “" + Offer.label(name) + "”", Json.object("role", name, "label", Offer.label(name)));
        }
        JsonObject offered =
                Offer.find(prefix + name).or(() -> Offer.find(name)).orElse(null);
        if (offered == null) {
            return OTHERS.getOrDefault(name, "“" + NameText.inWords(name) + "”");
        }
        String label = "“" + offered.getString("label") + "”";
        boolean isSwitch = offered.getString("kind").equals("switch");
        List<JsonObject> choices = setting.values().stream()
                .filter(value -> !isSwitch && !isPlaceholder(value))
                .map(value -> choice(offered, value))
                .toList();
        Setting shown = new Setting(
                name, choices.stream().map(choice -> choice.getString("label")).toList());
        // The one switch that messages give a value is the opposite of theirs.
        String text = isSwitch && setting.values().equals(List.of("true"))
                ? label + " switched off"
                : choices.isEmpty() ? label : label + " (" + shown.choices() + ")";
        return remember(
                text, Json.object("name", offered.get("name"), "label", offered.get("label"), "choices", choices));
    }

    private static boolean isPlaceholder(String value) {
        return value.matches("[A-Z]+(!?=[A-Z]+)?");
    }

    private static JsonObject choice(JsonObject setting, String value) {
        String[] parts = value.split("=", 2);
        if (setting.getString("kind").equals("map") && parts.length == 2) {
            String column = Offer.columnLabel(parts[0]);
            return isPlaceholder(parts[1])
                    ? Json.object("key", parts[0], "label", column)
                    : Json.object(
                            "key",
                            parts[0],
                            "value",
                            parts[1].replaceFirst("^\"(.*)\"$", "$1"),
                            "label",
                            column + ": " + parts[1]);
        }
        return new Fields(setting)
                .list("choices").stream()
                        .map(JsonValue::asJsonObject)
                        .filter(choice -> choice.getString("value").equals(value))
                        .findAny()
                        .orElse(Json.object("value", value, "label", value));
    }

    private String remember(String text, JsonObject setting) {
        if (named.size() < MOST_REMEMBERED) {
            named.put(text, setting);
        }
        return text;
    }

    public JsonObject describe(Message message) {
        return describe(message.text(this));
    }

    /** Returns a text that was worded here, with the settings that it names, in their order; and if it ends in a hint, also without that. */
    public JsonObject describe(String text) {
        List<String> found = named.keySet().stream()
                // A label that goes on with its choices is another entry.
                .filter(words -> Pattern.compile(Pattern.quote(words) + "(?!(?<=”) \\()")
                        .matcher(text)
                        .find())
                .sorted(Comparator.comparingInt(text::indexOf))
                .toList();
        Optional<String> brief = hints.stream()
                .filter(text::endsWith)
                .findAny()
                .map(hint -> text.substring(0, text.length() - hint.length()));
        return Json.object(
                "message", text, "brief", brief, "settings", found.stream().map(named::get));
    }
}
