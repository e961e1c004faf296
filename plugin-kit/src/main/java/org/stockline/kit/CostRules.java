package org.stockline.kit;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.LinearCost;
import org.stockline.api.plugin.CostProvider;
import org.stockline.engine.plugin.Plugins;
import org.stockline.kit.TrialPolicies.Box;
import org.stockline.kit.TrialPolicies.Point;

/** The rules C1 to C3. */
final class CostRules extends ProviderRules<CostFunction> {

    private final TrialPolicies grid;

    CostRules(CostProvider provider, Plugins host, TrialPolicies grid) {
        super(provider, host::createCost, CostFunction::definition);
        this.grid = grid;
    }

    /** The host refuses every part that is no cost. */
    @Override
    void requireSound(CostFunction member) {
        for (Point point : grid.points()) {
            member.parts(point.state());
        }
    }

    @Override
    double answer(CostFunction member, int question) {
        List<Point> points = grid.points();
        return total(member, points.get(question * 37 % points.size()));
    }

    @Override
    void applyOwnRules() {
        applyFirst(Rule.C1, example -> requireSound(create(example)));
        apply(Rule.C2, example -> linearFormsHold(create(example)));
        apply(Rule.C3, example -> boundsHold(create(example)));
    }

    private void linearFormsHold(CostFunction cost) {
        boolean declared = false;
        for (Point point : grid.points()) {
            double actual = total(cost, point);
            long least = point.state().orderSize().min();
            long most = point.state().orderSize().max();
            for (long smallest : new long[] {least, Math.max(1, least - 1), Math.max(1, least / 2), 1}) {
                for (long largest : new long[] {most, most + 1, 2 * most, Long.MAX_VALUE}) {
                    Optional<LinearCost> form = cost.linearCost(smallest, largest);
                    if (form.isPresent()) {
                        declared = true;
                        compare(form.get(), smallest, largest, point, actual);
                    }
                }
            }
        }
        if (!declared) {
            throw EarlyVerdict.skip("It declares no linear form.");
        }
    }

    private static void compare(LinearCost form, long smallest, long largest, Point point, double actual) {
        double value = form.valueAt(point.state().measures());
        if (exceeds(value, actual) || (form.isExact() && exceeds(actual, value))) {
            throw EarlyVerdict.fail("linearCost(" + smallest + ", " + largest + ") gives "
                    + (form.isExact() ? "exactly " : "at least ") + value + " at " + point
                    + ", but the parts sum to " + actual + ".");
        }
    }

    private void boundsHold(CostFunction cost) {
        boolean declared = false;
        IdentityHashMap<Point, Double> totals = new IdentityHashMap<>();
        for (Box box : grid.boxes()) {
            double bound = cost.lowerBound(box);
            declared |= bound > 0;
            for (Point point : bound > 0 ? box.inside() : List.<Point>of()) {
                double actual = totals.computeIfAbsent(point, at -> total(cost, at));
                if (exceeds(bound, actual)) {
                    throw EarlyVerdict.fail("The bound for r from " + box.minReorderPoint() + " to "
                            + box.maxReorderPoint()
                            + " and quantities from " + box.minQuantity() + " to " + box.maxQuantity() + " is " + bound
                            + ", but " + point + " costs " + actual + ".");
                }
            }
        }
        if (!declared) {
            throw EarlyVerdict.skip("It declares no lower bound.");
        }
    }

    private static boolean exceeds(double value, double limit) {
        return value > limit + 1e-9 * limit + 1e-12;
    }

    private static double total(CostFunction cost, Point point) {
        Map<String, Double> parts = cost.parts(point.state());
        return parts.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
