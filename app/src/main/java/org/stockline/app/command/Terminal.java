package org.stockline.app.command;

import java.io.BufferedWriter;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * The standard streams, in UTF-8 whatever the locale.
 *
 * @param out for results alone; a failed write throws
 * @param err for everything else
 * @param interactive whether a person is watching, and so wants progress bars
 */
public record Terminal(InputStream in, Writer out, PrintWriter err, boolean interactive) {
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
                interactive);
    }

    /** Prints one message to standard error. */
    public void complain(String message) {
        err.println("stockline: " + message);
    }
}
