package org.stockline.planning.fit;

/** The likeliest member of one family. Stockline implements it, and may add methods. */
public interface Candidate {
    /** Returns the member. */
    FittedLeadTime leadTime();

    /** Returns Σ ln f(t) over deliveries plus Σ ln S(t) over open orders, with t in days. */
    double logLikelihood();

    /** Returns Akaike's information criterion; among one supplier's candidates, lower is better. */
    double aic();
}
