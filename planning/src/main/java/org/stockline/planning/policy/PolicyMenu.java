package org.stockline.planning.policy;

import static org.stockline.planning.units.Days.YEAR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.solve.PenaltyOptimizer;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PolicyOverride;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.replay.RecordedUse;

/**
 * The policies that one item can have: the engine's optimum at any shortage penalty, no stock at all, and today's.
 * Keeping today's policy earns a credit, so that a goal is met with the kept policies in it.
 *
 * <p>It computes each answer when that is first asked for, and never changes one. Thread-safe.
 */
public final class PolicyMenu {
    /** A policy whose order passes the evidence counts for this many times its cost, so it is a goal's last resort. */
    private static final double BEYOND_EVIDENCE = 100;

    private final Item item;
    private final Place place;
    private final Scenario undelayed;
    private final Scenario scenario;
    private final PolicyRules rules;
    private final boolean underGoal;
    private final TodaysPolicy today;
    private final Optional<RecordedUse> use;
    private final IssueSets sets;
    private final Scenario inSets;
    private final PolicyBounds bounds;

    private final Map<Long, PolicyOption> optima = new HashMap<>(2);
    private @Nullable Scenario searched;

    /** The same without the limit on orders that the recorded use sets; null if it sets none. */
    private @Nullable Scenario beyond;

    private @Nullable PolicySolver solver;
    private @Nullable List<PolicyOption> fixedOptions;
    private @Nullable PolicyOption scoredToday;
    private @Nullable Frontier frontier;
    private double typicalCost;
    private double mostOrderBorne = Double.POSITIVE_INFINITY;
    private boolean canKeepToday;
    private boolean tooLargeForOverlap;

    /**
     * Prepares the menu.
     *
     * @param underGoal whether a goal sets the item's service, so that it takes a penalty and is never simulated
     * @throws ItemFailure if the item lacks something that a plan needs
     */
    public PolicyMenu(Item given, Demand demand, PolicyRules rules, boolean underGoal, Place place) {
        this.item = place.terms(given);
        this.place = place;
        this.undelayed = ItemScenarios.of(item, demand, rules.overlappingOrders());
        this.scenario = place.delayed(undelayed, item);
        this.rules = rules;
        this.underGoal = underGoal;
        Optional<RecordedUse> recorded = RecordedUse.of(item, rules.holdout());
        // A warehouse's own history says little of what it must hold.
        this.use = place instanceof Place.Warehouse ? Optional.empty() : recorded;
        TodaysPolicy inUnits = TodaysPolicy.of(item, rules);
        IssueSets own = IssueSets.of(item, recorded, inUnits, rules);
        Place.Allowance allowance = place.allowance();
        this.sets = allowance == null ? own : new IssueSets(allowance.setSize(), own.minOffset(), own.wanted());
        this.today = inUnits.in(sets);
        this.inSets = sets.inSets(item, scenario);
        this.bounds = PolicyBounds.of(this, inSets);
    }

    /** Returns the menu that the item would have without its override. */
    public PolicyMenu withoutOverride() {
        return new PolicyMenu(item.toBuilder().override(null).build(), scenario.demand(), rules, underGoal, place);
    }

    public Place place() {
        return place;
    }

    /** Returns whether the row is in no network. */
    public boolean isAlone() {
        return place instanceof Place.Alone;
    }

    /** Returns the demand of the row's own customers, of which a warehouse may have none. */
    public Optional<Demand> customers() {
        return Optional.ofNullable(
                place instanceof Place.Warehouse warehouse ? warehouse.customers() : scenario.demand());
    }

    /** Returns the menu that scores today's policy: in a network, with today's at every other place, if that can be scored. */
    public Optional<PolicyMenu> asToday() {
        return Optional.ofNullable(place.today())
                .map(todays -> isAlone() ? this : new PolicyMenu(item, scenario.demand(), rules, underGoal, todays));
    }

    /** Returns the scenario whose lead time leaves out the wait for a warehouse. */
    public Scenario undelayed() {
        return undelayed;
    }

    /** Returns the evidence in the item's history, if it has one. */
    public Optional<RecordedUse> use() {
        return use;
    }

    public IssueSets sets() {
        return sets;
    }

