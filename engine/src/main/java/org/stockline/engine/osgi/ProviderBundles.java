package org.stockline.engine.osgi;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleRevision;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.LeadTimeProvider;

/** What bundles declare to a service-loader mediator, from which it is known which providers are still to come. */
final class ProviderBundles {
    private static final List<String> SERVICES =
            List.of(LeadTimeProvider.class.getName(), CostProvider.class.getName(), ForecastProvider.class.getName());

    private ProviderBundles() {}

    /** Returns how many providers a mediator will register for this bundle. */
    static long declaredProviders(Bundle bundle) {
        long count = 0;
        for (String service : SERVICES) {
            if (declares(bundle, "osgi.serviceloader", service)) {
                count += countLines(bundle, "META-INF/services/" + service);
            }
        }
        return count;
    }

    private static long countLines(Bundle bundle, String path) {
        try {
            URL file = bundle.getEntry(path);
            if (file == null) {
                return 0;
            }
            try (InputStream in = file.openStream()) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> !line.isBlank() && !line.strip().startsWith("#"))
                        .count();
            }
        } catch (IOException | IllegalStateException uninstalled) {
            // Nothing is waited for from a bundle that cannot be read.
            return 0;
        }
    }

    static boolean isMediatorRunning(BundleContext context) {
        return Stream.of(context.getBundles())
                .anyMatch(bundle ->
                        declares(bundle, "osgi.extender", "osgi.serviceloader.registrar") && isRunning(bundle));
    }

    /** As a framework extension, the mediator is a fragment and never starts. */
    private static boolean isRunning(Bundle bundle) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        return (bundle.getState() & (Bundle.STARTING | Bundle.ACTIVE)) != 0
                || (revision != null && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) != 0);
    }

    private static boolean declares(Bundle bundle, String namespace, String value) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        return revision != null
                && revision.getDeclaredCapabilities(namespace).stream()
                        .anyMatch(capability ->
                                value.equals(capability.getAttributes().get(namespace)));
    }
}
