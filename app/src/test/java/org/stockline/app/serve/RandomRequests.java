package org.stockline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes requests for any route from the OpenAPI document. Most of each is sound, so that its one odd part gets past the
 * checks on the others.
 */
final class RandomRequests {
    record Request(String method, String target, String body) {}

    /** A made-up table for each role of a file that has a reader of its own. */
    static final Map<String, String> FILES = Map.of(
            "items", """
            sku,location,source,supplier,group,size,unit_cost,lead_time_days,review_days,on_hand,current_min,current_max,2025-01,2025-02,2025-03,2025-04
            A,,,Alder,g,1,4,10,7,1,6,20,14,16,13,9
            B,,,Alder,g,1,400,20,,0,2,9,1,0,2,3
            C,Hub,,Birch,,1,30,20,,4,1,4,,,,
            C,North,Hub,,,1,30,2,,0,0,2,1,0,1,1
            """,
            "sales", "sku,date,quantity\nA,2025-01-03,4\nA,2025-03-09,2\nB,2025-04-20,1\n",
            "openOrders", "sku,ordered,quantity\nA,2025-04-28,5\n",
            "purchases", "supplier,ordered,received\nAlder,2025-01-02,2025-01-09\nAlder,2025-02-03,2025-02-14\n",
            "suppliers", "supplier,min_order_value,order_cost,review_days,capacity\nAlder,500,20,7,90\n",
            "prices", "sku,from,unit_cost\nA,30,3.5\n",
            "inStock", "sku,2025-01,2025-02\nA,0.5,1\n",
            "events", "sku,from,to,factor\nA,2025-02-01,2025-02-10,2\n",
            "ownForecast", "sku,2025-05,2025-06\nA,20,30\n",
            "overrides", "sku,min,order_quantity,until\nB,3,4,2099-01-01\n");

    private static final String SCENARIO = """
            {"demand": {"rate": 2}, "leadTime": {"type": "fixed", "value": 2}, "cost": {"holding": 1, "ordering": 9, "lostSale": 30},
             "policy": {"reorderPoint": 4, "orderQuantity": 9}, "state": {"stock": 5}}""";

    private static final List<String> ODD = List.of(
            "null",
            "true",
            "0",
            "-1",
            "0.5",
            "1e-300",
            "1e400",
            "1e999999999",
            "2147483648",
            "999999999999",
            "\"\"",
            "\" \"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "\"=1+1\"",
            "\"a=b=c\"",
            "\"#0\"",
            "\"#99999999999\"",
            "\"%\"",
            "\"-\"",
            "\"--help\"",
            "\"NaN\"",
            "\"1e308%\"",
            "\"2025-02-30\"",
            "\"1900-01-01\"",
            "\"2099-12-31\"",
            "\"" + "é".repeat(600) + "\"",
            "[]",
            "[null]",
            "[[1]]",
            "{}",
            "{\"\":{}}",
            "[".repeat(3000) + "]".repeat(3000));

