package org.stockline.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The manual's embedding programs in JVMs of their own, which have the packaged jars and no OSGi. */
class HostsIT {
    private static final Jar EMBEDDER = Jar.compile(Built.PROGRAMS.resolve("embedder"));

    enum Host {
        CLASS_PATH,
        MODULE_PATH
    }

    @TempDir
    Path work;

    @ParameterizedTest
    @EnumSource
    void fiveTypedLinesGiveThePapersOptimum(Host host) throws Exception {
        List<String> out = run(host, List.of(), "Typed");
        assertTrue(out.get(0).startsWith("r = 80, Q = 106 costs 138.1"), out::toString);
    }

    @ParameterizedTest
    @EnumSource
    void theReferenceSetPassesThroughAJarInAFolderBesideBrokenOnes(Host host) throws Exception {
        Built.LOG_LOGISTIC.write(work.resolve("my plugins/log-logistic.jar"));
        Files.writeString(work.resolve("my plugins/torn.jar"), "half a download");
        // The engine has Commons Math, but a plugin must bring its own.
        BrokenPlugins.jar("Borrower").write(work.resolve("my plugins/borrower.jar"));

        assertReferenceSetPasses(host, List.of(), work.resolve("my plugins"));
        List<String> failures = Files.readAllLines(work.resolve("err"));
        assertEquals(2, failures.size(), failures::toString);
        assertTrue(failures.get(0).contains("needs the class org.apache.commons.math3"), failures::toString);
    }

    @ParameterizedTest
    @EnumSource
    void thePluginIsAlsoDiscoveredBesideTheEngine(Host host) throws Exception {
        Path plugin = Built.LOG_LOGISTIC.write(work.resolve("log-logistic.jar"));
        assertReferenceSetPasses(host, List.of(plugin), Files.createDirectory(work.resolve("empty")));
        assertEquals("", Files.readString(work.resolve("err")));
    }

    private void assertReferenceSetPasses(Host host, List<Path> jars, Path folder) throws Exception {
        List<Reference> references = Reference.logLogistic();
        Path scenarios = Files.writeString(
                work.resolve("scenarios.json"),
                references.stream().map(Reference::scenario).collect(Collectors.joining(",", "[", "]")));
        List<String> results = run(host, jars, "FromFiles", folder.toString(), scenarios.toString());
        assertEquals(4, results.size());
        for (int i = 0; i < results.size(); i++) {
            references.get(i).assertMatches(results.get(i));
        }
    }

    private List<String> run(Host host, List<Path> more, String program, String... args)
            throws IOException, InterruptedException {
        List<Path> jars = new ArrayList<>(more);
        jars.add(EMBEDDER.write(work.resolve("embedder.jar")));
        String path = Built.path(jars.toArray(Path[]::new));
        String main = "com.example.embedder." + program;
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(
                host == Host.CLASS_PATH
                        ? List.of("--class-path", path, main)
                        : List.of("--module-path", path, "--module", "com.example.embedder/" + main));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(work.resolve("out").toFile())
                .redirectError(work.resolve("err").toFile());
        // Each of these makes the JVM greet on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), "The program hangs");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), Files.readString(work.resolve("err")));
        return Files.readAllLines(work.resolve("out"));
    }
}
