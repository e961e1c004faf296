package org.stockline.workbench.store;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stockline.planning.run.PromiseCheck.Promise;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;

/** A log of changes that only grows, with the files that they name and the plans that were kept. Thread-safe. */
public final class Workspace implements Closeable {
    /** One entry for each version of the format. A released entry never changes. */
    private static final List<String> MIGRATIONS = List.of("""
            CREATE TABLE files (id TEXT PRIMARY KEY, content BLOB NOT NULL);
            CREATE TABLE changes (
              revision INTEGER PRIMARY KEY, time TEXT NOT NULL, author TEXT NOT NULL, reason TEXT NOT NULL,
              summary TEXT NOT NULL, undoes INTEGER);
            CREATE TABLE edits (
              kind TEXT, name TEXT, location TEXT, period TEXT, revision INTEGER, value TEXT NOT NULL,
              PRIMARY KEY (kind, name, location, period, revision)) WITHOUT ROWID;
            CREATE INDEX edits_by_revision ON edits (revision);
            CREATE TABLE plans (id INTEGER PRIMARY KEY, description TEXT NOT NULL);
            CREATE TABLE promises (
              plan INTEGER, sku TEXT, location TEXT, min INTEGER, max INTEGER, order_quantity INTEGER,
              fill_rate REAL, demand_per_day REAL, PRIMARY KEY (plan, sku, location)) WITHOUT ROWID
            """);

    /** Who made a change and why. {@code undoes} is the revision that it takes back, or 0. */
    public record Note(String author, String reason, String summary, long undoes) {}

    private final Database database;
    private volatile State state;

