package org.stockline.engine.scenario;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;

/**
 * The place that supplies a {@link Network}'s sites. It buys by an (r, Q) policy, and ships whole orders, first come, first
 * served. An order that it cannot ship waits. Immutable: each {@code with} method returns a changed copy.
 *
 * @since 1.2
 */
public final class Warehouse {
    /** Without customers, its demand is a stand-in that nobody reads. */
    private final Scenario scenario;

    private final boolean hasCustomers;

    private Warehouse(Scenario scenario, boolean hasCustomers) {
        Network.requireSupported(scenario, "warehouse");
        if (scenario.service().isPresent()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "warehouse.service",
                    "is set, but nobody queues at a warehouse. Remove it, or make the counter a site with a lead time of 0.");
        }
        this.scenario = scenario;
        this.hasCustomers = hasCustomers;
    }

    /** Returns a warehouse whose supplier has this lead time, and which has no customers, costs or constraints. */
    public static Warehouse of(LeadTime leadTime) {
        return new Warehouse(Scenario.of(Demand.poisson(1), leadTime).withShortage(Shortage.BACKORDERS), false);
    }

    /**
     * Returns a warehouse that also serves the scenario's customers, in turn with the sites' orders. Its costs of shortage
     * and its service targets are about those customers alone.
     *
     * @throws InvalidInputException if the scenario has a service, or a policy of another type than (r, Q)
     */
    public static Warehouse serving(Scenario scenario) {
        return new Warehouse(scenario, true);
    }

    /** Sets the name that its result carries. */
    public Warehouse withName(String name) {
        return new Warehouse(scenario.withName(name), hasCustomers);
    }

    /** Replaces the costs with one. */
    public Warehouse withCost(CostFunction cost) {
        return withCosts(List.of(cost));
    }

    /** Replaces the costs with several, which add. */
    public Warehouse withCosts(List<? extends CostFunction> costs) {
        return new Warehouse(scenario.withCosts(costs), hasCustomers);
    }

    /** Sets the (r, Q) policy to evaluate. */
    public Warehouse withPolicy(Policy policy) {
        return new Warehouse(scenario.withPolicy(policy), hasCustomers);
    }

    /** Replaces the constraints. */
    public Warehouse withConstraints(Constraints constraints) {
        return new Warehouse(scenario.withConstraints(constraints), hasCustomers);
    }

    /** Sets the time between looks at the stock; 0 is continuous review. */
    public Warehouse withReviewPeriod(double reviewPeriod) {
        return new Warehouse(scenario.withReviewPeriod(reviewPeriod), hasCustomers);
    }

    /** Returns the demand of its own customers, if it has any. */
    public Optional<Demand> customers() {
        return hasCustomers ? Optional.of(scenario.demand()) : Optional.empty();
    }

    /** Returns the given policy, if there is one. */
    public Optional<Policy> policy() {
        return scenario.policy();
    }

    /** Returns the warehouse as a single site with this demand, and with all else that was set here. */
    public Scenario asSite(Demand demand) {
        return scenario.withDemand(demand);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Warehouse that && hasCustomers == that.hasCustomers && scenario.equals(that.scenario);
    }

    @Override
    public int hashCode() {
        return scenario.hashCode();
    }

    @Override
    public String toString() {
        return "Warehouse["
                + (hasCustomers
                        ? scenario
                        : "leadTime=" + scenario.leadTime()
                                + policy().map(given -> ", " + given).orElse(""))
                + "]";
    }
}
