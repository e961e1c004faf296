/**
 * How a family of lead times, costs or forecasts names itself, describes its parameters and receives their values. Start at {@link
 * org.stockline.api.plugin.LeadTimeProvider}, {@link org.stockline.api.plugin.CostProvider} or {@link
 * org.stockline.api.plugin.ForecastProvider}.
 */
package org.stockline.api.plugin;
