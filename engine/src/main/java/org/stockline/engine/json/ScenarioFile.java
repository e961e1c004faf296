package org.stockline.engine.json;

import java.util.List;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;

/** The scenarios and networks of one JSON document. Each is built when asked for, so a bad one costs only itself. */
public final class ScenarioFile {
    private static final int MAX_SCENARIOS = 25_000;

    private final ScenarioParser parser;
    private final boolean array;
    private final List<Node> entries;

    ScenarioFile(ScenarioParser parser, Node root) {
        this.parser = parser;
        this.array = root.isArray();
        this.entries = array ? root.items() : List.of(root);
        if (entries.isEmpty()) {
            throw new InvalidInputException("", "The array is empty, but must hold at least one scenario.");
        }
        Limits.require("The number of scenarios", entries.size(), MAX_SCENARIOS, "Split the file.");
    }

    /** Returns whether the document is an array, and not a single scenario. */
    public boolean isArray() {
        return array;
    }

    /** Returns the number of scenarios, which is at least 1. */
    public int size() {
        return entries.size();
    }

    /** Returns a scenario's name even if the rest of it is wrong, or an empty string if it has none. */
    public String name(int index) {
        Node entry = entries.get(index);
        return entry.isObject() && entry.optional("name").map(Node::value).orElse("") instanceof String name
                ? name
                : "";
    }

    /**
     * Builds a scenario.
     *
     * @throws InvalidInputException if it is wrong or a network, with a path that starts inside it
     */
    public Scenario scenario(int index) {
        return parser.scenario(new Node("", entries.get(index).value()));
    }

    /**
     * Returns whether an entry has a {@code warehouse} or {@code sites}, and so is for {@link #network}.
     *
     * @since 1.2
     */
    public boolean isNetwork(int index) {
        return NetworkParser.isNetwork(entries.get(index));
    }

    /**
     * Builds a network.
     *
     * @throws InvalidInputException if it is wrong, with a path that starts inside it, such as {@code sites[3].leadTime}
     * @since 1.2
     */
    public Network network(int index) {
        return new NetworkParser(parser).network(new Node("", entries.get(index).value()));
    }
}
