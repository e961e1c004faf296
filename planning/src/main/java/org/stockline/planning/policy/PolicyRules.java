package org.stockline.planning.policy;

import org.stockline.engine.Engine;
import org.stockline.planning.plan.Trigger;

/**
 * The settings that an item's possible policies depend on. No goal is among them.
 *
 * @param approximates whether a formula stands in for simulation, whatever the engine allows
 * @param keepToday what a change from today's policy must be worth in a year; 0 for no such rule
 * @param holdout the periods at the end of a history that are no evidence
 * @param calibrated whether the forecast is, so that sets are looked for
 * @param capsAtUse whether a goal stops at an item's recorded use
 * @param maxChange the share by which a minimum may move from today's; infinite for no such rule
 */
public record PolicyRules(
        Engine engine,
        boolean approximates,
        Trigger trigger,
        boolean overlappingOrders,
        boolean notStocking,
        double keepToday,
        int holdout,
        boolean calibrated,
        boolean capsAtUse,
        double maxChange) {
    /** Returns {@code min} less r. */
    public int minOffset() {
        return trigger == Trigger.BELOW ? 1 : 0;
    }
}
