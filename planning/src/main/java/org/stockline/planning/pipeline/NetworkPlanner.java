package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.guard.Bisection;
import org.stockline.engine.network.NetworkSolver;
import org.stockline.engine.network.Places;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.tables.cell.Texts;

/**
 * One step in the planning of one network. Each step returns a row for each member, and starts from those that the
 * planner's search holds. For one thread.
 */
final class NetworkPlanner {
    private static final Pattern ENGINE_PATH = Pattern.compile("warehouse|sites\\[(\\d+)]");

    private static final int FEW_SITES = 2;

    private final ItemPlanner planner;
    private final List<StoredItem<?>> members;
    private final List<NetworkRow> rows;

    /** The members that order from the warehouse, in the engine's order of sites. */
    private List<Integer> ordering = List.of();

    /** The member that is being worked on, so that a failure can name it; −1 for the whole. */
    private int current = -1;

    /** Takes the warehouse, and then its sites. */
    NetworkPlanner(ItemPlanner planner, List<StoredItem<?>> members) {
        this.planner = planner;
        this.members = members;
        this.rows = members.stream()
                .map(member -> planner.search().rowOf(member.item()))
                .toList();
    }

    /** Chooses the warehouse's policy and the sites' order quantities together, at these penalties on a unit that is short. */
    List<NetworkRow> design(ToDoubleFunction<PolicyMenu> penalties) {
        return step(() -> {
            List<@Nullable PolicyMenu> menus = openMenus();
            PolicyMenu warehouse = menus.get(0);
            ordering = IntStream.range(1, members.size())
                    .filter(i -> menus.get(i) != null && menus.get(i).mayOrder())
                    .boxed()
                    .toList();
            if (warehouse == null || ordering.isEmpty()) {
                return rows;
            }
            List<Scenario> places = new ArrayList<>();
            for (int i = 0; i <= ordering.size(); i++) {
                current = i == 0 ? 0 : ordering.get(i - 1);
                PolicyMenu menu = Objects.requireNonNull(menus.get(current));
                places.add(menu.forNetworkSearch(penalties.applyAsDouble(menu)));
            }
            current = -1;
            Network best;
            try {
                best = optimum(warehouse, places).network();
            } catch (StocklineException failure) {
                // A design for another penalty is still a design.
                if (rows.get(0).place() instanceof Place.Warehouse) {
                    return rows;
                }
                throw failure;
            }
            List<Policy> policies = new ArrayList<>(Collections.nCopies(members.size(), PolicyOption.NO_STOCK));
            Policy buys = best.warehouse().policy().orElseThrow();
            policies.set(0, onTarget(warehouse, best, warehouse.topOfStep(buys, Places.step(best, buys))));
            for (int i = 0; i < ordering.size(); i++) {
                policies.set(ordering.get(i), best.sites().get(i).policy().orElseThrow());
            }
            List<NetworkRow> today = rows.get(0).place() instanceof Place.Warehouse ? rows : scoreToday(menus);
            return placed(menus, policies, policies, today);
        });
    }

    /** With few sites there is little demand to pool, so the warehouse may do best without stock. */
    private static NetworkResult optimum(PolicyMenu warehouse, List<Scenario> places) {
        NetworkSolver solver = new NetworkSolver(true, List.of());
        NetworkResult stocked = solver.optimizeQuickly(network(warehouse, places));
        if (places.size() - 1 > FEW_SITES || !warehouse.mayCrossDock()) {
            return stocked;
        }
        places.set(0, places.get(0).withConstraints(PolicyMenu.only(PolicyOption.NO_STOCK)));
        try {
            NetworkResult empty = solver.optimizeQuickly(network(warehouse, places));
            return empty.cost().total() < stocked.cost().total() ? empty : stocked;
        } catch (StocklineException sitesCannotWait) {
            return stocked;
        }
    }

