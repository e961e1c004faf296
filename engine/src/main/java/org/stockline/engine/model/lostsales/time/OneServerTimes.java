package org.stockline.engine.model.lostsales.time;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.engine.demand.SurvivalOnly;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Bisection;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.quadrature.LaplaceTransform;
import org.stockline.engine.quadrature.SurvivalCurve;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;

/**
 * The exact law of a customer's time in the system, with one server, single units, a known demand and r &lt; Q. He stays
 * until the shelf has had stock for an exponential time of rate θ = μ − λ, while others buy at the rate λ. With a = λ/(μ
 * + s), the share of customers who stay longer than t is exp(−θt) plus the function with the Laplace transform
 *
 * <pre>U(s)/Q · λθ/(θ + s)² · (1 − a^Q)/(1 − a^Q + s·a^(Q − r)·ρʳ·W(s))</pre>
 *
 * <p>U is the {@link PauseTransform}. The last factor sums over further cycles: W is the transform of S(t) times the
 * probability of r services within t. It caches across policies, and is for one thread.
 */
public final class OneServerTimes {
    /** As a share of the customers on the smaller side of the time, and as a share of all. */
    private static final double RELATIVE_TOLERANCE = 1e-8;

    private static final double ABSOLUTE_TOLERANCE = 1e-13;

    /** A probability or an amplitude whose logarithm is below minus this changes no figure. */
    private static final double NEGLIGIBLE = 32;

    /** Terms of one series, and those times the panels of S: a few seconds' work. */
    private static final double MOST_TERMS = 300_000;

    private static final double MOST_WORK = 5e7;

    /** Ripples that are finer than this share of a time are too weak to look for before the series shows them. */
    private static final double FINEST_RIPPLE = 1.0 / 512;

    /** In √(μt): the probability of r services rises from 0 to 1, to rounding, within this distance of √r. */
    private static final int SERVICE_REACH = 6;

    /** A search reads many policies, and comes back to few. */
    private static final int MOST_CACHED = 32;

    private record OfLeadTime(LaplaceTransform transform, InversionLine.Values values) {}

    /** A line with a reorder point, and a quantity unless the values hold for all. */
    private record Key(InversionLine line, long reorderPoint, long quantity) {}

    private final double arrivalRate;
    private final double serviceRate;

    /** θ. */
    private final double spareRate;

    private final double meanLeadTime;
    private final boolean pauses;
    private final SurvivalCurve curve;
    private final UnitDemand demand;

    /** Every frequency reads up to 19 r levels. Far above the mean, those would push each other out of the usual cache. */
    private final UnitDemand farDemand;

    private final Map<InversionLine, OfLeadTime> ofLeadTime = new HashMap<>();
    private final Map<Key, InversionLine.Values> ofPauses = new HashMap<>();
    private final Map<Key, InversionLine.Values> ofServices = new HashMap<>();
    private final Map<Key, InversionLine.Values> ofPolicies = new HashMap<>();

    /** Prepares the laws of a scenario that this {@linkplain #covers covers}, and whose demand is known. */
    public OneServerTimes(Scenario scenario) {
        GuardedLeadTime leadTime = GuardedLeadTime.of(scenario.leadTime());
        this.arrivalRate = scenario.demand().rate();
        this.serviceRate = scenario.service().orElseThrow().rate();
        this.spareRate = serviceRate - arrivalRate;
        this.meanLeadTime = leadTime.mean();
        this.pauses = meanLeadTime > 0 && scenario.policyType() != PolicyType.EMERGENCY_SUPPLY;
        this.curve = new SurvivalCurve(leadTime, 1 / serviceRate);
        // The inversion magnifies any disagreement between T and S, so T comes from S and not from a closed form.
        GuardedLeadTime bySurvival = new GuardedLeadTime(SurvivalOnly.of(leadTime), leadTime.faults());
        this.demand = UnitDemand.of(scenario.demand(), bySurvival);
        this.farDemand = UnitDemand.forLongRuns(arrivalRate, bySurvival);
    }

