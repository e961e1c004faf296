/** Checks on what plugins return, limits on the size of a problem, and interruption. */
package org.stockline.engine.guard;
