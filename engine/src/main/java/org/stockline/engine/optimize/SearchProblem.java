package org.stockline.engine.optimize;

import java.util.function.LongPredicate;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.Bisection;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.LinearObjective;
import org.stockline.engine.state.TotalCost;

/**
 * What a branch and bound works on: a model's formulas, the costs and the allowed policies.
 *
 * @param likelyPoint a reorder point that is probably near the best, or at most 0 if none is known
 */
record SearchProblem(ExactFormulas formulas, TotalCost cost, FeasibleRegion region, long likelyPoint) {
    static InvalidInputException noOptimum(String why) {
        return new InvalidInputException(
                InvalidInputException.Reason.NO_OPTIMUM,
                "cost",
                why + ", so no policy is the best. Give a holding cost, or cap the stock with constraints.maxStock.");
    }

    SearchProblem within(FeasibleRegion other) {
        return new SearchProblem(formulas, cost, other, likelyPoint);
    }

    LinearObjective objective(LinearCost rates) {
        return formulas.objective(rates, region);
    }

    /** Returns the least allowed quantity in a range of reorder points, service targets aside. */
    private long leastExisting(long lowestPoint, long highestPoint) {
        return Math.max(region.minQuantity(), formulas.leastQuantity(lowestPoint, highestPoint));
    }

    /** Returns the least quantity that may be allowed in a range of reorder points. */
    long leastQuantity(long lowestPoint, long highestPoint) {
        return region.roundUp(
                Math.max(leastExisting(lowestPoint, highestPoint), formulas.leastForService(region, highestPoint)));
    }

    /** Returns the greatest allowed quantity at a reorder point or above. */
    long mostQuantity(long reorderPoint) {
        return region.roundDown(Math.min(region.maxQuantity(), region.maxStock() - reorderPoint));
    }

    /** Returns the highest reorder point that leaves room for an allowed quantity; below the lowest if none does. */
    long lastReorderPoint() {
        long last = Math.min(region.maxReorderPoint(), region.maxStock() - 1);
        if (!region.capsQuantity()) {
            return last;
        }
        if (formulas.keepsOneOrderOpen()) {
            last = Math.min(last, region.maxQuantity() - 1);
        }
        LongPredicate hasNoRoom = r -> region.roundUp(leastExisting(r, FeasibleRegion.UNLIMITED)) > mostQuantity(r);
        return Bisection.first(region.minReorderPoint() - 1, last + 1, hasNoRoom) - 1;
    }

    /** Returns where a search starts: the allowed reorder point nearest to 0. */
    long startingPoint(long last) {
        return Math.min(last, Math.max(0, region.minReorderPoint()));
    }

    /** Returns whether the constraints put a ceiling on the stock. */
    boolean isCapped() {
        return region.maxStock() < FeasibleRegion.UNLIMITED
                || (region.capsQuantity() && (formulas.keepsOneOrderOpen() || region.capsReorderPoint()));
    }

    /** Returns the next reorder point at which to ask whether all higher ones are too dear. */
    long nextProbe(long reorderPoint, long last) {
        return Math.min(last, Math.max(2 * reorderPoint, (long) formulas.leadTimeDemand() + 1));
    }

    /** The same, but from just below the likely point: its neighbours settle a right guess, and steps that double mend a wrong one. */
    long nextProbeNearLikely(long reorderPoint, long last) {
        if (likelyPoint <= 0) {
            return nextProbe(reorderPoint, last);
        }
        long step = Math.max(1, reorderPoint - likelyPoint);
        return Math.min(last, Math.max(likelyPoint - 1, reorderPoint + step));
    }
}
