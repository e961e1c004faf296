package org.stockline.app.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.tables.write.OutputFiles;
import picocli.CommandLine.Option;

/** The flag {@code --report}. It names no class of the reports, so a run without it loads none. */
final class ReportOption {
    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a report with charts: one page that works offline.")
    @Nullable
    Path file;

    /** Starts the file, so that a bad name is refused before the work; returns null if no report is asked for. */
    @Nullable
    OutputStream addTo(OutputFiles files) throws IOException {
        if (file == null) {
            return null;
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        // A slip in the order of the arguments must not put a page in the place of somebody's data.
        if (!name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new InvalidInputException(
                    "--report", "is " + file + " but must end in .html, as in --report report.html.");
        }
        return files.add(file);
    }
}