    /** Returns whether the law holds for the scenario's policies with r &lt; Q, in each case of its demand. */
    public static boolean covers(Scenario scenario) {
        return scenario.service().map(Service::servers).orElse(0) == 1
                && scenario.demand().cases().stream()
                        .allMatch(each -> each.demand().meanBasket() == 1)
                && scenario.reviewPeriod() == 0
                && scenario.policyType() != PolicyType.FILL_ON_DELIVERY;
    }

    /** Returns the time that this share of customers exceeds if the shelf is never empty. No policy does better. */
    public static double timeWithoutPauses(Scenario scenario, double lateShare) {
        return -Math.log(lateShare)
                / (scenario.service().orElseThrow().rate() - scenario.demand().rate());
    }

    /** Returns the least Q above r at which at most this share stays longer than a time; above 10¹² if none does. */
    public long leastQuantity(long reorderPoint, double time, double lateShare) {
        LongPredicate isQuick = quantity -> lateShare(reorderPoint, quantity, time, lateShare) <= lateShare;
        long fails = reorderPoint;
        long meets = reorderPoint + 1;
        while (meets <= Policy.MAX_LEVEL && !isQuick.test(meets)) {
            fails = meets;
            meets = Math.min(4 * meets, Policy.MAX_LEVEL + 1);
        }
        return Bisection.first(fails, meets, isQuick);
    }

    /**
     * Returns the share of customers who stay longer than a positive time. It falls as r or Q rises.
     *
     * @param target the share that the caller compares it with: far from that, two digits of the difference will do. NaN
     *     asks for all digits
     */
    public double lateShare(long reorderPoint, long quantity, double time, double target) {
        double withoutPauses = Math.exp(-spareRate * time);
        if (!pauses) {
            return withoutPauses;
        }
        InversionLine line = InversionLine.through(time);
        LaplaceTransform survival = ofLeadTime(line).transform();
        DoubleUnaryOperator tolerance = excess -> {
            double late = withoutPauses + excess;
            double exact = RELATIVE_TOLERANCE * Math.abs(Math.min(late, 1 - late)) + ABSOLUTE_TOLERANCE;
            return Double.isNaN(target) ? exact : Math.max(exact, Math.abs(late - target) / 100);
        };
        return withoutPauses
                + line.invert(
                        cached(ofPolicies, new Key(line, reorderPoint, quantity), this::ofPolicy),
                        time,
                        finestRipple(reorderPoint, quantity, time, survival.widthAt(time)),
                        tolerance,
                        Math.min(MOST_TERMS, MOST_WORK / survival.panels()));
    }

    /** The law can rise in steps: at the jumps of S, unless r gaps blur them, and from one steady cycle to the next. */
    private double finestRipple(long reorderPoint, long quantity, double time, double panelWidth) {
        double blur = reorderPoint * Math.log(Math.hypot(1, 2 * Math.PI / (arrivalRate * panelWidth)));
        double ripple = blur < NEGLIGIBLE || mayLastACycle(quantity)
                ? Math.max(panelWidth, FINEST_RIPPLE * time)
                : Double.POSITIVE_INFINITY;
        double cycle = Math.max(meanLeadTime, reorderPoint / serviceRate) + (quantity - reorderPoint) / serviceRate;
        double blurPerCycle =
                (quantity - reorderPoint) * Math.log(Math.hypot(serviceRate, 2 * Math.PI / cycle) / arrivalRate);
        return time / cycle * blurPerCycle < NEGLIGIBLE ? Math.min(ripple, cycle) : ripple;
    }

    private boolean mayLastACycle(long quantity) {
        return quantity * Math.log1p(spareRate / arrivalRate) < NEGLIGIBLE;
    }

