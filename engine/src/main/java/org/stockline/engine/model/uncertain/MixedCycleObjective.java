package org.stockline.engine.model.uncertain;

import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.LinearObjective;
import org.stockline.engine.model.lostsales.Cycle;

/**
 * A linear cost over all cases of demand, with one order open. Each case adds polynomials in the quantity x over the
 * length of its cycle, x + d, so at one reorder point the cost is a {@link ReciprocalSum} and a constant.
 *
 * <p>Over a range of reorder points, the costs of stock, orders and purchases are least at its low end, and those of
 * shortage at its high end. Taking each there gives a bound of the same form.
 */
final class MixedCycleObjective implements LinearObjective.WithBestQuantity {
    /** A cycle service level is missed for certain only by more than this share of rounding. */
    private static final double ROUNDING = 1e-12;

    private final MixedOneOrderFormulas formulas;
    private final FeasibleRegion region;
    private final double holding;
    private final LinearCost rates;

    /** Money per time that no policy changes. */
    private final double fixed;

    private final ReciprocalSum cost;
    private final ReciprocalSum service;

    MixedCycleObjective(MixedOneOrderFormulas formulas, LinearCost rates, FeasibleRegion region) {
        this.formulas = formulas;
        this.region = region;
        this.holding = rates.rate(CostDriver.STOCK);
        this.rates = rates;
        double customers = 0;
        for (MixedOneOrderFormulas.Case each : formulas.cases()) {
            customers += each.customers();
        }
        this.fixed = rates.constant()
                + rates.rate(CostDriver.SERVERS) * formulas.servers()
                + rates.rate(CostDriver.TIME_IN_SYSTEM) * customers;
        this.cost = new ReciprocalSum(2 * formulas.cases().size(), region.multiple());
        this.service = new ReciprocalSum(formulas.cases().size(), region.multiple());
    }

    @Override
    public double cost(long reorderPoint, long quantity) {
        Cycle[] cycles = formulas.cycles(reorderPoint);
        return cost(cycles, cycles, (double) quantity);
    }

    @Override
    public long bestQuantity(long reorderPoint, long least, long most) {
        Cycle[] cycles = formulas.cycles(reorderPoint);
        setCost(cycles, cycles);
        return region.minServiceLevel() == 0 ? cost.lowest(least, most) : bestInService(reorderPoint, least, most);
    }

    @Override
    public double bound(long lowestPoint, long highestPoint, long least, long most) {
        Cycle[] low = formulas.cycles(lowestPoint);
        Cycle[] high = formulas.cycles(highestPoint);
        if (region.minServiceLevel() > 0 && missesServiceLevel(low, high, least, most)) {
            return Double.POSITIVE_INFINITY;
        }
        setCost(low, high);
        return cost(low, high, (double) cost.lowest(least, most));
    }

    private double cost(Cycle[] low, Cycle[] high, double x) {
        double sum = fixed;
        for (int i = 0; i < low.length; i++) {
            MixedOneOrderFormulas.Case each = formulas.cases().get(i);
            sum += (stockCost(each, low[i], x) + waitingCost(each, high[i])) / low[i].demanded(x)
                    + shortageCost(each, high[i]) / high[i].demanded(x);
        }
        return sum;
    }

    /** A polynomial over x + d is H·x/2, a constant, and the polynomial's value at −d over x + d. */
    private void setCost(Cycle[] low, Cycle[] high) {
        cost.reset(holding / 2);
        for (int i = 0; i < low.length; i++) {
            MixedOneOrderFormulas.Case each = formulas.cases().get(i);
            double offset = low[i].demandOffset();
            cost.add(stockCost(each, low[i], -offset) + waitingCost(each, high[i]), offset);
            cost.add(shortageCost(each, high[i]), high[i].demandOffset());
        }
    }

    /** Returns the costs that rise with r, in money per time times the units demanded in a cycle. */
    private double stockCost(MixedOneOrderFormulas.Case each, Cycle cycle, double x) {
        return each.weight() * holding * cycle.stockTime(x)
                + each.units()
                        * (rates.rate(CostDriver.ORDERS)
                                + rates.rate(CostDriver.SALES) * (x + (cycle.demandOffset() - cycle.lost())));
    }

    /** Returns the costs that fall as r rises, in the same unit. */
    private double shortageCost(MixedOneOrderFormulas.Case each, Cycle cycle) {
        return each.units()
                * (rates.rate(CostDriver.LOST_SALES) * cycle.lost()
                        + rates.rate(CostDriver.EMERGENCY_ORDERS) * cycle.emergencies());
    }

    /** With baskets the empty share of a cycle need not fall as r rises, so a bound spreads this over the longest. */
    private double waitingCost(MixedOneOrderFormulas.Case each, Cycle cycle) {
        return each.customers() * rates.rate(CostDriver.WAITING_FOR_STOCK) * cycle.emptyTime();
    }

    /**
     * The quantity shifts the cycles from case to case, so their service level can rise or fall with it. Where the
     * cheapest quantity misses the target, this looks on both sides of it, in halves.
     */
    private long bestInService(long reorderPoint, long least, long most) {
        long cheapest = cost.lowest(least, most);
        Cycle[] cycles = formulas.cycles(reorderPoint);
        if (least == most || meets(reorderPoint, cheapest) || missesServiceLevel(cycles, cycles, least, most)) {
            return cheapest;
        }
        long middle = region.roundDown(least + (most - least) / 2);
        long below = bestInService(reorderPoint, least, middle);
        long above = middle + region.multiple();
        if (!meets(reorderPoint, below)) {
            return bestInService(reorderPoint, above, most);
        }
        if (cost(reorderPoint, below) <= cost(reorderPoint, cost.lowest(above, most))) {
            return below;
        }
        above = bestInService(reorderPoint, above, most);
        return meets(reorderPoint, above) && cost(reorderPoint, above) < cost(reorderPoint, below) ? above : below;
    }

    private boolean meets(long reorderPoint, long quantity) {
        return formulas.meetsTargets(region, reorderPoint, quantity);
    }

    /**
     * Returns whether every policy of a box misses the target α, which holds where Σ (α − level)·(orders per time) is
     * positive. A case's level is highest at the high end. Its cycles are shortest at that end, and longest at the low.
     */
    private boolean missesServiceLevel(Cycle[] low, Cycle[] high, long least, long most) {
        service.reset(0);
        for (int i = 0; i < low.length; i++) {
            double gap = region.minServiceLevel() * (1 - ROUNDING) - high[i].serviceLevel();
            service.add(formulas.cases().get(i).units() * gap, (gap > 0 ? low[i] : high[i]).demandOffset());
        }
        return service.valueAt(service.lowest(least, most)) > 0;
    }
}
