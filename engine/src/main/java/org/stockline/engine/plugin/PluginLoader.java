package org.stockline.engine.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;
import org.stockline.api.plugin.Provider;

/**
 * The class loader of one plugin from a folder. The plugin sees the JDK, the host's API, its own jars, and then the
 * rest of Stockline. It never sees the host's libraries or another plugin, on the class path or the module path.
 */
final class PluginLoader extends URLClassLoader {
    static final String API_PACKAGES = "org.stockline.api.";

    static {
        registerAsParallelCapable();
    }

    PluginLoader(String name, URL[] jars) {
        super(name, jars, getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith(API_PACKAGES)) {
            return Class.forName(name, false, Provider.class.getClassLoader());
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> known = findLoadedClass(name);
            if (known == null) {
                known = fromJdk(name);
            }
            return known != null ? known : fromJarsOrStockline(name);
        }
    }

    private @Nullable Class<?> fromJdk(String name) {
        try {
            // The platform loader also serves the module path, which is the host's own business.
            Class<?> type = getPlatformClassLoader().loadClass(name);
            ClassLoader owner = type.getClassLoader();
            return owner == null || owner == getPlatformClassLoader() || name.startsWith("jdk.") ? type : null;
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    private Class<?> fromJarsOrStockline(String name) throws ClassNotFoundException {
        try {
            return findClass(name);
        } catch (ClassNotFoundException e) {
            if (name.startsWith("org.stockline.")) {
                return Class.forName(name, false, PluginLoader.class.getClassLoader());
            }
            throw e;
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL own = findResource(name);
        return own != null ? own : super.getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return findResources(name);
    }

    /** Closes the jars. */
    void release() {
        try {
            close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
