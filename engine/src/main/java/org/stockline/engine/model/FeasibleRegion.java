package org.stockline.engine.model;

import java.util.List;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;

/**
 * A scenario's constraints as plain numbers, with the absent ones set so that they never bind.
 *
 * @param maxTimeInSystem the time that at most {@code maxLateShare} of the customers may exceed. Only the formulas for
 *     one server and a known demand keep it
 * @param overlappingOrders whether a lost-sales policy may have r ≥ Q
 */
public record FeasibleRegion(
        long minReorderPoint,
        long maxReorderPoint,
        long minQuantity,
        long maxQuantity,
        long multiple,
        long maxStock,
        double minFillRate,
        double minServiceLevel,
        double maxMeanTimeInSystem,
        double maxTimeInSystem,
        double maxLateShare,
        boolean overlappingOrders) {
    /** Stands for no limit on a reorder point, a quantity or the stock. */
    public static final long UNLIMITED = Policy.MAX_LEVEL;

    /** Reads constraints for a scenario, and refuses those that its type of policy has no use for. */
    public static FeasibleRegion of(Scenario scenario, Constraints constraints) {
        PolicyType type = scenario.policyType();
        if (constraints.allowsOverlappingOrders() && type != PolicyType.REORDER_QUANTITY) {
            throw unsupported("overlappingOrders", type.id() + " keeps one order open at a time. Remove it.");
        }
        if (type == PolicyType.FILL_ON_DELIVERY) {
            for (Constraint onQuantity :
                    List.of(Constraint.MIN_ORDER_QUANTITY, Constraint.MAX_ORDER_QUANTITY, Constraint.ORDER_MULTIPLE)) {
                if (constraints.given().contains(onQuantity)) {
                    throw unsupported(
                            onQuantity.key(),
                            "fill-on-delivery has no order quantity. Bound its fill level by maxStock.");
                }
            }
        }
        long lowest = scenario.shortage() == Shortage.BACKORDERS ? -UNLIMITED : 0;
        return new FeasibleRegion(
                Math.max(
                        units(constraints, Constraint.REORDER_POINT, lowest),
                        units(constraints, Constraint.MIN_REORDER_POINT, lowest)),
                Math.min(
                        units(constraints, Constraint.REORDER_POINT, UNLIMITED),
                        units(constraints, Constraint.MAX_REORDER_POINT, UNLIMITED)),
                units(constraints, Constraint.MIN_ORDER_QUANTITY, 1),
                units(constraints, Constraint.MAX_ORDER_QUANTITY, UNLIMITED),
                units(constraints, Constraint.ORDER_MULTIPLE, 1),
                units(constraints, Constraint.MAX_STOCK, UNLIMITED),
                constraints.get(Constraint.MIN_FILL_RATE).orElse(0),
                constraints.get(Constraint.MIN_CYCLE_SERVICE_LEVEL).orElse(0),
                constraints.get(Constraint.MAX_MEAN_TIME_IN_SYSTEM).orElse(Double.POSITIVE_INFINITY),
                constraints.get(Constraint.MAX_TIME_IN_SYSTEM).orElse(Double.POSITIVE_INFINITY),
                1 - constraints.timeInSystemShare().orElse(0),
                constraints.allowsOverlappingOrders() || deliversBeforeNextReview(scenario));
    }

    /** No two orders are then ever open, whatever r is. */
    private static boolean deliversBeforeNextReview(Scenario scenario) {
        return scenario.reviewPeriod() > 0
                && GuardedLeadTime.of(scenario.leadTime()).survival(scenario.reviewPeriod()) == 0;
    }

    private static long units(Constraints constraints, Constraint constraint, long absent) {
        return (long) constraints.get(constraint).orElse((double) absent);
    }

    private static InvalidInputException unsupported(String key, String why) {
        return new InvalidInputException(
                InvalidInputException.Reason.UNSUPPORTED, "constraints." + key, "is set, but " + why);
    }

    /** Returns this region without the reorder points below minus its least quantity. */
    public FeasibleRegion withShortBacklog() {
        return narrowed(Math.min(-roundUp(minQuantity), maxReorderPoint), minQuantity, maxQuantity);
    }

    /** Returns this region with the quantities from {@code least} to {@code most} in place of its own. */
    public FeasibleRegion withQuantities(long least, long most) {
        return narrowed(minReorderPoint, least, most);
    }

    private FeasibleRegion narrowed(long lowestPoint, long least, long most) {
        return new FeasibleRegion(
                lowestPoint,
                maxReorderPoint,
                least,
                most,
                multiple,
                maxStock,
                minFillRate,
                minServiceLevel,
                maxMeanTimeInSystem,
                maxTimeInSystem,
                maxLateShare,
                overlappingOrders);
    }

    /** Returns whether the constraints put a ceiling on the quantity, at any reorder point from 0 up. */
    public boolean capsQuantity() {
        return maxQuantity < UNLIMITED || maxStock < UNLIMITED;
    }

    /** Returns whether they put a ceiling on the reorder point, even if orders may overlap. */
    public boolean capsReorderPoint() {
        return maxReorderPoint < UNLIMITED || maxStock < UNLIMITED;
    }

    /** Returns whether they ask for a fill rate, a cycle service level or a time in the system. */
    public boolean hasServiceTarget() {
        return minFillRate > 0
                || minServiceLevel > 0
                || maxMeanTimeInSystem < Double.POSITIVE_INFINITY
                || limitsPercentile();
    }

    /** Returns whether they limit a percentile of the time in the system. */
    public boolean limitsPercentile() {
        return maxLateShare < 1;
    }

    /** Returns the greatest allowed quantity of a policy with r ≥ Q. */
    public long mostOverlappingQuantity() {
        return roundDown(
                Math.min(Math.min(maxQuantity, maxReorderPoint), Math.min(maxStock / 2, maxStock - minReorderPoint)));
    }

    /** Returns whether any policy with r ≥ Q is allowed, service targets aside. */
    public boolean admitsOverlap() {
        return overlappingOrders && roundUp(minQuantity) <= mostOverlappingQuantity();
    }

    /** Returns the least multiple of the pack size that is at least {@code quantity} ≥ 0. */
    public long roundUp(long quantity) {
        return multiple == 1 ? quantity : (quantity + multiple - 1) / multiple * multiple;
    }

    /** Returns the greatest multiple of the pack size that is at most {@code quantity}. */
    public long roundDown(long quantity) {
        return multiple == 1 ? quantity : Math.floorDiv(quantity, multiple) * multiple;
    }
}
