package org.stockline.benchmarks.baseline;

/** The paper's Erlang optimum and nothing else: no checks, no measures, no other case. */
public final class BareLoop implements PaperCase.Tails {
    private final double shape;
    private final double arrivalFirst;
    private double probability;
    private double tail = 1;

    private BareLoop(double arrivals, int shape, double rate) {
        this.shape = shape;
        this.arrivalFirst = arrivals / (arrivals + rate);
        this.probability = Math.pow(1 - arrivalFirst, shape);
    }

    /** Returns the optimum for an Erlang lead time. */
    public static PaperCase.Best optimize(PaperCase paper, int shape, double rate) {
        return paper.optimize(paper.arrivals() * shape / rate, new BareLoop(paper.arrivals(), shape, rate));
    }

    @Override
    public double next(int level) {
        tail -= probability;
        probability *= arrivalFirst * (level + shape) / (level + 1);
        return tail;
    }
}
