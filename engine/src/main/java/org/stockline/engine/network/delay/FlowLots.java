package org.stockline.engine.network.delay;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;

/** The laws of the lots that one flow orders in a span of time. For one thread. */
final class FlowLots {
    /** Where an order can have more lots than this, its two sides are rounded to lots together, which saves a convolution. */
    private static final int MANY_LOTS = 64;

    private final OrderFlow flow;
    private final double negligible;

    /** The last law of units. Without reviews, every view of a span starts from the same. */
    private CountLaw units = CountLaw.ZERO;

    private double customers = Double.NaN;
    private double meanBasket;

    /** Prepares laws that may each drop so much probability from their tails. */
    FlowLots(OrderFlow flow, double negligible) {
        this.flow = flow;
        this.negligible = negligible;
    }

    /** Returns the law of the lots ordered in any span of this length. */
    CountLaw inAnySpan(double span) {
        // Reviews make the span cover more or less demand, with a variance of R²/6 unless it is short.
        double deviation = flow.reviewPeriod() / Math.sqrt(6);
        double spread = deviation == 0 ? 0 : span * deviation / Math.hypot(span, deviation);
        return overCases(DemandCase::weight, known -> {
            CountLaw longer = units(known, span + spread).inLots(flow.lot(), true);
            return spread == 0
                    ? longer
                    : longer.mixedWith(units(known, Math.max(0, span - spread)).inLots(flow.lot(), true), 0.5);
        });
    }

    /** Returns the law of the lots ordered in a span that begins just after one of its lots. */
    CountLaw afterLot(double span) {
        return besideLot(span, 1);
    }

    /** Returns the law of the lots ordered in a span that ends with one of its orders. Demand looks the same backwards. */
    CountLaw upToOrder(double span) {
        CountLaw others = afterLot(span);
        if (flow.joinsLots() && (flow.reviewPeriod() > 0 || flow.demand().meanBasket() > 1)) {
            CountLaw rest = afterLot(0);
            others = rest.chances().length > MANY_LOTS ? besideLot(span, 2) : others.plus(rest);
        }
        return new CountLaw(others.least() + 1, others.chances());
    }

    /** Returns the law of the lots in a span on one side of a lot; with 2 sides, also those of its own order on the other. */
    private CountLaw besideLot(double span, int sides) {
        // The lot's own review holds half a period on either side of it, and the other reviews in the span half a
        // period less than it.
        double half = flow.reviewPeriod() / 2;
        double covered = half == 0 ? span : Math.hypot(span, half) + (sides - 1) * half;
        return overCases(each -> each.weight() * each.demand().unitRate(), known -> {
            CountLaw beside = units(known, covered);
            for (int side = 0; side < sides; side++) {
                beside = beside.plusRestOfBasket(known.meanBasket(), negligible);
            }
            return beside.inLots(flow.lot(), false);
        });
    }

    private CountLaw units(Demand known, double span) {
        double wanted = flow.soldShare() * known.rate() * span;
        if (wanted != customers || known.meanBasket() != meanBasket) {
            units = CountLaw.units(wanted, known.meanBasket(), negligible);
            customers = wanted;
            meanBasket = known.meanBasket();
        }
        return units;
    }

    private CountLaw overCases(ToDoubleFunction<DemandCase> weight, Function<Demand, CountLaw> law) {
        if (!flow.demand().isUncertain()) {
            return law.apply(flow.demand());
        }
        CountLaw mixed = CountLaw.ZERO;
        double total = 0;
        for (DemandCase each : flow.demand().cases()) {
            total += weight.applyAsDouble(each);
            mixed = mixed.mixedWith(law.apply(each.demand()), weight.applyAsDouble(each) / total);
        }
        return mixed;
    }
}