    /** Returns the most that a policy holds. Today's maximum counts as it is given, whole sets or not. */
    public long max(Policy policy) {
        boolean ordersUpToMax =
                policy.equals(today.policy()) && item.currentPolicy().isEmpty();
        return ordersUpToMax ? Math.max(sets.max(policy), today.rule().target()) : sets.max(policy);
    }

    /** Returns the units that a policy holds beside its whole sets. */
    private double loose(Policy policy) {
        return (double) Math.floorMod(max(policy), sets.size());
    }

    /** Returns how a policy orders. One that is kept orders as it does today, which may be up to a maximum. */
    public OrderRule ruleOf(Policy policy) {
        boolean isKept = policy.equals(today.policy())
                && (rules.keepToday() > 0
                        || item.override().filter(PolicyOverride::keepsToday).isPresent());
        return isKept ? today.rule() : OrderRule.of(policy);
    }

    /**
     * Returns the most that a shelf life or a last day lets one order now. The maximum counts on a lead time's sales, which
     * are lost where the position cannot supply them.
     */
    public long largestSellableOrder(Policy policy, long position) {
        double size = (double) sets.size();
        double inLeadTime = scenario.demand().unitRate() * scenario.leadTime().mean();
        if (!bounds.stock().exists()
                || item.override().isPresent()
                || place() instanceof Place.Warehouse
                || item.shortage() != Shortage.LOST_SALES
                || (double) position >= inLeadTime) {
            return Long.MAX_VALUE;
        }
        // Units that are promised beyond the stock are sold already.
        double promised = (double) Math.max(0, -position);
        double room = Math.max(bounds.stock().level(), (double) max(policy) / size) + (promised - inLeadTime) / size;
        Constraints limits = inSets.constraints();
        long pack = ItemScenarios.pack(limits);
        return sets.size() * ItemScenarios.orderFor(Math.max(1, Math.round(room) / pack * pack), limits);
    }

    /** Returns the highest position, in units, that sells within the shelf life and by the last day; it may be infinite. */
    public double sellableStock() {
        return bounds.stock().level() * (double) sets.size();
    }

    PolicyBounds bounds() {
        return bounds;
    }

    /** Returns what, besides the item's own limits, holds this policy where it is. */
    public Bound.Source boundOn(Policy policy) {
        return bounds.holding(sets.inSets(policy));
    }

    /** Returns whether the item has only one policy left. */
    public boolean isDecided() {
        return bounds.fixed() != null || place.decided() != null;
    }

    /** Returns the scenario that would be searched if no override or limit on change held r down. */
    Scenario searchedWithoutCeiling() {
        PolicyBounds open =
                new PolicyBounds(bounds.fixed(), bounds.lowest(), Bound.NO_CEILING, bounds.stock(), bounds.use());
        return bounds.highest().exists() ? open.limitOrders(item, open.narrow(item, inSets, sets), sets) : searched();
    }

    /** Returns the scenario that the engine searches: in sets, and with the bounds among its constraints. */
    synchronized Scenario searched() {
        if (searched == null) {
            try {
                Scenario narrowed = bounds.narrow(item, inSets, sets);
                Scenario limited = bounds.limitOrders(item, narrowed, sets);
                searched = place.narrow(limited);
                beyond = limited.constraints().equals(narrowed.constraints()) ? null : narrowed;
                mostOrderBorne = beyond == null
                        ? Double.POSITIVE_INFINITY
                        : searched.constraints()
                                .get(Constraint.MAX_ORDER_QUANTITY)
                                .orElse(Double.POSITIVE_INFINITY);
            } catch (InvalidInputException refusal) {
                throw inOwnWords(refusal);
            }
        }
        return searched;
    }

    public Item item() {
        return item;
    }

    /** Returns the item with its demand, in days. */
    public Scenario scenario() {
        return scenario;
    }

    public boolean isUnderGoal() {
        return underGoal;
    }

    /** Returns today's policy as the item's system runs it. */
    public TodaysPolicy todaysPolicy() {
        return today;
    }

    public PolicyRules rules() {
        return rules;
    }

    private PolicySolver solver() {
        if (solver == null) {
            solver = new PolicySolver(searched(), rules, underGoal, place);
        }
        return solver;
    }

    /** Frees the engine's tables. They are built again if a new answer needs them. */
    public synchronized void releaseTables() {
        solver = null;
    }

