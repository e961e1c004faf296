package org.stockline.planning.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.stockline.api.Policy;
import org.stockline.api.error.StocklineException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.result.Method;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;

/**
 * Why an item has its policy. Money is per year. Savings and changes are by formula, so that no noise hides a small one.
 *
 * @param costs the parts of the policy's cost, by name; they add up to it
 * @param todaysCosts the same for today's policy; empty if that is not scored
 * @param penalty what the goal counts a unit that is short for; 0 if no goal is about the item
 * @param neighbours one unit or set more or less in r, and one pack in Q, as far as those are policies
 */
public record PolicyReasons(
        Supply supply,
        Map<String, Double> costs,
        Map<String, Double> todaysCosts,
        double penalty,
        List<Binding> bindings,
        List<Neighbour> neighbours) {
    /** A saving below this share of the cost is rounding. */
    private static final double ROUNDING = 1e-9;

    /** The time that the stock must cover, in days, and the units that are demanded in it on average. */
    public record Supply(LeadTime leadTime, double reviewDays, double meanUnits) {}

    /** Something that keeps the item from a cheaper policy. */
    public sealed interface Binding {
        /** Returns what the item would save without it, with the penalty; nothing if it would then have no best policy. */
        OptionalDouble saving();
    }

    /** A service target or a limit, and the column that sets it. */
    public record Limit(Constraint constraint, String column, OptionalDouble saving) implements Binding {}

    /** The rule that one order is open at a time. */
    public record OneOrder(OptionalDouble saving) implements Binding {}

    /** The rule that today's policy stays where a change is worth little. */
    public record KeptToday(OptionalDouble saving) implements Binding {}

    /** What another policy would change, and whether the item's targets and limits allow it. */
    public record Neighbour(
            Policy policy, double cost, double fillRate, double meanStock, boolean allowed, Method method) {}

    /** Returns the reasons for the option that was chosen from this menu. */
    public static PolicyReasons of(PolicyMenu menu, PolicyOption chosen, double penalty) {
        Scenario scenario = menu.scenario();
        PolicyMenu formula = new PolicyMenu(menu.item(), scenario.demand(), menu.rules(), true, menu.place());
        double days = scenario.leadTime().mean() + scenario.reviewPeriod();
        return new PolicyReasons(
                new Supply(
                        scenario.leadTime(),
                        scenario.reviewPeriod(),
                        scenario.demand().unitRate() * days),
                menu.costs(chosen),
                menu.asToday()
                        .flatMap(todays -> todays.todayIfScored().map(todays::costs))
                        .orElse(Map.of()),
                penalty,
                bindings(formula, formula.evaluate(chosen.policy()), penalty),
                neighbours(formula, formula.evaluate(chosen.policy())));
    }

    private static List<Binding> bindings(PolicyMenu menu, PolicyOption chosen, double penalty) {
        if (menu.isDecided()) {
            return List.of();
        }
        Scenario scenario = menu.searched();
        Constraints limits = scenario.constraints();
        double onSet = penalty * (double) menu.sets().size();
        double least = PolicySolver.leastPenalizedCost(scenario, onSet);
        Function<Constraints, OptionalDouble> savingUnder = relaxed -> {
            try {
                return OptionalDouble.of(
                        least - PolicySolver.leastPenalizedCost(scenario.withConstraints(relaxed), onSet));
            } catch (StocklineException noOptimum) {
                return OptionalDouble.empty();
            }
        };
        List<Binding> candidates = new ArrayList<>();
        Constraints own = menu.scenario().constraints();
        for (Constraint limit : own.given()) {
            if (limit != Constraint.MAX_ORDER_QUANTITY || !menu.limitsOrders()) {
                candidates.add(new Limit(
                        limit,
                        PolicyNotes.columnOf(limit, menu.item(), own),
                        savingUnder.apply(limits.without(limit))));
            }
        }
        if (!limits.allowsOverlappingOrders()) {
            candidates.add(new OneOrder(savingUnder.apply(limits.overlappingOrders(true))));
        }
        if (menu.rules().keepToday() > 0
                && chosen.policy().equals(menu.todaysPolicy().policy())) {
            candidates.add(new KeptToday(OptionalDouble.of(chosen.cost() + penalty * menu.shortUnits(chosen) - least)));
        }
        return candidates.stream()
                .filter(binding -> binding.saving().orElse(Double.POSITIVE_INFINITY) > ROUNDING * least)
                .toList();
    }

    private static List<Neighbour> neighbours(PolicyMenu menu, PolicyOption chosen) {
        long set = menu.sets().size();
        long pack = set * ItemScenarios.pack(menu.searched().constraints());
        List<Neighbour> neighbours = new ArrayList<>();
        for (long[] move : new long[][] {{-set, 0}, {set, 0}, {0, -pack}, {0, pack}}) {
            long point = chosen.policy().reorderPoint() + move[0];
            long quantity = chosen.policy().orderQuantity() + move[1];
            // In a network only a site's reorder point can move without moving the other rows' figures.
            boolean movesAlone = menu.isAlone() || (menu.place() instanceof Place.Site && move[1] == 0);
            if (movesAlone
                    && quantity >= Math.max(1, -point)
                    && (point >= 0 || menu.scenario().shortage() == Shortage.BACKORDERS)) {
                PolicyOption other = menu.evaluate(Policy.signedReorderQuantity(point, quantity));
                neighbours.add(new Neighbour(
                        other.policy(),
                        other.cost() - chosen.cost(),
                        other.fillRate() - chosen.fillRate(),
                        other.meanStock() - chosen.meanStock(),
                        menu.isAllowed(other.policy()),
                        other.method() == Method.EXACT ? chosen.method() : other.method()));
            }
        }
        return List.copyOf(neighbours);
    }
}
