package org.stockline.planning.summary;

import java.util.OptionalDouble;
import org.stockline.engine.result.Method;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.replay.FillRateSums;
import org.stockline.planning.units.OptionalFigure;

/** The totals of many items' policies. Items are added in order, so that rounding is the same on every run. */
final class RunningTotals implements Totals {
    /** A weighted mean. It is NaN until something has a weight. */
    private static final class Mean {
        private double weight;
        private double sum;

        void add(double weighted, double more) {
            sum += weighted;
            weight += more;
        }

        void merge(Mean other) {
            add(other.sum, other.weight);
        }

        OptionalDouble value() {
            return OptionalFigure.of(sum / weight);
        }
    }

    private final Mean byUnits = new Mean();
    private final Mean byValue = new Mean();
    private final Mean byCustomers = new Mean();
    private final FillRateSums replayedByUnits = new FillRateSums();
    private final Mean replayedByValue = new Mean();
    private final Mean replayedByCustomers = new Mean();
    private final Mean promisedForReplay = new Mean();
    private long items;
    private long simulated;
    private long approximate;
    private long valued;
    private long replayed;
    private long replayedAndValued;
    private double value;
    private LeftAlone leftAlone = LeftAlone.NONE;
    private double cost;
    private double orders;
    private double heldOut;
    private double replayedValue;
    private double replayedCost;

    void add(PlannedItem.Inputs item, PolicyScore score) {
        double units = item.demandPerDay();
        double customers = units > 0 ? units / item.meanBasket() : 0;
        items++;
        simulated += score.method() == Method.SIMULATED ? 1 : 0;
        approximate += score.method() == Method.APPROXIMATE ? 1 : 0;
        byUnits.add(units * score.fillRate(), units);
        byCustomers.add(customers * score.fillRate(), customers);
        cost += score.costPerYear();
        orders += score.ordersPerYear();
        if (!Double.isNaN(item.unitCost())) {
            valued++;
            value += score.meanStock() * item.unitCost();
            byValue.add(units * item.unitCost() * score.fillRate(), units * item.unitCost());
        }
        Replayed replay = score.replayed();
        if (replay != null && !Double.isNaN(replay.costPerYear())) {
            add(replay, item.unitCost());
        }
    }

    private void add(Replayed replay, double unitCost) {
        replayed++;
        heldOut += replay.demanded();
        replayedCost += replay.costPerYear();
        replayedByUnits.add(replay.served(), replay.demanded());
        replayedByCustomers.add(replay.customersServed(), replay.customers());
        promisedForReplay.add(replay.promised() * replay.expected(), replay.expected());
        if (!Double.isNaN(unitCost)) {
            replayedAndValued++;
            replayedValue += replay.meanStock() * unitCost;
            replayedByValue.add(replay.served() * unitCost, replay.demanded() * unitCost);
        }
    }

    /** Adds an item without a proposal, which counts in stock and cost alone. */
    void add(LeftAlone item) {
        leftAlone = leftAlone.plus(item);
    }

    void merge(RunningTotals other) {
        byUnits.merge(other.byUnits);
        byValue.merge(other.byValue);
        byCustomers.merge(other.byCustomers);
        replayedByUnits.merge(other.replayedByUnits);
        replayedByValue.merge(other.replayedByValue);
        replayedByCustomers.merge(other.replayedByCustomers);
        promisedForReplay.merge(other.promisedForReplay);
        items += other.items;
        simulated += other.simulated;
        approximate += other.approximate;
        valued += other.valued;
        replayed += other.replayed;
        replayedAndValued += other.replayedAndValued;
        value += other.value;
        add(other.leftAlone);
        cost += other.cost;
        orders += other.orders;
        heldOut += other.heldOut;
        replayedValue += other.replayedValue;
        replayedCost += other.replayedCost;
    }

    double heldOutDemand() {
        return heldOut;
    }

    LeftAlone leftAlone() {
        return leftAlone;
    }

    @Override
    public long items() {
        return items;
    }

    @Override
    public long simulatedItems() {
        return simulated;
    }

    @Override
    public long approximateItems() {
        return approximate;
    }

    @Override
    public long itemsWithUnitCost() {
        return valued;
    }

    @Override
    public double fillRate() {
        return byUnits.value().orElse(1);
    }

    @Override
    public OptionalDouble fillRate(Weighing weighing) {
        return switch (weighing) {
            case UNITS -> byUnits.value();
            case VALUE -> byValue.value();
            case CUSTOMERS -> byCustomers.value();
        };
    }

    @Override
    public OptionalDouble stockValue() {
        return valued == 0 && leftAlone.stockValue() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(value + leftAlone.stockValue());
    }

    @Override
    public double costPerYear() {
        return cost + leftAlone.costPerYear();
    }

    @Override
    public double ordersPerYear() {
        return orders;
    }

    @Override
    public OptionalDouble replayedFillRate() {
        return OptionalFigure.of(replayedByUnits.fillRate());
    }

    @Override
    public OptionalDouble replayedFillRate(Weighing weighing) {
        return switch (weighing) {
            case UNITS -> replayedFillRate();
            case VALUE -> replayedByValue.value();
            case CUSTOMERS -> replayedByCustomers.value();
        };
    }

    @Override
    public OptionalDouble replayedFillRateLow() {
        return OptionalFigure.of(replayedByUnits.lower());
    }

    @Override
    public OptionalDouble replayedFillRateHigh() {
        return OptionalFigure.of(replayedByUnits.upper());
    }

    @Override
    public OptionalDouble promisedFillRateInReplay() {
        return promisedForReplay.value();
    }

    @Override
    public OptionalDouble replayedStockValue() {
        return replayedAndValued == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(replayedValue + leftAlone.stockValue());
    }

    @Override
    public OptionalDouble replayedCostPerYear() {
        return replayed == 0 ? OptionalDouble.empty() : OptionalDouble.of(replayedCost + leftAlone.costPerYear());
    }

    @Override
    public String toString() {
        return "Totals[items=" + items + ", fillRate=" + fillRate() + ", stockValue=" + stockValue() + ", costPerYear="
                + costPerYear() + "]";
    }
}
