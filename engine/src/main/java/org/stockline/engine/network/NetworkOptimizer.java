package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.solve.SolvedResult;

/** Holds what a search by formula finds against the figures that a result would have, and searches again where they differ. */
final class NetworkOptimizer {
    /** The times that a search's policies are checked against the targets, and corrected. */
    private static final int MOST_CHECKS = 8;

    /** A simulated cost this many times the formula's shows that the search has followed the formula's error. */
    private static final double MISLED = 1.02;

    private static final int MOST_RAISES = 8;

    /** Checked policies, and whether the formula had them much too cheap. */
    private record Checked(SolvedNetwork result, boolean wasMisled) {}

    private final Network network;
    private final BiFunction<Network, Optional<Balance>, SolvedNetwork> solve;
    private final PlannedAlone alone;

    NetworkOptimizer(Network network, BiFunction<Network, Optional<Balance>, SolvedNetwork> solve) {
        this.network = network;
        this.solve = solve;
        this.alone = PlannedAlone.of(network);
    }

    /** Returns the best policies found. The formula errs where orders wait long, so if it has, more stock is tried for as long as that pays. */
    SolvedNetwork best(boolean isQuick) {
        NetworkSearch search = new NetworkSearch(network, alone, isQuick);
        Checked best = checked(search);
        Constraints limits = Places.warehouse(network).constraints();
        for (int raise = 0; raise < MOST_RAISES && best.wasMisled; raise++) {
            double least =
                    Math.max(0, best.result.warehouse().policy().reorderPoint()) + Math.ceil(search.spread() / 2);
            Checked next;
            try {
                next = checked(new NetworkSearch(
                        Network.of(
                                network.warehouse().withConstraints(limits.with(Constraint.MIN_REORDER_POINT, least)),
                                network.sites()),
                        alone,
                        true));
            } catch (InvalidInputException | ConvergenceException noRoom) {
                break;
            }
            if (!next.result.beats(best.result)) {
                break;
            }
            best = new Checked(next.result, true);
        }
        return best.result;
    }

    private Checked checked(NetworkSearch search) {
        Balance found = search.best();
        SolvedNetwork best =
                solve.apply(Places.withPolicies(network, found.policy(), found.sites()), Optional.of(found));
        for (int check = 1; check < MOST_CHECKS; check++) {
            Optional<Balance> corrected =
                    Targets.corrected(found, best, check == 1).flatMap(search::again);
            if (corrected.isEmpty()) {
                break;
            }
            found = corrected.get();
            Network next = Places.withPolicies(network, found.policy(), found.sites());
            best = next.equals(best.network()) ? best : solve.apply(next, Optional.of(found));
        }
        double expected = found.cost(found.warehouseState());
        return new Checked(
                best,
                best.method() == Method.SIMULATED
                        && best.cost().total() - best.costHalfWidth().orElseThrow() > MISLED * expected);
    }

    /** Returns the best policies, beside those of each place alone and the given ones. */
    SolvedNetwork bestBesideRivals() {
        SolvedNetwork best = best(false);
        List<Note> notes = new ArrayList<>();
        Optional<SolvedNetwork> apart = rival(
                Places.withPolicies(network, alone.warehouse(), alone.sites()), "Planning each place alone", notes);
        long withPolicy = Stream.concat(Stream.of(Places.warehouse(network)), network.sites().stream())
                .filter(place -> place.policy().isPresent())
                .count();
        boolean allGiven = withPolicy == network.sites().size() + 1;
        Optional<SolvedNetwork> given = allGiven ? rival(network, "The given network", notes) : Optional.empty();
        if (withPolicy > 0 && !allGiven) {
            notes.add(SolvedNetwork.note(
                    Note.Kind.BASELINE_NOT_SCORED,
                    "The given policies were not evaluated, since some places have none."));
        }
        for (SolvedNetwork rival : Stream.concat(apart.stream(), given.stream()).toList()) {
            // The search compares policies by a formula, which may miss what a rival's own figures show.
            best = rival.beats(best) && !isDoubted(rival) ? rival : best;
        }
        if (apart.isPresent() && !apart.get().isFeasible()) {
            notes.add(SolvedNetwork.note(
                    Note.Kind.CONSTRAINT_BROKEN,
                    "Planned alone, some places miss their targets, so the saving leaves out the better service."));
        }
        if (Stream.concat(apart.stream(), given.stream()).anyMatch(NetworkOptimizer::isDoubted)) {
            notes.add(SolvedNetwork.note(
                    Note.Kind.APPROXIMATION,
                    "The formula can be far off for the policies beside the optimum, and so can a saving."));
        }
        if (!best.isFeasible()) {
            notes.add(SolvedNetwork.note(
                    Note.Kind.CONSTRAINT_BROKEN,
                    "The search found no policies that keep every target. The places' notes say which are missed."));
        }
        notes.addAll(best.notes());
        List<Result> sites = best.sites().stream()
                .<Result>map(site -> withOneOrderNote((SolvedResult) site).withChosenServers())
                .toList();
        return new SolvedNetwork(
                best.network(),
                best.warehouse(),
                sites,
                best.delays(),
                best.costHalfWidth(),
                Optional.of(Optimality.SEARCHED),
                given.map(Function.identity()),
                apart.map(Function.identity()),
                List.copyOf(notes));
    }

    private static SolvedResult withOneOrderNote(SolvedResult site) {
        if (!Places.losesSales(site.scenario())
                || site.policy().reorderPoint() + 1 != site.policy().orderQuantity()
                || site.scenario().constraints().allowsOverlappingOrders()) {
            return site;
        }
        Note binds = SolvedNetwork.note(
                Note.Kind.ONE_ORDER_BINDS,
                "The policy is at the limit r < Q: overlapping orders may be cheaper. Set constraints.overlappingOrders to search them where orders rarely wait.");
        return site.withNotes(
                Stream.concat(site.notes().stream(), Stream.of(binds)).toList());
    }

    private static boolean isDoubted(SolvedNetwork result) {
        return result.method() == Method.APPROXIMATE && !result.notes().isEmpty();
    }

    /** Other policies that are beyond a limit must not cost the caller the optimum. */
    private Optional<SolvedNetwork> rival(Network other, String name, List<Note> notes) {
        try {
            return Optional.of(solve.apply(other, Optional.empty()));
        } catch (InvalidInputException | ConvergenceException refusal) {
            notes.add(SolvedNetwork.note(
                    Note.Kind.BASELINE_NOT_SCORED, name + " was not evaluated: " + refusal.getMessage()));
            return Optional.empty();
        }
    }
}
