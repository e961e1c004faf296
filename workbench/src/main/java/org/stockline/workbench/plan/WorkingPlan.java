package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.report.NameText;
import org.stockline.planning.report.SummaryModel;
import org.stockline.planning.run.KeptPlan;
import org.stockline.workbench.input.Inputs;
import org.stockline.workbench.input.Offer;
import org.stockline.workbench.input.Wording;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;

/** A plan in memory, with its rows to review first, by money. Immutable. */
public final class WorkingPlan {
    /**
     * What the plan was made from.
     *
     * @param previous the kept plan that it is compared with
     * @param sources the names of its files
     */
    record Origin(State state, LocalDate day, Optional<JsonObject> previous, List<String> sources) {}

    private final long number;
    private final Origin origin;
    private final PlanSummary summary;
    private final SummaryModel model;
    private final List<JsonObject> warnings;
    private final List<ItemRow> rows;
    private final Map<String, List<String>> choices;
    private final KeptPlan run;
    private final Wording wording;
    private final String stockFiles;
    private final RowIndex index = new RowIndex(this);

    WorkingPlan(
            long number,
            Origin origin,
            PlanSummary summary,
            Wording wording,
            List<JsonObject> warningsOfFit,
            RowCollector read,
            KeptPlan run) {
        this.number = number;
        this.origin = origin;
        this.summary = summary;
        this.model = SummaryModel.of(summary, wording);
        this.warnings = Stream.concat(
                        warningsOfFit.stream(), summary.warnings().stream().map(wording::describe))
                .toList();
        this.run = run;
        this.wording = wording;
        this.stockFiles = Inputs.ids(origin.state(), Offer.ITEMS, Offer.SALES, "openOrders");
        this.rows = read.byImportance();
        this.choices = read.choices();
    }

    public long number() {
        return number;
    }

    Origin origin() {
        return origin;
    }

    KeptPlan run() {
        return run;
    }

    /** Returns what has worded the run's messages. */
    Wording wording() {
        return wording;
    }

    PlanSummary summary() {
        return summary;
    }

    SummaryModel model() {
        return model;
    }

    List<JsonObject> warnings() {
        return warnings;
    }

    List<ItemRow> rows() {
        return rows;
    }

    /** Returns each filter's values. */
    Map<String, List<String>> choices() {
        return choices;
    }

    RowIndex index() {
        return index;
    }

    /** Returns whether planning again would change nothing. */
    public boolean isCurrent(State state) {
        return origin.day().equals(LocalDate.now(ZoneId.systemDefault()))
                && (state.revision() == origin.state().revision()
                        || state.inputs().equals(origin.state().inputs()));
    }

    /** Returns whether the plan was made from the files that the workspace has now. */
    public boolean isOfFiles(State state) {
        return state.all(Kind.FILE).equals(origin.state().all(Kind.FILE));
    }

    /** Returns an item's rows at all its locations. */
    List<ItemRow> sites(String sku) {
        return index.sites(sku);
    }

    Optional<ItemRow> find(String sku, String location) {
        return sites(sku).stream()
                .filter(row -> row.plan().location().equals(location))
                .findFirst();
    }

    /** Returns the row that a request names by {@code sku} and {@code location}. */
    public ItemRow row(Fields name) {
        String sku = Json.text(name.required("sku"));
        String location = name.has("location") ? Json.text(name.required("location")) : "";
        return find(sku, location)
                .orElseThrow(() -> new Problem(
                        Problem.Type.NOT_FOUND,
                        "The plan has no item \"" + NameText.clip(sku) + "\""
                                + (location.isEmpty()
                                        ? " without a location."
                                        : " at \"" + NameText.clip(location) + "\".")));
    }

    List<String> explain(ItemRow row) {
        return run.explain(row.item()).lines();
    }

    /** Returns the record of an accepted order. It holds for these files' stock only, so that nothing is ordered twice. */
    JsonObject order(long quantity) {
        return Json.object("quantity", quantity, "files", stockFiles);
    }

    Optional<Long> acceptedOrder(ItemRow row, State state) {
        return state.get(row.key(Kind.ORDER))
                .map(JsonValue::asJsonObject)
                .filter(order -> order.getString("files").equals(stockFiles)
                        && row.plan().position().isPresent())
                .map(order -> order.getJsonNumber("quantity").longValue());
    }

    /** Returns whether the plan or the planner wants to order the item now. */
    boolean isOrderLine(ItemRow row, State state) {
        return row.ordersNow()
                || (state.hasAny(Kind.ORDER) && acceptedOrder(row, state).isPresent());
    }

    double orderValue(ItemRow row, State state) {
        long quantity = orderQuantity(row, state);
        return (double) quantity * row.details().unitPrice(quantity);
    }

    long orderQuantity(ItemRow row, State state) {
        return acceptedOrder(row, state).orElse(row.proposedOrder());
    }
}
