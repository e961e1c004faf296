package com.example.supplychain;

import umontreal.ssj.randvar.ExponentialGen;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.rng.RandomStream;

/** The warehouse's supplier. An outage holds up every order that meets it, which no lead time of a scenario can say. */
final class Supplier {
    static final double LEAD_DAYS = 12;
    static final double MEAN_DAYS_UP = 90;
    static final double MEAN_DAYS_DOWN = 20;

    /** Every supplier starts from a copy, so that all runs meet the same outages. */
    private static final MRG32k3a OUTAGES = new MRG32k3a();

    private final RandomStream stream = OUTAGES.clone();
    private final boolean hasOutages;
    private double outageBegins;
    private double outageEnds;

    Supplier(boolean hasOutages) {
        this.hasOutages = hasOutages;
    }

    /** Returns the lead time of an order that is placed now. During an outage, it leaves only at the end. */
    double leadTime(double now) {
        while (hasOutages && outageEnds <= now) {
            outageBegins = outageEnds + ExponentialGen.nextDouble(stream, 1 / MEAN_DAYS_UP);
            outageEnds = outageBegins + ExponentialGen.nextDouble(stream, 1 / MEAN_DAYS_DOWN);
        }
        return LEAD_DAYS + (hasOutages && now >= outageBegins ? outageEnds - now : 0);
    }
}
