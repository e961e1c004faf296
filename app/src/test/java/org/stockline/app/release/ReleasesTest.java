package org.stockline.app.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonArray;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.app.report.Run;
import org.stockline.engine.json.ResultReader;
import org.stockline.engine.json.ResultWriter;
import org.stockline.engine.json.ScenarioReader;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Result;

/** Holds today's launcher to what each release read, stored and printed. */
class ReleasesTest {
    @TempDir
    Path folder;

    static Stream<Arguments> calls() {
        return linesOfAll("calls.txt");
    }

    static Stream<Arguments> flags() {
        return linesOfAll("flags.txt");
    }

    private static Stream<Arguments> linesOfAll(String file) {
        return Stream.of(Release.values())
                .flatMap(release -> release.lines(file).stream().map(line -> Arguments.of(release, line)));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aCallGivesWhatItGave(Release release, String call) throws Exception {
        List<String> words = List.of(call.split(" ", -1));
        String[] holds = words.get(0).split(":", -1);
        Run run = Run.of(
                "", words.stream().skip(2).map(word -> argument(release, word)).toArray());
        assertEquals(holds.length > 1 ? Integer.parseInt(holds[1]) : 0, run.status(), run.err());
        if (holds[0].equals("status")) {
            return;
        }
        Comparison comparison = new Comparison(holds[0].equals("figures"), release.mayChange);
        comparison.assertKept(words.get(1), Files.readString(release.output(words.get(1))), run.out());
        for (String word : words) {
            if (word.startsWith("@")) {
                assertFileKept(release, word.substring(1), comparison);
            }
        }
    }

    private Object argument(Release release, String word) {
        if (word.startsWith("@")) {
            return folder.resolve(word.substring(1));
        }
        return word.startsWith("in/") || word.startsWith("out/") ? release.folder.resolve(word) : word;
    }

    private void assertFileKept(Release release, String name, Comparison comparison) throws Exception {
        Path now = folder.resolve(name);
        if (name.endsWith(".html")) {
            assertTrue(Files.readString(now).contains("</html>"), name);
        } else if (name.endsWith(".xlsx")) {
            Map<String, List<List<String>>> before = Sheets.read(release.output(name));
            Map<String, List<List<String>>> after = Sheets.read(now);
            assertTrue(after.keySet().containsAll(before.keySet()), after.keySet()::toString);
            // The other sheets are laid out for people.
            for (String sheet : List.of("Plan", "Order list")) {
                comparison.assertTableKept(name + ", " + sheet, before.get(sheet), after.get(sheet));
            }
        } else {
            comparison.assertKept(name, Files.readString(release.output(name)), Files.readString(now));
        }
    }

    @ParameterizedTest
    @MethodSource("flags")
    void aCommandKeepsItsFlags(Release release, String line) {
        String[] parts = line.split(": ", 2);
        String help =
                Run.of("", (Object[]) (parts[0] + " --help").split(" ", -1)).out();
        for (String flag : parts[1].split(" ", -1)) {
            // Only where the help lists it, since a description or an example may still name a flag that is gone.
            Pattern listed = Pattern.compile("(?m)^ {2,6}(-\\w, )?" + flag + "[\\s,=\\[]");
            assertTrue(listed.matcher(help).find(), flag + " of " + release);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"optima", "evaluation", "approximation", "simulation"})
    void storedResultsOpenWhole(String kind) throws IOException {
        Path file = Release.V1_1.output("stored-" + kind + ".json");
        JsonValue root = Comparison.json(Files.readString(file));
        List<JsonValue> stored = root instanceof JsonArray array ? array : List.of(root);
        try (Plugins plugins = Plugins.discover();
                InputStream in = Files.newInputStream(file)) {
            List<Result> results = ResultReader.of(ScenarioReader.of(plugins)).readAll(in);
            assertEquals(stored.size(), results.size());
            for (int i = 0; i < stored.size(); i++) {
                ResultWriter writer = ResultWriter.create().withScenario();
                if (stored.get(i).asJsonObject().containsKey("stockDistribution")) {
                    writer = writer.withDistributions();
                }
                new Comparison(true, Pattern.compile("(?!)"))
                        .assertKept(file.toString(), stored.get(i).toString(), writer.toJson(results.get(i)));
            }
        }
    }

    @Test
    void aPlanOfTheFirstReleaseCanBePlannedAgain() throws IOException {
        Path again = folder.resolve("again.csv");
        Path stored = Release.V1_0.output("items-plan.csv");
        String terms = "--one-order --set unit_cost=5 --set holding_rate=20% --set order_cost=40"
                + " --set target_fill_rate=95% --column current_min=min --column current_max=max";
        Run.of(
                "",
                Stream.concat(Stream.of("plan", stored, "-o", again), Stream.of(terms.split(" ", -1)))
                        .toArray());
        assertEquals(column(stored, "sku"), column(again, "sku"));
        assertEquals(column(stored, "demand_per_day"), column(again, "demand_per_day"));
    }

    private static List<String> column(Path file, String name) throws IOException {
        List<List<String>> rows = Comparison.rows(file.toString(), Files.readString(file));
        int index = rows.get(0).indexOf(name);
        return rows.stream().map(row -> row.get(index)).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false|a.json|{\"a\": 1}|{\"b\": 1}",
                "false|a.json|{\"a\": 1}|{\"a\": \"1\"}",
                "false|a.json|{\"a\": [{\"b\": 1}, {\"c\": 1}]}|{\"a\": [{\"b\": 1}, {\"b\": 1}]}",
                "false|a.json|{\"notes\": []}|{\"notes\": {}}",
                "true|a.json|{\"a\": [1]}|{\"a\": [1.00001]}",
                "false|a.csv|a,b;1,2|a,c,b;1,3,2",
                "false|a.csv|a,b;1,2|a,b",
                "true|a.tsv|a\tb;1\t2|a\tb;1\t2.00001"
            })
    void theComparisonSeesABreak(boolean figures, String file, String then, String now) {
        Comparison comparison = new Comparison(figures, Release.V1_1.mayChange);
        String before = then.replace(';', '\n');
        comparison.assertKept(file, before, before);
        assertThrows(AssertionError.class, () -> comparison.assertKept(file, before, now.replace(';', '\n')));
    }
}
