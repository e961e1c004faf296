package org.stockline.app.report.scenario;

import java.util.List;
import java.util.stream.Stream;
import org.stockline.api.Measure;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.error.Require;
import org.stockline.app.output.MeasureText;
import org.stockline.app.report.page.Blocks;
import org.stockline.engine.analysis.Analysis;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.Method;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.planning.report.NumberText;

/** Policies, constraints and figures in a manager's words. A simulated figure comes with its interval. */
final class ScenarioText {
    private ScenarioText() {}

    /** Returns whether the result is the optimiser's choice, and not a policy that was given. */
    static boolean isRecommendation(Analysis analysis) {
        return analysis.result().optimality().isPresent();
    }

    /** Returns the word that goes before a figure of these results, unless all are exact. */
    static String about(Result... results) {
        return Stream.of(results).allMatch(result -> result.method() == Method.EXACT) ? "" : "about ";
    }

    /** Returns how a cost differs from another: {@code 12.50 (5.0%) less}. */
    static String gap(double cost, double other) {
        double amount = Math.abs(other - cost);
        return NumberText.amount(amount)
                + (other > 0 ? " (" + NumberText.share(amount / other) + ")" : "")
                + (other < cost ? " more" : " less");
    }

    /** Returns Q, or F under fill on delivery. */
    static long size(Policy policy) {
        return policy.maxStock() - (policy.type() == PolicyType.FILL_ON_DELIVERY ? 0 : policy.reorderPoint());
    }

    /** Returns the policy, with its servers if they were chosen. */
    static String choice(Result result) {
        return policy(result.policy()) + (result.servers().isPresent() ? ", " + MeasureText.servers(result) : "");
    }

    static String sizeName(PolicyType type) {
        return type == PolicyType.FILL_ON_DELIVERY ? "Fill level" : "Order quantity";
    }

    static String sizeSymbol(PolicyType type) {
        return type == PolicyType.FILL_ON_DELIVERY ? "F" : "Q";
    }

    static String policy(Policy policy) {
        return "r = " + NumberText.whole(policy.reorderPoint()) + ", " + sizeSymbol(policy.type()) + " = "
                + NumberText.whole(size(policy));
    }

    static String value(Result result, Measure measure) {
        return NumberText.grouped(MeasureText.value(measure, result.measures().get(measure)));
    }

    /** Returns the cost with its interval, if it has one. */
    static List<Object> cost(Result result) {
        return Blocks.withInterval(
                result.cost().total(), result.halfWidths().map(HalfWidths::cost).orElse(0.0), NumberText::amount);
    }

    /** Returns a measure with its interval, if it has one. */
    static List<Object> measure(Result result, Measure measure) {
        return Blocks.withInterval(
                result.measures().get(measure),
                result.halfWidths()
                        .map(widths -> widths.measures().get(measure))
                        .orElse(0.0),
                value -> NumberText.grouped(MeasureText.value(measure, value)));
    }

    static String percent(double share) {
        return Require.show(Math.rint(share * 1e12) / 1e10) + "%";
    }

    static String constraint(Constraints constraints, Constraint constraint) {
        double limit = constraints.get(constraint).orElseThrow();
        String share = percent(limit);
        String units = NumberText.whole((long) limit);
        return switch (constraint) {
            case REORDER_POINT -> "Reorder point fixed at " + units;
            case MIN_FILL_RATE -> "Fill rate at least " + share;
            case MIN_CYCLE_SERVICE_LEVEL -> "At least " + share + " of cycles without a shortage";
            case MIN_ORDER_QUANTITY -> "Orders of at least " + units;
            case MAX_ORDER_QUANTITY -> "Orders of at most " + units;
            case ORDER_MULTIPLE -> "Orders in packs of " + units;
            case MAX_STOCK -> "Stock at most " + units;
            case MIN_REORDER_POINT -> "Reorder point at least " + units;
            case MAX_REORDER_POINT -> "Reorder point at most " + units;
            case MAX_SERVERS -> "At most " + NumberText.count((long) limit, "server");
            case MAX_MEAN_TIME_IN_SYSTEM -> "Mean time in the system at most " + Require.show(limit);
            case MAX_TIME_IN_SYSTEM ->
                "At least " + percent(constraints.timeInSystemShare().orElseThrow()) + " of customers done within "
                        + Require.show(limit);
        };
    }
}
