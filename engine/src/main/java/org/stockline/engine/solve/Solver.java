package org.stockline.engine.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.engine.demand.Arrivals;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.model.InventoryModel;
import org.stockline.engine.model.lostsales.time.OneServerTimes;
import org.stockline.engine.model.servers.ServerSearch;
import org.stockline.engine.montecarlo.Simulator;
import org.stockline.engine.optimize.PolicySimulator;
import org.stockline.engine.optimize.SimulatedEvaluation;
import org.stockline.engine.result.CostBreakdown;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Note;
import org.stockline.engine.result.Optimality;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.simulation.SimulationOptions;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;
import org.stockline.engine.text.Figures;

/** One call's work on one scenario: it runs the optimisers on the selected model, and puts the result together. */
public final class Solver {
    /** With fewer customers than this beyond a simulated percentile, its interval is too narrow. */
    private static final int ENOUGH_CUSTOMERS_BEYOND = 30;

    private final Scenario scenario;
    private final boolean approximates;
    private final List<Double> askedShares;
    private final FeasibleRegion region;
    private final TotalCost cost;

    /**
     * Prepares the work.
     *
     * @param approximates lets a formula stand in for a simulation
     * @param askedShares those of the percentiles of the time in the system to give, ascending
     */
    public Solver(Scenario scenario, boolean approximates, List<Double> askedShares) {
        this.askedShares = askedShares;
        Models.requireDefined(scenario);
        this.scenario = scenario;
        this.approximates = approximates;
        this.region = FeasibleRegion.of(scenario, scenario.constraints());
        this.cost = new TotalCost(scenario.costs());
    }

    /** Returns whether a policy has exact figures. */
    public boolean isExact(Policy policy) {
        return (!Models.dependsOnSize(scenario) || Models.ordersOneLot(scenario, policy))
                && Models.select(Models.withLeadTimeOf(policy, scenario)).isExact(policy);
    }

    /** Returns the result of a given policy. */
    public Result evaluate(Policy policy) {
        Scenario plain = scenario;
        if (Models.dependsOnSize(scenario)) {
            if (!Models.ordersOneLot(scenario, policy)) {
                return simulate(policy, SimulationOptions.defaults());
            }
            plain = Models.withLeadTimeOf(policy, scenario);
        }
        InventoryModel model = Models.select(plain);
        Estimate estimate = approximates || model.isExact(policy)
                ? model.estimate(policy)
                : SimulatedEvaluation.of(new PolicySimulator(plain, model), policy, cost, region);
        Notes notes = new Notes(scenario, cost);
        return given(withPercentiles(estimate, scenario, notes), notes);
    }

    private Estimate withPercentiles(Estimate estimate, Scenario staffed, Notes notes) {
        List<Double> shares = Percentiles.withLimited(askedShares, scenario);
        if (shares.isEmpty()) {
            return estimate;
        }
        Estimate whole = Percentiles.addTo(estimate, staffed, shares);
        notes.aboutPercentiles(whole.timeInSystem());
        notes.aboutDoubt(whole);
        return whole;
    }

    /** Returns the result of a given policy by the event simulator. */
    public Result simulate(Policy policy, SimulationOptions options) {
        scenario.requireStableQueue();
        Simulator simulator = new Simulator(scenario, policy);
        new Arrivals(scenario.demand().rate())
                .requireStatedMean(Models.withLeadTimeOf(policy, scenario).leadTime());
        List<Double> shares =
                Percentiles.withLimited(askedShares.isEmpty() ? Percentiles.USUAL_SHARES : askedShares, scenario);
        Estimate estimate = simulator.estimate(cost, options, shares);
        double needed = Math.ceil(ENOUGH_CUSTOMERS_BEYOND / Percentiles.rarest(shares));
        if (needed > options.customers()
                && scenario.service().isPresent()
                && estimate.doubt().isEmpty()) {
            estimate = estimate.withDoubt(
                    "So few customers lie beyond a percentile that its interval is rough. It needs at least "
                            + Require.show(needed) + " customers.");
        }
        return resultOf(estimate);
    }

