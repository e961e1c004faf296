package org.stockline.planning.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.api.text.Spelling;
import org.stockline.tables.cell.Texts;

/** The columns that one kind of table can have. */
public final class Schema {
    private final String prefix;
    private final Map<String, String> namesByKey = new LinkedHashMap<>();
    private final Map<String, String> namesBySynonym = new LinkedHashMap<>();

    private Schema(String prefix) {
        this.prefix = prefix;
    }

    /** Starts the schema of a command's main table. */
    public static Schema create() {
        return new Schema("");
    }

    /** Starts the schema of a second table, whose settings have its name in front: {@code sales.column}. */
    public static Schema create(String table) {
        return new Schema(table + ".");
    }

    /** Adds a column. Other systems' words for it are only ever suggested: "price" need not be a cost. */
    public Schema add(String name, String... synonyms) {
        namesByKey.put(Texts.key(name), name);
        for (String synonym : synonyms) {
            namesBySynonym.put(Texts.key(synonym), name);
        }
        return this;
    }

    /** Returns the names of the columns. */
    public List<String> names() {
        return List.copyOf(namesByKey.values());
    }

    /** Returns one of the settings that each table has for itself: column, sheet or where. */
    Setting setting(String name, String... values) {
        return Setting.of(prefix + name, values);
    }

    /** Returns the column that a header names, whatever its case, spaces and underscores. */
    Optional<String> nameOf(String header) {
        return Optional.ofNullable(namesByKey.get(Texts.key(header)));
    }

    /** Returns the column that a setting names, or refuses it. */
    String require(Setting setting, String typed) {
        return nameOf(typed)
                .orElseThrow(() -> InvalidInputException.ofSetting(
                        InvalidInputException.Reason.BAD_VALUE,
                        setting.name(),
                        "names " + Texts.quote(typed) + ", which is no column. "
                                + Spelling.advice(typed, namesByKey.values())));
    }

    /** Returns whether one word of a header stands for the column, as "Article" does in "Stock Article". */
    boolean mentions(String header, String name) {
        return Stream.of(header.split(" ", -1)).anyMatch(word -> name.equals(namesBySynonym.get(Texts.key(word))));
    }

    /** Returns the column that an unknown header may stand for, among those not {@code taken}. */
    Optional<String> suggestion(String header, Set<String> taken) {
        String key = Texts.key(header);
        if (namesBySynonym.containsKey(key)) {
            return Optional.of(namesBySynonym.get(key)).filter(name -> !taken.contains(name));
        }
        List<String> free = new ArrayList<>(namesByKey.values());
        free.removeAll(taken);
        // A short word is part of too many names to mean any of them.
        return Spelling.nearest(key, free)
                .filter(name -> 3 * key.length() > 2 * Texts.key(name).length());
    }
}
