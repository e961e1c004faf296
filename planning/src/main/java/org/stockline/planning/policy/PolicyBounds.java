package org.stockline.planning.policy;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.engine.guard.Bisection;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.solve.PenaltyOptimizer;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.Bound.Source;
import org.stockline.planning.replay.RecordedUse;

/**
 * What narrows an item's policies besides its own limits: an override, the limit on change, its shelf life and last day,
 * and its recorded use. Where two conflict, the earlier of these wins. Levels are counted in the item's sets.
 *
 * @param fixed the only policy that is left, in units; null if there is a choice
 * @param lowest r
 * @param highest r
 * @param stock the highest r + Q
 * @param use the highest r that a goal may ask for
 */
public record PolicyBounds(@Nullable Policy fixed, Bound lowest, Bound highest, Bound stock, Bound use) {
    /** A history that is short beside the lead time may hold less than one needs, so it counts as this many of them. */
    private static final double LEAST_LEAD_TIMES = 2;

    /** Spare parts need room here: at five, a fill rate of 95% took a quarter more stock, and delivered no more. */
    private static final double USES_IN_AN_ORDER = 10;

    /**
     * Returns the bounds of an item, whose scenario is counted in its sets.
     *
     * @throws ItemFailure if it is to keep a policy of today that it lacks
     */
    static PolicyBounds of(PolicyMenu menu, Scenario inSets) {
        Item item = menu.item();
        Bound sellable = sellable(menu, inSets);
        Optional<Policy> decided = item.override()
                .flatMap(own -> own.keepsToday()
                        ? Optional.of(kept(menu.todaysPolicy()))
                        : wholePolicy(own, item, menu.rules()));
        if (decided.isPresent()) {
            return only(decided.get(), Source.OVERRIDE, sellable);
        }
        boolean losesSales = item.shortage() == Shortage.LOST_SALES;
        Bound floor = overridden(item, PolicyOverride::minAtLeast, Bound.NO_FLOOR);
        Bound ceiling = overridden(item, PolicyOverride::minAtMost, Bound.NO_CEILING);
        Bound leastMin = changed(menu, -1).atMost(ceiling).atLeast(floor);
        Bound mostMin = changed(menu, 1).atLeast(floor).atMost(ceiling);
        double size = (double) menu.sets().size();
        int offset = menu.rules().minOffset();
        Bound lowest = losesSales && leastMin.level() <= 0
                ? Bound.NO_FLOOR
                : leastMin.at(Math.ceil(leastMin.level() / size) - offset);
        Bound highest = mostMin.at(Math.floor(mostMin.level() / size) - offset).atLeast(lowest);
        if (losesSales && highest.level() < 0) {
            return only(PolicyOption.NO_STOCK, highest.source(), sellable);
        }
        return new PolicyBounds(null, lowest, highest, sellable, recordedUse(menu, inSets));
    }

    private static PolicyBounds only(Policy policy, Source source, Bound sellable) {
        Bound bound = new Bound((double) policy.reorderPoint(), source);
        return new PolicyBounds(policy, bound, bound, sellable, Bound.NO_CEILING);
    }

    /** Any proposal would be uploaded in place of the policy that is to stay. */
    private static Policy kept(TodaysPolicy today) {
        if (today.policy() == null) {
            throw new ItemFailure(
                    Cause.LIMITS_CONFLICT,
                    "The override keeps today's policy, so nothing is proposed. ",
                    today.flaw() == null
                            ? Message.of(
                                    "But the row has none to plan with: give it one, or override its min and order_quantity.")
                            : Message.of("But that cannot be scored: ", today.flaw()));
        }
        return today.policy();
    }

    /** Returns the policy of an override whose levels leave no choice. */
    public static Optional<Policy> wholePolicy(PolicyOverride own, Item item, PolicyRules rules) {
        if (own.orderQuantity().orElse(1) == 0) {
            return Optional.of(PolicyOption.NO_STOCK);
        }
        if (own.orderQuantity().isEmpty()
                || own.minAtLeast().isEmpty()
                || !own.minAtLeast().equals(own.minAtMost())) {
            return Optional.empty();
        }
        long point = own.minAtLeast().getAsLong() - rules.minOffset();
        return Optional.of(
                point < 0 && item.shortage() == Shortage.LOST_SALES
                        ? PolicyOption.NO_STOCK
                        : Policy.signedReorderQuantity(
                                point, own.orderQuantity().getAsLong()));
    }

