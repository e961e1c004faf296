package org.stockline.app.report;

import jakarta.json.Json;
import jakarta.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.stockline.app.Launcher;
import org.stockline.app.command.Terminal;

/** One call of the launcher, and what it printed. */
public record Run(int status, String out, String err) {
    /** Runs a command line with {@code input} on standard input. */
    public static Run of(String input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                Terminal.of(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err, false);
        int status =
                Launcher.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public JsonValue json() {
        return Json.createReader(new StringReader(out)).readValue();
    }
}
