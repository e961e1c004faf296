package org.stockline.app;

import jakarta.json.spi.JsonProvider;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.stockline.app.command.Terminal;

/** The process's entry point. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    @SuppressWarnings("SystemConsoleNull") // Its replacement needs Java 22; at worst a progress bar shows in a log.
    public static void main(String[] args) {
        // The JSON library sets up Java's logging, which another core can do while picocli reads the command.
        new Thread(JsonProvider::provider).start();
        // System.out would swallow a full disk or a closed pipe.
        Terminal terminal = Terminal.of(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.console() != null);
        System.exit(Launcher.run(terminal, args));
    }
}
