package org.stockline.engine.scenario;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;

/**
 * One item at one site. All its rates and times share one unit of time. Immutable: each {@code with} method returns a
 * changed copy. It refuses a queue that would grow without end even with {@link Constraints#maxServers}, and a negative
 * reorder point or stock under lost sales: so where the order of changes would matter, make them {@linkplain #withChanges at once}.
 *
 * <p>Two scenarios are equal if all their parts are, which holds for the built-in lead times and costs by value.
 */
public final class Scenario {
    private static final List<Measure> BASIC_MEASURES =
            Arrays.stream(Measure.values()).filter(Measure::isBasic).toList();
    private static final List<Measure> BACKORDER_MEASURES = Arrays.stream(Measure.values())
            .filter(measure -> measure != Measure.SERVERS)
            .toList();

    /** The parts of a scenario. They change only while a copy is being made. */
    private static final class Parts implements Cloneable {
        private String name = "";
        private Demand demand;
        private @Nullable Service service;
        private LeadTime leadTime;
        private List<CostFunction> costs = List.of();
        private PolicyType policyType = PolicyType.REORDER_QUANTITY;
        private @Nullable Policy policy;
        private Constraints constraints = Constraints.none();
        private Shortage shortage = Shortage.LOST_SALES;
        private double reviewPeriod;
        private @Nullable PresentState state;

        /** Whether more changes are to come, so that the parts need not fit together yet. */
        private boolean isDraft;

        Parts(Demand demand, LeadTime leadTime) {
            this.demand = demand;
            this.leadTime = leadTime;
        }

        /** A clone, so that a new part cannot be forgotten. */
        Parts copy() {
            try {
                return (Parts) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final Parts parts;

    private Scenario(Parts parts) {
        this.parts = parts;
        if (parts.isDraft) {
            return;
        }
        if (parts.service != null) {
            double most = parts.constraints.get(Constraint.MAX_SERVERS).orElse(0);
            requireStable(parts.demand, parts.service, Math.max(parts.service.servers(), most));
        }
        if (parts.shortage == Shortage.LOST_SALES) {
            requireNothingOwed("policy.reorderPoint", parts.policy == null ? 0 : (double) parts.policy.reorderPoint());
            requireNothingOwed(
                    "constraints.reorderPoint",
                    parts.constraints.get(Constraint.REORDER_POINT).orElse(0));
            requireNothingOwed("state.stock", parts.state == null ? 0 : (double) parts.state.stock());
        }
    }

    private Scenario with(Consumer<Parts> change) {
        Parts changed = parts.copy();
        change.accept(changed);
        return new Scenario(changed);
    }

    private static void requireStable(Demand demand, Service service, double servers) {
        if (demand.peakRate() >= service.rate() * servers) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSTABLE_QUEUE,
                    demand.isUncertain() ? "demand.cases" : "demand.rate",
                    (demand.isUncertain() ? "has a rate that is " : "is ") + Require.show(demand.peakRate())
                            + " but must be below service.rate times servers, "
                            + Require.show(service.rate() * servers) + ", or the queue grows without end."
                            + " Add servers, or check that both rates use one unit of time.");
        }
    }

    private static void requireNothingOwed(String name, double units) {
        if (units < 0) {
            throw Require.refusal(name, units, "be at least 0 under lost sales. First set shortage to backorders.");
        }
    }

    /** Returns an (r, Q) scenario with lost sales and continuous review, and no name, queue, costs or constraints. */
    public static Scenario of(Demand demand, LeadTime leadTime) {
        return new Scenario(new Parts(requireNonNull(demand, "demand"), requireNonNull(leadTime, "leadTime")));
    }

    /**
     * Makes several changes at once, and checks only at the end that they fit together: {@code scenario.withChanges(draft
     * -> draft.withDemand(more).withService(faster))}. Use the draft for nothing else.
     *
     * @throws InvalidInputException if the changed scenario as a whole is refused
     * @since 1.2
     */
    public Scenario withChanges(UnaryOperator<Scenario> changes) {
        return changes.apply(with(copy -> copy.isDraft = true)).with(copy -> copy.isDraft = parts.isDraft);
    }

    /** Sets the name that results carry. */
    public Scenario withName(String name) {
        return with(copy -> copy.name = requireNonNull(name, "name"));
    }

    /** Replaces the demand. */
    public Scenario withDemand(Demand demand) {
        return with(copy -> copy.demand = requireNonNull(demand, "demand"));
    }

    /** Makes customers queue for this service before they take their units. */
    public Scenario withService(Service service) {
        return with(copy -> copy.service = requireNonNull(service, "service"));
    }

    /** Replaces the lead time. */
    public Scenario withLeadTime(LeadTime leadTime) {
        return with(copy -> copy.leadTime = requireNonNull(leadTime, "leadTime"));
    }

    /**
     * Adds a cost to those that the scenario has.
     *
     * @since 1.2
     */
    public Scenario withAddedCost(CostFunction cost) {
        return withCosts(Stream.concat(parts.costs.stream(), Stream.of(cost)).toList());
    }

    /** Replaces the costs with one. To keep them, use {@link #withAddedCost}. */
    public Scenario withCost(CostFunction cost) {
        return withCosts(List.of(cost));
    }

