package org.stockline.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** The packaged jars as bundles in Apache Felix. */
class FelixIT {
    private static final String ENGINE = "org.stockline.engine.Engine";
    private static final String PAPER = """
            {"demand": {"rate": 20}, "service": {"rate": 50}, "leadTime": {"type": "erlang", "shape": 5, "rate": 2},
             "cost": {"holding": 1, "ordering": 200, "lostSale": 50, "waiting": 25}}""";

    @TempDir
    Path work;

    private final List<Object> activations = new CopyOnWriteArrayList<>();

    private Framework felix;
    private BundleContext context;
    private ClassLoader testLoader;

    @BeforeEach
    void startFelix() throws BundleException {
        felix = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        work.resolve("cache").toString(),
                        "felix.service.urlhandlers",
                        "false"));
        felix.start();
        context = felix.getBundleContext();
        // The test's own class path has every jar, and must not rescue a lookup that fails in the framework.
        testLoader = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(ClassLoader.getPlatformClassLoader());
    }

    @AfterEach
    void stopFelix() throws Exception {
        Thread.currentThread().setContextClassLoader(testLoader);
        felix.stop();
        felix.waitForStop(60_000);
    }

    @Test
    void aPluginComesAndGoesWhileTheFrameworkRuns() throws Exception {
        start(Built.files(Path.of("target/mediator")));
        start(Built.LIBRARIES);
        UnaryOperator<String> solver = startSolver();
        assertTrue(solver.apply(PAPER).contains("\"reorderPoint\":80,\"orderQuantity\":106"));
        assertEquals(List.of(), plugins(engine(), "failures"));
        assertEquals(17, plugins(engine(), "leadTimes").size());
        assertEquals(5, plugins(engine(), "costs").size());
        List<Reference> references = Reference.logLogistic();
        assertUnknown(solver, references.get(0));

        Bundle plugin = start(List.of(pluginBundle())).get(0);
        references.forEach(reference -> reference.assertMatches(solver.apply(reference.scenario())));
        Object engineWithPlugin = engine();

        plugin.uninstall();
        assertUnknown(solver, references.get(0));
        assertTrue(solver.apply(PAPER).contains("\"reorderPoint\":80"));
        assertEquals(1, context.getAllServiceReferences(ENGINE, null).length);
        assertEquals(18, plugins(engineWithPlugin, "leadTimes").size(), "An engine is a snapshot");
    }

    @Test
    void aForecastComesAndGoesToo() throws Exception {
        start(Built.files(Path.of("target/mediator")));
        start(Built.LIBRARIES);
        Path jar = Built.MOVING_AVERAGE
                .withManifest(
                        "Bundle-ManifestVersion: 2",
                        "Bundle-SymbolicName: moving-average",
                        "Import-Package: org.stockline.api.forecast,org.stockline.api.plugin",
                        "Require-Capability: osgi.extender;filter:=\"(osgi.extender=osgi.serviceloader.registrar)\"",
                        "Provide-Capability: osgi.serviceloader;osgi.serviceloader=org.stockline.api.plugin.ForecastProvider")
                .write(work.resolve("forecast.jar"));
        Bundle plugin = start(List.of(jar)).get(0);
        String offered = "(stockline.forecasts=moving-average)";
        await(() -> context.getAllServiceReferences(ENGINE, offered) != null);
        plugin.uninstall();
        await(() -> context.getAllServiceReferences(ENGINE, offered) == null);
        assertEquals(List.of(), plugins(engine(), "forecasts"));
    }

    @Test
    void withoutAMediatorTheEngineStartsAndSaysWhyItHasNoPlugins() throws Exception {
        List<Bundle> bundles = start(Built.LIBRARIES);
        await(() -> context.getAllServiceReferences(ENGINE, null) != null);
        assertEquals(List.of(), plugins(engine(), "leadTimes"));
        assertTrue(plugins(engine(), "failures").get(0).toString().contains("No service-loader mediator"));

        start(Built.files(Path.of("target/mediator")));
        await(() -> plugins(engine(), "failures").isEmpty());
        assertFalse(plugins(engine(), "leadTimes").isEmpty());

        for (Bundle bundle : bundles) {
            if (bundle.getSymbolicName().equals("org.stockline.engine")) {
                bundle.stop();
            }
        }
        assertNull(context.getAllServiceReferences(ENGINE, null));
    }

    @Test
    void aComponentIsActivatedOnceWithAllBuiltInsAndOnceMoreForEachChange() throws Exception {
        startComponent(null);
        start(Built.LIBRARIES);
        await(() -> !activations.isEmpty());
        assertEquals(List.of(17 + 5), activations);

        Bundle plugin = start(List.of(pluginBundle())).get(0);
        plugin.stop();
        await(() -> activations.size() >= 3);
        stopFelix();
        assertEquals(List.of(17 + 5, 18 + 5, 17 + 5), activations);
    }

    @Test
    void aLaunchWithEverythingInstalledActivatesItOnce() throws Exception {
        startComponent(null);
        start(Built.LIBRARIES);
        start(List.of(pluginBundle()));
        felix.stop();
        felix.waitForStop(60_000);

        felix.init();
        context = felix.getBundleContext();
        activations.clear();
        registerLog();
        felix.start();
        await(() -> !activations.isEmpty());
        stopFelix();
        assertEquals(List.of(18 + 5), activations);
    }

    @Test
    void aComponentCanWaitForThePluginThatItNeeds() throws Exception {
        startComponent("(&amp;(stockline.leadTimes=log-logistic)(stockline.costs=standard))");
        start(Built.LIBRARIES);
        assertEquals(List.of(), activations);
        start(List.of(pluginBundle()));
        await(() -> !activations.isEmpty());
        assertEquals(List.of(18 + 5), activations);
    }

    /** Starts a component that references the engine; each activation adds the number of its plugins to the list. */
    private void startComponent(String target) throws Exception {
        start(Built.files(Path.of("target/scr")));
        start(Built.files(Path.of("target/mediator")));
        registerLog();
        String description = """
                <component xmlns="http://www.osgi.org/xmlns/scr/v1.4.0" name="site" immediate="true" init="2">
                  <implementation xmlns="" class="com.example.component.Site"/>
                  <reference xmlns="" name="engine" interface="org.stockline.engine.Engine" parameter="0" %s/>
                  <reference xmlns="" name="log" interface="java.util.function.Consumer" parameter="1"/>
                </component>""".formatted(target == null ? "" : "target=\"" + target + "\"");
        Path jar = Jar.compile(Built.PROGRAMS.resolve("component"))
                .with("OSGI-INF/site.xml", description.getBytes(StandardCharsets.UTF_8))
                .withManifest(
                        "Bundle-ManifestVersion: 2",
                        "Bundle-SymbolicName: com.example.component",
                        "Service-Component: OSGI-INF/site.xml",
                        "DynamicImport-Package: org.stockline.*")
                .write(work.resolve("component.jar"));
        start(List.of(jar));
    }

    private void registerLog() {
        context.registerService(Consumer.class, (Consumer<Object>) activations::add, null);
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (int waited = 0; !condition.call(); waited += 20) {
            assertTrue(waited < 60_000, "Nothing happened");
            Thread.sleep(20);
        }
    }

    private List<Bundle> start(List<Path> jars) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(context.installBundle(jar.toUri().toString()));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        return bundles;
    }

    /** The example's own jar if one is named, as after its build; otherwise its classes under the same headers. */
    private Path pluginBundle() throws IOException {
        String built = System.getProperty("example.plugin");
        return built != null
                ? Path.of(built)
                : Built.LOG_LOGISTIC
                        .withManifest(
                                "Bundle-ManifestVersion: 2",
                                "Bundle-SymbolicName: log-logistic-plugin",
                                "Import-Package: org.stockline.api.error,org.stockline.api.leadtime,"
                                        + "org.stockline.api.plugin",
                                "Require-Capability: osgi.extender;"
                                        + "filter:=\"(osgi.extender=osgi.serviceloader.registrar)\"",
                                "Provide-Capability: osgi.serviceloader;"
                                        + "osgi.serviceloader=org.stockline.api.plugin.LeadTimeProvider")
                        .write(work.resolve("plugin.jar"));
    }

    @SuppressWarnings("unchecked")
    private UnaryOperator<String> startSolver() throws IOException, BundleException, URISyntaxException {
        Path osgi = Path.of(
                Bundle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        start(List.of(Jar.compile(Built.PROGRAMS.resolve("bundle"), osgi)
                .withManifest(
                        "Bundle-ManifestVersion: 2",
                        "Bundle-SymbolicName: com.example.bundle",
                        "Bundle-Activator: com.example.bundle.Solver",
                        "Import-Package: org.osgi.framework,org.osgi.util.tracker,org.stockline.engine,"
                                + "org.stockline.engine.json,org.stockline.engine.plugin,"
                                + "org.stockline.engine.result,org.stockline.engine.scenario,org.stockline.api")
                .write(work.resolve("solver.jar"))));
        return context.getService(context.getServiceReference(UnaryOperator.class));
    }

    /** The framework's classes are not the test's, hence reflection. */
    private Object engine() throws Exception {
        ServiceReference<?> reference = context.getAllServiceReferences(ENGINE, null)[0];
        return context.getService(reference);
    }

    private static List<?> plugins(Object engine, String list) throws ReflectiveOperationException {
        Object plugins = engine.getClass().getMethod("plugins").invoke(engine);
        return (List<?>) plugins.getClass().getMethod(list).invoke(plugins);
    }

    private static void assertUnknown(UnaryOperator<String> solver, Reference reference) {
        String message = assertThrows(RuntimeException.class, () -> solver.apply(reference.scenario()))
                .getMessage();
        assertTrue(message.contains("\"log-logistic\" but no lead time has that name"), message);
    }
}
