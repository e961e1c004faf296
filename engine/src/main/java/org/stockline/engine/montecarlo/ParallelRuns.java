package org.stockline.engine.montecarlo;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.stockline.engine.guard.Interruption;

/** Makes the {@link BatchMeans#COUNT} runs of a simulation, as many at a time as memory allows. */
public final class ParallelRuns {
    /** The stock levels that the runs under way may hold between them. */
    private static final long LEVELS_IN_FLIGHT = 2_000_000;

    private ParallelRuns() {}

    /** Hands the runs over in their own order, so that the number of threads changes nothing. Each counts the time at so many levels. */
    public static <T> void inOrder(Executor executor, long levels, IntFunction<T> run, Consumer<T> consumer) {
        long inFlight = Math.max(1, LEVELS_IN_FLIGHT / levels);
        Deque<FutureTask<T>> underWay = new ArrayDeque<>();
        try {
            for (int done = 0; done < BatchMeans.COUNT; done++) {
                while (underWay.size() < inFlight && done + underWay.size() < BatchMeans.COUNT) {
                    int number = done + underWay.size();
                    underWay.addLast(new FutureTask<>(() -> run.apply(number)));
                    executor.execute(underWay.getLast());
                    if (underWay.getFirst().isDone()) {
                        break;
                    }
                }
                consumer.accept(finishFirst(underWay));
            }
        } finally {
            underWay.forEach(task -> task.cancel(true));
        }
    }

    /** The calling thread works too, so that a busy executor cannot leave it waiting for ever. */
    private static <T> T finishFirst(Deque<FutureTask<T>> underWay) {
        for (FutureTask<T> task : underWay) {
            if (!underWay.getFirst().isDone()) {
                task.run();
            }
        }
        T result = Interruption.await(underWay.getFirst());
        underWay.removeFirst();
        return result;
    }
}
