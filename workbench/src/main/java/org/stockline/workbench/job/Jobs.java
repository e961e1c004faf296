package org.stockline.workbench.job;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockline.workbench.json.Problem;

/** Runs the catalogue's jobs one after another, and scenarios beside them. It refuses more than its limits at once. */
public final class Jobs implements Closeable {
    public static final int MOST_WAITING = 8;
    public static final int MOST_SCENARIOS = 32;
    private static final int MOST_REMEMBERED = 64;

    private final ThreadPoolExecutor catalogue =
            new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(MOST_WAITING));
    private final ExecutorService scenarios = Executors.newCachedThreadPool();
    private final Semaphore roomForScenarios = new Semaphore(MOST_SCENARIOS);
    private final Map<Long, Job> byId = new LinkedHashMap<>();
    private final Path scratch;
    private final Function<Throwable, Problem> problems;
    private long lastId;

    /** Takes a folder of its own for the jobs' files, and empties it. */
    public Jobs(Path scratch, Function<Throwable, Problem> problems) throws IOException {
        this.scratch = scratch;
        this.problems = problems;
        delete(scratch);
    }

    /** Queues work on the catalogue. */
    public synchronized Job queue(String kind, Job.Work work) {
        Job job = new Job(++lastId, kind, work, problems);
        catalogue.purge();
        try {
            catalogue.execute(job.task());
        } catch (RejectedExecutionException full) {
            throw busy(MOST_WAITING + " jobs are waiting");
        }
        return remember(job);
    }

    /** Starts work on a scenario, which only the caller knows of. */
    public synchronized Job start(Job.Work work) {
        if (!roomForScenarios.tryAcquire()) {
            throw busy(MOST_SCENARIOS + " scenarios are being solved");
        }
        Job job = new Job(++lastId, "scenario", work, problems);
        scenarios.execute(() -> {
            try {
                job.task().run();
            } finally {
                roomForScenarios.release();
            }
        });
        return job;
    }

    private static Problem busy(String what) {
        return new Problem(Problem.Type.BUSY, what + " already. Try again soon, or cancel one.");
    }

    /** Lets clients find a job by its id. The oldest that has ended is forgotten, with its files. */
    public synchronized Job remember(Job job) {
        if (byId.size() >= MOST_REMEMBERED) {
            byId.values().stream().filter(Job::isDone).findFirst().ifPresent(old -> {
                byId.remove(old.id());
                delete(scratch.resolve(Long.toString(old.id())));
            });
        }
        byId.put(job.id(), job);
        return job;
    }

    public synchronized Job find(String id) {
        Job job = id.matches("\\d{1,18}") ? byId.get(Long.valueOf(id)) : null;
        if (job == null) {
            throw new Problem(
                    Problem.Type.NOT_FOUND, "There is no such job. Only the last " + MOST_REMEMBERED + " are kept.");
        }
        return job;
    }

    public synchronized List<Job> unfinished() {
        return byId.values().stream().filter(job -> !job.isDone()).toList();
    }

    /** Returns the folder for a job's files. */
    public Path folder(Job job) throws IOException {
        return Files.createDirectories(scratch.resolve(Long.toString(job.id())));
    }

    private static void delete(Path folder) {
        try (Stream<Path> all = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException inUse) {
            // The next start tries again.
        }
    }

    @Override
    public void close() {
        catalogue.shutdownNow();
        scenarios.shutdownNow();
        try {
            catalogue.awaitTermination(10, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        delete(scratch);
    }
}
