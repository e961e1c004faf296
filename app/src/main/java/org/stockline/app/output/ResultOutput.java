package org.stockline.app.output;

import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.result.Result;

/** Prints the outcomes of a scenario file in the chosen format; {@code array} is the shape that the file had. */
public record ResultOutput(Format format, boolean array, boolean distributions) {
    /** Refuses a result whose distributions are too long to print. */
    public void requirePrintable(Result result) {
        if (distributions) {
            jsonWriter().requireWritable(result);
        }
    }

    /** Returns as much of an outcome as will be printed. */
    public Outcome.Solved printedPart(Outcome.Solved solved) {
        return distributions
                ? solved
                : new Outcome.Solved(Summary.of(solved.result()), solved.exact().map(Summary::of));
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
            } else if (outcome instanceof Outcome.Failed failed) {
                json.writeStartObject()
                        .write("name", failed.name())
                        .write("error", failed.error())
                        .writeEnd();
            }
        }
        if (array) {
            json.writeEnd();
        }
    }
}
