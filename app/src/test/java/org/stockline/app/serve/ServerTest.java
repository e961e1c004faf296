package org.stockline.app.serve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.Parameters;
import org.stockline.app.command.FitCommand;
import org.stockline.app.command.Flags;
import org.stockline.app.command.PlanCommand;
import org.stockline.app.command.ServedCommands;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.workbench.Workbench;
import org.stockline.workbench.input.Offer;
import picocli.CommandLine.Model.CommandSpec;

/** The guards, the limits, the scenarios and the workspace's safety. */
class ServerTest {
    @TempDir
    Path folder;

    private Served server;

    @BeforeEach
    void start() throws IOException {
        server = new Served(folder);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** Java's client lets nobody set the Host. */
    private String raw(String line, String... headers) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
            String request = line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private int status(String line, String... headers) throws IOException {
        return Integer.parseInt(raw(line, headers).substring(9, 12));
    }

    private static String type(JsonObject answer) {
        return answer.getJsonObject("error").getString("type");
    }

    @Test
    void onlyTheTokenOpensTheApiAndTheCookieOnlyThePages() throws IOException {
        String host = "Host: " + server.address().getAuthority();
        String bearer = "Authorization: Bearer " + server.token();
        String page = raw("GET /?token=" + server.token(), host);
        String cookie = "Cookie: " + page.replaceFirst("(?s).*Set-Cookie: ([^;]*).*", "$1");
        assertTrue(
                page.contains("script-src 'self';") && !page.contains("unsafe") && !cookie.contains(server.token()),
                page);

        assertEquals(401, status("GET /", host));
        assertEquals(401, status("GET /api/workspace", host, bearer + "0"));
        assertEquals(401, status("GET /api/workspace", host, cookie));
        assertEquals(401, status("POST /api/demo?token=" + server.token(), host));
        assertEquals(200, status("GET /api.js", host, cookie));
        assertEquals(200, status("GET /report/echarts/echarts.min.js", host, cookie));
        assertEquals(404, status("GET /report/Page.class", host, cookie));
        assertEquals(400, status("GET /%2e%2e/settings.json", host, cookie));
        assertEquals(403, status("GET /api/workspace", "Host: stock.example", bearer));
        assertEquals(403, status("GET /api/workspace", host, bearer, "Origin: http://stock.example"));
        assertEquals(403, status("GET /api/workspace", host, bearer, "Origin: null"));
        assertEquals(
                200,
                status(
                        "GET /api/workspace",
                        host,
                        bearer,
                        "Origin: http://" + server.address().getAuthority()));
        assertEquals(413, status("PUT /api/files/items?revision=0", host, bearer, "Content-Length: 200000000"));
    }

    @Test
    void theDocumentDescribesEveryRouteAndNoOther() {
        Set<String> described = new TreeSet<>();
        server.get("/api/openapi.json")
                .getJsonObject("paths")
                .forEach((path, methods) -> methods.asJsonObject()
                        .keySet()
                        .forEach(method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path)));
        assertEquals(described, new TreeSet<>(server.routes()));
    }

    @Test
    void everyOptionOfPlanAndFitIsOfferedOrDeliberatelyLeftOut() {
        // The workbench names the outputs and gives the reasons itself, and no request may load a plugin.
        Set<String> plan =
                new TreeSet<>(Set.of("--output", "--report", "--format", "--plugins", "--help", "--version"));
        Set<String> fit = new TreeSet<>(plan);
        plan.addAll(List.of("--flags", "--explain", "--upload", "--order-list", "--transfer-list"));
        fit.add("--as-of");
        Function<String, String> flag = name -> Flags.of(Setting.of(name));
        Offer.roles().stream()
                .filter(role -> !Set.of("items", "purchases").contains(role))
                .map(flag)
                .forEach(plan::add);
        for (JsonObject setting : Offer.settings()) {
            String name = setting.getString("passedAs", setting.getString("name"));
            if (!name.isEmpty()) {
                (name.startsWith("purchases.") ? fit : plan).add(flag.apply(name.replace("purchases.", "")));
            }
        }
        assertEquals(options(new PlanCommand()), plan, "Add a line to the workbench's settings.json");
        assertEquals(options(new FitCommand()), fit);
        assertFalse(server.get("/api/settings").toString().contains("--"));
    }

