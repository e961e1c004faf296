package org.stockline.app.command;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.app.output.Format;
import org.stockline.app.output.Outcome;
import org.stockline.app.output.PrintedResult;
import org.stockline.engine.Engine;
import org.stockline.engine.network.SolvedNetwork;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.simulation.SimulationOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Measure the scenario's policy by simulating every customer, with 95%% intervals.",
            "Without a policy, the best one is simulated."
        },
        footer = {
            "",
            "Examples:",
            "  stockline simulate examples/workshop.json",
            "  stockline simulate examples/paper.json --seed 7 --customers 50000000"
        })
public final class SimulateCommand extends ScenarioCommand {
    @Option(names = "--seed", paramLabel = "N", description = "Of the random streams; ${DEFAULT-VALUE} by default.")
    long seed = SimulationOptions.defaults().seed();

    @Option(
            names = "--customers",
            paramLabel = "N",
            description = "The least number of arrivals to observe; ${DEFAULT-VALUE} by default.")
    long customers = SimulationOptions.defaults().customers();

    @Option(names = "--distribution", description = "Add the observed distributions of the stock and of the queue.")
    boolean distribution;

    @Override
    void checkFlags() {
        try {
            options();
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(refusal.reason(), "--" + refusal.path(), refusal.problem());
        }
    }

    private SimulationOptions options() {
        return SimulationOptions.defaults().withSeed(seed).withCustomers(customers);
    }

    @Override
    Outcome.Solved solve(Engine engine, Scenario scenario) {
        Optional<Result> best =
                scenario.policy().isPresent() ? Optional.empty() : Optional.of(engine.optimize(scenario));
        Scenario withPolicy = best.map(SimulateCommand::asChosen).orElse(scenario);
        Result simulated = withProgress(options -> engine.simulate(withPolicy, options));
        return new Outcome.Solved(
                PrintedResult.withServers(simulated, best.map(Result::servers).orElse(OptionalInt.empty())),
                forComparison(() -> engine.evaluate(withPolicy)).filter(result -> result.method() == Method.EXACT));
    }

    @Override
    Outcome.SolvedNetwork solve(Engine engine, Network network) {
        // Where only some places have a policy, the engine names one that lacks it, and none is overruled.
        boolean anyPolicy = network.warehouse().policy().isPresent()
                || network.sites().stream().anyMatch(site -> site.policy().isPresent());
        Optional<NetworkResult> best = anyPolicy ? Optional.empty() : Optional.of(engine.optimize(network));
        Network withPolicies = best.map(NetworkResult::network).orElse(network);
        NetworkResult simulated = withProgress(options -> engine.simulate(withPolicies, options));
        return new Outcome.SolvedNetwork(
                best.map(chosen -> withServers(simulated, chosen)).orElse(simulated),
                // Without the approximation, a network that has no exact figures would be simulated again.
                forComparison(() -> engine.withApproximation(true).evaluate(withPolicies)).stream()
                        .filter(result -> result.method() == Method.EXACT)
                        .mapToDouble(result -> result.cost().total())
                        .findFirst());
    }

    /** Tells the servers that the optimiser chose before the network was simulated. */
    private static NetworkResult withServers(NetworkResult simulated, NetworkResult best) {
        return SolvedNetwork.withSites(
                simulated,
                IntStream.range(0, best.sites().size())
                        .mapToObj(i -> PrintedResult.withServers(
                                simulated.sites().get(i), best.sites().get(i).servers()))
                        .toList());
    }

    private <T> T withProgress(Function<SimulationOptions, T> simulation) {
        try (Progress progress = new Progress(terminal, "Simulating")) {
            return simulation.apply(
                    options().withExecutor(ForkJoinPool.commonPool()).withProgress(progress::moveTo));
        }
    }

    private static Scenario asChosen(Result best) {
        Scenario scenario = best.scenario().withPolicy(best.policy());
        return best.servers().isEmpty()
                ? scenario
                : scenario.withService(Service.of(
                        scenario.service().orElseThrow().rate(), best.servers().getAsInt()));
    }

    /** The formulas have limits of their own, and missing one must not cost the simulation that has just run. */
    private <T> Optional<T> forComparison(Supplier<T> evaluation) {
        try {
            return common.format == Format.TEXT ? Optional.of(evaluation.get()) : Optional.empty();
        } catch (InvalidInputException | ConvergenceException failure) {
            terminal.complain("warning: no exact figures to compare with. " + Flags.text(failure));
            return Optional.empty();
        }
    }

    @Override
    boolean printsDistributions() {
        return distribution;
    }
}
