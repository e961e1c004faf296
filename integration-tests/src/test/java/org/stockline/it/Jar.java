package org.stockline.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.stockline.api.plugin.LeadTimeProvider;

/** A jar made inside a test, whole or broken on purpose. Each method returns a changed copy. */
record Jar(Map<String, byte[]> entries) {
    static final Jar EMPTY = new Jar(Map.of());

    /** Compiles a source folder against the packaged jars: as a module if it is one. */
    static Jar compile(Path sources, Path... more) {
        try {
            Path classes = Files.createTempDirectory(Path.of("target"), "classes");
            String path = Files.exists(sources.resolve("module-info.java")) ? "--module-path" : "--class-path";
            List<String> args = new ArrayList<>(List.of(
                    "--release", "17", "-encoding", "UTF-8", "-proc:none", "-d", classes + "", path, Built.path(more)));
            Built.files(sources).forEach(file -> args.add(file.toString()));
            StringWriter messages = new StringWriter();
            PrintWriter out = new PrintWriter(messages);
            int status = ToolProvider.findFirst("javac").orElseThrow().run(out, out, args.toArray(String[]::new));
            assertEquals(0, status, messages::toString);
            return EMPTY.withFiles(classes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Jar withFiles(Path folder) {
        Jar jar = this;
        for (Path file : Built.files(folder)) {
            try {
                jar = jar.with(folder.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return jar;
    }

    Jar with(String name, byte[] content) {
        Map<String, byte[]> changed = new TreeMap<>(entries);
        changed.put(name, content);
        return new Jar(changed);
    }

    Jar withManifest(String... headers) {
        // A manifest's lines are short, and go on after a space.
        String text = Stream.concat(Stream.of("Manifest-Version: 1.0"), Stream.of(headers))
                .map(header -> header.replaceAll("(.{70})(?=.)", "$1\n ") + "\n")
                .collect(Collectors.joining());
        return with("META-INF/MANIFEST.MF", text.getBytes(UTF_8));
    }

    Jar declaring(String... leadTimeProviders) {
        return declaring(LeadTimeProvider.class, leadTimeProviders);
    }

    Jar declaring(Class<?> service, String... providers) {
        return with(
                "META-INF/services/" + service.getName(),
                String.join("\n", providers).getBytes(UTF_8));
    }

    /** Keeps the entries whose names match. */
    Jar only(String pattern) {
        Map<String, byte[]> kept = new TreeMap<>(entries);
        kept.keySet().removeIf(name -> !name.matches(pattern));
        return new Jar(kept);
    }

    Jar without(String pattern) {
        return only("(?!" + pattern + ").*");
    }

    Path write(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }
}
