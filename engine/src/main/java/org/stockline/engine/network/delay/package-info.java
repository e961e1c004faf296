/** The law of the time that an order waits at a warehouse. */
package org.stockline.engine.network.delay;
