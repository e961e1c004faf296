package org.stockline.app.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.app.serve.RandomRequests.Request;

/**
 * Any request gets a result or a typed refusal, any job ends in one, and the workspace opens again as it was left. Each
 * seed is a session on a new workspace; {@code -Dfuzz.sessions=N} runs more of them.
 */
class RandomRequestsTest {
    private static final int REQUESTS = 200;
    private static final List<String> FAULTS = List.of("internal", "out-of-memory", "storage", "plugin-fault");

    /** These have by far the most to read. */
    private static final List<String> OFTEN = List.of("POST /api/changes", "POST /api/jobs", "PUT /api/files/{role}");

    private final Set<String> routes = new TreeSet<>();
    private final Set<String> answered = new TreeSet<>();
    private int lastJob = 1;

    @Test
    void noRequestIsAFaultOrHarmsTheWorkspace(@TempDir Path folder) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("fuzz.sessions", 1); seed++) {
            Path workspace = folder.resolve("seed-" + seed);
            List<Object> left;
            try (Served server = new Served(workspace)) {
                session(server, seed);
                left = stored(server);
            }
            try (Served again = new Served(workspace)) {
                assertEquals(left, stored(again), "Seed " + seed);
            }
        }
        assertTrue(answered.size() > routes.size() * 2 / 3, "The requests are too odd for all but " + answered);
    }

    private void session(Served server, int seed) {
        server.upload("items", RandomRequests.FILES.get("items"));
        server.change("'settings': {'approximation': true, 'asOf': '2025-05-02',"
                + " 'default': {'holding_rate': '20%', 'order_cost': 10, 'target_fill_rate': '90%'}}");
        server.plan();
        RandomRequests requests =
                new RandomRequests(seed, server.get("/api/openapi.json"), server.get("/api/settings"));
        routes.addAll(server.routes());
        List<String> weighted = new ArrayList<>(routes);
        Collections.nCopies(8, OFTEN).forEach(weighted::addAll);
        Collections.shuffle(weighted, new Random(seed));
        int revision = server.revision();
        for (int i = 0; i < REQUESTS; i++) {
            String route = weighted.get(i % weighted.size());
            Request request = requests.next(route, revision, lastJob);
            if (isAnswered(server, request, "Seed " + seed + ": " + request)) {
                answered.add(route);
                revision = server.revision();
            }
        }
    }

    private boolean isAnswered(Served server, Request request, String context) {
        HttpResponse<byte[]> response =
                server.send(request.method(), request.target(), request.body().getBytes(UTF_8));
        String text = Served.text(response);
        assertTrue(response.statusCode() < 500, () -> context + "\n" + text);
        if (response.statusCode() >= 400) {
            assertRefusal(Served.parse(text).asJsonObject(), context);
            return false;
        }
        if (request.target().matches("/api/(jobs|changes)(\\?.*)?")
                && request.method().equals("POST")) {
            JsonObject answer = Served.parse(text).asJsonObject();
            JsonObject job = answer.containsKey("state") ? answer : answer.getJsonObject("job");
            if (job != null) {
                lastJob = job.getInt("id");
                JsonObject ended = server.ended(job);
                if (ended.containsKey("error")) {
                    assertRefusal(ended, context);
                }
            }
        }
        return true;
    }

    private static void assertRefusal(JsonObject answer, String context) {
        JsonObject error = answer.getJsonObject("error");
        assertFalse(FAULTS.contains(error.getString("type")), () -> context + "\n" + error);
        assertFalse(
                error.getString("message").matches("(?s)|null|.*(java\\.|Exception).*"), () -> context + "\n" + error);
    }

    private static List<Object> stored(Served server) {
        JsonObject workspace = server.get("/api/workspace");
        workspace.getJsonObject("files").keySet().forEach(role -> server.call("GET", "/api/files/" + role, ""));
        return List.of(
                workspace.get("settings"),
                workspace.get("files"),
                server.get("/api/changes?limit=1000"),
                server.get("/api/kept-plans"));
    }
}
