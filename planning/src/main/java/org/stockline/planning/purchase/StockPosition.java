package org.stockline.planning.purchase;

import java.util.OptionalDouble;
import org.stockline.planning.plan.Position;
import org.stockline.planning.units.OptionalFigure;

/** An item's position; {@code risk}, {@code unitCost}, {@code stockAtArrival} and the {@code price} of a unit in its order may be NaN. */
public record StockPosition(
        long onHand,
        long onOrder,
        long reserved,
        long orderNow,
        double risk,
        long excessUnits,
        double unitCost,
        double stockAtArrival,
        double price)
        implements Position {
    StockPosition(
            long onHand,
            long onOrder,
            long reserved,
            long orderNow,
            double risk,
            long excessUnits,
            double unitCost,
            double stockAtArrival) {
        this(onHand, onOrder, reserved, orderNow, risk, excessUnits, unitCost, stockAtArrival, unitCost);
    }

    /** Returns the same position with another order. */
    public StockPosition ordering(long units, double paid) {
        return new StockPosition(onHand, onOrder, reserved, units, risk, excessUnits, unitCost, stockAtArrival, paid);
    }

    public StockPosition withRisk(double other) {
        return new StockPosition(
                onHand, onOrder, reserved, orderNow, other, excessUnits, unitCost, stockAtArrival, price);
    }

    /** Returns the stock and the open orders, less what is promised. */
    public long units() {
        return onHand + onOrder - reserved;
    }

    @Override
    public OptionalDouble orderValue() {
        return OptionalFigure.of((double) orderNow * price);
    }

    @Override
    public OptionalDouble runOutProbability() {
        return OptionalFigure.of(risk);
    }

    @Override
    public OptionalDouble excessValue() {
        return OptionalFigure.of((double) excessUnits * unitCost);
    }

    @Override
    public OptionalDouble projectedStock() {
        return OptionalFigure.of(stockAtArrival);
    }
}
