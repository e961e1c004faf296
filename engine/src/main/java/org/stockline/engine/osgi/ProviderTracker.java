package org.stockline.engine.osgi;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.plugin.Plugins;

/**
 * Tracks the providers in the service registry, and has an engine published once their changes have settled, since
 * each new engine restarts the components that use it.
 *
 * <p>Changes have settled at once when there are both lead times and costs, and every installed bundle has registered
 * all the providers that it declares, or has taken them all away. Otherwise they have after a quiet period.
 */
final class ProviderTracker
        implements ServiceTrackerCustomizer<Provider<?>, ProviderTracker.Offer>, SynchronousBundleListener {
    private static final String PROVIDERS = "(|(objectClass=" + LeadTimeProvider.class.getName() + ")(objectClass="
            + CostProvider.class.getName() + ")(objectClass=" + ForecastProvider.class.getName() + "))";

    private static final long QUIET_MILLIS = 250;

    /** The quiet period while a declared provider is missing: its bundle may be slow to start, or never started. */
    private static final long PATIENCE_MILLIS = 2000;

    /** A registered provider, or null if its bundle could not make one. */
    record Offer(@Nullable Provider<?> provider, Bundle bundle) {
        String origin() {
            return bundle.getSymbolicName() + " " + bundle.getVersion();
        }
    }

    private final BundleContext context;
    private final Bundle framework;
    private final EnginePublisher publisher;
    private final ServiceTracker<Provider<?>, Offer> tracker;
    private final Map<ServiceReference<?>, Offer> offers = new ConcurrentHashMap<>();

    /** The ids of the bundles that have withdrawn a provider, and so are not waited for once they have none. */
    private final Set<Long> leaving = ConcurrentHashMap.newKeySet();

    /** Its thread ends when nothing is scheduled. */
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "stockline-engine-publisher");
        thread.setDaemon(true);
        return thread;
    });

    private volatile boolean open;

    /** The publication that waits for quiet, if one does. Guarded by this object, which is never held over a listener. */
    private @Nullable Future<?> waiting;

    ProviderTracker(BundleContext context) throws InvalidSyntaxException {
        this.context = context;
        this.framework = context.getBundle(Constants.SYSTEM_BUNDLE_ID);
        this.publisher = new EnginePublisher(context, this::snapshot);
        this.tracker = new ServiceTracker<>(context, context.createFilter(PROVIDERS), this);
        timer.setKeepAliveTime(1, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        timer.setRemoveOnCancelPolicy(true);
    }

    void open() {
        context.addBundleListener(this);
        tracker.open();
        open = true;
        changed(true);
    }

    void close() {
        synchronized (this) {
            open = false;
            stopWaiting();
            timer.shutdown();
        }
        publisher.withdraw();
        tracker.close();
    }

    @Override
    public @Nullable Offer addingService(ServiceReference<Provider<?>> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return null;
        }
        Offer offer = new Offer(context.getService(reference), bundle);
        offers.put(reference, offer);
        changed(ProviderBundles.declaredProviders(bundle) > 0);
        return offer;
    }

    @Override
    public void modifiedService(ServiceReference<Provider<?>> reference, Offer offer) {
        // A service's properties say nothing that the engine uses.
    }

    @Override
    public void removedService(ServiceReference<Provider<?>> reference, Offer offer) {
        offers.remove(reference);
        leaving.add(offer.bundle().getBundleId());
        changed(offersOf(offer.bundle()) == 0);
        context.ungetService(reference);
    }

    /** Bundles that are still being installed or started may bring more providers. */
    @Override
    public synchronized void bundleChanged(BundleEvent event) {
        if (waiting != null) {
            waitForQuiet();
        }
    }

    /** Reacts to a change, which {@code mayBeLast} unless nothing tells whether more of its kind will follow. */
    private void changed(boolean mayBeLast) {
        if (!open) {
            return;
        }
        if (framework.getState() == Bundle.STOPPING) {
            stopWaiting();
            publisher.withdraw();
        } else if (mayBeLast && offers(LeadTimeProvider.class) && offers(CostProvider.class) && !expectsProviders()) {
            stopWaiting();
            publisher.publish();
        } else {
            waitForQuiet();
        }
    }

    private synchronized void waitForQuiet() {
        stopWaiting();
        if (open) {
            long millis = expectsProviders() ? PATIENCE_MILLIS : QUIET_MILLIS;
            waiting = timer.schedule(this::afterQuiet, millis, TimeUnit.MILLISECONDS);
        }
    }

    private synchronized void stopWaiting() {
        if (waiting != null) {
            waiting.cancel(false);
            waiting = null;
        }
    }

    private void afterQuiet() {
        stopWaiting();
        if (framework.getState() != Bundle.STOPPING) {
            publisher.publish();
        }
    }

    private boolean offers(Class<?> service) {
        return offers.values().stream().anyMatch(offer -> service.isInstance(offer.provider()));
    }

    private long offersOf(Bundle bundle) {
        return offers.values().stream()
                .filter(offer -> offer.bundle().equals(bundle))
                .count();
    }

    private boolean expectsProviders() {
        for (Bundle bundle : context.getBundles()) {
            long declared = ProviderBundles.declaredProviders(bundle);
            long registered = declared == 0 ? 0 : offersOf(bundle);
            if (registered < declared && (registered > 0 || !leaving.contains(bundle.getBundleId()))) {
                return true;
            }
        }
        return false;
    }

    private Plugins snapshot() {
        Plugins.Builder plugins = Plugins.builder();
        for (Offer offer : offers.values()) {
            Provider<?> provider = offer.provider();
            if (provider == null) {
                plugins.addFailure(offer.origin(), "Its provider could not be made. The framework's log says why.");
            } else {
                plugins.add(provider, offer.origin());
            }
        }
        if (!ProviderBundles.isMediatorRunning(context)) {
            plugins.addFailure(
                    "the OSGi framework",
                    "No service-loader mediator is running, so providers in META-INF/services, the built-in ones"
                            + " among them, are not seen. Start Apache Aries SPI Fly, or register them as services.");
        }
        return plugins.build();
    }
}
