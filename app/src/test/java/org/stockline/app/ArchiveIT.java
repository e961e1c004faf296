package org.stockline.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packed archive holds its Javadoc, and the licence of everything that it ships. */
class ArchiveIT {
    private static final Pattern INDEX_LINE = Pattern.compile("(?m)^  (\\S+) +(\\S+) +(\\S+)$");
    private static final Set<String> IN_PAGES = Set.of("echarts", "d3", "tslib", "zrender", "preact");

    /** Words from the body of each licence, which a mere pointer to it lacks. */
    private static final Map<String, String> WORDS = Map.of(
            "Apache-2.0", "Grant of Patent License",
            "MIT", "Permission is hereby granted, free of charge",
            "EPL-2.0", "COMMERCIAL DISTRIBUTION",
            "BSD-2-Clause", "Redistributions in binary form",
            "BSD-3-Clause", "endorse or promote",
            "0BSD", "Permission to use, copy, modify");

    @Test
    void everyLibraryIsListedWithTheTextOfItsLicence() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("archive")))) {
            Path home = list(zip.getPath("/")).get(0);
            Set<String> listed = new TreeSet<>();
            for (var line : INDEX_LINE
                    .matcher(read(home.resolve("licenses/README.txt")))
                    .results()
                    .toList()) {
                String text = read(home.resolve("licenses").resolve(line.group(3)));
                assertTrue(text.replaceAll("\\s+", " ").contains(WORDS.get(line.group(2))), line.group());
                listed.add(line.group(1));
            }
            Set<String> shipped = new TreeSet<>(IN_PAGES);
            for (String folder : List.of("lib", "workbench")) {
                for (Path jar : list(home.resolve(folder))) {
                    shipped.add(jar.getFileName().toString().replaceFirst("-\\d.*", ""));
                }
            }
            shipped.removeIf(name -> name.startsWith("stockline-"));
            assertEquals(shipped, listed, "Bring app/src/main/archive/licenses/README.txt up to date");
            assertFalse(read(home.resolve("licenses/echarts/NOTICE")).isBlank());
            assertFalse(read(home.resolve("licenses/commons-math3/NOTICE.txt")).isBlank());
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.toList();
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    @Test
    void holdsTheJavadocOfWhatIsExportedAndNoMore() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("archive")))) {
            Path javadoc = list(zip.getPath("/")).get(0).resolve("javadoc");
            for (String module : List.of("api", "engine", "plugins.leadtime", "plugins.cost", "kit", "planning")) {
                assertTrue(read(javadoc.resolve("index.html")).contains("org.stockline." + module + "/"), module);
            }
            Path engine = javadoc.resolve("org.stockline.engine/org/stockline/engine");
            assertTrue(read(engine.resolve("Engine.html")).contains("samplePath"));
            assertFalse(Files.exists(engine.resolve("solve")));
        }
    }
}