    /**
     * Returns the engine's optimum at this penalty on each unit that is short.
     *
     * @throws ItemFailure if no policy keeps the item's targets and limits
     */
    public synchronized PolicyOption optimum(double penalty) {
        Policy fixed = place.decided() != null ? place.decided().policy() : bounds.fixed();
        return fixed != null ? decided(fixed) : optima.computeIfAbsent(keyOf(penalty), key -> optimize(penalty));
    }

    /** Many penalties differ only in their exponent, whose bits a hash table would not look at. */
    private static long keyOf(double penalty) {
        return Long.rotateLeft(Double.doubleToLongBits(penalty), 11);
    }

    private PolicyOption decided(Policy policy) {
        PolicyOption option = evaluate(policy);
        if (Double.isNaN(option.cost())) {
            throw new ItemFailure(
                    Cause.NO_POLICY,
                    "The item is to have no stock, but an added cost does not say what that costs. Leave the row out.");
        }
        optima.put(keyOf(0), option);
        return option;
    }

    private PolicyOption optimize(double penalty) {
        try {
            Result best = solver().optimize(penalty * (double) sets.size());
            tooLargeForOverlap =
                    !best.scenario().constraints().equals(searched().constraints());
            PolicyOption within = inUnits(best);
            if (beyond == null || penalty * shortUnits(within) < BEYOND_EVIDENCE * within.cost()) {
                return within;
            }
            PolicyOption larger =
                    inUnits(new PenaltyOptimizer(beyond).optimize(penalty * (double) sets.size() / BEYOND_EVIDENCE));
            return excessCost(larger, within, penalty) < 0 ? larger : within;
        } catch (InvalidInputException refusal) {
            throw inOwnWords(refusal);
        }
    }

    private PolicyOption inUnits(Result inSets) {
        Policy policy = sets.inUnits(inSets.policy());
        return place.marked(sets.inUnits(PolicyOption.of(inSets), policy, loose(policy), item), policy);
    }

    /** Returns whether the recorded use limits the item's orders more than its own limits do. */
    synchronized boolean limitsOrders() {
        searched();
        return beyond != null;
    }

    /** Returns whether a policy's order is larger than the recorded use bears. Today's needs no evidence. */
    public synchronized boolean ordersBeyondUse(Policy policy) {
        return limitsOrders()
                && (double) sets.inSets(policy).orderQuantity() > mostOrderBorne
                && !policy.equals(today.policy());
    }

    /** Returns whether a goal may move the item to this policy. */
    public boolean isOffered(Policy policy) {
        double most = searched().constraints().get(Constraint.MAX_REORDER_POINT).orElse(Double.POSITIVE_INFINITY);
        return (double) sets.inSets(policy).reorderPoint() <= most && isAllowed(policy);
    }

    private RuntimeException inOwnWords(InvalidInputException refusal) {
        return refusal.reason() == InvalidInputException.Reason.INFEASIBLE
                ? new ItemFailure(Cause.NO_POLICY, PolicyNotes.infeasible(item, scenario.constraints()))
                : refusal;
    }

    /** Returns whether the optimum keeps one order open only because the item is too large for anything else. */
    synchronized boolean isTooLargeForOverlap() {
        return tooLargeForOverlap;
    }

    /** Returns the policies over a range of penalties. A plan asks for the range of its goal's last round again. */
    public synchronized Frontier frontier(double low, double high, Frontier.Tolerance tolerance) {
        if (frontier == null || !frontier.isOver(low, high, tolerance)) {
            frontier = new Frontier(this, low, high, tolerance);
        }
        return frontier;
    }

    /** Returns the best of all options at this penalty. */
    public PolicyOption best(double penalty) {
        PolicyOption best = optimum(penalty);
        for (PolicyOption other : fixedOptions()) {
            if (excessCost(other, best, penalty) < 0) {
                best = other;
            }
        }
        return best;
    }

    /** Returns the units that are not served at once in a year. */
    public double shortUnits(PolicyOption option) {
        return YEAR * scenario.demand().unitRate() * (1 - option.fillRate());
    }

