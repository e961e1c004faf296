/** Typed factories for the built-in costs. */
package org.stockline.plugins.cost;
