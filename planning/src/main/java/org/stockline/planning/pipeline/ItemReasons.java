package org.stockline.planning.pipeline;

import java.util.Optional;
import org.stockline.planning.forecast.DemandReasons;
import org.stockline.planning.policy.PolicyReasons;
import org.stockline.planning.summary.PlannedItem;

/**
 * Why one item got its plan.
 *
 * @param plan its figures and remarks. It cannot know of an earlier row for the same item
 * @param demand empty if the item failed before its demand was found
 * @param policy empty if the item has no demand, or failed
 */
public record ItemReasons(PlannedItem plan, Optional<DemandReasons> demand, Optional<PolicyReasons> policy) {}
