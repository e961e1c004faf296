/** The proof of the best policy with one order open at a time. */
package org.stockline.engine.search;
