package org.stockline.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.montecarlo.Simulator;
import org.stockline.engine.network.NetworkSolver;
import org.stockline.engine.ordering.ScenarioOrdering;
import org.stockline.engine.plugin.Plugins;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.OrderResult;
import org.stockline.engine.result.OrderingRule;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.simulation.Snapshot;
import org.stockline.engine.solve.Models;
import org.stockline.engine.solve.Solver;

/**
 * Evaluates, optimises and simulates reorder policies. An engine is an immutable snapshot of its plugins; share one
 * between any number of threads.
 *
 * <p>A call fails with {@link InvalidInputException} for a scenario without an answer, {@link
 * org.stockline.api.error.PluginException} for a plugin's fault, {@link org.stockline.api.error.ConvergenceException}
 * where a tolerance cannot be reached, and {@link java.util.concurrent.CancellationException} if its thread is
 * interrupted.
 */
public final class Engine {
    private final Plugins plugins;
    private final boolean approximates;

    private final List<Double> shares;

    private Engine(Plugins plugins, boolean approximates, List<Double> shares) {
        this.shares = shares;
        this.approximates = approximates;
        this.plugins = Objects.requireNonNull(plugins, "plugins");
    }

    /** Returns an engine without plugins, for scenarios that are built from objects. It discovers nothing. */
    public static Engine create() {
        return new Engine(Plugins.none(), false, List.of());
    }

    /** Returns an engine that also knows these plugins by their ids. */
    public static Engine create(Plugins plugins) {
        return new Engine(plugins, false, List.of());
    }

    /**
     * Returns an engine that may use an approximate formula where this one would simulate: for lost sales with
     * overlapping orders or a review period. That takes microseconds in place of milliseconds, and such results have the
     * method {@link Method#APPROXIMATE}. Exact results and {@link #simulate} are not affected.
     *
     * @since 1.1
     */
    public Engine withApproximation(boolean allowed) {
        return new Engine(plugins, allowed, shares);
    }

    /**
     * Returns an engine whose results have these {@linkplain Result#timeInSystemPercentiles() percentiles of the time in the
     * system}; with no shares, one that computes none unasked. They are exact for one server, single units, continuous
     * review and r &lt; Q, and are otherwise simulated.
     *
     * @param shares such as 0.95, in any order
     * @throws InvalidInputException unless each is from 0.000001 to 0.999999
     * @since 1.2
     */
    public Engine withPercentiles(double... shares) {
        for (double share : shares) {
            Limits.requirePercentileShare("share", share);
        }
        return new Engine(
                plugins,
                approximates,
                Arrays.stream(shares).sorted().distinct().boxed().toList());
    }

    /**
     * Returns whether results may be approximate; by default they may not.
     *
     * @since 1.1
     */
    public boolean allowsApproximation() {
        return approximates;
    }

    /** Returns the plugins that scenario files and catalogues can name. */
    public Plugins plugins() {
        return plugins;
    }

    /** Returns the cheapest policy of the scenario's type that keeps its constraints. */
    public Result optimize(Scenario scenario) {
        return new Solver(scenario, approximates, shares).optimize();
    }

    /** Returns the measures and cost of the scenario's policy: exact where they can be, and otherwise simulated or {@linkplain #withApproximation approximate}. */
    public Result evaluate(Scenario scenario) {
        return new Solver(scenario, approximates, shares).evaluate(Solver.givenPolicy(scenario));
    }

    /**
     * Measures the scenario's policy by simulating every arrival, service and delivery. It uses none of the model's
     * formulas, so it is an independent check on them.
     */
    public Result simulate(Scenario scenario, SimulationOptions options) {
        return new Solver(scenario, approximates, shares).simulate(Solver.givenPolicy(scenario), options);
    }

    /**
     * Returns one simulated history of the scenario's policy, from its {@linkplain Scenario#state() present state} or
     * else from a full shelf. The queue starts with the state's customers, or empty. There is a snapshot for each event,
     * unless 1,000 or more customers are expected: the path is then thinned to at most 4,000 evenly spaced ones, and
     * {@link Snapshot#skippedEvents()} says so. Under uncertain demand the seed also draws the case.
     *
     * @param seed of all random streams; the same seed gives the same path
     * @param duration in the scenario's unit of time; positive
     * @throws InvalidInputException if an open order of the present state is overdue
     */
    public List<Snapshot> samplePath(Scenario scenario, long seed, double duration) {
        Models.requireDefined(scenario);
        return new Simulator(scenario, Solver.givenPolicy(scenario)).path(seed, duration);
    }

    /**
     * Returns the order of a review that finds the scenario's {@linkplain Scenario#state() present state}, by its {@link
     * #orderingRule}.
     *
     * @throws InvalidInputException if the scenario has no state
     * @since 1.2
     */
    public OrderResult order(Scenario scenario) {
        PresentState state = ScenarioOrdering.stateOf(scenario);
        return orderingRule(scenario).at(state);
    }

    /**
     * Returns how to order from any state. Under lost sales with a review period, the rule projects the stock to the
     * order's arrival, and is tuned by simulation unless the engine {@linkplain #withApproximation approximates}.
     * Otherwise it follows the scenario's policy, or else the best one.
     *
     * @since 1.2
     */
    public OrderingRule orderingRule(Scenario scenario) {
        return new ScenarioOrdering(scenario, approximates);
    }

    /**
     * Returns the policies with the least total cost that a search finds for a warehouse and its sites, and what planning
     * each place alone would give. The figures are found as in {@link #evaluate(Network)}.
     *
     * @since 1.2
     */
    public NetworkResult optimize(Network network) {
        return new NetworkSolver(approximates, shares).optimize(network);
    }

    /**
     * Returns the measures and costs of a network's policies. They are exact if every place backorders single units under
     * continuous review, and the warehouse's r is at least minus the order quantities' common divisor; or if sites with exact results never wait. Otherwise they
     * are simulated or {@linkplain #withApproximation approximate}.
     *
     * @since 1.2
     */
    public NetworkResult evaluate(Network network) {
        return new NetworkSolver(approximates, shares).evaluate(network);
    }

    /**
     * Measures a network's policies by simulating every customer, order and delivery.
     *
     * @since 1.2
     */
    public NetworkResult simulate(Network network, SimulationOptions options) {
        return new NetworkSolver(approximates, shares).simulate(network, options);
    }

    /**
     * Returns how long a unit that is demanded waits at a site with backorders, first come, first served. For those whom
     * that site supplies, it is one more stage of their lead time.
     *
     * @throws InvalidInputException if the result's scenario has lost sales
     * @since 1.2
     */
    public Delay delayOf(Result result) {
        return NetworkSolver.delayOf(result);
    }
}
