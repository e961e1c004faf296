package org.stockline.workbench.plan;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.run.FileSettings;
import org.stockline.planning.run.KeptPlan;
import org.stockline.planning.run.KeptRun;
import org.stockline.workbench.host.Commands;
import org.stockline.workbench.input.Arguments;
import org.stockline.workbench.input.Inputs;
import org.stockline.workbench.input.Wording;
import org.stockline.workbench.job.Job;
import org.stockline.workbench.job.Jobs;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;
import org.stockline.workbench.store.State;
import org.stockline.workbench.store.Workspace;

/** Holds the working plan, and makes new ones from the values that the last has left. All runs are on the jobs' one thread. */
public final class Planning implements Closeable {
    /** The heap that is allowed for each row whose values are kept, with room for two plans and the scenarios. */
    private static final int BYTES_FOR_A_KEPT_ROW = 48 << 10;

    public static final long MOST_KEPT_ROWS = Runtime.getRuntime().maxMemory() / BYTES_FOR_A_KEPT_ROW;

    private static final int MOST_ROWS_SORTED_COLD = 10_000;

    /** The settings that a kept row's values do not depend on. */
    private static final Set<String> GOALS = Set.of("overallFillRate", "budget", "weighing");

    /** The working plan, where its table is on disk, and the score of the plan before it. */
    public record Shown(WorkingPlan plan, Path table, Optional<JsonObject> score) {
        /** A plan to a new goal writes its table only when that is wanted. */
        byte[] tableBytes() throws IOException {
            if (!Files.exists(table)) {
                plan.run().writeTo(table);
            }
            return Files.readAllBytes(table);
        }
    }

    private final Commands commands;
    private final Workspace workspace;
    private final Inputs inputs;
    private final KeptPlans keptPlans;
    private final Jobs jobs;
    private final ExecutorService cores =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    private volatile @Nullable Shown shown;
    private volatile @Nullable Job latest;
    private Map<Key, JsonValue> latestFor = Map.of();
    private KeptRun kept = new KeptRun(MOST_KEPT_ROWS);
    private List<Object> keptFor = List.of();
    private List<Object> scoredFor = List.of();
    private Optional<JsonObject> score = Optional.empty();

    public Planning(Commands commands, Workspace workspace, Inputs inputs, KeptPlans keptPlans, Jobs jobs) {
        this.commands = commands;
        this.workspace = workspace;
        this.inputs = inputs;
        this.keptPlans = keptPlans;
        this.jobs = jobs;
    }

    /** Returns the working plan. That of the made-up catalogue goes with its file. */
    public Optional<Shown> shown() {
        return Optional.ofNullable(shown)
                .filter(now -> !KeptPlans.isDemo(now.plan().origin().state()) || KeptPlans.isDemo(workspace.state()));
    }

    public Shown require() {
        return shown().orElseThrow(
                        () -> new Problem(Problem.Type.NO_PLAN, "There is no plan yet. Make one, or wait for it."));
    }

    /** Returns the job that has made the working plan, or is making the next. */
    public Optional<Job> latest() {
        return Optional.ofNullable(latest);
    }

    /** Starts to plan the workspace as it is, unless that is under way. A plan of an earlier state is cancelled. */
    public synchronized Job replan() {
        Map<Key, JsonValue> wanted = workspace.state().inputs();
        Job running = latest;
        if (running != null && !running.isDone() && wanted.equals(latestFor)) {
            return running;
        }
        latest().ifPresent(Job::cancel);
        Job next = jobs.queue(
                "plan", job -> Json.object("plan", upToDate(job).plan().number()));
        latest = next;
        latestFor = wanted;
        return next;
    }

    /** Returns the working plan, after making it anew if the workspace has moved on. */
    Shown upToDate(Job job) throws IOException {
        State state = workspace.state();
        Shown before = shown;
        if (before != null && before.plan().isCurrent(state)) {
            return before;
        }
        // The job's own folder goes when the job is forgotten, and the plan may stay for longer.
        Path table = jobs.folder(job).resolveSibling("plan-" + job.id() + ".csv");
        WorkingPlan plan = make(job, state, table);
        // A long catalogue's first sort and search would take seconds, which are better spent while its progress shows.
        if (plan.rows().size() > MOST_ROWS_SORTED_COLD) {
            plan.index().prepare();
        }
        Shown next = new Shown(plan, table, score(plan));
        synchronized (this) {
            shown = next;
            if (before != null) {
                Files.deleteIfExists(before.table());
            }
        }
        return next;
    }

