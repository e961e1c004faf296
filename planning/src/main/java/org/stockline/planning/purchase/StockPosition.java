package org.stockline.planning.purchase;

import java.util.OptionalDouble;
import org.stockline.planning.plan.Position;
import org.stockline.planning.units.OptionalFigure;

/** An item's position; {@code risk} and {@code unitCost} may be NaN. */
public record StockPosition(
        long onHand, long onOrder, long reserved, long orderNow, double risk, long excessUnits, double unitCost)
        implements Position {
    /** Returns the stock and the open orders, less what is promised. */
    public long units() {
        return onHand + onOrder - reserved;
    }

    @Override
    public OptionalDouble orderValue() {
        return OptionalFigure.of((double) orderNow * unitCost);
    }

    @Override
    public OptionalDouble runOutProbability() {
        return OptionalFigure.of(risk);
    }

    @Override
    public OptionalDouble excessValue() {
        return OptionalFigure.of((double) excessUnits * unitCost);
    }
}
