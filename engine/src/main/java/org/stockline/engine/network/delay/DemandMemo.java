package org.stockline.engine.network.delay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Remembers the laws of what flows order in each span. They do not depend on the warehouse's policy, so a search that moves
 * only that finds each once. For one thread, unless it is {@link #NONE}.
 */
public final class DemandMemo {
    /** Remembers nothing, so that a result holds nothing. */
    public static final DemandMemo NONE = new DemandMemo(0);

    /** The laws of 1,000 sites under one set of order quantities take about this much. */
    private static final long MOST_BYTES = 10 << 20;

    /** All that a law depends on, besides its span. */
    private record Subject(List<OrderFlow> flows, long step, Accuracy accuracy) {}

    private record Key(long subject, double span) {}

    private final long mostBytes;
    private final Map<Subject, Long> subjects = new HashMap<>();
    private final Map<Key, WarehouseDemand> laws = new HashMap<>();
    private long nextSubject;
    private long bytes;

    public DemandMemo() {
        this(MOST_BYTES);
    }

    DemandMemo(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Returns these flows' law for each span, which is computed unless it is remembered. A full memo starts anew. */
    BiFunction<Double, Work, WarehouseDemand> laws(
            List<OrderFlow> flows, long step, Accuracy accuracy, BiFunction<Double, Work, WarehouseDemand> computed) {
        // Finer laws are large, and only wanted for one policy.
        if (mostBytes == 0 || Double.isInfinite(accuracy.bandwidth())) {
            return computed;
        }
        // A number stands for the subject, whose flows would be slow to hash for each span.
        long subject = subjects.computeIfAbsent(new Subject(flows, step, accuracy), absent -> nextSubject++);
        return (span, work) -> {
            Key key = new Key(subject, span);
            WarehouseDemand law = laws.get(key);
            if (law == null) {
                law = computed.apply(span, work);
                if (bytes > mostBytes) {
                    laws.clear();
                    subjects.values().removeIf(other -> other != subject);
                    bytes = 0;
                }
                bytes += law.bytes();
                laws.put(key, law);
            }
            return law;
        };
    }
}