    /** Starts to plan as if a change were saved. */
    public Job preview(State state, Map<Key, JsonValue> edits) {
        Set<Key> items = edits.keySet().stream()
                .map(key -> Key.of(Kind.OVERRIDE, key.name(), key.location()))
                .collect(Collectors.toSet());
        return jobs.queue("preview", job -> {
            WorkingPlan before = upToDate(job).plan();
            Path table = jobs.folder(job).resolve("plan.csv");
            WorkingPlan after = make(job, state.with(edits), table);
            Files.deleteIfExists(table);
            return PlanJson.preview(before, after, items);
        });
    }

    private WorkingPlan make(Job job, State state, Path table) throws IOException {
        LocalDate day = LocalDate.now(ZoneId.systemDefault());
        Optional<JsonObject> previous = keptPlans.before(state);
        RowCollector rows = new RowCollector(previous.map(keptPlans::promises).orElse(Map.of()));
        WorkingPlan before = shown().map(Shown::plan)
                .filter(plan -> differsOnlyInGoal(plan.origin(), state, day, previous))
                .orElse(null);
        Wording wording = before == null ? new Wording() : before.wording();
        KeptPlan run = before == null
                ? null
                : before.run().withGoal(inputs.goal(state), job::moveTo).orElse(null);
        PlanSummary summary;
        List<String> sources;
        if (before != null && run != null) {
            summary = run.show(rows);
            sources = before.origin().sources();
        } else {
            Arguments arguments = arguments(state, previous);
            summary = run(job, state, arguments.toCall(wording), table, settings -> settings.details = rows);
            sources = List.copyOf(arguments.files().keySet());
            run = kept.latest();
        }
        return new WorkingPlan(
                job.id(),
                new WorkingPlan.Origin(state, day, previous, sources),
                summary,
                wording,
                inputs.fit(state).map(Inputs.Fit::warnings).orElse(List.of()),
                rows,
                run);
    }

    private static boolean differsOnlyInGoal(
            WorkingPlan.Origin origin, State state, LocalDate day, Optional<JsonObject> previous) {
        return origin.day().equals(day)
                && origin.previous().equals(previous)
                && withoutGoal(origin.state()).equals(withoutGoal(state));
    }

    private static Map<Key, JsonValue> withoutGoal(State state) {
        Map<Key, JsonValue> inputs = state.inputs();
        inputs.keySet().removeIf(key -> key.kind() == Kind.SETTING && GOALS.contains(key.name()));
        return inputs;
    }

    Arguments arguments(State state, Optional<JsonObject> previous) throws IOException {
        return inputs.plan(state, previous.map(plan -> () -> keptPlans.table(plan)));
    }

    /** Runs {@code plan}, on the kept values if they are of the same tables. */
    PlanSummary run(Job job, State state, Commands.Call call, Path output, Consumer<FileSettings> adjust)
            throws IOException {
        Map<Key, JsonValue> tables = withoutGoal(state);
        tables.keySet().removeIf(key -> key.kind() == Kind.OVERRIDE || key.kind() == Kind.ONE_OFF);
        return commands.plan(call, settings -> {
                    List<Object> depends =
                            List.of(tables, settings.plan.goal != null, LocalDate.now(ZoneId.systemDefault()));
                    if (!depends.equals(keptFor)) {
                        kept = new KeptRun(MOST_KEPT_ROWS);
                        keptFor = depends;
                    }
                    settings.kept = kept;
                    settings.plan.executor = cores;
                    settings.plan.progress = job::moveTo;
                    adjust.accept(settings);
                })
                .writeTo(output);
    }

    /** No goal or override changes what an earlier plan has delivered, so that is replayed only for new data. */
    private Optional<JsonObject> score(WorkingPlan plan) {
        Map<Key, JsonValue> inputs = withoutGoal(plan.origin().state());
        inputs.keySet().removeIf(key -> key.kind() == Kind.OVERRIDE);
        List<Object> depends =
                List.of(inputs, plan.origin().day(), plan.origin().previous());
        if (!depends.equals(scoredFor)) {
            score = KeptPlans.score(plan, plan.run().settings());
            scoredFor = depends;
        }
        return score;
    }

    /** Keeps the working plan, which must be that of the workspace as it is. */
    public synchronized JsonObject keep(State state, String name, String author) throws IOException {
        Shown now = require();
        if (!now.plan().isCurrent(state)) {
            throw new Problem(
                    Problem.Type.NO_PLAN, "The plan is older than the latest change. Plan again, and then keep it.");
        }
        return keptPlans.keep(now, state, name, author);
    }

    /** Keeps the plan of files that are about to be replaced, unless one of them was kept. */
    public synchronized void keepBeforeNewFiles(State state, String author) throws IOException {
        Shown now = shown().orElse(null);
        if (now != null && !keptPlans.hasOneOf(now.plan().origin().state())) {
            keptPlans.keep(
                    now,
                    now.plan().isCurrent(state) ? state : now.plan().origin().state(),
                    "Before new files",
                    author);
        }
    }

    @Override
    public void close() {
        cores.shutdownNow();
    }
}
