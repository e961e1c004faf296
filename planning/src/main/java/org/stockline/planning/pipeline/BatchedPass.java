package org.stockline.planning.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;
import org.stockline.engine.guard.Interruption;
import org.stockline.planning.catalogue.ItemSource;

/**
 * One pass over a source: it reads batches of rows, works on them on the executor, and finishes them in the order they
 * were read. The batches do not depend on the executor, so sums round alike on any number of threads.
 */
final class BatchedPass {
    private static final int MAX_BATCH_ROWS = 256;
    private static final int MAX_BATCH_BYTES = 1 << 18;

    /** Enough batches under way to keep every core busy behind a slow one. */
    private static final int AHEAD = 8 * Runtime.getRuntime().availableProcessors();

    /** Enough batches to feed every core. Rows that wait any longer outlive a collection, which must copy them. */
    private static final int UNFINISHED = 2 * Runtime.getRuntime().availableProcessors();

    /** What to do with each batch. */
    interface Work<R> {
        /** Called in order on the calling thread. The task runs on the executor, and its result in order again. */
        Callable<Runnable> on(List<R> rows);
    }

    private record Batch(Future<Runnable> work, long bytes, double progress) {}

    private final Executor executor;
    private final DoubleConsumer progress;
    private final Semaphore unfinished = new Semaphore(UNFINISHED);
    private final Deque<Batch> underWay = new ArrayDeque<>();
    private long room = Runtime.getRuntime().maxMemory() / 32;

    private BatchedPass(Executor executor, DoubleConsumer progress) {
        this.executor = executor;
        this.progress = progress;
    }

    /** Returns the number of rows. */
    static <R> long run(ItemSource<R> source, Executor executor, DoubleConsumer progress, Work<R> work) {
        BatchedPass batches = new BatchedPass(executor, progress);
        try (ItemSource.Cursor<R> cursor = source.open()) {
            return batches.read(source, cursor, work);
        } finally {
            batches.underWay.forEach(batch -> batch.work().cancel(true));
        }
    }

    private <R> long read(ItemSource<R> source, ItemSource.Cursor<R> cursor, Work<R> work) {
        long count = 0;
        boolean more = true;
        // Batches start small, so that a short catalogue of slow items uses every core too.
        for (int size = 2; more; size = Math.min(MAX_BATCH_ROWS, size + 1)) {
            Interruption.check();
            List<R> rows = new ArrayList<>(size);
            long bytes = 0;
            while (more && rows.size() < size && bytes < MAX_BATCH_BYTES) {
                R row = cursor.next();
                more = row != null;
                if (row != null) {
                    bytes += source.bytes(row);
                    rows.add(row);
                }
            }
            if (!rows.isEmpty()) {
                count += rows.size();
                start(new FutureTask<>(work.on(rows)), bytes, cursor.progress());
            }
        }
        while (!underWay.isEmpty()) {
            finishOldest();
        }
        return count;
    }

    private void start(FutureTask<Runnable> task, long bytes, double done) {
        try {
            unfinished.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Interruption.check();
        }
        underWay.add(new Batch(task, bytes, done));
        room -= bytes;
        executor.execute(() -> {
            task.run();
            unfinished.release();
        });
        while (!underWay.isEmpty()
                && (underWay.size() > AHEAD
                        || room < 0
                        || underWay.element().work().isDone())) {
            finishOldest();
        }
    }

    private void finishOldest() {
        Runnable rest = Interruption.await(underWay.element().work());
        Batch batch = underWay.remove();
        rest.run();
        room += batch.bytes();
        progress.accept(batch.progress());
    }
}
