package org.stockline.workbench.input;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.run.InputTables;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.store.State;

/** Shows how an uploaded file is read under the workspace's settings. */
public final class FileReading {
    private FileReading() {}

    /** A table that the remembered choices do not fit is shown without them, so that they can be made again. */
    public static JsonObject of(Inputs inputs, State state, String role) throws IOException {
        JsonObject file = Json.with(
                Inputs.file(state, role)
                        .orElseThrow(() -> new Problem(
                                Problem.Type.NOT_FOUND, "There is no file of “" + Offer.label(role) + "”.")),
                "role",
                role,
                "revision",
                state.revision());
        if (!Offer.isTable(role)) {
            return file;
        }
        String kind =
                role.equals(Offer.SALES) && Inputs.file(state, Offer.ITEMS).isEmpty() ? "salesAlone" : role;
        if (role.equals(Offer.ITEMS) && Inputs.file(state, "suppliers").isPresent()) {
            kind = "itemsWithSize";
        }
        Wording wording = new Wording(role);
        JsonObject shown = Json.with(file, "known", Offer.columns(kind));
        for (boolean withChoices : List.of(true, false)) {
            List<JsonObject> warnings = new ArrayList<>();
            try {
                InputTables.Reading reading = InputTables.read(
                        kind,
                        inputs.table(state, role, withChoices),
                        warning -> warnings.add(wording.describe(warning)));
                return Json.with(
                        shown,
                        "headerLine",
                        reading.headerLine(),
                        "columns",
                        columns(reading.columns()),
                        "rows",
                        reading.rows(),
                        "warnings",
                        warnings);
            } catch (InvalidInputException refusal) {
                shown = withChoices
                        ? Json.with(
                                shown,
                                "error",
                                Problem.of(refusal, wording::describe).toJson())
                        : shown;
            }
        }
        return shown;
    }

    /** Returns whether the file that lists the items has a column of locations. */
    public static boolean hasLocations(Inputs inputs, State state) throws IOException {
        String role = Inputs.file(state, Offer.ITEMS).isPresent() ? Offer.ITEMS : Offer.SALES;
        return Inputs.file(state, role).isPresent()
                && new Fields(of(inputs, state, role))
                        .list("columns").stream()
                                .anyMatch(column -> column.asJsonObject()
                                        .getString("takenFor", "")
                                        .equals("location"));
    }

    private static List<JsonObject> columns(List<InputTables.OwnColumn> columns) {
        Map<String, Long> counts =
                columns.stream().collect(Collectors.groupingBy(InputTables.OwnColumn::header, Collectors.counting()));
        Set<String> suggested = new HashSet<>(Set.of(""));
        List<JsonObject> shown = new ArrayList<>();
        for (InputTables.OwnColumn column : columns) {
            // A header outlasts a change in the order of next month's columns, so a place is the last resort.
            boolean isUnique = !column.header().isEmpty() && counts.getOrDefault(column.header(), 0L) == 1;
            // Zeros alone are more often a report's empty total than an item's cost or stock.
            boolean saysSomething = column.samples().stream().anyMatch(cell -> !cell.matches("0([.,]0+)?"));
            shown.add(Json.object(
                    "header",
                    column.header(),
                    "reference",
                    isUnique ? column.header() : "#" + (shown.size() + 1),
                    "takenFor",
                    column.name().isEmpty() ? null : column.name(),
                    "suggestion",
                    saysSomething && suggested.add(column.suggestion()) ? column.suggestion() : null,
                    "period",
                    column.isPeriod(),
                    "samples",
                    column.samples()));
        }
        return shown;
    }
}