    /**
     * Raises the warehouse's reorder point, within its limits, until its own customers have their targets. The search is
     * rough, and the sites may end up with larger orders than it gave them.
     */
    private static Policy onTarget(PolicyMenu warehouse, Network network, Policy policy) {
        Constraints limits = warehouse.forNetworkSearch(0).constraints();

        long quantity = policy.orderQuantity();
        long highest = (long) Math.min(
                limits.get(Constraint.MAX_REORDER_POINT).orElse(Double.POSITIVE_INFINITY),
                limits.get(Constraint.MAX_STOCK).orElse((double) Policy.MAX_LEVEL) - (double) quantity);
        LongPredicate suffices = point -> keepsTargets(limits, network, Policy.signedReorderQuantity(point, quantity));
        long high = policy.reorderPoint();
        long low = high - 1;
        for (long stride = 1; high < highest && !suffices.test(high); stride *= 2) {
            low = high;
            high = Math.min(highest, high + stride);
        }
        return Policy.signedReorderQuantity(Bisection.first(low, high, suffices), quantity);
    }

    private static boolean keepsTargets(Constraints limits, Network network, Policy policy) {
        double fillRate = limits.get(Constraint.MIN_FILL_RATE).orElse(0);
        double serviceLevel = limits.get(Constraint.MIN_CYCLE_SERVICE_LEVEL).orElse(0);
        if (fillRate + serviceLevel == 0) {
            return true;
        }
        Measures own = Place.Warehouse.evaluate(network, policy).warehouse().measures();
        return own.fillRate() >= fillRate && own.cycleServiceLevel() >= serviceLevel;
    }

    /** Finds the delays anew if the policies that the rows will follow are not those that they were found for. */
    List<NetworkRow> reconcile() {
        return step(() -> {
            List<@Nullable PolicyMenu> menus = menus();
            List<Policy> followed = followed(menus);
            if (isSettled(menus, followed)) {
                return rows;
            }
            List<Policy> designed = rows.stream()
                    .map(row -> row.place() instanceof Place.Site site && site.orderQuantity() > 0
                            ? Policy.reorderQuantity(0, site.orderQuantity())
                            : row.place().decided() == null
                                    ? PolicyOption.NO_STOCK
                                    : row.place().decided().policy())
                    .collect(Collectors.toCollection(ArrayList::new));
            if (designed.get(0).equals(followed.get(0))) {
                Network network = Objects.requireNonNull(withPolicies(menus, followed));
                followed.set(0, onTarget(Objects.requireNonNull(menus.get(0)), network, followed.get(0)));
                designed.set(0, followed.get(0));
            }
            return placed(menus, followed, designed, rows);
        });
    }

    /** Adds the replays and today's transfers, once no policy will change. */
    List<NetworkRow> finish() {
        return step(() -> {
            List<@Nullable PolicyMenu> menus = menus();
            boolean isSettled = isSettled(menus, followed(menus));
            List<List<Remark>> notes = rows.stream()
                    .<List<Remark>>map(row -> new ArrayList<>(row.notes()))
                    .toList();
            if (rows.get(0).place() instanceof Place.Warehouse own && own.network() != null && own.decided() != null) {
                long step = Places.step(own.network(), own.decided().policy());
                Constraints limits =
                        Objects.requireNonNull(menus.get(0)).forNetworkSearch(0).constraints();
                if (!keepsTargets(limits, own.network(), own.decided().policy())) {
                    notes.get(0)
                            .add(
                                    Remark.of(
                                            Cause.LIMITS_CONFLICT,
                                            "Its own customers do not get their target, because a limit or an override holds its stock down."));
                }
                if (step > 1) {
                    notes.get(0)
                            .add(Remark.of(
                                    Cause.COMMON_LOT,
                                    "Every order is a multiple of " + step
                                            + ", so any odd units in stock stay there, on top of mean_stock."));
                }
            }
            List<NetworkRow.Replays> replays = HeldOutNetwork.replay(planner, members, menus, notes);
            List<NetworkRow.Transfers> transfers = TodaysTransfers.of(planner, members, notes);
            return IntStream.range(0, rows.size())
                    .mapToObj(i -> new NetworkRow(
                            isSettled
                                    ? rows.get(i).place()
                                    : rows.get(i).place().inexact(),
                            null,
                            notes.get(i),
                            replays.get(i),
                            transfers.get(i)))
                    .toList();
        });
    }

