package org.stockline.app.command;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Setting;
import org.stockline.engine.Engine;

/**
 * The standard streams, in UTF-8 whatever the locale.
 *
 * @param out for results alone; a failed write throws
 * @param err for everything else
 * @param interactive whether a person is watching, and so wants progress bars
 * @param caller what the workbench brings to a command that it runs; null on a command line
 */
public record Terminal(
        InputStream in,
        Writer out,
        PrintWriter err,
        boolean interactive,
        @Nullable Caller caller) {
    /** The engine with its plugins, the inputs by name, and how messages name a setting. */
    record Caller(Engine engine, Function<String, InputStream> files, Function<Setting, String> wording) {}

    /** What messages call it. */
    static final String STANDARD_INPUT = "standard input";

    /** Returns whether an argument is {@code -}, and so names no file. */
    static boolean isStandardStream(Path argument) {
        return argument.toString().equals("-");
    }

    public static Terminal of(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
        return new Terminal(
                in,
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true),
                interactive,
                null);
    }

    /** Returns what messages call an input. */
    static String name(Path input) {
        return isStandardStream(input) ? STANDARD_INPUT : input.toString();
    }

    /** Returns the bytes of an input that is not to be looked for on the disk, or null. */
    @Nullable
    InputStream stream(Path input) {
        if (caller != null) {
            return caller.files().apply(input.toString());
        }
        return isStandardStream(input) ? in : null;
    }

    Function<Setting, String> wording() {
        return caller == null ? Flags::of : caller.wording();
    }

    /** Prints one message to standard error. */
    public void complain(String message) {
        err.println("stockline: " + message);
    }
}
