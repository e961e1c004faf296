package org.stockline.engine.simulation;

/**
 * The system just after an event.
 *
 * @param time since the start of the path, in the scenario's unit
 * @param stock units on the shelf
 * @param customers queueing or in service
 * @param onOrder units in open orders; under fill on delivery, what a delivery would bring now
 */
public record Snapshot(double time, long stock, long customers, long onOrder) {}