    private static Bound overridden(Item item, Function<PolicyOverride, OptionalLong> level, Bound none) {
        OptionalLong units = item.override().map(level).orElse(OptionalLong.empty());
        return units.isPresent() ? new Bound((double) units.getAsLong(), Source.OVERRIDE) : none;
    }

    /** Returns the farthest minimum, in units, that one plan may reach from today's in a direction of 1 or −1. */
    private static Bound changed(PolicyMenu menu, int direction) {
        OptionalLong today = menu.todaysPolicy().min(menu.item(), menu.rules());
        if (today.isEmpty() || Double.isInfinite(menu.rules().maxChange())) {
            return direction < 0 ? Bound.NO_FLOOR : Bound.NO_CEILING;
        }
        double min = (double) today.getAsLong();
        double step =
                Math.max((double) menu.sets().size(), wholeUnits(menu.rules().maxChange() * Math.abs(min)));
        return new Bound(min + direction * step, Source.MAX_CHANGE);
    }

    /** A delivery leaves r + Q less a lead time's demand on the shelf, and the last of it must sell within its life. */
    private static Bound sellable(PolicyMenu menu, Scenario inSets) {
        Item item = menu.item();
        Place.Allowance allowance = menu.place().allowance();
        double perDay = inSets.demand().unitRate();
        double life =
                (allowance == null ? item.shelfLifeDays().orElse(Double.POSITIVE_INFINITY) : allowance.shelfLifeDays())
                        + inSets.leadTime().mean();
        double left = item.sellingDaysLeft().orElse(Double.POSITIVE_INFINITY);
        return new Bound(0, left < life ? Source.LAST_DAY : Source.SHELF_LIFE)
                .at(wholeUnits(perDay * Math.min(life, left)));
    }

    private static Bound recordedUse(PolicyMenu menu, Scenario inSets) {
        double units = menu.use().map(RecordedUse::units).orElse(0.0);
        Item item = menu.item();
        boolean hasOwnDemand = item.demandPerDay().isPresent() && !item.demandIsDefault();
        if (units == 0 || hasOwnDemand || !menu.isUnderGoal() || !menu.rules().capsAtUse()) {
            return Bound.NO_CEILING;
        }
        // Where the planner knows more than the history shows, it counts as it would have been at the planned rate.
        double days = Math.max(
                menu.use().orElseThrow().adjustedDays(),
                LEAST_LEAD_TIMES * (inSets.leadTime().mean() + item.reviewDays()));
        double min = wholeUnits(
                Math.max(units / (double) menu.sets().size(), inSets.demand().unitRate() * days));
        return new Bound(0, Source.RECORDED_USE)
                .at(Math.max(0, min - menu.rules().minOffset()));
    }

    private static double wholeUnits(double units) {
        return Math.floor(units * (1 + 1e-9));
    }

    /** Returns whether a policy in sets keeps the bounds. Its recorded use stops only a goal's raising of it. */
    boolean admits(Policy inSets) {
        double point = (double) inSets.reorderPoint();
        return point >= lowest.level() && point <= highest.level() && (double) inSets.maxStock() <= stock.level();
    }

    /** Returns what holds a policy in sets where it is. */
    Source holding(Policy inSets) {
        double point = (double) inSets.reorderPoint();
        if (fixed != null || point <= lowest.level()) {
            return lowest.source();
        }
        if (point >= highest.level()) {
            return highest.source();
        }
        return (double) inSets.maxStock() >= stock.level()
                ? stock.source()
                : point == use.level() ? Source.RECORDED_USE : Source.NONE;
    }

