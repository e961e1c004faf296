package org.stockline.engine.model.backorder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.model.LinearObjective;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.MixedState;
import org.stockline.engine.state.TotalCost;

/**
 * Exact figures and bounds for every (r, Q) with backorders. It takes uncertain demand itself, because the cases' costs
 * add position by position, which bounds them far better than adding each case's own bound.
 */
public final class BackorderModel implements InventoryModel, ExactFormulas {
    /** A cost that has not begun to rise with a backlog of this many lead-time demands is taken not to price it. */
    private static final long PROBED_BACKLOG = 4096;

    /**
     * One case of demand.
     *
     * @param weight its probability
     * @param unitShare its share of the mean units demanded
     */
    record WeightedCase(double weight, double unitShare, PositionSums sums) {}

    private final Demand demand;
    private final WeightedCase[] cases;
    private final double unitRate;
    private final double mean;
    private final long scale;
    private @Nullable PositionTable table;

    /** Prepares the model of a scenario with backorders, the policy type (r, Q) and no service. */
    public BackorderModel(Scenario scenario) {
        this.demand = scenario.demand();
        List<DemandCase> given = demand.cases();
        this.cases = new WeightedCase[given.size()];
        this.unitRate = demand.unitRate();
        double total = 0;
        double largest = 0;
        for (int i = 0; i < cases.length; i++) {
            DemandCase each = given.get(i);
            PositionSums sums = new PositionSums(each.demand(), scenario.leadTime(), scenario.reviewPeriod());
            cases[i] = new WeightedCase(
                    each.weight(), each.weight() * each.demand().unitRate() / unitRate, sums);
            total += each.weight() * sums.mean();
            largest = Math.max(largest, sums.mean() + each.demand().meanBasket());
        }
        this.mean = total;
        this.scale = 2 + (long) largest;
    }

    /** The array is shared, for speed, and must not be changed. */
    WeightedCase[] cases() {
        return cases;
    }

    PositionTable table(int expectedSize) {
        if (table == null) {
            table = new PositionTable(cases, expectedSize);
        }
        return table;
    }

    /** Returns the work spent on tables so far, in blocks of a lead time's demand. */
    long tableWork() {
        return Arrays.stream(cases).mapToLong(each -> each.sums().tableWork()).sum();
    }

    double unitRate() {
        return unitRate;
    }

    /** Returns a position near which shortages turn from the rule into the exception. */
    long scale() {
        return scale;
    }

    /** Returns the sum, over the positions from + 1 … to, of the share of units that are not served at once. */
    double shortSum(long from, long to) {
        double sum = 0;
        for (WeightedCase each : cases) {
            sum += each.unitShare() * each.sums().shortSum(from, to);
        }
        return sum;
    }

    @Override
    public Optional<ExactFormulas> exactFormulas() {
        return Optional.of(this);
    }

    @Override
    public SteadyState state(Policy policy) {
        if (cases.length == 1) {
            return new BackorderState(cases[0].sums(), policy);
        }
        List<SteadyState> states = new ArrayList<>();
        for (WeightedCase each : cases) {
            states.add(new BackorderState(each.sums(), policy));
        }
        return MixedState.of(demand, states);
    }

    @Override
    public SteadyState state(long reorderPoint, long quantity) {
        return state(Policy.signedReorderQuantity(reorderPoint, quantity));
    }

    /** Here the lead time includes the time since the last review. */
    @Override
    public double leadTimeDemand() {
        return mean;
    }

    @Override
    public long leastQuantity(long lowestPoint, long highestPoint) {
        return Math.max(1, -highestPoint);
    }

    /** An order exceeds Q only if a review finds more than Q units, and then by less than what it finds. */
    @Override
    public long largestOrder(long reorderPoint, long quantity) {
        long found = 1;
        for (WeightedCase each : cases) {
            found = Math.max(found, each.sums().reviews().mostUnits());
        }
        return Math.max(quantity, Math.min(quantity, found - 1) + found - 1);
    }

    @Override
    public long leastForService(FeasibleRegion region, long highestPoint) {
        return new ServiceTargets(this, region).leastQuantity(highestPoint);
    }

    @Override
    public boolean meetsTargets(FeasibleRegion region, long reorderPoint, long quantity) {
        return new ServiceTargets(this, region).mayBeMet(reorderPoint, quantity, quantity);
    }

    @Override
    public LinearObjective objective(LinearCost rates, FeasibleRegion region) {
        return new WindowObjective(this, rates, region);
    }

    /** A state sums over the baskets in r units and over the customers in a review, and with both, over their pairs. */
    @Override
    public long effort(long reorderPoint) {
        long effort = 0;
        for (WeightedCase each : cases) {
            double basket = each.sums().demand().meanBasket();
            double baskets = basket == 1 ? 1 : 40 + 20 * Math.sqrt(Math.max(0, reorderPoint) / basket);
            double customers = each.sums().reviews().customers().size();
            effort += 1
                    + (long) ((baskets + customers) / 40
                            + (basket == 1 ? 0 : Math.min(20, customers - 1))
                            + baskets * customers / 2500);
        }
        return effort;
    }

    @Override
    public OptionalDouble costOfEndlessBacklog(TotalCost cost, FeasibleRegion region) {
        LinearCost rates = cost.linearForAnyOrder();
        if (!allowsEndlessBacklog(rates, region)) {
            return OptionalDouble.empty();
        }
        if (rates.isExact()) {
            PositionRates perTime = PositionRates.of(rates, unitRate);
            return OptionalDouble.of(perTime.constant() + perTime.allShort());
        }
        long quantity = region.roundUp(Math.max(region.minQuantity(), PROBED_BACKLOG * scale));
        if (quantity > FeasibleRegion.UNLIMITED / 2) {
            return OptionalDouble.empty();
        }
        double near = cost.at(state(-quantity, quantity));
        double far = cost.at(state(-2 * quantity, 2 * quantity));
        // What still falls is a cost for each order, which halves as Q doubles.
        return far > near * (1 + 1e-3) ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, 2 * far - near));
    }

    /** Returns whether neither a declared rate nor a constraint keeps r from falling without end. */
    static boolean allowsEndlessBacklog(LinearCost rates, FeasibleRegion region) {
        return rates.rate(CostDriver.BACKORDERS) == 0
                && !region.hasServiceTarget()
                && region.minReorderPoint() == -FeasibleRegion.UNLIMITED
                && region.maxQuantity() == FeasibleRegion.UNLIMITED;
    }
}
