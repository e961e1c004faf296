package org.stockline.engine.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.solve.Models;
import org.stockline.engine.solve.SolvedResult;
import org.stockline.engine.solve.WordedNote;
import org.stockline.engine.state.Estimate;

/** Reads the result format. It passes over keys that it does not know, since later versions add some. */
record ResultParser(ScenarioParser scenarios) {

    Result result(Node node) {
        if (node.optional("error").isPresent()) {
            throw new InvalidInputException(
                    Node.join(node.path(), "error"),
                    "stands in place of a result: " + node.required("error", "").text());
        }
        NetworkParser.refuseNetwork(
                node,
                "makes this a network's result, which cannot be read back. Store the network with its policies, and evaluate it again.");
        Node scenario = node.optional("scenario")
                .orElseThrow(() -> new InvalidInputException(
                        Node.join(node.path(), "scenario"),
                        "is missing. Only a result that was written with its scenario can be read."));
        return result(node, scenario.within(() -> scenarios.scenario(new Node("", scenario.value()))));
    }

    private static Result result(Node node, Scenario asked) {
        Policy policy = ScenarioParser.policy(node.required("policy", "{}"));
        Optional<Long> servers = node.optional("servers").map(Node::wholeNumber);
        Scenario solved = node.within(() -> staffed(asked, servers).withPolicy(policy));
        Method method = node.required("method", "\"exact\"").choice("method", Method.values(), Method::id);
        boolean simulated = method == Method.SIMULATED;
        Estimate estimate = new Estimate(
                simulated
                        ? ObservedStates.read(node.required(ObservedStates.KEY, "[]"), solved, policy)
                        : Models.select(Models.withLeadTimeOf(policy, solved)).state(policy),
                method,
                simulated ? Optional.of(halfWidths(node.required("halfWidths", "{}"), solved)) : Optional.empty(),
                Optional.empty(),
                node.optional("timeInSystemPercentiles").map(Node::items).orElse(List.of()).stream()
                        .map(ResultParser::percentile)
                        .toList());
        return new SolvedResult(
                asked,
                estimate,
                measures(node.required("measures", "{}"), solved),
                cost(node.required("cost", "{}").required("parts", "{}")),
                servers.stream().mapToInt(Math::toIntExact).findFirst(),
                node.optional("optimality").map(word -> word.choice("optimality", Optimality.values(), Optimality::id)),
                node.optional("baseline").map(baseline -> result(baseline, asked)),
                notes(node));
    }

    private static Scenario staffed(Scenario scenario, Optional<Long> servers) {
        if (servers.isEmpty()) {
            return scenario;
        }
        Service service = scenario.service()
                .orElseThrow(() -> new InvalidInputException("servers", "is given, but the scenario has no service."));
        return scenario.withService(Service.of(service.rate(), servers.get()));
    }

    static Measures measures(Node node, Scenario scenario) {
        int servers = scenario.service().map(Service::servers).orElse(0);
        return Measures.ofAll(measure -> measure == Measure.SERVERS ? servers : figure(node, measure, scenario));
    }

    private static double figure(Node node, Measure measure, Scenario scenario) {
        boolean written = scenario.reportedMeasures().contains(measure)
                && (measure != Measure.EMERGENCY_ORDER_RATE || scenario.policyType() == PolicyType.EMERGENCY_SUPPLY);
        return written ? node.required(measure.key(), "0").figure() : 0;
    }

    private static HalfWidths halfWidths(Node node, Scenario scenario) {
        return new Estimate.Widths(
                Measures.ofAll(measure -> figure(node, measure, scenario)),
                node.required("cost", "0").figure());
    }

    private static CostBreakdown cost(Node node) {
        Map<String, Double> parts = new LinkedHashMap<>();
        for (String name : node.keys()) {
            parts.put(name, node.required(name, "0").figure());
        }
        return CostBreakdown.of(parts);
    }

    private static Percentile percentile(Node node) {
        return new Percentile(
                node.required("share", "0.95").figure(),
                node.required("value", "1").figure(),
                node.required("halfWidth", "0").figure());
    }

    private static List<Note> notes(Node result) {
        List<Node> texts = result.required("notes", "[]").items();
        Node listed = result.required("noteKinds", "[]");
        List<Node> kinds = listed.items();
        if (kinds.size() != texts.size()) {
            throw new InvalidInputException(
                    listed.path(), "has " + kinds.size() + " entries but there are " + texts.size() + " notes.");
        }
        List<Note> notes = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            Node kind = kinds.get(i);
            notes.add(new WordedNote(
                    kind.required("kind", "\"not-proven\"").choice("note", Note.Kind.values(), ResultParser::id),
                    kind.optional("constraint")
                            .map(key -> key.choice("constraint", Constraint.values(), Constraint::key)),
                    texts.get(i).text(),
                    0));
        }
        return List.copyOf(notes);
    }

    /** Returns a kind's word in JSON: {@code constraint-binds}. */
    static String id(Note.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
