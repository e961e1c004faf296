package org.stockline.engine.json;

import jakarta.json.JsonException;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParsingException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.text.Windows1252;

/** Parses JSON into {@link Node}s. Unlike JSON-P's own tree, it refuses a repeated key and knows where it failed. */
final class NodeParser {
    private static final int MAX_BYTES = 8 << 20;
    private static final int MAX_DEPTH = 64;
    private static final int MAX_VALUES = 500_000;
    private static final int EXCERPT = 40;

    /** What an error quotes from; empty if the parser decodes the bytes itself. */
    private final String text;

    private final JsonParser parser;

    /** The keys and indexes that lead to the value being read. */
    private final Deque<Object> trail = new ArrayDeque<>();

    /** One copy of each key, which a long array would otherwise repeat for every scenario. */
    private final Map<String, String> keys = new HashMap<>();

    private int values;

    private NodeParser(String text, JsonParser parser) {
        this.text = text;
        this.parser = parser;
    }

    static Node parse(JsonProvider json, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        requireWithinLimit(bytes.length);
        boolean isWindows = Windows1252.isAssumedFor(new ByteArrayInputStream(bytes));
        String text = new String(bytes, isWindows ? Windows1252.CHARSET : StandardCharsets.UTF_8);
        if (text.length() < 2 || text.indexOf(0) < 0) {
            return parse(json, text);
        }
        // JSON has zero bytes only as UTF-16 or UTF-32, which the parser tells apart.
        try (JsonParser parser = json.createParser(new ByteArrayInputStream(bytes))) {
            return new NodeParser("", parser).document();
        }
    }

    static Node parse(JsonProvider json, String saved) {
        requireWithinLimit(saved.length());
        // The parser counts lines by their feeds, and knows no byte-order mark.
        String text = saved.replace("\r\n", "\n").replace('\r', '\n');
        text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        if (text.isBlank()) {
            throw new InvalidInputException("", "The file is empty, but must hold a JSON object, or an array of them.");
        }
        try (JsonParser parser = json.createParser(new StringReader(text))) {
            return new NodeParser(text, parser).document();
        }
    }

    private static void requireWithinLimit(int length) {
        if (length > MAX_BYTES) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "",
                    "The JSON is larger than the limit of 8 MiB. Split it, or use plan for a catalogue.");
        }
    }

    private Node document() {
        try {
            Object root = value(parser.next());
            if (parser.hasNext()) {
                throw broken(parser.getLocation().getStreamOffset());
            }
            return new Node("", root);
        } catch (JsonParsingException e) {
            throw broken(e.getLocation().getStreamOffset());
        } catch (JsonException | NoSuchElementException e) {
            throw broken(text.length());
        }
    }

    private Object value(JsonParser.Event event) {
        if (trail.size() > MAX_DEPTH || ++values > MAX_VALUES) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "",
                    values > MAX_VALUES
                            ? "The JSON holds more than the limit of " + MAX_VALUES + " values. Split the file."
                            : "The JSON nests deeper than the limit of " + MAX_DEPTH + " levels at line " + line()
                                    + ".");
        }
        return switch (event) {
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_STRING -> parser.getString();
            case VALUE_NUMBER -> new Node.Numeral(parser.getString());
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            case VALUE_NULL -> Node.NULL;
            default -> throw broken(parser.getLocation().getStreamOffset());
        };
    }

    private Map<String, Object> object() {
        Map<String, Object> members = new LinkedHashMap<>(4);
        while (parser.next() == JsonParser.Event.KEY_NAME) {
            String key = keys.computeIfAbsent(parser.getString(), first -> first);
            trail.addLast(key);
            if (members.containsKey(key)) {
                throw new InvalidInputException(path(), "is given twice, again at line " + line() + ". Remove one.");
            }
            members.put(key, value(parser.next()));
            trail.removeLast();
        }
        // Most JSON libraries write null for a value that is absent.
        members.values().removeIf(Node.NULL::equals);
        return members;
    }

    private List<Object> array() {
        List<Object> items = new ArrayList<>();
        while (true) {
            trail.addLast(items.size());
            JsonParser.Event event = parser.next();
            if (event == JsonParser.Event.END_ARRAY) {
                trail.removeLast();
                return items;
            }
            items.add(value(event));
            trail.removeLast();
        }
    }

    private long line() {
        return parser.getLocation().getLineNumber();
    }

    private String path() {
        String path = "";
        for (Object step : trail) {
            path = step instanceof String key ? Node.join(path, key) : path + "[" + step + "]";
        }
        return path;
    }

    private InvalidInputException broken(long offset) {
        String where = trail.isEmpty() ? "" : ", in " + Node.shortened(path());
        if (text.isEmpty()) {
            return new InvalidInputException(
                    "",
                    "The JSON is broken or cut short at line " + line() + where
                            + ", or the file is not text. Save it as UTF-8 to see the exact place.");
        }
        int end = text.stripTrailing().length();
        int at = (int) Math.max(0, Math.min(offset, end - 1));
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int lineEnd = text.indexOf('\n', at);
        long line = 1 + text.chars().limit(lineStart).filter(c -> c == '\n').count();
        String near = text.substring(
                        Math.max(lineStart, at - EXCERPT), Math.min(lineEnd < 0 ? end : lineEnd, at + EXCERPT))
                .replaceAll("\\p{Cntrl}", " ")
                .strip();
        return new InvalidInputException(
                "",
                "The JSON is broken at line " + line + ", column " + (at - lineStart + 1) + where + ", near `" + near
                        + "`. " + likelyFix(near, offset >= end));
    }

    private static String likelyFix(String near, boolean atEnd) {
        if (near.startsWith("```")) {
            return "Remove the lines of backticks around the JSON.";
        }
        if (near.contains("NaN") || near.contains("Infinity")) {
            return "NaN and Infinity are not allowed: give a finite number.";
        }
        if (near.contains("//") || near.contains("/*") || near.startsWith("#")) {
            return "JSON has no comments: remove them.";
        }
        if (near.contains("'") || near.contains("\u201C") || near.contains("\u201D")) {
            return "Keys and texts need straight double quotes.";
        }
        if (near.matches(".*\\d,\\d.*")) {
            return "Write numbers with a decimal point and no separators.";
        }
        return atEnd
                ? "The file may be cut short, or have a comma too many: check its closing brackets."
                : "Look for a missing or extra comma, quote or bracket just before.";
    }
}
