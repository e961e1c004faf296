/** Uncertain demand under lost sales: it lets the optimisers search the models of all cases at once. */
package org.stockline.engine.model.uncertain;
