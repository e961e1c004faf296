package org.stockline.engine.json;

import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import jakarta.json.spi.JsonProvider;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Definition;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Policies;

/**
 * Writes the scenario format, from which a {@link ScenarioReader} with the same plugins builds an equal scenario.
 * Immutable and thread-safe.
 *
 * <p>A lead time or a cost is written as its {@link Definition}. The built-in ones have one, and so has any that was
 * built by its id.
 *
 * @since 1.1
 */
public final class ScenarioWriter {
    private final JsonProvider json;

    private ScenarioWriter(JsonProvider json) {
        this.json = json;
    }

    /** Returns a writer. Finding a JSON provider is slow, so keep it. */
    public static ScenarioWriter create() {
        return create(JsonProvider.provider());
    }

    /** Returns a writer that uses the given provider, for hosts where service lookup cannot find one. */
    public static ScenarioWriter create(JsonProvider json) {
        return new ScenarioWriter(json);
    }

    /**
     * Returns the scenario as one line of JSON.
     *
     * @throws InvalidInputException if its lead time or one of its costs has no definition
     */
    public String toJson(Scenario scenario) {
        return toJsonObject(scenario).toString();
    }

    /**
     * Returns what stands under a scenario's {@code leadTime} key, as one line of JSON.
     *
     * @throws InvalidInputException if the lead time has no definition
     */
    public String toJson(LeadTime leadTime) {
        return plugin("leadTime", leadTime.definition()).toString();
    }

    /**
     * Returns the scenario as an object, to go into a larger document. Keys that have their default are left out.
     *
     * @throws InvalidInputException if its lead time or one of its costs has no definition
     */
    public JsonObject toJsonObject(Scenario scenario) {
        JsonObjectBuilder out = json.createObjectBuilder();
        if (!scenario.name().isEmpty()) {
            out.add("name", scenario.name());
        }
        out.add("demand", demand(scenario.demand()));
        scenario.service().ifPresent(service -> out.add("service", service(service)));
        out.add("leadTime", plugin("leadTime", scenario.leadTime().definition()));
        if (scenario.shortage() != Shortage.LOST_SALES) {
            out.add("shortage", scenario.shortage().id());
        }
        if (scenario.reviewPeriod() > 0) {
            out.add("reviewPeriod", number(scenario.reviewPeriod()));
        }
        if (!scenario.costs().isEmpty()) {
            out.add("cost", array("cost", scenario.costs(), (path, cost) -> plugin(path, cost.definition())));
        }
        if (scenario.policy().isPresent()) {
            out.add("policy", policy(scenario.policy().get()));
        } else if (scenario.policyType() != PolicyType.REORDER_QUANTITY) {
            out.add(
                    "policy",
                    json.createObjectBuilder().add("type", scenario.policyType().id()));
        }
        if (!scenario.constraints().equals(Constraints.none())) {
            out.add("constraints", constraints(scenario.constraints()));
        }
        scenario.state().ifPresent(state -> out.add("state", state(state)));
        return out.build();
    }

    /**
     * Returns the network as one line of JSON.
     *
     * @throws InvalidInputException if a lead time or a cost has no definition, or a place has a present state
     * @since 1.2
     */
    public String toJson(Network network) {
        JsonObjectBuilder out = json.createObjectBuilder();
        if (!network.name().isEmpty()) {
            out.add("name", network.name());
        }
        Optional<Demand> customers = network.warehouse().customers();
        JsonObjectBuilder warehouse = json.createObjectBuilder(
                place("warehouse", network.warehouse().asSite(customers.orElse(Demand.poisson(1)))));
        return out.add(
                        "warehouse",
                        customers.isPresent()
                                ? warehouse
                                : warehouse.remove("demand").remove("shortage"))
                .add("sites", array("sites", network.sites(), this::place))
                .build()
                .toString();
    }

    private JsonObject place(String path, Scenario place) {
        return new Node(path, place).within(() -> toJsonObject(place));
    }

    private JsonObjectBuilder demand(Demand demand) {
        if (!demand.isUncertain()) {
            return knownDemand(json.createObjectBuilder(), demand);
        }
        JsonArrayBuilder cases = json.createArrayBuilder();
        for (DemandCase each : demand.cases()) {
            cases.add(knownDemand(json.createObjectBuilder().add("weight", number(each.weight())), each.demand()));
        }
        return json.createObjectBuilder().add("cases", cases);
    }

