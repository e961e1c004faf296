package org.stockline.app.report.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonNumber;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.app.report.Run;

/** Runs a command with {@code --report}, and holds the page against the same run's JSON. */
abstract class BrowserCase {
    /** It would end a script, open a comment and an element, and fill in a label's template, if it were let. */
    static final String AWKWARD_NAME = "</script><!--<b>&amp; {b} é";

    static final int PHONE = 360;

    private static final Pattern FIGURE = Pattern.compile("-?\\d+(\\.\\d+)?(e-\\d+)?");

    static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    Path page() {
        return folder.resolve("report.html");
    }

    /** Runs the command, opens its report, and returns its JSON. */
    JsonValue show(int status, String input, Object... args) {
        Run run = Run.of(
                input,
                Stream.concat(Arrays.stream(args), Stream.of("--format", "json", "--report", page()))
                        .toArray());
        assertEquals(status, run.status(), run.err());
        browser.open(page());
        return run.json();
    }

    static double number(JsonValue json, String pointer) {
        return ((JsonNumber) json.asJsonObject().getValue(pointer)).doubleValue();
    }

    /** Checks that the text's first figure is the value, rounded at its last digit. A percentage is a share. */
    static void assertShows(double value, String text) {
        String plain = text.replace(",", "").replace('−', '-');
        Matcher figure = FIGURE.matcher(plain);
        assertTrue(figure.find(), text);
        BigDecimal shown = new BigDecimal(figure.group()).movePointLeft(plain.startsWith("%", figure.end()) ? 2 : 0);
        assertEquals(value, shown.doubleValue(), 0.500001 * shown.ulp().doubleValue(), text);
    }
}
