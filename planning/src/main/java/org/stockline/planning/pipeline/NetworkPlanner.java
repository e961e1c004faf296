package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.network.Places;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.NetworkMember;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.tables.cell.Texts;

/**
 * One step in the planning of one network. Each step returns a row for each member, and starts from those that the
 * planner's search holds. Policies are counted in the network's sets. For one thread.
 */
final class NetworkPlanner {
    private final ItemPlanner planner;
    private final List<StoredItem<?>> stored;
    private final NetworkMembers members;
    private final List<NetworkRow> rows;

    /** What a member knows of today's network: its place in it, or why there is none. */
    private record Today(@Nullable Place place, List<Remark> notes) {}

    /** Takes the warehouse, and then its sites. */
    NetworkPlanner(ItemPlanner planner, List<StoredItem<?>> stored) {
        this.planner = planner;
        this.stored = stored;
        this.members = new NetworkMembers(planner, stored);
        this.rows = stored.stream()
                .map(member -> planner.search().rowOf(member.item()))
                .toList();
    }

    /** Chooses the warehouse's policy and the sites' order quantities together, at these penalties on a unit that is short. */
    List<NetworkRow> design(ToDoubleFunction<PolicyMenu> penalties) {
        return step(() -> {
            boolean isDesigned = rows.get(0).place() instanceof Place.Warehouse;
            NetworkDesign design;
            try {
                design = members.hasEnded() ? null : NetworkDesign.of(members, rows, penalties);
            } catch (StocklineException failure) {
                // A design for another penalty is still a design.
                if (isDesigned) {
                    return rows;
                }
                throw failure;
            }
            return design == null
                    ? rows
                    : placed(
                            design.menus(),
                            design.policies(),
                            design.policies(),
                            isDesigned ? knownToday() : scoreToday(design.menus()),
                            false);
        });
    }

    /** Finds the delays anew if the policies that the rows will follow are not those that they were found for. */
    List<NetworkRow> reconcile() {
        return step(() -> {
            List<@Nullable PolicyMenu> menus = members.menus(rows);
            List<Policy> followed = followed(menus);
            if (isSettled(menus, followed)) {
                return rows;
            }
            List<Policy> designed = members.inSets(menus, (i, menu) -> {
                PolicyOption decided = menu.place().decided();
                return menu.place() instanceof Place.Site site && site.orderQuantity() > 0
                        ? Policy.reorderQuantity(
                                0, site.orderQuantity() * menu.sets().size())
                        : decided == null ? PolicyOption.NO_STOCK : decided.policy();
            });
            if (designed.get(0).equals(followed.get(0))) {
                Network network = Objects.requireNonNull(members.following(menus, followed));
                followed.set(0, NetworkDesign.onTarget(warehouse(menus), network, followed.get(0)));
                designed.set(0, followed.get(0));
            }
            return placed(menus, followed, designed, knownToday(), false);
        });
    }

    /** Adds the replays and today's transfers, once no policy will change. */
    List<NetworkRow> finish() {
        return step(() -> {
            List<@Nullable PolicyMenu> menus = members.menus(rows);
            List<Policy> followed = followed(menus);
            boolean isSettled = isSettled(menus, followed);
            boolean hasEnded = members.hasEnded();
            List<List<Remark>> notes =
                    members.each(i -> new ArrayList<>(rows.get(i).notes()));
            if (hasEnded) {
                notes.forEach(
                        row -> row.add(
                                Remark.of(
                                        Cause.LIMITS_CONFLICT,
                                        "No purchase could reach a site before last_day, so the warehouse buys no more. The sites' figures hold only while its stock lasts.")));
            }
            if (rows.get(0).place() instanceof Place.Warehouse own && own.network() != null && own.decided() != null) {
                noteWarehouse(warehouse(menus), own.network(), own.decided().policy(), notes.get(0));
            }
            if (rows.get(0).place() instanceof Place.Warehouse) {
                List<List<Remark>> doubts = checked(menus, followed, rows, "the plan");
                members.each(i -> notes.get(i).addAll(doubts.get(i)));
            }
            for (int i = 1; i < members.size(); i++) {
                if (menus.get(i) != null && members.leadTime(i) >= members.shelfLife()) {
                    notes.get(i)
                            .add(
                                    Remark.of(
                                            Cause.LIMITS_CONFLICT,
                                            "The transport takes all of the item's shelf_life_days, so what arrives here has expired. Check both figures."));
                }
            }
            List<NetworkRow.Replays> replays = HeldOutNetwork.replay(planner, stored, menus, notes);
            List<NetworkRow.Transfers> transfers = TodaysTransfers.of(planner, stored, hasEnded, notes);
            return members.each(i -> new NetworkRow(
                    isSettled ? rows.get(i).place() : rows.get(i).place().inexact(),
                    null,
                    notes.get(i),
                    replays.get(i),
                    transfers.get(i)));
        });
    }

    /** Returns each member's notes on how far these rows' fill rates are off, under policies that have this name. */
    private List<List<Remark>> checked(
            List<@Nullable PolicyMenu> menus, List<Policy> policies, List<NetworkRow> placed, String name) {
        Network network = members.following(menus, policies);
        NetworkResult formula = network == null || !Places.losesSales(network)
                ? null
                : Place.Warehouse.evaluate(network, policies.get(0));
        if (formula == null || !DoubtedFormula.isDoubted(formula)) {
            return members.each(i -> List.of());
        }
        Optional<NetworkResult> check = DoubtedFormula.check(formula);
        return members.each(i -> {
            int site = members.siteOf(i);
            if (site < 0 || !(placed.get(i).place() instanceof Place.Site own) || own.delay() == null) {
                return List.of();
            }
            return check.isEmpty()
                    ? List.of(DoubtedFormula.unchecked(name))
                    : DoubtedFormula.compare(
                            formula.network().sites().get(site),
                            own.delay(),
                            check.get().sites().get(site),
                            name);
        });
    }

