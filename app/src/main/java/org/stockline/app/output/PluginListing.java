package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.plugin.Plugin;
import org.stockline.engine.plugin.PluginFailure;
import org.stockline.engine.plugin.Plugins;
import org.stockline.tables.write.Spreadsheets;

/** The plugins, as their providers describe themselves, and those that could not be loaded. */
public record PluginListing(Plugins plugins) {
    public void write(Format format, Writer out) throws IOException {
        switch (format) {
            case TEXT -> {
                writeText("Lead times", plugins.leadTimes(), out);
                writeText("\nCosts", plugins.costs(), out);
                writeText("\nForecasts", plugins.forecasts(), out);
                writeProblems("Not loaded", plugins.failures(), out);
                writeProblems("Warnings", plugins.warnings(), out);
            }
            case JSON ->
                JsonOutput.write(out, json -> {
                    writeJson("leadTimes", plugins.leadTimes(), json.writeStartObject());
                    writeJson("costs", plugins.costs(), json);
                    writeJson("forecasts", plugins.forecasts(), json);
                    writeProblems(json);
                    json.writeEnd();
                });
            case CSV -> {
                CsvWriter csv = CsvOutput.to(out).writeRecord("kind", "id", "description", "parameters", "origin");
                writeCsv("leadTime", plugins.leadTimes(), csv);
                writeCsv("cost", plugins.costs(), csv);
                writeCsv("forecast", plugins.forecasts(), csv);
                writeProblems(csv);
            }
        }
    }

    private static void writeText(String title, List<? extends Plugin<?>> plugins, Writer out) throws IOException {
        out.write(title + "\n");
        for (Plugin<?> plugin : plugins) {
            Provider<?> provider = plugin.provider();
            String heading = provider.id() + ": " + provider.description() + " [" + plugin.origin() + "]";
            out.write("\n  " + TextTable.printable(heading) + "\n");
            TextTable table = new TextTable("ll");
            addRows(provider.parameters(), "", table);
            table.write(out, "    ");
        }
    }

    private static void writeProblems(String title, List<?> problems, Writer out) throws IOException {
        if (!problems.isEmpty()) {
            out.write("\n" + title + "\n");
        }
        for (Object problem : problems) {
            out.write("\n  " + TextTable.printable(problem.toString()) + "\n");
        }
    }

    private void writeProblems(JsonGenerator json) {
        json.writeStartArray("failures");
        for (PluginFailure failure : plugins.failures()) {
            json.writeStartObject();
            failure.id().ifPresent(id -> json.write("id", id));
            json.write("origin", failure.origin())
                    .write("problem", failure.problem())
                    .writeEnd();
        }
        json.writeEnd().writeStartArray("warnings");
        plugins.warnings().forEach(json::write);
        json.writeEnd();
    }

    private void writeProblems(CsvWriter csv) {
        for (PluginFailure failure : plugins.failures()) {
            csv.writeRecord(
                    "failure",
                    Spreadsheets.asText(failure.id().orElse("")),
                    Spreadsheets.asText(failure.problem()),
                    "",
                    Spreadsheets.asText(failure.origin()));
        }
        for (String warning : plugins.warnings()) {
            csv.writeRecord("warning", "", Spreadsheets.asText(warning), "", "");
        }
    }

    private static void addRows(List<Parameter> parameters, String indent, TextTable table) {
        for (Parameter parameter : parameters) {
            table.row(
                    indent + parameter.name(), parameter.description() + (parameter.isRequired() ? "" : " (optional)"));
            addRows(parameter.fields(), indent + "  ", table);
        }
    }

    private static void writeJson(String key, List<? extends Plugin<?>> plugins, JsonGenerator json) {
        json.writeStartArray(key);
        for (Plugin<?> plugin : plugins) {
            Provider<?> provider = plugin.provider();
            json.writeStartObject()
                    .write("id", provider.id())
                    .write("description", provider.description())
                    .write("origin", plugin.origin());
            writeParameters("parameters", provider.parameters(), json);
            json.writeEnd();
        }
        json.writeEnd();
    }

    private static void writeParameters(String key, List<Parameter> parameters, JsonGenerator json) {
        json.writeStartArray(key);
        for (Parameter parameter : parameters) {
            json.writeStartObject()
                    .write("name", parameter.name())
                    .write(
                            "kind",
                            parameter.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                    .write("required", parameter.isRequired())
                    .write("description", parameter.description());
            if (!parameter.fields().isEmpty()) {
                writeParameters("fields", parameter.fields(), json);
            }
            json.writeEnd();
        }
        json.writeEnd();
    }

    private static void writeCsv(String kind, List<? extends Plugin<?>> plugins, CsvWriter csv) {
        for (Plugin<?> plugin : plugins) {
            Provider<?> provider = plugin.provider();
            String names = provider.parameters().stream().map(Parameter::name).collect(Collectors.joining(" "));
            csv.writeRecord(
                    kind,
                    Spreadsheets.asText(provider.id()),
                    Spreadsheets.asText(provider.description()),
                    Spreadsheets.asText(names),
                    Spreadsheets.asText(plugin.origin()));
        }
    }
}
