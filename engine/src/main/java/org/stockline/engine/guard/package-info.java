/** Checks on what plugins return, limits on the size of a problem, interruption, and bisection. */
package org.stockline.engine.guard;