    /** Returns the yearly cost that options are compared by: a policy of today that may be kept counts for less. */
    public synchronized double comparedCost(PolicyOption option) {
        fixedOptions();
        return option.cost() * (ordersBeyondUse(option.policy()) ? BEYOND_EVIDENCE : 1)
                - (canKeepToday && option.policy().equals(today.policy()) ? rules.keepToday() : 0);
    }

    /** Returns by how much one option is dearer than another in a year, with any credit and with the penalty. */
    public double excessCost(PolicyOption option, PolicyOption other, double penalty) {
        return option.hasPolicyOf(other)
                ? 0
                : comparedCost(option) - comparedCost(other) + penalty * (shortUnits(option) - shortUnits(other));
    }

    /** Returns the yearly cost of a sensible policy, within a factor of ten or so. It is positive, and in step with money. */
    public synchronized double typicalCost() {
        if (typicalCost == 0) {
            Demand demand = scenario.demand();
            double inLeadTime = demand.unitRate() * (scenario.leadTime().mean() + item.reviewDays());
            long order = ItemScenarios.orderFor(1, item.constraints());
            // Two standard deviations of baskets, and a tenth for the error of a forecast.
            double stock =
                    2 * Math.sqrt(inLeadTime * (2 * demand.meanBasket() - 1)) + inLeadTime / 10 + demand.meanBasket();
            double holding = item.holdingCostPerYear();
            double cost = holding > 0
                    ? holding * (stock + (double) order / 2)
                            + Math.sqrt(2 * item.orderCost() * holding * demand.unitRate() * YEAR)
                    // A cost plugin holds the stock in the item's place, so ask what some policy costs.
                    : evaluate(Policy.reorderQuantity(0, Math.max(order, (long) Math.ceil(inLeadTime + stock))))
                            .cost();
            typicalCost = cost > 0 ? cost : 1;
        }
        return typicalCost;
    }

    /** Returns the penalty at which losing all demand would cost as much as a sensible policy. */
    double typicalPenalty() {
        return typicalCost() / (YEAR * scenario.demand().unitRate());
    }

    /** Returns whether the shelf stays empty under this policy, and all demand is lost. The engine has no such result. */
    public boolean losesAll(Policy policy) {
        return policy.equals(PolicyOption.NO_STOCK) && scenario.shortage() == Shortage.LOST_SALES;
    }

    /** Returns whether the option stands for the choice not to stock the item. */
    public boolean isNotStocked(PolicyOption option) {
        return (rules.notStocking() || isDecided()) && option.policy().equals(PolicyOption.NO_STOCK);
    }

    /**
     * Returns the engine's whole result, in single units, for a policy that does not {@linkplain #losesAll lose all}.
     *
     * @throws StocklineException if the engine cannot score it
     */
    public synchronized Result result(Policy policy) {
        return (sets.size() == 1 ? solver() : new PolicySolver(scenario, rules, true, new Place.Alone()))
                .evaluate(policy);
    }

    /** Returns the parts of an option's yearly cost, by name. */
    synchronized Map<String, Double> costs(PolicyOption option) {
        Policy whole = sets.inSets(option.policy());
        if (losesAll(whole)) {
            return Map.of("notStocking", option.cost());
        }
        Map<String, Double> parts =
                new LinkedHashMap<>(solver().evaluate(whole).cost().parts());
        parts.replaceAll((name, perDay) -> perDay * YEAR);
        parts.computeIfPresent(
                "holding", (name, ofWholeSets) -> ofWholeSets + loose(option.policy()) * item.holdingCostPerYear());
        return Collections.unmodifiableMap(parts);
    }

    /**
     * Returns the figures of any policy.
     *
     * @throws StocklineException if the engine cannot score it
     */
    public synchronized PolicyOption evaluate(Policy policy) {
        for (PolicyOption known : optima.values()) {
            if (known.policy().equals(policy)) {
                return known;
            }
        }
        PolicyOption decided = place.decided();
        if (decided != null && decided.policy().equals(policy)) {
            return place.marked(sets.inUnits(decided, policy, loose(policy), item), policy);
        }
        Policy whole = sets.inSets(policy);
        return place.marked(
                sets.inUnits(
                        losesAll(whole)
                                ? PolicyOption.losingAll(solver().costOfNotStocking())
                                : PolicyOption.of(solver().evaluate(whole)),
                        policy,
                        loose(policy),
                        item),
                policy);
    }

