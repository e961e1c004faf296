/** Lead-time demand from a survival function alone. */
package org.stockline.engine.quadrature;
