package org.stockline.app.serve;

import static org.junit.jupiter.api.Assertions.assertFalse;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.stockline.app.Launcher;
import org.stockline.app.command.ServedCommands;
import org.stockline.app.command.Terminal;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.workbench.Workbench;

/** A server on a free port of the loopback address, and a client of it. Every answer is held to the OpenAPI document. */
public final class Served implements AutoCloseable {
    private static final Engine ENGINE =
            Engine.create(Plugins.builder().discover().build());
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Workbench workbench;
    private final URI address;
    private final OpenApi document;

    /** Starts a server in this process. */
    public Served(Path workspace) throws IOException {
        this(Workbench.start(new ServedCommands(ENGINE), workspace, "127.0.0.1", 0), null);
    }

    Served(Workbench workbench, URI elsewhere) {
        this.workbench = workbench;
        this.address = workbench == null ? elsewhere : workbench.address();
        this.document = new OpenApi(
                parse(text(send("GET", "/api/openapi.json", new byte[0]))).asJsonObject());
    }

    /** Returns what a browser opens. */
    public URI address() {
        return address;
    }

    List<String> routes() {
        return workbench.routes();
    }

    String token() {
        return address.getQuery().substring("token=".length());
    }

    public HttpResponse<byte[]> send(String method, String path, byte[] body) {
        try {
            return CLIENT.send(
                    HttpRequest.newBuilder(address.resolve(path))
                            .header("Authorization", "Bearer " + token())
                            .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                            .build(),
                    HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    /** Returns an answer, which may be an error. Single quotes in the body stand for double ones. */
    public JsonObject call(String method, String path, String body) {
        return checked(method, path, body.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
    }

    private JsonObject checked(String method, String path, byte[] body) {
        HttpResponse<byte[]> response = send(method, path, body);
        JsonObject json = parse(text(response)).asJsonObject();
        document.check(method, path, response.statusCode(), json);
        return json;
    }

    public JsonObject get(String path) {
        return sound(call("GET", path, ""));
    }

    private static JsonObject sound(JsonObject answer) {
        assertFalse(answer.containsKey("error"), answer::toString);
        return answer;
    }

    public int revision() {
        return get("/api/workspace").getInt("revision");
    }

    public JsonObject upload(String role, String content) {
        String path = "/api/files/" + role + "?name=export.csv&revision=" + revision();
        return checked("PUT", path, content.getBytes(StandardCharsets.UTF_8));
    }

    /** Sends a change with these keys, on top of the latest revision. */
    public JsonObject tryChange(String keys) {
        return call("POST", "/api/changes", "{'revision': " + revision() + ", " + keys + "}");
    }

    /** Saves a change, and waits for any plan that it starts. */
    public int change(String keys) {
        JsonObject saved = sound(tryChange(keys));
        if (saved.containsKey("job")) {
            sound(ended(saved.getJsonObject("job")));
        }
        return saved.getInt("revision");
    }

    /** Runs a job to its end, which may be a failure. */
    public JsonObject job(String body) {
        return ended(sound(call("POST", "/api/jobs", body)));
    }

    public JsonObject ended(JsonObject job) {
        JsonObject now = job;
        while (List.of("queued", "running").contains(now.getString("state"))) {
            now = call("GET", "/api/jobs/" + job.getInt("id") + "?wait=25", "");
        }
        return now;
    }

    public JsonObject plan() {
        sound(job("{'kind': 'plan'}"));
        return get("/api/plan");
    }

    public byte[] file(String name) {
        return fileOf("{'kind': 'file', 'name': '" + name + "'}");
    }

    byte[] fileOf(String job) {
        return send("GET", sound(job(job)).getString("file"), new byte[0]).body();
    }

    static String text(HttpResponse<byte[]> response) {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    static JsonValue parse(String text) {
        return Json.createReader(new StringReader(text)).readValue();
    }

    /** Returns what the launcher prints, and then what it complains of. */
    public static String launch(String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Launcher.run(Terminal.of(InputStream.nullInputStream(), out, err, false), args);
        return (status == 2 ? err : out).toString(StandardCharsets.UTF_8);
    }

    /** Returns the launcher as a process of its own, which runs in a folder and a heap of 128 MB. */
    public static ProcessBuilder process(Path folder, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.stockline.app.Main"));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    @Override
    public void close() {
        workbench.close();
    }
}
