package org.stockline.planning.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.stockline.api.Policy;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.replay.RecordedUse;

/**
 * The sets that an item is used in. The engine plans whole sets, and this converts its questions and answers.
 *
 * @param size 1 for an item that is used in single units
 * @param minOffset {@code min} less r, in units and in sets alike
 * @param wanted the size that was given or found, which is not used where the item's terms leave no room for it
 */
public record IssueSets(long size, int minOffset, long wanted) {
    /** A divisor d that n issues share is believed if the chance of that, d^(1 − n), is no more than this. */
    private static final double BY_CHANCE = 1.0 / 30;

    /** Returns the sets that are given, or else those that a calibrated forecast finds in the history. */
    static IssueSets of(Item item, Optional<RecordedUse> use, TodaysPolicy today, PolicyRules rules) {
        long size = item.issueMultiple()
                .orElse(
                        rules.calibrated()
                                ? use.map(known -> sizeIn(
                                                known, today.min(item, rules).orElse(0)))
                                        .orElse(1L)
                                : 1);
        return new IssueSets(size > 1 && fits(item, size, rules) ? size : 1, rules.minOffset(), size);
    }

    private static long sizeIn(RecordedUse use, long todaysMin) {
        long divisor = use.divisor();
        if (divisor < 2 || use.issues() < 2) {
            return 1;
        }
        boolean todayAgrees = todaysMin > 0 && todaysMin % divisor == 0;
        return todayAgrees || (use.issues() > 2 && Math.pow((double) divisor, 1.0 - use.issues()) <= BY_CHANCE)
                ? divisor
                : 1;
    }

    /**
     * A queue and a plugin's cost count single units, and a limit or an override may leave no room for whole sets. Sets that
     * were only found must not multiply the pack, as sets of 7 would make orders of 700 from a pack of 100.
     */
    static boolean fits(Item item, long size, PolicyRules rules) {
        Constraints limits = item.constraints();
        long pack = ItemScenarios.pack(limits);
        long setsInStep = pack / ArithmeticUtils.gcd(pack, size);
        double step = (double) size * (double) setsInStep;
        double smallest = step * Math.ceil((double) ItemScenarios.minimumOrder(limits) / step);
        return item.service().isEmpty()
                && (item.issueMultiple().isPresent() || pack % size == 0 || size % pack == 0)
                && item.yearlyCosts().isEmpty()
                && Stream.of(Constraint.REORDER_POINT, Constraint.MIN_REORDER_POINT, Constraint.MAX_REORDER_POINT)
                        .noneMatch(limits.given()::contains)
                && Stream.of(Constraint.MAX_ORDER_QUANTITY, Constraint.MAX_STOCK)
                        .allMatch(cap -> smallest <= limits.get(cap).orElse((double) Policy.MAX_LEVEL))
                && item.override().stream()
                        .allMatch(own ->
                                PolicyBounds.wholePolicy(own, item, rules).isPresent() || allowsSets(own, size, rules));
    }

    /** A range needs a multiple in it that keeps some stock, unless the range itself keeps none. */
    private static boolean allowsSets(PolicyOverride own, long size, PolicyRules rules) {
        long most = own.minAtMost().orElse(Long.MAX_VALUE);
        return own.orderQuantity().orElse(0) % size == 0
                && most / size * size >= Math.max(own.minAtLeast().orElse(0), Math.min(most, rules.minOffset()));
    }

    /** Returns the item's scenario with demand, costs and limits counted in sets. */
    Scenario inSets(Item item, Scenario scenario) {
        if (size == 1) {
            return scenario;
        }
        return scenario.withDemand(inSets(scenario.demand()))
                .withCosts(Stream.concat(Stream.of(ItemCost.of(item, size)), PriceList.of(item).premium(size).stream())
                        .toList())
                .withConstraints(inSets(scenario.constraints()));
    }

    /** Keeps the mean and the variance, whose ratio is 2b − 1 for a mean basket b. */
    Demand inSets(Demand units) {
        if (size == 1) {
            return units;
        }
        if (units.cases().size() > 1) {
            return Demand.uncertain(units.cases().stream()
                    .map(one -> DemandCase.of(one.weight(), inSets(one.demand())))
                    .toList());
        }
        double basket = Math.max(1, ((2 * units.meanBasket() - 1) / (double) size + 1) / 2);
        return Demand.baskets(units.unitRate() / (double) size / basket, basket);
    }

    private Constraints inSets(Constraints units) {
        long pack = ItemScenarios.pack(units);
        Constraints sets = units.orderMultiple(pack / ArithmeticUtils.gcd(pack, size))
                .minOrderQuantity((ItemScenarios.minimumOrder(units) + size - 1) / size);
        double smallest = (double) ItemScenarios.orderFor(1, sets);
        for (Constraint cap : List.of(Constraint.MAX_ORDER_QUANTITY, Constraint.MAX_STOCK)) {
            if (units.get(cap).isPresent()) {
                sets = sets.with(
                        cap, Math.max(smallest, Math.floor(units.get(cap).getAsDouble() / (double) size)));
            }
        }
        return sets;
    }

    /** Returns the policy that the whole sets follow. Units that make no whole set serve nobody. */
    Policy inSets(Policy units) {
        long top = Math.floorDiv(units.maxStock(), size);
        long point = Math.min(top - 1, Math.floorDiv(units.reorderPoint(), size));
        return size == 1 || units.equals(PolicyOption.NO_STOCK)
                ? units
                : Policy.signedReorderQuantity(point, top - point);
    }

    /** Returns the policy whose {@code min} and Q are these many whole sets. */
    Policy inUnits(Policy sets) {
        return size == 1
                ? sets
                : Policy.signedReorderQuantity(
                        (sets.reorderPoint() + minOffset) * size - minOffset, sets.orderQuantity() * size);
    }

    /** Returns the figures of a policy in units, given those of its whole sets and the units that it holds beside them. */
    PolicyOption inUnits(PolicyOption sets, Policy units, double loose, Item item) {
        if (size == 1) {
            return sets;
        }

        return new PolicyOption(
                units,
                sets.cost() + loose * item.holdingCostPerYear(),
                sets.fillRate(),
                sets.cycleServiceLevel(),
                sets.meanStock() * (double) size + loose,
                sets.safetyStock() * (double) size,
                sets.meanBackorders() * (double) size,
                sets.ordersPerYear(),
                sets.method(),
                sets.fillRateHalfWidth(),
                sets.costHalfWidth(),
                sets.proven(),
                sets.notes());
    }

    /** Returns whether a policy's {@code min} and Q are whole sets. */
    boolean areWhole(Policy units) {
        return (units.reorderPoint() + minOffset) % size == 0 && units.orderQuantity() % size == 0;
    }

    /** Returns the most that a policy holds. One of whole sets never reaches a part of one. */
    long max(Policy units) {
        return areWhole(units) ? size * Math.floorDiv(units.maxStock(), size) : units.maxStock();
    }
}