    /** Opens the workspace in a folder, or starts one there. */
    public Workspace(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new Problem(Problem.Type.STORAGE, folder + " is a file, but a workspace is a folder. Name another.");
        }
        database = new Database(Files.createDirectories(folder).resolve("workspace.db"), MIGRATIONS);
        state = at(database.number("SELECT coalesce(max(revision), 0) FROM changes"));
    }

    public State state() {
        return state;
    }

    /** Returns the values as they were after a revision. */
    public State at(long revision) {
        return new State(
                revision,
                new State(0, Map.of()).with(edits("revision <= ?", revision)).byKind());
    }

    /** Returns what one change has set, with a JSON null for what it removed. */
    public Map<Key, JsonValue> edits(long revision) {
        return edits("revision = ?", revision);
    }

    private Map<Key, JsonValue> edits(String condition, long revision) {
        Map<Key, JsonValue> edits = new LinkedHashMap<>();
        // Beside max(), SQLite takes the other columns from the row that has the maximum.
        database.query(
                        "SELECT kind, name, location, period, value, max(revision) FROM edits WHERE " + condition
                                + " GROUP BY kind, name, location, period",
                        row -> Map.entry(
                                new Key(
                                        Key.Kind.valueOf(row.getString(1)),
                                        row.getString(2),
                                        row.getString(3),
                                        row.getString(4)),
                                Json.parse(row.getString(5))),
                        revision)
                .forEach(edit -> edits.put(edit.getKey(), edit.getValue()));
        return edits;
    }

    /** Returns the state if it is at the revision that a client has seen, and else refuses. */
    public State require(long revision) {
        State now = state;
        if (revision != now.revision()) {
            throw new Problem(
                    Problem.Type.CONFLICT,
                    "The workspace was changed meanwhile, perhaps in another tab, so this was not saved. Look at it again.",
                    Json.object("revision", now.revision()));
        }
        return now;
    }

    /** Saves a change on top of a revision, with the contents of any files that it names. */
    public synchronized State save(long revision, Note note, Map<Key, JsonValue> edits, List<byte[]> files) {
        State next = require(revision).with(edits);
        database.inTransaction(() -> {
            files.forEach(this::addFile);
            database.insert(
                    "INSERT INTO changes VALUES (?, ?, ?, ?, ?, nullif(?, 0))",
                    Stream.of(List.of(
                            next.revision(), now(), note.author(), note.reason(), note.summary(), note.undoes())));
            database.insert(
                    "INSERT INTO edits VALUES (?, ?, ?, ?, ?, ?)",
                    edits.entrySet().stream().map(edit -> {
                        Key key = edit.getKey();
                        return List.of(
                                key.kind().name(),
                                key.name(),
                                key.location(),
                                key.period(),
                                next.revision(),
                                edit.getValue().toString());
                    }));
        });
        state = next;
        return next;
    }

    private static String now() {
        return Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    }

    /** Returns the changes up to a revision, the latest first. */
    public List<JsonObject> changes(long upTo, long limit) {
        return changesWhere("revision <= ?", upTo, limit);
    }

    /** Returns the latest changes that decided on an item. */
    public List<JsonObject> changesOf(String sku, String location, long limit) {
        return changesWhere(
                "revision IN (SELECT revision FROM edits WHERE kind IN ('ACCEPTANCE', 'OVERRIDE', 'ONE_OFF', 'ORDER')"
                        + " AND name = ? AND location = ?)",
                sku,
                location,
                limit);
    }

    private List<JsonObject> changesWhere(String condition, Object... values) {
        return database.query(
                "SELECT *, (SELECT max(revision) FROM changes later WHERE later.undoes = changes.revision) FROM changes WHERE "
                        + condition + " ORDER BY revision DESC LIMIT ?",
                row -> Json.object(
                        "revision",
                        row.getLong(1),
                        "time",
                        row.getString(2),
                        "author",
                        row.getString(3),
                        "reason",
                        row.getString(4),
                        "summary",
                        row.getString(5),
                        "undoes",
                        row.getObject(6),
                        "undoneBy",
                        row.getObject(7)),
                values);
    }

    /** Returns the id under which these bytes are stored: their SHA-256. */
    public static String idOf(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private void addFile(byte[] content) {
        database.insert("INSERT OR IGNORE INTO files VALUES (?, ?)", Stream.of(List.of(idOf(content), content)));
    }

    public byte[] file(String id) {
        return database.query(
                        "SELECT coalesce(content, x'') FROM files WHERE id = ?",
                        row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]),
                        id)
                .get(0);
    }

    /** Keeps a plan's table and its promises, and returns its description with an id, the time and the table's id. */
    public synchronized JsonObject keep(JsonObject description, byte[] table, Map<Key, Promise> promises) {
        long id = database.number("SELECT coalesce(max(id), 0) + 1 FROM plans");
        JsonObject kept = Json.with(description, "id", id, "time", now(), "table", idOf(table));
        database.inTransaction(() -> {
            addFile(table);
            database.insert("INSERT INTO plans VALUES (?, ?)", Stream.of(List.of(id, kept.toString())));
            database.insert(
                    "INSERT INTO promises VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    promises.entrySet().stream().map(entry -> {
                        Promise promise = entry.getValue();
                        return List.of(
                                id,
                                entry.getKey().name(),
                                entry.getKey().location(),
                                promise.min(),
                                promise.max(),
                                promise.orderQuantity(),
                                promise.fillRate(),
                                promise.demandPerDay());
                    }));
        });
        return kept;
    }

    /** Returns the descriptions of the kept plans, the latest first. */
    public List<JsonObject> plans() {
        return database.query(
                "SELECT description FROM plans ORDER BY id DESC",
                row -> Json.parse(row.getString(1)).asJsonObject());
    }

    /** Returns a kept plan's promises, under the keys of their items' acceptances. */
    public Map<Key, Promise> promises(long plan) {
        return database
                .query(
                        "SELECT * FROM promises WHERE plan = ?",
                        row -> Map.entry(
                                Key.of(Key.Kind.ACCEPTANCE, row.getString(2), row.getString(3)),
                                new Promise(
                                        row.getLong(4),
                                        row.getLong(5),
                                        row.getLong(6),
                                        row.getDouble(7),
                                        row.getDouble(8))),
                        plan)
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    @Override
    public void close() {
        database.close();
    }
}
