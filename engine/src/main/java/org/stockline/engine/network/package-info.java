/** A warehouse and its sites: the single-site models joined by a law of delay, their joint optimum, and their simulation. */
package org.stockline.engine.network;
