/** The settings of a simulation, and the points of a sample path. */
package org.stockline.engine.simulation;
