package org.stockline.planning.policy;

import static org.stockline.planning.units.Days.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostFunction;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.planning.catalogue.Item;

/** A row's menu as the engine's network takes it: without the delay, and with demand and policies counted in sets. */
public record NetworkMember(PolicyMenu menu) {
    private static final List<Constraint> TARGETS =
            List.of(Constraint.MIN_FILL_RATE, Constraint.MIN_CYCLE_SERVICE_LEVEL);

    /** Returns the row with the demand of its own customers; a warehouse without any has that of the whole network. */
    public Scenario scenario() {
        Scenario undelayed = menu.undelayed();
        return menu.sets()
                .inSets(menu.item(), menu.customers().map(undelayed::withDemand).orElse(undelayed));
    }

    /** Returns whether the row could be planned in sets of so many units. */
    public boolean takesSets(long size) {
        Item item = menu.item();
        boolean followsSites =
                menu.customers().isEmpty() && item.issueMultiple().isEmpty();
        return (followsSites || menu.sets().wanted() == size) && IssueSets.fits(item, size, menu.rules());
    }

    /**
     * Returns what a network's search takes, with a penalty on each unit that is short. A target that has given way to a
     * bound counts as a penalty too, or the warehouse would hold nothing for that row's customers.
     *
     * @param keepsTargets false lets every target give way
     */
    public Scenario forSearch(double penalty, boolean keepsTargets) {
        Item item = menu.item();
        Constraints limits = limits();
        double shortPenalty = penalty;
        for (Constraint target : TARGETS) {
            double wanted = item.constraints().get(target).orElse(0);
            if (wanted > 0 && !(keepsTargets && limits.get(target).isPresent())) {
                limits = limits.without(target);
                // The units that the target lets go short then cost as much as a sensible policy.
                double allowed = YEAR * menu.customers().orElseThrow().unitRate() * (1 - wanted);
                shortPenalty = Math.max(shortPenalty, menu.typicalCost() / allowed);
            }
        }
        long size = menu.sets().size();
        List<CostFunction> costs = new ArrayList<>(scenario().costs());
        costs.set(0, ItemCost.of(item, size).withPenalty(shortPenalty * (double) size, item.shortage()));
        return scenario().withCosts(costs).withConstraints(limits);
    }

    /** Returns the row's targets, limits and bounds. */
    public Constraints limits() {
        Policy fixed = menu.bounds().fixed();
        if (fixed != null) {
            return only(inSets(fixed));
        }
        if (menu.place() instanceof Place.Site) {
            // Below a ceiling on r, the search would meet a target with huge orders. The ceiling is applied afterwards.
            boolean hasTarget =
                    TARGETS.stream().anyMatch(menu.item().constraints().given()::contains);
            return (hasTarget ? menu.searchedWithoutCeiling() : menu.searched()).constraints();
        }
        // No system takes a negative minimum.
        Constraints limits = menu.searched().constraints();
        return limits.get(Constraint.MIN_REORDER_POINT).orElse(-1) >= 0
                        || menu.bounds().highest().level() < 0
                ? limits
                : limits.minReorderPoint(0);
    }

    /** Returns the constraints that allow one policy. */
    public static Constraints only(Policy policy) {
        return Constraints.none()
                .overlappingOrders(true)
                .signedReorderPoint(policy.reorderPoint())
                .minOrderQuantity(policy.orderQuantity())
                .maxOrderQuantity(policy.orderQuantity());
    }

    /** Returns whether a warehouse may keep no stock, and buy each site's order as it comes. */
    public boolean mayCrossDock() {
        return menu.customers().isEmpty()
                && !menu.isDecided()
                && menu.item().override().isEmpty()
                && menu.bounds().admits(PolicyOption.NO_STOCK)
                && ItemScenarios.orderFor(1, menu.item().constraints()) == 1;
    }

    /** Returns false if the only policy that is left never orders. */
    public boolean mayOrder() {
        Policy fixed = menu.bounds().fixed();
        return fixed == null || !menu.losesAll(inSets(fixed));
    }

    /**
     * Returns a warehouse's policy with the highest r that orders alike, as far as the limits allow. That keeps the promise
     * even if the real stock is no multiple of the step by which it moves.
     */
    public Policy topOfStep(Policy best, long step) {
        long top = Math.floorDiv(best.reorderPoint(), step) * step + step - 1;
        return menu.isDecided()
                ? best
                : Policy.signedReorderQuantity(
                        Math.min(highestReorderPoint(best.orderQuantity()), top), best.orderQuantity());
    }

    /** Returns the highest r that the limits allow with this order quantity. */
    public long highestReorderPoint(long quantity) {
        Constraints limits = limits();
        return (long) Math.min(
                limits.get(Constraint.MAX_REORDER_POINT).orElse(Double.POSITIVE_INFINITY),
                limits.get(Constraint.MAX_STOCK).orElse((double) Policy.MAX_LEVEL) - (double) quantity);
    }

    /** Returns the policy that the whole sets of a policy in units follow. */
    public Policy inSets(Policy units) {
        return menu.sets().inSets(units);
    }

    /** Returns what the network has {@linkplain Place#decided decided} for a warehouse that has this policy in a result. */
    public PolicyOption decided(NetworkResult result, Policy policy, boolean isExact) {
        Policy units = Stream.of(menu.bounds().fixed(), PolicyOption.NO_STOCK)
                .filter(Objects::nonNull)
                .filter(given -> inSets(given).equals(policy))
                .findFirst()
                .orElseGet(() -> menu.sets().inUnits(policy));
        return PolicyOption.of(result.warehouse()).inNetwork(units, isExact);
    }
}
