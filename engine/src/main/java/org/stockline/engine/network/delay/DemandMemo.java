package org.stockline.engine.network.delay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Remembers the laws of what flows order in each span. They do not depend on the warehouse's policy, so a search that moves
 * only that finds each once. For one thread.
 */
public final class DemandMemo {
    /** A law of a search's accuracy takes a few kilobytes at most for each flow. */
    private static final int MOST_FLOWS_IN_ALL_LAWS = 10_000;

    /** All that a law depends on, besides its span. */
    private record Subject(List<OrderFlow> flows, long step, Accuracy accuracy) {}

    private final Map<Subject, Map<Double, WarehouseDemand>> laws = new HashMap<>();
    private int flowsInLaws;

    /** Returns these flows' law for each span, which is computed unless it is remembered. */
    BiFunction<Double, Work, WarehouseDemand> laws(
            List<OrderFlow> flows, long step, Accuracy accuracy, BiFunction<Double, Work, WarehouseDemand> computed) {
        // Finer laws are large, and only wanted for one policy.
        if (Double.isInfinite(accuracy.bandwidth())) {
            return computed;
        }
        Map<Double, WarehouseDemand> bySpan =
                laws.computeIfAbsent(new Subject(flows, step, accuracy), absent -> new HashMap<>());
        return (span, work) -> {
            WarehouseDemand law = bySpan.get(span);
            if (law == null) {
                flowsInLaws += flows.size();
                if (flowsInLaws > MOST_FLOWS_IN_ALL_LAWS) {
                    laws.values().forEach(Map::clear);
                    laws.values().removeIf(other -> other != bySpan);
                    flowsInLaws = flows.size();
                }
                law = computed.apply(span, work);
                bySpan.put(span, law);
            }
            return law;
        };
    }
}
