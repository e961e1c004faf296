package org.stockline.planning.allocation;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.PolicyOption;

/** Yearly sums over items and their policies, or the change in them from one policy to another. Mutable. */
@SuppressWarnings("EnumOrdinal") // Arrays are lighter than maps, and there is one sum for each bin.
final class PlanSums implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Weighing[] WEIGHINGS = Weighing.values();

    double cost;

    /** The cost, less the credits for keeping today's policies. */
    double comparedCost;

    double stockValue;
    double todaysStockValue;
    double weight;
    double shortage;
    /** The demand, and the part of it that is short, by each {@link Weighing}. */
    private final double[] demand = new double[WEIGHINGS.length];

    private final double[] missed = new double[WEIGHINGS.length];

    static PlanSums of(GoalItem item, PolicyOption option) {
        PlanSums sums = new PlanSums();

        sums.cost = option.cost();
        sums.comparedCost = item.menu().comparedCost(option);
        sums.stockValue = option.meanStock() * item.unitCost();
        sums.weight = item.weight();
        sums.shortage = item.shortage(option);
        for (Weighing weighing : WEIGHINGS) {
            sums.demand[weighing.ordinal()] = item.demand(weighing);
            // With geometric baskets, the share of customers who get all they want is the share of units sold.
            sums.missed[weighing.ordinal()] = item.demand(weighing) * (1 - option.fillRate());
        }
        return sums;
    }

    static PlanSums change(GoalItem item, PolicyOption from, PolicyOption to) {
        return of(item, to).add(of(item, from), -1);
    }

    PlanSums copy() {
        return new PlanSums().add(this);
    }

    PlanSums add(PlanSums other) {
        return add(other, 1);
    }

    PlanSums add(PlanSums other, double times) {
        cost += times * other.cost;
        comparedCost += times * other.comparedCost;
        stockValue += times * other.stockValue;
        todaysStockValue += times * other.todaysStockValue;
        weight += times * other.weight;
        shortage += times * other.shortage;
        for (int i = 0; i < demand.length; i++) {
            demand[i] += times * other.demand[i];
            missed[i] += times * other.missed[i];
        }
        return this;
    }

    /** Returns the fill rate that the goal counts; 1 if nothing has a weight. */
    double goalFillRate() {
        return weight > 0 ? 1 - shortage / weight : 1;
    }

    OptionalDouble fillRate(Weighing weighing) {
        double all = demand[weighing.ordinal()];
        return all > 0
                ? OptionalDouble.of(Math.min(1, Math.max(0, 1 - missed[weighing.ordinal()] / all)))
                : OptionalDouble.empty();
    }
}