    /** Without one of its rows the others' figures would be wrong, so a failure is that of the whole network. */
    private List<NetworkRow> step(Supplier<List<NetworkRow>> work) {
        try {
            return rows.get(0).failure() == null ? work.get() : rows;
        } catch (ItemFailure failure) {
            return failed(failure.remark());
        } catch (StocklineException failure) {
            return failed(Remark.of(Cause.NO_POLICY, current < 0 ? located(failure) : ItemFailure.messageOf(failure)));
        } finally {
            members.forEach(StoredItem::releaseTables);
        }
    }

    private List<NetworkRow> failed(Remark why) {
        return IntStream.range(0, members.size())
                .mapToObj(i -> NetworkRow.failed(
                        current < 0 || i == current
                                ? why
                                : Networks.onAccountOf(members.get(current).item())))
                .toList();
    }

    /** Returns the engine's refusal, with the location in place of its path. */
    private Message located(StocklineException failure) {
        Matcher path = ENGINE_PATH.matcher(failure instanceof InvalidInputException refusal ? refusal.path() : "");
        if (!path.lookingAt()) {
            return ItemFailure.messageOf(failure);
        }
        int member = path.group(1) == null ? 0 : ordering.get(Integer.parseInt(path.group(1)));
        return Message.of(
                "In the item's network, at "
                        + Texts.quote(members.get(member).item().location()) + ": ",
                ItemFailure.messageOf(failure)
                        .text(planner.settings().wording)
                        .substring(path.end())
                        .replaceFirst("^[. ]+", ""));
    }

    /** Returns the members' menus with nothing settled yet; null for one without demand. */
    private List<@Nullable PolicyMenu> openMenus() {
        List<@Nullable PolicyMenu> menus = new ArrayList<>(Collections.nCopies(members.size(), null));
        double customers = 0;
        double units = 0;
        for (current = members.size() - 1; current >= 0; current--) {
            Demand own =
                    members.get(current).demand(planner.search().forecaster()).demand();
            customers += own == null ? 0 : own.rate();
            units += own == null ? 0 : own.unitRate();
            if (current > 0 && own != null) {
                Delay delay = rows.get(current).place() instanceof Place.Site site ? site.delay() : null;
                menus.set(current, planner.menu(members.get(current), new Place.Site(delay, 0, false, null)));
            } else if (current == 0 && menus.stream().anyMatch(Objects::nonNull)) {
                Demand flow = Demand.baskets(customers, Math.max(1, units / customers));
                menus.set(0, planner.menu(members.get(0), new Place.Warehouse(flow, own, null, null, false, null)));
            }
        }
        return menus;
    }

    private List<@Nullable PolicyMenu> menus() {
        List<@Nullable PolicyMenu> menus = new ArrayList<>();
        for (current = 0; current < members.size(); current++) {
            menus.add(planner.menu(members.get(current), rows.get(current).place()));
        }
        current = -1;
        return menus;
    }

    private List<Policy> followed(List<@Nullable PolicyMenu> menus) {
        List<Policy> policies = new ArrayList<>();
        for (current = 0; current < members.size(); current++) {
            PolicyMenu menu = menus.get(current);
            policies.add(
                    menu == null
                            ? PolicyOption.NO_STOCK
                            : planner.decide(menu).chosen().policy());
        }
        current = -1;
        return policies;
    }

    private boolean isSettled(List<@Nullable PolicyMenu> menus, List<Policy> followed) {
        if (!(rows.get(0).place() instanceof Place.Warehouse warehouse)) {
            return true;
        }
        Network network = withPolicies(menus, followed);
        return network == null || flows(network).equals(flows(Objects.requireNonNull(warehouse.network())));
    }

    /** Returns what the delays depend on. Where customers wait, a site orders the same at any reorder point. */
    private static List<Object> flows(Network network) {
        List<Object> flows = new ArrayList<>(List.of(network.warehouse().policy()));
        for (Scenario site : network.sites()) {
            Policy policy = site.policy().orElseThrow();
            flows.add(List.of(site.demand(), site.shortage() == Shortage.BACKORDERS ? policy.orderQuantity() : policy));
        }
        return flows;
    }

