/**
 * How a family of lead times or costs names itself, describes its parameters and receives their values. Start at {@link
 * org.stockline.api.plugin.LeadTimeProvider} or {@link org.stockline.api.plugin.CostProvider}.
 */
package org.stockline.api.plugin;
