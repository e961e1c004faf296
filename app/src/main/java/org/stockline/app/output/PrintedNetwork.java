package org.stockline.app.output;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Network;

/** A network's result as it will be printed, where that is more than the engine gave. */
public record PrintedNetwork(
        Network network,
        Result warehouse,
        List<Result> sites,
        List<Delay> delays,
        CostBreakdown cost,
        OptionalDouble costHalfWidth,
        Optional<Optimality> optimality,
        Optional<NetworkResult> baseline,
        Optional<NetworkResult> plannedAlone,
        List<Note> notes)
        implements NetworkResult {

    /** Tells the servers that the optimiser chose before this result was simulated. */
    public static NetworkResult withServers(NetworkResult result, NetworkResult best) {
        return new PrintedNetwork(
                result.network(),
                result.warehouse(),
                IntStream.range(0, best.sites().size())
                        .mapToObj(i -> PrintedResult.withServers(
                                result.sites().get(i), best.sites().get(i).servers()))
                        .toList(),
                result.delays(),
                result.cost(),
                result.costHalfWidth(),
                result.optimality(),
                result.baseline(),
                result.plannedAlone(),
                result.notes());
    }
}
