package org.stockline.engine.osgi;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugin;
import org.stockline.engine.plugin.Plugins;

/** Keeps one {@link Engine} service registered. An engine is a snapshot, so calls under way finish on the old one. */
final class EnginePublisher {
    private final BundleContext context;
    private final Supplier<Plugins> snapshot;

    /** Requests not yet served. Whoever raises it from 0 serves them all, so no lock is held over listeners. */
    private final AtomicInteger requests = new AtomicInteger();

    private volatile boolean withdrawn;
    private @Nullable ServiceRegistration<Engine> published;
    private int ranking;

    EnginePublisher(BundleContext context, Supplier<Plugins> snapshot) {
        this.context = context;
        this.snapshot = snapshot;
    }

    /** Takes the service away for good. */
    void withdraw() {
        withdrawn = true;
        publish();
    }

    /** Replaces the service by an engine with the plugins that are there now. */
    void publish() {
        if (requests.getAndIncrement() > 0) {
            return;
        }
        try {
            int seen;
            do {
                seen = requests.get();
                replace();
            } while (requests.addAndGet(-seen) > 0);
        } catch (RuntimeException e) {
            requests.set(0);
            throw e;
        }
    }

    /** The new engine outranks the old one before that goes, so a consumer is never without an engine. */
    private void replace() {
        ServiceRegistration<Engine> old = published;
        published = withdrawn ? null : register(snapshot.get());
        if (old != null) {
            old.unregister();
        }
    }

    private ServiceRegistration<Engine> register(Plugins plugins) {
        Map<String, Object> properties = Map.of(
                Constants.SERVICE_RANKING,
                ranking++,
                "stockline.leadTimes",
                ids(plugins.leadTimes()),
                "stockline.costs",
                ids(plugins.costs()),
                "stockline.forecasts",
                ids(plugins.forecasts()));
        return context.registerService(Engine.class, Engine.create(plugins), FrameworkUtil.asDictionary(properties));
    }

    private static String[] ids(List<? extends Plugin<?>> plugins) {
        return plugins.stream().map(Plugin::id).toArray(String[]::new);
    }
}
