package org.stockline.planning.summary;

import java.util.OptionalDouble;
import org.stockline.engine.result.Method;
import org.stockline.planning.item.Draft;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Totals;

/** Running totals. Items are added in the file's order, so that rounding is the same on every run. */
final class Sums implements Totals {
    private long items;
    private long simulated;
    private long valued;
    private double demand;
    private double sold;
    private double value;
    private double cost;
    private double orders;
    private double heldOut;
    private double heldOutSold;

    void add(Draft item, PolicyFigures score) {
        double units = item.demandPerDay().orElse(0);
        items++;
        simulated += score.method() == Method.SIMULATED ? 1 : 0;
        demand += units;
        sold += units * score.fillRate();
        cost += score.costPerYear();
        orders += score.ordersPerYear();
        if (score.stockValue().isPresent()) {
            valued++;
            value += score.stockValue().getAsDouble();
        }
        if (item.heldOutDemand() > 0) {
            heldOut += item.heldOutDemand();
            heldOutSold += item.heldOutDemand() * score.replayedFillRate().orElse(Double.NaN);
        }
    }

    double heldOutDemand() {
        return heldOut;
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
    public double fillRate() {
        return sold / demand;
    }

    @Override
    public OptionalDouble stockValue() {
        return valued == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public double costPerYear() {
        return cost;
    }

    @Override
    public double ordersPerYear() {
        return orders;
    }

    @Override
    public OptionalDouble replayedFillRate() {
        return heldOut == 0 ? OptionalDouble.empty() : OptionalDouble.of(heldOutSold / heldOut);
    }
}
