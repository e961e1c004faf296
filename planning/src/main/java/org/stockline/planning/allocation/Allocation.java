package org.stockline.planning.allocation;

import static org.stockline.planning.allocation.GoalSegments.REST;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.stockline.api.Policy;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.PolicyOption;

/**
 * The end of a search: enough to give any item of the catalogue its policy, without the others. Immutable.
 *
 * @param regret the most by which the items' priced costs together exceed the least possible, at their segments' prices
 * @param exceptions the items that fill the last gap, by their keys
 */
public record Allocation(
        Census census,
        List<TradeOff> roughCurve,
        PriceScale scale,
        List<Part> parts,
        Overall overall,
        double regret,
        Map<Long, Levels> exceptions)
        implements SearchState, GoalOutcome {

    /** One segment, whose items take their steps in this range up to {@code lastBin}. Nothing changes its sums. */
    record Part(PriceRange range, long lastBin, double price, PlanSums sums) implements Serializable {}

    /** The goal of the whole catalogue. Its budget is NaN if it has none, and ample if no more service can be bought. */
    record Overall(double price, double budget, boolean budgetIsAmple, boolean proven) implements Serializable {}

    /** A policy that can be serialised. */
    record Levels(long reorderPoint, long orderQuantity) implements Serializable {
        static Levels of(Policy policy) {
            return new Levels(policy.reorderPoint(), policy.orderQuantity());
        }
    }

    private record Rate(String group, OptionalDouble target, double promised, double price) implements FillRate {}

    /** Returns whether any goal is about this item. */
    public boolean covers(GoalItem item) {
        return census.segments().cover(item);
    }

    /** Returns the price that steers an item. */
    public double priceOf(GoalItem item) {
        return parts.get(census.segments().of(item)).price();
    }

    /** Returns the item's policy. It repeats the search's own calls, so it finds what the totals counted. */
    public PolicyOption choose(GoalItem item) {
        Part part = parts.get(census.segments().of(item));
        Frontier frontier = new Frontier(item, part.range());
        PolicyOption chosen = frontier.first();
        for (Frontier.Step step : frontier.steps()) {
            if (scale.bin(item, step.price()) <= part.lastBin()) {
                chosen = step.to();
            }
        }
        Levels other = exceptions.isEmpty() ? null : exceptions.get(keyOf(item, chosen));
        return other == null
                ? chosen
                : item.menu().evaluate(Policy.signedReorderQuantity(other.reorderPoint(), other.orderQuantity()));
    }

    /** Tells apart items that share a code, unless they are alike in cost too. */
    static long keyOf(GoalItem item, PolicyOption byPrice) {
        return item.hash() + Float.floatToIntBits((float) byPrice.cost());
    }

    /** Returns whether the budget is more than can usefully be spent. */
    public boolean isBudgetAmple() {
        return overall.budgetIsAmple();
    }

    PlanSums sums() {
        PlanSums sums = new PlanSums();
        parts.forEach(part -> sums.add(part.sums()));
        return sums;
    }

    /** Returns the shortage that a group's goal still allows. */
    double spareShortage(int segment) {
        return Thresholds.spareShortage(
                parts.get(segment).sums(), census.segments().target(segment));
    }

    /** Returns what the overall goal still allows: stock value under a budget, and otherwise shortage. */
    double spare() {
        return census.segments().hasBudget()
                ? Thresholds.spareStockValue(sums(), overall.budget())
                : Thresholds.spareShortage(
                        sums(), census.segments().goal().fillRate().orElse(0));
    }

    /** The Lagrangian bound is the least priced cost, less each goal's price on the shortage that it allows. */
    @Override
    public double gapPerYear() {
        double gap = regret + (census.segments().hasBudget() ? 0 : overall.price() * spare());
        for (int segment = REST + 1; segment < parts.size(); segment++) {
            gap += Math.max(0, parts.get(segment).price() - overall.price()) * spareShortage(segment);
        }
        return Math.max(0, gap);
    }

    @Override
    public double gapShare() {
        double cost = sums().cost;
        return cost > 0 ? gapPerYear() / cost : 0;
    }

    @Override
    public boolean isBoundProven() {
        return overall.proven();
    }

    @Override
    public Weighing weighing() {
        return census.segments().goal().weighing();
    }

    @Override
    public OptionalDouble budget() {
        return census.segments().hasBudget() ? OptionalDouble.of(overall.budget()) : OptionalDouble.empty();
    }

    @Override
    public List<FillRate> fillRates() {
        GoalSegments segments = census.segments();
        List<FillRate> rates = new ArrayList<>();
        if (segments.hasOverallGoal()) {
            rates.add(new Rate("", segments.goal().fillRate(), sums().goalFillRate(), overall.price()));
        }
        for (int segment = REST + 1; segment < parts.size(); segment++) {
            Part part = parts.get(segment);
            rates.add(new Rate(
                    segments.group(segment),
                    OptionalDouble.of(segments.target(segment)),
                    part.sums().goalFillRate(),
                    part.price()));
        }
        return List.copyOf(rates);
    }

    /** The plan's point takes the place of any rough one that it contradicts. */
    @Override
    public List<CurvePoint> curve() {
        double price = census.segments().hasOverallGoal()
                ? overall.price()
                : parts.stream().mapToDouble(Part::price).max().orElse(0);
        PlanSums plan = sums();
        List<CurvePoint> below = new ArrayList<>();
        List<CurvePoint> above = new ArrayList<>(List.of(new TradeOff(price, plan)));
        for (TradeOff point : roughCurve) {
            double service = point.sums().goalFillRate() - plan.goalFillRate();
            double cost = point.sums().cost - plan.cost;
            if (point.price() <= price && service < -1e-9 && cost < 0) {
                below.add(point);
            } else if (point.price() >= price && service > 1e-9 && cost > 0) {
                above.add(point);
            }
        }
        below.addAll(above);
        return List.copyOf(below);
    }

    @Override
    public boolean isCurveSampled() {
        return census.isLarge();
    }

    @Override
    public String toString() {
        return "GoalOutcome[" + fillRates() + ", gapPerYear=" + gapPerYear() + "]";
    }
}
