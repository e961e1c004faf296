package org.stockline.planning.pipeline;

import java.util.List;
import java.util.Objects;
import org.stockline.api.error.StocklineException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.policy.ItemHash;
import org.stockline.planning.policy.Place;
import org.stockline.planning.policy.PolicyMenu;
import org.stockline.planning.policy.PolicyRules;
import org.stockline.planning.purchase.RunOutRisk;

/**
 * One row, and the values that the stages have made of it. None of them depends on a goal's level. Each is made when it is
 * first asked for, and again only if its inputs have changed. Thread-safe.
 */
public final class StoredItem<R> {
    private final ItemSource<R> source;
    private final R row;
    private final Memo<Item> item = new Memo<>();
    private final Memo<ItemDemand> demand = Memo.ofTwo();
    private final Memo<PolicyMenu> menu = new Memo<>();
    private final Memo<RunOutRisk> risk = new Memo<>();

    StoredItem(ItemSource<R> source, R row) {
        this.source = source;
        this.row = row;
    }

    /** Returns the row with its item, and without the hold on its source's tables. */
    StoredItem<R> detached() {
        Item read = item();
        int bytes = bytes();
        return new StoredItem<>(new IterableSource<>(List.of(row), same -> read, same -> bytes), row);
    }

    R row() {
        return row;
    }

    int bytes() {
        return source.bytes(row);
    }

    ItemSource.Identity identity() {
        return source.identity(row);
    }

    public Item item() {
        return item.get(source, () -> source.item(row));
    }

    /** Returns a hash of the item's figures. A plugin's object need not equal its copy, so only a lead time's mean counts. */
    long checksum() {
        Item read = item();
        return ItemHash.of(read.sku(), read.location())
                * Objects.hash(
                        read.source(),
                        read.group(),
                        read.importance(),
                        read.demand(),
                        read.history(),
                        read.leadTime().map(StoredItem::meanOf),
                        read.reviewDays(),
                        read.shortage(),
                        read.unitCost(),
                        read.priceBreaks(),
                        read.holdingCostPerYear(),
                        read.orderCost(),
                        read.lostSaleCost(),
                        read.backorderCostPerDay(),
                        read.constraints(),
                        read.maxCoverDays(),
                        read.shelfLifeDays(),
                        read.sellingDaysLeft(),
                        read.issueMultiple(),
                        read.override(),
                        read.currentMinMax(),
                        read.currentPolicy());
    }

    private static double meanOf(LeadTime leadTime) {
        try {
            return GuardedLeadTime.of(leadTime).mean();
        } catch (StocklineException reportedInItsPlan) {
            return Double.NaN;
        }
    }

    /** Returns the demand over the review period that the item is planned for. */
    ItemDemand demand(SearchProgress search) {
        Item planned = search.suppliers().asPlanned(item());
        return demand.get(
                List.of(search.forecaster(), planned.reviewDays()), () -> ItemDemand.of(planned, search.forecaster()));
    }

    /** Returns the menu of the item as it is {@code planned}, which differs at most in its review period. */
    PolicyMenu menu(Item planned, Demand customers, PolicyRules rules, boolean underGoal, Place place) {
        return menu.get(
                List.of(planned.reviewDays(), customers, rules, underGoal, place),
                () -> new PolicyMenu(planned, customers, rules, underGoal, place));
    }

    RunOutRisk risk(PolicyMenu policies, boolean ordersNow) {
        return risk.get(List.of(policies, ordersNow), () -> RunOutRisk.of(policies, ordersNow));
    }

    /** Frees the engine's tables, once a pass is done with the item. */
    void releaseTables() {
        menu.ifPresent(PolicyMenu::releaseTables);
    }
}