    /** Returns the result of a given policy whose figures were found elsewhere. */
    public SolvedResult resultOf(Estimate estimate) {
        return given(estimate, new Notes(scenario, cost));
    }

    /** Returns the scenario's policy, and refuses a scenario that has none. */
    public static Policy givenPolicy(Scenario scenario) {
        String second = scenario.policyType() == PolicyType.FILL_ON_DELIVERY ? "fillLevel" : "orderQuantity";
        return scenario.policy()
                .orElseThrow(() -> new InvalidInputException(
                        "policy",
                        "has no numbers. Give policy.reorderPoint and policy." + second
                                + ", or use optimize to find them."));
    }

    private SolvedResult given(Estimate estimate, Notes notes) {
        CostBreakdown breakdown = cost.breakdown(estimate);
        Function<List<Note>, SolvedResult> result = noted -> new SolvedResult(
                scenario, estimate, breakdown, OptionalInt.empty(), Optional.empty(), Optional.empty(), noted);
        notes.aboutGiven(result.apply(List.of()));
        return result.apply(notes.toList());
    }

    /** Returns the cheapest policy that keeps the constraints. */
    public Result optimize() {
        if (scenario.constraints().get(Constraint.MAX_SERVERS).isPresent()) {
            return optimizeServers();
        }
        if (region.limitsPercentile()) {
            if (!OneServerTimes.covers(scenario) || scenario.demand().isUncertain() || region.overlappingOrders()) {
                return searchUnderPercentile();
            }
            requireQuickServer();
        }
        return Models.dependsOnSize(scenario) ? optimizeOrderSize() : optimizePolicy();
    }

    /** Optimises a variant of the scenario, as a step towards its own optimum. */
    private SolvedResult optimumOf(Scenario variant) {
        return (SolvedResult)
                new Solver(variant.withPolicyType(variant.policyType()), approximates, List.of()).optimize();
    }

    /** Continues the notes of such a step, but for those that the final result decides anew. */
    private Notes notesAfter(Result step, Predicate<Note> holds) {
        return new Notes(
                scenario,
                cost,
                step.notes().stream()
                        .filter(note -> note.kind() != Note.Kind.NO_EXACT_PERCENTILES)
                        .filter(holds)
                        .toList());
    }

