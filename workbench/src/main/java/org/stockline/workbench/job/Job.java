package org.stockline.workbench.job;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;

/** One piece of long work. Thread-safe. */
public final class Job {
    /** Does the work, and returns its result. It is stopped by an interrupt. */
    public interface Work {
        JsonValue run(Job job) throws IOException;
    }

    private final long id;
    private final String kind;
    private final FutureTask<JsonValue> task;
    private volatile boolean started;
    private volatile double progress;
    private volatile @Nullable Path file;

    Job(long id, String kind, Work work, Function<Throwable, Problem> problems) {
        this.id = id;
        this.kind = kind;
        this.task = new FutureTask<>(() -> {
            started = true;
            try {
                return work.run(this);
            } catch (IOException | RuntimeException | Error failure) {
                throw isDone() ? new CancellationException() : problems.apply(failure);
            }
        });
    }

    public long id() {
        return id;
    }

    public String kind() {
        return kind;
    }

    FutureTask<JsonValue> task() {
        return task;
    }

    public boolean isDone() {
        return task.isDone();
    }

    /** Reports the share that is done, from 0 to 1. */
    public void moveTo(double share) {
        progress = Math.max(progress, share);
    }

    /** Names the file that the work has made. */
    public void deliver(Path made) {
        file = made;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public void cancel() {
        task.cancel(true);
    }

    /** Returns the result, or nothing if there is none in time or the job was cancelled. Throws the job's failure. */
    public Optional<JsonValue> await(long seconds) {
        try {
            return Optional.of(task.get(seconds, TimeUnit.SECONDS));
        } catch (ExecutionException failure) {
            throw (Problem) Objects.requireNonNull(failure.getCause());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (TimeoutException | CancellationException none) {
            return Optional.empty();
        }
    }

    /** Describes the job, once it has ended or these seconds have passed. */
    public JsonObject toJson(long seconds) {
        JsonObject json = Json.object("id", id, "kind", kind);
        try {
            Optional<JsonValue> result = await(seconds);
            String state =
                    result.isPresent() ? "done" : task.isCancelled() ? "cancelled" : started ? "running" : "queued";
            return Json.with(
                    json,
                    "state",
                    state,
                    "progress",
                    result.isPresent() ? 1 : progress,
                    "result",
                    result,
                    "file",
                    result.isPresent() && file != null ? "/api/jobs/" + id + "/file" : null);
        } catch (Problem failure) {
            return Json.with(json, "state", "failed", "progress", progress, "error", failure.toJson());
        }
    }
}
