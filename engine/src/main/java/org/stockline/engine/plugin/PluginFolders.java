package org.stockline.engine.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stockline.api.error.InvalidInputException;

/** Finds the plugins in folders: each jar is one, and so is each subfolder with jars. */
final class PluginFolders {
    /** Enough for {@code plugin/lib/group/library.jar}, and little enough to survive being pointed at a home folder. */
    private static final int MAX_DEPTH = 3;

    private final DiscoveredProviders found;
    private final List<List<Path>> seen = new ArrayList<>();

    PluginFolders(DiscoveredProviders found) {
        this.found = found;
    }

    void read(Path folder) {
        if (!Files.exists(folder)) {
            throw new InvalidInputException(
                    "", "The plugins folder " + folder + " does not exist. Check its name, or create it.");
        }
        if (!Files.isDirectory(folder)) {
            load(folder, List.of(folder));
            return;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                readEntry(entry);
            }
        } catch (IOException | UncheckedIOException e) {
            found.fail(folder.toString(), "The folder", unwrap(e));
        }
    }

    private void readEntry(Path entry) {
        if (isHidden(entry)) {
            return;
        }
        try (Stream<Path> files = Files.walk(entry, MAX_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> jars = files.filter(PluginFolders::isCode).sorted().toList();
            if (!jars.isEmpty()) {
                load(entry, jars);
            }
        } catch (IOException | UncheckedIOException e) {
            found.fail(entry.toString(), "It", unwrap(e));
        }
    }

    private static Throwable unwrap(Exception e) {
        return e instanceof UncheckedIOException wrapper && wrapper.getCause() != null ? wrapper.getCause() : e;
    }

    /** Such as the {@code ._name.jar} that macOS leaves on foreign disks. */
    private static boolean isHidden(Path file) {
        return String.valueOf(file.getFileName()).startsWith(".");
    }

    private static boolean isCode(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar")
                && !name.endsWith("-sources.jar")
                && !name.endsWith("-javadoc.jar")
                && !isHidden(file)
                && !Files.isDirectory(file);
    }

    private void load(Path plugin, List<Path> jars) {
        if (seen.stream().noneMatch(known -> haveSameBytes(known, jars))) {
            if (new PluginJars(plugin.toString(), found).load(jars)) {
                seen.add(jars);
            }
        }
    }

    /** A second copy of a plugin is the same plugin; only another build of it is a clash. */
    private static boolean haveSameBytes(List<Path> some, List<Path> others) {
        try {
            boolean same = some.size() == others.size();
            for (int i = 0; same && i < some.size(); i++) {
                same = Files.mismatch(some.get(i), others.get(i)) == -1;
            }
            return same;
        } catch (IOException e) {
            // Loading it will report why it cannot be read.
            return false;
        }
    }
}
