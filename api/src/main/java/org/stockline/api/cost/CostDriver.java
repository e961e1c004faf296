package org.stockline.api.cost;

import org.stockline.api.Measure;

/** A measure on which a {@link LinearCost} can put a rate. */
public enum CostDriver {
    /** Money for each unit on the shelf, per time. */
    STOCK(Measure.MEAN_STOCK),
    /** Money for each regular order. */
    ORDERS(Measure.ORDER_RATE),
    /** Money for each emergency order. */
    EMERGENCY_ORDERS(Measure.EMERGENCY_ORDER_RATE),
    /** Money for each unit bought, and so sold. */
    SALES(Measure.SALES_RATE),
    /** Money for each unit lost. */
    LOST_SALES(Measure.LOST_SALES_RATE),
    /** Money for each customer held up by an empty shelf, per time. */
    WAITING_FOR_STOCK(Measure.MEAN_WAITING_FOR_STOCK);

    private final Measure measure;

    CostDriver(Measure measure) {
        this.measure = measure;
    }

    /** Returns the measure that the rate multiplies. */
    public Measure measure() {
        return measure;
    }
}
