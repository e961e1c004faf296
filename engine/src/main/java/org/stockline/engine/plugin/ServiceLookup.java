package org.stockline.engine.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.stockline.api.plugin.Provider;

/** One pass of {@link ServiceLoader} over a class loader or a module layer, in which every step may fail. */
record ServiceLookup(
        Class<? extends Provider<?>> service,
        @Nullable ClassLoader loader,
        ModuleLayer layer,
        DiscoveredProviders found) {
    /** A lookup that has thrown need not have advanced, so it could throw for ever. */
    private static final int MOST_FAILURES_IN_A_ROW = 100;

    static void through(ClassLoader loader, DiscoveredProviders found) {
        for (Class<? extends Provider<?>> service : DiscoveredProviders.SERVICES) {
            new ServiceLookup(service, loader, ModuleLayer.boot(), found).drain(ServiceLoader.load(service, loader));
        }
    }

    static void within(ModuleLayer layer, DiscoveredProviders found) {
        for (Class<? extends Provider<?>> service : DiscoveredProviders.SERVICES) {
            new ServiceLookup(service, null, layer, found).drain(ServiceLoader.load(layer, service));
            for (Module module : layer.modules()) {
                // The JDK passes over such a module without a word.
                if (!module.canRead(service.getModule())
                        && !ProviderDeclaration.read(service, module.getDescriptor())
                                .isEmpty()) {
                    found.fail(
                            module.getName(),
                            "It does not read the engine's own org.stockline.api. Run the engine as a module in a"
                                    + " parent of that layer, or add the plugin's folder instead.");
                }
            }
        }
    }

    private <P extends Provider<?>> void drain(ServiceLoader<P> services) {
        Iterator<ServiceLoader.Provider<P>> candidates = services.stream().iterator();
        int failures = 0;
        while (failures < MOST_FAILURES_IN_A_ROW) {
            try {
                if (!candidates.hasNext()) {
                    return;
                }
                admit(candidates.next());
                failures = 0;
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                blame(e);
                failures++;
            }
        }
    }

    private void admit(ServiceLoader.Provider<? extends Provider<?>> candidate) {
        Class<?> type = candidate.type();
        Module module = type.getModule();
        if (found.has(type) || (loader == null && module.getLayer() != layer)) {
            return;
        }
        String origin = Origins.of(type);
        Optional<String> version =
                module.isNamed() ? ApiVersion.compiledInto(module.getDescriptor()) : Optional.empty();
        Optional<String> conflict = version.isPresent() ? ApiVersion.conflict(version.get()) : Optional.empty();
        if (conflict.isPresent()) {
            found.fail(origin, conflict.get());
            return;
        }
        try {
            found.add(candidate.get(), origin, false);
        } catch (ServiceConfigurationError | LinkageError e) {
            found.fail(origin, type.getName(), e);
        }
    }

    /** The JDK does not say whose class it could not load, so the declarations are searched for the one. */
    private void blame(Throwable failure) {
        boolean traced = false;
        for (Module module : layer.modules()) {
            ModuleDescriptor descriptor = module.getDescriptor();
            traced |= blame(
                    ProviderDeclaration.read(service, descriptor), module.getName(), module.getClassLoader(), failure);
        }
        try {
            if (loader != null) {
                for (URL file : Collections.list(loader.getResources(ProviderDeclaration.serviceFile(service)))) {
                    traced |= blame(file, failure);
                }
            }
        } catch (IOException | RuntimeException e) {
            failure.addSuppressed(e);
        }
        if (!traced) {
            found.fail(loader == null ? "a module layer" : "the class path", "A " + service.getSimpleName(), failure);
        }
    }

    private boolean blame(URL file, Throwable failure) throws IOException {
        URLConnection connection = file.openConnection();
        // A cached connection would keep the jar open.
        connection.setUseCaches(false);
        String origin = Origins.of(connection instanceof JarURLConnection jar ? jar.getJarFileURL() : file);
        try (InputStream in = connection.getInputStream()) {
            return blame(ProviderDeclaration.read(service, in), origin, loader, failure);
        }
    }

    private boolean blame(
            List<ProviderDeclaration> declared, String origin, @Nullable ClassLoader from, Throwable failure) {
        boolean traced = false;
        for (ProviderDeclaration declaration : declared) {
            if (explains(declaration.className(), from, failure)) {
                found.fail(origin, declaration.className(), failure);
                traced = true;
            }
        }
        return traced;
    }

    private static boolean explains(String className, @Nullable ClassLoader from, Throwable failure) {
        if (failure instanceof ServiceConfigurationError) {
            return (failure.getMessage() + " ").contains(" " + className + " ");
        }
        try {
            Class.forName(className, false, from);
            return false;
        } catch (ClassNotFoundException | LinkageError | SecurityException again) {
            return again.toString().equals(failure.toString());
        }
    }
}
