package org.stockline.engine.montecarlo.cycle;

import java.util.Arrays;
import org.stockline.api.Policy;

/**
 * A control variate: what each lot of Q would have lost had no stockout paused the sales before it. That is the shortage
 * of a backorder system on the same random numbers. Its mean is known exactly, and it is large just when the real loss is.
 *
 * <p>It keeps its own clock, which stands still while the shelf is empty. On that clock the gaps between units are
 * independent: 0 within a basket, and otherwise exponential. A lot is needed r units after the one that ordered it. If it is
 * then due in w ≥ 0, the shortage is w + 1 − 1/b baskets: those who come meanwhile, and the rest of the present one. Times
 * are in mean gaps between customers. It holds under continuous review.
 */
final class BackorderControl {
    private final long quantity;
    private final double restOfBasket;
    private final double meanShortage;
    private final double longestLeadTime;

    /** The orders whose lots are not needed yet, oldest first, in a ring. */
    private double[] dues = new double[16];

    private int[] sizes = new int[16];
    private int first;
    private int count;
    private long lots;
    private double clock;

    /**
     * Starts with a full shelf.
     *
     * @param longestLeadTime a longer one counts as this. Otherwise much of the mean could lie in delays too rare for a run to meet
     * @param deficitLoss the mean units by which the demand until a lot comes exceeds r, with that cap
     */
    BackorderControl(Policy policy, double meanBasket, double longestLeadTime, double deficitLoss) {
        this.longestLeadTime = longestLeadTime;
        this.quantity = policy.orderQuantity();
        this.restOfBasket = 1 - 1 / meanBasket;
        this.meanShortage = deficitLoss / meanBasket;
        add(Double.NEGATIVE_INFINITY, (int) ((policy.maxStock() - 1) / quantity));
    }

    /** Lets time pass in which the shelf has stock. */
    void advance(double time) {
        clock += time;
    }

    /** Returns whether the next lot to be needed is still on its way. */
    boolean mayBeShort() {
        return count > 0 && dues[first] >= clock;
    }

    void add(double leadTime, int size) {
        if (count == dues.length) {
            grow();
        }
        int last = (first + count++) & (dues.length - 1);
        dues[last] = clock + Math.min(leadTime, longestLeadTime);
        sizes[last] = size;
        lots += size;
    }

    private void grow() {
        dues = Arrays.copyOf(dues, 2 * count);
        sizes = Arrays.copyOf(sizes, 2 * count);
        System.arraycopy(dues, 0, dues, count, first);
        System.arraycopy(sizes, 0, sizes, count, first);
    }

    /** Takes the lots that are needed at this position, which is above r, and returns their shortage less its mean. */
    double surpriseAt(long position) {
        double surprise = 0;
        while (lots * quantity >= position) {
            int size = sizes[first];
            int needed = size <= 1 ? size : (int) Math.min(size, lots - (position - 1) / quantity);
            double wait = dues[first] - clock;
            surprise += needed * ((wait >= 0 ? wait + restOfBasket : 0) - meanShortage);
            lots -= needed;
            sizes[first] = size - needed;
            if (needed == size) {
                first = (first + 1) & (dues.length - 1);
                count--;
            }
        }
        return surprise;
    }
}
