package org.stockline.engine.model.servers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockline.api.SteadyState;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.InvalidInputException.Reason;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.state.TotalCost;

/**
 * Branch and bound over the number of servers, with the best policy found anew for each number that it visits.
 *
 * <p>By the product form, servers change the mean number of customers and nothing on the shelf. More of them shorten the
 * queue, so they allow every policy that fewer do, and no part of a linear cost rises but their own. The best cost at the
 * top of a range, less its servers, therefore bounds the whole range. Any other cost may read the service as it likes,
 * so the bound is then that of the linear form which it declares.
 */
public final class ServerSearch {
    /** Costs this close are a tie, which goes to fewer servers. */
    private static final double TIE = 1e-13;

    /** Beyond this many numbers of servers the search gives up its proof. */
    private static final int MOST_VISITS = 500;

    /** The most that a service can have. */
    private static final int MOST_SERVERS = 100_000;

    /**
     * What the search found.
     *
     * @param best the optimum of the scenario with the chosen servers, and with no policy or limit on servers
     * @param proven whether every other number of servers, with any policy, was ruled out
     * @param binding the limits without which other servers would be cheaper, beyond those that {@code best} notes
     */
    public record Choice(Result best, int servers, boolean proven, List<Constraint> binding) {}

    private final Scenario scenario;
    private final Service service;
    private final Function<Scenario, Result> optimizer;
    private final LinearCost rates;
    private final int fewest;
    private final int most;

    private Result best;
    private int bestServers;
    private double bestCost;
    private boolean proven;
    private int visits;

    private ServerSearch(Scenario asked, Function<Scenario, Result> optimizer) {
        this.scenario = asked.withPolicyType(asked.policyType());
        this.service = asked.service().orElseThrow();
        this.optimizer = optimizer;
        this.rates = new TotalCost(asked.costs()).linearForAnyOrder();
        this.most = (int) asked.constraints().get(Constraint.MAX_SERVERS).orElseThrow();
        if (most < service.servers()) {
            throw new InvalidInputException(
                    Reason.INFEASIBLE,
                    "constraints.maxServers",
                    "is " + most + " but the search starts at service.servers, " + service.servers()
                            + ". Raise the one, or lower the other.");
        }
        this.fewest = fewestThatKeepUp();
        this.best = solveWithMost();
        this.bestServers = most;
        this.bestCost = best.cost().total();
        this.proven = isProven(best);
        searchBetween(fewest - 1, most, rates.isExact() ? withoutServers(best, most) : declaredFloor());
    }

    /**
     * Returns the cheapest servers and policy of a scenario that has a service and {@link Constraint#MAX_SERVERS}.
     *
     * @param optimizer gives the best policy of a scenario whose servers are fixed
     * @throws InvalidInputException if no policy is allowed even with the most servers
     */
    public static Choice optimize(Scenario scenario, Function<Scenario, Result> optimizer) {
        ServerSearch search = new ServerSearch(scenario, optimizer);
        return new Choice(search.best, search.bestServers, search.proven, search.bindingLimits());
    }

    private int fewestThatKeepUp() {
        double peak = 0;
        for (DemandCase each : scenario.demand().cases()) {
            peak = Math.max(peak, each.demand().rate());
        }
        int servers = Math.max(service.servers(), (int) (peak / service.rate()));
        while (peak >= service.rate() * servers) {
            servers++;
        }
        return servers;
    }

    private Result solve(Scenario priced, int servers) {
        return optimizer.apply(priced.withService(Service.of(service.rate(), servers))
                .withConstraints(scenario.constraints().without(Constraint.MAX_SERVERS)));
    }

