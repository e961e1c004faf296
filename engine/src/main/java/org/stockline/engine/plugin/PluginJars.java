package org.stockline.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.guard.PluginFaults;

/**
 * Loads one plugin from its jars. Service files and {@code provides} clauses both count, so a plain jar and a module
 * load alike, wherever the host runs.
 */
final class PluginJars {
    private static final int LARGEST_DESCRIPTOR = 1 << 22;

    /** A class file's major version, which follows its magic number and minor version, is the Java release plus 44. */
    private static final int NEWEST_CLASS_FILE = Runtime.version().feature() + 44;

    private final String origin;
    private final DiscoveredProviders found;
    private final Set<ProviderDeclaration> declared = new LinkedHashSet<>();
    private final List<String> apiVersions = new ArrayList<>();
    private boolean bundlesApi;

    PluginJars(String origin, DiscoveredProviders found) {
        this.origin = origin;
        this.found = found;
    }

    /** Adds the plugin's providers or its failures, and returns whether any provider was loaded. */
    boolean load(List<Path> jars) {
        List<URL> locations = new ArrayList<>();
        for (Path jar : jars) {
            try {
                inspect(jar);
                locations.add(jar.toUri().toURL());
            } catch (IOException | RuntimeException e) {
                found.fail(origin, String.valueOf(jar.getFileName()), e);
                return false;
            }
        }
        Optional<String> obstacle = obstacle();
        if (obstacle.isPresent()) {
            found.fail(origin, obstacle.get());
            return false;
        }
        PluginLoader loader = new PluginLoader(origin, locations.toArray(URL[]::new));
        boolean loaded = false;
        for (ProviderDeclaration declaration : declared) {
            loaded |= instantiate(declaration, loader);
        }
        if (!loaded) {
            loader.release();
            return false;
        }
        found.loaders.add(loader);
        if (bundlesApi) {
            found.warn(
                    origin,
                    "It holds a copy of Stockline's API, which is ignored in favour of the host's."
                            + " Its author should give stockline-api the scope \"provided\".");
        }
        return true;
    }

    private Optional<String> obstacle() {
        if (declared.isEmpty()) {
            return Optional.of(
                    "It declares no LeadTimeProvider, CostProvider or ForecastProvider, in META-INF/services or in a module."
                            + " If it is a plugin's library, put both together in one subfolder.");
        }
        return apiVersions.stream()
                .flatMap(version -> ApiVersion.conflict(version).stream())
                .findFirst();
    }

    private void inspect(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            bundlesApi |= jar.getEntry(Provider.class.getName().replace('.', '/') + ".class") != null;
            Optional<ModuleDescriptor> module = descriptor(jar);
            module.flatMap(ApiVersion::compiledInto).ifPresent(apiVersions::add);
            Manifest manifest = jar.getManifest();
            String stated =
                    manifest == null ? null : manifest.getMainAttributes().getValue(ApiVersion.MANIFEST_HEADER);
            if (stated != null) {
                apiVersions.add(stated.strip());
            }
            for (Class<?> service : DiscoveredProviders.SERVICES) {
                module.ifPresent(descriptor -> declared.addAll(ProviderDeclaration.read(service, descriptor)));
                JarEntry file = jar.getJarEntry(ProviderDeclaration.serviceFile(service));
                if (file != null) {
                    try (InputStream in = jar.getInputStream(file)) {
                        declared.addAll(ProviderDeclaration.read(service, in));
                    }
                }
            }
        }
    }

    private static Optional<ModuleDescriptor> descriptor(JarFile jar) throws IOException {
        JarEntry entry = jar.getJarEntry("module-info.class");
        if (entry == null) {
            return Optional.empty();
        }
        ByteBuffer bytes;
        try (InputStream in = jar.getInputStream(entry)) {
            bytes = ByteBuffer.wrap(in.readNBytes(LARGEST_DESCRIPTOR));
        }
        // From a newer compiler. The classes may still load, and they explain themselves if they do not.
        boolean newer = bytes.limit() >= 8 && bytes.getInt(0) == 0xCAFEBABE && bytes.getChar(6) > NEWEST_CLASS_FILE;
        return newer ? Optional.empty() : Optional.of(ModuleDescriptor.read(bytes));
    }

    private boolean instantiate(ProviderDeclaration declaration, PluginLoader loader) {
        // A plugin's libraries may look for their own services while it starts.
        Thread thread = Thread.currentThread();
        ClassLoader context = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            Object instance = newInstance(Class.forName(declaration.className(), true, loader));
            if (declaration.service().isInstance(instance)) {
                return found.add((Provider<?>) instance, origin, true);
            }
            found.fail(
                    origin,
                    declaration.className() + " is declared as a "
                            + declaration.service().getSimpleName()
                            + " but is none. " + PluginFaults.CORRECT_OR_REPORT);
        } catch (Throwable e) {
            // A static initialiser's Error arrives unwrapped, and may be of any kind.
            found.fail(origin, declaration.className(), e);
        } finally {
            thread.setContextClassLoader(context);
        }
        return false;
    }

    /** As on the module path, a static {@code provider()} method comes before the constructor. */
    private static Object newInstance(Class<?> type) throws ReflectiveOperationException {
        for (Method method : type.getMethods()) {
            if (method.getName().equals("provider")
                    && method.getParameterCount() == 0
                    && Modifier.isStatic(method.getModifiers())) {
                return method.invoke(null);
            }
        }
        return type.getConstructor().newInstance();
    }
}
