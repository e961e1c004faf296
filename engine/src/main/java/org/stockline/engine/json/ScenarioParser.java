package org.stockline.engine.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Policies;

/** Reads the scenario format. {@link ScenarioWriter} and {@link ScenarioSchema} hold the same keys. */
record ScenarioParser(PluginReader plugins) {
    private static final List<String> KEYS = List.of(
            "name",
            "demand",
            "service",
            "leadTime",
            "cost",
            "policy",
            "constraints",
            "shortage",
            "reviewPeriod",
            "state",
            "$schema");

    /** In the order to read them: the shortage decides if a level may be negative, and maxServers if a queue is stable. */
    private static final List<String> OPTIONAL_KEYS =
            List.of("name", "reviewPeriod", "shortage", "constraints", "service", "cost", "state", "policy");

    Scenario scenario(Node node) {
        NetworkParser.refuseNetwork(
                node,
                "makes this a network, which only evaluate, optimize and simulate take. Give one site as a scenario of its own.");
        node.withOnly(KEYS);
        return withOptionalKeys(Scenario.of(demand(node.required("demand", "{\"rate\": 20}")), leadTime(node)), node);
    }

    LeadTime leadTime(Node place) {
        return plugins.leadTime(place.required("leadTime", "{\"type\": \"fixed\", \"value\": 2.5}"));
    }

    Scenario withOptionalKeys(Scenario bare, Node node) {
        Scenario scenario = bare;
        for (String key : OPTIONAL_KEYS) {
            Optional<Node> part = node.optional(key);
            scenario = part.isPresent() ? with(scenario, key, part.get()) : scenario;
        }
        return scenario;
    }

    private Scenario with(Scenario scenario, String key, Node node) {
        return switch (key) {
            case "name" -> scenario.withName(node.text());
            case "reviewPeriod" -> scenario.withReviewPeriod(node.number());
            case "shortage" -> scenario.withShortage(node.choice("kind of shortage", Shortage.values(), Shortage::id));
            case "constraints" -> scenario.withConstraints(constraints(node));
            case "service" -> scenario.withService(service(node));
            case "cost" -> scenario.withCosts(plugins.costs(node));
            case "state" -> scenario.withState(state(node, scenario));
            case "policy" -> withPolicy(scenario, node);
            default -> throw new IllegalArgumentException(key);
        };
    }

    private static Demand demand(Node node) {
        node.withOnly(List.of("rate", "meanBasket", "cases"));
        Optional<Node> cases = node.optional("cases");
        if (cases.isEmpty()) {
            return knownDemand(node);
        }
        for (String key : List.of("rate", "meanBasket")) {
            if (node.optional(key).isPresent()) {
                throw new InvalidInputException(
                        Node.join(node.path(), key), "is given beside cases. Remove it, and give each case its own.");
            }
        }
        return Demand.uncertain(
                cases.get().items().stream().map(ScenarioParser::demandCase).toList());
    }

    private static DemandCase demandCase(Node node) {
        node.withOnly(List.of("weight", "rate", "meanBasket"));
        double weight = node.required("weight", "0.5").number();
        Demand demand = knownDemand(node);
        return node.within(() -> DemandCase.of(weight, demand));
    }

    private static Demand knownDemand(Node node) {
        double rate = node.required("rate", "20").number();
        double meanBasket = node.optional("meanBasket").map(Node::number).orElse(1.0);
        try {
            return Demand.baskets(rate, meanBasket);
        } catch (InvalidInputException e) {
            // Demand names its keys as those of a scenario, but these may be a case's.
            throw new InvalidInputException(e.reason(), e.path().replace("demand", node.path()), e.problem());
        }
    }

    private static Service service(Node node) {
        node.withOnly(List.of("rate", "servers"));
        return Service.of(
                node.required("rate", "50").number(),
                node.optional("servers").map(Node::wholeNumber).orElse(1L));
    }

