package org.stockline.engine.json;

import jakarta.json.spi.JsonProvider;
import jakarta.json.stream.JsonGenerator;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.OrderResult;
import org.stockline.engine.result.Percentile;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.state.Policies;

/** Writes the result format, with every number in full. Immutable and thread-safe. */
public final class ResultWriter {
    private final JsonProvider json;
    private final boolean distributions;
    private final boolean whole;

    private ResultWriter(JsonProvider json, boolean distributions, boolean whole) {
        this.json = json;
        this.distributions = distributions;
        this.whole = whole;
    }

    /** Returns a writer. Finding a JSON provider is slow, so keep it. */
    public static ResultWriter create() {
        return create(JsonProvider.provider());
    }

    /** Returns a writer that uses the given provider, for hosts where service lookup cannot find one. */
    public static ResultWriter create(JsonProvider json) {
        return new ResultWriter(json, false, false);
    }

    /**
     * Returns a writer that adds {@code stockDistribution} and {@code queueDistribution}, and with backorders {@code
     * backorderDistribution}, each indexed from 0.
     */
    public ResultWriter withDistributions() {
        return new ResultWriter(json, true, whole);
    }

    /**
     * Returns a writer that adds all that a {@link ResultReader} needs to build the result again: its scenario, as
     * {@link ScenarioWriter} writes it, the kinds of its notes, and the distributions that a simulation observed.
     *
     * @since 1.1
     */
    public ResultWriter withScenario() {
        return new ResultWriter(json, distributions, true);
    }

    /**
     * Throws what {@link #write} would, so that nothing is half written: a distribution may be too long to print, and a
     * scenario may hold a plain object.
     */
    public void requireWritable(Result result) {
        if (distributions) {
            SteadyState state = result.steadyState();
            long longest = Math.max(
                    Math.max(state.stock().max(), state.queue().max()),
                    -state.netStock().min());
            Limits.require(
                    "The length of a distribution to print",
                    longest + 1.0,
                    (double) Limits.DISTRIBUTION_ENTRIES,
                    "Ask for the measures alone.");
            if (result.scenario().demand().meanBasket() > 1 && result.method() != Method.SIMULATED) {
                Limits.requireBasketLevels(result.policy().reorderPoint());
            }
        }
        if (whole) {
            ScenarioWriter.create(json).toJsonObject(result.scenario());
            ObservedStates.requireWritable(result);
        }
    }

