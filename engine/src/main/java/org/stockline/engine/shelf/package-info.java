/** The exact shelves with one order open at a time. */
package org.stockline.engine.shelf;
