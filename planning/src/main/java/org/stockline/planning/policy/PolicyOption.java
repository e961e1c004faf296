package org.stockline.planning.policy;

import static org.stockline.planning.units.Days.YEAR;

import java.util.List;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;

/**
 * A policy that an item might get, and its figures. It holds none of the engine's tables, so many can be kept.
 *
 * @param cost in money a year, without any penalty
 * @param proven false if it is the result of a search that proves nothing
 * @param notes the engine's, which it writes only for an item that is planned by itself
 */
public record PolicyOption(
        Policy policy,
        double cost,
        double fillRate,
        double cycleServiceLevel,
        double meanStock,
        double safetyStock,
        double meanBackorders,
        double ordersPerYear,
        Method method,
        double fillRateHalfWidth,
        double costHalfWidth,
        boolean proven,
        List<Note> notes) {
    /** The policy that holds no stock: it orders only what a waiting customer has asked for. */
    public static final Policy NO_STOCK = Policy.signedReorderQuantity(-1, 1);

    static PolicyOption of(Result result) {
        Measures measures = result.measures();
        HalfWidths widths = result.halfWidths().orElse(null);
        return new PolicyOption(
                result.policy(),
                result.cost().total() * YEAR,
                measures.fillRate(),
                measures.cycleServiceLevel(),
                measures.meanStock(),
                measures.safetyStock(),
                measures.meanBackorders(),
                measures.orderRate() * YEAR,
                result.method(),
                widths == null ? 0 : widths.measures().fillRate(),
                widths == null ? 0 : widths.cost() * YEAR,
                result.optimality().orElse(Optimality.PROVEN) == Optimality.PROVEN,
                result.notes());
    }

    static PolicyOption losingAll(double costPerDay) {
        return new PolicyOption(NO_STOCK, costPerDay * YEAR, 0, 0, 0, 0, 0, 0, Method.EXACT, 0, 0, true, List.of());
    }

    /** Returns these figures for a policy in a network, where nothing proves that no other is better. */
    PolicyOption inNetwork(Policy followed, boolean isExact) {
        return new PolicyOption(
                followed,
                cost,
                fillRate,
                cycleServiceLevel,
                meanStock,
                safetyStock,
                meanBackorders,
                ordersPerYear,
                isExact ? method : Method.APPROXIMATE,
                0,
                0,
                false,
                List.of());
    }

    public boolean hasPolicyOf(PolicyOption other) {
        return policy.equals(other.policy);
    }
}
