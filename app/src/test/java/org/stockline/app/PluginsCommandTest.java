package org.stockline.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.app.command.Terminal;

@Isolated
class PluginsCommandTest {
    /** Takes any rent, even NaN. */
    public static final class Careless implements CostProvider {
        @Override
        public String id() {
            return "rent";
        }

        @Override
        public String description() {
            return "=1+1\u001b[2J";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.number("amount", "per time"));
        }

        @Override
        public CostFunction create(Parameters values) {
            return state -> Map.of("rent", values.number("amount"));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(Parameters.of("amount", 5));
        }
    }

    private record Answer(int status, String out, String err) {
        JsonObject json() {
            return Json.createReader(new StringReader(out)).readObject();
        }
    }

    @TempDir
    Path careless;

    @TempDir
    Path corrupt;

    @BeforeEach
    void fillFolders() throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(careless.resolve("rent.jar")))) {
            jar.putNextEntry(new ZipEntry("META-INF/services/" + CostProvider.class.getName()));
            jar.write(Careless.class.getName().getBytes(UTF_8));
        }
        Files.writeString(corrupt.resolve("torn.jar"), "half a download");
    }

    @Test
    void severalFoldersAreListedWithOriginsAndFailures() {
        Answer answer = run("plugins", "--plugins", careless + "", "--plugins", corrupt + "", "--format", "json");
        assertEquals(0, answer.status());
        assertTrue(answer.json().getJsonArray("costs").getValuesAs(JsonObject.class).stream()
                .anyMatch(cost -> cost.getString("origin").endsWith("rent.jar")));
        JsonObject failure = answer.json().getJsonArray("failures").getJsonObject(0);
        assertEquals(corrupt.resolve("torn.jar").toString(), failure.getString("origin"));
        assertTrue(failure.getString("problem").startsWith("torn.jar is corrupt"));
    }

    @Test
    void aPluginsTextStaysText() {
        assertTrue(run("plugins", "--plugins", careless + "").out().contains("rent: =1+1 [2J"));
        assertTrue(run("plugins", "--plugins", careless + "", "--format", "csv")
                .out()
                .contains("'=1+1"));
    }

    @Test
    void aBrokenPluginIsAWarningThatLeavesTheResultAlone() {
        Answer answer = run("optimize", "../examples/paper.json", "--plugins", corrupt + "");
        assertEquals(0, answer.status());
        assertEquals(run("optimize", "../examples/paper.json").out(), answer.out());
        assertTrue(answer.err().startsWith("stockline: warning: a plugin was not loaded. " + corrupt), answer.err());
    }

    @Test
    void theArchivesFolderIsReadWithoutAFlag() {
        System.setProperty("stockline.plugins", careless.toString());
        try {
            assertTrue(run("plugins").out().contains("rent.jar"));
        } finally {
            System.clearProperty("stockline.plugins");
        }
    }

    @Test
    void aMissingFolderIsABadCall() {
        Answer answer = run("plugins", "--plugins", "no such folder");
        assertEquals(2, answer.status());
        assertTrue(answer.err().contains("no such folder does not exist"), answer.err());
    }

    @Test
    void checkPassesABuiltInAndSaysWhatItSkipped() {
        Answer answer = run("plugins", "check", "fixed");
        assertEquals(0, answer.status());
        assertTrue(
                answer.out().matches("(?s).*\nfixed +P1 P2 P3 P4 P5 L1 L2 L3 L4 L5 L7 +L6 L8 L9 L10\n.*"),
                answer.out());
    }

    @Test
    void checkFailsOnTheRuleThatIsBrokenWhereverTheFlagsStand() {
        Answer answer = run("plugins", "--plugins", careless + "", "check", "rent");
        assertEquals(3, answer.status());
        assertTrue(answer.out().contains("rent fails P3") && answer.out().contains("amount = NaN"), answer.out());
        Answer json = run("plugins", "--format", "json", "check", "rent", "--plugins", careless + "");
        assertEquals(1, json.json().getInt("failed"));
    }

    @Test
    void checkFailsOnAPluginThatDoesNotLoad() {
        Answer answer = run("plugins", "check", "fixed", "--plugins", corrupt + "", "--format", "csv");
        assertEquals(3, answer.status());
        assertTrue(answer.out().contains("torn.jar,P1,"), answer.out());
    }

    @Test
    void checkRefusesAnUnknownId() {
        Answer answer = run("plugins", "check", "gama");
        assertEquals(2, answer.status());
        assertTrue(answer.err().contains("Did you mean gamma?"), answer.err());
    }

    private static Answer run(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Launcher.run(Terminal.of(InputStream.nullInputStream(), out, err, false), args);
        return new Answer(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
