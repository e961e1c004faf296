package org.stockline.engine.plugin;

import org.stockline.api.plugin.Provider;
import org.stockline.engine.guard.PluginFaults;

/** A loaded provider's claim to its id. The provider is asked for the id only once. */
record ProviderClaim(String id, Provider<?> provider, String origin, boolean fromFolder) {

    /** Returns whether this claim stands against another to the same id, so that an outsider takes nothing down. */
    boolean outranks(ProviderClaim other) {
        return rank() > other.rank();
    }

    private int rank() {
        if (fromFolder) {
            return 0;
        }
        return provider.getClass().getName().startsWith(PluginFaults.BUILT_IN) ? 2 : 1;
    }

    /** Names the class too, since two providers may share a jar. */
    String claimant() {
        return provider.getClass().getName() + " in " + origin;
    }
}
