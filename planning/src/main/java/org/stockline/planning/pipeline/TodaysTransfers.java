package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.ItemScenarios;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.TodaysPolicy;
import org.stockline.planning.purchase.FairShares;
import org.stockline.planning.purchase.Positions;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.review.Words;
import org.stockline.planning.summary.PlannedItem;
import org.stockline.tables.cell.Texts;

/** Works out what a warehouse owes its sites today, what it can ship, and what its buyer should know of their stock. */
final class TodaysTransfers {
    private static final int SITES_NAMED = 5;

    private TodaysTransfers() {}

    /**
     * Returns each member's transfers, and adds to its notes. The warehouse is the first.
     *
     * @param hasEnded whether a purchase would reach no customer in time
     */
    static List<NetworkRow.Transfers> of(
            ItemPlanner planner, List<StoredItem<?>> members, boolean hasEnded, List<List<Remark>> notes) {
        List<FairShares.Need> needs = new ArrayList<>();
        List<String> unknown = new ArrayList<>();
        List<String> excess = new ArrayList<>();
        long owedUnderToday = 0;
        double untilLastDay = 0;
        double toSell = 0;
        StoredItem<?> warehouse = members.get(0);
        for (StoredItem<?> site : members.subList(1, members.size())) {
            Item item = site.item();
            toSell += soldByLastDay(site.demand(planner.search()).perDay(), item, warehouse.item());
            PlannedItem plan = item.onHand().isEmpty() ? null : planner.plan(site, item.line(), false);
            StockPosition stock = plan == null ? null : plan.stockPosition();
            if (plan == null || stock == null) {
                unknown.add(Texts.quote(item.location()));
                needs.add(new FairShares.Need(0, 0, 0, 0, 1));
                continue;
            }
            Place.Allowance allowance = planner.search().rowOf(item).place().allowance();
            needs.add(new FairShares.Need(
                    stock.orderNow(),
                    stock.units(),
                    plan.inputs().demandPerDay(),
                    item.leadTime().map(LeadTime::mean).orElse(0.0),
                    ArithmeticUtils.lcm(
                            ItemScenarios.pack(item.constraints()), allowance == null ? 1 : allowance.setSize())));
            owedUnderToday +=
                    (long) TodaysPolicy.of(item, planner.rules()).rule().order((double) stock.units());
            untilLastDay += Math.max(
                    (double) stock.orderNow(),
                    plan.inputs().demandPerDay() * item.sellingDaysLeft().orElse(0) - (double) stock.units());
            if (stock.excessUnits() > 0) {
                excess.add(Words.units((double) stock.excessUnits()) + " at " + Texts.quote(item.location()));
            }
        }
        // A warehouse that buys no more owes what its sites can still sell, as far as it has that.
        long owed = hasEnded
                ? Math.min(Math.round(untilLastDay), Math.max(0, Positions.unitsOf(warehouse.item())))
                : needs.stream().mapToLong(FairShares.Need::ordered).sum();
        List<NetworkRow.Transfers> transfers =
                new ArrayList<>(List.of(new NetworkRow.Transfers(owed, owedUnderToday, Double.NaN)));
        StockPosition stock = warehouse.item().onHand().isEmpty()
                ? null
                : planner.plan(warehouse, warehouse.item().line(), false, transfers.get(0))
                        .stockPosition();
        long[] shipped = FairShares.of(needs, stock == null ? 0 : Math.max(0, stock.onHand() - stock.reserved()));
        for (int i = 0; i < needs.size(); i++) {
            transfers.add(new NetworkRow.Transfers(0, 0, stock == null ? Double.NaN : (double) shipped[i]));
            if (shipped[i] < needs.get(i).ordered()) {
                notes.get(i + 1)
                        .add(Remark.of(
                                Cause.WAREHOUSE_SHORT,
                                stock == null
                                        ? "The warehouse's stock is not known, so neither is what it can ship."
                                        : "The warehouse is short, and can ship " + shipped[i] + " of the "
                                                + needs.get(i).ordered() + " now."));
            }
        }
        if (stock != null && stock.orderNow() > 0 && !excess.isEmpty()) {
            notes.get(0)
                    .add(Remark.of(
                            Cause.EXCESS_AT_SITE,
                            "Before buying, consider the sites' excess stock: " + listed(excess) + "."));
        }
        boolean hasLastDay = members.stream()
                .anyMatch(member -> member.item().sellingDaysLeft().isPresent());
        toSell += soldByLastDay(warehouse.demand(planner.search()).perDay(), warehouse.item(), warehouse.item());
        if (stock != null && stock.orderNow() > 0 && hasLastDay && Double.isFinite(toSell)) {
            // Each place's maximum is capped by itself, so together they can hold too much.
            long toBuy = Math.max(
                    0,
                    Math.round(toSell)
                            - stock.units()
                            - needs.stream()
                                    .mapToLong(FairShares.Need::position)
                                    .sum());
            if (toBuy < stock.orderNow()) {
                notes.get(0)
                        .add(Remark.of(
                                Cause.LIMITS_CONFLICT,
                                "With the sites' stock, the network needs only " + toBuy
                                        + " more until last_day. Lower the order."));
            }
        }
        if (stock != null && !unknown.isEmpty()) {
            notes.get(0)
                    .add(Remark.of(
                            Cause.UNCERTAIN,
                            "order_now allows for no transfer to " + listed(unknown) + ", whose stock is not known."));
        }
        return transfers;
    }

    /** Returns the units that a place sells until its own last day or its warehouse's; infinite if it sells and neither has one. */
    private static double soldByLastDay(double perDay, Item place, Item warehouse) {
        double days = Math.min(
                place.sellingDaysLeft().orElse(Double.POSITIVE_INFINITY),
                warehouse.sellingDaysLeft().orElse(Double.POSITIVE_INFINITY));
        return perDay > 0 ? perDay * Math.max(0, days) : 0;
    }

    private static String listed(List<String> sites) {
        return Texts.list(sites, SITES_NAMED);
    }
}