    /**
     * Returns the figures of today's policy, if there is one.
     *
     * @throws StocklineException if the engine cannot score it
     */
    public synchronized Optional<PolicyOption> today() {
        Policy policy = today.policy();
        if (policy != null && scoredToday == null) {
            scoredToday = evaluate(policy);
        }
        return Optional.ofNullable(scoredToday).filter(option -> !Double.isNaN(option.cost()));
    }

    /** As {@link #today}, but a policy that cannot be scored counts as none. The item's plan says why. */
    public Optional<PolicyOption> todayIfScored() {
        try {
            return today();
        } catch (StocklineException notScored) {
            return Optional.empty();
        }
    }

    /** Returns the allowed options that do not depend on the penalty: today's policy, and no stock. */
    public synchronized List<PolicyOption> fixedOptions() {
        if (fixedOptions == null) {
            List<PolicyOption> options = new ArrayList<>(0);
            if (rules.keepToday() > 0 && !isDecided()) {
                todayIfScored().filter(option -> isAllowed(option.policy())).ifPresent(options::add);
                canKeepToday = !options.isEmpty();
            }
            if (mayGoUnstocked()) {
                PolicyOption unstocked = evaluate(PolicyOption.NO_STOCK);
                if (!Double.isNaN(unstocked.cost())) {
                    options.add(unstocked);
                }
            }
            fixedOptions = List.copyOf(options);
        }
        return fixedOptions;
    }

    /** Returns whether not stocking is allowed, but cannot be weighed because a cost does not tell what it comes to. */
    boolean lacksCostOfNotStocking() {
        return mayGoUnstocked() && fixedOptions().stream().noneMatch(this::isNotStocked);
    }

    private boolean mayGoUnstocked() {
        Constraints limits = scenario.constraints();
        return rules.notStocking()
                && isAlone()
                && !isDecided()
                && bounds.admits(PolicyOption.NO_STOCK)
                && limits.get(Constraint.MIN_REORDER_POINT).isEmpty()
                && limits.get(Constraint.MIN_FILL_RATE).orElse(0) == 0
                && limits.get(Constraint.MIN_CYCLE_SERVICE_LEVEL).orElse(0) == 0
                && limits.get(Constraint.REORDER_POINT).isEmpty()
                // Ordering for each waiting customer is a policy like any other, which packs can rule out.
                && (scenario.shortage() == Shortage.LOST_SALES || isAllowed(PolicyOption.NO_STOCK));
    }

    /** Returns whether the policy keeps the item's targets, limits and bounds. */
    public boolean isAllowed(Policy policy) {
        if (losesAll(policy)) {
            return mayGoUnstocked();
        }
        Policy whole = sets.inSets(policy);
        // The rule of one open order belongs to the lost-sales model.
        return (scenario.constraints().allowsOverlappingOrders()
                        || !whole.ordersOverlap()
                        || scenario.shortage() == Shortage.BACKORDERS)
                && bounds.admits(whole)
                && (place.decided() == null || place.decided().policy().equals(policy))
                && (place.admits(whole, scenario)
                        || (rules.keepToday() > 0 && !isDecided() && policy.equals(today.policy())))
                && item.override().stream()
                        .allMatch(own -> own.orderQuantity().orElse(policy.orderQuantity()) == policy.orderQuantity())
                && brokenLimits(policy).isEmpty();
    }

    /** Returns the item's own targets and limits that a policy does not keep. */
    synchronized List<Constraint> brokenLimits(Policy policy) {
        Policy whole = sets.inSets(policy);
        Constraints limits = inSets.constraints();
        if (losesAll(whole)) {
            return Stream.of(Constraint.MIN_FILL_RATE, Constraint.MIN_CYCLE_SERVICE_LEVEL)
                    .filter(target -> limits.get(target).orElse(0) > 0)
                    .toList();
        }
        Measures measures = solver().evaluate(whole).measures();
        Constraints own = scenario.constraints();
        // A supplier counts an order in units, whole sets or not.
        return own.given().stream()
                .filter(limit -> (limit == Constraint.ORDER_MULTIPLE || limit == Constraint.MIN_ORDER_QUANTITY)
                        ? !own.holds(limit, policy, measures)
                        : !limits.holds(limit, whole, measures))
                .toList();
    }
}
