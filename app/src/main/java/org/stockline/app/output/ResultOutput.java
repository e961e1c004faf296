package org.stockline.app.output;

import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;

/**
 * Prints the outcomes of a scenario file in the chosen format.
 *
 * @param array the shape that the file had
 * @param scenarios whether each result in JSON carries its scenario, so that it can be read back
 */
public record ResultOutput(Format format, boolean array, boolean distributions, boolean scenarios) {
    /** Refuses a result whose distributions are too long to print. */
    public void requirePrintable(Result result) {
        if (keepsDistributions()) {
            jsonWriter().requireWritable(result);
        }
    }

    /** Refuses a network with such a result. */
    public void requirePrintable(NetworkResult result) {
        jsonWriter().requireWritable(result);
    }

    /** Returns whether each result's distributions stay in memory until all are printed. */
    public boolean keepsDistributions() {
        return distributions || scenarios;
    }

    /** Returns as much of an outcome as will be printed. */
    public Outcome.Solved printedPart(Outcome.Solved solved) {
        return keepsDistributions()
                ? solved
                : new Outcome.Solved(
                        PrintedResult.withoutDistributions(solved.result()),
                        solved.exact().map(PrintedResult::withoutDistributions));
    }

    /** Prints the outcomes, in order. */
    public void write(List<Outcome> outcomes, Writer out) throws IOException {
        switch (format) {
            case TEXT -> new TextResults(out, distributions).write(outcomes);
            case CSV -> new CsvResults(outcomes, distributions).write(out);
            case JSON -> JsonOutput.write(out, json -> writeJson(outcomes, json));
        }
    }

    private ResultWriter jsonWriter() {
        ResultWriter writer = ResultWriter.create(JsonOutput.PROVIDER);
        writer = scenarios ? writer.withScenario() : writer;
        return distributions ? writer.withDistributions() : writer;
    }

    private void writeJson(List<Outcome> outcomes, JsonGenerator json) {
        ResultWriter writer = jsonWriter();
        if (array) {
            json.writeStartArray();
        }
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.Solved solved) {
                writer.write(solved.result(), json);
            } else if (outcome instanceof Outcome.SolvedNetwork network) {
                writer.write(network.result(), json);
            } else if (outcome instanceof Outcome.Failed failed) {
                writeFailure(failed.name(), failed.error(), json);
            }
        }
        if (array) {
            json.writeEnd();
        }
    }

    static void writeFailure(String name, String error, JsonGenerator json) {
        json.writeStartObject().write("name", name).write("error", error).writeEnd();
    }
}
