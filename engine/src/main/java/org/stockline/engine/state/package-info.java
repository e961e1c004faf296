/** Steady states and their cost, whether a model or a simulation gave them. */
package org.stockline.engine.state;
