package org.stockline.engine.json;

import java.util.List;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Warehouse;

/** Reads a warehouse with its sites. {@link ScenarioWriter} and {@link ScenarioSchema} hold the same keys. */
record NetworkParser(ScenarioParser scenarios) {
    private static final List<String> WAREHOUSE_KEYS =
            List.of("name", "leadTime", "cost", "policy", "constraints", "reviewPeriod", "demand", "shortage");

    private static final String TWO_LEVELS =
            "but a network is one warehouse and the sites that it supplies: deeper trees"
                    + " and cycles are not supported. Give each warehouse a network of its own, in an array.";

    static boolean isNetwork(Node node) {
        return node.isObject()
                && (node.optional("warehouse").isPresent()
                        || node.optional("sites").isPresent());
    }

    /** Refuses a network where only one site will do. */
    static void refuseNetwork(Node node, String problem) {
        refuse(node, problem, "warehouse", "sites");
    }

    Network network(Node node) {
        refuse(
                node,
                "is given beside warehouse and sites. Move it into the places that it is for.",
                "demand",
                "service",
                "leadTime",
                "cost",
                "policy",
                "constraints",
                "shortage",
                "reviewPeriod");
        node.withOnly(List.of("name", "warehouse", "sites", "$schema"));
        Warehouse warehouse =
                warehouse(node.required("warehouse", "{\"leadTime\": {\"type\": \"fixed\", \"value\": 10}}"));
        List<Scenario> sites = node
                .required("sites", "[{\"demand\": {\"rate\": 2}, \"leadTime\": {\"type\": \"fixed\", \"value\": 1}}]")
                .items()
                .stream()
                .map(site -> scenario(place(site)))
                .toList();
        return Network.of(warehouse, sites)
                .withName(node.optional("name").map(Node::text).orElse(""));
    }

    private Scenario scenario(Node place) {
        return place.within(() -> scenarios.scenario(new Node("", place.value())));
    }

    private Warehouse warehouse(Node node) {
        if (node.isArray()) {
            throw new InvalidInputException(Reason.UNSUPPORTED, node.path(), "is an array, " + TWO_LEVELS);
        }
        refuse(
                place(node),
                "is given, but nobody queues at a warehouse. Make the counter a site with a lead time of 0.",
                "service");
        // The warehouse itself refuses a state, and says why.
        if (node.optional("state").isEmpty()) {
            node.withOnly(WAREHOUSE_KEYS);
        }
        if (node.optional("demand").isPresent()) {
            return Warehouse.serving(scenario(node));
        }
        refuse(
                node,
                "is given without demand, but is only about the warehouse's own customers: the sites' orders always wait. Remove it.",
                "shortage");
        Warehouse bare = Warehouse.of(scenarios.leadTime(node));
        Scenario terms = node.within(
                () -> scenarios.withOptionalKeys(bare.asSite(Demand.poisson(1)), new Node("", node.value())));
        // This refuses a type of policy that no warehouse has, with or without its numbers.
        Warehouse checked = Warehouse.serving(terms);
        Warehouse warehouse = bare.withName(terms.name())
                .withCosts(terms.costs())
                .withConstraints(terms.constraints())
                .withReviewPeriod(terms.reviewPeriod());
        return checked.policy().map(warehouse::withPolicy).orElse(warehouse);
    }

    private static Node place(Node node) {
        refuse(node, "is given, " + TWO_LEVELS, "warehouse", "sites", "source");
        return node;
    }

    private static void refuse(Node node, String problem, String... keys) {
        for (String key : keys) {
            if (node.optional(key).isPresent()) {
                throw new InvalidInputException(Reason.UNSUPPORTED, Node.join(node.path(), key), problem);
            }
        }
    }
}
