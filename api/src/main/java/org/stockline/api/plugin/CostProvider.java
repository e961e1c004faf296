package org.stockline.api.plugin;

import org.stockline.api.cost.CostFunction;

/** The service that makes a family of costs available by its id in scenario files. */
public interface CostProvider extends Provider<CostFunction> {}
