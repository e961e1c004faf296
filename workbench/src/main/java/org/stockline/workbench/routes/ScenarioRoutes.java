package org.stockline.workbench.routes;

import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.stockline.api.error.Setting;
import org.stockline.workbench.host.Commands;
import org.stockline.workbench.http.Reply;
import org.stockline.workbench.http.Router;
import org.stockline.workbench.input.Arguments;
import org.stockline.workbench.input.Wording;
import org.stockline.workbench.job.Job;
import org.stockline.workbench.job.Jobs;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;

/** Answers scenarios as the launcher does, at once or as a job. */
public record ScenarioRoutes(Commands commands, Jobs jobs) {
    static final int MOST_SECONDS = 60;

    private static final List<String> COMMANDS = List.of("optimize", "evaluate", "risk", "order");
    private static final List<String> SWITCHES = List.of("approximate", "percentiles", "distribution", "withScenario");

    public void addTo(Router router) {
        router.add("GET", "/api/schema", exchange -> Reply.json(run("schema", new Arguments())));
        for (String command : COMMANDS) {
            router.add("POST", "/api/" + command, exchange -> {
                Arguments arguments = arguments(exchange.jsonBytes(), exchange.query());
                Job job = jobs.start(self -> Json.of(run(command, arguments)));
                JsonValue printed = job.await(MOST_SECONDS).orElseThrow(() -> {
                    job.cancel();
                    return new Problem(
                            Problem.Type.TIMEOUT,
                            "This takes more than " + MOST_SECONDS + " seconds. Start it as a job.");
                });
                return Reply.json(Json.text(printed));
            });
        }
    }

    /** Starts the job that a body asks for. */
    Job start(JsonValue body) {
        Fields request = Fields.of(
                body,
                "The job",
                Stream.concat(Stream.of("kind", "command", "scenario", "report"), SWITCHES.stream())
                        .toArray(String[]::new));
        String command = request.choice("command", COMMANDS);
        Arguments arguments =
                arguments(request.required("scenario").toString().getBytes(StandardCharsets.UTF_8), request);
        boolean report = request.isOn("report");
        return jobs.remember(jobs.start(job -> {
            if (report) {
                Path file = jobs.folder(job).resolve("report.html");
                arguments.add(Setting.of("report", file.toString()));
                job.deliver(file);
            }
            return Json.parse(run(command, arguments));
        }));
    }

    private static Arguments arguments(byte[] scenario, Fields switches) {
        Arguments arguments = new Arguments().addFile(null, "scenario.json", () -> scenario);
        SWITCHES.stream().filter(switches::isOn).map(Setting::of).forEach(arguments::add);
        return arguments;
    }

    private String run(String command, Arguments arguments) throws IOException {
        return commands.run(command, arguments.toCall(new Wording()), warning -> {});
    }
}
