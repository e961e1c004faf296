package org.stockline.workbench.routes;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.stockline.workbench.http.Exchange;
import org.stockline.workbench.http.Reply;
import org.stockline.workbench.http.Router;
import org.stockline.workbench.input.Demo;
import org.stockline.workbench.input.FileReading;
import org.stockline.workbench.input.Inputs;
import org.stockline.workbench.input.Offer;
import org.stockline.workbench.job.Jobs;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.plan.Change;
import org.stockline.workbench.plan.KeptPlans;
import org.stockline.workbench.plan.Planning;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;
import org.stockline.workbench.store.Workspace;

/** Reads and changes the workspace: its settings, files and decisions. */
public final class WorkspaceRoutes {
    /** Two files may come at once, and each is held twice while it is read. */
    private static final int MOST_UPLOADED =
            (int) Math.min(100, (Runtime.getRuntime().maxMemory() / 8) >> 20) << 20;

    private final Workspace workspace;
    private final Inputs inputs;
    private final Planning planning;
    private final Semaphore uploads = new Semaphore(2);

    public WorkspaceRoutes(Workspace workspace, Inputs inputs, Planning planning) {
        this.workspace = workspace;
        this.inputs = inputs;
        this.planning = planning;
    }

    public void addTo(Router router) {
        router.add("GET", "/api/settings", exchange -> Reply.json(inputs.offer()));
        router.add("GET", "/api/workspace", exchange -> Reply.json(describe(workspace.state())));
        router.add(
                "GET",
                "/api/files/{role}",
                exchange -> Reply.json(FileReading.of(inputs, workspace.state(), exchange.segment())));
        router.add("PUT", "/api/files/{role}", this::upload);
        router.add("DELETE", "/api/files/{role}", this::remove);
        router.add("POST", "/api/demo", this::demo);
        router.add(
                "GET",
                "/api/changes",
                exchange -> Reply.json(Json.object(
                        "changes",
                        workspace.changes(
                                exchange.query().whole("upTo", Long.MAX_VALUE, Long.MAX_VALUE),
                                exchange.query().whole("limit", 100, 1000)))));
        router.add("POST", "/api/changes", this::change);
    }

    private JsonObject describe(State state) {
        Function<Kind, Map<String, JsonValue>> byName = kind -> state.all(kind).entrySet().stream()
                .collect(Collectors.toMap(entry -> entry.getKey().name(), Map.Entry::getValue));
        return Json.object(
                "revision", state.revision(),
                "settings", byName.apply(Kind.SETTING),
                "files", byName.apply(Kind.FILE),
                "plan", planning.shown().map(shown -> shown.plan().number()),
                "current",
                        planning.shown()
                                .filter(shown -> shown.plan().isCurrent(state))
                                .isPresent(),
                "job", planning.latest().map(job -> job.toJson(0)),
                "limits",
                        Json.object(
                                "fileBytes", MOST_UPLOADED,
                                "jsonBytes", Exchange.MOST_JSON,
                                "waitingJobs", Jobs.MOST_WAITING,
                                "scenarios", Jobs.MOST_SCENARIOS,
                                "scenarioSeconds", ScenarioRoutes.MOST_SECONDS,
                                "keptRows", Planning.MOST_KEPT_ROWS));
    }

    private static Workspace.Note note(Fields request, String summary) {
        return new Workspace.Note(request.text("author"), request.text("reason"), summary, 0);
    }

    private static JsonObject file(String name, byte[] content) {
        return Json.object("name", name, "bytes", content.length, "id", Workspace.idOf(content));
    }

