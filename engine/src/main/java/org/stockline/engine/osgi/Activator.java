package org.stockline.engine.osgi;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Publishes the engine for as long as its bundle is active. */
public final class Activator implements BundleActivator {
    private @Nullable ProviderTracker providers;

    @Override
    public void start(BundleContext context) throws InvalidSyntaxException {
        providers = new ProviderTracker(context);
        providers.open();
    }

    @Override
    public void stop(BundleContext context) {
        if (providers != null) {
            providers.close();
            providers = null;
        }
    }
}
