package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.api.error.ConvergenceException;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.network.delay.Accuracy;
import org.stockline.engine.network.delay.DelayLaw;
import org.stockline.engine.network.delay.DemandMemo;
import org.stockline.engine.network.delay.OrderFlow;
import org.stockline.engine.network.delay.PurchaseCycle;
import org.stockline.engine.network.delay.WarehouseDelays;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.solve.Models;
import org.stockline.engine.solve.SolvedResult;
import org.stockline.engine.solve.Solver;
import org.stockline.engine.state.TotalCost;

/**
 * A network's flows and delays by formula, which agree with each other. Delays lose sales, and lost sales shorten delays,
 * so the two are found together.
 *
 * @param flows those of the sites, and then that of the warehouse's own customers
 * @param delays of each flow
 * @param isSettled whether one more round would leave the flows as they are
 */
record Balance(
        Network network,
        Policy policy,
        WarehouseDelays law,
        List<OrderFlow> flows,
        List<DelayLaw> delays,
        List<Result> sites,
        boolean isSettled) {
    /** Gives a site's policy and figures, when the delay is part of its lead time. */
    interface SiteRule {
        Result answer(int site, Scenario delayed, DelayLaw delay);
    }

    /** The formula takes one site's waits to be independent. That matters little while at most this share of them meet. */
    static final double RARE_WAIT = 0.05;

    /** From this shift of a site's next order, in deviations of its cycle, the formula's error grows. Fitted to simulations. */
    private static final double LOCKING_SHIFT = 0.3;

    private static final int MOST_ROUNDS = 200;

    /** The least share of a round's change that is made. */
    private static final double LEAST_RELAXATION = 0.01;

    /** Returns the flows of sites with these policies, if nothing is lost. */
    static List<OrderFlow> fullFlows(Network network, IntFunction<Policy> policies) {
        List<OrderFlow> flows = new ArrayList<>();
        for (Scenario site : network.sites()) {
            flows.add(flow(site, policies.apply(flows.size()), 1));
        }
        network.warehouse().customers().ifPresent(demand -> flows.add(OrderFlow.ofCustomers(demand, 1)));
        return flows;
    }

    private static OrderFlow flow(Scenario site, Policy policy, double soldShare) {
        return new OrderFlow(
                site.demand(),
                soldShare,
                policy.orderQuantity(),
                site.reviewPeriod(),
                !Places.losesSales(site) || policy.ordersOverlap());
    }

    /** Iterates from the given flows, for at most so many rounds. Aitken's relaxation damps the swing between the two sides. */
    static Balance find(
            Network network,
            Policy policy,
            List<OrderFlow> start,
            SiteRule rule,
            Accuracy accuracy,
            int rounds,
            DemandMemo memo) {
        List<OrderFlow> flows = start;
        double[] before = new double[flows.size()];
        double relaxation = 1;
        Accuracy affordable = accuracy;
        for (int round = 1; ; round++) {
            Balance balance = after(network, policy, flows, rule, affordable, memo);
            affordable = balance.law.accuracy();
            if (balance.isSettled || round == rounds) {
                return balance;
            }
            double[] change = MathArrays.ebeSubtract(soldShares(balance.flows), soldShares(flows));
            double[] growth = MathArrays.ebeSubtract(change, before);
            double square = MathArrays.linearCombination(growth, growth);
            if (round > 1 && square > 0) {
                double step = -relaxation * MathArrays.linearCombination(before, growth) / square;
                relaxation = step > 0 ? Math.max(LEAST_RELAXATION, Math.min(1, step)) : 0.5;
            }
            before = change;
            flows = new ArrayList<>();
            for (OrderFlow flow : balance.flows) {
                flows.add(flow.selling(flow.soldShare() - (1 - relaxation) * change[flows.size()]));
            }
        }
    }

    private static double[] soldShares(List<OrderFlow> flows) {
        return flows.stream().mapToDouble(OrderFlow::soldShare).toArray();
    }

    /** Makes one round. */
    private static Balance after(
            Network network, Policy policy, List<OrderFlow> flows, SiteRule rule, Accuracy accuracy, DemandMemo memo) {
        Scenario warehouse = Places.warehouse(network);
        WarehouseDelays law =
                Places.at(Places.WAREHOUSE, () -> new WarehouseDelays(warehouse, policy, flows, accuracy, memo));
        List<DelayLaw> delays;
        try {
            delays = Places.at(Places.WAREHOUSE, law::delays);
        } catch (InvalidInputException tooLarge) {
            if (!accuracy.equals(Accuracy.FINE) || tooLarge.reason() != InvalidInputException.Reason.LIMIT_EXCEEDED) {
                throw tooLarge;
            }
            // Large lots make fine steps that take minutes to follow. A result says that they were left out.
            return after(network, policy, flows, rule, Accuracy.ROUGH, memo);
        }
        return answering(network, policy, law, flows, delays, rule);
    }

    /** Returns the sites' answers to these delays, and the flows that follow. */
    private static Balance answering(
            Network network,
            Policy policy,
            WarehouseDelays law,
            List<OrderFlow> flows,
            List<DelayLaw> delays,
            SiteRule rule) {
        List<Result> sites = new ArrayList<>();
        List<OrderFlow> next = new ArrayList<>();
        PurchaseCycle cycle = PurchaseCycle.of(policy.orderQuantity(), law.meanLeadTime(), flows);
        for (Scenario site : network.sites()) {
            int i = sites.size();
            Result result = Places.atSite(
                    i, () -> rule.answer(i, site.withLeadTime(delays.get(i).plus(site.leadTime())), delays.get(i)));
            sites.add(result);
            double sold = Places.losesSales(site)
                    ? soldShare(
                            fillRateWithoutDelay(site, result.policy()),
                            result.measures().fillRate(),
                            cycle.weightOfLosses(flows.get(i), delays.get(i)))
                    : 1;
            next.add(flow(site, result.policy(), sold));
        }
        network.warehouse()
                .customers()
                .ifPresent(demand -> next.add(OrderFlow.ofCustomers(
                        demand,
                        Places.losesSales(Places.warehouse(network))
                                ? 1
                                        - cycle.weightOfOwnLosses()
                                                * delays.get(sites.size()).survival(0)
                                : 1)));
        double tolerance = Math.max(1e-8, law.accuracy().tolerance());
        boolean isSettled = IntStream.range(0, flows.size())
                .allMatch(i -> next.get(i).lot() == flows.get(i).lot()
                        && Math.abs(next.get(i).soldShare() - flows.get(i).soldShare()) <= tolerance);
        return new Balance(network, policy, law, next, delays, sites, isSettled);
    }

    /** Returns the share of a flow's demand that causes delays. The weight is for small losses, so large ones are held in range. */
    private static double soldShare(double undelayedFillRate, double fillRate, double weight) {
        return Math.max(fillRate / 2, Math.min(1, undelayedFillRate - weight * (undelayedFillRate - fillRate)));
    }

    private static double fillRateWithoutDelay(Scenario site, Policy policy) {
        // A queue changes no fill rate, and may be too slow before servers are added.
        Scenario shelf = Scenario.of(site.demand(), site.leadTime()).withReviewPeriod(site.reviewPeriod());
        return Models.select(Models.withLeadTimeOf(policy, shelf))
                .state(policy)
                .measures()
                .fillRate();
    }

    /** Goes on with the sites' policies and servers as they are. */
    Balance withPoliciesFixed(Accuracy accuracy) {
        Balance fixed = evaluate(Places.withPolicies(network, policy, sites), flows, List.of(), accuracy);
        List<Result> chosen = fixed.sites.stream()
                .<Result>map(site -> ((SolvedResult) site).withChosenServers())
                .toList();
        return new Balance(network, policy, fixed.law, fixed.flows, fixed.delays, chosen, fixed.isSettled);
    }

    /** Finds the balance of a network's given policies, with the percentiles of these shares. */
    static Balance evaluate(Network network, List<OrderFlow> start, List<Double> shares, Accuracy accuracy) {
        return find(
                network,
                network.warehouse().policy().orElseThrow(),
                start,
                givenPolicies(shares),
                accuracy,
                MOST_ROUNDS,
                DemandMemo.NONE);
    }

    /** Returns the same for a network with this balance's policies, in which nothing is lost, so that the delays stay. */
    Balance evaluatedIn(Network given, List<Double> shares) {
        return answering(given, policy, law, flows, delays, givenPolicies(shares));
    }

    private static SiteRule givenPolicies(List<Double> shares) {
        return (i, site, delay) ->
                new Solver(site, true, shares).evaluate(site.policy().orElseThrow());
    }

    static StocklineException unsettled() {
        return new ConvergenceException(
                "The sites' sales and the warehouse's delays did not come to agree. Simulate the network.");
    }

    /** Returns the cost per time of all places, with the warehouse in this state. */
    double cost(SteadyState warehouse) {
        return new TotalCost(Places.warehouse(network).costs()).at(warehouse)
                + sites.stream().mapToDouble(site -> site.cost().total()).sum();
    }

    /** Returns whether some site that loses sales often waits for one order when its next is due, which the formula does not see. */
    boolean hasLongWaits() {
        return IntStream.range(0, sites.size())
                .anyMatch(i -> Places.losesSales(network.sites().get(i))
                        && delays.get(i)
                                        .survival(flows.get(i).lot()
                                                / flows.get(i).demand().unitRate())
                                > RARE_WAIT);
    }

    /**
     * Returns whether the sites' orders may fall into step with each other. The formula takes each to be anywhere in its cycle,
     * as chance would have it. But the sales that a delay loses put off the next order, and in a large order that outweighs chance.
     */
    boolean mayLock() {
        return IntStream.range(0, sites.size()).anyMatch(i -> shiftOfOrders(i) > LOCKING_SHIFT);
    }

    /**
     * Returns the units that delays lose in a site's cycle, over the standard deviation of that cycle's demand. It is 0 where
     * other orders do not matter: if there are none, or no stock to compete for.
     */
    double shiftOfOrders(int i) {
        Scenario site = network.sites().get(i);
        if (!Places.losesSales(site) || flows.size() == 1 || policy.maxStock() <= 0) {
            return 0;
        }
        Policy own = sites.get(i).policy();
        double lost = fillRateWithoutDelay(site, own) - sites.get(i).measures().fillRate();
        return lost * Math.sqrt(own.orderQuantity() / (2 * site.demand().meanBasket() - 1));
    }

    /** Returns the warehouse's steady state. */
    SteadyState warehouseState() {
        return Places.at(Places.WAREHOUSE, () -> WarehouseFormula.state(this));
    }
}