    /** Returns the scenario, in sets, whose constraints hold these bounds too. */
    Scenario narrow(Item item, Scenario own, IssueSets sets) {
        long quantity = item.override()
                        .map(PolicyOverride::orderQuantity)
                        .orElse(OptionalLong.empty())
                        .orElse(0)
                / sets.size();
        if (fixed != null
                || (quantity == 0 && !lowest.exists() && !highest.exists() && !stock.exists() && !use.exists())) {
            return own;
        }
        Constraints limits = quantity == 0
                ? own.constraints()
                : own.constraints()
                        .without(Constraint.ORDER_MULTIPLE)
                        .minOrderQuantity(quantity)
                        .maxOrderQuantity(quantity);
        double smallest = (double) ItemScenarios.orderFor(1, limits);
        double room = Math.min(stock.level(), limits.get(Constraint.MAX_STOCK).orElse(Double.POSITIVE_INFINITY));
        if (stock.exists() || lowest.exists() || quantity > 0) {
            // An order must fit on top of the lowest r; without overlapping orders it also exceeds r.
            long point = (long) Math.max(0, lowest.level());
            boolean oneOrder = !limits.allowsOverlappingOrders() && item.shortage() == Shortage.LOST_SALES;
            room = Math.max(room, (double) (point + ItemScenarios.orderFor(oneOrder ? point + 1 : 1, limits)));
            limits = with(limits, Constraint.MAX_STOCK, room);
        }
        boolean hasOwnService = ItemScenarios.hasOwnService(item);
        double wanted = hasOwnService
                ? (double) new PenaltyOptimizer(own).optimize(0).policy().reorderPoint()
                : 0;
        double top = Math.min(highest.level(), Math.max(use.level(), Math.max(wanted, lowest.level())));
        limits = with(with(limits, Constraint.MIN_REORDER_POINT, lowest.level()), Constraint.MAX_REORDER_POINT, top);
        // Huge orders would meet a target from any r, which nobody who lowers a minimum means.
        if (hasOwnService
                && (wanted > top || ((stock.exists() || quantity > 0) && !isFeasible(own.withConstraints(limits))))) {
            // The r that is wanted goes with a larger order than the stock's bound leaves, and would serve far less
            // here.
            double aim = stock.exists() && quantity == 0 ? top : Math.min(wanted, top);
            double point = Math.max(lowest.level(), Math.min(aim, room - smallest));
            return nearest(
                    own, limits.without(Constraint.MIN_FILL_RATE).without(Constraint.MIN_CYCLE_SERVICE_LEVEL), (long)
                            point);
        }
        return own.withConstraints(limits);
    }

    /**
     * Returns a narrowed scenario whose orders are bounded by the recorded use too, or a goal would buy with them all the
     * service that the minimum may not. The order that the item's own target needs stays allowed.
     */
    Scenario limitOrders(Item item, Scenario narrowed, IssueSets sets) {
        if (!use.exists()) {
            return narrowed;
        }
        Constraints limits = narrowed.constraints();
        double min = Math.max(1, use.atLeast(lowest).level() + sets.minOffset());
        long needed = ItemScenarios.hasOwnService(item)
                ? new PenaltyOptimizer(narrowed).optimize(0).policy().orderQuantity()
                : 1;
        long most = ItemScenarios.orderFor(Math.max(needed, (long) (USES_IN_AN_ORDER * min)), limits);
        return (double) most < limits.get(Constraint.MAX_ORDER_QUANTITY).orElse((double) Policy.MAX_LEVEL)
                ? narrowed.withConstraints(limits.maxOrderQuantity(most))
                : narrowed;
    }

    /** Returns the scenario that holds r as near to this point, from below, as the limits allow. */
    private static Scenario nearest(Scenario own, Constraints limits, long point) {
        long highest = isFeasible(own.withConstraints(limits.minReorderPoint(point)))
                ? point
                : Bisection.first(0, point, tried -> !isFeasible(own.withConstraints(limits.minReorderPoint(tried))))
                        - 1;
        double lowest = Math.max(
                (double) highest, limits.get(Constraint.MIN_REORDER_POINT).orElse(Double.NEGATIVE_INFINITY));
        return own.withConstraints(limits.with(Constraint.MIN_REORDER_POINT, lowest));
    }

    private static Constraints with(Constraints limits, Constraint limit, double level) {
        return Double.isFinite(level) ? limits.with(limit, level) : limits;
    }

    static boolean isFeasible(Scenario scenario) {
        try {
            new PenaltyOptimizer(scenario).optimize(0);
            return true;
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != InvalidInputException.Reason.INFEASIBLE) {
                throw refusal;
            }
            return false;
        }
    }
}
