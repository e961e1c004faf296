package org.stockline.app.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** What {@code --report} does to files and to the rest of a run. */
@Isolated
class ReportFlagTest {
    private static final String SCENARIO = """
            {"name": "</script><i>", "demand": {"rate": 2000}, "leadTime": {"type": "exponential", "mean": 0.1},
             "cost": {"holding": 1, "ordering": 200, "lostSale": 50}}""";

    @TempDir
    Path folder;

    @Test
    void leavesTheOutputAsItIs() {
        assertEquals(
                Run.of(SCENARIO, "optimize", "-"),
                Run.of(SCENARIO, "optimize", "-", "--report", folder.resolve("report.html")));
    }

    @Test
    void writesTheSameBytesInEveryLocale() throws IOException {
        String plain = page(SCENARIO);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertEquals(plain, page(SCENARIO));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void keepsNamesOutOfTheMarkup() throws IOException {
        String page = page("[" + SCENARIO + "," + SCENARIO + "]");
        assertFalse(page.contains("</script><i>"));
        assertTrue(page.contains("&lt;/script&gt;&lt;i&gt;"));
        assertTrue(page.contains("\\u003c/script>\\u003ci>"));
    }

    @Test
    void aChartBeyondTheEnginesLimitsCostsOnlyItself() throws IOException {
        Path report = folder.resolve("report.html");
        String vast =
                SCENARIO.replace("\"cost\"", "\"policy\": {\"reorderPoint\": 9e11, \"orderQuantity\": 1e12}, \"cost\"");
        assertEquals(0, Run.of(vast, "evaluate", "-", "--report", report).status());
        String page = Files.readString(report);
        assertTrue(page.contains("No stretch of time was simulated") && page.contains("data-chart=\"sensitivity\""));
    }

    @Test
    void refusesANameThatTheCommandWritesItself() {
        Path both = folder.resolve("both.html");
        Run run = Run.of("", "fit", "../examples/catalogue/orders.csv", "-o", both, "--report", both);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("two outputs"), run.err());
    }

    @Test
    void refusesToReplaceAFileThatIsNoPage() throws IOException {
        Path data = Files.writeString(folder.resolve("other.json"), SCENARIO);
        Run run = Run.of(SCENARIO, "optimize", "-", "--report", data);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("must end in .html"), run.err());
        assertEquals(SCENARIO, Files.readString(data));
    }

    @Test
    void refusesToReplaceItsInput() throws IOException {
        Path data = Files.writeString(folder.resolve("scenario.html"), SCENARIO);
        assertEquals(2, Run.of("", "optimize", data, "--report", data).status());
        assertEquals(SCENARIO, Files.readString(data));
    }

    @Test
    void keepsTheOldReportWhenTheScenarioIsBad() throws IOException {
        Path report = Files.writeString(folder.resolve("report.html"), "old");
        assertEquals(2, Run.of("{}", "optimize", "-", "--report", report).status());
        assertEquals("old", Files.readString(report));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(report), files.toList());
        }
    }

    private String page(String scenarios) throws IOException {
        Path report = folder.resolve("report.html");
        assertEquals(0, Run.of(scenarios, "optimize", "-", "--report", report).status());
        return Files.readString(report);
    }
}
