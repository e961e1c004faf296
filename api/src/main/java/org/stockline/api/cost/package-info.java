/** What a cost plugin implements: start at {@link org.stockline.api.cost.CostFunction}. */
package org.stockline.api.cost;