    private OfLeadTime ofLeadTime(InversionLine line) {
        return ofLeadTime.computeIfAbsent(line, any -> {
            LaplaceTransform transform = new LaplaceTransform(curve, line.damping(), time -> 1, 0);
            return new OfLeadTime(transform, line.values(transform));
        });
    }

    private static InversionLine.Values cached(
            Map<Key, InversionLine.Values> cache, Key key, Function<Key, InversionLine.Values> compute) {
        if (cache.size() > MOST_CACHED) {
            cache.clear();
        }
        return cache.computeIfAbsent(key, compute);
    }

    private InversionLine.Values ofPolicy(Key policy) {
        InversionLine line = policy.line();
        Key point = new Key(line, policy.reorderPoint(), 0);
        InversionLine.Values pause = cached(ofPauses, point, this::ofPause);
        boolean sumsCycles = mayLastACycle(policy.quantity());
        return line.values((index, s) -> {
            Complex first = pause.get(index).multiply(ofQueue(s, arrivalRate / spareRate / policy.quantity()));
            return sumsCycles
                    ? first.multiply(overCycles(
                            policy,
                            s,
                            cached(ofServices, point, this::ofServices).get(index)))
                    : first;
        });
    }

    /** Returns (θ/(θ + s))² times a factor. */
    private Complex ofQueue(Complex s, double factor) {
        double x = 1 + s.getReal() / spareRate;
        double y = s.getImaginary() / spareRate;
        double square = x * x + y * y;
        double scale = factor / (square * square);
        return new Complex(scale * (x * x - y * y), -2 * scale * x * y);
    }

    /** Returns the transform's last factor, given W. Near a full load a^Q is near 1, so it goes by its logarithm. */
    private Complex overCycles(Key policy, Complex s, Complex ofServices) {
        double x = (spareRate + s.getReal()) / arrivalRate;
        double y = s.getImaginary() / arrivalRate;
        double logSize = -Math.log1p(x * (2 + x) + y * y) / 2;
        double angle = -Math.atan2(y, 1 + x);
        double quantity = (double) policy.quantity();
        double rest = quantity - policy.reorderPoint();
        double shrinking = Math.expm1(quantity * logSize);
        double halfSine = Math.sin(quantity * angle / 2);
        double cosineLessOne = -2 * halfSine * halfSine;
        Complex leaves = new Complex(
                -shrinking * (1 + cosineLessOne) - cosineLessOne, -(1 + shrinking) * Math.sin(quantity * angle));
        Complex stays = ComplexUtils.polar2Complex(
                Math.exp(rest * logSize - policy.reorderPoint() * Math.log1p(spareRate / arrivalRate)), rest * angle);
        return leaves.divide(leaves.add(s.multiply(ofServices).multiply(stays)));
    }

    private InversionLine.Values ofPause(Key point) {
        InversionLine line = point.line();
        boolean isFar = point.reorderPoint() > 2 * demand.mean() + 32;
        PauseTransform pause = new PauseTransform(isFar ? farDemand : demand, arrivalRate, point.reorderPoint());
        InversionLine.Values survival = ofLeadTime(line).values();
        return line.values((index, s) -> pause.at(s, () -> survival.get(index)));
    }

    private InversionLine.Values ofServices(Key point) {
        InversionLine line = point.line();
        double services = (double) point.reorderPoint();
        if (services == 0) {
            return ofLeadTime(line).values();
        }
        double first = Math.max(0, Math.sqrt(services) - SERVICE_REACH);
        double[] cuts = DoubleStream.iterate(
                        first, root -> root < Math.sqrt(services) + SERVICE_REACH + 1, root -> root + 1)
                .map(root -> root * root / serviceRate)
                .toArray();
        DoubleUnaryOperator areDone = time -> RegularizedGamma.P.value(services, serviceRate * time);
        return line.values(new LaplaceTransform(curve, line.damping(), areDone, cuts));
    }
}