    /** A number, a text, or a cell of a table. */
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.-]+");

    private final Random random;
    private final JsonObject document;
    private final List<JsonObject> settings;
    private final Map<String, List<String>> sound = new HashMap<>();

    RandomRequests(long seed, JsonObject document, JsonObject offer) {
        this.random = new Random(seed);
        this.document = document;
        this.settings = offer.getJsonArray("settings").getValuesAs(JsonObject.class);
        sound.put("role", offer.getJsonArray("roles").getValuesAs((JsonObject role) -> role.getString("name")));
        sound.put("sku", List.of("A", "B"));
        sound.put("location", List.of(""));
        sound.put("sort", List.of("sku", "line", "orderValue"));
        sound.put("supplier", List.of("Alder"));
        sound.put("source", List.of("Hub"));
        sound.put("overallFillRate", List.of("90%"));
        sound.put("budget", List.of("today", "900"));
        sound.put("maxChange", List.of("50%"));
        sound.put("keepToday", List.of("5"));
    }

    /** Returns a request for a route, such as {@code GET /api/items}, to a workspace at this revision. */
    Request next(String route, int revision, int lastJob) {
        sound.put("revision", List.of(Integer.toString(revision)));
        sound.put("undo", sound.get("revision"));
        sound.put("id", List.of(Integer.toString(lastJob)));
        String method = route.split(" ", -1)[0];
        String path = route.split(" ", -1)[1];
        JsonObject operation =
                document.getJsonObject("paths").getJsonObject(path).getJsonObject(method.toLowerCase(Locale.ROOT));
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        String role = "";
        for (JsonValue each :
                operation.getOrDefault("parameters", JsonValue.EMPTY_JSON_ARRAY).asJsonArray()) {
            JsonObject parameter = each.asJsonObject();
            String name = parameter.getString("name");
            String text = URLEncoder.encode(
                    value(name, parameter.getJsonObject("schema")).replace("\"", ""), UTF_8);
            if (parameter.getString("in").equals("path")) {
                path = path.replace("{" + name + "}", text);
                role = text;
            } else if (parameter.getBoolean("required", false) ? !oneIn(20) : oneIn(4)) {
                query.add(name + "=" + text);
            }
        }
        return new Request(method, path + query, body(operation, role));
    }

    private String body(JsonObject operation, String role) {
        if (!operation.containsKey("requestBody")) {
            return "";
        }
        JsonObject json =
                operation.getValue("/requestBody/content").asJsonObject().getJsonObject("application/json");
        String body = json == null
                ? withOddToken(FILES.getOrDefault(role, "{\"holding\": 1}"))
                : value("scenario", json.getJsonObject("schema"));
        return oneIn(30) ? body.substring(0, random.nextInt(body.length())) : body;
    }

    private String withOddToken(String text) {
        MatchResult token = pick(TOKEN.matcher(text).results().toList());
        return oneIn(3) ? text : text.substring(0, token.start()) + pick(ODD) + text.substring(token.end());
    }

    private String value(String name, JsonObject schema) {
        if (schema.containsKey("$ref")) {
            return value(
                    name,
                    document.getValue(schema.getString("$ref").substring(1)).asJsonObject());
        } else if (oneIn(16)) {
            return pick(ODD);
        } else if (name.equals("settings")) {
            return "{" + setting(pick(settings)) + "}";
        } else if (schema.containsKey("oneOf")) {
            return value(name, pick(schema.getJsonArray("oneOf")).asJsonObject());
        } else if (schema.containsKey("const")) {
            return schema.get("const").toString();
        } else if (schema.containsKey("enum")) {
            return pick(schema.getJsonArray("enum")).toString();
        }
        return switch (schema.getString("type", "")) {
            case "object" -> object(schema);
            case "array" -> "[" + value(name, schema.getJsonObject("items")) + "]";
            case "boolean" -> Boolean.toString(random.nextBoolean());
            case "integer" -> pick(sound.getOrDefault(name, List.of("1", "3", "20")));
            case "string" -> schema.containsKey("format") ? day() : text(name);
            default -> withOddToken(SCENARIO);
        };
    }

    /** Most keys rule each other out, so few objects have more than two beside those that they need. */
    private String object(JsonObject schema) {
        JsonObject keys =
                schema.getOrDefault("properties", JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
        String needed = schema.get("required") + "\"reason\" \"items\"";
        return keys.entrySet().stream()
                .filter(key -> needed.contains('"' + key.getKey() + '"') ? !oneIn(12) : oneIn(keys.size() / 2 + 1))
                .map(key -> '"' + key.getKey() + "\":"
                        + value(key.getKey(), key.getValue().asJsonObject()))
                .collect(Collectors.joining(",", "{", "}"));
    }

    private String setting(JsonObject setting) {
        String name = setting.getString("name");
        String entry =
                oneIn(2) ? pick(ODD) : pick(List.of("\"group\"", "\"group=g\"", "\"g:group=g\"", "\"90%\"", "3"));
        String value = switch (oneIn(5) ? "odd" : setting.getString("kind")) {
            case "odd" -> pick(ODD);
            case "switch" -> "true";
            case "choice" ->
                pick(setting.getJsonArray("choices"))
                        .asJsonObject()
                        .get("value")
                        .toString();
            case "whole" -> pick(List.of("0", "1", "2", "100000"));
            case "date" -> day();
            case "list" -> "[" + entry + "]";
            case "map" -> "{\"" + pick(List.of("g", "sku", "on_hand", "order_cost", "last_day")) + "\":" + entry + "}";
            default -> text(name);
        };
        return '"' + name + "\":" + value;
    }

    private String text(String name) {
        return '"' + pick(sound.getOrDefault(name, List.of("Some words"))) + '"';
    }

    private String day() {
        return pick(Stream.of("2025-02-01", "2025-03-31", "2025-05-02")
                .map(day -> '"' + day + '"')
                .toList());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean oneIn(int n) {
        return random.nextInt(n) == 0;
    }
}
