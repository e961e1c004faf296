package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.StocklineException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.NetworkMember;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyOption;
import org.stockline.tables.cell.Texts;

/**
 * The rows of one network, the warehouse first. It makes the engine's network of them, whose policies are in sets, and names
 * the row behind a failure. A row that no demand reaches has a null for its menu. For one thread.
 */
final class NetworkMembers {
    private static final Pattern ENGINE_PATH = Pattern.compile("warehouse|sites\\[(\\d+)]");

    private final ItemPlanner planner;
    private final List<StoredItem<?>> members;

    /** The members that order from the warehouse in the last network that was made, in its order of sites. */
    private List<Integer> ordering = List.of();

    /** The member that is being worked on; −1 for the whole. */
    private int current = -1;

    NetworkMembers(ItemPlanner planner, List<StoredItem<?>> members) {
        this.planner = planner;
        this.members = members;
    }

    int size() {
        return members.size();
    }

    Item item(int member) {
        return members.get(member).item();
    }

    /** Returns the place of a member among the sites of the last network, or −1 if it does not order there. */
    int siteOf(int member) {
        return ordering.indexOf(member);
    }

    /** Returns something for each member; a failure counts as that member's. */
    <T extends @Nullable Object> List<T> each(IntFunction<T> work) {
        List<T> all = new ArrayList<>();
        for (current = 0; current < size(); current++) {
            all.add(work.apply(current));
        }
        current = -1;
        return all;
    }

    private List<@Nullable Demand> customers() {
        return this.<@Nullable Demand>each(
                i -> members.get(i).demand(planner.search()).demand());
    }

    /** Returns the mean days that a member's order takes once it is sent. */
    double leadTime(int member) {
        return item(member).leadTime().map(LeadTime::mean).orElse(0.0);
    }

    /** Returns the least shelf life of any member, in days from the arrival at the warehouse; infinite if the item keeps. */
    double shelfLife() {
        return IntStream.range(0, size())
                .mapToDouble(i -> item(i).shelfLifeDays().orElse(Double.POSITIVE_INFINITY))
                .min()
                .orElseThrow();
    }

    /** Returns whether some sites still sell, but a purchase would reach no customer before the last day. */
    boolean hasEnded() {
        List<@Nullable Demand> customers = customers();
        return customers.get(0) == null
                && customers.stream().anyMatch(Objects::nonNull)
                && IntStream.range(1, size())
                        .allMatch(i -> customers.get(i) == null
                                || item(i).sellingDaysLeft().orElse(Double.POSITIVE_INFINITY)
                                        <= leadTime(0) + leadTime(i));
    }

    List<@Nullable PolicyMenu> menus(List<NetworkRow> rows) {
        return this.<@Nullable PolicyMenu>each(
                i -> planner.menu(members.get(i), rows.get(i).place()));
    }

    /** Returns the menus with no policy settled yet, and with the delays of these rows. */
    List<@Nullable PolicyMenu> openMenus(List<NetworkRow> rows, IntFunction<Place.Allowance> allowances) {
        List<@Nullable Demand> customers = customers();
        if (customers.stream().skip(1).allMatch(Objects::isNull)) {
            return Collections.nCopies(size(), null);
        }
        List<Demand> all = customers.stream().filter(Objects::nonNull).toList();
        double rate = all.stream().mapToDouble(Demand::rate).sum();
        Demand flow = Demand.baskets(
                rate, Math.max(1, all.stream().mapToDouble(Demand::unitRate).sum() / rate));
        return this.<@Nullable PolicyMenu>each(i -> planner.menu(
                members.get(i),
                i == 0
                        ? new Place.Warehouse(allowances.apply(0), flow, customers.get(0), null, null, false, null)
                        : new Place.Site(
                                allowances.apply(i),
                                rows.get(i).place() instanceof Place.Site site ? site.delay() : null,
                                0,
                                false,
                                null)));
    }

    /** Returns each member's policy in sets, given that in units. */
    List<Policy> inSets(List<@Nullable PolicyMenu> menus, BiFunction<Integer, PolicyMenu, Policy> units) {
        return each(i -> {
            PolicyMenu menu = menus.get(i);
            return menu == null ? PolicyOption.NO_STOCK : new NetworkMember(menu).inSets(units.apply(i, menu));
        });
    }

    /** Returns the network that follows these policies, or null if no site then orders. */
    @Nullable
    Network following(List<@Nullable PolicyMenu> menus, List<Policy> policies) {
        return network(
                menus,
                (i, member) -> i > 0 && member.menu().losesAll(policies.get(i))
                        ? null
                        : member.scenario().withConstraints(Constraints.none()).withPolicy(policies.get(i)));
    }

    /** Gives a member's scenario, or null for a site that does not order. */
    interface Scenarios {
        @Nullable
        Scenario of(int index, NetworkMember member);
    }

    /** Returns the network of the members' scenarios, or null if no site orders. */
    @Nullable
    Network network(List<@Nullable PolicyMenu> menus, Scenarios scenarios) {
        List<@Nullable Scenario> places = this.<@Nullable Scenario>each(i -> {
            PolicyMenu menu = menus.get(i);
            return menu == null ? null : scenarios.of(i, new NetworkMember(menu));
        });
        ordering = IntStream.range(1, size())
                .filter(i -> places.get(i) != null)
                .boxed()
                .toList();
        Scenario own = places.get(0);
        if (own == null || ordering.isEmpty()) {
            return null;
        }
        Warehouse supplying = Objects.requireNonNull(menus.get(0)).customers().isPresent()
                ? Warehouse.serving(own)
                : Warehouse.of(own.leadTime())
                        .withCosts(own.costs())
                        .withConstraints(own.constraints())
                        .withReviewPeriod(own.reviewPeriod());
        return Network.of(
                own.policy().map(supplying::withPolicy).orElse(supplying),
                places.stream().skip(1).filter(Objects::nonNull).toList());
    }

    /** Returns the rows of a network whose work has failed: without one of them, the others' figures would be wrong. */
    List<NetworkRow> failed(Remark why) {
        return IntStream.range(0, size())
                .mapToObj(
                        i -> NetworkRow.failed(current < 0 || i == current ? why : Networks.onAccountOf(item(current))))
                .toList();
    }

    List<NetworkRow> failed(StocklineException failure) {
        return failed(Remark.of(Cause.NO_POLICY, current < 0 ? located(failure) : ItemFailure.messageOf(failure)));
    }

    /** Returns the engine's refusal, with the location in place of its path. */
    Message located(StocklineException failure) {
        Matcher path = ENGINE_PATH.matcher(failure instanceof InvalidInputException refusal ? refusal.path() : "");
        if (!path.lookingAt()) {
            return ItemFailure.messageOf(failure);
        }
        int member = path.group(1) == null ? 0 : ordering.get(Integer.parseInt(path.group(1)));
        return Message.of(
                "In the item's network, at " + Texts.quote(item(member).location()) + ": ",
                ItemFailure.messageOf(failure)
                        .text(planner.settings().wording)
                        .substring(path.end())
                        .replaceFirst("^[.: ]+", ""));
    }
}
