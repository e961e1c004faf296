package org.stockline.planning.allocation;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.Weighing;

/** A point of the trade-off curve. Its price is the penalty, and nothing changes its sums. */
record TradeOff(double price, PlanSums sums) implements GoalOutcome.CurvePoint, Serializable {

    @Override
    public double stockValue() {
        return Math.max(0, sums.stockValue);
    }

    @Override
    public double costPerYear() {
        return sums.cost;
    }

    @Override
    public double fillRate() {
        return sums.fillRate(Weighing.UNITS).orElse(1);
    }

    @Override
    public OptionalDouble fillRate(Weighing weighing) {
        return sums.fillRate(weighing);
    }

    @Override
    public String toString() {
        return "CurvePoint[price=" + price + ", stockValue=" + stockValue() + ", costPerYear=" + costPerYear()
                + ", fillRate=" + fillRate() + "]";
    }
}
