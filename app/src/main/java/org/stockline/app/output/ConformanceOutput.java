package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import jakarta.json.stream.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.stockline.kit.Finding;
import org.stockline.kit.Finding.Verdict;
import org.stockline.kit.Report;
import org.stockline.kit.Rule;
import org.stockline.tables.write.Spreadsheets;

/** What the conformance rules found. */
public record ConformanceOutput(Report report) {
    public void write(Format format, Writer out) throws IOException {
        switch (format) {
            case TEXT -> writeText(out);
            case JSON -> JsonOutput.write(out, this::writeJson);
            case CSV -> writeCsv(CsvOutput.to(out));
        }
    }

    private void writeText(Writer out) throws IOException {
        Map<String, List<Finding>> byPlugin = report.findings().stream()
                .collect(Collectors.groupingBy(Finding::plugin, LinkedHashMap::new, Collectors.toList()));
        TextTable table = new TextTable("llll").row("Plugin", "Passed", "Skipped", "Failed");
        byPlugin.forEach((plugin, findings) -> table.row(
                plugin,
                rules(findings, Verdict.PASSED),
                rules(findings, Verdict.SKIPPED),
                rules(findings, Verdict.FAILED)));
        table.write(out, "");
        for (Finding failure : report.findings(Verdict.FAILED)) {
            out.write("\n" + TextTable.printable(failure.plugin()) + " fails " + failure.rule() + ": "
                    + failure.rule().statement() + ".\n  " + TextTable.printable(failure.detail()) + "\n");
        }
        for (Finding skipped : report.findings(Verdict.SKIPPED)) {
            // The other rules of a forecast build on F1.
            if (skipped.rule() == Rule.F1) {
                out.write("\n" + TextTable.printable(skipped.plugin()) + " was not checked.\n  "
                        + TextTable.printable(skipped.detail()) + "\n");
            }
        }
        out.write("\nRules passed: " + count(Verdict.PASSED) + ". Failed: " + count(Verdict.FAILED) + ". Skipped: "
                + count(Verdict.SKIPPED)
                + " (not offered, too slow, or after a failure; --format csv gives each reason).\n");
    }

    private static String rules(List<Finding> findings, Verdict verdict) {
        return findings.stream()
                .filter(finding -> finding.verdict() == verdict)
                .map(finding -> finding.rule().name())
                .collect(Collectors.joining(" "));
    }

    private void writeJson(JsonGenerator json) {
        json.writeStartObject();
        for (Verdict verdict : Verdict.values()) {
            json.write(word(verdict), count(verdict));
        }
        json.writeStartArray("findings");
        for (Finding finding : report.findings()) {
            json.writeStartObject()
                    .write("plugin", finding.plugin())
                    .write("rule", finding.rule().name())
                    .write("statement", finding.rule().statement())
                    .write("verdict", word(finding.verdict()))
                    .write("detail", finding.detail())
                    .writeEnd();
        }
        json.writeEnd().writeEnd();
    }

    private void writeCsv(CsvWriter csv) {
        csv.writeRecord("plugin", "rule", "statement", "verdict", "detail");
        for (Finding finding : report.findings()) {
            csv.writeRecord(
                    Spreadsheets.asText(finding.plugin()),
                    finding.rule().name(),
                    finding.rule().statement(),
                    word(finding.verdict()),
                    Spreadsheets.asText(finding.detail()));
        }
    }

    private int count(Verdict verdict) {
        return report.findings(verdict).size();
    }

    private static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
