package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockline.engine.json.ResultWriter;
import org.stockline.tables.write.Spreadsheets;

/** Prints one short answer for each scenario of a file, or why it has none. */
public abstract class AnswerOutput<T> {
    /** A scenario's answer, or else its error. */
    public record Entry<T>(String name, Optional<T> answer, String error) {}

    /** Prints the answers, in order; {@code array} is the shape that the file had. */
    public final void write(List<Entry<T>> entries, boolean array, Format format, Writer out) throws IOException {
        switch (format) {
            case TEXT -> writeText(entries, out);
            case CSV -> writeCsv(entries, CsvOutput.to(out));
            case JSON -> JsonOutput.write(out, json -> writeJson(entries, array, json));
        }
    }

    /** Prints a file's only answer, without its name and notes. */
    abstract void writeInFull(T answer, Writer out) throws IOException;

    /** Returns the headers of the table of several answers: figures, and last a few words. */
    abstract List<String> headers();

    abstract List<String> cells(T answer);

    abstract List<String> csvHeaders();

    abstract List<String> csvCells(T answer);

    abstract List<String> notes(T answer);

    abstract void writeJson(String name, T answer, ResultWriter writer, JsonGenerator json);

    private void writeText(List<Entry<T>> entries, Writer out) throws IOException {
        StringBuilder notes = new StringBuilder();
        if (entries.size() == 1 && entries.get(0).answer().isPresent()) {
            Entry<T> only = entries.get(0);
            out.write(only.name().isEmpty() ? "" : TextTable.printable(only.name()) + "\n");
            writeInFull(only.answer().get(), out);
            notes(only.answer().get()).forEach(note -> notes.append("Note: " + note + "\n"));
        } else {
            int figures = headers().size() - 1;
            TextTable table = new TextTable("l" + "r".repeat(figures) + "l").row(line("Scenario", headers()));
            for (int i = 0; i < entries.size(); i++) {
                String label = TextTable.printable(Outcome.label(entries.get(i).name(), i));
                Optional<T> answer = entries.get(i).answer();
                table.row(
                        answer.isPresent()
                                ? line(label, cells(answer.get()))
                                : line(label, Collections.nCopies(figures, ""), "failed"));
                answer.map(this::notes).orElse(List.of()).forEach(note -> notes.append(label + ": " + note + "\n"));
            }
            table.write(out, "");
        }
        out.write(notes.isEmpty() ? "" : "\n" + notes);
    }

    private void writeCsv(List<Entry<T>> entries, CsvWriter csv) {
        csv.writeRecord(line("name", csvHeaders(), "notes", "error"));
        for (Entry<T> entry : entries) {
            csv.writeRecord(line(
                    Spreadsheets.asText(entry.name()),
                    entry.answer()
                            .map(this::csvCells)
                            .orElse(Collections.nCopies(csvHeaders().size(), "")),
                    String.join(" ", entry.answer().map(this::notes).orElse(List.of())),
                    Spreadsheets.asText(entry.error())));
        }
    }

    private static String[] line(String first, List<String> middle, String... last) {
        return Stream.of(List.of(first), middle, List.of(last))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    private void writeJson(List<Entry<T>> entries, boolean array, JsonGenerator json) {
        ResultWriter writer = ResultWriter.create(JsonOutput.PROVIDER);
        if (array) {
            json.writeStartArray();
        }
        for (Entry<T> entry : entries) {
            entry.answer()
                    .ifPresentOrElse(
                            answer -> writeJson(entry.name(), answer, writer, json),
                            () -> ResultOutput.writeFailure(entry.name(), entry.error(), json));
        }
        if (array) {
            json.writeEnd();
        }
    }
}
