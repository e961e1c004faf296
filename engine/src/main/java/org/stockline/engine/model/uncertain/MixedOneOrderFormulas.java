package org.stockline.engine.model.uncertain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.guard.Bisection;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.LinearObjective;
import org.stockline.engine.model.lostsales.Cycle;
import org.stockline.engine.model.lostsales.OneOrderFormulas;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.state.MixedState;

/**
 * The exact lost-sales formulas of all cases of demand, with one order open at a time. The targets are checked by the
 * very sums that {@link MixedState} reports, so that rounding cannot tell the two apart.
 */
final class MixedOneOrderFormulas implements ExactFormulas {
    /** At 100 cases, the cycles of so many reorder points take 16 MB. */
    private static final int MOST_CACHED_POINTS = 2048;

    /**
     * One case of demand.
     *
     * @param units its weight times the units demanded per time
     * @param customers its weight times the mean customers in the system
     */
    record Case(DemandCase given, OneOrderFormulas formulas, double weight, double units, double customers) {}

    private final Demand demand;
    private final int servers;
    private final List<Case> cases = new ArrayList<>();
    private final OneOrderFormulas first;

    /** Searches at many prices return to the same reorder points. */
    private final Map<Long, Cycle[]> visited = new HashMap<>();

    MixedOneOrderFormulas(Scenario scenario, List<OneOrderFormulas> formulas) {
        this.demand = scenario.demand();
        this.servers = scenario.service().map(Service::servers).orElse(0);
        this.first = formulas.get(0);
        for (int i = 0; i < formulas.size(); i++) {
            DemandCase each = demand.cases().get(i);
            double weight = each.weight();
            cases.add(new Case(
                    each,
                    formulas.get(i),
                    weight,
                    weight * each.demand().unitRate(),
                    weight * formulas.get(i).system().meanCustomers()));
        }
    }

    List<Case> cases() {
        return cases;
    }

    int servers() {
        return servers;
    }

    /** Returns each case's cycle at a reorder point, in an array that must not be changed. */
    Cycle[] cycles(long reorderPoint) {
        Cycle[] cycles = visited.get(reorderPoint);
        if (cycles == null) {
            if (visited.size() == MOST_CACHED_POINTS) {
                visited.clear();
            }
            cycles = new Cycle[cases.size()];
            for (int i = 0; i < cycles.length; i++) {
                cycles[i] = cases.get(i).formulas().cycle(reorderPoint);
            }
            visited.put(reorderPoint, cycles);
        }
        return cycles;
    }

    @Override
    public double leadTimeDemand() {
        double mean = 0;
        for (Case each : cases) {
            mean += each.weight() * each.formulas().leadTimeDemand();
        }
        return mean;
    }

    @Override
    public long leastQuantity(long lowestPoint, long highestPoint) {
        return first.leastQuantity(lowestPoint, highestPoint);
    }

    @Override
    public long largestOrder(long reorderPoint, long quantity) {
        return first.largestOrder(reorderPoint, quantity);
    }

    /** The fill rate and the time in the system both improve with the quantity, so this bisects. */
    @Override
    public long leastForService(FeasibleRegion region, long highestPoint) {
        if (region.minFillRate() == 0 && !limitsTime(region)) {
            return 1;
        }
        Cycle[] cycles = cycles(highestPoint);
        long fails = 0;
        long meets = 1;
        while (!servesEnough(region, cycles, (double) meets)) {
            if (meets > FeasibleRegion.UNLIMITED) {
                return meets;
            }
            fails = meets;
            meets = Math.min(16 * meets, FeasibleRegion.UNLIMITED + 1);
        }
        return Bisection.first(fails, meets, quantity -> servesEnough(region, cycles, (double) quantity));
    }

    private static boolean limitsTime(FeasibleRegion region) {
        return region.maxMeanTimeInSystem() < Double.POSITIVE_INFINITY;
    }

    private boolean servesEnough(FeasibleRegion region, Cycle[] cycles, double quantity) {
        return fillRate(cycles, quantity) >= region.minFillRate()
                && (!limitsTime(region) || timeInSystem(cycles, quantity) <= region.maxMeanTimeInSystem());
    }

    private double fillRate(Cycle[] cycles, double quantity) {
        double sold = 0;
        double demanded = 0;
        for (int i = 0; i < cycles.length; i++) {
            sold += cases.get(i).units() * cycles[i].fillRate(quantity);
            demanded += cases.get(i).units();
        }
        return sold / demanded;
    }

    private double timeInSystem(Cycle[] cycles, double quantity) {
        double customers = 0;
        double served = 0;
        for (int i = 0; i < cycles.length; i++) {
            Case each = cases.get(i);
            double throughput = each.given().demand().rate() * cycles[i].stockedShare(quantity);
            customers += each.weight() * throughput * (each.formulas().system().meanCustomers() / throughput);
            served += each.weight() * throughput;
        }
        return customers / served;
    }

    /** Checks the cycle service level, which {@link #leastForService} leaves out: it need not rise with the quantity. */
    @Override
    public boolean meetsTargets(FeasibleRegion region, long reorderPoint, long quantity) {
        if (region.minServiceLevel() == 0) {
            return true;
        }
        Cycle[] cycles = cycles(reorderPoint);
        double served = 0;
        double all = 0;
        for (int i = 0; i < cycles.length; i++) {
            Case each = cases.get(i);
            double orders =
                    each.weight() * (each.given().demand().unitRate() * (1 / cycles[i].demanded((double) quantity)));
            served += orders * cycles[i].serviceLevel();
            all += orders;
        }
        return served / all >= region.minServiceLevel();
    }

    @Override
    public LinearObjective objective(LinearCost rates, FeasibleRegion region) {
        return new MixedCycleObjective(this, rates, region);
    }

    @Override
    public SteadyState state(long reorderPoint, long quantity) {
        return MixedState.of(
                demand,
                cases.stream()
                        .map(each -> each.formulas().state(reorderPoint, quantity))
                        .toList());
    }

    @Override
    public boolean keepsOneOrderOpen() {
        return first.keepsOneOrderOpen();
    }

    @Override
    public long effort(long reorderPoint) {
        long effort = 0;
        for (Case each : cases) {
            effort += each.formulas().effort(reorderPoint);
        }
        return effort;
    }
}
