package org.stockline.engine.scenario;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;

/**
 * One item at one site. All its rates and times share one unit of time. Immutable: each {@code with} method returns a
 * changed copy, and refuses a queue that would grow without end.
 */
public final class Scenario {
    private final String name;
    private final Demand demand;
    private final @Nullable Service service;
    private final LeadTime leadTime;
    private final List<CostFunction> costs;
    private final PolicyType policyType;
    private final @Nullable Policy policy;
    private final Constraints constraints;

    private Scenario(
            String name,
            Demand demand,
            @Nullable Service service,
            LeadTime leadTime,
            List<CostFunction> costs,
            PolicyType policyType,
            @Nullable Policy policy,
            Constraints constraints) {
        this.name = Objects.requireNonNull(name, "name");
        this.demand = Objects.requireNonNull(demand, "demand");
        this.service = service;
        this.leadTime = Objects.requireNonNull(leadTime, "leadTime");
        this.costs = costs;
        this.policyType = Objects.requireNonNull(policyType, "policyType");
        this.policy = policy;
        this.constraints = Objects.requireNonNull(constraints, "constraints");
        if (service != null && demand.rate() >= service.rate() * service.servers()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSTABLE_QUEUE,
                    "demand.rate",
                    "is " + Require.show(demand.rate()) + " but must be below service.rate times servers, "
                            + Require.show(service.rate() * service.servers()) + ", or the queue grows without end."
                            + " Add servers, or check that both rates use one unit of time.");
        }
    }

    /** Returns an (r, Q) scenario without a name, a queue, costs or constraints. */
    public static Scenario of(Demand demand, LeadTime leadTime) {
        return new Scenario(
                "", demand, null, leadTime, List.of(), PolicyType.REORDER_QUANTITY, null, Constraints.none());
    }

    /** Sets the name that results carry. */
    public Scenario withName(String name) {
        return new Scenario(name, demand, service, leadTime, costs, policyType, policy, constraints);
    }

    /** Replaces the demand. */
    public Scenario withDemand(Demand demand) {
        return new Scenario(name, demand, service, leadTime, costs, policyType, policy, constraints);
    }

    /** Makes customers queue for this service before they take their units. */
    public Scenario withService(Service service) {
        Objects.requireNonNull(service, "service");
        return new Scenario(name, demand, service, leadTime, costs, policyType, policy, constraints);
    }

    /** Replaces the lead time. */
    public Scenario withLeadTime(LeadTime leadTime) {
        return new Scenario(name, demand, service, leadTime, costs, policyType, policy, constraints);
    }

    /** Replaces the costs with one. */
    public Scenario withCost(CostFunction cost) {
        return withCosts(List.of(cost));
    }

    /** Replaces the costs with several, which add. */
    public Scenario withCosts(List<? extends CostFunction> costs) {
        return new Scenario(name, demand, service, leadTime, List.copyOf(costs), policyType, policy, constraints);
    }

    /** Sets the policy to evaluate. The optimiser searches its type, and reports the saving over it. */
    public Scenario withPolicy(Policy policy) {
        return new Scenario(name, demand, service, leadTime, costs, policy.type(), policy, constraints);
    }

    /** Sets the type of policy to search, and drops any given policy. */
    public Scenario withPolicyType(PolicyType type) {
        return new Scenario(name, demand, service, leadTime, costs, type, null, constraints);
    }

    /** Replaces the constraints. */
    public Scenario withConstraints(Constraints constraints) {
        return new Scenario(name, demand, service, leadTime, costs, policyType, policy, constraints);
    }

    /** Returns the name, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the demand. */
    public Demand demand() {
        return demand;
    }

    /** Returns the service, or nothing if customers take their units on arrival. */
    public Optional<Service> service() {
        return Optional.ofNullable(service);
    }

    /** Returns the supplier's lead time. */
    public LeadTime leadTime() {
        return leadTime;
    }

    /** Returns the costs, which add. */
    public List<CostFunction> costs() {
        return costs;
    }

    /** Returns the restocking rule. */
    public PolicyType policyType() {
        return policyType;
    }

    /** Returns the given policy, if there is one. */
    public Optional<Policy> policy() {
        return Optional.ofNullable(policy);
    }

    /** Returns the limits on the search. */
    public Constraints constraints() {
        return constraints;
    }
}