    private static void noteWarehouse(NetworkMember warehouse, Network network, Policy units, List<Remark> notes) {
        if (!NetworkDesign.keepsTargets(warehouse, network, warehouse.inSets(units))) {
            notes.add(Remark.of(
                    Cause.LIMITS_CONFLICT,
                    "Its own customers do not get their target, because a limit or an override holds its stock down."));
        }
        long step = Places.step(network, warehouse.inSets(units));
        if (step > 1) {
            notes.add(Remark.of(
                    Cause.COMMON_LOT,
                    "Every order is a multiple of "
                            + step * warehouse.menu().sets().size()
                            + ", so any odd units in stock stay there, on top of mean_stock."));
        }
    }

    private List<NetworkRow> step(Supplier<List<NetworkRow>> work) {
        try {
            return rows.get(0).failure() == null ? work.get() : rows;
        } catch (ItemFailure failure) {
            return members.failed(failure.remark());
        } catch (StocklineException failure) {
            return members.failed(failure);
        } finally {
            stored.forEach(StoredItem::releaseTables);
        }
    }

    private static NetworkMember warehouse(List<@Nullable PolicyMenu> menus) {
        return new NetworkMember(Objects.requireNonNull(menus.get(0)));
    }

    private List<Policy> followed(List<@Nullable PolicyMenu> menus) {
        return members.inSets(menus, (i, menu) -> planner.decide(menu).chosen().policy());
    }

    private boolean isSettled(List<@Nullable PolicyMenu> menus, List<Policy> followed) {
        if (!(rows.get(0).place() instanceof Place.Warehouse warehouse)) {
            return true;
        }
        Network network = members.following(menus, followed);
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

    /**
     * Returns the rows whose delays are those of the followed policies.
     *
     * @param designed the warehouse's proposal, and the sites' order quantities
     * @param isToday whether the policies are today's, and so will not move in answer to the delays
     */
    private List<NetworkRow> placed(
            List<@Nullable PolicyMenu> menus,
            List<Policy> followed,
            List<Policy> designed,
            List<Today> today,
            boolean isToday) {
        Network network = Objects.requireNonNull(members.following(menus, followed));
        NetworkResult result = Place.Warehouse.evaluate(network, followed.get(0));
        NetworkResult proposed =
                designed.get(0).equals(followed.get(0)) ? result : Place.Warehouse.evaluate(network, designed.get(0));
        List<Delay> delays = isToday ? DoubtedFormula.delays(result) : result.delays();
        // Levels that are not whole sets order in sizes which the network does not see.
        boolean isExact = result.method() == Method.EXACT
                && warehouse(menus).menu().sets().size() == 1;
        return members.each(i -> {
            PolicyMenu menu = menus.get(i);
            Place before = today.get(i).place();
            int site = members.siteOf(i);
            Place place = menu == null ? new Place.Alone() : menu.place();
            if (place instanceof Place.Warehouse open) {
                PolicyOption decided =
                        warehouse(menus).decided(proposed, designed.get(0), proposed.method() == Method.EXACT);
                place = new Place.Warehouse(
                        open.allowance(), open.flow(), open.customers(), network, decided, isExact, before);
            } else if (place instanceof Place.Site open) {
                place = site < 0
                        ? new Place.Site(open.allowance(), open.delay(), open.orderQuantity(), true, before)
                        : new Place.Site(
                                open.allowance(),
                                delays.get(site),
                                designed.get(i).orderQuantity(),
                                isExact,
                                before);
            }
            return NetworkRow.of(place, today.get(i).notes());
        });
    }

    private List<Today> knownToday() {
        return rows.stream()
                .map(row -> new Today(row.place().today(), row.notes()))
                .toList();
    }

    private List<Today> scoreToday(List<@Nullable PolicyMenu> menus) {
        Object flaw = menus.stream()
                .filter(menu -> menu != null && menu.todaysPolicy().policy() == null)
                .<Object>map(menu ->
                        "the network needs one at " + Texts.quote(menu.item().location()) + " too.")
                .findFirst()
                .orElse(null);
        List<Policy> policies = members.inSets(
                menus,
                (i, menu) -> Objects.requireNonNullElse(menu.todaysPolicy().policy(), PolicyOption.NO_STOCK));
        Today unscored = new Today(null, List.of());
        try {
            if (flaw == null && members.following(menus, policies) != null) {
                List<NetworkRow> scored =
                        placed(menus, policies, policies, Collections.nCopies(members.size(), unscored), true);
                List<List<Remark>> doubts = checked(menus, policies, scored, "today's policy");
                return members.each(i -> new Today(scored.get(i).place(), doubts.get(i)));
            }
        } catch (StocklineException failure) {
            flaw = members.located(failure);
        }
        Remark why = Remark.of(
                Cause.TODAY_NOT_SCORED,
                "Today's policy was not scored: ",
                flaw == null ? "no site of the network keeps stock today." : flaw);
        return menus.stream()
                .map(menu ->
                        menu == null || menu.todaysPolicy().policy() == null ? unscored : new Today(null, List.of(why)))
                .toList();
    }
}