    /**
     * Throws what {@link #write(NetworkResult, JsonGenerator)} would: a distribution may be too long to print, and a
     * network's result is never written {@linkplain #withScenario() to be read back}.
     *
     * @since 1.2
     */
    public void requireWritable(NetworkResult result) {
        if (whole) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "withScenario",
                    "is set, but a network's result cannot be read back. Write its network() with ScenarioWriter.");
        }
        requireWritable(result.warehouse());
        result.sites().forEach(this::requireWritable);
    }

    /** Returns the result as one line of JSON. */
    public String toJson(Result result) {
        return text(out -> write(result, out));
    }

    /**
     * Returns a network's result as one line of JSON.
     *
     * @since 1.2
     */
    public String toJson(NetworkResult result) {
        return text(out -> write(result, out));
    }

    private String text(Consumer<JsonGenerator> document) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = json.createGenerator(text)) {
            document.accept(out);
        }
        return text.toString();
    }

    /** Writes the result as one object, wherever the generator expects a value. */
    public void write(Result result, JsonGenerator out) {
        requireWritable(result);
        writePlace(result, Optional.empty(), out);
    }

    /**
     * Writes a network's result as one object, wherever the generator expects a value.
     *
     * @since 1.2
     */
    public void write(NetworkResult result, JsonGenerator out) {
        requireWritable(result);
        startNamed(result.network().name(), out);
        writeNetwork(result, out);
        result.optimality().ifPresent(optimality -> out.write("optimality", optimality.id()));
        ResultWriter figuresOnly = create(json);
        result.baseline().ifPresent(given -> {
            out.write("saving", given.cost().total() - result.cost().total()).writeStartObject("baseline");
            figuresOnly.writeNetwork(given, out);
            out.writeEnd();
        });
        result.plannedAlone().ifPresent(alone -> {
            out.writeStartObject("plannedAlone")
                    .write("saving", alone.cost().total() - result.cost().total());
            figuresOnly.writeNetwork(alone, out);
            out.writeEnd();
        });
        out.writeEnd();
    }

    private void writeNetwork(NetworkResult result, JsonGenerator out) {
        writeCost(result.cost(), result.method(), out);
        result.costHalfWidth()
                .ifPresent(width ->
                        out.writeStartObject("halfWidths").write("cost", width).writeEnd());
        writeNotes(result.notes(), out);
        writePlace(result.warehouse(), Optional.empty(), out.writeKey("warehouse"));
        out.writeStartArray("sites");
        for (int i = 0; i < result.sites().size(); i++) {
            writePlace(result.sites().get(i), Optional.of(result.delays().get(i)), out);
        }
        out.writeEnd();
    }

    private void writePlace(Result result, Optional<Delay> delay, JsonGenerator out) {
        startNamed(result.scenario().name(), out);
        writeFigures(result, delay, out);
        if (result.optimality().isPresent()) {
            out.write("optimality", result.optimality().get().id());
            out.write("optimalityScope", result.optimalityScope().orElseThrow().id());
        }
        if (result.baseline().isPresent()) {
            Result baseline = result.baseline().get();
            out.write("saving", baseline.cost().total() - result.cost().total());
            out.writeStartObject("baseline");
            writeFigures(baseline, Optional.empty(), out);
            writeNotes(baseline.notes(), out);
            writeStoredParts(baseline, out);
            out.writeEnd();
        }
        writeNotes(result.notes(), out);
        if (distributions) {
            writeDistributions(result, out);
        }
        writeStoredParts(result, out);
        if (whole) {
            out.write("scenario", ScenarioWriter.create(json).toJsonObject(result.scenario()));
        }
        out.writeEnd();
    }

    /**
     * Writes a risk as one object, wherever the generator expects a value.
     *
     * @since 1.1
     */
    public void writeRisk(Risk risk, JsonGenerator out) {
        startNamed(risk.scenario().name(), out);
        out.write("runOutProbability", risk.runOutProbability())
                .write("expectedShortfall", risk.expectedShortfall())
                .write("meanWindow", risk.meanWindow())
                .write("method", Method.EXACT.id())
                .writeStartArray("overdueOrders");
        for (OpenOrder order : risk.overdueOrders()) {
            out.writeStartObject()
                    .write("quantity", order.quantity())
                    .write("age", order.age())
                    .writeEnd();
        }
        out.writeEnd().writeStartArray("notes");
        risk.notes().forEach(out::write);
        out.writeEnd().writeEnd();
    }

    /**
     * Writes an order as one object, with its scenario's name unless that is empty.
     *
     * @since 1.2
     */
    public void writeOrder(String name, OrderResult order, JsonGenerator out) {
        startNamed(name, out);
        out.write("orderQuantity", order.orderQuantity())
                .write("projectedStock", order.projectedStock())
                .write("method", order.method().id())
                .write("ordering", order.levels().isPresent() ? "levels" : "projected");
        order.levels().ifPresent(levels -> writePolicy(levels, out));
        out.writeStartArray("notes");
        order.notes().forEach(out::write);
        out.writeEnd().writeEnd();
    }

    private static void startNamed(String name, JsonGenerator out) {
        out.writeStartObject();
        if (!name.isEmpty()) {
            out.write("name", name);
        }
    }

    private static void writePolicy(Policy policy, JsonGenerator out) {
        out.writeStartObject("policy")
                .write("type", policy.type().id())
                .write("reorderPoint", policy.reorderPoint())
                .write(ScenarioParser.sizeKey(policy.type()), Policies.size(policy))
                .writeEnd();
    }

    private static void writeFigures(Result result, Optional<Delay> delay, JsonGenerator out) {
        writePolicy(result.policy(), out);
        result.servers().ifPresent(servers -> out.write("servers", servers));
        out.writeStartObject("measures");
        writeMeasures(result.measures(), result, out);
        delay.ifPresent(wait -> out.write("meanDelay", wait.mean()));
        writeCost(result.cost(), result.method(), out.writeEnd());
        if (result.halfWidths().isPresent()) {
            HalfWidths widths = result.halfWidths().get();
            out.writeStartObject("halfWidths");
            writeMeasures(widths.measures(), result, out);
            delay.ifPresent(wait -> out.write("meanDelay", wait.meanHalfWidth()));
            out.write("cost", widths.cost()).writeEnd();
        }
        if (!result.timeInSystemPercentiles().isEmpty()) {
            out.writeStartArray("timeInSystemPercentiles");
            for (Percentile percentile : result.timeInSystemPercentiles()) {
                out.writeStartObject()
                        .write("share", percentile.share())
                        .write("value", percentile.value())
                        .write("halfWidth", percentile.halfWidth())
                        .write("method", percentile.method().id())
                        .writeEnd();
            }
            out.writeEnd();
        }
    }

    private static void writeCost(CostBreakdown cost, Method method, JsonGenerator out) {
        out.writeStartObject("cost").write("total", cost.total()).writeStartObject("parts");
        for (Map.Entry<String, Double> part : cost.parts().entrySet()) {
            out.write(part.getKey(), part.getValue());
        }
        out.writeEnd().writeEnd().write("method", method.id());
    }

    static void writeMeasures(Measures measures, Result result, JsonGenerator out) {
        for (Measure measure : result.scenario().reportedMeasures()) {
            if (measure != Measure.EMERGENCY_ORDER_RATE || result.policy().type() == PolicyType.EMERGENCY_SUPPLY) {
                out.write(measure.key(), measures.get(measure));
            }
        }
    }

    private static void writeNotes(List<Note> notes, JsonGenerator out) {
        out.writeStartArray("notes");
        for (Note note : notes) {
            out.write(note.text());
        }
        out.writeEnd();
    }

    /** Writes what only a reader needs. */
    private void writeStoredParts(Result result, JsonGenerator out) {
        if (!whole) {
            return;
        }
        out.writeStartArray("noteKinds");
        for (Note note : result.notes()) {
            out.writeStartObject().write("kind", ResultParser.id(note.kind()));
            note.constraint().ifPresent(constraint -> out.write("constraint", constraint.key()));
            out.writeEnd();
        }
        out.writeEnd();
        ObservedStates.write(result, out);
    }

    private static void writeDistributions(Result result, JsonGenerator out) {
        SteadyState state = result.steadyState();
        writeDistribution("stockDistribution", state.stock(), out);
        writeDistribution("queueDistribution", state.queue(), out);
        if (result.scenario().shortage() == Shortage.BACKORDERS) {
            CountDistribution net = state.netStock();
            out.writeStartArray("backorderDistribution").write(net.tail(-1));
            for (long level = -1, last = net.min(); level >= last; level--) {
                out.write(net.probability(level));
            }
            out.writeEnd();
        }
    }

    private static void writeDistribution(String key, CountDistribution law, JsonGenerator out) {
        out.writeStartArray(key);
        for (long value = 0, last = law.max(); value <= last; value++) {
            out.write(law.probability(value));
        }
        out.writeEnd();
    }
}
