package org.stockline.engine.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.LeadTimes;

/** The registry, fed with instances. The integration tests feed it jars. */
class PluginsTest {
    private record Named(String id, String key) implements LeadTimeProvider {
        Named(String id) {
            this(id, "days");
        }

        @Override
        public String description() {
            return "A fixed time";
        }

        @Override
        public List<Parameter> parameters() {
            if (key.isEmpty()) {
                throw new IllegalStateException("no licence");
            }
            return List.of(Parameter.number(key, "the time"));
        }

        @Override
        public LeadTime create(Parameters values) {
            return LeadTimes.fixed(values.number(key));
        }

        @Override
        public List<Parameters> examples() {
            return List.of();
        }
    }

    @Test
    void instancesNeedNoDiscoveryAndAreSortedById() {
        Plugins plugins = Plugins.builder()
                .add(new Named("sea"))
                .add(new Named("air"), "settings")
                .build();
        assertEquals(List.of("air", "sea"), ids(plugins));
        assertEquals("settings", plugins.leadTime("air").origin());
        assertEquals(3, plugins.createLeadTime("sea", Parameters.of("days", 3)).mean());
        assertEquals(List.of(), plugins.costs());
    }

    @Test
    void aProviderSeenTwiceIsOnePlugin() {
        Plugins twice = Plugins.builder()
                .discover()
                .addClassLoader(getClass().getClassLoader())
                .add(new Named("sea"))
                .add(new Named("sea"))
                .build();
        assertEquals(List.of(), twice.failures());
        assertEquals(
                Plugins.discover().leadTimes().size() + 1, twice.leadTimes().size());
    }

    @Test
    void equalsThatClashBothLoseAndARequestNamesBoth() {
        Plugins plugins = Plugins.builder()
                .add(new Named("sea"), "west.jar")
                .add(new Named("sea"), "east.jar")
                .add(new Named("air"))
                .build();
        assertEquals(List.of("air"), ids(plugins));
        assertEquals(
                List.of("east.jar", "west.jar"),
                plugins.failures().stream().map(PluginFailure::origin).toList());
        String message = refusal(plugins, "sea");
        assertTrue(message.contains("east.jar") && message.contains("west.jar"), message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aBuiltInKeepsItsIdInEitherOrder(boolean outsiderFirst) {
        Named outsider = new Named("gamma");
        Plugins.Builder builder = Plugins.builder();
        Plugins plugins = (outsiderFirst
                        ? builder.add(outsider, "rival.jar").discover()
                        : builder.discover().add(outsider, "rival.jar"))
                .build();
        assertSame(
                Plugins.discover().leadTime("gamma").provider().getClass(),
                plugins.leadTime("gamma").provider().getClass());
        assertEquals(1, plugins.failures().size());
        assertEquals("rival.jar", plugins.failures().get(0).origin());
        assertEquals(Optional.of("gamma"), plugins.failures().get(0).id());
    }

    @ParameterizedTest
    @ValueSource(strings = {"phase-type", "per-unit"})
    void aPluginKeepsAnIdThatNoBuiltInHadWhenItWasWritten(String id) {
        Plugins plugins = Plugins.builder().discover().add(new Named(id)).build();
        assertEquals(List.of(), plugins.failures());
        assertEquals(3, plugins.createLeadTime(id, Parameters.of("days", 3)).mean());
    }

    @Test
    void aLeadTimeAndACostMayShareAnId() {
        Plugins plugins =
                Plugins.builder().discover().add(new Named("truckload")).build();
        assertEquals(List.of(), plugins.failures());
        assertInstanceOf(Named.class, plugins.leadTime("truckload").provider());
    }

    @Test
    void aProviderThatCannotDescribeItselfIsKeptAsAFailureWithItsCause() {
        Plugins plugins = Plugins.builder().add(new Named("sea", ""), "sea.jar").build();
        assertEquals(List.of(), ids(plugins));
        assertInstanceOf(
                IllegalStateException.class, plugins.failures().get(0).cause().orElseThrow());
        String message = refusal(plugins, "sea");
        assertTrue(message.contains("not available. sea.jar") && message.contains("no licence"), message);
    }

    @ParameterizedTest
    @CsvSource({"'',days", "Sea,days", "by sea,days", "-sea,days", "sea-,days", "by--sea,days", ",days", "sea,type"})
    void aMalformedIdOrKeyIsAFailure(String id, String key) {
        Plugins plugins = Plugins.builder().add(new Named(id, key)).build();
        assertEquals(List.of(), ids(plugins));
        assertEquals(1, plugins.failures().size());
    }

    @Test
    void anUnknownIdPointsToFailuresThatCouldNotTellTheirs() {
        Plugins plugins =
                Plugins.builder().addFailure("sea.jar", "It is locked.").build();
        assertTrue(refusal(plugins, "sea").endsWith("failed to load. sea.jar: It is locked."));
        assertFalse(refusal(Plugins.none(), "sea").contains("failed"));
    }

    @Test
    void aLookupThatNeverAdvancesEndsInOneFailure() {
        ClassLoader stuck = new ClassLoader(getClass().getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                if (name.endsWith("CostProvider")) {
                    throw new IOException("disk gone");
                }
                return super.getResources(name);
            }
        };
        Plugins plugins = Plugins.builder().addClassLoader(stuck).build();
        assertEquals(ids(Plugins.discover()), ids(plugins));
        assertEquals(1, plugins.failures().size());
        assertTrue(plugins.failures().get(0).problem().contains("disk gone"));
    }

    @Test
    void discoveryIgnoresTheContextClassLoader() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            assertTrue(ids(Plugins.discover()).contains("gamma"));
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Test
    void aMissingFolderIsBadInput() {
        assertThrows(InvalidInputException.class, () -> Plugins.builder().addFolder(Path.of("no such folder")));
    }

    @Test
    void aBuilderServesOneSet() {
        Plugins.Builder builder = Plugins.builder();
        builder.build();
        assertThrows(IllegalStateException.class, () -> builder.add(new Named("sea")));
    }

    @ParameterizedTest
    @CsvSource({"1,true", "1.0,true", "1.0.9-SNAPSHOT,true", "1.99,false", "2.0.0,false", "0.9,false", "new,false"})
    void onlyTheSameMajorVersionUpToThisMinorIsServed(String version, boolean served) {
        assertEquals(served, ApiVersion.conflict(version).isEmpty());
    }

    private static List<String> ids(Plugins plugins) {
        return plugins.leadTimes().stream()
                .map(plugin -> plugin.provider().id())
                .toList();
    }

    private static String refusal(Plugins plugins, String id) {
        return assertThrows(InvalidInputException.class, () -> plugins.leadTime(id))
                .getMessage();
    }
}
