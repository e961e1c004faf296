package org.stockline.engine.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.demand.SurvivalOnly;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.quadrature.SurvivalCurve;

/**
 * The time until the first of some open orders arrives, cut off at a horizon. An order of age a is still out after a
 * further time t with probability S(a + t)/S(a), and lead times are independent, so these multiply. The window is itself
 * a lead time, which gives the demand within it.
 *
 * <p>Dividing by S(a) magnifies the rounding of a plugin that computes S as 1 − F. So the whole curve is multiplied by a
 * {@code share}, as if the window were 0 in the other cases, and the caller divides its figures by that.
 */
final class RiskWindow implements LeadTime {
    /** Each breakpoint begins a panel of the quadrature, and each panel asks every order. A few seconds' work. */
    private static final double BREAKPOINTS_TIMES_ORDERS = 5e6;

    /** Once t·S(t) is this share of the area up to t, what is left is below the tolerance. */
    private static final double NEGLIGIBLE_TAIL = 1e-14;

    /** A tail that still counts at this multiple of the mean lead time is too heavy to integrate. */
    private static final double FARTHEST = 1e100;

    /** A time above this share of an age loses too few digits in their sum to matter. */
    private static final double SMOOTH_ABOVE = 1e-3;

    /** The first order's, which gives the scale and the name to blame. */
    private final GuardedLeadTime leadTime;

    private final List<AwaitedOrder> orders;
    private final double[] survivalAtAge;
    private final double share;
    private final double horizon;
    private final double[] breakpoints;
    private final double mean;

    private RiskWindow(GuardedLeadTime leadTime, List<AwaitedOrder> orders, double horizon, double share) {
        this.share = share;
        this.leadTime = orders.isEmpty() ? leadTime : orders.get(0).leadTime();
        this.orders = orders;
        this.survivalAtAge = orders.stream().mapToDouble(AwaitedOrder::survival).toArray();
        this.horizon = Arrays.stream(survivalAtAge).anyMatch(survival -> survival <= 0) ? 0 : horizon;
        this.breakpoints = findBreakpoints();
        this.mean = orders.isEmpty() || this.horizon == 0 ? share * this.horizon : area();
    }

    /** Returns the window of orders that are not overdue; there is at least one, or a horizon. The share is 1 only if S is 1 at every age. */
    static LeadTime of(GuardedLeadTime leadTime, List<AwaitedOrder> orders, OptionalDouble horizon, double share) {
        if (orders.size() == 1 && orders.get(0).age() == 0 && horizon.isEmpty() && share == 1) {
            return orders.get(0).leadTime(); // Which keeps its closed forms.
        }

        RiskWindow window = new RiskWindow(leadTime, orders, horizon.orElse(Double.POSITIVE_INFINITY), share);
        return new GuardedLeadTime(window, leadTime.faults());
    }

    private double[] findBreakpoints() {
        int own = orders.isEmpty() ? 0 : leadTime.breakpoints().length;
        Limits.require(
                "The lead time's number of breakpoints times the square of the number of open orders",
                (double) own * orders.size() * orders.size(),
                BREAKPOINTS_TIMES_ORDERS,
                "Merge the orders that travel together, or use a smooth lead time.");
        DoubleStream shifted = orders.stream()
                .flatMapToDouble(
                        order -> Arrays.stream(order.leadTime().breakpoints()).map(time -> time - order.age()));
        return DoubleStream.concat(shifted, DoubleStream.of(horizon))
                .filter(time -> time > 0 && time <= horizon && Double.isFinite(time))
                .toArray();
    }

    /** Returns a time of the size of the window's median. */
    private double scale() {
        double scale = Math.min(horizon, leadTime.mean());
        while (scale > Double.MIN_NORMAL && survival(scale / 2) < share / 2) {
            scale /= 2;
        }
        return scale;
    }

    private double area() {
        double scale = scale();
        // The curve reads a mean only to know how finely to look, so the scale stands in for it.
        LeadTime unscaled = new SurvivalOnly(scale, this::survival, breakpoints);
        SurvivalCurve curve = new SurvivalCurve(new GuardedLeadTime(unscaled, leadTime.faults()), scale);
        double area = curve.area(0, scale);
        for (double start = scale; start * survival(start) > NEGLIGIBLE_TAIL * area; start *= 2) {
            if (start > FARTHEST * leadTime.mean() && Double.isInfinite(horizon)) {
                // Only one order can be so slow: the first of two has a tail that is lighter than 1/t².
                return share
                        * (leadTime.mean()
                                - new SurvivalCurve(leadTime, scale)
                                        .area(0, orders.get(0).age()))
                        / survivalAtAge[0];
            }
            area += curve.area(start, 2 * start);
        }
        return area;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double survival(double time) {
        if (time >= horizon) {
            return 0;
        }
        double survival = share;
        for (int i = 0; i < survivalAtAge.length && survival > 0; i++) {
            survival *= survivalAtSum(orders.get(i).leadTime(), orders.get(i).age(), time) / survivalAtAge[i];
        }
        return survival;
    }

    /**
     * Returns S(age + time). Where the time is far below the age, as for an order that is all but due, their sum rounds
     * in steps that the quadrature would take for roughness. So this interpolates between the doubles around it.
     */
    private static double survivalAtSum(LeadTime leadTime, double age, double time) {
        double sum = Math.min(age + time, Double.MAX_VALUE);
        if (time > SMOOTH_ABOVE * age) {
            return leadTime.survival(sum);
        }
        double below = sum - age > time ? Math.nextDown(sum) : sum;
        double step = (time - (below - age)) / Math.ulp(below);
        double survival = leadTime.survival(below);
        return survival + step * (leadTime.survival(Math.nextUp(below)) - survival);
    }

    @Override
    public double[] breakpoints() {
        return breakpoints.clone();
    }
}
