package org.stockline.engine.model.lostsales;

import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.LinearObjective;
import org.stockline.engine.model.lostsales.time.OneServerTimes;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.PointMass;
import org.stockline.engine.state.Policies;
import org.stockline.engine.state.ProductForm;

/** The exact lost-sales model with one order open at a time: a shelf's cycles, joined to the queue. */
public final class OneOrderFormulas implements ExactFormulas {
    private final PolicyType type;
    private final boolean fills;
    private final UnitDemand demand;
    private final DeliverySizes deliverySizes;
    private final ProductForm system;

    /** A search returns to the ends of its ranges, and a cycle can take a long sum or an integral. */
    private final @Nullable Cycle[] recent;

    /** Stands in for a cycle far above any other: it loses nothing, and its stock is not known. */
    private final Cycle farAbove;

    private final Scenario scenario;
    private @Nullable OneServerTimes times;

    OneOrderFormulas(Scenario scenario, UnitDemand demand, ProductForm system) {
        this.scenario = scenario;
        this.type = scenario.policyType();
        this.fills = type == PolicyType.FILL_ON_DELIVERY;
        if (fills) {
            UnitDemand.requireMeanAtMost(demand.mean(), Limits.SUMMED_LEAD_TIME_DEMAND);
        }
        this.demand = demand;
        this.deliverySizes = new DeliverySizes(demand);
        this.system = system;
        this.recent = new Cycle[demand.mean() < 20 ? 32 : demand.mean() < 200 ? 128 : 512];
        double demandOffset = fills ? demand.mean() + demand.meanOvershoot() : 0;
        this.farAbove = new Cycle(FeasibleRegion.UNLIMITED, demandOffset, 0, 0, 0, 0, 0, 0);
    }

    /** Returns the cycle at a reorder point; at {@link FeasibleRegion#UNLIMITED}, one that loses nothing. */
    public Cycle cycle(long reorderPoint) {
        if (reorderPoint == FeasibleRegion.UNLIMITED) {
            return farAbove;
        }
        Cycle cycle = recent[slot(reorderPoint)];
        return cycle != null && cycle.reorderPoint() == reorderPoint ? cycle : compute(reorderPoint);
    }

    private Cycle compute(long reorderPoint) {
        if (demand.meanOvershoot() > 0) {
            Limits.require(
                    "The reorder point with baskets",
                    (double) reorderPoint,
                    (double) Limits.SUMMED_LEVELS,
                    "Set constraints.maxStock, or count in packs.");
        }
        Cycle cycle = Cycle.of(type, demand, reorderPoint);
        recent[slot(reorderPoint)] = cycle;
        return cycle;
    }

    /** Halving a range gives points that differ only in their high bits. */
    private int slot(long reorderPoint) {
        return (int) (reorderPoint + (reorderPoint >> 9) * 101) & (recent.length - 1);
    }

    /** Returns the queue and the demand. */
    public ProductForm system() {
        return system;
    }

    @Override
    public double leadTimeDemand() {
        return demand.mean();
    }

    @Override
    public long leastQuantity(long lowestPoint, long highestPoint) {
        return fills ? 1 : lowestPoint + 1;
    }

    @Override
    public long largestOrder(long reorderPoint, long quantity) {
        return fills ? reorderPoint + quantity : quantity;
    }

    @Override
    public long leastForService(FeasibleRegion region, long highestPoint) {
        if (!region.hasServiceTarget()) {
            return 1;
        }
        long least = leastForMeasures(region, highestPoint);
        return region.limitsPercentile() && least <= FeasibleRegion.UNLIMITED
                ? Math.max(least, leastForPercentile(region, highestPoint))
                : least;
    }

    /** The law ends at r &lt; Q. If the least such Q will do, so may smaller ones at lower reorder points. */
    private long leastForPercentile(FeasibleRegion region, long highestPoint) {
        if (times == null) {
            times = new OneServerTimes(scenario);
        }
        if (OneServerTimes.timeWithoutPauses(scenario, region.maxLateShare()) > region.maxTimeInSystem()) {
            return FeasibleRegion.UNLIMITED + 1;
        }
        if (highestPoint == FeasibleRegion.UNLIMITED) {
            return 1;
        }
        long least = times.leastQuantity(highestPoint, region.maxTimeInSystem(), region.maxLateShare());
        return least > highestPoint + 1 ? least : 1;
    }

    private long leastForMeasures(FeasibleRegion region, long highestPoint) {
        Cycle cycle = cycle(highestPoint);
        if (cycle.serviceLevel() < region.minServiceLevel()) {
            return FeasibleRegion.UNLIMITED + 1;
        }
        long least = 1;
        double fillRate = region.minFillRate();
        if (fillRate > 0) {
            least = leastFor(cycle, cycle.lost(), 1 - fillRate, x -> cycle.fillRate((double) x) >= fillRate);
        }
        double longest = region.maxMeanTimeInSystem();
        if (longest < Double.POSITIVE_INFINITY) {
            double emptyShare = 1 - system.meanTimeInSystem(1) / longest;
            if (emptyShare <= 0) {
                return emptyShare == 0 && cycle.emptyTime() == 0 ? least : FeasibleRegion.UNLIMITED + 1;
            }
            LongPredicate isQuick = x -> system.meanTimeInSystem(cycle.stockedShare((double) x)) <= longest;
            least = Math.max(least, leastFor(cycle, cycle.emptyTime(), emptyShare, isQuick));
        }
        return least;
    }

    /**
     * Returns the least quantity at which {@code amount} is at most this share of a cycle. A near tie is settled by
     * {@code meets}, which tests the very figure that the result will report.
     */
    private static long leastFor(Cycle cycle, double amount, double share, LongPredicate meets) {
        double demanded = amount / share;
        double root = demanded - cycle.demandOffset();
        long quantity = (long) Math.max(1, Math.min(Math.ceil(root), FeasibleRegion.UNLIMITED + 1.0));
        double rounding = 1e-14 * (demanded + 1) / share;
        if (quantity - root > rounding && (quantity == 1 || root - (quantity - 1) > rounding)) {
            return quantity;
        }
        if (quantity > 1 && meets.test(quantity - 1)) {
            return quantity - 1;
        }
        for (long step = 1; quantity <= FeasibleRegion.UNLIMITED && !meets.test(quantity); step *= 2) {
            quantity += step;
        }
        return quantity;
    }

    @Override
    public LinearObjective objective(LinearCost rates, FeasibleRegion region) {
        return new CycleObjective(
                this, rates, region, type == PolicyType.REORDER_QUANTITY && demand.meanOvershoot() == 0);
    }

    @Override
    public SteadyState state(long reorderPoint, long quantity) {
        Cycle cycle = compute(reorderPoint);
        long size = fills ? reorderPoint + quantity : quantity;
        double extraAtTop = fills ? demand.meanOvershoot() : cycle.lost() - cycle.emptyTime();
        return system.state(
                Policies.of(type, reorderPoint, size),
                cycle.measures((double) quantity),
                new StockDistribution(demand, cycle, quantity, size, extraAtTop),
                fills ? deliverySizes.law(reorderPoint, quantity) : new PointMass(quantity));
    }

    @Override
    public boolean keepsOneOrderOpen() {
        return !fills;
    }

    /** With baskets a cycle is a sum whose length grows as √r. */
    @Override
    public long effort(long reorderPoint) {
        return demand.meanOvershoot() == 0 ? 1 : 1 + (long) Math.sqrt((double) reorderPoint) / 4;
    }
}