    /** Replaces the costs with several, which add. */
    public Scenario withCosts(List<? extends CostFunction> costs) {
        return with(copy -> copy.costs = List.copyOf(costs));
    }

    /** Sets the policy to evaluate. The optimiser searches its type, and reports the saving over it. */
    public Scenario withPolicy(Policy policy) {
        return with(copy -> {
            copy.policyType = policy.type();
            copy.policy = policy;
        });
    }

    /** Sets the type of policy to search, and drops any given policy. */
    public Scenario withPolicyType(PolicyType type) {
        return with(copy -> {
            copy.policyType = requireNonNull(type, "policyType");
            copy.policy = null;
        });
    }

    /** Replaces the constraints. */
    public Scenario withConstraints(Constraints constraints) {
        return with(copy -> copy.constraints = requireNonNull(constraints, "constraints"));
    }

    /**
     * Sets what becomes of a unit that the shelf cannot serve at once.
     *
     * @since 1.1
     */
    public Scenario withShortage(Shortage shortage) {
        return with(copy -> copy.shortage = requireNonNull(shortage, "shortage"));
    }

    /**
     * Sets the time between looks at the stock, when alone an order can go out; 0 is continuous review.
     *
     * @throws InvalidInputException unless it is finite and not negative
     * @since 1.1
     */
    public Scenario withReviewPeriod(double reviewPeriod) {
        // The absolute value makes −0.0 equal 0.0.
        return with(copy -> copy.reviewPeriod = Math.abs(Require.nonNegative("reviewPeriod", reviewPeriod)));
    }

    /**
     * Sets where the item stands now.
     *
     * @throws InvalidInputException if the stock is negative under lost sales
     * @since 1.1
     */
    public Scenario withState(PresentState state) {
        return with(copy -> copy.state = requireNonNull(state, "state"));
    }

    /** Returns the name, which may be empty. */
    public String name() {
        return parts.name;
    }

    /** Returns the demand. */
    public Demand demand() {
        return parts.demand;
    }

    /** Returns the service, or nothing if customers take their units on arrival. */
    public Optional<Service> service() {
        return Optional.ofNullable(parts.service);
    }

    /** Returns the supplier's lead time. */
    public LeadTime leadTime() {
        return parts.leadTime;
    }

    /** Returns the costs, which add. */
    public List<CostFunction> costs() {
        return parts.costs;
    }

    /** Returns the restocking rule. */
    public PolicyType policyType() {
        return parts.policyType;
    }

    /** Returns the given policy, if there is one. */
    public Optional<Policy> policy() {
        return Optional.ofNullable(parts.policy);
    }

    /** Returns the limits on the search. */
    public Constraints constraints() {
        return parts.constraints;
    }

    /**
     * Returns what becomes of a unit that the shelf cannot serve at once.
     *
     * @since 1.1
     */
    public Shortage shortage() {
        return parts.shortage;
    }

    /**
     * Returns the time between looks at the stock, or 0 for continuous review.
     *
     * @since 1.1
     */
    public double reviewPeriod() {
        return parts.reviewPeriod;
    }

    /**
     * Returns where the item stands now, if that is given.
     *
     * @since 1.1
     */
    public Optional<PresentState> state() {
        return Optional.ofNullable(parts.state);
    }

    /**
     * Returns the measures that a result of this scenario reports: the {@linkplain Measure#isBasic() basic} ones, then
     * those of backorders if it has any.
     *
     * @since 1.1
     */
    public List<Measure> reportedMeasures() {
        return parts.shortage == Shortage.BACKORDERS ? BACKORDER_MEASURES : BASIC_MEASURES;
    }

    /**
     * Checks that the service's own servers keep up with every case of demand. They can fail to only where {@link
     * Constraints#maxServers} lets the optimiser add more.
     *
     * @throws InvalidInputException if the queue would grow without end
     * @since 1.1
     */
    public void requireStableQueue() {
        if (parts.service != null) {
            requireStable(parts.demand, parts.service, parts.service.servers());
        }
    }

    /** A plugin that tells its definition is compared by it, so that it equals the copy that is built from it. */
    private List<?> identity() {
        Object lead = parts.leadTime.definition().map(Object.class::cast).orElse(parts.leadTime);
        List<Object> prices = parts.costs.stream()
                .map(cost -> cost.definition().map(Object.class::cast).orElse(cost))
                .toList();
        return Arrays.asList(
                parts.name,
                parts.demand,
                parts.service,
                lead,
                prices,
                parts.policyType,
                parts.policy,
                parts.constraints,
                parts.shortage,
                parts.reviewPeriod,
                parts.state);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scenario that && identity().equals(that.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "Scenario[", "]");
        if (!parts.name.isEmpty()) {
            text.add("name=" + parts.name);
        }
        text.add("demand=" + parts.demand);
        service().ifPresent(given -> text.add("service=" + given));
        text.add("leadTime=" + parts.leadTime).add("shortage=" + parts.shortage.id());
        if (parts.reviewPeriod > 0) {
            text.add("reviewPeriod=" + parts.reviewPeriod);
        }
        text.add("costs=" + parts.costs)
                .add("policy=" + parts.policyType.id() + (parts.policy == null ? "" : " (" + parts.policy + ")"))
                .add("constraints=(" + parts.constraints + ")");
        state().ifPresent(given -> text.add("state=" + given));
        return text.toString();
    }
}
