package org.stockline.api.leadtime;

/** The engine's question to {@link LeadTime#demand}. The engine implements it, and may add methods. */
public interface DemandRequest {
    /** Returns λ, in customers per time; positive and finite. */
    double arrivalRate();

    /**
     * Returns the demand at the same rate during another lead time, by its closed form or by quadrature. A mixture
     * asks for its parts this way; a lead time must not ask for itself.
     */
    LeadTimeDemand demandDuring(LeadTime part);
}
