package org.stockline.workbench;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.stockline.api.error.InvalidInputException;
import org.stockline.workbench.host.Commands;
import org.stockline.workbench.http.Router;
import org.stockline.workbench.http.WebServer;
import org.stockline.workbench.input.Inputs;
import org.stockline.workbench.input.Wording;
import org.stockline.workbench.job.Jobs;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.plan.Downloads;
import org.stockline.workbench.plan.KeptPlans;
import org.stockline.workbench.plan.Planning;
import org.stockline.workbench.routes.JobRoutes;
import org.stockline.workbench.routes.PlanRoutes;
import org.stockline.workbench.routes.ScenarioRoutes;
import org.stockline.workbench.routes.WorkspaceRoutes;
import org.stockline.workbench.store.Workspace;

/** A running server on one workspace. */
public final class Workbench implements Closeable {
    private final Workspace workspace;
    private final Jobs jobs;
    private final Planning planning;
    private final Router router = new Router();
    private final WebServer server;

    private Workbench(Commands commands, Workspace workspace, Path folder, String host, int port) throws IOException {
        this.workspace = workspace;
        jobs = new Jobs(folder.resolve(".stockline-jobs"), Wording::problem);
        Inputs inputs = new Inputs(commands, workspace);
        KeptPlans kept = new KeptPlans(workspace);
        planning = new Planning(commands, workspace, inputs, kept, jobs);
        ScenarioRoutes scenarios = new ScenarioRoutes(commands, jobs);
        WorkspaceRoutes changes = new WorkspaceRoutes(workspace, inputs, planning);
        Downloads downloads = new Downloads(commands, workspace, inputs, planning, kept, jobs);
        scenarios.addTo(router);
        changes.addTo(router);
        new PlanRoutes(workspace, planning, kept).addTo(router);
        new JobRoutes(jobs, workspace, planning, downloads, changes, scenarios).addTo(router);
        WebServer.quieten();
        server = new WebServer(host, port, router, commands, Wording::problem);
        // The same inputs give the same plan, so the working plan is not stored but made again.
        if (Inputs.hasItems(workspace.state())) {
            planning.replan();
        }
    }

    /**
     * Opens or starts the workspace in a folder, and listens; on any free port if {@code port} is 0.
     *
     * @throws InvalidInputException if the workspace or the address cannot be used
     */
    public static Workbench start(Commands commands, Path folder, String host, int port) throws IOException {
        Workspace workspace;
        try {
            workspace = new Workspace(folder);
        } catch (Problem refusal) {
            throw new InvalidInputException("", String.valueOf(refusal.getMessage()));
        }
        try {
            return new Workbench(commands, workspace, folder.toAbsolutePath(), host, port);
        } catch (IOException | RuntimeException failure) {
            workspace.close();
            throw failure;
        }
    }

    /** Returns the address of the first page, with the token. */
    public URI address() {
        return server.address();
    }

    /** Returns each route of the API, as in {@code GET /api/plan}. */
    public List<String> routes() {
        return router.routes();
    }

    @Override
    public void close() {
        server.close();
        jobs.close();
        planning.close();
        workspace.close();
    }
}
