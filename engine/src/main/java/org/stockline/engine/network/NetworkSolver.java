package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.network.delay.Accuracy;
import org.stockline.engine.network.delay.DelayLaw;
import org.stockline.engine.network.delay.DemandMemo;
import org.stockline.engine.network.delay.OrderFlow;
import org.stockline.engine.network.delay.WarehouseDelays;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.solve.Percentiles;
import org.stockline.engine.solve.Solver;
import org.stockline.engine.state.Estimate;

/** One call's work on one network: it chooses between the formula and the simulation, and puts the result together. */
public final class NetworkSolver {

    private final boolean approximates;
    private final List<Double> shares;

    /**
     * Prepares the work.
     *
     * @param approximates lets a formula stand in for a simulation
     * @param shares those of the percentiles of the time in the system to give, ascending
     */
    public NetworkSolver(boolean approximates, List<Double> shares) {
        this.approximates = approximates;
        this.shares = shares;
    }

    /** Returns how long a unit that is demanded waits at a single site with backorders. */
    public static Delay delayOf(Result result) {
        Scenario site = result.scenario();
        if (result instanceof WarehouseResult) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "result",
                    "is a warehouse's, where each site waits differently. Ask the network's result for its delays.");
        }
        if (Places.losesSales(site)) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.UNSUPPORTED,
                    "shortage",
                    "is lost sales, so no order waits for stock. Set it to backorders.");
        }
        DelayLaw law = new WarehouseDelays(
                        site,
                        result.policy(),
                        List.of(OrderFlow.ofCustomers(site.demand(), 1)),
                        Accuracy.FULL,
                        DemandMemo.NONE)
                .delays()
                .get(0);
        return law.markedAs(
                GuardedLeadTime.of(site.leadTime()).tolerance() > 0 && result.method() != Method.EXACT
                        ? Method.APPROXIMATE
                        : Method.EXACT);
    }

    /** Returns the result of the network's policies by simulation. */
    public NetworkResult simulate(Network network, SimulationOptions options) {
        requireRunnable(network);
        return new NetworkSimulator(network, shares).run(options);
    }

    /** Returns the result of the network's policies: exact, or else simulated or approximate. */
    public NetworkResult evaluate(Network network) {
        return solve(network, Optional.empty());
    }

    /** Solves a network, with the delays of a search that has found its policies if those are the same. */
    private SolvedNetwork solve(Network network, Optional<Balance> found) {
        requireRunnable(network);
        Policy policy = network.warehouse().policy().orElseThrow();
        List<OrderFlow> flows =
                Balance.fullFlows(network, i -> network.sites().get(i).policy().orElseThrow());
        boolean hasExactDelays = Places.hasExactDelays(network, policy, Places.step(network, policy));
        Method method = hasExactDelays || isExactlyAmple(network, policy, flows)
                ? Method.EXACT
                : methodWithoutExactFormula(network);
        if (method == Method.SIMULATED) {
            return new NetworkSimulator(network, shares).run(SimulationOptions.defaults());
        }
        Accuracy accuracy = method == Method.EXACT ? Accuracy.FULL : Accuracy.FINE;
        Balance balance = found.filter(known -> known.law().accuracy().equals(accuracy) && !Places.losesSales(network))
                .map(known -> known.evaluatedIn(network, shares))
                .orElseGet(() -> Balance.evaluate(network, flows, shares, accuracy));
        if (!balance.isSettled()) {
            throw Balance.unsettled();
        }
        List<Note> notes = new ArrayList<>();
        if (method == Method.EXACT && !(hasExactDelays && Places.hasFixedSupplier(network))) {
            notes.add(SolvedNetwork.note(
                    Note.Kind.APPROXIMATION,
                    "The warehouse's measures are exact, but its distributions are approximate."));
        }
        if (balance.law().accuracy().equals(Accuracy.ROUGH)) {
            notes.add(
                    SolvedNetwork.note(
                            Note.Kind.APPROXIMATION,
                            "The lots are so large that the delays' probabilities were computed only to about 0.0001. Count in packs for finer ones."));
        }
        if (balance.hasLongWaits()) {
            notes.add(
                    SolvedNetwork.note(
                            Note.Kind.APPROXIMATION,
                            "Some sites that lose sales often still wait for one order when the next is due. The formula can then be far off: simulate these policies."));
        }
        if (balance.mayLock()) {
            notes.add(
                    SolvedNetwork.note(
                            Note.Kind.APPROXIMATION,
                            "Delays lose so many sales that the sites' orders can fall into step. A site's fill rate can then be several points from the formula's: simulate these policies."));
        }
        Function<SteadyState, Estimate> marked = method == Method.EXACT ? Estimate::exact : Estimate::approximate;
        List<Result> sites = balance.sites().stream()
                .<Result>map(site -> method == Method.EXACT
                        ? site
                        : new Solver(site.scenario(), true, List.of()).resultOf(marked.apply(site.steadyState())))
                .toList();
        return SolvedNetwork.of(
                network,
                SolvedNetwork.ofWarehouse(network, marked.apply(balance.warehouseState())),
                sites,
                balance.delays().stream()
                        .limit(sites.size())
                        .map(delay -> delay.markedAs(method))
                        .toList(),
                OptionalDouble.empty(),
                notes);
    }

    /** If nobody waits, the sites are on their own, and the warehouse's means follow from theirs. Its distributions do not. */
    private static boolean isExactlyAmple(Network network, Policy policy, List<OrderFlow> flows) {
        Scenario warehouse = Places.warehouse(network);
        return warehouse.reviewPeriod() == 0
                && GuardedLeadTime.of(warehouse.leadTime()).bySize().isEmpty()
                && Places.hasLinearCost(warehouse, policy.orderQuantity(), Long.MAX_VALUE)
                && Places.at(
                        Places.WAREHOUSE,
                        () -> new WarehouseDelays(warehouse, policy, flows, Accuracy.FULL, DemandMemo.NONE).isAmple())
                && network.sites().stream()
                        .allMatch(site -> new Solver(site, true, List.of())
                                .isExact(site.policy().orElseThrow()));
    }

    private Method methodWithoutExactFormula(Network network) {
        boolean needsPercentiles = network.sites().stream()
                .anyMatch(site -> site.service().isPresent()
                        && !Percentiles.withLimited(shares, site).isEmpty());
        // Orders then wait for later ones, which a site that has run out does not place.
        boolean waitsOnLostSales = Places.losesSales(network)
                && network.warehouse().policy().orElseThrow().reorderPoint()
                        < -Places.step(network, network.warehouse().policy().orElseThrow());
        return approximates && !needsPercentiles && !waitsOnLostSales ? Method.APPROXIMATE : Method.SIMULATED;
    }

    private static void requireDefined(Network network) {
        for (int i = 0; i < network.sites().size(); i++) {
            Scenario site = network.sites().get(i);
            Places.atSite(i, () -> new Solver(site, true, List.of()));
        }
        Places.at(Places.WAREHOUSE, () -> new Solver(Places.warehouse(network), true, List.of()));
    }

    private static void requireRunnable(Network network) {
        requireDefined(network);
        Policy policy = Places.at(Places.WAREHOUSE, () -> Solver.givenPolicy(Places.warehouse(network)));

        for (int i = 0; i < network.sites().size(); i++) {
            Scenario site = network.sites().get(i);
            Places.atSite(i, () -> {
                site.requireStableQueue();
                return Solver.givenPolicy(site);
            });
        }
        long step = Places.step(network, policy);
        if (policy.reorderPoint() < -step && !Places.keepsOrdering(network)) {
            throw Require.refusal(
                    "warehouse.policy.reorderPoint",
                    (double) policy.reorderPoint(),
                    "be at least " + -step
                            + ", minus the order quantities' common divisor. Lower, sites that lose sales could all wait for a purchase that is never made.");
        }
    }

    /** Returns good policies in a fraction of {@link #optimize}'s time, for one item of many. Nothing stands beside them. */
    public NetworkResult optimizeQuickly(Network network) {
        requireDefined(network);
        return new NetworkOptimizer(network, this::solve).best(true);
    }

    /** Returns the policies with the least total cost that the search finds, beside those of each place alone. */
    public NetworkResult optimize(Network network) {
        requireDefined(network);
        return new NetworkOptimizer(network, this::solve).bestBesideRivals();
    }
}
