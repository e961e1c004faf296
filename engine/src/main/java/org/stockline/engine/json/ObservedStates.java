package org.stockline.engine.json;

import jakarta.json.stream.JsonGenerator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockline.api.CountDistribution;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.state.MixedState;
import org.stockline.engine.state.PolicyState;
import org.stockline.engine.state.TabulatedDistribution;

/**
 * The distributions of a simulated result, under the key {@code observed}: one entry, or one for each case of demand.
 * Those of any other result follow from its scenario and policy, and so are not stored.
 */
final class ObservedStates {
    static final String KEY = "observed";

    /** So many numbers still fit in the largest document that can be read. */
    private static final double MOST_PROBABILITIES = 250_000;

    private ObservedStates() {}

    static void requireWritable(Result result) {
        Limits.require(
                "The number of observed probabilities to store",
                probabilities(result)
                        + result.baseline().map(ObservedStates::probabilities).orElse(0.0),
                MOST_PROBABILITIES,
                "Write the result without its scenario, or count in packs.");
    }

    private static double probabilities(Result result) {
        return states(result).stream()
                .flatMap(state -> distributions(state).values().stream())
                .mapToDouble(law -> (double) (law.max() - law.min()) + 1)
                .sum();
    }

    private static List<SteadyState> states(Result result) {
        if (result.method() != Method.SIMULATED) {
            return List.of();
        }
        return result.steadyState() instanceof MixedState mixed ? mixed.states() : List.of(result.steadyState());
    }

    private static Map<String, CountDistribution> distributions(SteadyState state) {
        Map<String, CountDistribution> laws = new LinkedHashMap<>();
        laws.put("stock", state.stock());
        laws.put("queue", state.queue());
        laws.put("orderSize", state.orderSize());
        if (state.netStock().min() < 0) {
            laws.put("netStock", state.netStock());
        }
        return laws;
    }

    static void write(Result result, JsonGenerator out) {
        List<SteadyState> states = states(result);
        if (states.isEmpty()) {
            return;
        }
        out.writeStartArray(KEY);
        for (SteadyState state : states) {
            out.writeStartObject().writeStartObject("measures");
            ResultWriter.writeMeasures(state.measures(), result, out);
            out.writeEnd();
            distributions(state).forEach((key, law) -> {
                out.writeStartObject(key).write("from", law.min()).writeStartArray("probabilities");
                for (long value = law.min(), last = law.max(); value <= last; value++) {
                    out.write(law.probability(value));
                }
                out.writeEnd().writeEnd();
            });
            out.writeEnd();
        }
        out.writeEnd();
    }

    /** Reads the state of a policy in a scenario that has the result's servers. */
    static SteadyState read(Node node, Scenario scenario, Policy policy) {
        List<Node> entries = node.items();
        int cases = scenario.demand().cases().size();
        if (entries.size() != 1 && entries.size() != cases) {
            throw new InvalidInputException(
                    node.path(), "has " + entries.size() + " entries but the demand has " + cases + " cases.");
        }
        List<SteadyState> states = new ArrayList<>();
        for (Node entry : entries) {
            CountDistribution stock = histogram(entry, "stock");
            states.add(new PolicyState(
                    policy,
                    ResultParser.measures(entry.required("measures", "{}"), scenario),
                    stock,
                    entry.optional("netStock").isPresent() ? histogram(entry, "netStock") : stock,
                    histogram(entry, "queue"),
                    histogram(entry, "orderSize"),
                    scenario.service().stream().mapToDouble(Service::rate).findFirst()));
        }
        return states.size() == 1 ? states.get(0) : MixedState.of(scenario.demand(), states);
    }

    private static CountDistribution histogram(Node entry, String key) {
        Node law = entry.required(key, "{\"from\": 0, \"probabilities\": [1]}");
        long from = law.required("from", "0").wholeNumber();
        double[] probabilities = law.required("probabilities", "[1]").items().stream()
                .mapToDouble(Node::figure)
                .toArray();
        return new TabulatedDistribution(probabilities, 1, 1, from, from + probabilities.length - 1, -from);
    }
}
