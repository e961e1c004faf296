package org.stockline.tables.source;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * Files that even Ctrl-C removes. Unlike {@code deleteOnExit}, this forgets a file once it is gone, so that a server
 * that reads tables for months holds nothing for them.
 */
public final class TemporaryFiles {
    private static final Set<Path> LEFT = new HashSet<>();
    private static final Thread ON_EXIT =
            new Thread(null, TemporaryFiles::deleteAll, "stockline-temporary-files", 0, false);

    private static boolean exiting;

    /** Work on files. */
    public interface Work {
        void run() throws IOException;
    }

    private TemporaryFiles() {}

    /** Returns a new, private file. */
    public static Path create() throws IOException {
        try {
            return watch(Files.createTempFile("stockline-", ".tmp"));
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    static IOException unwritable(IOException cause) {
        return new IOException(
                "the temporary folder " + System.getProperty("java.io.tmpdir")
                        + " is missing, full or read-only. Name another with Java's option -Djava.io.tmpdir=FOLDER",
                cause);
    }

    /** Removes a file when Java exits, unless it has been passed to {@link #delete} by then. */
    public static synchronized Path watch(Path path) {
        if (LEFT.add(path) && LEFT.size() == 1) {
            changeHook(() -> Runtime.getRuntime().addShutdownHook(ON_EXIT));
        }
        return path;
    }

    /** Removes a file, if it is still there. */
    public static void delete(Path path) throws IOException {
        Files.deleteIfExists(path);
        synchronized (TemporaryFiles.class) {
            if (LEFT.remove(path) && LEFT.isEmpty()) {
                changeHook(() -> Runtime.getRuntime().removeShutdownHook(ON_EXIT));
            }
        }
    }

    /** Does brief work on watched files, which an exit waits for; or refuses it, if they have been removed. */
    public static synchronized void delayingExit(Work work) throws IOException {
        if (exiting) {
            throw new InterruptedIOException("Java is exiting");
        }
        work.run();
    }

    private static void changeHook(Runnable change) {
        try {
            change.run();
        } catch (IllegalStateException tooLate) {
            // Hooks are fixed once Java is exiting.
        }
    }

    private static synchronized void deleteAll() {
        exiting = true;
        for (Path path : LEFT) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException | IllegalStateException unreachable) {
                // Nobody is left to tell.
            }
        }
    }
}