    private Result solveWithMost() {
        try {
            return solve(scenario, most);
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != Reason.INFEASIBLE || timeLimits().isEmpty()) {
                throw refusal;
            }
            throw new InvalidInputException(
                    Reason.INFEASIBLE,
                    refusal.path(),
                    refusal.problem() + " This holds even with the " + most + " servers that maxServers allows.");
        }
    }

    /** Searches the numbers strictly between two, of which none costs less than {@code floor} without its servers. */
    private void searchBetween(int low, int high, double floor) {
        int first = low + 1;
        double bound = floor + rates.rate(CostDriver.SERVERS) * first;
        if (first >= high || bound > bestCost * (1 + TIE) || (first > bestServers && bound >= bestCost * (1 - TIE))) {
            return;
        }
        if (++visits > MOST_VISITS) {
            proven = false;
            return;
        }
        int middle = (low + high) >>> 1;
        double floorBelow = visit(middle, floor);
        searchBetween(low, middle, floorBelow);
        searchBetween(middle, high, floor);
    }

    /** Offers a number of servers, and returns a floor for those below it, given one that holds for more. */
    private double visit(int servers, double floor) {
        Result result;
        try {
            result = solve(scenario, servers);
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != Reason.INFEASIBLE) {
                throw refusal;
            }
            // With several servers, only a search has said that no policy keeps a limit on a percentile.
            proven &= servers == 1 || !timeLimits().contains(Constraint.MAX_TIME_IN_SYSTEM);
            return Double.POSITIVE_INFINITY;
        }
        double cost = result.cost().total();
        if (cost < bestCost * (1 - TIE) || (cost <= bestCost * (1 + TIE) && servers < bestServers)) {
            best = result;
            bestServers = servers;
            bestCost = Math.min(bestCost, cost);
        }
        proven &= isProven(result);
        return rates.isExact() ? withoutServers(result, servers) : floor;
    }

    private double withoutServers(Result optimum, int servers) {
        return optimum.cost().total() - rates.rate(CostDriver.SERVERS) * servers;
    }

    /** Returns the floor of the declared linear form. Without a holding cost it may have no optimum, and 0 must do. */
    private double declaredFloor() {
        if (rates.rate(CostDriver.STOCK) == 0 || !proven) {
            return 0;
        }
        Result optimum = solve(scenario.withCost(new DeclaredCost(TotalCost.asExact(rates))), most);
        return isProven(optimum) ? withoutServers(optimum, most) : 0;
    }

    /** A linear form taken for a cost of its own. */
    private record DeclaredCost(LinearCost form) implements CostFunction {

        @Override
        public Map<String, Double> parts(SteadyState state) {
            return Map.of("declared", form.valueAt(state.measures()));
        }

        @Override
        public Optional<LinearCost> linearCost(long smallestOrder, long largestOrder) {
            return Optional.of(form);
        }
    }

    private List<Constraint> bindingLimits() {
        List<Constraint> binding = new ArrayList<>();
        if (bestServers == most && most < MOST_SERVERS && isCheaperWith(most + 1)) {
            binding.add(Constraint.MAX_SERVERS);
        }
        for (Constraint time : timeLimits()) {
            if (bestServers > fewest
                    && best.notes().stream().noneMatch(note -> note.constraint().orElse(null) == time)) {
                Scenario unlimited =
                        scenario.withConstraints(scenario.constraints().without(time));
                if (isCheaper(new ServerSearch(unlimited, optimizer).best)) {
                    binding.add(time);
                }
            }
        }
        return binding;
    }

    private boolean isCheaper(Result rival) {
        return rival.cost().total() < bestCost * (1 - 1e-10);
    }

    /** By chance, a simulated percentile can miss with more servers a limit that it keeps with fewer. */
    private boolean isCheaperWith(int servers) {
        try {
            return isCheaper(solve(scenario, servers));
        } catch (InvalidInputException refusal) {
            if (refusal.reason() != Reason.INFEASIBLE) {
                throw refusal;
            }
            return false;
        }
    }

    private List<Constraint> timeLimits() {
        return Stream.of(Constraint.MAX_MEAN_TIME_IN_SYSTEM, Constraint.MAX_TIME_IN_SYSTEM)
                .filter(scenario.constraints().given()::contains)
                .toList();
    }

    private static boolean isProven(Result optimum) {
        return optimum.optimality().orElseThrow() == Optimality.PROVEN;
    }
}
