package org.stockline.engine.model.lostsales;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.model.Approximation;
import org.stockline.engine.model.ExactFormulas;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.model.lostsales.approximate.ApproximateShelf;
import org.stockline.engine.model.lostsales.approximate.LeadTimeShape;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.ProductForm;
import org.stockline.engine.state.ShelfMeasures;
import org.stockline.engine.state.TimeAverages;

/**
 * The paper's model and its extensions: customers who find the shelf empty are lost. It joins the queue to whichever
 * shelf covers a policy, and builds each shelf when it is first needed.
 */
public final class LostSalesModel implements InventoryModel, Approximation {
    private final Scenario scenario;
    private final ProductForm system;
    private final Supplier<LeadTimeShape> shape;
    private final boolean isContinuous;

    /** How many models like this one share the memory. */
    private final int cases;

    private @Nullable UnitDemand demand;
    private @Nullable OneOrderFormulas oneOrder;
    private @Nullable BaseStockShelf baseStock;

    private @Nullable ExponentialShelf exponential;
    private @Nullable ApproximateShelf approximate;

    private boolean meanIsChecked;

    /** Prepares the model of a scenario whose demand is known. */
    public LostSalesModel(Scenario scenario) {
        this(scenario, () -> new LeadTimeShape(scenario.leadTime()), 1);
    }

    private LostSalesModel(Scenario scenario, Supplier<LeadTimeShape> shape, int cases) {
        this.cases = cases;
        this.scenario = scenario;
        this.system = new ProductForm(scenario);
        this.shape = shape;
        this.isContinuous = scenario.reviewPeriod() == 0;
    }

    /** Returns a model for each case of a scenario's demand. They share the work on its lead time, and so one thread. */
    public static List<LostSalesModel> ofCases(Scenario uncertain) {
        LeadTimeShape shape = new LeadTimeShape(uncertain.leadTime());
        List<DemandCase> cases = uncertain.demand().cases();
        return cases.stream()
                .map(each -> new LostSalesModel(uncertain.withDemand(each.demand()), () -> shape, cases.size()))
                .toList();
    }

    @Override
    public Optional<ExactFormulas> exactFormulas() {
        return isContinuous ? Optional.of(oneOrder()) : Optional.empty();
    }

    @Override
    public Optional<Approximation> approximation() {
        return scenario.policyType() == PolicyType.REORDER_QUANTITY ? Optional.of(this) : Optional.empty();
    }

    @Override
    public boolean isExact(Policy policy) {
        return isContinuous
                && (!policy.ordersOverlap() || overlapIsExact(policy.reorderPoint(), policy.orderQuantity()));
    }

    private boolean overlapIsExact(long reorderPoint, long quantity) {
        return isContinuous
                && reorderPoint + quantity <= Limits.SIMULATED_STOCK
                && (quantity == 1 || exponential().applies());
    }

    @Override
    public SteadyState state(Policy policy) {
        long r = policy.reorderPoint();
        long quantity = policy.maxStock() - r;
        if (isContinuous && !policy.ordersOverlap()) {
            return oneOrder().state(r, quantity);
        }
        checkMean();
        if (overlapIsExact(r, quantity)) {
            return quantity == 1
                    ? baseStock().state(policy, system)
                    : exponential().state(policy, system);
        }
        Limits.require(
                "The highest stock to approximate",
                (double) policy.maxStock(),
                (double) Limits.APPROXIMATED_STOCK,
                "Count in packs.");
        ApproximateShelf shelf = approximate();
        ShelfMeasures measures = shelf.measures(r, quantity);
        return system.state(policy, measures, shelf.stock(policy, measures), shelf.orderSize(policy, measures));
    }

    @Override
    public TimeAverages averages(long r, long quantity) {
        if (isContinuous && r < quantity) {
            return system.averages(oneOrder().cycle(r).measures((double) quantity));
        }
        if (overlapIsExact(r, quantity)) {
            return system.averages(
                    quantity == 1 ? baseStock().quickMeasures(r) : exponential().measures((int) r, (int) quantity));
        }
        return system.averages(approximate().measures(r, quantity));
    }

    @Override
    public double leadTimeDemand() {
        return system.leadTimeDemand() + system.unitRate() * scenario.reviewPeriod() / 2;
    }

    /** These figures take the lead time's mean on trust. The one-order tables check it as they are built. */
    private void checkMean() {
        if (!meanIsChecked && oneOrder == null) {
            new Arrivals(scenario.demand().rate()).requireStatedMean(scenario.leadTime());
        }
        meanIsChecked = true;
    }

    private UnitDemand demand() {
        if (demand == null) {
            demand = UnitDemand.of(scenario.demand(), scenario.leadTime(), cases);
        }
        return demand;
    }

    /** Returns the formulas for r &lt; Q, which hold under continuous review. */
    public OneOrderFormulas oneOrder() {
        if (oneOrder == null) {
            oneOrder = new OneOrderFormulas(scenario, demand(), system);
        }
        return oneOrder;
    }

    private BaseStockShelf baseStock() {
        if (baseStock == null) {
            baseStock = new BaseStockShelf(scenario.demand(), scenario.leadTime());
        }
        return baseStock;
    }

    private ExponentialShelf exponential() {
        if (exponential == null) {
            exponential = new ExponentialShelf(scenario.demand(), scenario.leadTime());
        }
        return exponential;
    }

    private ApproximateShelf approximate() {
        if (approximate == null) {
            approximate = new ApproximateShelf(scenario.demand(), shape.get(), scenario.reviewPeriod(), this::demand);
        }
        return approximate;
    }
}
