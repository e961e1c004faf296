package org.stockline.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;
import org.stockline.api.Policy;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.engine.Engine;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;

/**
 * What-if questions about one result. Immutable and thread-safe; each method asks the engine anew, and gives the same
 * answer on any executor.
 *
 * <p>A policy or a target that the engine refuses, as beyond a limit or out of reach, is left out of an answer. A
 * plugin's fault is thrown.
 *
 * @since 1.1
 */
public final class Analysis {
    private final Engine engine;
    private final Result result;
    private final Scenario search;
    private final Optional<Result> best;
    private final Executor executor;

    private Analysis(Engine engine, Result result, Scenario search, Optional<Result> best, Executor executor) {
        this.engine = Objects.requireNonNull(engine, "engine");
        this.result = result;
        this.search = search;
        this.best = best;
        this.executor = Objects.requireNonNull(executor, "executor");
    }

    /**
     * Starts from any result, and works on the calling thread. If the result's policy was given, this finds the best
     * one to hold against it. Its own results have no percentiles but one that a constraint limits.
     */
    public static Analysis of(Engine engine, Result result) {
        return start(engine.withPercentiles(), result);
    }

    private static Analysis start(Engine engine, Result result) {
        Scenario asked = result.scenario().withPolicyType(result.policy().type());
        if (result.optimality().isPresent()) {
            return new Analysis(engine, result, asked, Optional.of(result), Runnable::run);
        }
        // Where the given policy's orders overlap, a best policy that forbids it would be no fair rival.
        Scenario search = result.policy().ordersOverlap() && asked.shortage() == Shortage.LOST_SALES
                ? asked.withConstraints(asked.constraints().overlappingOrders(true))
                : asked;
        return new Analysis(engine, result, search, attempt(() -> engine.optimize(search)), Runnable::run);
    }

    /**
     * Returns this analysis with its work spread over an executor. The calling thread takes on what the executor has not
     * started, so it may be one of the executor's own.
     */
    public Analysis withExecutor(Executor executor) {
        return new Analysis(engine, result, search, best, executor);
    }

    /** Returns the result that the analysis started from. */
    public Result result() {
        return result;
    }

    /** Returns the scenario as the optimiser is asked it: without a policy, and with overlap if the given one has it. */
    public Scenario searchScenario() {
        return search;
    }

    /** Returns the best policy's result; nothing if the policy was given and none is best, as when stock is free. */
    public Optional<Result> best() {
        return best;
    }

    /** Returns the result of the scenario's own policy, if it has one. */
    public Optional<Result> given() {
        return result.optimality().isPresent() ? result.baseline() : Optional.of(result);
    }

    /** Evaluates a grid of policies through the best one, which spans the given one too. Chosen servers stay. */
    public Neighbourhood neighbourhood() {
        return new NeighbourhoodGrid(this).evaluate();
    }

    /**
     * Returns what more or less service costs, by rising fill rate; nothing without a {@linkplain #best() best} policy.
     *
     * <p>Above the fill rate that is cheapest of all, each point is the cheapest policy that reaches a target. Below it
     * no target binds, so each is a lower reorder point with its best order size. The scenario's limits on orders, stock
     * and the queue hold; its service targets and a fixed reorder point do not. Emergency supply loses no sale, so there
     * the points are reorder points on both sides of the best.
     */
    public List<Result> serviceCurve() {
        return best.map(policy -> new ServiceCurve(this, policy).points()).orElse(List.of());
    }

    /**
     * Returns what follows if one input is truly lower, and then if it is higher, than the scenario says. The inputs
     * are the demand, the lead time unless it is 0, and each part of the cost that is not 0, in that order.
     *
     * @param error the size of the error, as a share of the input: 0.2 for 20%
     * @throws InvalidInputException unless the error is above 0 and below 1
     */
    public List<Sensitivity> sensitivity(double error) {
        if (!(error > 0 && error < 1)) {
            throw Require.refusal("error", error, "be a share above 0 and below 1.");
        }
        return new InputErrors(this).solve(error);
    }

    boolean approximates() {
        return engine.allowsApproximation();
    }

    /** Returns the best policy of a scenario, or nothing if the engine refuses it. */
    Optional<Result> optimize(Scenario scenario) {
        return attempt(() -> engine.optimize(scenario));
    }

    /** Evaluates a policy in a scenario, with as many servers as {@code staffing} has. */
    Result evaluate(Scenario scenario, Policy policy, Result staffing) {
        Scenario staffed = scenario.service()
                .map(own -> scenario.withService(
                        Service.of(own.rate(), staffing.steadyState().servers())))
                .orElse(scenario);
        return engine.evaluate(staffed.withPolicy(policy));
    }

    static <T> Optional<T> attempt(Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (InvalidInputException | ConvergenceException refused) {
            return Optional.empty();
        }
    }

    /** Answers the questions on the executor, and returns the answers in their order. */
    <Q, A> List<A> answerAll(List<Q> questions, Function<Q, A> answer) {
        List<FutureTask<A>> tasks = new ArrayList<>();
        try {
            for (Q question : questions) {
                FutureTask<A> task = new FutureTask<>(() -> {
                    Interruption.check();
                    return answer.apply(question);
                });
                tasks.add(task);
                executor.execute(task);
            }
            // A task runs once, whoever starts it. The executor works from the front, so this starts from the back.
            for (int i = tasks.size() - 1; i >= 0; i--) {
                Interruption.check();
                tasks.get(i).run();
            }
            return tasks.stream().map(Interruption::await).toList();
        } finally {
            tasks.forEach(task -> task.cancel(false));
        }
    }
}
