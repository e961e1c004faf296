package org.stockline.plugins.leadtime.demand;

import java.util.Arrays;
import java.util.List;
import org.stockline.api.leadtime.LeadTimeDemand;

/** The demand during a mixture of lead times: the parts' values, weighted by shares that sum to 1. It keeps the array. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record MixedDemand(double[] shares, List<LeadTimeDemand> parts) implements LeadTimeDemand {

    @Override
    public double tail(long level) {
        double sum = 0;
        for (int part = 0; part < shares.length; part++) {
            sum += shares[part] * parts.get(part).tail(level);
        }
        return sum;
    }

    @Override
    public double loss(long level) {
        double sum = 0;
        for (int part = 0; part < shares.length; part++) {
            sum += shares[part] * parts.get(part).loss(level);
        }
        return sum;
    }

    @Override
    public void tabulate(long from, double[] tails, double[] losses) {
        Arrays.fill(tails, 0);
        Arrays.fill(losses, 0);
        double[] partTails = new double[tails.length];
        double[] partLosses = new double[tails.length];
        for (int part = 0; part < shares.length; part++) {
            parts.get(part).tabulate(from, partTails, partLosses);
            double share = shares[part];
            for (int i = 0; i < tails.length; i++) {
                tails[i] += share * partTails[i];
                losses[i] += share * partLosses[i];
            }
        }
    }
}