    private Reply upload(Exchange exchange) throws IOException {
        String role = exchange.segment();
        String label = Offer.label(role);
        Fields query = exchange.query();
        if (!uploads.tryAcquire()) {
            throw new Problem(
                    Problem.Type.BUSY, "Two files are being brought in already. Send them one after another.");
        }
        try {
            byte[] content = exchange.bytes(
                    MOST_UPLOADED,
                    "That is at most 100 MiB, and an eighth of the server's memory. Export fewer columns or periods, or plan the file with the launcher.");
            State state = workspace.require(query.whole("revision"));
            if (content.length == 0) {
                throw Problem.badRequest("The file is empty. Export it again.");
            }
            String name = query.has("name") ? query.text("name") : label;
            Map<Key, JsonValue> edits = new HashMap<>();
            boolean isCatalogue = role.equals(Offer.ITEMS) || role.equals(Offer.SALES);
            // Nothing that was made up, or decided on made-up items, may reach a real plan.
            if (isCatalogue && KeptPlans.isDemo(state)) {
                state.keys().filter(key -> !isOfOwnFile(key)).forEach(key -> edits.put(key, JsonValue.NULL));
            }
            edits.put(Key.of(Kind.FILE, role), file(name, content));
            inputs.check(state.with(edits));
            if (isCatalogue && !KeptPlans.isDemo(state)) {
                planning.keepBeforeNewFiles(state, query.text("author"));
            }
            State next = workspace.save(
                    state.revision(),
                    note(query, "Brought in " + name + " as “" + label + "”."),
                    edits,
                    List.of(content));
            return Reply.json(FileReading.of(inputs, next, role));
        } finally {
            uploads.release();
        }
    }

    /** The demo has only items, so any other file, and how it is read, is the user's. */
    private static boolean isOfOwnFile(Key key) {
        return !(key.kind() == Kind.FILE
                        ? key.name()
                        : key.kind() == Kind.SETTING
                                ? Offer.setting(key.name()).getString("role", Offer.ITEMS)
                                : Offer.ITEMS)
                .equals(Offer.ITEMS);
    }

    private Reply remove(Exchange exchange) {
        Workspace.Note note = note(exchange.query(), "Removed the file of “" + Offer.label(exchange.segment()) + "”.");
        Map<Key, JsonValue> edits = Map.of(Key.of(Kind.FILE, exchange.segment()), JsonValue.NULL);
        return Reply.json(describe(workspace.save(exchange.query().whole("revision"), note, edits, List.of())));
    }

    private Reply demo(Exchange exchange) {
        Fields request = exchange.body("author");
        State state = workspace.state();
        if (!state.all(Kind.FILE).isEmpty()) {
            throw new Problem(
                    Problem.Type.CONFLICT, "The workspace has files already. Remove them, or try the demo in another.");
        }
        byte[] items = Demo.items(YearMonth.now(ZoneId.systemDefault()));
        Map<Key, JsonValue> edits = new HashMap<>();
        state.keys().forEach(key -> edits.put(key, JsonValue.NULL));
        edits.put(Key.of(Kind.FILE, Offer.ITEMS), Json.with(file("Made-up spare parts.csv", items), "demo", true));
        Demo.SETTINGS.forEach((name, value) -> edits.put(Key.of(Kind.SETTING, name), value));
        State next = workspace.save(
                state.revision(), note(request, "Brought in a made-up catalogue."), edits, List.of(items));
        return saved(next, edits.size(), true);
    }

    /** Reads a change, and refuses it unless it is to the latest revision and can be planned with. */
    Change checked(Fields request) throws IOException {
        State state = workspace.require(request.whole("revision"));
        Change change = new Change(
                request, state, workspace, inputs, () -> planning.require().plan());
        if (changesPlan(change)) {
            inputs.check(state.with(change.edits()));
        }
        return change;
    }

    private static boolean changesPlan(Change change) {
        return change.edits().keySet().stream().anyMatch(key -> key.kind().isInput());
    }

    private Reply change(Exchange exchange) throws IOException {
        Fields request = Change.fields(exchange.json());
        Change change = checked(request);
        long revision = request.whole("revision");
        State next = change.edits().isEmpty()
                ? workspace.require(revision)
                : workspace.save(revision, change.note(), change.edits(), List.of());
        // While new files are being settled, the user says when to plan.
        boolean follows = changesPlan(change)
                && planning.shown()
                        .filter(shown -> shown.plan().isOfFiles(next))
                        .isPresent();
        return saved(next, change.edits().size(), follows);
    }

    private Reply saved(State state, int edits, boolean replans) {
        JsonObject job = null;
        try {
            job = replans ? planning.replan().toJson(0) : null;
        } catch (Problem queueIsFull) {
            // The change is saved all the same, and the workspace says that its plan is not current.
        }
        return Reply.json(Json.object("revision", state.revision(), "edits", edits, "job", job));
    }
}
