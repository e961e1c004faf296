package org.stockline.planning.fit;

import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonParser;
import jakarta.json.stream.JsonParser.Event;
import jakarta.json.stream.JsonParserFactory;
import jakarta.json.stream.JsonParsingException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.text.Windows1252;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.fit.SupplierLeadTimes.Entry;
import org.stockline.planning.fit.SupplierLeadTimes.ItemEntry;
import org.stockline.planning.input.Table;
import org.stockline.planning.table.TableFile;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Snapshot;

/** Reads what {@link FitWriter} wrote, one supplier at a time, so that only the lead times take up memory. */
final class StoredFitReader {
    private static final String ADVICE = "Give the JSON file that fit wrote.";

    /** Parsson stops at 15 million characters unless told otherwise. Here each entry is limited instead. */
    private static final Map<String, ?> WHOLE_FILE = Map.of("org.eclipse.parsson.maxParsingLimit", Integer.MAX_VALUE);

    /** Refuses an entry that would fill the heap once parsed, which takes up to 32 times its size. */
    private static final class EntryLimit extends FilterInputStream {
        private final long most = Runtime.getRuntime().maxMemory() / 64;
        private long used;

        EntryLimit(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            used += count;
            if (used > most) {
                throw new InvalidInputException(
                        InvalidInputException.Reason.LIMIT_EXCEEDED,
                        "",
                        "One entry has over " + most + " bytes, the limit for this heap. " + ADVICE);
            }
            return count;
        }
    }

    private final JsonParser parser;
    private final EntryLimit limit;
    private final ScenarioReader scenarios;
    private final MemoryBudget budget;
    private final Map<String, Entry> suppliers = new LinkedHashMap<>();
    private final Map<List<String>, ItemEntry> items = new LinkedHashMap<>();
    private @Nullable Entry allSuppliers;

    private StoredFitReader(JsonParser parser, EntryLimit limit, ScenarioReader scenarios, MemoryBudget budget) {
        this.parser = parser;
        this.limit = limit;
        this.scenarios = scenarios;
        this.budget = budget;
    }

    static StoredFitReader read(TableFile file, Plugins plugins) throws IOException {
        JsonProvider json = JsonProvider.provider();
        JsonParserFactory parsers = json.createParserFactory(WHOLE_FILE);
        try (Snapshot source = Table.snapshot(file)) {
            try (EntryLimit text = new EntryLimit(Files.newInputStream(source.path()));
                    JsonParser parser = source.charset().equals(Windows1252.CHARSET)
                            ? parsers.createParser(text, Windows1252.CHARSET)
                            : parsers.createParser(text)) {
                StoredFitReader reader = new StoredFitReader(
                        parser, text, ScenarioReader.of(plugins, json), new MemoryBudget("it", "lead times"));
                reader.readDocument();
                return reader;
            } catch (InvalidInputException refusal) {
                throw new InvalidInputException(refusal.reason(), file.name() + ":", refusal.message());
            } catch (JsonParsingException broken) {
                throw new InvalidInputException(
                        file.name(),
                        "is not valid JSON at line "
                                + Math.max(1, broken.getLocation().getLineNumber()) + ". " + ADVICE);
            } catch (StocklineException pluginFault) {
                throw pluginFault;
            } catch (RuntimeException wrongShape) {
                // JSON-P reports a value of the wrong kind, and its own limits, with the JDK's exceptions.
                throw new InvalidInputException(file.name(), "holds no lead times by supplier. " + ADVICE);
            }
        }
    }

    Map<String, Entry> suppliers() {
        return suppliers;
    }

    Collection<ItemEntry> items() {
        return items.values();
    }

    @Nullable
    Entry allSuppliers() {
        return allSuppliers;
    }

    private Event next() {
        limit.used = 0;
        return parser.next();
    }

    private void readDocument() {
        boolean listed = false;
        boolean isObject = next() == Event.START_OBJECT;
        while (isObject && next() == Event.KEY_NAME) {
            String key = parser.getString();
            Event value = next();
            switch (key) {
                case "formatVersion" -> requireKnownVersion(parser.getValue());
                case "unit" -> requireDays(parser.getValue());
                case "allSuppliers" -> allSuppliers = entry(parser.getObject(), key);
                case "suppliers" -> {
                    readSuppliers(value);
                    listed = true;
                }
                case "items" -> readItems(value);
                default -> skip(value);
            }
        }
        if (!listed) {
            throw new InvalidInputException("suppliers", "is missing. " + ADVICE);
        }
        if (parser.hasNext()) {
            throw new InvalidInputException("", "More follows the lead times. " + ADVICE);
        }
    }

