package org.stockline.engine.osgi;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;

/**
 * Tracks the providers in the service registry, and replaces the {@link Engine} service whenever one comes or goes.
 * An engine is a snapshot, so calls under way finish on the old one.
 */
final class EnginePublisher implements ServiceTrackerCustomizer<Provider<?>, ServiceReference<Provider<?>>> {
    private static final String PROVIDERS = "(|(objectClass=" + LeadTimeProvider.class.getName() + ")(objectClass="
            + CostProvider.class.getName() + "))";

    /** A registered provider, or null if its bundle could not make one. */
    private record Offer(@Nullable Provider<?> provider, String origin) {}

    private final BundleContext context;
    private final ServiceTracker<Provider<?>, ServiceReference<Provider<?>>> tracker;
    private final Map<ServiceReference<?>, Offer> offers = new ConcurrentHashMap<>();

    /** Changes not yet published. Whoever raises it from 0 publishes for all, so no lock is held over listeners. */
    private final AtomicInteger pending = new AtomicInteger();

    private volatile boolean open;
    private @Nullable ServiceRegistration<Engine> published;
    private int ranking;

    EnginePublisher(BundleContext context) throws InvalidSyntaxException {
        this.context = context;
        this.tracker = new ServiceTracker<>(context, context.createFilter(PROVIDERS), this);
    }

    void open() {
        tracker.open();
        open = true;
        changed();
    }

    void close() {
        open = false;
        changed();
        tracker.close();
    }

    @Override
    public ServiceReference<Provider<?>> addingService(ServiceReference<Provider<?>> reference) {
        Bundle bundle = reference.getBundle();
        String origin = bundle == null ? "a stopped bundle" : bundle.getSymbolicName() + " " + bundle.getVersion();
        offers.put(reference, new Offer(context.getService(reference), origin));
        changed();
        return reference;
    }

    @Override
    public void modifiedService(ServiceReference<Provider<?>> reference, ServiceReference<Provider<?>> tracked) {
        // A service's properties say nothing that the engine uses.
    }

    @Override
    public void removedService(ServiceReference<Provider<?>> reference, ServiceReference<Provider<?>> tracked) {
        offers.remove(reference);
        changed();
        context.ungetService(reference);
    }

    private void changed() {
        if (pending.getAndIncrement() > 0) {
            return;
        }
        try {
            int seen;
            do {
                seen = pending.get();
                replace();
            } while (pending.addAndGet(-seen) > 0);
        } catch (RuntimeException e) {
            pending.set(0);
            throw e;
        }
    }

    /** The new engine outranks the old one before that goes, so a consumer is never without an engine. */
    private void replace() {
        ServiceRegistration<Engine> old = published;
        published = open
                ? context.registerService(
                        Engine.class,
                        Engine.create(snapshot()),
                        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, ranking++)))
                : null;
        if (old != null) {
            old.unregister();
        }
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
        if (!hasMediator()) {
            plugins.addFailure(
                    "the OSGi framework",
                    "No service-loader mediator is running, so providers in META-INF/services, the built-in ones"
                            + " among them, are not seen. Start Apache Aries SPI Fly, or register them as services.");
        }
        return plugins.build();
    }

    private boolean hasMediator() {
        for (Bundle bundle : context.getBundles()) {
            BundleRevision revision = bundle.adapt(BundleRevision.class);
            if (revision == null) {
                continue;
            }
            // As a framework extension, the mediator is a fragment and never starts.
            boolean running = (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) != 0
                    || (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0;
            if (running
                    && revision.getDeclaredCapabilities("osgi.extender").stream()
                            .anyMatch(extender -> "osgi.serviceloader.registrar"
                                    .equals(extender.getAttributes().get("osgi.extender")))) {
                return true;
            }
        }
        return false;
    }
}
