/** The product form: a shelf times a queue gives a steady state, and the costs price it. */
package org.stockline.engine.state;
