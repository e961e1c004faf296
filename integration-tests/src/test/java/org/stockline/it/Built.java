package org.stockline.it;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockline.api.plugin.ForecastProvider;

/** What the build has packaged, and the programs that the manual shows. */
final class Built {
    static final Path ROOT = Path.of("..");
    static final Path PROGRAMS = Path.of("src/programs");
    static final String VERSION = System.getProperty("stockline.version");

    /** The engine, the built-in plugins and all that they depend on. */
    static final List<Path> LIBRARIES = files(Path.of("target/lib"));

    /** The example plugin, as its own build packs it, less the OSGi headers. */
    static final Jar LOG_LOGISTIC = Jar.compile(ROOT.resolve("examples/log-logistic-plugin/src/main/java"))
            .withFiles(ROOT.resolve("examples/log-logistic-plugin/src/main/resources"));

    private Built() {}

    static final Jar MOVING_AVERAGE = Jar.compile(PROGRAMS.resolve("forecast"))
            .declaring(ForecastProvider.class, "com.example.forecast.MovingAverage");

    static Path library(String artifact) {
        return Path.of("target/lib", artifact + "-" + VERSION + ".jar");
    }

    /** Returns the libraries and these jars as a class path or module path. */
    static String path(Path... more) {
        return Stream.concat(Stream.of(more), LIBRARIES.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    static List<Path> files(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