    private static Network network(PolicyMenu warehouse, List<Scenario> places) {
        Scenario own = places.get(0);
        Warehouse supplying = warehouse
                .customers()
                .map(customers -> Warehouse.withCustomers(own.withDemand(customers)))
                .orElseGet(() -> Warehouse.of(own.leadTime())
                        .withCosts(own.costs())
                        .withConstraints(own.constraints())
                        .withReviewPeriod(own.reviewPeriod()));
        return Network.of(own.policy().map(supplying::withPolicy).orElse(supplying), places.subList(1, places.size()));
    }

    /** Returns the network that follows these policies, or null if no site then orders. */
    private @Nullable Network withPolicies(List<@Nullable PolicyMenu> menus, List<Policy> policies) {
        List<Scenario> places = new ArrayList<>();
        ordering = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            PolicyMenu menu = menus.get(i);
            if (menu != null && (i == 0 || !menu.losesAll(policies.get(i)))) {
                places.add(menu.undelayed().withConstraints(Constraints.none()).withPolicy(policies.get(i)));
                if (i > 0) {
                    ordering.add(i);
                }
            }
        }
        return ordering.isEmpty() ? null : network(Objects.requireNonNull(menus.get(0)), places);
    }

    /**
     * Returns the rows whose delays are those of the followed policies.
     *
     * @param designed the warehouse's proposal, and the sites' order quantities
     * @param today the rows that know today's network
     */
    private List<NetworkRow> placed(
            List<@Nullable PolicyMenu> menus, List<Policy> followed, List<Policy> designed, List<NetworkRow> today) {
        Network network = Objects.requireNonNull(withPolicies(menus, followed));
        NetworkResult result = Place.Warehouse.evaluate(network, followed.get(0));
        boolean isExact = result.method() == Method.EXACT;
        List<NetworkRow> placed = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            PolicyMenu menu = menus.get(i);
            Place before = today.get(i).place().today();
            int site = ordering.indexOf(i);
            Policy policy = designed.get(i);
            Place place = menu == null ? new Place.Alone() : menu.place();
            if (place instanceof Place.Warehouse open) {
                NetworkResult proposed =
                        policy.equals(followed.get(0)) ? result : Place.Warehouse.evaluate(network, policy);
                place = new Place.Warehouse(
                        open.flow(),
                        open.customers(),
                        network,
                        Place.Warehouse.optionOf(proposed, policy),
                        isExact,
                        before);
            } else if (place instanceof Place.Site open) {
                place = site < 0
                        ? new Place.Site(open.delay(), open.orderQuantity(), true, before)
                        : new Place.Site(result.delays().get(site), policy.orderQuantity(), isExact, before);
            }
            placed.add(NetworkRow.of(place, today.get(i).notes()));
        }
        return placed;
    }

    /** Returns rows that know nothing but today's network, or why that is not scored. */
    private List<NetworkRow> scoreToday(List<@Nullable PolicyMenu> menus) {
        List<Policy> policies = new ArrayList<>();
        Object flaw = null;
        for (PolicyMenu menu : menus) {
            Policy policy =
                    menu == null ? PolicyOption.NO_STOCK : menu.todaysPolicy().policy();
            if (menu != null && policy == null) {
                flaw = "the network needs one at " + Texts.quote(menu.item().location()) + " too.";
            }
            policies.add(policy == null ? PolicyOption.NO_STOCK : policy);
        }
        List<NetworkRow> unscored = Collections.nCopies(members.size(), knowing(null, List.of()));
        try {
            if (flaw == null && withPolicies(menus, policies) != null) {
                return placed(menus, policies, policies, unscored).stream()
                        .map(row -> knowing(row.place(), List.of()))
                        .toList();
            }
        } catch (StocklineException failure) {
            flaw = located(failure);
        }
        Remark why = Remark.of(
                Cause.TODAY_NOT_SCORED,
                "Today's policy was not scored: ",
                flaw == null ? "no site of the network keeps stock today." : flaw);
        return menus.stream()
                .map(menu ->
                        knowing(null, menu == null || menu.todaysPolicy().policy() == null ? List.of() : List.of(why)))
                .toList();
    }

    private static NetworkRow knowing(@Nullable Place today, List<Remark> notes) {
        return NetworkRow.of(new Place.Site(null, 0, false, today), notes);
    }
}
