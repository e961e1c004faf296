package org.stockline.engine.model.backorder;

import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.demand.Binomial;
import org.stockline.engine.demand.DemandTable;
import org.stockline.engine.scenario.Demand;

/**
 * The looks at the stock that find new demand, and so can lead to an order. Each finds A ≥ 1 customers. Continuous review
 * is the case A = 1, with a look after every customer, so one set of formulas serves both. Immutable.
 */
final class Reviews {
    /** Fewer equal terms than this are added one by one, which loses no digits. */
    private static final int SHORT_SUM = 256;

    /** A sum of exponentials exceeds the bound in {@link #mostUnits} with a probability below e to the minus this. */
    private static final double MINUS_LOG_TAIL = 37;

    private final double meanBasket;
    private final double unitRate;
    private final FiniteLaw customers;

    /** P(A &gt; j) and E[(A − j)⁺], for j from A's least value on. */
    private final double[] tails;

    private final double[] losses;
    private final double meanCustomers;

    /** Prepares the reviews of a known demand; a period of 0 is continuous review. */
    Reviews(Demand demand, double period) {
        this.meanBasket = demand.meanBasket();
        this.unitRate = demand.unitRate();
        this.customers = period == 0 ? FiniteLaw.always(1) : FiniteLaw.positivePoisson(demand.rate() * period);
        this.tails = new double[customers.size()];
        this.losses = new double[customers.size()];
        for (int i = tails.length - 2; i >= 0; i--) {
            tails[i] = tails[i + 1] + customers.probability(i + 1);
            losses[i] = losses[i + 1] + tails[i];
        }
        this.meanCustomers = customers.least() + losses[0];
    }

    /** Returns the law of A. */
    FiniteLaw customers() {
        return customers;
    }

    /** Returns E[A]. */
    double meanCustomers() {
        return meanCustomers;
    }

    boolean isContinuous() {
        return customers.most() == 1;
    }

    /** Returns E[(D − units)⁺]/E[D], with D the units that one look finds: the share of demand beyond that many. */
    double shareBeyond(long units) {
        if (isContinuous()) {
            return units == 0 ? 1 : Math.exp(units * Math.log1p(-1 / meanBasket));
        }
        if (Binomial.fewest(units, meanBasket) >= customers.most()) {
            return 0;
        }
        FiniteLaw baskets = FiniteLaw.basketsIn(units, meanBasket);
        double excess = 0;
        for (int i = 0; i < baskets.size() && baskets.least() + i < customers.most(); i++) {
            long offset = baskets.least() + i - customers.least();
            excess += baskets.probability(i) * (offset < 0 ? losses[0] - offset : losses[(int) offset]);
        }
        return excess / meanCustomers;
    }

    /** Returns E[min(D, Q)]/E[D]: Q times the orders for each unit demanded. It is concave and rising in Q. */
    double shareWithin(long quantity) {
        if (isContinuous()) {
            return meanBasket == 1 ? 1 : -Math.expm1(quantity * Math.log1p(-1 / meanBasket));
        }
        if (Binomial.fewest(quantity, meanBasket) >= customers.most()) {
            return 1;
        }
        FiniteLaw baskets = FiniteLaw.basketsIn(quantity, meanBasket);
        double within = 0;
        for (int i = 0; i < baskets.size(); i++) {
            long count = baskets.least() + i;
            long offset = Math.min(count, customers.most()) - customers.least();
            within += baskets.probability(i) * (offset <= 0 ? count : meanCustomers - losses[(int) offset]);
        }
        return within / meanCustomers;
    }

    /** Returns the orders per time. */
    double orderRate(long quantity) {
        return unitRate * shareWithin(quantity) / quantity;
    }

    /** Returns a number of units that one look exceeds with a probability below 10⁻¹⁵. */
    long mostUnits() {
        double count = (double) customers.most();
        // A basket is at most 1 plus an exponential with this mean.
        double scale = -1 / Math.log1p(-1 / meanBasket);
        return (long) (count + scale * (count + Math.sqrt(2 * MINUS_LOG_TAIL * count) + MINUS_LOG_TAIL));
    }

    /** Returns E[M], the mean customers since the last look: λR/2. */
    double meanUnseenCustomers() {
        double sum = customers.least() * (customers.least() - 1.0) / 2;
        for (int i = 0; i < tails.length; i++) {
            sum += (customers.least() + i) * tails[i];
        }
        return sum / meanCustomers;
    }

    /** Returns the law of N + M, where M is the customers since the last look: P(M = j) = P(A &gt; j)/E[A]. */
    LeadTimeDemand addedTo(DemandTable leadTime) {
        return new ProtectionIntervalDemand(leadTime);
    }

    /** The customers during a lead time and the time since the last look. */
    private final class ProtectionIntervalDemand implements LeadTimeDemand {
        private final DemandTable leadTime;

        /** M's probabilities are equal below A's least value. This many of them are summed in closed form. */
        private final long flat;

        /** P(M = flat + i). */
        private final double[] probabilities;

        ProtectionIntervalDemand(DemandTable leadTime) {
            this.leadTime = leadTime;
            this.flat = customers.least() < SHORT_SUM ? 0 : customers.least();
            this.probabilities = new double[(int) (customers.most() - flat)];
            for (int i = 0; i < probabilities.length; i++) {
                long offset = flat + i - customers.least();
                probabilities[i] = (offset < 0 ? 1 : tails[(int) offset]) / meanCustomers;
            }
        }

        @Override
        public double tail(long level) {
            double[] tail = new double[1];
            tabulate(level, tail, new double[1]);
            return tail[0];
        }

        @Override
        public double loss(long level) {
            double loss = leadTime.lossSum(level + 1 - flat, level + 1) / meanCustomers;
            for (int i = 0; i < probabilities.length; i++) {
                loss += probabilities[i] * leadTime.loss(level - flat - i);
            }
            return loss;
        }

        @Override
        public void tabulate(long from, double[] sumTails, double[] sumLosses) {
            int length = sumTails.length;
            double[] shifted = new double[length + probabilities.length - 1];
            for (int k = 0; k < shifted.length; k++) {
                shifted[k] = leadTime.tail(from - flat - (probabilities.length - 1) + k);
            }
            FiniteLaw.convolve(probabilities, shifted, sumTails);
            double loss = loss(from + length);
            for (int i = length - 1; i >= 0; i--) {
                double flatPart = flat == 0 ? 0 : leadTime.loss(from + i + 1 - flat) - leadTime.loss(from + i + 1);
                sumTails[i] = Math.min(1, sumTails[i] + flatPart / meanCustomers);
                loss += sumTails[i];
                sumLosses[i] = loss;
            }
        }
    }
}