    private static PresentState state(Node node, Scenario scenario) {
        node.withOnly(List.of("stock", "openOrders", "customers", "horizon", "demandAhead"));
        PresentState state = PresentState.of(node.required("stock", "12").wholeNumber())
                .withOpenOrders(node.optional("openOrders").map(Node::items).orElse(List.of()).stream()
                        .map(ScenarioParser::openOrder)
                        .toList());
        state = state.withDemandAhead(node.optional("demandAhead").map(Node::items).orElse(List.of()).stream()
                .mapToDouble(period -> unitsAhead(period, scenario))
                .toArray());
        state = node.optional("customers")
                .map(Node::wholeNumber)
                .map(state::withCustomers)
                .orElse(state);
        return node.optional("horizon")
                .map(Node::number)
                .map(state::withHorizon)
                .orElse(state);
    }

    /** A period's demand is its units, or is written like the scenario's own. */
    private static double unitsAhead(Node period, Scenario scenario) {
        if (!period.isObject()) {
            return period.number();
        }
        double basket = scenario.demand().meanBasket();
        period.withOnly(List.of("rate", "meanBasket"));
        if (period.optional("meanBasket").map(Node::number).orElse(basket) != basket) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    Node.join(period.path(), "meanBasket"),
                    "differs from the demand's, but only the number of customers can change from period to period. Give the period's mean units as a number.");
        }
        return period.required("rate", "20").number() * basket * scenario.reviewPeriod();
    }

    private static OpenOrder openOrder(Node node) {
        node.withOnly(List.of("quantity", "age"));
        long quantity = node.required("quantity", "30").wholeNumber();
        double age = node.required("age", "0.5").number();
        return node.within(() -> OpenOrder.of(quantity, age));
    }

    private static Scenario withPolicy(Scenario scenario, Node node) {
        PolicyType type = policyType(node);
        String sizeKey = sizeKey(type);
        node.withOnly(List.of("type", "reorderPoint", sizeKey));
        boolean hasNumbers = node.optional("reorderPoint").isPresent()
                || node.optional(sizeKey).isPresent();
        return hasNumbers ? scenario.withPolicy(policy(node)) : scenario.withPolicyType(type);
    }

    /** Reads a policy that has its numbers. */
    static Policy policy(Node node) {
        PolicyType type = policyType(node);
        long reorderPoint = node.required("reorderPoint", "80").wholeNumber();
        long size = node.required(sizeKey(type), "106").wholeNumber();
        return node.within(() -> Policies.of(type, reorderPoint, size));
    }

    static String sizeKey(PolicyType type) {
        return type == PolicyType.FILL_ON_DELIVERY ? "fillLevel" : "orderQuantity";
    }

    private static PolicyType policyType(Node policy) {
        return policy.optional("type")
                .map(type -> type.choice("policy", PolicyType.values(), PolicyType::id))
                .orElse(PolicyType.REORDER_QUANTITY);
    }

    private static Constraints constraints(Node node) {
        List<String> keys = new ArrayList<>();
        for (Constraint constraint : Constraint.values()) {
            keys.add(constraint.key());
        }
        keys.add("overlappingOrders");
        node.withOnly(keys);
        Constraints constraints = Constraints.none()
                .overlappingOrders(
                        node.optional("overlappingOrders").map(Node::flag).orElse(false));
        for (Constraint constraint : Constraint.values()) {
            Optional<Node> limit = node.optional(constraint.key());
            if (limit.isPresent() && constraint == Constraint.MAX_TIME_IN_SYSTEM) {
                Node percentile = limit.get().withOnly(List.of("share", "value"));
                constraints = constraints.maxTimeInSystem(
                        percentile.required("share", "0.95").number(),
                        percentile.required("value", "0.5").number());
            } else if (limit.isPresent()) {
                double value = limit.get().number();
                constraints = constraint == Constraint.REORDER_POINT && value < 0
                        ? constraints.signedReorderPoint(limit.get().wholeNumber())
                        : constraints.with(constraint, value);
            }
        }
        return constraints;
    }
}