    @Test
    void anyForecastPluginOfTheServerCanBeChosen(@TempDir Path other) throws IOException {
        Engine engine = Engine.create(
                Plugins.builder().discover().add(new Seven("seven", "Always 7")).build());
        try (Served own = new Served(Workbench.start(new ServedCommands(engine), other, "127.0.0.1", 0), null)) {
            assertTrue(own.get("/api/settings")
                    .toString()
                    .contains("{\"value\":\"seven\",\"label\":\"seven: Always 7\"}"));
            own.change("'settings': {'forecast': 'seven'}");
            own.upload("items", """
                    sku,lead_time_days,unit_cost,holding_rate,order_cost,target_fill_rate,2025-01,2025-02,2025-03
                    A,7,10,0.2,40,0.9,3,4,5
                    """);
            assertTrue(own.plan().toString().contains("Demand follows the seven forecast"));
        }
        try (Served without = new Served(other)) {
            String failed = without.job("{'kind': 'plan'}").toString();
            assertTrue(failed.contains("no forecast has that name"), failed);
        }
    }

    private record Seven(String id, String description) implements ForecastProvider {
        @Override
        public ForecastMethod create(Parameters none) {
            return sample -> series ->
                    DoubleStream.generate(() -> 7).limit(series.horizon()).toArray();
        }
    }

