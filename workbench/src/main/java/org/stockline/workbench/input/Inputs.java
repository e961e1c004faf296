package org.stockline.workbench.input;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.run.FileSettings;
import org.stockline.planning.run.InputTables;
import org.stockline.planning.table.TableFile;
import org.stockline.workbench.host.Commands;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;
import org.stockline.workbench.store.Workspace;

/** Turns a workspace's settings, files and decisions into calls of the launcher. Thread-safe. */
public final class Inputs {
    private static final List<String> SPELLING = List.of("decimalMark", "dateOrder", "encoding");

    /** The lead times that were fitted to a purchase history, and what reading it gave to say. */
    public record Fit(Commands.Call of, String file, String json, List<JsonObject> warnings) {}

    private record Parsed(Map<Key, JsonValue> from, FileSettings settings) {}

    private final Commands commands;
    private final Workspace workspace;
    private volatile @Nullable Fit lastFit;
    private volatile @Nullable Parsed lastParsed;

    public Inputs(Commands commands, Workspace workspace) {
        this.commands = commands;
        this.workspace = workspace;
    }

    /** Describes all roles and settings, with the plugins that this server has. */
    public JsonObject offer() {
        return Offer.toJson(commands.forecastPlugins());
    }

    /** Returns a file's name, size and id. */
    public static Optional<JsonObject> file(State state, String role) {
        return state.get(Key.of(Kind.FILE, role)).map(JsonValue::asJsonObject);
    }

    /** Returns the ids of the files in these roles, as one text. */
    public static String ids(State state, String... roles) {
        return Stream.of(roles)
                .map(role -> file(state, role)
                        .map(file -> file.getString("id").substring(0, 16))
                        .orElse(""))
                .collect(Collectors.joining("/"));
    }

    public static boolean hasItems(State state) {
        return file(state, Offer.ITEMS).isPresent() || file(state, Offer.SALES).isPresent();
    }

