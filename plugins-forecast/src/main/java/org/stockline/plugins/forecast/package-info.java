/** One gradient-boosted model for all items. XGBoost grows its trees, and plain Java reads them. */
package org.stockline.plugins.forecast;
