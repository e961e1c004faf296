package org.stockline.engine.json;

import jakarta.json.JsonObject;
import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.plugin.Plugins;

/**
 * Reads the scenario format. Immutable and thread-safe. Broken JSON, an unknown key and a bad value each throw an
 * {@link org.stockline.api.error.InvalidInputException} that names the place.
 */
public final class ScenarioReader {
    private final JsonProvider json;
    private final PluginReader plugins;

    private ScenarioReader(JsonProvider json, PluginReader plugins) {
        this.json = json;
        this.plugins = plugins;
    }

    /** Returns a reader of the types that these plugins provide. Finding a JSON provider is slow, so keep it. */
    public static ScenarioReader of(Plugins plugins) {
        return of(plugins, JsonProvider.provider());
    }

    /** Returns a reader that parses with the given provider, for hosts where service lookup cannot find one. */
    public static ScenarioReader of(Plugins plugins, JsonProvider json) {
        return new ScenarioReader(json, new PluginReader(plugins, "standard"));
    }

    /** Returns a reader for which a cost without a {@code type} has this one, and not {@code standard}. */
    public ScenarioReader withDefaultCost(String id) {
        return new ScenarioReader(json, new PluginReader(plugins.plugins(), id));
    }

    /** Reads one scenario or an array of them, in any Unicode encoding or Windows-1252. The stream stays open. */
    public ScenarioFile read(InputStream in) throws IOException {
        return new ScenarioFile(parser(), NodeParser.parse(json, in));
    }

    /** Reads one scenario or an array of them. */
    public ScenarioFile read(String text) {
        return new ScenarioFile(parser(), NodeParser.parse(json, text));
    }

    ScenarioParser parser() {
        return new ScenarioParser(plugins);
    }

    JsonProvider json() {
        return json;
    }

    /**
     * Returns the JSON Schema, of draft 2020-12, of the documents that this reader takes, with its plugins' parameters.
     * It checks keys, kinds and the ranges of the fixed keys. The reader also refuses what only a plugin can judge, and
     * values that do not fit together.
     *
     * @since 1.1
     */
    public JsonObject schema() {
        return new ScenarioSchema(json, plugins.plugins(), plugins.defaultCost()).build();
    }

    /** Reads what stands under a scenario's {@code leadTime} key. */
    public LeadTime readLeadTime(String text) {
        return plugins.leadTime(
                new Node("leadTime", NodeParser.parse(json, text).value()));
    }

    /**
     * Reads a file of costs alone, in any encoding that {@link #read(InputStream)} takes. The stream stays open.
     *
     * @throws org.stockline.api.error.InvalidInputException as {@link #readCosts(String)} does
     * @since 1.1
     */
    public List<CostFunction> readCosts(InputStream in) throws IOException {
        return costs(NodeParser.parse(json, in));
    }

    /**
     * Reads what stands under a scenario's {@code cost} key, one cost or an array, with or without an object around it
     * that has only that key.
     *
     * @throws org.stockline.api.error.InvalidInputException if it is wrong, with a path that starts at {@code cost}
     * @since 1.1
     */
    public List<CostFunction> readCosts(String text) {
        return costs(NodeParser.parse(json, text));
    }

    private List<CostFunction> costs(Node root) {
        // A plugin may have a parameter of that name, but then the object names its type.
        boolean wrapped = root.isObject()
                && root.optional("cost").isPresent()
                && root.optional("type").isEmpty();
        return plugins.costs(
                wrapped
                        ? root.withOnly(List.of("cost", "$schema")).required("cost", "{}")
                        : new Node("cost", root.value()));
    }
}