    /** Returns the name that messages and exports give a file. Of the user's own, only a known ending is taken. */
    private static String name(String role, JsonObject file) {
        String ending = file.getString("name").toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
        return role.replaceAll("(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT) + "."
                + (!Offer.isTable(role) ? "json" : ending.matches("tsv|txt|xlsx|xlsm|xls|ods") ? ending : "csv");
    }

    private Supplier<byte[]> content(JsonObject file) {
        return () -> workspace.file(file.getString("id"));
    }

    /** Adds the chosen settings that pass a test. */
    private static Arguments settings(State state, Predicate<JsonObject> wanted) {
        Arguments arguments = new Arguments();
        Offer.settings().stream()
                .filter(wanted)
                .map(setting -> setting.getString("name"))
                .forEach(name -> state.get(Key.of(Kind.SETTING, name))
                        .ifPresent(value -> arguments.add(Offer.arguments(name, value))));
        return arguments;
    }

    /** Returns the arguments of {@code plan}. The settings of a file that is absent stay behind, for its return. */
    public Arguments plan(State state, Optional<Supplier<byte[]>> previous) throws IOException {
        if (!hasItems(state)) {
            throw new Problem(
                    Problem.Type.NO_PLAN, "There is nothing to plan yet. Bring in a file of items or of sales.");
        }
        Map<String, byte[]> written = new TreeMap<>();
        for (DecisionTable table : DecisionTable.values()) {
            if (!state.all(table.kind).isEmpty()) {
                written.put(table.role, table.write(state, uploadedRows(state, table.role)));
            }
        }
        List<String> uploaded = Offer.roles().stream()
                .filter(role ->
                        file(state, role).isPresent() && !written.containsKey(role) && !role.equals(Offer.PURCHASES))
                .toList();
        Arguments arguments = settings(
                state, setting -> !setting.containsKey("role") || uploaded.contains(setting.getString("role")));
        for (String role : uploaded) {
            JsonObject file = file(state, role).orElseThrow();
            arguments.addFile(role.equals(Offer.ITEMS) ? null : role, name(role, file), content(file));
        }
        written.forEach((role, bytes) -> arguments.addFile(role, role + ".csv", () -> bytes));
        fit(state)
                .ifPresent(fit -> arguments.addFile(
                        "leadTimes", "lead-times.json", () -> fit.json().getBytes(StandardCharsets.UTF_8)));
        previous.filter(kept -> !uploaded.contains("previous"))
                .ifPresent(kept -> arguments.addFile("previous", "previous.csv", kept));
        return arguments;
    }

    private List<Map<String, String>> uploadedRows(State state, String role) throws IOException {
        return file(state, role).isEmpty() ? List.of() : InputTables.rows(role, table(state, role, true));
    }

    /** Returns the arguments of {@code fit}, if there is a purchase history. */
    public Optional<Arguments> fitArguments(State state) {
        return file(state, Offer.PURCHASES)
                .map(file -> settings(
                                state,
                                setting -> setting.getString("role", "").equals(Offer.PURCHASES)
                                        || setting.getString("name").equals("asOf"))
                        .addFile(null, name(Offer.PURCHASES, file), content(file)));
    }

    /** Fits the lead times, unless that was done for the same file and settings. */
    public Optional<Fit> fit(State state) throws IOException {
        Optional<Arguments> arguments = fitArguments(state);
        if (arguments.isEmpty()) {
            return Optional.empty();
        }
        Wording wording = new Wording(Offer.PURCHASES);
        Commands.Call call = arguments.get().toCall(wording);
        String file = ids(state, Offer.PURCHASES);
        Fit fit = lastFit;
        if (fit == null || !fit.file().equals(file) || !fit.of().settings().equals(call.settings())) {
            List<JsonObject> warnings = new ArrayList<>();
            try {
                fit = new Fit(
                        call, file, commands.run("fit", call, text -> warnings.add(wording.describe(text))), warnings);
            } catch (InvalidInputException refusal) {
                throw Problem.of(refusal, wording::describe);
            }
            lastFit = fit;
        }
        return Optional.of(fit);
    }

    /** Returns an uploaded table, with its sheet and spelling, and if asked with its columns and filters. */
    TableFile table(State state, String role, boolean withChoices) {
        JsonObject file = file(state, role).orElseThrow();
        Arguments arguments = new Arguments().addFile(null, name(role, file), content(file));
        List<String> names = new ArrayList<>(withChoices ? List.of("sheet", "column", "where") : List.of("sheet"));
        names.replaceAll(name -> Offer.prefix(role) + name);
        // A plan is written in one way, however the user's own tables are spelled.
        if (!role.equals("previous")) {
            SPELLING.forEach(name -> names.add(role.equals(Offer.PURCHASES) ? Offer.prefix(role) + name : name));
        }
        for (String name : names) {
            Offer.arguments(name, state.get(Key.of(Kind.SETTING, name)).orElse(JsonValue.NULL))
                    .forEach(own -> arguments.add(new Setting(own.name().replaceFirst(".*\\.", ""), own.values())));
        }
        return commands.table(arguments.toCall(new Wording(role)));
    }

    /** Refuses settings and overrides that no plan could be made with, whatever the files hold. */
    public void check(State state) throws IOException {
        if (file(state, Offer.PURCHASES).isPresent() && file(state, "leadTimes").isPresent()) {
            throw new Problem(
                    Problem.Type.UNSUPPORTED,
                    "Fitted lead times take the place of a purchase history. Remove one of the two.");
        }
        FileSettings parsed = parsed(state);
        byte[] overrides = DecisionTable.OVERRIDES.write(state, List.of());
        try {
            InputTables.checkOverrides(TableFile.of("overrides.csv", new ByteArrayInputStream(overrides)), parsed);
        } catch (InvalidInputException refusal) {
            // The user has not seen the table whose line is named.
            throw refusal.path().startsWith("overrides.csv")
                    ? new InvalidInputException("", refusal.problem())
                    : refusal;
        }
    }

    /** Returns the goal that the settings give, if any. */
    public @Nullable Goal goal(State state) throws IOException {
        return parsed(state).plan.goal;
    }

    /** Returns the settings, with empty tables. A plan asks for those that its change was just checked with. */
    private FileSettings parsed(State state) throws IOException {
        Map<Key, JsonValue> values = state.all(Kind.SETTING);
        Parsed known = lastParsed;
        if (known == null || !known.from().equals(values)) {
            Arguments arguments = settings(
                            state, setting -> !setting.getString("role", "").equals(Offer.PURCHASES))
                    .addFile(null, "items.csv", () -> new byte[0]);
            Offer.roles().stream()
                    .filter(role -> Offer.isTable(role) && !role.equals(Offer.ITEMS) && !role.equals(Offer.PURCHASES))
                    .forEach(role -> arguments.addFile(role, role + ".csv", () -> new byte[0]));
            List<FileSettings> parsed = new ArrayList<>();
            commands.plan(arguments.toCall(new Wording()), parsed::add);
            known = new Parsed(values, parsed.get(0));
            lastParsed = known;
        }
        return known.settings();
    }
}
