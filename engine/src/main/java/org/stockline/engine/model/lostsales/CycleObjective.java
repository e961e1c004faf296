package org.stockline.engine.model.lostsales;

import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.LinearObjective;
import org.stockline.engine.state.ProductForm;

/**
 * A linear cost as a function of the policy. At one reorder point it is (H·x²/2 + b·x + c)/(x + d), in money per time,
 * which has one valley in the quantity x.
 */
final class CycleObjective implements LinearObjective.WithBestQuantity {
    private static final long SMOOTH_QUANTITY = 30;

    private final OneOrderFormulas formulas;
    private final double holding;
    private final double twoOverHolding;

    /** Money per time that one order, emergency, sale or lost unit for each unit demanded would cost. */
    private final double ordering;

    private final double emergency;
    private final double buying;
    private final double losing;

    /** Money per time while the shelf is empty. */
    private final double waiting;

    private final double fixed;
    private final FeasibleRegion region;

    /** Whether to take the tighter and slower bound, which holds for an order quantity and single units. */
    private final boolean usesTangents;

    CycleObjective(OneOrderFormulas formulas, LinearCost rates, FeasibleRegion region, boolean usesTangents) {
        ProductForm system = formulas.system();
        this.formulas = formulas;
        double units = system.unitRate();
        this.holding = rates.rate(CostDriver.STOCK);
        this.twoOverHolding = 2 / holding;
        this.ordering = units * rates.rate(CostDriver.ORDERS);
        this.emergency = units * rates.rate(CostDriver.EMERGENCY_ORDERS);
        this.buying = units * rates.rate(CostDriver.SALES);
        this.losing = units * rates.rate(CostDriver.LOST_SALES);
        this.waiting = system.meanCustomers() * rates.rate(CostDriver.WAITING_FOR_STOCK);
        this.fixed = system.fixedCost(rates);
        this.region = region;
        this.usesTangents = usesTangents;
    }

    @Override
    public double cost(long reorderPoint, long quantity) {
        Cycle cycle = formulas.cycle(reorderPoint);
        return cost(slope(cycle), constant(cycle, cycle, cycle), cycle.demandOffset(), (double) quantity);
    }

    /** The cost is above v at every x where H·x²/2 + (b − v)·x + c − v·d has no root, which takes no division. */
    @Override
    public boolean exceeds(long reorderPoint, double cost) {
        Cycle cycle = formulas.cycle(reorderPoint);
        double variable = cost - fixed;
        double linear = slope(cycle) - variable;
        return linear * linear < 2 * holding * (constant(cycle, cycle, cycle) - variable * cycle.demandOffset());
    }

    @Override
    public long bestQuantity(long reorderPoint, long least, long most) {
        Cycle cycle = formulas.cycle(reorderPoint);
        return bestQuantity(slope(cycle), constant(cycle, cycle, cycle), cycle.demandOffset(), least, most);
    }

    /**
     * The stock is at least that of the low cycle, and emergencies are at least those of the high one. What is left is
     * a ratio of linear functions of the units lost, which is least at one of their two ends.
     */
    @Override
    public double bound(long lowestPoint, long highestPoint, long least, long most) {
        Cycle low = formulas.cycle(lowestPoint);
        Cycle high = formulas.cycle(highestPoint);
        double slope = slope(low);
        double mostLost = constant(low, low, high);
        double leastLost = constant(low, high, high);
        double atHigh = leastCost(slope, leastLost, high.demandOffset(), least, most);
        // The usual case: losing a unit costs more than the average one does, so losing more cannot be cheaper.
        if (mostLost - leastLost >= (atHigh - fixed) * (low.demandOffset() - high.demandOffset())) {
            return atHigh;
        }
        return Math.min(atHigh, leastCost(slope, mostLost, low.demandOffset(), least, most));
    }

    /**
     * B is convex with the slope −T, so it lies above its tangents at both ends. Along each, the cost is a ratio of
     * linear functions of r, which is least at an end or where the two meet.
     */
    @Override
    public double boundBetween(long lowPoint, long highPoint, long least, long most) {
        if (!usesTangents || highPoint - lowPoint < 2) {
            return bound(lowPoint, highPoint, least, most);
        }
        Cycle low = formulas.cycle(lowPoint);
        Cycle high = formulas.cycle(highPoint);
        double width = (double) (highPoint - lowPoint);
        double bend = low.lossProbability() - high.lossProbability();
        double meeting = bend > 0 ? (low.lost() - high.lost() - width * high.lossProbability()) / bend : 1;
        double bound = Math.min(onTangents(low, high, 1, least, most), onTangents(low, high, width - 1, least, most));
        if (meeting > 1 && meeting < width - 1) {
            bound = Math.min(bound, onTangents(low, high, meeting, least, most));
        }
        // Losing more than the tangents say moves the cost towards losingAll, so the lower of the two is a bound.
        double losingAll = fixed + holding * least + losing + waiting;
        return bound <= losingAll ? bound : Math.max(losingAll, bound(lowPoint, highPoint, least, most));
    }

    /** Returns the least cost at a reorder point this far above the low one, if B were on the higher tangent there. */
    private double onTangents(Cycle low, Cycle high, double above, long least, long most) {
        double below = (double) (high.reorderPoint() - low.reorderPoint()) - above;
        double lost =
                Math.max(low.lost() - above * low.lossProbability(), high.lost() + below * high.lossProbability());
        double slope = slope(low) + holding * (above + (lost - low.lost()));
        return leastCost(slope, ordering + (losing + waiting) * lost, lost, least, most);
    }

    private double leastCost(double b, double c, double d, long least, long most) {
        if (least == most) {
            return cost(b, c, d, (double) least);
        }
        double valley = valley(numerator(b, c, -d), d);
        // For a large quantity, rounding to whole units would tighten the bound by next to nothing, and takes longer.
        boolean isSmooth = valley > Math.max(least, SMOOTH_QUANTITY * region.multiple()) && valley < most;
        return cost(b, c, d, isSmooth ? valley : (double) bestQuantity(b, c, d, least, most));
    }

    /** With y = x + d the cost is H·y/2 + constant + k/y, least at y = √(2k/H), and rising if k is not positive. */
    private double valley(double k, double d) {
        return k > 0 ? Math.sqrt(k * twoOverHolding) - d : 0;
    }

    private double slope(Cycle stockOf) {
        return holding * stockOf.stockSlope() + buying;
    }

    private double constant(Cycle stockOf, Cycle lossOf, Cycle emergenciesOf) {
        double lost = lossOf.lost();
        // The units lost exceed the empty time by less and less as r rises.
        double emptyTime = lost - (stockOf.lost() - stockOf.emptyTime());
        return holding * stockOf.stockOffset()
                + ordering
                + emergency * emergenciesOf.emergencies()
                + buying * (lossOf.demandOffset() - lost)
                + losing * lost
                + waiting * emptyTime;
    }

    private double cost(double b, double c, double d, double x) {
        return fixed + numerator(b, c, x) / (x + d);
    }

    private double numerator(double b, double c, double x) {
        return (holding / 2 * x + b) * x + c;
    }

    private long bestQuantity(double b, double c, double d, long least, long most) {

        double k = numerator(b, c, -d);
        double valley = valley(k, d);
        if (valley <= least) {
            return least;
        }
        if (valley >= most) {
            return most;
        }
        long below = region.roundDown((long) valley);
        long above = below + region.multiple();
        // The upper neighbour is cheaper exactly when H·y₁·y₂/2 < k; a tie stays with the lower.
        return holding / 2 * (below + d) * (above + d) < k * (1 - 1e-15) ? above : below;
    }
}
