package org.stockline.planning.item;

import java.util.OptionalDouble;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.planning.plan.PolicyFigures;

/**
 * The figures of a result in days, as a planner wants them, without the result's tables.
 *
 * @param value of the mean stock, or NaN
 * @param replayed the fill rate in the held-out periods, or NaN
 */
record Score(
        Policy policy,
        long min,
        double safetyStock,
        double fillRate,
        double cycleServiceLevel,
        double meanStock,
        double value,
        double ordersPerYear,
        double costPerYear,
        Method method,
        double fillRateHalfWidth,
        double costHalfWidth,
        double replayed)
        implements PolicyFigures {
    static final double YEAR = 365;

    static Score of(Result result, int minOffset, double unitCost, double replayed) {
        Measures measures = result.measures();
        HalfWidths widths = result.halfWidths().orElse(null);
        return new Score(
                result.policy(),
                result.policy().reorderPoint() + minOffset,
                measures.safetyStock(),
                measures.fillRate(),
                measures.cycleServiceLevel(),
                measures.meanStock(),
                measures.meanStock() * unitCost,
                measures.orderRate() * YEAR,
                result.cost().total() * YEAR,
                result.method(),
                widths == null ? 0 : widths.measures().fillRate(),
                widths == null ? 0 : widths.cost() * YEAR,
                replayed);
    }

    private static OptionalDouble ifKnown(double figure) {
        return Double.isNaN(figure) ? OptionalDouble.empty() : OptionalDouble.of(figure);
    }

    @Override
    public OptionalDouble stockValue() {
        return ifKnown(value);
    }

    @Override
    public OptionalDouble replayedFillRate() {
        return ifKnown(replayed);
    }
}
