package org.stockline.workbench.routes;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.stockline.workbench.http.Exchange;
import org.stockline.workbench.http.Reply;
import org.stockline.workbench.http.Router;
import org.stockline.workbench.job.Job;
import org.stockline.workbench.job.Jobs;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.plan.Change;
import org.stockline.workbench.plan.Downloads;
import org.stockline.workbench.plan.Planning;
import org.stockline.workbench.store.Workspace;

/** Starts, watches and cancels jobs, and hands out their files. */
public record JobRoutes(
        Jobs jobs,
        Workspace workspace,
        Planning planning,
        Downloads downloads,
        WorkspaceRoutes changes,
        ScenarioRoutes scenarios) {
    private static final int LONGEST_WAIT = 25;

    public void addTo(Router router) {
        router.add("POST", "/api/jobs", exchange -> {
            long wait = wait(exchange);
            return Reply.json(202, start(exchange.json()).toJson(wait));
        });
        router.add(
                "GET",
                "/api/jobs",
                exchange -> Reply.json(
                        Json.object("jobs", jobs.unfinished().stream().map(job -> job.toJson(0)))));
        router.add(
                "GET",
                "/api/jobs/{id}",
                exchange -> Reply.json(jobs.find(exchange.segment()).toJson(wait(exchange))));
        router.add("DELETE", "/api/jobs/{id}", exchange -> {
            Job job = jobs.find(exchange.segment());
            job.cancel();
            return Reply.json(job.toJson(0));
        });
        router.add("GET", "/api/jobs/{id}/file", exchange -> {
            Job job = jobs.find(exchange.segment());
            Path file = job.await(0)
                    .flatMap(result -> job.file())
                    .orElseThrow(() -> new Problem(Problem.Type.NOT_FOUND, "The job has made no file."));
            return Reply.file(String.valueOf(file.getFileName()), Files.readAllBytes(file));
        });
    }

    private static long wait(Exchange exchange) {
        return exchange.query().whole("wait", 0, LONGEST_WAIT);
    }

    private Job start(JsonValue body) throws IOException {
        if (!(body instanceof JsonObject object) || !object.containsKey("kind")) {
            throw Problem.badRequest("A job must be an object with a kind.");
        }
        return switch (new Fields(object).choice("kind", List.of("plan", "preview", "file", "scenario"))) {
            case "preview" -> {
                Fields request = Change.fields(
                        Fields.of(body, "The job", "kind", "change").required("change"));
                // A reason is asked for when the change is saved.
                Fields change = request.text("reason").isBlank()
                        ? new Fields(Json.with(request.json(), "reason", "Preview"))
                        : request;
                yield planning.preview(
                        workspace.require(change.whole("revision")),
                        changes.checked(change).edits());
            }
            case "file" ->
                downloads.start(Fields.of(body, "The job", "kind", "name", "supplier", "source", "keptPlan"));
            case "scenario" -> scenarios.start(body);
            default -> {
                Fields.of(body, "The job", "kind");
                yield planning.replan();
            }
        };
    }
}
