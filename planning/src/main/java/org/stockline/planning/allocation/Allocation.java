package org.stockline.planning.allocation;

import static org.stockline.planning.allocation.GoalSegments.REST;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.stockline.api.Policy;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.Frontier;
import org.stockline.planning.policy.PolicyOption;

/**
 * The end of a search: enough to give any item of the catalogue its policy, without the others. Immutable.
 *
 * @param regret the most by which the items' penalized costs together exceed the least possible, at their segments' penalties
 * @param exceptions the items that fill the last gap, by their keys
 */
public record Allocation(
        CountRound counts,
        List<TradeOff> roughCurve,
        PenaltyScale scale,
        List<Part> parts,
        Overall overall,
        double regret,
        Map<Long, Levels> exceptions)
        implements SearchState, GoalOutcome {

    /**
     * One segment, whose items take their steps in this range up to {@code lastBin}. Nothing changes its sums.
     *
     * @param marginalStep the last step that a group's own goal needs
     */
    record Part(PenaltyRange range, long lastBin, double penalty, PlanSums marginalStep, PlanSums sums)
            implements Serializable {
        Part plus(PlanSums change) {
            return new Part(range, lastBin, penalty, marginalStep, sums.copy().add(change));
        }
    }

    /** The goal of the whole catalogue. Its budget is NaN if it has none, and ample if no more service can be bought. */
    record Overall(
            double penalty,
            PlanSums marginalStep,
            double budget,
            double leftAloneValue,
            boolean budgetIsAmple,
            boolean proven)
            implements Serializable {}

    /** A policy that can be serialised. */
    record Levels(long reorderPoint, long orderQuantity) implements Serializable {
        static Levels of(Policy policy) {
            return new Levels(policy.reorderPoint(), policy.orderQuantity());
        }
    }

    private record Rate(String group, OptionalDouble target, double promised, double price) implements FillRate {}

    Part partOf(GoalItem item) {
        return parts.get(counts.segments().of(item));
    }

    /** Returns the penalty that steers an item, on one of its own units. */
    public double unitPenalty(GoalItem item) {
        return item.unitPenalty(partOf(item).penalty());
    }

    /** Follows the item as closely as a plan does over the whole curve, so that a menu which is kept has all its points. */
    public void explore(GoalItem item) {
        double end = roughCurve.get(roughCurve.size() - 1).price() * PenaltyRound.MARGIN * GapRound.REACH;
        item.frontier(
                new PenaltyRange(0, end, counts.tolerance(counts.segments().of(item), false)));
    }

    /** Returns the item's policy, which is the one that the totals counted. */
    public PolicyOption choose(GoalItem item) {
        Part part = partOf(item);
        Frontier frontier = item.frontier(part.range());
        PolicyOption chosen = frontier.first();
        for (Frontier.Step step : frontier.steps()) {
            if (scale.bin(item.penaltyOf(step)) <= part.lastBin()) {
                chosen = step.to();
            }
        }
        Levels other = exceptions.isEmpty() ? null : exceptions.get(keyOf(item, chosen));
        return other == null
                ? chosen
                : item.menu().evaluate(Policy.signedReorderQuantity(other.reorderPoint(), other.orderQuantity()));
    }

    /** Tells apart items that share a code, unless they are alike in cost and weight too. */
    static long keyOf(GoalItem item, PolicyOption byPenalty) {
        return item.hash() + Objects.hash((float) byPenalty.cost(), (float) item.weight(), item.group());
    }

    /** Returns the value of stock that is not lost in this plan: that of a mean item, or a hundredth of all if that is less. */
    public double notableValue() {
        return sums().stockValue / (double) Math.max(100, counts.items());
    }

    /** Returns whether the budget is more than can usefully be spent. */
    public boolean isBudgetAmple() {
        return overall.budgetIsAmple();
    }

    /** Returns whether this meets the same goal better than another: with more service for a budget, or else at less cost. */
    public boolean isBetterThan(Allocation other) {
        return counts.segments().hasBudget()
                ? sums().goalFillRate() > other.sums().goalFillRate()
                : sums().cost < other.sums().cost;
    }

    PlanSums sums() {
        PlanSums sums = new PlanSums();
        parts.forEach(part -> sums.add(part.sums()));
        return sums;
    }

    /** Returns the shortage that a group's goal still allows. */
    double spareShortage(int segment) {
        return Thresholds.spareShortage(
                parts.get(segment).sums(), counts.segments().target(segment));
    }

    /** Returns what the overall goal still allows: stock value under a budget, and otherwise shortage. */
    double spare() {
        return counts.segments().hasBudget()
                ? Thresholds.spareStockValue(sums(), overall.budget())
                : Thresholds.spareShortage(
                        sums(), counts.segments().goal().fillRate().orElse(0));
    }

    /** Returns each goal's penalty on the shortage that it still allows, in money a year. */
    double worthOfSpareShortage() {
        double worth = counts.segments().hasBudget() ? 0 : overall.penalty() * spare();
        for (int segment = REST + 1; segment < parts.size(); segment++) {
            worth += Math.max(0, parts.get(segment).penalty() - overall.penalty()) * spareShortage(segment);
        }
        return worth;
    }

    /** Returns the allocation in which some items take these other policies, and with this much more regret besides. */
    Allocation with(Map<Offer, Offer.Change> taken, double moreRegret) {
        List<Part> changed = new ArrayList<>(parts);
        Map<Long, Levels> all = new HashMap<>(exceptions);
        double sum = regret + moreRegret;
        for (Map.Entry<Offer, Offer.Change> choice : taken.entrySet()) {
            int segment = choice.getKey().segment();
            changed.set(segment, changed.get(segment).plus(choice.getValue().sums()));
            all.put(choice.getKey().key(), choice.getValue().levels());
            sum += choice.getValue().regret();
        }
        return new Allocation(counts, roughCurve, scale, changed, overall, sum, all);
    }

    /**
     * The Lagrangian bound is the least penalized cost, less each goal's penalty on the shortage that it allows. The
     * search credits kept policies, so a plan that changes them can be cheaper by those credits too.
     */
    @Override
    public double gapPerYear() {
        PlanSums plan = sums();
        return Math.max(0, regret + worthOfSpareShortage() + Math.max(0, plan.cost - plan.comparedCost));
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
        return counts.segments().goal().weighing();
    }

    @Override
    public OptionalDouble budget() {
        return counts.segments().hasBudget()
                ? OptionalDouble.of(overall.budget() + overall.leftAloneValue())
                : OptionalDouble.empty();
    }

    @Override
    public List<FillRate> fillRates() {
        GoalSegments segments = counts.segments();
        List<FillRate> rates = new ArrayList<>();
        if (segments.hasOverallGoal()) {
            rates.add(new Rate("", segments.goal().fillRate(), sums().goalFillRate(), overall.penalty()));
        }
        for (int segment = REST + 1; segment < parts.size(); segment++) {
            Part part = parts.get(segment);
            rates.add(new Rate(
                    segments.group(segment),
                    OptionalDouble.of(segments.target(segment)),
                    part.sums().goalFillRate(),
                    part.penalty()));
        }
        return List.copyOf(rates);
    }

    /** The plan's point takes the place of any rough one that it contradicts. */
    @Override
    public List<CurvePoint> curve() {
        double penalty = counts.segments().hasOverallGoal()
                ? overall.penalty()
                : parts.stream().mapToDouble(Part::penalty).max().orElse(0);
        PlanSums plan = sums();
        List<CurvePoint> below = new ArrayList<>();
        List<CurvePoint> above = new ArrayList<>(List.of(new TradeOff(penalty, plan)));
        for (TradeOff point : roughCurve) {
            double service = point.sums().goalFillRate() - plan.goalFillRate();
            double cost = point.sums().cost - plan.cost;
            if (point.price() <= penalty && service < -1e-9 && cost < 0) {
                below.add(point);
            } else if (point.price() >= penalty && service > 1e-9 && cost > 0) {
                above.add(point);
            }
        }
        below.addAll(above);
        return List.copyOf(below);
    }

    @Override
    public boolean isCurveSampled() {
        return counts.isSampled();
    }

    @Override
    public String toString() {
        return "GoalOutcome[" + fillRates() + ", gapPerYear=" + gapPerYear() + "]";
    }
}
