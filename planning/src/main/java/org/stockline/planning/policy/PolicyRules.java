package org.stockline.planning.policy;

import org.stockline.engine.Engine;
import org.stockline.planning.plan.Trigger;

/**
 * The settings that an item's possible policies depend on. No goal is among them.
 *
 * @param approximates whether a formula stands in for simulation, whatever the engine allows
 * @param keepToday what a change from today's policy must be worth in a year; 0 for no such rule
 */
public record PolicyRules(
        Engine engine,
        boolean approximates,
        Trigger trigger,
        boolean overlappingOrders,
        boolean notStocking,
        double keepToday) {
    /** Returns {@code min} less r. */
    public int minOffset() {
        return trigger == Trigger.BELOW ? 1 : 0;
    }
}
