/** Shelves with several orders open at once, r ≥ Q, and the search among them. */
package org.stockline.engine.overlap;