    private static Set<String> options(Object command) {
        return CommandSpec.forAnnotatedObject(command).options().stream()
                .map(option -> option.longestName())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @Test
    void scenariosGetTheLaunchersBytes() throws IOException {
        for (String call : List.of("optimize paper", "evaluate workshop", "risk risk", "order order")) {
            String[] words = call.split(" ", -1);
            Path file = Path.of("../examples", words[1] + ".json");
            boolean byFormula = words[0].equals("order");
            assertEquals(
                    Served.launch(words[0], file.toString(), "--format", "json", byFormula ? "--approximate" : "--"),
                    Served.text(server.send(
                            "POST",
                            "/api/" + words[0] + (byFormula ? "?approximate=true" : ""),
                            Files.readAllBytes(file))));
        }
        assertEquals(Served.launch("schema"), Served.text(server.send("GET", "/api/schema", new byte[0])));
        String paper = Files.readString(Path.of("../examples/paper.json"));
        paper = Served.parse(paper).asJsonArray().get(0).toString();
        byte[] report = server.fileOf("{'kind': 'scenario', 'report': true, 'scenario': " + paper + "}");
        assertTrue(new String(report, StandardCharsets.UTF_8).contains("Made by Stockline from scenario.json"));
    }

    @Test
    void badRequestsGetTypedErrorsThatNameNoFlag() {
        assertEquals("bad-value", type(server.call("POST", "/api/optimize", "{")));
        assertEquals("bad-value", type(server.call("POST", "/api/optimize", "{'plugins': 'jars'}")));
        assertEquals("bad-request", type(server.call("POST", "/api/optimize?plugins=jars", "{}")));
        assertEquals("method-not-allowed", type(server.call("GET", "/api/optimize", "")));
        assertEquals("no-plan", type(server.call("GET", "/api/items", "")));
        assertEquals("not-found", type(server.upload("plugins", "x")));
        for (String settings : List.of(
                "'plugins': 'jars'",
                "'cost': 'costs.json'",
                "'budget': 'much'",
                "'budget': '1', 'overallFillRate': '95%'",
                "'erp': 'abacus'",
                "'holdout': 0",
                "'encoding': 'runes'",
                "'where': ['a']",
                "'keep': 'bin'",
                "'maxChange': '50'",
                "'erp': 'sap', 'trigger': 'at-or-below'",
                "'block': 'a\\nb'",
                "'group': ['A']")) {
            String message = server.tryChange("'settings': {" + settings + "}")
                    .getJsonObject("error")
                    .getString("message");
            assertFalse(message.contains("--") || message.contains("java."), message);
        }
        assertEquals(0, server.revision());
    }

    @Test
    void aTabThatHasMissedAChangeIsRefused() {
        server.change("'settings': {'budget': '100'}");
        JsonObject refusal = server.call("POST", "/api/changes", "{'revision': 0, 'settings': {'budget': '200'}}");
        assertEquals("conflict", type(refusal));
        assertEquals(
                "100", server.get("/api/workspace").getJsonObject("settings").getString("budget"));
    }

    @Test
    void jobsBeyondTheLimitAreRefusedAndThoseWaitingCanBeCancelled() {
        String rows = IntStream.range(0, 50_000)
                .mapToObj(i -> "S" + i + "," + (900 + i) + "\n")
                .collect(Collectors.joining());
        server.upload("items", "sku,demand_per_day\n" + rows);
        server.change("'settings': {'default': {'lead_time_days': 90, 'lead_time_sd_days': 30, 'unit_cost': 5,"
                + " 'holding_rate': '20%', 'order_cost': 1, 'target_fill_rate': '99%'}}");
        List<JsonObject> jobs = Stream.generate(
                        () -> server.call("POST", "/api/jobs", "{'kind': 'file', 'name': 'plan.csv'}"))
                .limit(10)
                .toList();
        assertEquals("busy", type(jobs.get(9)));
        for (int i = 8; i >= 0; i--) {
            assertEquals(
                    "cancelled",
                    server.call("DELETE", "/api/jobs/" + jobs.get(i).getInt("id"), "")
                            .getString("state"));
        }
        assertTrue(server.file("export.zip").length > 0);
    }

    @Test
    void aSecondServerIsRefusedTheWorkspaceOrThePort(@TempDir Path other) {
        assertTrue(Served.launch("serve", "--workspace", folder.toString(), "--port", "0")
                .contains("in use by another server"));
        String port = Integer.toString(server.address().getPort());
        assertTrue(Served.launch("serve", "--workspace", other.toString(), "--port", port)
                .contains("Change --port or --host"));
    }

    @Test
    void aRefusalBeforeTheBodyHasComeSaysThatTheConnectionEnds() throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
            String head = "POST /api/changes HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
            String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(answer.contains("Connection: close"), answer);
        }
    }

    @Test
    void aRefusalOfAnUnreadableAddressSaysThatTheConnectionEnds() {
        for (String path : List.of("/api/files/%00", "/api/items?search=" + "a".repeat(9000))) {
            assertEquals(
                    List.of("close"),
                    server.send("GET", path, new byte[0]).headers().allValues("Connection"));
        }
    }

    @Test
    void aBodyIsOneValueWithNoKeyTwice() {
        for (String body : List.of("{'revision': 0} {}", "{'revision': 1, 'revision': 0}")) {
            assertEquals("bad-request", type(server.call("POST", "/api/changes", body)), body);
        }
    }

    @Test
    void whatWouldFillASmallHeapIsRefused(@TempDir Path other) throws Exception {
        Process process = Served.process(other, "serve", "--port", "0").start();
        try {
            Served small = new Served(null, URI.create(process.inputReader().readLine()));
            assertEquals(
                    "too-large", type(small.call("POST", "/api/changes", "[" + "{'a':1},".repeat(1_000_000) + "1]")));
            assertTrue(small.get("/api/workspace").getJsonObject("limits").getInt("fileBytes") <= 16 << 20);

            small.upload(
                    "items",
                    IntStream.range(0, 200_000)
                            .mapToObj(i -> "S" + i + ",0,1,1,1,1")
                            .collect(Collectors.joining(
                                    "\n",
                                    "sku,demand_per_day,lead_time_days,unit_cost,holding_rate,order_cost\n",
                                    "\n")));
            small.change("'settings': {'default': {'target_fill_rate': '90%'}}");
            assertEquals("limit-exceeded", type(small.job("{'kind': 'plan'}")));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void aSavedChangeSurvivesAKilledProcess(@TempDir Path other) throws Exception {
        Process process = Served.process(other, "serve", "--port", "0").start();
        Path workspace = other.resolve("stockline-workspace");
        try {
            String address = process.inputReader().readLine();
            assertTrue(address.matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w+"), address);
            assertThrows(InvalidInputException.class, () -> new Served(workspace));
            new Served(null, URI.create(address))
                    .change("'author': 'A', 'reason': 'Cash', 'settings': {'budget': '85%'}");
        } finally {
            process.destroyForcibly().waitFor();
        }
        try (Served again = new Served(workspace)) {
            assertEquals(
                    "85%", again.get("/api/workspace").getJsonObject("settings").getString("budget"));
            assertEquals(
                    "Cash",
                    again.get("/api/changes")
                            .getJsonArray("changes")
                            .getJsonObject(0)
                            .getString("reason"));
        }
    }
}