    private void requireQuickServer() {
        scenario.requireStableQueue();
        double least = OneServerTimes.timeWithoutPauses(scenario, region.maxLateShare());
        if (least > region.maxTimeInSystem()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.INFEASIBLE,
                    "constraints.maxTimeInSystem.value",
                    "is " + Require.show(region.maxTimeInSystem()) + " but the queue alone takes "
                            + Figures.amount(least)
                            + " for that share, even if the shelf is never empty. Relax it, or add servers.");
        }
    }

    private Result searchUnderPercentile() {
        PercentileSearch.Choice choice =
                new PercentileSearch(scenario, limits -> optimumOf(scenario.withConstraints(limits))).run();
        SolvedResult best = choice.optimum();
        if (!choice.binds()) {
            boolean isExact = choice.best().timeInSystem().get(0).method() == Method.EXACT;
            boolean isProven = best.optimality().orElseThrow() == Optimality.PROVEN;
            Notes notes = notesAfter(best, any -> true);
            if (isProven && !isExact) {
                notes.notProven(
                        "No policy is cheaper, but only a simulation shows that this one keeps maxTimeInSystem.");
            }
            return optimum(choice.best(), best.cost(), OptionalInt.empty(), isProven && isExact, notes);
        }
        // What was said of the fill rate that stood in for the limit does not hold for the scenario.
        Notes notes = notesAfter(
                best,
                note -> note.kind() != Note.Kind.NOT_PROVEN
                        && note.constraint()
                                .filter(Set.of(Constraint.MIN_FILL_RATE, Constraint.MAX_TIME_IN_SYSTEM)::contains)
                                .isEmpty());
        notes.binds(Constraint.MAX_TIME_IN_SYSTEM);
        notes.notProven("No bounds cover maxTimeInSystem here: this is the best policy found that keeps it.");
        return optimum(choice.best(), best.cost(), OptionalInt.empty(), false, notes);
    }

    private Result optimizeOrderSize() {
        Models.requireSearchableBySize(scenario);
        OrderSizeSearch search = new OrderSizeSearch(scenario, cost, scenario.constraints());
        List<Constraint> binding = search.bindingConstraints();
        Estimate best = Estimate.exact(search.state()
                .orElseThrow(() -> new InvalidInputException(
                        InvalidInputException.Reason.INFEASIBLE,
                        "constraints",
                        "(" + scenario.constraints() + ") are met by no policy"
                                + (search.isProven() ? "" : " that the search could find")
                                + (scenario.shortage() == Shortage.LOST_SALES ? " with one order open at a time" : "")
                                + ". Relax "
                                + (binding.isEmpty()
                                        ? "at least two of them"
                                        : binding.stream().map(Constraint::key).collect(Collectors.joining(" or ")))
                                + ".")));
        Notes notes = new Notes(scenario, cost);
        if (search.oneOrderBinds()) {
            notes.oneOrderBindsWithSizes();
        }
        binding.forEach(notes::binds);
        if (!search.isProven()) {
            notes.notProven("The bounds do not rule out every other order quantity: this is the best policy found.");
        }
        CostBreakdown breakdown = cost.breakdown(best);
        notes.aboutOptimum(best, breakdown.total());
        return optimum(best, breakdown, OptionalInt.empty(), search.isProven(), notes);
    }

    private Result optimizeServers() {
        ServerSearch.Choice choice = ServerSearch.optimize(scenario, this::optimumOf);
        SolvedResult best = (SolvedResult) choice.best();
        Notes notes = notesAfter(best, any -> true);
        choice.binding().forEach(notes::binds);
        if (!choice.proven() && best.optimality().orElseThrow() == Optimality.PROVEN) {
            notes.notProven("The bounds do not rule out every other number of servers: this is the best found.");
        }
        return optimum(best.estimate(), best.cost(), OptionalInt.of(choice.servers()), choice.proven(), notes);
    }

    private Result optimizePolicy() {
        PolicySearch search = new PolicySearch(scenario, cost, region);
        PolicySearch.Outcome outcome = approximates ? search.byFormula(0) : search.bySimulation();
        Notes notes = new Notes(scenario, cost);
        search.explain(outcome, notes);
        Estimate best = outcome.best();
        CostBreakdown breakdown = cost.breakdown(best);
        notes.aboutOptimum(best, breakdown.total());
        return optimum(best, breakdown, OptionalInt.empty(), outcome.proven(), notes);
    }

    private Result optimum(Estimate found, CostBreakdown breakdown, OptionalInt servers, boolean proven, Notes notes) {
        Scenario staffed = servers.isEmpty()
                ? scenario
                : scenario.withService(
                        Service.of(scenario.service().orElseThrow().rate(), servers.getAsInt()));
        Estimate best = withPercentiles(found, staffed, notes);
        Optional<Result> baseline = Optional.empty();
        try {
            baseline = scenario.policy().map(this::evaluate);
        } catch (InvalidInputException | ConvergenceException refusal) {
            // A given policy that is beyond a limit must not cost the caller the optimum.
            notes.baselineNotScored(refusal);
        }
        Optional<Optimality> optimality = Optional.of(proven ? Optimality.PROVEN : Optimality.SEARCHED);
        return new SolvedResult(scenario, best, breakdown, servers, optimality, baseline, notes.toList());
    }
}
