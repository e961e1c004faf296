package org.stockline.benchmarks.baseline;

/** The paper's rates and costs, and the step from B(r) to the best Q that both optimising baselines use. */
public record PaperCase(
        double arrivals, double service, double holding, double ordering, double lostSale, double waiting) {
    /** The values behind the paper's tables. */
    public static final PaperCase PAPER = new PaperCase(20, 50, 1, 200, 50, 25);

    /** A policy and its cost per time. */
    public record Best(int reorderPoint, int orderQuantity, double cost) {}

    /** Gives T(0), T(1), … in turn. */
    interface Tails {
        double next(int level);
    }

    /** Scans r upwards with Q in closed form, until holding alone costs more than the best policy. */
    Best optimize(double meanDemand, Tails tails) {
        double perLostCycle = lostSale * arrivals + waiting * arrivals / (service - arrivals);
        double perOrder = ordering * arrivals;
        double loss = meanDemand;
        double bestCost = Double.POSITIVE_INFINITY;
        int bestPoint = 0;
        int bestQuantity = 0;
        for (int r = 0; ; r++) {
            double left = r - meanDemand + loss;
            if (holding * (r + 1) * ((r + 2) / 2.0 + left) >= bestCost * (r + 1 + loss)) {
                return new Best(bestPoint, bestQuantity, bestCost);
            }
            double fixed = perOrder + perLostCycle * loss;
            double square = loss * (loss - 1 - 2 * left) + 2 * fixed / holding;
            int below = Math.max(r + 1, square > 0 ? (int) (Math.sqrt(square) - loss) : 0);
            for (int quantity = below; quantity <= below + 1; quantity++) {
                double cost = (holding * quantity * ((quantity + 1) / 2.0 + left) + fixed) / (quantity + loss);
                if (cost < bestCost) {
                    bestCost = cost;
                    bestPoint = r;
                    bestQuantity = quantity;
                }
            }
            loss -= tails.next(r);
        }
    }
}
