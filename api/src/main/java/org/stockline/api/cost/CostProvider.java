package org.stockline.api.cost;

import org.stockline.api.plugin.Provider;

/** The service that makes a family of costs available by its id in scenario files. */
public interface CostProvider extends Provider<CostFunction> {}
