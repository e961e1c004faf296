/**
 * What a forecast plugin learns from, and what it gives. Start at {@link org.stockline.api.forecast.ForecastMethod}.
 *
 * @since 1.2
 */
package org.stockline.api.forecast;
