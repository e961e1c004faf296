package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.stockline.api.CountDistribution;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.network.delay.CountLaw;
import org.stockline.engine.network.delay.DelayLaw;
import org.stockline.engine.network.delay.OrderFlow;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.LazyDistribution;
import org.stockline.engine.state.PointMass;
import org.stockline.engine.state.PolicyState;
import org.stockline.engine.state.TabulatedDistribution;

/** The warehouse's steady state, from its flows and their delays. */
final class WarehouseFormula {
    /** Purchases that one flow sets off: so many per time, of so many lots on average. */
    private record Purchases(double rate, double lots) {}

    private WarehouseFormula() {}

    static SteadyState state(Balance balance) {
        Policy policy = balance.policy();
        Scenario warehouse = Places.warehouse(balance.network()).withPolicy(policy);
        double[] shortAtDelivery = balance.law().shortAtDelivery();
        boolean hasCustomers = balance.flows().size() > balance.sites().size();
        List<Purchases> purchases = new ArrayList<>();
        double flow = 0;
        double throughput = 0;
        double waiting = 0;
        double shortPurchases = 0;
        double demanded = 0;
        double unmet = 0;
        double owed = 0;
        for (int i = 0; i < balance.flows().size(); i++) {
            OrderFlow each = balance.flows().get(i);
            DelayLaw delay = balance.delays().get(i);
            boolean isSite = i < balance.sites().size();
            double servedShare = Places.losesSales(warehouse) ? 1 - delay.survival(0) : 1;
            double orders = isSite
                    ? balance.sites().get(i).measures().orderRate()
                    : servedShare * each.demand().rate();
            double units = isSite
                    ? balance.sites().get(i).measures().salesRate()
                    : servedShare * each.demand().unitRate();
            // From a uniform position, an order sets off a purchase with the chance min(size, Q)/Q.
            double basket = each.demand().meanBasket();
            double excess = isSite
                    ? balance.sites().get(i).steadyState().orderSize().expectedExcess(policy.orderQuantity())
                    : basket * Math.pow(1 - 1 / basket, (double) policy.orderQuantity());
            double rate = (units - orders * excess) / policy.orderQuantity();
            purchases.add(new Purchases(rate, rate > 0 ? units / policy.orderQuantity() / rate : 1));
            shortPurchases += rate * shortAtDelivery[i];
            flow += units;
            throughput += orders;
            waiting += isSite || !Places.losesSales(warehouse) ? units * delay.mean() : 0;
            if (isSite != hasCustomers) {
                double wanted = isSite ? units : each.demand().unitRate();
                demanded += wanted;
                unmet += wanted * delay.survival(0);
                owed += wanted * delay.mean();
            }
        }
        double continuousRate = purchases.stream().mapToDouble(Purchases::rate).sum();
        double orderRate = Math.min(continuousRate, 1 / warehouse.reviewPeriod());
        List<Purchases> made = orderRate < continuousRate
                ? List.of(new Purchases(orderRate, flow / policy.orderQuantity() / orderRate))
                : purchases;
        // Little's law: the position is the stock, plus what is on its way, less what waits. Units of own customers'
        // baskets leave one by one.
        long step = balance.law().step();
        double meanStock = policy.reorderPoint()
                + (policy.orderQuantity() + step) / 2.0
                - flow * balance.law().meanLeadTime()
                + waiting;
        Supplier<NetStock> net = () -> new NetStock(policy, step, balance.law().leadTimeOrders());
        Measures measures = new WarehouseFigures(
                        asShare(balance.law().emptyChance()),
                        asShare(1 - shortPurchases / continuousRate),
                        Math.max(0, meanStock),
                        orderRate,
                        throughput,
                        flow,
                        demanded,
                        unmet,
                        owed)
                .measures(warehouse);
        return new PolicyState(
                policy,
                measures,
                new LazyDistribution(() -> net.get().law(0)),
                new LazyDistribution(() -> net.get().law(Long.MIN_VALUE)),
                new PointMass(0),
                sizes(made, policy.orderQuantity()),
                OptionalDouble.empty());
    }

    /** Fourier sums round a chance of 0 or 1 to either side. */
    private static double asShare(double sum) {
        return Math.max(0, Math.min(1, sum));
    }

    /** The position is uniform, so an order of one size sets off one of the two whole numbers of lots around its mean. */
    private static CountDistribution sizes(List<Purchases> purchases, long lot) {
        double[] rates = new double
                [2 + (int) purchases.stream().mapToDouble(Purchases::lots).max().orElseThrow()];
        for (Purchases each : purchases) {
            double lots = Math.max(1, Math.rint(each.lots * 1e9) / 1e9);
            rates[(int) lots] += each.rate * (1 - lots % 1);
            if (lots % 1 > 0) {
                rates[(int) lots + 1] += each.rate * (lots % 1);
            }
        }
        return TabulatedDistribution.of(rates, lot);
    }

    /** The uniform position, less what the flows order in a lead time: the free stock, less the units that are still to come. */
    private record NetStock(Policy policy, long step, CountLaw ordered) {
        /** Returns the law of the net stock, with all that lies below a floor moved up to it. */
        CountDistribution law(long floor) {
            long lowest = Math.max(floor, Math.min(0, policy.reorderPoint() - step * ordered.most()));
            Limits.requireSummable("stock levels", policy.maxStock() - lowest, "Count in packs.");
            double[] weights = new double[(int) (policy.maxStock() - lowest) + 1];
            long positions = policy.orderQuantity() / step;
            double reaching = 0;
            for (long fall = Math.max(0, ordered.least()); fall < ordered.most() + positions; fall++) {
                reaching += chance(fall) - chance(fall - positions);
                weights[(int) (Math.max(lowest, policy.maxStock() - step * fall) - lowest)] += Math.max(0, reaching);
            }
            return TabulatedDistribution.of(weights, 1, (int) -lowest);
        }

        private double chance(long steps) {
            return steps < ordered.least() || steps > ordered.most()
                    ? 0
                    : ordered.chances()[(int) (steps - ordered.least())];
        }
    }
}
