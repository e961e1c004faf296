package org.stockline.engine.montecarlo.cycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.stockline.engine.montecarlo.Histogram;
import org.stockline.engine.state.ShelfMeasures;

/** What some simulated cycles add up to. Times are in mean gaps between customers. */
final class CycleSums {
    final Histogram ordersByLots = new Histogram(4);
    long cycles;
    long stockouts;
    double stockedTime;
    double emptyTime;

    /** ∫ (stock plus open orders) dt. */
    double positionTime;

    /** Units that customers wanted beyond the last on the shelf. */
    double cutFromBaskets;

    double cyclesWithLoss;

    /** The sum of a control variate, whose mean is 0. */
    double surprise;

    void add(CycleSums other) {
        ordersByLots.addAll(other.ordersByLots);
        cycles += other.cycles;
        stockouts += other.stockouts;
        stockedTime += other.stockedTime;
        emptyTime += other.emptyTime;
        positionTime += other.positionTime;
        cutFromBaskets += other.cutFromBaskets;
        cyclesWithLoss += other.cyclesWithLoss;
    }

    /**
     * Returns the batches without the noise that the control variate explains. Each batch's slopes are fitted to the other
     * batches, so that neither the sums are biased nor their spread too small. Only a sum that would fall below 0 is raised.
     */
    static List<CycleSums> controlled(List<CycleSums> batches) {
        double[] empty = controlled(batches, sums -> sums.emptyTime);
        double[] cut = controlled(batches, sums -> sums.cutFromBaskets);
        double[] positions = controlled(batches, sums -> sums.positionTime);
        double[] losing = controlled(batches, sums -> sums.cyclesWithLoss);
        List<CycleSums> controlled = new ArrayList<>();
        for (CycleSums batch : batches) {
            int i = controlled.size();
            CycleSums sums = new CycleSums();
            sums.add(batch);
            sums.emptyTime = empty[i];
            sums.cutFromBaskets = cut[i];
            sums.positionTime = positions[i];
            sums.cyclesWithLoss = Math.min((double) sums.cycles, losing[i]);
            controlled.add(sums);
        }
        return controlled;
    }

    private static double[] controlled(List<CycleSums> batches, ToDoubleFunction<CycleSums> sum) {
        SimpleRegression line = new SimpleRegression();
        batches.forEach(batch -> line.addData(batch.surprise, sum.applyAsDouble(batch)));
        double[] values = new double[batches.size()];
        for (int i = 0; i < values.length; i++) {
            double surprise = batches.get(i).surprise;
            double value = sum.applyAsDouble(batches.get(i));
            line.removeData(surprise, value);
            double slope = line.getSlope();
            line.addData(surprise, value);
            // A control that does not vary has no slope.
            values[i] = Double.isNaN(slope) ? value : Math.max(0, value - slope * surprise);
        }
        return values;
    }

    /** Returns the sums had the shelf run out some more times, each for {@code wait}. */
    CycleSums withStockouts(int more, double wait, long emptyPosition) {
        CycleSums sums = new CycleSums();
        sums.add(this);
        sums.emptyTime += more * wait;
        sums.positionTime += more * wait * emptyPosition;
        sums.cyclesWithLoss = Math.min((double) cycles, cyclesWithLoss + more);
        return sums;
    }

    /** Returns the units lost, in mean baskets. */
    double lostCustomers(double meanBasket) {
        return emptyTime + cutFromBaskets / meanBasket;
    }

    /** By Little's law, open orders hold the units sold in a mean lead time; the rest of the position is in stock. */
    ShelfMeasures measures(long quantity, double meanBasket, double leadTimeDemand) {
        double time = stockedTime + emptyTime;
        double lostShare = Math.min(1, lostCustomers(meanBasket) / time);
        // Where most of each basket is lost, one minus the loss is mostly noise, and the orders tell the sales better.
        double bought = ordersByLots.moment() * quantity;
        double fillRate = lostShare < 0.5 ? 1 - lostShare : bought / (meanBasket * time);
        return new ShelfMeasures(
                emptyTime / time,
                stockedTime / time,
                fillRate,
                lostShare < 0.5 ? lostShare : Math.max(0, 1 - fillRate),
                1 - cyclesWithLoss / cycles,
                // Noise can take the difference under 0 on a shelf that is nearly always empty.
                Math.max(0, positionTime / time - fillRate * leadTimeDemand),
                fillRate * cycles / bought,
                0);
    }
}
