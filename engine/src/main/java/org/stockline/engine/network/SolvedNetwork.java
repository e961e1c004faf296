package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.SolvedResult;
import org.stockline.engine.solve.Solver;
import org.stockline.engine.solve.WordedNote;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.text.Figures;

/** A network's result from its parts. */
public record SolvedNetwork(
        Network network,
        Result warehouse,
        List<Result> sites,
        List<Delay> delays,
        OptionalDouble costHalfWidth,
        Optional<Optimality> optimality,
        Optional<NetworkResult> baseline,
        Optional<NetworkResult> plannedAlone,
        List<Note> notes)
        implements NetworkResult {

    /** Returns the result of given policies. */
    static SolvedNetwork of(
            Network network,
            Result warehouse,
            List<Result> sites,
            List<? extends Delay> delays,
            OptionalDouble costHalfWidth,
            List<Note> notes) {
        return new SolvedNetwork(
                network,
                warehouse,
                List.copyOf(sites),
                List.copyOf(delays),
                costHalfWidth,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.copyOf(notes));
    }

    /** Returns a result of given policies with its sites' results told in another way, at the same costs. */
    public static NetworkResult withSites(NetworkResult given, List<Result> sites) {
        return of(given.network(), given.warehouse(), sites, given.delays(), given.costHalfWidth(), given.notes());
    }

    /** Returns a place's result of its given policy. Orders that wait at a warehouse need no price: the sites pay for them. */
    static Result ofWarehouse(Network network, Estimate estimate) {
        Scenario scenario = network.warehouse()
                .asSite(Demand.poisson(estimate.state().measures().salesRate()));
        SolvedResult result = new Solver(scenario, true, List.of()).resultOf(estimate);
        List<Note> notes = new ArrayList<>(result.notes());
        notes.removeIf(note -> note.kind() == Note.Kind.SHORTAGE_IS_FREE
                && network.warehouse().customers().isEmpty());
        if (!Places.hasLinearCost(
                scenario,
                estimate.state().orderSize().min(),
                estimate.state().orderSize().max())) {
            notes.add(
                    note(
                            Note.Kind.APPROXIMATION,
                            "A cost that reads the law of the stock sees only the free units, without those set aside for orders that are not yet whole."));
        }
        return new WarehouseResult(result.withNotes(List.copyOf(notes)));
    }

    static Note note(Note.Kind kind, String text) {
        return new WordedNote(kind, Optional.empty(), text, 0);
    }

    Stream<Result> places() {
        return Stream.concat(Stream.of(warehouse), sites.stream());
    }

    /** Returns whether every place keeps its constraints. */
    boolean isFeasible() {
        return places().allMatch(
                        place -> place.scenario().constraints().given().stream().allMatch(place::keeps));
    }

    /** Returns whether these policies keep the constraints, and the others cost more or do not. */
    boolean beats(SolvedNetwork other) {
        return isFeasible()
                && (!other.isFeasible() || cost().total() < other.cost().total());
    }

    @Override
    public CostBreakdown cost() {
        Map<String, Double> parts = new LinkedHashMap<>();
        places().forEach(place -> place.cost().parts().forEach((name, part) -> parts.merge(name, part, Double::sum)));
        return CostBreakdown.of(parts);
    }

    @Override
    public String toString() {
        return "warehouse " + warehouse.policy() + " with " + sites.size() + " sites, cost "
                + Figures.amount(cost().total()) + " (" + method().id() + ")";
    }
}
