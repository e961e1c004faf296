package org.stockline.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.plugin.PluginFailure;
import org.stockline.engine.plugin.Plugins;
import org.stockline.kit.Conformance;
import org.stockline.kit.Finding;
import org.stockline.kit.Report;

/** Real jars, sound and broken, in folders and on class paths. */
class DiscoveryIT {
    private static final String LOG_LOGISTIC_CLASS = "com/example/loglogistic/LogLogistic.class";

    @TempDir
    Path folder;

    static Stream<Arguments> brokenJars() {
        String plain = "awkward/Providers$Plain.class";
        byte[] future = BrokenPlugins.ALL.entries().get(plain).clone();
        future[7] = (byte) 200;
        return Stream.of(
                arguments(BrokenPlugins.jar("Throwing"), "threw java.lang.IllegalStateException: no licence"),
                arguments(BrokenPlugins.jar("FailingInitialiser"), "threw java.lang.NumberFormatException"),
                arguments(BrokenPlugins.jar("ErrorInInitialiser"), "threw java.lang.Error: no device"),
                arguments(BrokenPlugins.jar("WithoutConstructor"), "public constructor without arguments"),
                arguments(BrokenPlugins.jar("WithLibrary"), "needs the class awkward.Library"),
                arguments(BrokenPlugins.jar("Plain").without(".*Base"), "needs the class awkward.Providers$Base"),
                arguments(BrokenPlugins.jar("Plain").without(".*Plain"), "but that class is missing"),
                arguments(BrokenPlugins.jar("Plain").with(plain, future), "compiled for a newer Java"),
                arguments(BrokenPlugins.jar("Plain").with(plain, new byte[40]), "is corrupt"),
                arguments(BrokenPlugins.jar("Stranger"), "Providers$Stranger is declared"),
                arguments(withoutAMethodOfTheApi(), "built for another version of Stockline"),
                arguments(BrokenPlugins.jar("Usurper"), "claims the lead time \"gamma\""));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("brokenJars")
    void inAFolderABrokenJarCostsOnlyItself(Jar broken, String cause) throws IOException {
        Path jar = broken.write(folder.resolve("broken.jar"));
        Built.LOG_LOGISTIC.write(folder.resolve("sound.jar"));
        try (Plugins plugins = load()) {
            assertOnlyFailure(plugins, jar, cause);
        }
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("brokenJars")
    void onAClassPathABrokenJarCostsOnlyItself(Jar broken, String cause) throws IOException {
        Path jar = broken.write(folder.resolve("broken.jar"));
        URL[] path = {url(jar), url(Built.LOG_LOGISTIC.write(folder.resolve("sound.jar")))};
        try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
            assertOnlyFailure(Plugins.builder().addClassLoader(loader).build(), jar, cause);
        }
    }

    @Test
    void aTruncatedJarIsCorrupt() throws IOException {
        byte[] whole = Files.readAllBytes(Built.LOG_LOGISTIC.write(folder.resolve("sound.jar")));
        Path torn = Files.write(folder.resolve("torn.jar"), Arrays.copyOf(whole, whole.length / 2));
        try (Plugins plugins = load()) {
            assertOnlyFailure(plugins, torn, "torn.jar is corrupt");
            String message = assertThrows(InvalidInputException.class, () -> plugins.leadTime("torn"))
                    .getMessage();
            assertTrue(message.contains("failed to load. " + torn), message);
        }
    }

    @Test
    void aPluginForALaterApiIsRefusedAtLoadByItsManifestOrItsModule() throws IOException {
        String module = new String(Built.LOG_LOGISTIC.entries().get("module-info.class"), ISO_8859_1);
        byte[] later =
                module.replace(Built.VERSION, "9" + Built.VERSION.substring(1)).getBytes(ISO_8859_1);
        Built.LOG_LOGISTIC.with("module-info.class", later).write(folder.resolve("a.jar"));
        BrokenPlugins.jar("Plain").withManifest("Stockline-Api-Version: 9.0").write(folder.resolve("b.jar"));
        try (Plugins plugins = load()) {
            String current = Built.VERSION.substring(0, Built.VERSION.lastIndexOf('.'));
            assertEquals(2, plugins.failures().size());
            for (PluginFailure failure : plugins.failures()) {
                assertTrue(failure.problem().startsWith("It was built for Stockline 9."), failure::toString);
                assertTrue(failure.problem().contains("this is " + current + ". "), failure::toString);
            }
        }
    }

    @Test
    void aBundledCopyOfTheApiIsIgnoredAndReported() throws IOException {
        try (FileSystem api = FileSystems.newFileSystem(Built.library("stockline-api"))) {
            Jar copy = Jar.EMPTY.withFiles(api.getPath("/")).only("org/.*");
            Jar fat = Built.LOG_LOGISTIC;
            for (String name : copy.entries().keySet()) {
                fat = fat.with(name, copy.entries().get(name));
            }
            fat.write(folder.resolve("fat.jar"));
        }
        try (Plugins plugins = load()) {
            assertLogLogisticWorks(plugins);
            assertEquals(List.of(), plugins.failures());
            assertTrue(plugins.warnings().get(0).contains("fat.jar: It holds a copy of Stockline's API"));
        }
    }

    @Test
    void eachSubfolderHasItsOwnVersionOfALibrary() throws IOException {
        String name = "awkward/Library.class";
        String library = new String(BrokenPlugins.ALL.entries().get(name), ISO_8859_1);
        for (String version : List.of("version-1", "version-2")) {
            BrokenPlugins.jar("WithLibrary").write(folder.resolve(version + "/plugin.jar"));
            Jar.EMPTY
                    .with(name, library.replace("version-1", version).getBytes(ISO_8859_1))
                    .write(folder.resolve(version + "/lib/library.jar"));
        }
        try (Plugins plugins = load()) {
            assertEquals(List.of(), plugins.failures());
            assertEquals(
                    folder.resolve("version-1") + "",
                    plugins.leadTime("version-1").origin());
            assertEquals(
                    folder.resolve("version-2") + "",
                    plugins.leadTime("version-2").origin());
        }
    }

    @Test
    void aLooseLibraryIsReportedButOtherFilesAreNot() throws IOException {
        Path library = BrokenPlugins.ALL.only(".*/Library.class").write(folder.resolve("library.jar"));
        Built.LOG_LOGISTIC.write(folder.resolve("Sound.JAR"));
        for (String other : List.of("README.txt", "._sound.jar", "sound-sources.jar")) {
            Files.writeString(folder.resolve(other), "no plugin");
        }
        Files.createDirectory(folder.resolve("classes"));
        try (Plugins plugins = load()) {
            assertOnlyFailure(plugins, library, "put both together in one subfolder");
        }
    }

    @Test
    void eitherFormOfDeclarationIsEnough() throws IOException {
        for (Jar jar : List.of(Built.LOG_LOGISTIC.without("META-INF"), Built.LOG_LOGISTIC.without("module-info"))) {
            try (Plugins plugins = Plugins.builder()
                    .addFolder(jar.write(folder.resolve("one.jar")))
                    .build()) {
                assertLogLogisticWorks(plugins);
            }
        }
    }

    @Test
    void aStaticProviderMethodAndAServiceFileSavedOnWindowsWork() throws IOException {
        BrokenPlugins.ALL
                .declaring("\uFEFF# Ours\r", "  awkward.Providers$Factory  # the only one\r", "\r")
                .write(folder.resolve("factory.jar"));
        try (Plugins plugins = load()) {
            assertEquals(List.of(), plugins.failures());
            assertEquals("plain", plugins.leadTime("plain").provider().id());
        }
    }

    @Test
    void aCopyIsOnePluginButAnotherBuildIsAClash() throws IOException {
        Path first = Built.LOG_LOGISTIC.write(folder.resolve("v1.jar"));
        Files.copy(first, folder.resolve("v1 (copy).jar"));
        try (Plugins plugins =
                Plugins.builder().addFolder(folder).addFolder(folder).build()) {
            assertEquals(List.of(), plugins.failures());
            assertLogLogisticWorks(plugins);
        }
        Built.LOG_LOGISTIC.withManifest("Implementation-Version: 2").write(folder.resolve("v2.jar"));
        try (Plugins plugins = load()) {
            String message = assertThrows(InvalidInputException.class, () -> plugins.leadTime("log-logistic"))
                    .getMessage();
            assertTrue(message.contains("v1 (copy).jar") && message.contains("v2.jar"), message);
        }
    }

    @Test
    void aCopyOfTheBuiltInsInAFolderTakesNothingDown() throws IOException {
        Files.copy(Built.library("stockline-plugins-cost"), folder.resolve("costs.jar"));
        try (Plugins plugins = load()) {
            assertEquals(5, plugins.costs().size());
            assertFalse(plugins.cost("standard").origin().startsWith(folder.toString()));
            assertEquals(5, plugins.failures().size());
        }
    }

    @Test
    void closingReleasesTheJarsAndNothingKeepsTheLoaderAlive() throws Exception {
        Built.LOG_LOGISTIC.write(folder.resolve("sound.jar"));
        WeakReference<ClassLoader> loader = useAndClose();
        for (int i = 0; i < 100 && loader.get() != null; i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertNull(loader.get());
    }

    private WeakReference<ClassLoader> useAndClose() {
        Plugins plugins = load();
        assertLogLogisticWorks(plugins);
        ClassLoader loader =
                plugins.leadTime("log-logistic").provider().getClass().getClassLoader();
        assertNotNull(loader.getResource(LOG_LOGISTIC_CLASS));
        plugins.close();
        assertNull(loader.getResource(LOG_LOGISTIC_CLASS));
        return new WeakReference<>(loader);
    }

    @Test
    void aLayerGivesItsOwnProvidersAndNotItsParents() throws Exception {
        // This JVM has the engine on its class path, so a modular host is set up in a layer.
        ModuleLayer host = layer(ModuleLayer.boot(), "org.stockline.engine", Built.LIBRARIES);
        Path plugin = Built.LOG_LOGISTIC.write(
                Files.createTempDirectory(Path.of("target"), "layer").resolve("a.jar"));
        ModuleLayer child = layer(host, "com.example.loglogistic", List.of(plugin));

        Class<?> type = host.findLoader("org.stockline.engine").loadClass(Plugins.class.getName());
        Object builder = type.getMethod("builder").invoke(null);
        builder.getClass().getMethod("addLayer", ModuleLayer.class).invoke(builder, child);
        Object plugins = builder.getClass().getMethod("build").invoke(builder);
        List<?> leadTimes = (List<?>) type.getMethod("leadTimes").invoke(plugins);
        assertEquals(1, leadTimes.size());
        assertEquals("log-logistic (com.example.loglogistic)", leadTimes.get(0).toString());

        // To the engine on the class path that layer's API is a stranger, which must not pass in silence.
        assertFalse(Plugins.builder().addLayer(child).build().failures().isEmpty());
    }

    @Test
    void aForecastIsFoundInAFolderAndInAModuleAndKeepsTheRules() throws Exception {
        Built.MOVING_AVERAGE.write(folder.resolve("forecast.jar"));
        try (Plugins plugins = load()) {
            Report report = Conformance.check(plugins, "moving-average"::equals);
            assertEquals(7, report.findings(Finding.Verdict.PASSED).size(), report::toString);
        }
        Path module = Built.MOVING_AVERAGE
                .without("META-INF/services/.*")
                .write(Files.createTempDirectory(Path.of("target"), "layer").resolve("a.jar"));
        List<Path> jars =
                Stream.concat(Built.LIBRARIES.stream(), Stream.of(module)).toList();
        Class<?> type = layer(ModuleLayer.boot(), "org.stockline.engine", jars)
                .findLoader("org.stockline.engine")
                .loadClass(Plugins.class.getName());
        Object found =
                type.getMethod("forecasts").invoke(type.getMethod("discover").invoke(null));
        assertEquals("[moving-average (com.example.forecast)]", found.toString());
    }

    private static ModuleLayer layer(ModuleLayer parent, String root, List<Path> jars) {
        Configuration modules = parent.configuration()
                .resolveAndBind(ModuleFinder.of(jars.toArray(Path[]::new)), ModuleFinder.of(), Set.of(root));
        return parent.defineModulesWithOneLoader(modules, ClassLoader.getPlatformClassLoader());
    }

    /** As if the interface had gained {@code parameters()} after the plugin was compiled. */
    private static Jar withoutAMethodOfTheApi() {
        String name = "awkward/Providers$Base.class";
        String base = new String(BrokenPlugins.ALL.entries().get(name), ISO_8859_1);
        return BrokenPlugins.jar("Plain")
                .with(name, base.replace("parameters", "parameterz").getBytes(ISO_8859_1));
    }

    private Plugins load() {
        return Plugins.builder().discover().addFolder(folder).build();
    }

    private static URL url(Path jar) throws IOException {
        return jar.toUri().toURL();
    }

    private static void assertOnlyFailure(Plugins plugins, Path origin, String cause) {
        assertEquals(1, plugins.failures().size(), plugins.failures()::toString);
        PluginFailure failure = plugins.failures().get(0);
        assertEquals(origin.toString(), failure.origin());
        assertTrue(failure.problem().contains(cause), failure::toString);
        assertLogLogisticWorks(plugins);
        assertEquals(
                2,
                plugins.createLeadTime("gamma", Parameters.of("shape", 4).with("rate", 2))
                        .mean());
    }

    private static void assertLogLogisticWorks(Plugins plugins) {
        Parameters median3 = Parameters.of("shape", 2).with("scale", 3);
        assertEquals(0.5, plugins.createLeadTime("log-logistic", median3).survival(3));
    }
}