    private JsonObjectBuilder knownDemand(JsonObjectBuilder out, Demand demand) {
        out.add("rate", number(demand.rate()));
        return demand.meanBasket() > 1 ? out.add("meanBasket", number(demand.meanBasket())) : out;
    }

    private JsonObjectBuilder service(Service service) {
        return json.createObjectBuilder().add("rate", number(service.rate())).add("servers", service.servers());
    }

    private JsonObjectBuilder policy(Policy policy) {
        return json.createObjectBuilder()
                .add("type", policy.type().id())
                .add("reorderPoint", policy.reorderPoint())
                .add(ScenarioParser.sizeKey(policy.type()), Policies.size(policy));
    }

    private JsonObjectBuilder constraints(Constraints constraints) {
        JsonObjectBuilder out = json.createObjectBuilder();
        for (Constraint constraint : constraints.given()) {
            JsonValue limit = number(constraints.get(constraint).orElseThrow());
            out.add(
                    constraint.key(),
                    constraint == Constraint.MAX_TIME_IN_SYSTEM
                            ? json.createObjectBuilder()
                                    .add(
                                            "share",
                                            constraints.timeInSystemShare().orElseThrow())
                                    .add("value", limit)
                                    .build()
                            : limit);
        }
        return constraints.allowsOverlappingOrders() ? out.add("overlappingOrders", true) : out;
    }

    private JsonObjectBuilder state(PresentState state) {
        JsonArrayBuilder orders = json.createArrayBuilder();
        for (OpenOrder order : state.openOrders()) {
            orders.add(
                    json.createObjectBuilder().add("quantity", order.quantity()).add("age", number(order.age())));
        }
        JsonObjectBuilder out =
                json.createObjectBuilder().add("stock", state.stock()).add("openOrders", orders);
        state.customers().ifPresent(customers -> out.add("customers", customers));
        state.horizon().ifPresent(horizon -> out.add("horizon", number(horizon)));
        if (!state.demandAhead().isEmpty()) {
            JsonArrayBuilder ahead = json.createArrayBuilder();
            state.demandAhead().forEach(units -> ahead.add(number(units)));
            out.add("demandAhead", ahead);
        }
        return out;
    }

    private JsonObject plugin(String path, Optional<Definition> definition) {
        Definition known = definition.orElseThrow(() -> new InvalidInputException(
                InvalidInputException.Reason.UNSUPPORTED,
                path,
                "is a plain object, which cannot be written as JSON. Build it by its id with Plugins, or override"
                        + " its definition()."));
        return parameters(path, known.parameters(), json.createObjectBuilder().add("type", known.id()));
    }

    private JsonObject parameters(String path, Parameters values, JsonObjectBuilder out) {
        for (String name : values.names()) {
            String place = Node.join(path, name);
            out.add(
                    name,
                    switch (values.kind(name)) {
                        case NUMBER, WHOLE_NUMBER -> number(values.number(name));
                        case NUMBERS -> numbers(values.numbers(name));
                        case MATRIX -> array(place, List.of(values.matrix(name)), (at, row) -> numbers(row));
                        case TEXT -> json.createValue(values.text(name));
                        case LEAD_TIME -> plugin(place, values.leadTime(name).definition());
                        case LEAD_TIMES ->
                            array(place, values.leadTimes(name), (at, part) -> plugin(at, part.definition()));
                        case GROUPS ->
                            array(
                                    place,
                                    values.groups(name),
                                    (at, group) -> parameters(at, group, json.createObjectBuilder()));
                    });
        }
        return out.build();
    }

    /** Writes each item, given its own path. */
    private <T> JsonValue array(String path, List<T> items, BiFunction<String, T, JsonValue> writer) {
        JsonArrayBuilder out = json.createArrayBuilder();
        for (int i = 0; i < items.size(); i++) {
            out.add(writer.apply(path + "[" + i + "]", items.get(i)));
        }
        return out.build();
    }

    private JsonValue numbers(double[] values) {
        return json.createArrayBuilder(
                        Arrays.stream(values).mapToObj(this::number).toList())
                .build();
    }

    /** Keeps every digit, and writes a whole number as a person would. */
    private JsonValue number(double value) {
        return value == Math.rint(value) && Math.abs(value) <= 0x1p53
                ? json.createValue((long) value)
                : json.createValue(value);
    }
}