    private void skip(Event first) {
        int depth = 0;
        for (Event event = first; ; event = next()) {
            depth += switch (event) {
                case START_OBJECT, START_ARRAY -> 1;
                case END_OBJECT, END_ARRAY -> -1;
                default -> 0;
            };
            if (depth == 0) {
                return;
            }
        }
    }

    private static void requireKnownVersion(JsonValue version) {
        if (!(version instanceof JsonNumber number && number.doubleValue() == FitWriter.FORMAT_VERSION)) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "formatVersion",
                    "is " + Texts.abridge(version.toString(), 40) + " but this Stockline reads "
                            + FitWriter.FORMAT_VERSION + ". Run fit again.");
        }
    }

    private static void requireDays(JsonValue unit) {
        if (unit instanceof JsonString text && !text.getString().equals("days")) {
            throw new InvalidInputException("unit", "must be \"days\". Convert the lead times.");
        }
    }

    private void readSuppliers(Event start) {
        if (start != Event.START_ARRAY) {
            // A lost bracket is better reported as broken JSON, with its line.
            while (parser.hasNext()) {
                next();
            }
            throw new InvalidInputException("suppliers", "must be a list. " + ADVICE);
        }
        while (next() != Event.END_ARRAY) {
            JsonObject supplier = parser.getObject();
            String place = "suppliers[" + suppliers.size() + "]";
            if (!(supplier.get("supplier") instanceof JsonString written)) {
                throw new InvalidInputException(place + ".supplier", "is missing. Give the supplier's name.");
            }
            String name = Texts.clean(written.getString());
            budget.spend(4L * name.length());
            if (suppliers.put(name, entry(supplier, place)) != null) {
                throw new InvalidInputException(place, "repeats " + Texts.quote(written.getString()) + ". Keep one.");
            }
        }
    }

    /** Anything here but a list of items with lead times is the user's own, as it was before this key had a meaning. */
    private void readItems(Event start) {
        if (start != Event.START_ARRAY) {
            skip(start);
            return;
        }
        for (int i = 0; next() != Event.END_ARRAY; i++) {
            if (parser.getValue() instanceof JsonObject item
                    && item.containsKey("leadTime")
                    && item.get("sku") instanceof JsonString code) {
                String sku = Texts.clean(code.getString());
                String supplier = Texts.clean(item.getString("supplier", ""));
                String place = "items[" + i + "]";
                budget.spend(200 + 2L * (sku.length() + supplier.length()));
                ItemEntry entry = new ItemEntry(
                        sku, supplier, item.getInt("deliveries", 0) + item.getInt("sameDay", 0), entry(item, place));
                if (items.put(List.of(sku, supplier), entry) != null) {
                    throw new InvalidInputException(
                            place, "repeats " + Texts.quote(sku) + " at its supplier. Keep one.");
                }
            }
        }
    }

    private Entry entry(JsonObject fit, String place) {
        if (!(fit.get("leadTime") instanceof JsonObject leadTime)) {
            throw new InvalidInputException(place + ".leadTime", "is missing. " + ADVICE);
        }
        String text = leadTime.toString();
        List<String> warnings = warnings(fit.get("warnings"));
        budget.spend(500 + 4L * text.length() + 2L * String.join(" ", warnings).length() + 50L * warnings.size());
        try {
            LeadTime distribution = scenarios.readLeadTime(text);
            return new SupplierLeadTimes.Stored(
                    leadTime.getString("type"), distribution, fit.getBoolean("thin", false), warnings);
        } catch (InvalidInputException refusal) {
            throw refusal.under(place);
        }
    }

    /** Any other shape is a key of the user's own, as the format allows. */
    private static List<String> warnings(@Nullable JsonValue value) {
        return value instanceof List<?> list
                ? list.stream()
                        .filter(JsonString.class::isInstance)
                        .map(text -> Texts.clean(((JsonString) text).getString()))
                        .toList()
                : List.of();
    }
}
