package org.stockline.planning.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.guard.Bisection;
import org.stockline.engine.network.NetworkSolver;
import org.stockline.engine.network.Places;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Network;
import org.stockline.planning.policy.NetworkMember;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;

/** The policies that a search finds for all members of a network together, in sets, and the menus that they come from. */
record NetworkDesign(List<@Nullable PolicyMenu> menus, List<Policy> policies) {
    /** With so few sites there is little demand to pool, so the warehouse may do best without stock. */
    private static final int FEW_SITES = 2;

    /**
     * Searches at these penalties on a unit that is short, and returns null if no site orders. A shelf life starts at the
     * warehouse, so it is shared out in proportion to the days that units would stay at each place if it had all of it.
     */
    static @Nullable NetworkDesign of(
            NetworkMembers members, List<NetworkRow> rows, ToDoubleFunction<PolicyMenu> penalties) {
        double life = members.shelfLife();
        long setSize = setSize(members.openMenus(rows, i -> new Place.Allowance(1, life)));
        NetworkDesign first =
                search(members, List.of(members.openMenus(rows, i -> new Place.Allowance(setSize, life))), penalties);
        if (first == null || Double.isInfinite(life)) {
            return first;
        }
        double stay = first.longestStay(0, life);
        double share = life;
        for (int i = 1; i < members.size(); i++) {
            double left = Math.max(0, life - members.leadTime(i));
            if (members.siteOf(i) >= 0) {
                share = stay == 0 ? 0 : Math.min(share, left * stay / (stay + first.longestStay(i, left)));
            }
        }
        // Stock at a site serves better, so the warehouse gets less if that is what it takes to keep the targets.
        List<List<@Nullable PolicyMenu>> splits = DoubleStream.of(share, share / 2, share / 4)
                .distinct()
                .mapToObj(days -> members.openMenus(
                        rows,
                        i -> new Place.Allowance(
                                setSize, i == 0 ? days : Math.max(0, life - days - members.leadTime(i)))))
                .toList();
        return stay > 0 && share >= stay
                ? new NetworkDesign(splits.get(0), first.policies)
                : search(members, splits, penalties);
    }

    /** Returns the size of the sets that every member can be planned in, or else 1. */
    private static long setSize(List<@Nullable PolicyMenu> menus) {
        List<PolicyMenu> planned = menus.stream().filter(Objects::nonNull).toList();
        long size =
                planned.isEmpty() ? 1 : planned.get(planned.size() - 1).sets().wanted();
        return planned.stream().allMatch(menu -> new NetworkMember(menu).takesSets(size)) ? size : 1;
    }

    /** Returns the days until the last unit of an average delivery leaves a member, from 0 to a limit. */
    private double longestStay(int member, double most) {
        PolicyMenu menu = Objects.requireNonNull(menus.get(member));
        double units = (double) (policies.get(member).maxStock() * menu.sets().size());
        double days = units / menu.scenario().demand().unitRate()
                - menu.scenario().leadTime().mean();
        return Math.max(0, Math.min(most, days));
    }

    /** Takes the first menus that leave a way to the targets. If none do, each row's own plan will say what gave way. */
    private static @Nullable NetworkDesign search(
            NetworkMembers members, List<List<@Nullable PolicyMenu>> choices, ToDoubleFunction<PolicyMenu> penalties) {
        for (List<@Nullable PolicyMenu> menus : choices) {
            try {
                return search(members, menus, penalties, true);
            } catch (InvalidInputException refusal) {
                if (refusal.reason() != InvalidInputException.Reason.INFEASIBLE) {
                    throw refusal;
                }
            }
        }
        return search(members, choices.get(choices.size() - 1), penalties, false);
    }

    private static @Nullable NetworkDesign search(
            NetworkMembers members,
            List<@Nullable PolicyMenu> menus,
            ToDoubleFunction<PolicyMenu> penalties,
            boolean keepsTargets) {
        Network open = members.network(
                menus,
                (i, member) -> i == 0 || member.mayOrder()
                        ? member.forSearch(penalties.applyAsDouble(member.menu()), keepsTargets)
                        : null);
        if (open == null) {
            return null;
        }
        NetworkMember warehouse = new NetworkMember(Objects.requireNonNull(menus.get(0)));
        Network best = optimum(open, warehouse.mayCrossDock()).network();
        Policy buys = best.warehouse().policy().orElseThrow();
        Policy raised = onTarget(warehouse, best, warehouse.topOfStep(buys, Places.step(best, buys)));
        return new NetworkDesign(
                menus,
                members.each(i -> i == 0
                        ? raised
                        : members.siteOf(i) < 0
                                ? PolicyOption.NO_STOCK
                                : best.sites().get(members.siteOf(i)).policy().orElseThrow()));
    }

    private static NetworkResult optimum(Network open, boolean mayCrossDock) {
        NetworkSolver solver = new NetworkSolver(true, List.of());
        NetworkResult stocked = solver.optimizeQuickly(open);
        if (open.sites().size() > FEW_SITES || !mayCrossDock) {
            return stocked;
        }
        try {
            NetworkResult empty = solver.optimizeQuickly(Network.of(
                    open.warehouse().withConstraints(NetworkMember.only(PolicyOption.NO_STOCK)), open.sites()));
            return empty.cost().total() < stocked.cost().total() ? empty : stocked;
        } catch (StocklineException sitesCannotWait) {
            return stocked;
        }
    }

    /**
     * Raises the warehouse's reorder point, within its limits, until its own customers have their targets. The search is
     * rough, and the sites may end up with larger orders than it gave them.
     */
    static Policy onTarget(NetworkMember warehouse, Network network, Policy policy) {
        long quantity = policy.orderQuantity();
        long highest = warehouse.highestReorderPoint(quantity);
        LongPredicate suffices =
                point -> keepsTargets(warehouse, network, Policy.signedReorderQuantity(point, quantity));
        long high = policy.reorderPoint();
        long low = high - 1;
        for (long stride = 1; high < highest && !suffices.test(high); stride *= 2) {
            low = high;
            high = Math.min(highest, high + stride);
        }
        return Policy.signedReorderQuantity(Bisection.first(low, high, suffices), quantity);
    }

    /** Returns whether the warehouse's own customers get their targets under this policy. */
    static boolean keepsTargets(NetworkMember warehouse, Network network, Policy policy) {
        Constraints limits = warehouse.limits();
        double fillRate = limits.get(Constraint.MIN_FILL_RATE).orElse(0);
        double serviceLevel = limits.get(Constraint.MIN_CYCLE_SERVICE_LEVEL).orElse(0);
        if (fillRate + serviceLevel == 0) {
            return true;
        }
        Measures own = Place.Warehouse.evaluate(network, policy).warehouse().measures();
        return own.fillRate() >= fillRate && own.cycleServiceLevel() >= serviceLevel;
    }
}
