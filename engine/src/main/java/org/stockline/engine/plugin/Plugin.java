package org.stockline.engine.plugin;

import org.stockline.api.plugin.Provider;

/**
 * A provider that is ready for use.
 *
 * @param provider the provider
 * @param origin where it came from: a module, a jar or a class name
 * @param <P> its kind
 */
public record Plugin<P extends Provider<?>>(P provider, String origin) {}
