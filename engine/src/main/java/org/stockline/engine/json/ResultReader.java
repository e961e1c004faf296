package org.stockline.engine.json;

import jakarta.json.spi.JsonProvider;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.Result;

/**
 * Reads results that were written {@linkplain ResultWriter#withScenario() with their scenarios}. Every figure is the
 * stored one, to the last digit, and nothing is optimised or simulated again. The distributions of a result from
 * formulas are computed as they are read. Immutable and thread-safe.
 *
 * @since 1.1
 */
public final class ResultReader {
    private final JsonProvider json;
    private final ResultParser parser;

    private ResultReader(ScenarioReader scenarios) {
        this.json = scenarios.json();
        this.parser = new ResultParser(scenarios.parser());
    }

    /** Returns a reader of results whose scenarios this reader can read. */
    public static ResultReader of(ScenarioReader scenarios) {
        return new ResultReader(scenarios);
    }

    /**
     * Reads one result.
     *
     * @throws InvalidInputException if it is broken, or lacks its scenario
     */
    public Result read(String text) {
        return parser.result(NodeParser.parse(json, text));
    }

    /**
     * Reads one result or an array of them, in any encoding that scenarios may have. The stream stays open.
     *
     * @throws InvalidInputException if one is broken, lacks its scenario, or is the error of a scenario that failed
     */
    public List<Result> readAll(InputStream in) throws IOException {
        Node root = NodeParser.parse(json, in);
        return (root.isArray() ? root.items() : List.of(root))
                .stream().map(parser::result).toList();
    }
}
