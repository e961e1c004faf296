package org.stockline.planning.catalogue;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;

/** What an item and its builder hold. */
final class ItemFields implements Cloneable {
    final String sku;
    long line;
    String location = "";
    String source = "";
    String supplier = "";
    String description = "";
    String group = "";
    double importance = 1;
    double demandPerDay = Double.NaN;
    boolean demandIsDefault;
    boolean demandIsMeanOnly;

    Shortage shortage = Shortage.LOST_SALES;
    double reviewDays;
    double unitCost = Double.NaN;
    double holdingCostPerYear;
    double orderCost;
    double lostSaleCost;
    double backorderCostPerDay;
    double waitingCostPerDay;
    List<CostFunction> yearlyCosts = List.of();
    Constraints constraints = Constraints.none();
    double maxCoverDays = Double.NaN;
    double shelfLifeDays = Double.NaN;
    double sellingDaysLeft = Double.NaN;
    long issueMultiple;
    long reserved;
    double unitSize;
    NavigableMap<Long, Double> priceBreaks = Collections.emptyNavigableMap();
    List<OpenOrder> openOrders = List.of();
    List<ItemNote> notes = List.of();

    @Nullable
    Demand demand;

    @Nullable
    DemandHistory history;

    @Nullable
    LeadTime leadTime;

    @Nullable
    Service service;

    @Nullable
    Policy currentPolicy;

    Item.@Nullable MinMax currentMinMax;

    @Nullable
    PolicyOverride override;

    @Nullable
    Long onHand;

    ItemFields(String sku) {
        this.sku = Objects.requireNonNull(sku, "sku");
    }

    /** Every field is immutable, so a shallow copy is a whole one. */
    ItemFields copy() {
        try {
            return (ItemFields) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
