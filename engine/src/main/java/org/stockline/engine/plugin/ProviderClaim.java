package org.stockline.engine.plugin;

import java.util.Set;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.guard.PluginFaults;

/** A loaded provider's claim to its id. The provider is asked for the id only once. */
record ProviderClaim(String id, Provider<?> provider, String origin, boolean fromFolder) {

    /** The built-ins of 1.2. A plugin may have had such an id before, and stored scenarios then mean that plugin. */
    private static final Set<String> LATE_IDS = Set.of("per-unit", "phase-type");

    /** Returns whether this is a built-in that leaves its id to the other, which is then no clash. */
    boolean yieldsTo(ProviderClaim other) {
        return LATE_IDS.contains(id) && isBuiltIn() && !other.isBuiltIn();
    }

    private boolean isBuiltIn() {
        return provider.getClass().getName().startsWith(PluginFaults.BUILT_IN);
    }

    /** Returns whether this claim stands against another to the same id, so that an outsider takes nothing down. */
    boolean outranks(ProviderClaim other) {
        return rank() > other.rank();
    }

    private int rank() {
        if (fromFolder) {
            return 0;
        }
        return isBuiltIn() ? 2 : 1;
    }

    /** Names the class too, since two providers may share a jar. */
    String claimant() {
        return provider.getClass().getName() + " in " + origin;
    }
}
